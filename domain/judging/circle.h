/* How many points one circle can hold, worked out exactly. */
#ifndef DOMAIN_JUDGING_CIRCLE_H
#define DOMAIN_JUDGING_CIRCLE_H

#include "base/values/quantity.h"

/* Within 1000 mm of the origin, each way. */
struct circle_point {
    decimal x, y;
};

/* Whether some circle of this diameter has `wanted` of the points in it or on it. There are at most
 * FINDINGS_MAX points, and the diameter is at most 1100 mm; a negative one holds nothing. */
bool circle_holds(const struct circle_point *points, size_t count, decimal diameter, int wanted);

#endif
