#include "domain/judging/formula.h"
#include "tests/support/env.h"

static bool three_tenths(const void *context, const char *name, decimal *value, struct error *err)
{
    (void)context;
    *value = 3 * DECIMAL_ONE / 10;
    return text_equal(name, "k") || error_set(err, ERROR_INPUT, "no %s", name);
}

static const struct formula_names names = {three_tenths, NULL};

static void is_exact(void **state)
{
    static const struct {
        const char *text;
        bool holds;
    } cases[] = {{"0.1 <= k/3", true},     {"0.1 < k/3", false},        {"0.1 + 0.2 > k", false},
                 {"1/3*3 >= 1", true},     {"1 + 2*3 ≤ 7", true},       {"(1 + 2)*3 <= 8.9", false},
                 {"8 - 2 - 1 <= 5", true}, {"8/2/2 ≥ 2.000001", false}, {"0,5 > k", true}};
    struct test_env *env = *state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        bool holds;
        assert_ok(env, comparison_holds(env->arena, cases[i].text, &names, &holds, &env->err));
        assert_int_equal(holds, cases[i].holds);
    }
}

static void refuses_what_it_cannot_work_out(void **state)
{
    struct test_env *env = *state;
    const char *const cases[][2] = {
        {"k", "not a comparison"},
        {"k <=", "a number or a name"},
        {"k <= 2k", "expected + - * or /"},
        {"k <= (1", "closing bracket"},
        {"k <= 1/(k - k)", "divides by zero"},
        {"k <= q", "no q"},
        {arena_format(env->arena, "k <= %0*d", FORMULA_LENGTH_MAX + 1, 1), "at most 120"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        bool holds;
        assert_false(comparison_holds(env->arena, cases[i][0], &names, &holds, &env->err));
        assert_contains(env->err.text, cases[i][1]);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {ENV_TEST(is_exact),
                                       ENV_TEST(refuses_what_it_cannot_work_out)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
