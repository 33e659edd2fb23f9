#include "station/workflow/skip_lot/lots.h"

#include "base/values/date.h"
#include "base/values/random.h"
#include "db/journal/kind.h"
#include "db/lot_runs.h"
#include "station/workflow/supplier/namesakes.h"

#include <stdlib.h>
#include <string.h>

static struct skip_lot facts_of(struct arena *arena, const struct lot *lot)
{
    const struct delivery *delivery = &lot->delivery;
    return (struct skip_lot){lot->id, skip_marks(arena, delivery->code, delivery->receipt),
                             delivery->size, delivery->day, lot->draw.outcome};
}

/* `lots` is 1, or -1 to take a skip back. The record has the difference, for a merge to add up. */
static void count_spared(struct skip_state *state, json_t *body, int64_t lots, int64_t sample)
{
    state->lots_spared += lots;
    state->units_spared += lots * sample;
    json_put_int(body, "spared", lots * sample);
}

static bool end_with_warning(struct skip_ledger *ledger, struct lot *draft,
                             const struct message *why)
{
    struct message *warning = MESSAGE(draft->arena, "skip-lot has ended: {+why}");
    message_add_message(draft->arena, warning, "+why", why);
    *LIST_PUSH(draft->arena, &draft->warnings) = warning;
    return skip_ledger_end(ledger, why, NULL);
}

/* Under another receipt it is no twin, but its batch may be failing at a bench. That takes a look
 * at every open lot, which the rows of a long list are spared once they are inspected anyway. */
static bool look_at_benches(const struct skip_ledger *ledger, const struct lot *draft, int today,
                            struct skip_lot *facts)
{
    enum skip_outcome due = skip_due(&ledger->state, facts, today);
    return due == SKIP_OWED || due == SKIP_WAITING || due == SKIP_SEEN_BEFORE ||
           db_code_is_failing(ledger->arena, ledger->station->db, draft->model,
                              draft->delivery.supplier, draft->delivery.code, &facts->seen_before,
                              ledger->err);
}

/* From the system and for this lot alone, so nothing that is stored or shown foretells it. Only a
 * database of simulated units, which releases no goods, can do without. */
static bool take_chance(const struct skip_ledger *ledger, uint64_t *chance)
{
    bool is_staged = false;
    if (text_equal(getenv("LCMQC_SIM_DRAW"), "skip") &&
        !db_is_simulated(ledger->station->db, &is_staged, ledger->err))
        return false;
    *chance = is_staged ? (uint64_t)skip_odds(&ledger->state) - 1 : random_seed();
    return true;
}

bool skip_lot_draw(struct station *station, const struct spec *spec, struct lot *draft,
                   bool seen_before, struct error *err)
{
    struct skip_ledger ledger = {draft->arena, station, err};
    const char *supplier = draft->delivery.supplier;
    if (draft->delivery.resubmits)
        return true;
    /* Most suppliers have no approval, and their lots need not queue for the lock. */
    if (!skip_ledger_read(&ledger, spec->id, supplier) ||
        (ledger.state.in_force && !skip_ledger_lock(&ledger, spec->id, supplier)))
        return false;
    if (!ledger.state.in_force)
        return true;
    const struct message *obstacle;
    if (!skip_ledger_obstacle_for(&ledger, spec, &draft->plans, &obstacle))
        return false;
    if (obstacle)
        return end_with_warning(&ledger, draft, obstacle);

    struct skip_lot facts = facts_of(draft->arena, draft);
    int today = moment_day(moment_now());
    uint64_t chance;
    facts.seen_before = seen_before;
    if (!look_at_benches(&ledger, draft, today, &facts) || !take_chance(&ledger, &chance))
        return false;
    draft->draw = skip_decide(draft->arena, &ledger.state, &facts, today, chance);
    json_t *body = json_pack("{ss so}", "lot", draft->id, "draw", skip_draw_to_json(&draft->draw));
    if (draft->draw.outcome == SKIP_SKIPPED)
        count_spared(&ledger.state, body, 1, plans_first_sample(&draft->plans, facts.size));
    return skip_ledger_append(&ledger, SKIP_DECIDED, body);
}

struct skip_look skip_lot_look(const struct lot *lot)
{
    struct skip_look look = {lot->skipped,
                             lot->closed && !lot->referred && lot->verdict == VERDICT_ACCEPTED,
                             lot->cancelled, lot->closed};
    look.troubles = (lot->verdict == VERDICT_REJECTED) + (lot->closed && lot->needs_disposition);
    LIST_EACH (entry, &lot->late)
        look.troubles += entry->holds && !entry->from_merge;
    return look;
}

const struct message *skip_trouble_message(struct arena *arena, const char *lot)
{
    return MESSAGE(arena, "lot {lot} was rejected, or held for a defect", "lot", lot);
}

static bool was_reopened(struct skip_look before, struct skip_look now)
{
    return before.accepted && !now.closed;
}

/* A lot that had no draw is news too when it is cancelled or reopened: it may have been opened
 * before the approval, or have earned it. */
static bool has_news(const struct lot *lot, struct skip_look before, struct skip_look now)
{
    bool may_be_awaited = lot->draw.outcome || lot->revision;
    return now.troubles > before.troubles || now.cancelled > before.cancelled ||
           now.skipped != before.skipped || was_reopened(before, now) ||
           (may_be_awaited && now.accepted > before.accepted);
}

bool skip_ledger_follow(struct skip_ledger *ledger, const struct lot *lot, struct skip_look before)
{
    struct arena *arena = ledger->arena;
    struct skip_state *state = &ledger->state;
    const struct skip_look now = skip_lot_look(lot);
    const struct skip_lot facts = facts_of(arena, lot);
    json_t *body = json_keep(arena, json_pack("{ss}", "lot", lot->id));
    const char *event = NULL;
    if (before.skipped && !now.skipped) {
        count_spared(state, body, -1, lot->sample_spared);
        event = "unskipped";
    }
    if (state->in_force && now.cancelled > before.cancelled) {
        skip_cancel(arena, state, &facts);
        event = "cancelled";
    } else if (state->in_force && was_reopened(before, now)) {
        skip_reopen(arena, state, &facts);
        event = "reopened";
    } else if (state->in_force && now.accepted > before.accepted) {
        skip_accept(state, &facts, moment_day(lot->closed_by.at), &lot->not_tested, !lot->revision);
        event = "accepted";
    }
    json_put_text(body, "event", event);
    if (event && !skip_ledger_append(ledger, SKIP_FOLLOWED, json_incref(body)))
        return false;
    return !state->in_force || now.troubles <= before.troubles ||
           skip_ledger_end(ledger, skip_trouble_message(arena, lot->id), NULL);
}

/* A rejection or a cancellation under another spelling of the name is one all the same. */
static bool follow_for_namesakes(struct skip_ledger ledger, const struct lot *lot,
                                 struct skip_look before)
{
    struct arena *arena = ledger.arena;
    const struct skip_look now = skip_lot_look(lot);
    const struct skip_lot facts = facts_of(arena, lot);
    const char *prefix = arena_format(arena, SKIP_PREFIX "%s/", text_fold(arena, lot->model));
    bool is_trouble = now.troubles > before.troubles;
    struct text_list subjects;
    if (!is_trouble && now.cancelled <= before.cancelled)
        return true;
    if (!supplier_subjects_alike(arena, ledger.station->db, prefix, lot->delivery.supplier,
                                 &subjects, ledger.err))
        return false;
    LIST_EACH (subject, &subjects) {
        const char *name = *subject + strlen(prefix);
        if (!skip_ledger_lock(&ledger, lot->model, name))
            return false;
        if (!ledger.state.in_force || text_alike(arena, name, lot->delivery.supplier))
            continue;
        if (!is_trouble)
            skip_cancel(arena, &ledger.state, &facts);
        bool ok =
            is_trouble
                ? skip_ledger_end(&ledger, skip_trouble_message(arena, lot->id), NULL)
                : skip_ledger_append(&ledger, SKIP_FOLLOWED,
                                     json_pack("{ss ss}", "lot", lot->id, "event", "cancelled"));
        if (!ok)
            return false;
    }
    return true;
}

/* The lock is taken even where nothing is approved, as an approval may be under way that cannot see
 * this lot's rejection yet. */
bool skip_lot_follow(struct station *station, const struct lot *lot, struct skip_look before,
                     struct error *err)
{
    if (!has_news(lot, before, skip_lot_look(lot)))
        return true;
    struct skip_ledger ledger = {arena_new(), station, err};
    bool ok = skip_ledger_lock(&ledger, lot->model, lot->delivery.supplier) &&
              follow_for_namesakes(ledger, lot, before) && skip_ledger_follow(&ledger, lot, before);
    arena_free(ledger.arena);
    return ok;
}
