#include "domain/sampling/skip_risk.h"

#include "domain/sampling/risk.h"

#include <math.h>

double skip_mean_gap(const struct skip_plan *plan)
{
    if (!plan->one_in)
        return (double)plan->gap_lots / 2;
    double drawn = 1 / (double)plan->one_in;
    return (1 - pow(1 - drawn, (double)plan->gap_lots + 1)) / drawn - 1;
}

double skip_share_inspected(const struct skip_plan *plan, double acceptance)
{
    double f = 1 / (1 + skip_mean_gap(plan));
    return f / (f + (1 - f) * pow(acceptance, (double)plan->after));
}

struct outgoing skip_outgoing(const struct skip_plan *plan, const struct plan *sampling,
                              int64_t lot_size, double fraction)
{
    double acceptance = risk_curve(sampling, fraction);
    double unseen = fmax(0, 1 - (double)sampling->stages[0].sample_size / (double)lot_size);
    double inspected = skip_share_inspected(plan, acceptance);
    double every_lot = fraction * acceptance * unseen;
    return (struct outgoing){every_lot, inspected * every_lot + (1 - inspected) * fraction};
}

struct outgoing skip_outgoing_limit(const struct skip_plan *plan, const struct plan *sampling,
                                    int64_t lot_size)
{
    /* From 1 ppm to all, in steps of under 3 %; the curves are flat at their tops. */
    enum { STEPS = 500 };
    struct outgoing worst = {0};
    for (int step = 0; step <= STEPS; step++) {
        struct outgoing at = skip_outgoing(plan, sampling, lot_size, pow(10, -6.0 * step / STEPS));
        worst.every_lot = fmax(worst.every_lot, at.every_lot);
        worst.skipping = fmax(worst.skipping, at.skipping);
    }
    return worst;
}
