#include "domain/sampling/switching.h"

#include "domain/sampling/standard.h"

enum {
    TIGHTEN_WITHIN = 5, /* lots, for the second rejection */
    RELAX_AFTER = 5,    /* acceptances in a row on tightened */
    DISCONTINUE_AT = 5, /* rejections on tightened */
    REDUCE_AFTER = 10,  /* acceptances in a row on normal, at least */
};

static const char *const causes[] = {
    "none",     "two-rejected",     "five-accepted",    "five-rejected",  "resumed",
    "approved", "reduced-rejected", "reduced-marginal", "ordered-normal", "ordered-tightened"};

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

/* The latest lots of the run that Table VIII is read for. */
struct window {
    int64_t lots, units, defectives;
    bool complete;
};

static struct window window_of(const struct switching *state, const char *aql)
{
    struct window window = {0};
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
    size_t kept = (size_t)window_of(state, result->aql).lots;
    for (size_t i = 0; i < kept; i++)
        run->items[i] = run->items[run->count - kept + i];
    run->count = kept;
    if (kept >= TIGHTEN_WITHIN)
        state->rejected_elsewhere = 0;
}

/* Whether one more rejection on normal would be the second within five lots. */
static bool on_warning(const struct switching *state)
{
    return state->rejected > 0 && state->accepted <= TIGHTEN_WITHIN - 2;
}

bool switching_is_warier(const struct switching *state, const struct switching *other)
{
    if (switching_strictness(state) != switching_strictness(other))
        return switching_strictness(state) > switching_strictness(other);
    if (switching_severity(state) != SEVERITY_TIGHTENED)
        return on_warning(state) && (!on_warning(other) || state->accepted < other->accepted);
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
    if (result->severity != switching_severity(state)) {
        count_other_severity(state, result);
        return;
    }
    bool warned = on_warning(state);
    state->rejected += result->rejected;
    state->accepted = result->rejected ? 0 : state->accepted + 1;
    switch (switching_severity(state)) {
    case SEVERITY_NORMAL:
        extend_run(arena, state, result);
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

bool switching_allows(const struct switching *state, enum switch_step step, const char *aql)
{
    struct window window = window_of(state, aql);
    switch (step) {
    case STEP_APPROVE_REDUCED:
        return window.complete && window.defectives <= standard_limit_number(aql, window.units);
    case STEP_NORMAL:
        return switching_severity(state) == SEVERITY_REDUCED;
    case STEP_TIGHTEN:
        return switching_severity(state) != SEVERITY_TIGHTENED;
    default:
        return switching_discontinued(state);
    }
}

void switching_step(struct switching *state, enum switch_step step, const char *aql,
                    const char *engineer)
{
    static const enum switch_cause results[] = {[STEP_APPROVE_REDUCED] = SWITCH_APPROVED,
                                                [STEP_NORMAL] = SWITCH_ORDERED_NORMAL,
                                                [STEP_TIGHTEN] = SWITCH_ORDERED_TIGHTENED,
                                                [STEP_RESUME] = SWITCH_RESUMED};
    bool corrected_early = step == STEP_RESUME && switching_severity(state) == SEVERITY_TIGHTENED;
    if (corrected_early || switching_allows(state, step, aql))
        change(state, results[step], engineer);
}

const struct message *switching_why(struct arena *arena, const struct switching *state)
{
    static const char *const reasons[] = {
        [SWITCH_NONE] = TERM("inspection starts on normal, and nothing has changed that"),
        [SWITCH_TWO_REJECTED] = TERM("2 lots within 5 were rejected, the last being {by}"),
        [SWITCH_FIVE_ACCEPTED] =
            TERM("5 lots in a row were accepted on tightened, the last being {by}"),
        [SWITCH_FIVE_REJECTED] = TERM("5 lots were rejected on tightened, the last being {by}"),
        [SWITCH_RESUMED] = TERM("{by} resumed inspection after corrective action"),
        [SWITCH_APPROVED] = TERM("{by} approved reduced inspection"),
        [SWITCH_REDUCED_REJECTED] = TERM("lot {by} was rejected on reduced"),
        [SWITCH_REDUCED_MARGINAL] = TERM("lot {by} had a count between Ac and Re on reduced"),
        [SWITCH_ORDERED_NORMAL] = TERM("{by} ended reduced inspection"),
        [SWITCH_ORDERED_TIGHTENED] = TERM("{by} ordered tightened inspection")};
    struct message *why = message_plain(arena, reasons[state->cause]);
    if (state->caused_by)
        message_add(arena, why, "by", state->caused_by);
    return why;
}

static const struct message *next_on_normal(struct arena *arena, const struct switching *state,
                                            const char *aql)
{
    struct window window = window_of(state, aql);
    if (on_warning(state))
        return MESSAGE(arena,
                       "one more rejection within {lots} {lots|lot|lots} tightens inspection",
                       "lots", text_number(arena, TIGHTEN_WITHIN - 1 - state->accepted));
    if (state->rejected_elsewhere)
        return MESSAGE(arena,
                       "{lots} rejected {lots|lot was|lots were} begun on another severity and "
                       "cannot tighten it, but an engineer can",
                       "lots", text_number(arena, state->rejected_elsewhere));
    if (switching_allows(state, STEP_APPROVE_REDUCED, aql))
        return MESSAGE(arena, "it qualifies for reduced inspection, which an engineer may approve");
    if (window.complete)
        return MESSAGE(arena,
                       "the last {lots} lots had {found} {found|defective|defectives} in {units} "
                       "units, and reduced inspection allows {limit}",
                       "lots", text_number(arena, window.lots), "found",
                       text_number(arena, window.defectives), "units",
                       text_number(arena, window.units), "limit",
                       text_number(arena, standard_limit_number(aql, window.units)));
    if (window.lots >= REDUCE_AFTER)
        return MESSAGE(arena,
                       "reduced inspection needs {needed} sampled units from lots accepted in a "
                       "row, and there are {units}",
                       "needed", text_number(arena, standard_limit_units(aql)), "units",
                       text_number(arena, window.units));
    return MESSAGE(arena,
                   "2 rejections within 5 lots tighten it; {lots} more accepted in a row may "
                   "reduce it",
                   "lots", text_number(arena, REDUCE_AFTER - window.lots));
}

const struct message *switching_next(struct arena *arena, const struct switching *state,
                                     const char *aql)
{
    if (switching_discontinued(state))
        return MESSAGE(arena, "it resumes on tightened when an engineer records corrective action");
    switch (switching_severity(state)) {
    case SEVERITY_TIGHTENED:
        return MESSAGE(arena,
                       "{accepted} more accepted in a row return it to normal; {rejected} more "
                       "rejected discontinue it",
                       "accepted", text_number(arena, RELAX_AFTER - state->accepted), "rejected",
                       text_number(arena, DISCONTINUE_AT - state->rejected));
    case SEVERITY_REDUCED:
        return MESSAGE(arena, "any count above Ac returns it to normal");
    default:
        return next_on_normal(arena, state, aql);
    }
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
    return json_prune(json);
}

struct switching switching_from_json(struct arena *arena, const json_t *json)
{
    struct switching state = {.cause = json_get_choice(json, "cause", causes, COUNT_OF(causes)),
                              .caused_by = json_get_text(json, "by"),
                              .rejected = json_get_int(json, "rejected"),
                              .accepted = json_get_int(json, "accepted"),
                              .rejected_elsewhere = json_get_int(json, "rejected_elsewhere")};
    JSON_EACH (lot, json, "run")
        *LIST_PUSH(arena, &state.run) = (struct sampled_lot){
            json_integer_value(json_array_get(lot, 0)), json_integer_value(json_array_get(lot, 1))};
    return state;
}
