/* A limit as four columns of history_series. */
#ifndef DB_HISTORY_BOUNDS_H
#define DB_HISTORY_BOUNDS_H

#include "base/values/quantity.h"

/* `low` and `high` are the least and the greatest value inside, so a reader of the SQL views who
 * compares with <= agrees with the station. A `has_` is 0, 1, or 2 for an advisory bound, which the
 * views leave out. */
struct stored_bounds {
    int64_t has_low, low, has_high, high;
};
struct stored_bounds bounds_to_store(const struct limit *limit);
/* A limit that judges as the stored one did. It has no dimension. */
struct limit bounds_from_store(const struct stored_bounds *bounds);

#endif
