/* "The handbook" is the NIST/SEMATECH e-Handbook of Statistical Methods. */
#include "base/values/statistics.h"
#include "tests/support/history_env.h"

#include "base/values/random.h"

#include <math.h>

/* The handbook, 6.3.2.2: flow rates of ten batches. */
static void limits_of_single_values_match_the_handbook(void **state)
{
    (void)state;
    const double flow[] = {49.6, 47.6, 49.9, 51.3, 47.8, 51.2, 52.6, 52.4, 53.6, 52.1};
    struct control_limits limits = control_limits_of_values(flow, COUNT_OF(flow));
    assert_near(limits.centre, 50.81, 1e-9);
    assert_near(limits.upper, 55.8041, 1e-4);
    assert_near(limits.lower, 45.8159, 1e-4);
    assert_true(isnan(control_limits_of_values(flow, 1).upper));
}

/* The handbook, 6.1.6: limits of 8 and 20, a mean of 16 and a sigma of 2. */
static void capability_matches_the_handbook(void **state)
{
    (void)state;
    struct limit limit = {
        .has_min = true, .has_max = true, .min = 8 * DECIMAL_ONE, .max = 20 * DECIMAL_ONE};
    assert_near(capability_of(16, 2, &limit).potential, 1.0, 1e-9);
    assert_near(capability_of(16, 2, &limit).actual, 0.6667, 1e-4);
    assert_near(capability_of(22, 2, &limit).actual, -1.0 / 3, 1e-9);
    assert_true(isnan(capability_of(16, 0, &limit).actual));
    limit.has_max = false;
    assert_near(capability_of(16, 2, &limit).actual, 1.3333, 1e-4);
    assert_true(isnan(capability_of(16, 2, &limit).potential));
    limit.has_min = false;
    assert_true(isnan(capability_of(16, 2, &limit).actual));
}

/* NIST's reference data set NumAcc4, made to break careless sums: 10000000.2, and then 500 times
 * 10000000.1 and 10000000.3. Its certified standard deviation is 0.1. */
static void large_close_values_keep_their_spread(void **state)
{
    (void)state;
    decimal values[1001] = {10000000200000};
    for (size_t i = 1; i < COUNT_OF(values); i++)
        values[i] = i % 2 ? 10000000100000 : 10000000300000;
    struct moments whole = {0};
    for (size_t at = 0; at < COUNT_OF(values); at += 77) {
        struct moments part = moments_of(values + at, 77);
        moments_merge(&whole, &part);
    }
    assert_int_equal(whole.count, 1001);
    assert_near(whole.mean, 10000000.2, 1e-7);
    assert_near(moments_sigma(&whole), 0.1, 1e-9);
    assert_int_equal(whole.least, values[1]);
    assert_int_equal(whole.most, values[2]);
}

/* Worked by hand: the line through these is y = 2.2 + 0.6 x, its residues' squares add up to 2.4,
 * and so the slope's standard error is the root of 2.4 / 3 / 10. */
static void a_slope_has_its_t(void **state)
{
    (void)state;
    const double points[][2] = {{4, 4}, {1, 2}, {5, 5}, {2, 4}, {3, 5}};
    struct line_fit fit = {0};
    for (size_t i = 0; i < COUNT_OF(points); i++)
        line_fit_add(&fit, points[i][0], points[i][1]);
    assert_near(line_fit_slope(&fit), 0.6, 1e-12);
    assert_near(line_fit_t(&fit), 0.6 / sqrt(0.08), 1e-9);
}

/* 10 of 100 against 30 of 100 pool to 0.2, for a standard error of the root of 0.0032. */
static void proportions_are_compared(void **state)
{
    (void)state;
    assert_near(proportions_z(10, 100, 30, 100), 0.2 / sqrt(0.0032), 1e-9);
    assert_near(proportions_z(0, 100, 0, 100), 0, 0);
    assert_near(proportions_z(0, 0, 3, 100), 0, 0);
}

static void bins_cover_any_range(void **state)
{
    (void)state;
    struct random random = {7};
    for (int i = 0; i < 5000; i++) {
        decimal least = (decimal)random_below(&random, 2000000000) - 1000000000;
        decimal most =
            least + (decimal)random_below(&random, (uint64_t)1 << random_below(&random, 50));
        struct bins bins = bins_over(least, most, 20);
        assert_in_range(bins.count, 1, 21);
        assert_true(bins.start <= least && least < bins.start + bins.width);
        assert_int_equal((most - bins.start) / bins.width, bins.count - 1);
    }
    assert_int_equal(bins_over(18530000, 21630000, 20).width, 200000);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(limits_of_single_values_match_the_handbook),
                                       cmocka_unit_test(capability_matches_the_handbook),
                                       cmocka_unit_test(large_close_values_keep_their_spread),
                                       cmocka_unit_test(a_slope_has_its_t),
                                       cmocka_unit_test(proportions_are_compared),
                                       cmocka_unit_test(bins_cover_any_range)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
