#include "db/history/bounds.h"

enum { BOUND_NONE, BOUND_JUDGED, BOUND_ADVISORY };

struct stored_bounds bounds_to_store(const struct limit *limit)
{
    int64_t kind = limit->use == LIMIT_JUDGED ? BOUND_JUDGED : BOUND_ADVISORY;
    return (struct stored_bounds){
        limit->has_min ? kind : BOUND_NONE, limit->has_min ? limit_least(limit) : 0,
        limit->has_max ? kind : BOUND_NONE, limit->has_max ? limit_most(limit) : 0};
}

/* Values are whole millionths, so "at most 4.999999" and "less than 5" are one limit, and the
 * rounder figure is the one that was written. */
static bool is_round(decimal bound)
{
    return bound % 100 == 0;
}

struct limit bounds_from_store(const struct stored_bounds *bounds)
{
    bool advisory = bounds->has_low == BOUND_ADVISORY || bounds->has_high == BOUND_ADVISORY;
    bool above = bounds->has_low && is_round(bounds->low - 1);
    bool below = bounds->has_high && is_round(bounds->high + 1);
    return (struct limit){.has_min = bounds->has_low != BOUND_NONE,
                          .has_max = bounds->has_high != BOUND_NONE,
                          .min = bounds->low - above,
                          .max = bounds->high + below,
                          .min_excluded = above,
                          .max_excluded = below,
                          .use = advisory ? LIMIT_ADVISORY : LIMIT_JUDGED};
}
