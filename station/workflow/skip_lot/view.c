/* Where skip-lot stands for a supplier's model, for programs and for people. */
#include "base/values/date.h"
#include "station/workflow/skip_lot/case.h"

static const struct message *around(struct arena *arena, const char *key,
                                    const struct message *inner)
{
    struct message *message = message_plain(arena, key);
    message_add_message(arena, message, "+why", inner);
    return message;
}

static const struct message *next_lot(struct arena *arena, const struct skip_state *state)
{
    int today = moment_day(moment_now());
    const struct skip_draw due = {skip_due(state, &(struct skip_lot){.received = today}, today)};
    if (due.outcome == SKIP_WAITING)
        return MESSAGE(arena, "every lot is inspected until lot {lot} is accepted", "lot",
                       text_join(arena, &state->awaited, ", "));
    if (due.outcome == SKIP_OWED && state->owed > 1)
        return MESSAGE(arena,
                       "a lot was cancelled, so every lot is inspected until new lots of {count} "
                       "units in all are accepted",
                       "count", text_number(arena, state->owed));
    if (due.outcome != SKIP_SKIPPED)
        return around(arena, TERM("the next lot is {+why}"), skip_draw_message(arena, &due));
    return MESSAGE(arena, "the next lot may be skipped; so far {count} in a row were", "count",
                   text_number(arena, state->in_a_row));
}

static struct message_list standing_words(struct arena *arena, const struct skip_state *state,
                                          const struct skip_case *made)
{
    struct message_list words = {0};
    if (made->lapse) {
        *LIST_PUSH(arena, &words) = around(arena, TERM("skip-lot has ended: {+why}"), made->lapse);
    } else if (state->in_force) {
        *LIST_PUSH(arena, &words) = skip_plan_message(arena, &state->plan);
        *LIST_PUSH(arena, &words) = next_lot(arena, state);
        if (state->untested.count)
            *LIST_PUSH(arena, &words) = MESSAGE(arena, "inspections may leave out: {checks}",
                                                "checks", text_join(arena, &state->untested, ", "));
    } else if (made->refusal) {
        *LIST_PUSH(arena, &words) =
            around(arena, TERM("skip-lot cannot be approved yet: {+why}"), made->refusal);
    } else {
        *LIST_PUSH(arena, &words) =
            MESSAGE(arena, "{count} lots in a row were accepted, so an engineer may approve it",
                    "count", text_number(arena, (int64_t)made->run.count));
    }
    return words;
}

static const struct message *change_said(struct arena *arena, const struct record *record)
{
    if (text_equal(record->kind, SKIP_ENDED))
        return around(arena, TERM("skip-lot has ended: {+why}"),
                      message_from_json(arena, json_object_get(record->body, "why")));
    const struct skip_state state = skip_state_after(arena, record);
    return around(arena, TERM("approved: {+why}"), skip_plan_message(arena, &state.plan));
}

static bool put_changes(const struct skip_ledger *ledger, const json_t *catalogue, json_t *view)
{
    struct arena *arena = ledger->arena;
    struct record_list records;
    if (!journal_read_kinds(arena, ledger->station->db, ledger->subject, SKIP_APPROVED, SKIP_ENDED,
                            &records, ledger->err))
        return false;
    json_t *changes = json_put_list(view, "changes");
    LIST_EACH (record, &records)
        json_array_append_new(
            changes, json_pack("{so ss? so ss}", "what",
                               message_text_json(arena, change_said(arena, record), catalogue),
                               "reason", json_get_text(record->body, "reason"), "by",
                               json_text(record->by.name), "at", moment_iso(arena, record->by.at)));
    return true;
}

static const char *name_of(const struct skip_state *state)
{
    return state->plan.one_in ? TERM("skip-lot") : TERM("dock-to-stock");
}

json_t *skip_lot_view(struct arena *arena, struct station *station,
                      const struct skip_request *request, const json_t *catalogue,
                      struct error *err)
{
    struct skip_ledger ledger = {arena, station, err};
    const struct skip_state *state = &ledger.state;
    struct skip_case made;
    const char *supplier = skip_request_supplier(arena, station, request, err);
    if (!supplier || !skip_ledger_read(&ledger, request->spec->id, supplier) ||
        !skip_case_make(&ledger, request, &made))
        return NULL;
    bool in_force = state->in_force && !made.lapse;
    json_t *view = json_keep(arena, json_object());
    json_put_text(view, "model", request->spec->id);
    json_put_text(view, "supplier", supplier);
    json_put_text(view, "in_force", in_force ? name_of(state) : NULL);
    json_object_set_new(view, "plan", skip_plan_to_json(&made.plan));
    json_object_set_new(view, "plan_said",
                        message_text_json(arena, skip_plan_message(arena, &made.plan), catalogue));
    json_put_int(view, "accepted_in_a_row", (int64_t)made.run.count);
    json_put_flag(view, "may_approve", !made.refusal);
    json_object_set_new(view, "refusal", message_text_json(arena, made.refusal, catalogue));
    const struct message_list said = standing_words(arena, state, &made);
    json_object_set_new(view, "words", message_texts_json(&said, catalogue));
    return skip_cost_put(&ledger, request->spec, &made, catalogue, view) &&
                   put_changes(&ledger, catalogue, view)
               ? view
               : NULL;
}

bool skip_lot_name(struct arena *arena, struct station *station, const char *model,
                   const char *supplier, const char **name, struct error *err)
{
    struct skip_ledger ledger = {arena, station, err};
    const struct message *lapse = NULL;
    *name = NULL;
    if (!skip_ledger_read(&ledger, model, supplier))
        return false;
    const struct spec *spec = ledger.state.in_force ? station_spec_if_any(station, model) : NULL;
    if (spec && !skip_ledger_obstacle(&ledger, spec, &lapse))
        return false;
    *name = spec && !lapse ? name_of(&ledger.state) : NULL;
    return true;
}
