#include "tests/support/lot_env.h"
#include "tests/support/site_env.h"

#include <stdlib.h>

static void an_engineers_step_takes_a_name_and_a_password_once_accounts_exist(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 1);
    env_fill_lot(env, lot, 1);
    LCMQC_JSON(env, 0, "lot", "close", lot);
    env_add_accounts(env);
#define REOPEN "lot", "reopen", lot, "--reason", "wrong key", "--operator"
    LCMQC_REFUSES(env, "only an engineer may reopen a lot", REOPEN, "Stranger");
    LCMQC_REFUSES(env, "only an engineer may reopen a lot", REOPEN, "Day shift");
    setenv("LCMQC_PASSWORD", "wrong password", 1);
    LCMQC_REFUSES(env, "not the password of Quality", REOPEN, "Quality");
    unsetenv("LCMQC_PASSWORD");
    LCMQC_REFUSES(env, "LCMQC_PASSWORD", REOPEN, "Quality");
    assert_json(SHOW(env, lot), "closed", "true");
    setenv("LCMQC_PASSWORD", PASSWORD, 1);
    assert_json(LCMQC_JSON(env, 0, REOPEN, "QUALITY"), "closed", "false");

    const char *trail = LCMQC(env, "db", "audit", "--json").out;
    assert_contains(trail, "reopen a lot");
    assert_contains(trail, "\"Quality\"");
    assert_lacks(trail, "argon2");
    assert_int_equal(LCMQC(env, "db", "verify").status, 0);
}

static void a_refused_signature_marks_no_later_record(void **state)
{
    struct test_env *env = *state;
    const char *id = env_open_lot(env, CHARACTER_MODEL, 8);
    struct station *station = env_station(env, "bench-1");
    struct lot *lot = lot_load(env->arena, station, id, &env->err);
    assert_false(lot_reopen(station, lot, "it is not closed", &env->err));
    assert_ok(env, lot_cancel(station, lot, "opened twice", &env->err));
    assert_lacks(LCMQC(env, "db", "audit", "--json").out, "reopen a lot");
}

static void accounts_keep_their_rules(void **state)
{
    struct test_env *env = *state;
    setenv("LCMQC_NEW_PASSWORD", PASSWORD, 1);
    LCMQC_REFUSES(env, "must be an admin's", "account", "add", "Quality", "--role", "engineer");
    env_add_accounts(env);
#define AS_ADMIN(part, ...) LCMQC_REFUSES(env, part, "--operator", "Admin", "account", __VA_ARGS__)
    LCMQC_REFUSES(env, "only an admin", "account", "set", "Quality", "--role", "admin",
                  "--operator", "Quality");
    AS_ADMIN("has an account already", "add", "QUALITY ", "--role", "operator");
    AS_ADMIN("that badge is Day shift's", "set", "Quality", "--badge", "1001");
    AS_ADMIN("leave no admin", "set", "Admin", "--disable");
    AS_ADMIN("an admin needs a password", "set", "Day shift", "--role", "admin");
    AS_ADMIN("no account Nobody", "set", "Nobody", "--enable");
    setenv("LCMQC_NEW_PASSWORD", "short", 1);
    AS_ADMIN("from 10 to 200", "set", "Quality", "--password");
    LCMQC_JSON(env, 0, "account", "set", "Quality", "--disable", "--operator", "Admin");
    LCMQC_REFUSES(env, "only an engineer", "part", "map", "410-1", "WG12864A", "--operator",
                  "Quality");
    assert_json(LCMQC_JSON(env, 0, "account", "list"), "accounts.2",
                "{'name':'Day shift','role':'operator','badge':'1001','disabled':false,"
                "'has_password':false,'has_pin':true}");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(an_engineers_step_takes_a_name_and_a_password_once_accounts_exist),
        ENV_TEST(a_refused_signature_marks_no_later_record),
        ENV_TEST(accounts_keep_their_rules),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
