/* Skip-lot's plan, draw and state, as they are stored and said. */
#include "domain/sampling/skip_lot.h"

static const char *const outcomes[] = {
    [SKIP_NOT_IN_FORCE] = "",     [SKIP_SKIPPED] = "skipped",        [SKIP_DRAWN] = "drawn",
    [SKIP_GAP_LOTS] = "gap-lots", [SKIP_GAP_DAYS] = "gap-days",      [SKIP_WAITING] = "waiting",
    [SKIP_OWED] = "owed",         [SKIP_SEEN_BEFORE] = "seen-before"};

const char *skip_outcome_name(enum skip_outcome outcome)
{
    return outcome ? outcomes[outcome] : NULL;
}

const struct message *skip_plan_message(struct arena *arena, const struct skip_plan *plan)
{
    const char *key =
        plan->one_in
            ? TERM("1 lot in {n} is drawn for inspection; at most {lots} in a row are skipped, "
                   "and none after {days} {days|day|days} without an accepted lot")
            : TERM("dock-to-stock: after each inspection, one of the next {places} lots is drawn "
                   "at random, and none is skipped after {days} {days|day|days} without an "
                   "accepted lot");
    return MESSAGE(arena, key, "n", text_number(arena, plan->one_in), "lots",
                   text_number(arena, plan->gap_lots), "places",
                   text_number(arena, plan->gap_lots + 1), "days",
                   text_number(arena, plan->gap_days));
}

json_t *skip_plan_to_json(const struct skip_plan *plan)
{
    json_t *json = json_object();
    json_put_int(json, "after", plan->after);
    json_put_int(json, "one_in", plan->one_in);
    json_put_flag(json, "dock_to_stock", !plan->one_in);
    json_put_int(json, "gap_lots", plan->gap_lots);
    json_put_int(json, "gap_days", plan->gap_days);
    return json;
}

struct skip_plan skip_plan_from_json(const json_t *json)
{
    return (struct skip_plan){json_get_int(json, "after"), json_get_int(json, "one_in"),
                              json_get_int(json, "gap_lots"), json_get_int(json, "gap_days")};
}

const struct message *skip_draw_message(struct arena *arena, const struct skip_draw *draw)
{
    static const char *const keys[] = {
        [SKIP_SKIPPED] = TERM("skipped under the skip-lot plan that {name} approved"),
        [SKIP_DRAWN] = TERM("drawn for inspection under the skip-lot plan that {name} approved"),
        [SKIP_GAP_LOTS] = TERM("not skipped, as no more lots may be skipped in a row"),
        [SKIP_GAP_DAYS] = TERM("not skipped, as the last accepted lot is too long ago"),
        [SKIP_WAITING] = TERM("not skipped, as a lot that was drawn or reopened has no result yet"),
        [SKIP_OWED] = TERM("not skipped, as an earlier lot was cancelled or not fully tested"),
        [SKIP_SEEN_BEFORE] = TERM(
            "not skipped, as it may be the goods of an open, held, rejected or cancelled lot")};
    if (!draw->outcome)
        return NULL;
    return MESSAGE(arena, keys[draw->outcome], "name", text_or(draw->approver, "?"));
}

json_t *skip_draw_to_json(const struct skip_draw *draw)
{
    if (!draw->outcome)
        return json_null();
    return json_pack("{ss sI sI so}", "outcome", outcomes[draw->outcome], "number",
                     (json_int_t)draw->number, "one_in", (json_int_t)draw->one_in, "approved_by",
                     json_text(draw->approver));
}

struct skip_draw skip_draw_from_json(const json_t *json)
{
    return (struct skip_draw){json_get_choice(json, "outcome", outcomes, COUNT_OF(outcomes)),
                              json_get_int(json, "number"), json_get_int(json, "one_in"),
                              json_get_text(json, "approved_by")};
}

json_t *skip_state_to_json(const struct skip_state *state)
{
    json_t *json = json_pack("{so so so so}", "plan", skip_plan_to_json(&state->plan), "untested",
                             json_texts(&state->untested), "awaited", json_texts(&state->awaited),
                             "marks", json_texts(&state->marks));
    json_put_flag(json, "in_force", state->in_force);
    json_put_text(json, "model", state->model);
    json_put_text(json, "supplier", state->supplier);
    json_put_text(json, "spec", state->spec);
    json_put_text(json, "approved_by", state->approved.name);
    json_put_int(json, "approved_at", state->approved.at);
    json_put_int(json, "in_a_row", state->in_a_row);
    json_put_int(json, "accepted_on", state->accepted_on);
    json_put_int(json, "received", state->received);
    json_put_int(json, "owed", state->owed);
    json_put_int(json, "lots_spared", state->lots_spared);
    json_put_int(json, "units_spared", state->units_spared);
    return json_prune(json);
}

struct skip_state skip_state_from_json(struct arena *arena, const json_t *json)
{
    return (struct skip_state){
        .in_force = json_get_flag(json, "in_force"),
        .plan = skip_plan_from_json(json_object_get(json, "plan")),
        .model = text_or(json_get_text(json, "model"), "?"),
        .supplier = text_or(json_get_text(json, "supplier"), "?"),
        .spec = text_or(json_get_text(json, "spec"), ""),
        .approved = {json_get_text(json, "approved_by"), .at = json_get_int(json, "approved_at")},
        .untested = json_get_texts(arena, json, "untested"),
        .in_a_row = json_get_int(json, "in_a_row"),
        .accepted_on = (int)json_get_int(json, "accepted_on"),
        .received = (int)json_get_int(json, "received"),
        .awaited = json_get_texts(arena, json, "awaited"),
        .owed = json_get_int(json, "owed"),
        .marks = json_get_texts(arena, json, "marks"),
        .lots_spared = json_get_int(json, "lots_spared"),
        .units_spared = json_get_int(json, "units_spared")};
}
