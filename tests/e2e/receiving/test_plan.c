#include "tests/support/env.h"

static void gives_single_and_double_plans(void **state)
{
    struct test_env *env = *state;
    json_t *plan = LCMQC_JSON(env, 0, "plan", "--lot-size", "500", "--aql", "0,65");
    assert_json(plan, "letter", "'H'");
    assert_json(plan, "sample_size", "80");
    assert_json(plan, "accept", "1");
    assert_json(plan, "reject", "2");
    plan = LCMQC_JSON(env, 0, "plan", "--lot-size", "2,000", "--aql", "1", "--double", "--level",
                      "ii", "--severity", "Tightened");
    assert_json(
        plan, "stages",
        "[{'sample_size':80,'accept':0,'reject':3},{'sample_size':80,'accept':3,'reject':4}]");
    assert_false(file_exists(env->db));
}

static void explains_the_plan_and_its_risk(void **state)
{
    struct test_env *env = *state;
    struct output output = LCMQC(env, "plan", "--lot-size", "500", "--aql", "0.65", "--at-percent",
                                 "1 %", "--curve", "--found", "0");
    assert_int_equal(output.status, 0);
    assert_contains(output.out, "from row H to row J");
    assert_contains(output.out, "4.8 % defective is accepted one time in ten");
    assert_contains(output.out, "81.72 %  hypergeometric");
    assert_contains(output.out, "0 to 4.5 % defective");
    assert_contains(output.out, "100.0 %  |#####");
    output = LCMQC(env, "plan", "--lot-size", "1000", "--aql", "2.5", "--severity", "reduced");
    assert_contains(output.out, "A count in between accepts the lot");

    json_t *plan = LCMQC_JSON(env, 0, "plan", "--lot-size", "8", "--aql", "1000", "--at-percent",
                              "1000", "--curve");
    assert_json(plan, "acceptance.binomial", "null");
    assert_float_equal(json_real_value(json_at(plan, "acceptance.poisson")), 0.9865253, 1e-6);
    assert_non_null(json_at(plan, "curve.8.acceptance"));
}

static void refuses_bad_input(void **state)
{
    struct test_env *env = *state;
    LCMQC_REFUSES(env, "--lot-size", "plan", "--lot-size", "0", "--aql", "1");
    LCMQC_REFUSES(env, "--lot-size", "plan", "--lot-size", "1000000000000000000000000000000",
                  "--aql", "1");
    LCMQC_REFUSES(env, "nearest are 1.5 and 2.5", "plan", "--lot-size", "9", "--aql", "2");
    LCMQC_REFUSES(env, "level", "plan", "--lot-size", "9", "--aql", "1", "--level", "IV");
    LCMQC_REFUSES(env, "tightened", "plan", "--lot-size", "9", "--aql", "1", "--severity",
                  "tightned");
    LCMQC_REFUSES(env, "0 to 100", "plan", "--lot-size", "9", "--aql", "1", "--at-percent", "101");
    LCMQC_REFUSES(env, "0 to 100", "plan", "--lot-size", "9", "--aql", "1", "--at-percent", "-1");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(gives_single_and_double_plans),
        ENV_TEST(explains_the_plan_and_its_risk),
        ENV_TEST(refuses_bad_input),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
