/* What was settled with a supplier before a defect was known does not cover that defect. */
#include "tests/support/copy_env.h"
#include "tests/support/skip_env.h"

#include <stdlib.h>

#define DO(env, ...) LCMQC_JSON((env), 0, __VA_ARGS__)
#define RAISE(lot) "nonconformance", "open", (lot), "--owner", "Quality", "--due", "2099-01-01"
#define assert_claim_waits(json) assert_json((json), "claims.0.days_left", "10")
#define assert_no_claim(json) assert_json((json), "claims", "[]")

static void set_terms(struct test_env *env)
{
    DO(env, "supplier", "set", CHARACTER_MODEL, "--supplier", "Winstar", "--certificate", "yes",
       "--claim-days", "10", "--reason", "contract");
}

static const char *skipped_lot(struct test_env *env)
{
    struct dock *dock = dock_new(env, "dock");
    dock_earn(dock, 0, 5);
    set_terms(env);
    return dock_open(dock, NULL, 2)->id;
}

static void a_waiver_ends_with_the_skip(void **state)
{
    struct test_env *env = *state;
    const char *lot = skipped_lot(env);
    assert_no_claim(DO(env, "claim", "waive", lot, "--reason", "it will come"));
    assert_claim_waits(DO(env, "lot", "unskip", lot, "--reason", "damp"));
}

static void a_waiver_ends_with_a_late_defect(void **state)
{
    struct test_env *env = *state;
    set_terms(env);
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 8);
    /* The lot is closed and its claim waived while the first unit is in hand. */
    const char *script =
        "mkfifo \"$2/keys\" \"$2/screen\"; \"$0\" lot inspect \"$1\" --fixture none <\"$2/keys\""
        " >\"$2/screen\" & exec 3>\"$2/keys\" 4<\"$2/screen\"; grep -q 'd: defect' <&4;"
        " \"$0\" lot finding \"$1\" " CRUSHED "; \"$0\" lot close \"$1\";"
        " \"$0\" claim waive \"$1\" --reason forklift;"
        " timeout 20 grep -q 'd: a defect found on unit 1' <&4 &&"
        " printf 'd\\no\\nbent\\nmajor\\n' >&3; exec 3>&-; cat <&4";
    assert_contains(
        env_run(env, NULL, WORDS("sh", "-c", script, env_program(), lot, env->folder)).out,
        "no claim will be made");
    assert_claim_waits(SHOW(env, lot));
}

static void a_reply_before_the_rejection_does_not_cover_it(void **state)
{
    struct test_env *env = *state;
    const char *lot = skipped_lot(env);
    DO(env, RAISE(lot));
    assert_no_claim(DO(env, "nonconformance", "reply", lot, "The certificate is in the mail."));
    assert_claim_waits(DO(env, "lot", "unskip", lot, "--reason", "damp"));
    DO(env, "nonconformance", "close", lot, "--reason", "it has come");
    DO(env, "lot", "finding", lot, CRUSHED);
    assert_claim_waits(LCMQC_JSON(env, 1, "lot", "close", lot));

    assert_json(DO(env, RAISE(lot)), "nonconformance.awaits_reply", "true");
    assert_json(DO(env, "nonconformance", "list"), "nonconformances.0.awaits_reply", "true");
    assert_no_claim(DO(env, "nonconformance", "close", lot, "--reason", "credited"));
    LCMQC_REFUSES(env, "is closed", RAISE(lot));
    DO(env, "db", "verify");
}

static void a_claim_before_the_rejection_does_not_cover_it(void **state)
{
    struct test_env *env = *state;
    set_terms(env);
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 8);
    assert_no_claim(DO(env, "claim", "made", lot, "--reason", "asked for the certificate"));
    DO(env, "lot", "finding", lot, CRUSHED);
    assert_claim_waits(DO(env, "claim", "list"));
    DO(env, "claim", "made", lot, "--reason", "RMA 1");
    assert_no_claim(LCMQC_JSON(env, 1, "lot", "close", lot));
    DO(env, "db", "verify");
}

static void a_reply_in_another_database_covers_only_what_it_knew(void **state)
{
    struct test_env *env = *state;
    set_terms(env);
    const char *lots[] = {env_open_lot(env, CHARACTER_MODEL, 1),
                          env_open_lot(env, CHARACTER_MODEL, 2)};
    env_fill_lot(env, lots[0], 1);
    DO(env, "lot", "close", lots[0]);
    DO(env, "lot", "finding", lots[1], CRUSHED);
    LCMQC_JSON(env, 1, "lot", "close", lots[1]);
    copy_to_bench(env);
    for (int i = 0; i < 2; i++) {
        at_bench(env);
        DO(env, RAISE(lots[i]));
        DO(env, "nonconformance", "reply", lots[i], "Noted.");
        at_plant(env);
        DO(env, "lot", "reopen", lots[i], "--reason", "a second look");
    }
    DO(env, "lot", "finding", lots[0], CRUSHED);
    for (int i = 0; i < 2; i++)
        LCMQC_JSON(env, 1, "lot", "close", lots[i]);
    copy_to_plant(env);
    assert_claim_waits(SHOW(env, lots[0]));
    assert_no_claim(SHOW(env, lots[1]));
    DO(env, "db", "verify");
}

int main(void)
{
    setenv("LCMQC_SIM_DRAW", "skip", 1);
    const struct CMUnitTest tests[] = {
        ENV_TEST(a_waiver_ends_with_the_skip), ENV_TEST(a_waiver_ends_with_a_late_defect),
        ENV_TEST(a_reply_before_the_rejection_does_not_cover_it),
        ENV_TEST(a_reply_in_another_database_covers_only_what_it_knew),
        ENV_TEST(a_claim_before_the_rejection_does_not_cover_it)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
