/* The standards' switching rules for one class of defect of one supplier's model. Pure: the state
 * is what the results and the engineer's steps add up to, in their order. */
#ifndef DOMAIN_SAMPLING_SWITCHING_H
#define DOMAIN_SAMPLING_SWITCHING_H

#include "domain/sampling/plan.h"

/* What a class is inspected under. */
struct switch_rules {
    const char *aql;
    enum standard standard;
    bool no_limit_numbers;
};
/* False for the c=0 table and for zero defects. Their class keeps its state, for later. */
bool rules_switch(const struct switch_rules *rules);

/* One lot's first submission, decided for this class. */
struct class_result {
    const char *lot;
    struct switch_rules rules;
    enum severity severity; /* that it was inspected with */
    bool rejected, marginal;
    int64_t units, defectives;
    int64_t accept; /* its plan's Ac; needed under ISO 2859-1 */
};

/* The last change of severity. */
enum switch_cause {
    SWITCH_NONE,
    SWITCH_TWO_REJECTED,
    SWITCH_FIVE_ACCEPTED,
    SWITCH_FIVE_REJECTED,
    SWITCH_RESUMED,
    SWITCH_APPROVED,
    SWITCH_REDUCED_REJECTED,
    SWITCH_REDUCED_MARGINAL,
    SWITCH_ORDERED_NORMAL,
    SWITCH_ORDERED_TIGHTENED,
    SWITCH_STANDARD_CHANGED,
};

struct sampled_lot {
    int64_t units, defectives;
};
LIST_OF(sampled_lot_list, struct sampled_lot);

/* Zeroed, it is normal inspection with no history. */
struct switching {
    enum switch_cause cause;
    const char *caused_by; /* the lot's id, or the engineer's name */
    /* Since that change, of lots inspected on this severity: rejections, and acceptances after the
     * last rejection. */
    int64_t rejected, accepted;
    /* On normal: recent rejections of lots inspected on another severity, to tell an engineer. */
    int64_t rejected_elsewhere;
    /* The latest lots in a row accepted on normal, oldest first, as many as Table VIII needs. */
    struct sampled_lot_list run;
    int64_t score; /* ISO 2859-1's switching score, from lots inspected under it on normal */
    bool by_score; /* reduced inspection was approved under ISO 2859-1 */
};

enum { SCORE_TO_REDUCE = 30 };

/* The state as it holds under these rules: reduced inspection that was earned by another
 * standard's test has ended. */
struct switching switching_under(const struct switching *state, const struct switch_rules *rules);
/* Whether the switching score is being kept: on normal, under ISO 2859-1. */
bool switching_keeps_score(const struct switching *state, const struct switch_rules *rules);

enum severity switching_severity(const struct switching *state);
bool switching_discontinued(const struct switching *state);
/* "normal", "tightened", "reduced" or "discontinued". */
const char *switching_name(const struct switching *state);
/* Higher for a stricter state, from reduced up to discontinued. */
int switching_strictness(const struct switching *state);
/* Whether `state` is stricter than `other`, or as strict and nearer to becoming stricter. */
bool switching_is_warier(const struct switching *state, const struct switching *other);

/* A lot counts only towards the severity that it was inspected on. A rejection on any severity
 * still ends a run of acceptances, and reduced inspection. */
void switching_count(struct arena *arena, struct switching *state,
                     const struct class_result *result);

enum switch_step { STEP_APPROVE_REDUCED, STEP_NORMAL, STEP_TIGHTEN, STEP_RESUME };
bool switching_allows(const struct switching *state, enum switch_step step,
                      const struct switch_rules *rules);
/* A step that is not allowed changes nothing, as a corrected lot may have taken its ground away.
 * Only corrective action always begins tightened inspection anew. */
void switching_step(struct switching *state, enum switch_step step,
                    const struct switch_rules *rules, const char *engineer);

/* Why it has its severity, and what would change that. */
const struct message *switching_why(struct arena *arena, const struct switching *state);
const struct message *switching_next(struct arena *arena, const struct switching *state,
                                     const struct switch_rules *rules);
/* Why a class for which rules_switch() is false has no severity. */
const struct message *switching_absent(struct arena *arena, const struct switch_rules *rules);

json_t *switching_to_json(const struct switching *state);
struct switching switching_from_json(struct arena *arena, const json_t *json);

#endif
