#include "domain/sampling/switching.h"

#include "domain/sampling/standard.h"
#include "domain/sampling/switching_counts.h"

static const char *const causes[] = {
    "none",           "two-rejected",      "five-accepted",    "five-rejected",
    "resumed",        "approved",          "reduced-rejected", "reduced-marginal",
    "ordered-normal", "ordered-tightened", "standard-changed"};

bool rules_switch(const struct switch_rules *rules)
{
    return rules->standard != STANDARD_C0 && !text_equal(rules->aql, AQL_ZERO);
}

enum severity switching_severity(const struct switching *state)
{
    switch (state->cause) {
    case SWITCH_TWO_REJECTED:
    case SWITCH_FIVE_REJECTED:
    case SWITCH_RESUMED:
    case SWITCH_ORDERED_TIGHTENED:
        return SEVERITY_TIGHTENED;
    case SWITCH_APPROVED:
        return SEVERITY_REDUCED;
    default:
        return SEVERITY_NORMAL;
    }
}

bool switching_discontinued(const struct switching *state)
{
    return state->cause == SWITCH_FIVE_REJECTED;
}

const char *switching_name(const struct switching *state)
{
    return switching_discontinued(state) ? TERM("discontinued")
                                         : severity_name(switching_severity(state));
}

int switching_strictness(const struct switching *state)
{
    static const int order[] = {
        [SEVERITY_REDUCED] = 0, [SEVERITY_NORMAL] = 1, [SEVERITY_TIGHTENED] = 2};
    return order[switching_severity(state)] + switching_discontinued(state);
}

static void change(struct switching *state, enum switch_cause cause, const char *by)
{
    *state = (struct switching){.cause = cause, .caused_by = by};
}

struct switching switching_under(const struct switching *state, const struct switch_rules *rules)
{
    bool same_test = rules_switch(rules) && state->by_score == (rules->standard == STANDARD_ISO);
    bool lapsed = switching_severity(state) == SEVERITY_REDUCED && !same_test;
    return lapsed ? (struct switching){.cause = SWITCH_STANDARD_CHANGED} : *state;
}

bool switching_keeps_score(const struct switching *state, const struct switch_rules *rules)
{
    return rules->standard == STANDARD_ISO && rules_switch(rules) &&
           switching_severity(state) == SEVERITY_NORMAL;
}

static int64_t score_after(int64_t score, const struct class_result *result)
{
    if (result->rejected || result->rules.standard != STANDARD_ISO)
        return 0;
    if (result->accept < 2)
        return score + 2;
    return result->defectives <= standard_tighter_accept(result->accept) ? score + 3 : 0;
}

struct run_window switching_window(const struct switching *state, const char *aql)
{
    struct run_window window = {0};
    int64_t units_needed = standard_limit_units(aql);
    for (size_t i = state->run.count; i > 0 && !window.complete; i--) {
        window.lots++;
        window.units += state->run.items[i - 1].units;
        window.defectives += state->run.items[i - 1].defectives;
        window.complete = window.lots >= REDUCE_AFTER && window.units >= units_needed;
    }
    return window;
}

static void extend_run(struct arena *arena, struct switching *state,
                       const struct class_result *result)
{
    struct sampled_lot_list *run = &state->run;
    if (result->rejected) {
        run->count = 0;
        return;
    }
    *LIST_PUSH(arena, run) = (struct sampled_lot){result->units, result->defectives};
    size_t kept = (size_t)switching_window(state, result->rules.aql).lots;
    for (size_t i = 0; i < kept; i++)
        run->items[i] = run->items[run->count - kept + i];
    run->count = kept;
    if (kept >= TIGHTEN_WITHIN)
        state->rejected_elsewhere = 0;
}

bool switching_on_warning(const struct switching *state)
{
    return state->rejected > 0 && state->accepted <= TIGHTEN_WITHIN - 2;
}

bool switching_is_warier(const struct switching *state, const struct switching *other)
{
    if (switching_strictness(state) != switching_strictness(other))
        return switching_strictness(state) > switching_strictness(other);
    if (switching_severity(state) != SEVERITY_TIGHTENED)
        return switching_on_warning(state) &&
               (!switching_on_warning(other) || state->accepted < other->accepted);
    if (state->rejected != other->rejected)
        return state->rejected > other->rejected;
    return state->accepted < other->accepted;
}

/* A lot that was begun before the last change adds to none of the present severity's counts, as
 * those are set for that severity's plans. It can still spoil a run of good lots. */
static void count_other_severity(struct switching *state, const struct class_result *result)
{
    switch (switching_severity(state)) {
    case SEVERITY_NORMAL:
        state->run.count = 0;
        state->score = 0;
        state->rejected_elsewhere += result->rejected;
        break;
    case SEVERITY_TIGHTENED:
        if (result->rejected)
            state->accepted = 0;
        break;
    case SEVERITY_REDUCED:
        if (result->rejected)
            change(state, SWITCH_REDUCED_REJECTED, result->lot);
        break;
    }
}

void switching_count(struct arena *arena, struct switching *state,
                     const struct class_result *result)
{
    if (switching_discontinued(state))
        return;
    *state = switching_under(state, &result->rules);
    if (!rules_switch(&result->rules) || result->severity != switching_severity(state)) {
        count_other_severity(state, result);
        return;
    }
    bool warned = switching_on_warning(state);
    state->rejected += result->rejected;
    state->accepted = result->rejected ? 0 : state->accepted + 1;
    switch (switching_severity(state)) {
    case SEVERITY_NORMAL:
        extend_run(arena, state, result);
        state->score = score_after(state->score, result);
        if (result->rejected && warned)
            change(state, SWITCH_TWO_REJECTED, result->lot);
        break;
    case SEVERITY_TIGHTENED:
        if (state->rejected >= DISCONTINUE_AT)
            change(state, SWITCH_FIVE_REJECTED, result->lot);
        else if (state->accepted >= RELAX_AFTER)
            change(state, SWITCH_FIVE_ACCEPTED, result->lot);
        break;
    case SEVERITY_REDUCED:
        if (result->rejected || result->marginal)
            change(state, result->rejected ? SWITCH_REDUCED_REJECTED : SWITCH_REDUCED_MARGINAL,
                   result->lot);
        break;
    }
}

static bool qualifies(const struct switching *state, const struct switch_rules *rules)
{
    if (rules->standard == STANDARD_ISO)
        return state->score >= SCORE_TO_REDUCE;
    struct run_window window = switching_window(state, rules->aql);
    if (rules->no_limit_numbers)
        return window.lots >= REDUCE_AFTER;
    return window.complete && window.defectives <= standard_limit_number(rules->aql, window.units);
}

bool switching_allows(const struct switching *state, enum switch_step step,
                      const struct switch_rules *rules)
{
    if (step != STEP_RESUME && !rules_switch(rules))
        return false;
    switch (step) {
    case STEP_APPROVE_REDUCED:
        return qualifies(state, rules);
    case STEP_NORMAL:
        return switching_severity(state) == SEVERITY_REDUCED;
    case STEP_TIGHTEN:
        return switching_severity(state) != SEVERITY_TIGHTENED;
    default:
        return switching_discontinued(state);
    }
}

void switching_step(struct switching *state, enum switch_step step,
                    const struct switch_rules *rules, const char *engineer)
{
    static const enum switch_cause results[] = {[STEP_APPROVE_REDUCED] = SWITCH_APPROVED,
                                                [STEP_NORMAL] = SWITCH_ORDERED_NORMAL,
                                                [STEP_TIGHTEN] = SWITCH_ORDERED_TIGHTENED,
                                                [STEP_RESUME] = SWITCH_RESUMED};
    bool corrected_early = step == STEP_RESUME && switching_severity(state) == SEVERITY_TIGHTENED;
    if (!corrected_early && !switching_allows(state, step, rules))
        return;
    change(state, results[step], engineer);
    state->by_score = step == STEP_APPROVE_REDUCED && rules->standard == STANDARD_ISO;
}

json_t *switching_to_json(const struct switching *state)
{
    json_t *run = json_array();
    LIST_EACH (lot, &state->run)
        json_array_append_new(
            run, json_pack("[II]", (json_int_t)lot->units, (json_int_t)lot->defectives));
    json_t *json = json_pack("{ss so sI sI so}", "cause", causes[state->cause], "by",
                             json_text(state->caused_by), "rejected", (json_int_t)state->rejected,
                             "accepted", (json_int_t)state->accepted, "run", run);
    if (state->rejected_elsewhere)
        json_put_int(json, "rejected_elsewhere", state->rejected_elsewhere);
    if (state->score)
        json_put_int(json, "score", state->score);
    if (state->by_score)
        json_put_flag(json, "by_score", true);
    return json_prune(json);
}

struct switching switching_from_json(struct arena *arena, const json_t *json)
{
    struct switching state = {.cause = json_get_choice(json, "cause", causes, COUNT_OF(causes)),
                              .caused_by = json_get_text(json, "by"),
                              .rejected = json_get_int(json, "rejected"),
                              .accepted = json_get_int(json, "accepted"),
                              .score = json_get_int(json, "score"),
                              .by_score = json_get_flag(json, "by_score"),
                              .rejected_elsewhere = json_get_int(json, "rejected_elsewhere")};
    JSON_EACH (lot, json, "run")
        *LIST_PUSH(arena, &state.run) = (struct sampled_lot){
            json_integer_value(json_array_get(lot, 0)), json_integer_value(json_array_get(lot, 1))};
    return state;
}
