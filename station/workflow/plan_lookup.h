/* A plan looked up by hand, with its risks: for `plan` and for the page's calculator. */
#ifndef STATION_WORKFLOW_PLAN_LOOKUP_H
#define STATION_WORKFLOW_PLAN_LOOKUP_H

#include "domain/sampling/risk.h"
#include "domain/sampling/standard.h"

/* As typed. The lot's size and the AQL are needed; NULL leaves another at its default. */
struct plan_question {
    int64_t lot_size;
    const char *aql, *standard, *level, *severity;
    bool double_plan;
};

struct plan_answer {
    struct plan_request request;
    struct plan plan;
    bool defects;    /* the AQL counts defects, not defective units */
    double fraction; /* defective, at which the chances are wanted; negative for none */
    int64_t found;   /* defectives in the first sample, for an interval; negative for none */
};

/* Leaves `fraction` and `found` for the caller to set. */
bool plan_look_up(const struct plan_question *question, struct plan_answer *answer,
                  struct error *err);
/* Sets `fraction` from a typed percentage. `name` is what an error calls it. */
bool plan_read_percent(const char *name, const char *text, struct plan_answer *answer,
                       struct error *err);

/* "binomial", "hypergeometric" or "poisson". */
const char *plan_distribution_name(enum distribution distribution);
/* Of acceptance at `fraction`. Negative where the distribution cannot have more than one defect on
 * each unit. */
double plan_chance(const struct plan_answer *answer, enum distribution distribution);
/* The lot's fraction defective, at 95 % confidence, given `found`. */
struct interval plan_interval(const struct plan_answer *answer);
/* New JSON: the operating characteristic as [{percent, acceptance}]; and all but that, as `plan`
 * gives it. `catalogue` translates, and may be NULL. */
json_t *plan_curve_to_json(const struct plan_answer *answer);
json_t *plan_answer_to_json(struct arena *arena, const struct plan_answer *answer,
                            const json_t *catalogue);

#endif
