/* What a plan lets through: its operating characteristic, and what a sample says about its lot.
 * Fractions and chances run from 0 to 1. */
#ifndef DOMAIN_SAMPLING_RISK_H
#define DOMAIN_SAMPLING_RISK_H

#include "domain/sampling/plan.h"

enum distribution {
    DISTRIBUTION_BINOMIAL,       /* a stream of lots from a process that is so defective */
    DISTRIBUTION_HYPERGEOMETRIC, /* one lot, with the nearest whole number of defectives */
    DISTRIBUTION_POISSON,        /* defects for each unit, which may be more than 1 */
};

/* The chance that a single or double plan accepts. A last count between Ac and Re accepts. Only the
 * hypergeometric uses the lot's size. */
double risk_acceptance(const struct plan *plan, enum distribution distribution, int64_t lot_size,
                       double fraction);
/* The plan's usual curve: Poisson for AQLs above 10, else binomial. */
double risk_curve(const struct plan *plan, double fraction);
/* The fraction defective at which that curve falls to a chance; 1 when it never does. */
double risk_fraction_at(const struct plan *plan, double chance);
/* "A lot that is 0.45 % defective is accepted 19 times in 20.", the same for half the time, and
 * "A lot that is 4.8 % defective is accepted one time in ten." A plan that takes the whole lot has
 * no risk, and one sentence that says so. */
struct message_list risk_sentences(struct arena *arena, const struct plan *plan, int64_t lot_size);

struct interval {
    double low, high;
};
/* The exact two-sided (Clopper-Pearson) interval for the fraction defective; a confidence is such
 * as 0.95. With nothing inspected it is 0 to 1. */
struct interval risk_interval(int64_t defectives, int64_t inspected, double confidence);

/* A fraction as a percentage of two significant digits, without the sign: "4.8", "0.064", "27". */
NEVER_NULL const char *risk_percent_text(struct arena *arena, double fraction);

#endif
