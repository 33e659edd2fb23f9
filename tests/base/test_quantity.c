#include "base/values/quantity.h"
#include "tests/support/env.h"

static void reads_quantities_as_people_type_them(void **state)
{
    static const struct {
        const char *text;
        enum dimension dimension;
        decimal value;
    } cases[] = {
        {"1.2 mA", DIMENSION_CURRENT, 1200000},     {"1,2mA", DIMENSION_CURRENT, 1200000},
        {"200µm", DIMENSION_LENGTH, 200000},        {"0,250", DIMENSION_LENGTH, 250000},
        {"１．５ ｍｍ", DIMENSION_LENGTH, 1500000}, {"−20℃", DIMENSION_TEMPERATURE, -20000000},
        {"1,15", DIMENSION_NUMBER, 1150000},        {"450 ns", DIMENSION_TIME, 450},
        {"2 mm²", DIMENSION_AREA, 2000000},         {".5", DIMENSION_LENGTH, 500000},
    };
    struct test_env *env = *state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        decimal value = 0;
        assert_ok(env, quantity_parse(cases[i].text, cases[i].dimension, &value, &env->err));
        assert_int_equal(value, cases[i].value);
    }
}

static void refuses_what_it_would_have_to_guess(void **state)
{
    static const char *const cases[][2] = {
        {"1,200 mA", "ambiguous"}, {"5 V", "wrong unit"}, {"0.0000001", "more decimals"},
        {"1.2.3", "not a number"}, {"", "not a number"},  {"99999999999999999999", "too large"},
    };
    struct test_env *env = *state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_false(quantity_parse(cases[i][0], DIMENSION_CURRENT, &(decimal){0}, &env->err));
        assert_contains(env->err.text, cases[i][1]);
    }
    assert_false(quantity_parse_with_unit("5", DIMENSION_VOLTAGE, &(decimal){0}, &env->err));
}

static void reads_counts_with_thousands_marks(void **state)
{
    static const char *const good[] = {"1200", "1,200", "1 200", "1\u00A0200", "1200.0", "+1200"};
    static const char *const bad[] = {"0",    "-5",  "1,20", "1.000",
                                      "1e30", "12x", "",     "1000000000000000000000000000000"};
    struct test_env *env = *state;
    int64_t count = 0;
    for (size_t i = 0; i < COUNT_OF(good); i++) {
        assert_ok(env, count_parse("size", good[i], 1, 1000000, &count, &env->err));
        assert_int_equal(count, 1200);
    }
    for (size_t i = 0; i < COUNT_OF(bad); i++)
        assert_false(count_parse("size", bad[i], 1, 1000000, &count, &env->err));
}

static void writes_quantities_and_limits(void **state)
{
    struct test_env *env = *state;
    struct limit limit = {DIMENSION_CURRENT, .has_min = true, .has_max = true, .min = 1000000,
                          .max = 1500000};
    assert_string_equal(limit_text(env->arena, &limit), "1 to 1.5 mA");
    assert_string_equal(quantity_text(env->arena, 43000, DIMENSION_TIME), "43 µs");
    assert_string_equal(decimal_text(env->arena, -250000), "-0.25");
    assert_true(limit_holds(&limit, 1500000));
    assert_false(limit_holds(&limit, 1500001));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(reads_quantities_as_people_type_them),
        ENV_TEST(refuses_what_it_would_have_to_guess),
        ENV_TEST(reads_counts_with_thousands_marks),
        ENV_TEST(writes_quantities_and_limits),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
