/* Merging skip-lot. It goes on only where both databases would have let it. */
#include "db/lot_runs.h"
#include "db/lots.h"
#include "domain/sampling/skip_risk.h"
#include "station/workflow/merge/rules.h"
#include "station/workflow/skip_lot/lots.h"

static int64_t least(int64_t a, int64_t b)
{
    return a < b ? a : b;
}

static int64_t most(int64_t a, int64_t b)
{
    return a > b ? a : b;
}

static struct skip_plan stricter_plan(const struct skip_plan *a, const struct skip_plan *b)
{
    struct skip_plan ours = {most(a->after, b->after), a->one_in, least(a->gap_lots, b->gap_lots),
                             least(a->gap_days, b->gap_days)},
                     theirs = ours;
    theirs.one_in = b->one_in;
    /* A tie goes to the fraction, whichever way the copy is made. */
    double longer = skip_mean_gap(&ours) - skip_mean_gap(&theirs);
    return longer > 0 || (longer == 0 && !ours.one_in) ? theirs : ours;
}

/* The state of one side, after what it alone has skipped and spared. */
struct side {
    struct skip_state state;
    int64_t skips, lots_spared, units_spared;
};

static struct side side_of(struct arena *arena, const struct record_list *records,
                           const struct record_list *others)
{
    struct side side = {skip_state_after(arena, records_last(records))};
    const struct record_list own = records_without(arena, records, others);
    LIST_EACH (record, &own) {
        int64_t spared = json_get_int(record->body, "spared");
        side.skips += spared > 0;
        side.lots_spared += (spared > 0) - (spared < 0);
        side.units_spared += spared;
    }
    return side;
}

static struct skip_state warier_state(struct arena *arena, const struct side *ours,
                                      const struct side *theirs)
{
    const struct skip_state *a = &ours->state, *b = &theirs->state;
    struct skip_state state = a->approved.at >= b->approved.at ? *a : *b;
    state.plan = stricter_plan(&a->plan, &b->plan);
    state.in_a_row = most(a->in_a_row + theirs->skips, b->in_a_row + ours->skips);
    state.accepted_on = (int)most(a->accepted_on, b->accepted_on);
    state.received = (int)most(a->received, b->received);
    state.owed = most(a->owed, b->owed);
    state.lots_spared = a->lots_spared + theirs->lots_spared;
    state.units_spared = a->units_spared + theirs->units_spared;
    state.awaited = a->awaited;
    LIST_EACH (id, &b->awaited)
        text_list_add_once(arena, &state.awaited, *id);
    state.marks = a->marks;
    skip_remember(arena, &state, &b->marks);
    return state;
}

/* Goods that were cancelled in one database must not get a second draw in the other. */
static bool hold_drawn_again(struct merge *merge, const struct record_list *records,
                             const struct record_list *others, const struct skip_state *other)
{
    struct arena *arena = merge->arena;
    const struct record_list own = records_without(arena, records, others);
    LIST_EACH (record, &own) {
        if (!other->marks.count || json_get_int(record->body, "spared") <= 0)
            continue;
        struct lot *lot =
            db_lot_load(arena, merge->db, json_get_text(record->body, "lot"), merge->err);
        if (!lot)
            return false;
        const struct text_list marks = skip_marks(arena, lot->delivery.code, lot->delivery.receipt);
        const char *doubt = "it was skipped, but a lot with its code or receipt was cancelled or "
                            "rejected in another database";
        if (lot->skipped && !lot->late.count && skip_knows(other, &marks) &&
            !merge_hold(merge, lot, doubt, json_object()))
            return false;
    }
    return true;
}

bool merge_skip_lot(struct merge *merge, const struct divergence *both)
{
    struct arena *arena = merge->arena;
    const struct side ours = side_of(arena, &both->ours, &both->theirs),
                      theirs = side_of(arena, &both->theirs, &both->ours);
    if (!hold_drawn_again(merge, &both->ours, &both->theirs, &theirs.state) ||
        !hold_drawn_again(merge, &both->theirs, &both->ours, &ours.state))
        return false;
    struct skip_ledger ledger = {arena, merge->station, merge->err, both->subject,
                                 warier_state(arena, &ours, &theirs)};
    bool we_skip = ours.state.in_force, they_skip = theirs.state.in_force;
    ledger.state.in_force = we_skip && they_skip;
    if (we_skip == they_skip)
        return skip_ledger_append(&ledger, SKIP_MERGED, json_object());
    const char *sides =
        merge_sides(merge, we_skip ? "in force" : "ended", they_skip ? "in force" : "ended");
    return skip_ledger_end(&ledger, MESSAGE(arena, "it was ended in another database"), NULL) &&
           merge_conflict(merge, both->subject, arena_format(arena, "skip-lot is %s", sides),
                          "it has ended");
}

/* Its disposition was for want of a certificate, which ends no skip-lot where it is given. */
static bool had_no_defect(const struct lot *lot)
{
    return !lot_needs_review(lot) && !lot->late.count && !lot->revision;
}

/* *news is a troubled lot that no approval knew of, or NULL. */
static bool find_new_trouble(const struct skip_ledger *ledger, const char **news)
{
    struct arena *arena = ledger->arena;
    struct db *db = ledger->station->db;
    struct troubled_lot_list troubled;
    struct record_list approvals;
    if (!skip_ledger_troubled(ledger, &troubled) ||
        !journal_read_kinds(arena, db, ledger->subject, SKIP_APPROVED, SKIP_APPROVED, &approvals,
                            ledger->err))
        return false;
    struct text_list known = {0};
    LIST_EACH (record, &approvals)
        if (skip_state_after(arena, record).approved.at == ledger->state.approved.at)
            known = json_get_texts(arena, record->body, "troubled");
    *news = NULL;
    LIST_EACH (listed, &troubled) {
        if (text_list_find(&known, listed->id) >= 0)
            continue;
        const struct lot *lot = db_lot_load(arena, db, listed->id, ledger->err);
        if (!lot)
            return false;
        if (!had_no_defect(lot))
            *news = lot->id;
    }
    return true;
}

/* One may have got its result in the other database, or have given way to its twin. */
static bool follow_awaited(struct skip_ledger *ledger)
{
    struct text_list awaited = {0};
    LIST_EACH (id, &ledger->state.awaited)
        text_list_add(ledger->arena, &awaited, *id);
    LIST_EACH (id, &awaited) {
        const struct lot *lot = db_lot_load(ledger->arena, ledger->station->db, *id, ledger->err);
        if (!lot || !skip_ledger_follow(ledger, lot, (struct skip_look){0}))
            return false;
    }
    return true;
}

static bool check_subject(struct merge *merge, const char *subject)
{
    struct arena *arena = merge->arena;
    struct skip_ledger ledger = {arena, merge->station, merge->err, subject};
    const struct record *last;
    const char *trouble;
    if (!journal_last(arena, merge->db, subject, &last, merge->err))
        return false;
    const struct skip_state named = skip_state_after(arena, last);
    if (!skip_ledger_lock(&ledger, named.model, named.supplier))
        return false;
    if (!ledger.state.in_force)
        return true;
    if (!find_new_trouble(&ledger, &trouble))
        return false;
    if (!trouble)
        return follow_awaited(&ledger);
    const struct message *why = skip_trouble_message(arena, trouble);
    return skip_ledger_end(&ledger, why, NULL) &&
           merge_conflict(merge, subject, message_text(arena, why), "skip-lot has ended");
}

bool merge_check_skip_lots(struct merge *merge)
{
    struct text_list subjects = {0};
    if (!journal_subjects(merge->arena, merge->db, SKIP_PREFIX, &subjects, merge->err))
        return false;
    LIST_EACH (subject, &subjects)
        if (!check_subject(merge, *subject))
            return false;
    return true;
}
