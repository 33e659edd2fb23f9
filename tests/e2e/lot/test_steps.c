/* What a lot waits for, and the steps that the server says are open to each person. */
#include "tests/support/lot_env.h"
#include "tests/support/site_env.h"

static const json_t *get(struct visitor visitor, const char *lot, const char *rest)
{
    return visitor_expect(visitor, 200,
                          arena_format(visitor.env->arena, "GET /lots/%s%s", lot, rest), NULL);
}

static void a_lot_says_what_it_waits_for_at_each_stage(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 2);
    assert_json(SHOW(env, lot), "waits_for", "'units'");
    RECORD(env, 0, lot, "--looked", "--hold", "uneven light?");
    env_fill_lot(env, lot, 1);
    assert_json(SHOW(env, lot), "waits_for", "'second-opinion'");
    assert_json(LCMQC_JSON(env, 0, "lot", "list"), "lots.0.needs_decision", "true");
    LCMQC_JSON(env, 0, "unit", "release", lot, "1", "--reason", "fine");
    assert_json(LCMQC_JSON(env, 0, "lot", "finding", lot, "12.10"), "waits_for", "'closing'");
    assert_json(LCMQC_JSON(env, 0, "lot", "list"), "lots.0.needs_decision", "false");
    assert_json(LCMQC_JSON(env, 1, "lot", "close", lot), "waits_for", "'disposition'");
    assert_json(LCMQC_JSON(env, 0, "lot", "dispose", lot, "--sort", "2", "--reason", "x"),
                "waits_for", "'sorting'");
    assert_json(LCMQC_JSON(env, 0, "lot", "sorted", lot, "--good", "2", "--bad", "0"), "waits_for",
                "null");
    assert_json(LCMQC_JSON(env, 0, "lot", "list"), "lots.0.needs_decision", "false");
}

static void the_server_lists_the_steps_that_are_open_to_each_role(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 8);
    env_add_accounts(env);
    struct visitor site = visitor_arrive(env, true);
    struct visitor day_shift = visitor_sign_in(site, "1001", "4711");
    struct visitor engineer = visitor_sign_in(site, "Quality", PASSWORD);
    assert_json(
        get(day_shift, lot, ""), "steps",
        "{'inspect':'open','add-finding':'open','measure':'open','cancel':'open','attach':'open'}");

    RECORD(env, 1, lot, "--looked", "--finding", "clause 1.1");
    assert_json(get(day_shift, lot, ""), "steps.close", "'open'");
    assert_json(get(day_shift, lot, ""), "steps.cancel", "'engineer'");
    assert_json(get(engineer, lot, ""), "steps.cancel", "'open'");
    assert_json(
        get(day_shift, lot, "/units/1"), "steps",
        "{'correct':'open','hold':'open','retest':'open','void':'engineer','add-photo':'open'}");

    LCMQC_JSON(env, 1, "lot", "close", lot);
    assert_json(get(day_shift, lot, ""), "steps",
                "{'reopen':'engineer','dispose':'engineer','open-nonconformance':'engineer',"
                "'attach':'open'}");
    assert_json(get(engineer, lot, "/units/1"), "steps", "{'add-photo':'open'}");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(a_lot_says_what_it_waits_for_at_each_stage),
        ENV_TEST(the_server_lists_the_steps_that_are_open_to_each_role)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
