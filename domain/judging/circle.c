/* A circle that holds two or more distinct points can be slid and turned, losing none, until two of
 * them are on it. So only the circles through each pair need to be tried. */
#include "domain/judging/circle.h"

#include "domain/judging/finding.h"

#include <gmp.h>
#include <math.h>
#include <stdlib.h>

/* Far more than the rounding of a product of three doubles. */
#define ROUNDING_MARGIN 1e-12

/* By way of its bytes, as a long has only 32 bits on some Raspberry Pi systems. */
static void set_magnitude(mpz_t number, int64_t value)
{
    uint64_t magnitude = (uint64_t)llabs(value);
    mpz_import(number, 1, 1, sizeof magnitude, 0, 0, &magnitude);
}

static void set_product(mpz_t product, int64_t squared, int64_t factor)
{
    mpz_t other;
    mpz_inits(product, other, NULL);
    set_magnitude(product, squared);
    set_magnitude(other, factor);
    mpz_mul(product, product, product);
    mpz_mul(product, product, other);
    mpz_clear(other);
}

/* The sign of a²p - b²q, for p and q of 0 or more. Doubles settle all but the near ties. */
static int compare_products(int64_t a, int64_t p, int64_t b, int64_t q)
{
    double left = (double)a * (double)a * (double)p, right = (double)b * (double)b * (double)q;
    if (left + right == 0)
        return 0;
    if (fabs(left - right) > ROUNDING_MARGIN * (left + right))
        return left < right ? -1 : 1;
    mpz_t exact_left, exact_right;
    set_product(exact_left, a, p);
    set_product(exact_right, b, q);
    int order = mpz_cmp(exact_left, exact_right);
    mpz_clears(exact_left, exact_right, NULL);
    return order;
}

/* How many points are in the circle through the origin and `end` whose centre is left of that
 * chord. A point P is, when P·(P-end) × |end| <= (end × P) × sqrt(diameter² - |end|²). */
static int count_inside(const struct circle_point *points, size_t count, struct circle_point end,
                        decimal diameter)
{
    int64_t chord = end.x * end.x + end.y * end.y, rest = diameter * diameter - chord;
    int inside = 0;
    for (const struct circle_point *point = points; point < points + count; point++) {
        int64_t dot = point->x * (point->x - end.x) + point->y * (point->y - end.y);
        int64_t cross = end.x * point->y - end.y * point->x;
        if (dot <= 0)
            inside += cross >= 0 || compare_products(dot, chord, cross, rest) >= 0;
        else
            inside += cross > 0 && compare_products(dot, chord, cross, rest) <= 0;
    }
    return inside;
}

/* Whether such a circle goes through `origin`. */
static bool holds_through(const struct circle_point *points, size_t count,
                          struct circle_point origin, decimal diameter, int wanted)
{
    struct circle_point near[FINDINGS_MAX];
    size_t near_count = 0;
    int coincident = 0;
    for (size_t i = 0; i < count; i++) {
        struct circle_point offset = {points[i].x - origin.x, points[i].y - origin.y};
        coincident += !offset.x && !offset.y;
        if (offset.x * offset.x + offset.y * offset.y <= diameter * diameter)
            near[near_count++] = offset;
    }
    if (coincident >= wanted)
        return true;
    if ((int)near_count < wanted)
        return false;
    for (size_t i = 0; i < near_count; i++)
        if ((near[i].x || near[i].y) && count_inside(near, near_count, near[i], diameter) >= wanted)
            return true;
    return false;
}

bool circle_holds(const struct circle_point *points, size_t count, decimal diameter, int wanted)
{
    if (wanted <= 0)
        return true;
    for (size_t i = 0; diameter >= 0 && i < count; i++)
        if (holds_through(points, count, points[i], diameter, wanted))
            return true;
    return false;
}
