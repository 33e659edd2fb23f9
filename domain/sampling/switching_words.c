/* Says why a class has its severity, and what would change it. */
#include "domain/sampling/standard.h"
#include "domain/sampling/switching_counts.h"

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
        [SWITCH_ORDERED_TIGHTENED] = TERM("{by} ordered tightened inspection"),
        [SWITCH_STANDARD_CHANGED] =
            TERM("reduced inspection ended with the standard that it was approved under")};
    struct message *why = message_plain(arena, reasons[state->cause]);
    if (state->caused_by)
        message_add(arena, why, "by", state->caused_by);
    return why;
}

const struct message *switching_absent(struct arena *arena, const struct switch_rules *rules)
{
    return text_equal(rules->aql, AQL_ZERO)
               ? MESSAGE(arena, "zero defects are demanded, with no switching")
               : MESSAGE(arena, "the c=0 table has no switching");
}

static const struct message *next_on_normal(struct arena *arena, const struct switching *state,
                                            const struct switch_rules *rules)
{
    const char *aql = rules->aql;
    struct run_window window = switching_window(state, aql);
    if (switching_on_warning(state))
        return MESSAGE(arena,
                       "one more rejection within {lots} {lots|lot|lots} tightens inspection",
                       "lots", text_number(arena, TIGHTEN_WITHIN - 1 - state->accepted));
    if (state->rejected_elsewhere)
        return MESSAGE(arena,
                       "{lots} rejected {lots|lot was|lots were} begun on another severity and "
                       "cannot tighten it, but an engineer can",
                       "lots", text_number(arena, state->rejected_elsewhere));
    if (switching_allows(state, STEP_APPROVE_REDUCED, rules))
        return MESSAGE(arena, "it qualifies for reduced inspection, which an engineer may approve");
    if (rules->standard == STANDARD_ISO)
        return MESSAGE(arena,
                       "2 rejections within 5 lots tighten it; the switching score is {score}, and "
                       "{needed} may reduce it",
                       "score", text_number(arena, state->score), "needed",
                       text_number(arena, SCORE_TO_REDUCE));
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
                                     const struct switch_rules *rules)
{
    if (switching_discontinued(state))
        return MESSAGE(arena, "it resumes on tightened when an engineer records corrective action");
    if (!rules_switch(rules))
        return switching_absent(arena, rules);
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
        return next_on_normal(arena, state, rules);
    }
}
