#include "base/values/date.h"
#include "station/workflow/history/period.h"
#include "tests/support/env.h"

static int day_of(struct test_env *env, const char *text)
{
    int day;
    assert_ok(env, day_parse(text, &day, &env->err));
    return day;
}

static void periods_are_read_as_people_name_them(void **state)
{
    static const char *const cases[][3] = {
        {"2026-03-04", "2026-03-04", "2026-03-04"}, {"today", "2024-03-31", "2024-03-31"},
        {"2024-02", "2024-02-01", "2024-02-29"},    {"2026/3", "2026-03-01", "2026-03-31"},
        {"2026-Q3", "2026-07-01", "2026-09-30"},    {"2026q4", "2026-10-01", "2026-12-31"},
        {"２０２６", "2026-01-01", "2026-12-31"},   {"2199", "2199-01-01", "2199-12-31"},
        {"2026-W01", "2025-12-29", "2026-01-04"},   {"2020-W53", "2020-12-28", "2021-01-03"},
        {"1d", "2024-03-31", "2024-03-31"},         {"90d", "2024-01-02", "2024-03-31"},
        {"2w", "2024-03-18", "2024-03-31"},         {"1m", "2024-03-01", "2024-03-31"},
        {"1Y", "2023-04-01", "2024-03-31"},         {"this-week", "2024-03-25", "2024-03-31"},
        {"last-month", "2024-02-01", "2024-02-29"}, {"last quarter", "2023-10-01", "2023-12-31"},
        {"this-year", "2024-01-01", "2024-12-31"}};
    struct test_env *env = *state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct period period;
        assert_ok(env, period_parse(cases[i][0], day_of(env, "2024-03-31"), &period, &env->err));
        assert_string_equal(day_text(env->arena, period.first), cases[i][1]);
        assert_string_equal(day_text(env->arena, period.last), cases[i][2]);
    }
}

static void what_is_no_period_is_refused(void **state)
{
    static const char *const cases[] = {"",           "0d",
                                        "90",         "90x",
                                        "2026-13",    "2026-Q5",
                                        "2026-Q0",    "2025-W53",
                                        "2026-02-30", "03/04/2026",
                                        "last",       "last-decade",
                                        "1900",       "99999999999999999999d",
                                        "2026-"};
    struct test_env *env = *state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_false(period_parse(cases[i], 20000, &(struct period){0}, &env->err));
        assert_contains(env->err.text, "is not a date or a period");
    }
}

static void every_day_lies_in_the_week_and_month_that_it_names(void **state)
{
    struct test_env *env = *state;
    assert_string_equal(period_week_name(env->arena, day_of(env, "2021-01-03")), "2020-W53");
    for (int day = 18000; day < 21000; day++) {
        struct period week, month;
        assert_ok(env, period_parse(period_week_name(env->arena, day), 0, &week, &env->err));
        assert_ok(env, period_parse(period_month_name(env->arena, day), 0, &month, &env->err));
        assert_in_range(day, week.first, week.last);
        assert_in_range(day, month.first, month.last);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(periods_are_read_as_people_name_them), ENV_TEST(what_is_no_period_is_refused),
        ENV_TEST(every_day_lies_in_the_week_and_month_that_it_names)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
