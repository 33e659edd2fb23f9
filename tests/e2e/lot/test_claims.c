/* The days within which a claim must be made. */
#include "tests/support/copy_env.h"
#include "tests/support/papers_env.h"
#include "tests/support/skip_env.h"

static void no_claim_lapses_in_silence(void **state)
{
    struct test_env *env = *state;
    const char *long_ago = env_returned_lot(env, 61), *returned = env_returned_lot(env, 20);
    TERMS(env, "--claim-days", "60", "--certificate", "yes");
    assert_json(SHOW(env, long_ago), "claims", "[]");
    assert_json(SHOW(env, returned), "claims.0.days_left", "40");
    TERMS(env, "--claim-days", "10");
    assert_json(SHOW(env, returned), "claims.0.days_left", "-10");

    const char *held = env_filled_lot(env);
    LCMQC_REFUSES(env, "not closed yet", "claim", "waive", held, "--reason", "it looks good");
    LCMQC_JSON(env, 0, "lot", "close", held);
    assert_json(LCMQC_JSON(env, 0, "claim", "list"), "claims.0.days_left", "10");
    assert_json(ATTACH(env, held, env_file(env, "c.txt", "conforms"), "certificate"), "claims",
                "[]");
    LCMQC_JSON(env, 0, "db", "verify");
}

static void a_claim_is_listed_until_it_is_made(void **state)
{
    struct test_env *env = *state;
    LCMQC_REFUSES(env, "whole number", "supplier", "set", CHARACTER_MODEL, "--supplier", "Winstar",
                  "--reason", "x", "--claim-days", "3 months");
    TERMS(env, "--claim-days", "30", "--functional-claim-days", "60");
    const char *lapsed = env_lot_of_age(env, "Winstar", 61),
               *last = env_lot_of_age(env, "Winstar", 60),
               *waiting = env_lot_of_age(env, "Winstar", 16);
    env_lot_of_age(env, "Winstar", 15);
    env_reject(env, lapsed);
    env_reject(env, last);
    const json_t *json = LCMQC_JSON(env, 0, "claim", "list");
    assert_int_equal(json_array_size(json_object_get(json, "claims")), 3);
    assert_json(json, "claims.0.text", "'today is the last day'");
    assert_json(json, "claims.1.lot_open", "true");
    assert_json(json, "claims.2.state", "'lapsed'");
    LCMQC_JSON(env, 0, "claim", "made", last, "--reason", "RMA 1");
    LCMQC_REFUSES(env, "no claim", "claim", "made", last, "--reason", "RMA 1");
    LCMQC_JSON(env, 0, "claim", "waive", lapsed, "--reason", "too late");
    env_fill_lot(env, waiting, 8);
    LCMQC_JSON(env, 0, "lot", "close", waiting);
    assert_json(LCMQC_JSON(env, 0, "claim", "list"), "claims", "[]");
    json = LCMQC_JSON(env, 0, "lot", "open", "examples/EASTRISING-ERMC4004-1.yaml", "--supplier",
                      "EastRising", "--code", "E", "--size", "8", "--date", "2024-01-01");
    assert_json(json, "claims.0.last_day", "'2024-03-31'");
    assert_json(json, "claims.1.last_day", "'2024-12-31'");
    LCMQC_JSON(env, 0, "db", "verify");
}

static int claims_of(struct test_env *env, const char *lot)
{
    return (int)json_array_size(json_object_get(SHOW(env, lot), "claims"));
}

static void a_claim_comes_back_with_a_new_verdict(void **state)
{
    struct test_env *env = *state;
    TERMS(env, "--claim-days", "10", "--certificate", "yes");
    const char *lot = env_filled_lot(env);
    LCMQC_JSON(env, 0, "lot", "close", lot);
    LCMQC_JSON(env, 0, "claim", "made", lot, "--reason", "asked for the certificate");
    LCMQC_JSON(env, 0, "lot", "reopen", lot, "--reason", "crushed after all");
    LCMQC_JSON(env, 0, "lot", "finding", lot, CRUSHED);
    LCMQC_JSON(env, 1, "lot", "close", lot);
    assert_int_equal(claims_of(env, lot), 1);

    copy_to_bench(env);
    LCMQC_JSON(env, 0, "claim", "waive", lot, "--reason", "our forklift");
    at_plant(env);
    LCMQC_JSON(env, 0, "claim", "waive", lot, "--reason", "our forklift");
    LCMQC_JSON(env, 0, "lot", "reopen", lot, "--reason", "it was their truck");
    LCMQC_JSON(env, 1, "lot", "close", lot);
    assert_int_equal(claims_of(env, lot), 1);
    copy_to_plant(env);
    assert_json(LCMQC_JSON(env, 0, "claim", "list"), "claims.0.days_left", "10");

    LCMQC_JSON(env, 0, "claim", "made", lot, "--reason", "RMA 1");
    LCMQC_JSON(env, 0, "lot", "reopen", lot, "--reason", "one more photo");
    assert_int_equal(claims_of(env, lot), 0);
    LCMQC_JSON(env, 0, "db", "verify");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(no_claim_lapses_in_silence),
        ENV_TEST(a_claim_is_listed_until_it_is_made),
        ENV_TEST(a_claim_comes_back_with_a_new_verdict),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
