#include "station/workflow/first_article/date_code.h"

#include "base/values/date.h"
#include "tests/support/env.h"

static const char *warning(struct test_env *env, const char *code, const char *date)
{
    int day;
    assert_ok(env, day_parse(date, &day, &env->err));
    const struct message *warning =
        date_code_warning(env->arena, &(struct spec){.max_age_months = 12}, code, day);
    return warning ? message_text(env->arena, warning) : NULL;
}

/* Week 14 of 2026 ends on Sunday 5 April. */
static void every_spelling_turns_old_on_the_same_day(void **state)
{
    struct test_env *env = *state;
    const char *const codes[] = {"2614",   "202614",   "26W14",      "2026-w14", "26/14",
                                 "260405", "20260405", "2026-04-05", "２６１４"};
    for (size_t i = 0; i < COUNT_OF(codes); i++) {
        assert_null(warning(env, codes[i], "2027-04-05"));
        assert_contains(warning(env, codes[i], "2027-04-06"),
                        "(2026-04-05) is older than the limit of 12 months");
    }
}

static void a_code_that_cannot_be_checked_is_flagged(void **state)
{
    struct test_env *env = *state;
    const char *const codes[] = {"", "2600", "2654", "A14", "261", "261340", "2614261426142614"};
    for (size_t i = 0; i < COUNT_OF(codes); i++)
        assert_contains(warning(env, codes[i], "2026-06-01"), "its age was not checked");
    assert_contains(warning(env, "2614", "2026-03-29"), "later than the delivery");
    assert_null(warning(env, "2614", "2026-03-30"));
}

static void a_spec_without_a_limit_takes_any_code(void **state)
{
    struct test_env *env = *state;
    assert_null(date_code_warning(env->arena, &(struct spec){0}, "0101", 20000));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(every_spelling_turns_old_on_the_same_day),
        ENV_TEST(a_code_that_cannot_be_checked_is_flagged),
        ENV_TEST(a_spec_without_a_limit_takes_any_code),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
