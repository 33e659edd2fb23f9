/* Looks plans up in the standards' tables. docs/sampling.md has the rules. */
#ifndef DOMAIN_SAMPLING_STANDARD_H
#define DOMAIN_SAMPLING_STANDARD_H

#include "domain/sampling/plan.h"

/* Both give the standard's own spelling, which lives for ever, or NULL with an error.
 * `0,65`, `.65 %` and `AQL 0.650` are "0.65"; `ii`, `2` and `GII` are "II"; `s3` is "S-3". */
const char *aql_parse(const char *text, struct error *err);
const char *level_parse(const char *text, struct error *err);
/* As aql_parse(), for a class of defects, which may also have AQL_ZERO. */
const char *class_aql_parse(const char *text, struct error *err);
/* AQLs above 10 count defects per hundred units rather than defective units. Takes NULL. */
bool aql_counts_defects(const char *aql);
/* Every AQL that counts defective units, from the least. */
struct text_list aqls_of_defectives(struct arena *arena);

struct plan_request {
    int64_t lot_size;
    const char *aql, *level;
    enum severity severity;
    bool double_plan; /* where the standard has none, the single plan is given */
    char letter;      /* in place of Table I's; 0 for that */
    enum standard standard;
};
/* No plan takes more units than the lot has. What the standard lacks is refused by name. */
bool standard_plan(const struct plan_request *request, struct plan *plan, struct error *err);

/* Where the arrows lead from a plan's code letter, and the single sample size of that row. */
struct plan_row {
    char letter;
    int64_t sample_size;
};
/* The plan came from standard_plan(), and has a letter. */
struct plan_row standard_row(const struct plan *plan);
/* Why a plan's sample is not the one that a wall chart shows for its letter; NULL when it is, or
 * when the plan is not the standard's. */
const struct message *standard_arrow(struct arena *arena, const struct plan *plan);

/* The Ac of the next tighter AQL for the same sample, given a normal single plan's Ac of 2 or more.
 * That is its neighbour in the row that the arrows led to, which is never an arrow itself. */
int64_t standard_tighter_accept(int64_t accept);

/* Table VIII: the fewest sampled units that have a limit number, and the most defectives among so
 * many that still allow reduced inspection (-1 with too few). The AQL is the standard's spelling.
 */
int64_t standard_limit_units(const char *aql);
int64_t standard_limit_number(const char *aql, int64_t units);

#endif
