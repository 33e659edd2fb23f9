/* Ending skip-lot when its ground goes, without waiting for the next lot. */
#include "db/journal/journal.h"
#include "station/workflow/skip_lot/ledger.h"
#include "station/workflow/skip_lot/skip_lot.h"

static bool end_if_lapsed(struct skip_ledger *ledger, const char *model, const char *supplier,
                          const struct spec *spec)
{
    const struct message *why;
    if (!skip_ledger_lock(ledger, model, supplier))
        return false;
    if (!ledger->state.in_force)
        return true;
    if (!spec)
        spec = station_stored_spec(ledger->station, ledger->state.spec, ledger->err);
    return spec && skip_ledger_obstacle(ledger, spec, &why) &&
           (!why || skip_ledger_end(ledger, why, NULL));
}

void skip_lots_end_lapsed(struct station *station, const char *model, const struct spec *spec)
{
    struct arena *arena = arena_new();
    struct db *db = station->db;
    struct error err = {0};
    struct text_list subjects = {0};
    const char *prefix = arena_format(arena, SKIP_PREFIX "%s/", text_fold(arena, model));
    if (!journal_subjects(arena, db, prefix, &subjects, &err))
        subjects.count = 0;
    LIST_EACH (subject, &subjects) {
        struct skip_ledger ledger = {arena, station, &err};
        const struct record *last;
        if (!journal_last(arena, db, *subject, &last, &err) || !last)
            continue;
        const struct skip_state state = skip_state_after(arena, last);
        bool is_concerned = state.in_force && text_equal(state.model, model);
        if (is_concerned && db_begin(db, &err))
            db_end(db, end_if_lapsed(&ledger, model, state.supplier, spec), &err);
    }
    arena_free(arena);
}
