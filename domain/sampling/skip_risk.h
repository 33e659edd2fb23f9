/* What skipping lots saves and lets through in the long run, by SkSP-2's formulas. They take it
 * that skipping starts again as soon as it is earned, and leave out the gap in days; a station can
 * only inspect more than that. Fractions and chances run from 0 to 1. */
#ifndef DOMAIN_SAMPLING_SKIP_RISK_H
#define DOMAIN_SAMPLING_SKIP_RISK_H

#include "domain/sampling/plan.h"
#include "domain/sampling/skip_lot.h"

/* The mean number of lots that are skipped between two inspections, with the gap in lots. */
double skip_mean_gap(const struct skip_plan *plan);
/* The share of all lots that is inspected, when an inspected lot has this chance of acceptance. */
double skip_share_inspected(const struct skip_plan *plan, double acceptance);

/* The fraction defective that reaches stock, where rejected lots and the sample's defectives are
 * made good. */
struct outgoing {
    double every_lot, skipping;
};
/* For lots of one size from a process that is `fraction` defective in the class of `sampling`. */
struct outgoing skip_outgoing(const struct skip_plan *plan, const struct plan *sampling,
                              int64_t lot_size, double fraction);
/* The highest that each gets, whatever the process: the AOQL. */
struct outgoing skip_outgoing_limit(const struct skip_plan *plan, const struct plan *sampling,
                                    int64_t lot_size);

#endif
