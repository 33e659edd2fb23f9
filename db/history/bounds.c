#include "db/history/bounds.h"

static int64_t kind_of(const struct limit *limit, bool has, bool excluded)
{
    if (!has)
        return BOUND_NONE;
    if (limit->use == LIMIT_JUDGED)
        return excluded ? BOUND_STRICT : BOUND_JUDGED;
    return excluded ? BOUND_STRICT_ADVISORY : BOUND_ADVISORY;
}

struct stored_bounds bounds_to_store(const struct limit *limit)
{
    return (struct stored_bounds){
        kind_of(limit, limit->has_min, limit->min_excluded), limit->has_min ? limit->min : 0,
        kind_of(limit, limit->has_max, limit->max_excluded), limit->has_max ? limit->max : 0};
}

static bool is_strict(int64_t kind)
{
    return kind == BOUND_STRICT || kind == BOUND_STRICT_ADVISORY;
}

static bool is_advisory(int64_t kind)
{
    return kind == BOUND_ADVISORY || kind == BOUND_STRICT_ADVISORY;
}

struct limit bounds_from_store(const struct stored_bounds *bounds)
{
    bool advisory = is_advisory(bounds->has_low) || is_advisory(bounds->has_high);
    return (struct limit){.has_min = bounds->has_low != BOUND_NONE,
                          .has_max = bounds->has_high != BOUND_NONE,
                          .min = bounds->low,
                          .max = bounds->high,
                          .min_excluded = is_strict(bounds->has_low),
                          .max_excluded = is_strict(bounds->has_high),
                          .use = advisory ? LIMIT_ADVISORY : LIMIT_JUDGED};
}
