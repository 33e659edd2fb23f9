/* A limit as four columns of history_series. */
#ifndef DB_HISTORY_BOUNDS_H
#define DB_HISTORY_BOUNDS_H

#include "base/values/quantity.h"

/* Stored, and written as numbers in the view v_readings. A value on a strict bound is outside. */
enum { BOUND_NONE, BOUND_JUDGED, BOUND_ADVISORY, BOUND_STRICT, BOUND_STRICT_ADVISORY };

/* `low` and `high` are the spec's figures, and each `has_` is one of the kinds above. */
struct stored_bounds {
    int64_t has_low, low, has_high, high;
};
struct stored_bounds bounds_to_store(const struct limit *limit);
/* A limit that judges as the stored one did. It has no dimension. */
struct limit bounds_from_store(const struct stored_bounds *bounds);

#endif
