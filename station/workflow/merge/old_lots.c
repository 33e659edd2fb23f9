/* Merging the lots of old logs. One that both databases imported adds up to one state whatever the
 * order of its records, so there is only a disagreement to tell of. One for a delivery that was
 * inspected gives way, as it does at an import. */
#include "db/history/query.h"
#include "db/maintenance/derive.h"
#include "domain/history/old_lot_state.h"
#include "station/workflow/lot/lot.h"
#include "station/workflow/merge/rules.h"

#include <inttypes.h>

static const char *result_text(struct arena *arena, const struct record_list *records)
{
    struct old_lot_state state = old_lot_state_of(records);
    if (state.withdrawn || !state.imported)
        return "withdrawn";
    struct old_lot lot = old_lot_from_record(arena, state.imported);
    return arena_format(arena, "%s with %" PRId64 " defective of %" PRId64,
                        text_or(verdict_name(lot.verdict), "undecided"), lot.defective,
                        lot.inspected);
}

bool merge_old_lot(struct merge *merge, const struct divergence *both)
{
    struct arena *arena = merge->arena;
    const char *ours = result_text(arena, &both->ours), *theirs = result_text(arena, &both->theirs);
    if (text_equal(ours, theirs))
        return true;
    struct record_list all;
    return journal_read(arena, merge->db, both->subject, 0, &all, merge->err) &&
           merge_conflict(merge, both->subject, merge_sides(merge, ours, theirs),
                          arena_format(arena, "it stands as %s", result_text(arena, &all)));
}

static const char *delivery_of(struct arena *arena, const struct past_lot *lot)
{
    return text_fold(arena, arena_format(arena, "%d|%" PRId64 "|%s|%s|%s", lot->day, lot->size,
                                         lot->model, lot->supplier, text_or(lot->code, "")));
}

/* A rejection must not vanish with the row that told of it. */
static bool hold_if_milder(struct arena *arena, struct merge *merge, const struct past_lot *row,
                           const struct past_lot *inspected)
{
    if (row->verdict != VERDICT_REJECTED || inspected->verdict == VERDICT_REJECTED)
        return true;
    struct lot *lot = db_lot_load(arena, merge->db, inspected->id, merge->err);
    return lot &&
           merge_hold(merge, lot,
                      arena_format(merge->arena, "an old log has this delivery as rejected, in %s",
                                   row->id),
                      json_object());
}

static bool give_way(struct arena *arena, struct merge *merge, const struct past_lot *row,
                     const struct past_lot *inspected)
{
    const char *subject = arena_format(merge->arena, HISTORY_SUBJECT "%s", row->id);
    const char *what = arena_format(merge->arena, "lot %s is the same delivery", inspected->id);
    return journal_append(merge->db, subject, HISTORY_WITHDRAWN, merge->station->actor,
                          json_pack("{ss}", "reason", what), merge->err) &&
           derive_subject(merge->db, subject, merge->err) &&
           merge_conflict(merge, subject, what, "the row of the old log is withdrawn") &&
           hold_if_milder(arena, merge, row, inspected);
}

static bool check_rows(struct arena *arena, struct merge *merge)
{
    struct selection all = {arena, merge->db, {.resubmitted = true}};
    if (!history_select(&all, merge->err))
        return false;
    json_t *inspected = json_keep(arena, json_object());
    LIST_EACH (lot, &all.lots)
        if (!lot->imported && lot->closed)
            json_put_int(inspected, delivery_of(arena, lot), lot - all.lots.items);
    LIST_EACH (row, &all.lots) {
        const json_t *at =
            row->imported ? json_object_get(inspected, delivery_of(arena, row)) : NULL;
        if (at && !give_way(arena, merge, row, &all.lots.items[json_integer_value(at)]))
            return false;
    }
    return true;
}

bool merge_check_old_lots(struct merge *merge)
{
    struct arena *arena = arena_new();
    bool ok = !merge->merged->copied.added || check_rows(arena, merge);
    arena_free(arena);
    return ok;
}
