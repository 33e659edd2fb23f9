/* An engineer's approval of skip-lot, and its ending. */
#include "base/values/date.h"
#include "station/workflow/skip_lot/case.h"
#include "station/workflow/supplier/namesakes.h"

typedef bool ledger_step(struct skip_ledger *ledger, const struct skip_request *request,
                         const char *supplier, const char *reason);

static bool take(struct station *station, const struct skip_request *request, const char *reason,
                 const char *meaning, ledger_step *step, struct error *err)
{
    struct skip_ledger ledger = {arena_new(), station, err};
    const char *supplier = skip_request_supplier(ledger.arena, station, request, err);
    if (supplier)
        reason = text_field(ledger.arena, "the reason", text_or(reason, ""), TEXT_NOTE_MAX, err);
    bool ok = supplier && reason && station_require(station, ROLE_ENGINEER, meaning, err) &&
              db_begin(station->db, err) &&
              db_end(station->db, step(&ledger, request, supplier, reason), err);
    arena_free(ledger.arena);
    return ok;
}

/* Notes the lots that the approval rests on, and gives their ids. */
static struct text_list rest_on_run(struct skip_ledger *ledger, const struct skip_case *made)
{
    struct skip_state *state = &ledger->state;
    struct text_list ids = {0};
    state->untested.count = 0;
    state->accepted_on = state->received = 0;
    for (const struct accepted_lot *lot = made->run.items; (int64_t)ids.count < made->plan.after;
         lot++) {
        text_list_add(ledger->arena, &ids, lot->id);
        LIST_EACH (check, &lot->not_tested)
            text_list_add_once(ledger->arena, &state->untested, *check);
        if (moment_day(lot->closed_at) > state->accepted_on)
            state->accepted_on = moment_day(lot->closed_at);
        if (lot->day > state->received)
            state->received = lot->day;
    }
    if (state->received > state->accepted_on)
        state->received = state->accepted_on;
    return ids;
}

/* The record names the troubles that the engineer could know of, so that a copy can tell news. */
static struct text_list note_troubles(struct skip_ledger *ledger, const struct skip_case *made)
{
    struct text_list ids = {0};
    LIST_EACH (lot, &made->troubled) {
        const struct text_list marks = skip_marks(ledger->arena, lot->code, NULL);
        if (!ledger->state.in_force)
            skip_remember(ledger->arena, &ledger->state, &marks);
        text_list_add(ledger->arena, &ids, lot->id);
    }
    return ids;
}

/* Goods that were cancelled just before the approval would otherwise come back to a draw. */
static bool note_cancelled(struct skip_ledger *ledger)
{
    struct skip_state *state = &ledger->state;
    struct db *db = ledger->station->db;
    struct text_list names;
    struct dropped_lot_list dropped = {0};
    if (!supplier_spellings(ledger->arena, db, state->supplier, &names, ledger->err))
        return false;
    LIST_EACH (name, &names)
        if (!db_lots_dropped(ledger->arena, db, state->model, *name, &dropped, ledger->err))
            return false;
    LIST_EACH (lot, &dropped) {
        const struct text_list marks = skip_marks(ledger->arena, lot->code, lot->receipt);
        skip_remember(ledger->arena, state, &marks);
    }
    return true;
}

static bool approve(struct skip_ledger *ledger, const struct skip_request *request,
                    const char *supplier, const char *reason)
{
    struct arena *arena = ledger->arena;
    struct skip_state *state = &ledger->state;
    struct skip_case made;
    /* The spec is locked before the ledger, as when a lot is opened. */
    if (!station_store_spec(ledger->station, request->spec, ledger->err) ||
        !skip_ledger_lock(ledger, request->spec->id, supplier) ||
        !skip_case_make(ledger, request, &made))
        return false;
    if (made.refusal) {
        struct message *refusal =
            MESSAGE(arena, "{model} from {supplier} does not qualify for skip-lot: {+why}", "model",
                    state->model, "supplier", state->supplier);
        message_add_message(arena, refusal, "+why", made.refusal);
        return error_say(ledger->err, ERROR_REFUSED, refusal);
    }
    const struct text_list run = rest_on_run(ledger, &made), known = note_troubles(ledger, &made);
    if (!state->in_force && !note_cancelled(ledger))
        return false;
    state->in_force = true;
    state->plan = made.plan;
    state->spec = request->spec->digest;
    state->approved = (struct signature){ledger->station->actor, .at = moment_now()};
    /* A mistyped size must not stop skipping for years; one lot is still owed. */
    state->owed = state->owed > 0;
    const char *summary = message_text(arena, skip_plan_message(arena, &made.plan));
    return skip_ledger_append(ledger, SKIP_APPROVED,
                              json_pack("{ss ss so so}", "summary", summary, "reason", reason,
                                        "run", json_texts(&run), "troubled", json_texts(&known)));
}

bool skip_lot_approve(struct station *station, const struct skip_request *request,
                      const char *reason, struct error *err)
{
    return take(station, request, reason, TERM("approve skip-lot"), approve, err);
}

static bool end(struct skip_ledger *ledger, const struct skip_request *request,
                const char *supplier, const char *reason)
{
    if (!skip_ledger_lock(ledger, request->spec->id, supplier))
        return false;
    if (!ledger->state.in_force)
        return error_say(ledger->err, ERROR_REFUSED,
                         MESSAGE(ledger->arena, "{model} from {supplier} is not on skip-lot",
                                 "model", request->spec->id, "supplier", ledger->state.supplier));
    return skip_ledger_end(ledger, MESSAGE(ledger->arena, "an engineer ended it"), reason);
}

bool skip_lot_end(struct station *station, const struct skip_request *request, const char *reason,
                  struct error *err)
{
    return take(station, request, reason, TERM("end skip-lot"), end, err);
}
