/* After a copy, nobody may do more than both databases allowed. */
#include "station/workflow/accounts/account.h"
#include "station/workflow/merge/merge.h"
#include "tests/support/copy_env.h"
#include "tests/support/lot_env.h"
#include "tests/support/site_env.h"

#include <stdlib.h>

#define ADMIN(env, ...) LCMQC_JSON((env), 0, "--operator", "Admin", __VA_ARGS__)

static struct account *account(struct test_env *env, const char *name)
{
    struct account *found;
    assert_ok(env, account_find(env->arena, env_station(env, "office"), name, &found, &env->err));
    return found;
}

static void a_benchs_later_steps_give_no_right_back(void **state)
{
    struct test_env *env = *state;
    env_add_accounts(env);
    const char *token = json_get_text(ADMIN(env, "token", "add", "ERP"), "id");
    copy_to_bench(env);
    ADMIN(env, "account", "set", "Quality", "--badge", "7");
    ADMIN(env, "account", "set", "Quality", "--badge", "8");
    ADMIN(env, "token", "revoke", token);
    at_plant(env);
    setenv("LCMQC_NEW_PASSWORD", "a new password", 1);
    ADMIN(env, "account", "set", "Quality", "--disable", "--role", "operator", "--password");
    const char *password = account(env, "Quality")->password_hash;

    assert_string_equal(conflicts_text(env, copy_to_plant(env)),
                        "account/quality: disabled operator in the target, enabled engineer in the "
                        "source; it stands as disabled operator\n");
    assert_settled(env, WORDS("account", "list", "--operator", "Admin"));
    const struct account *merged = account(env, "Quality");
    assert_true(merged->disabled);
    assert_int_equal(merged->role, ROLE_OPERATOR);
    assert_string_equal(merged->password_hash, password);
    assert_string_equal(merged->badge, "8");
    assert_json(ADMIN(env, "token", "list"), "tokens.0.revoked", "true");
    assert_contains(LCMQC(env, "db", "audit").out, "it stands as disabled operator");

    ADMIN(env, "account", "set", "Quality", "--enable");
    assert_json(copy_to_bench(env), "conflicts", "[]");
    assert_false(account(env, "Quality")->disabled);
}

static void accounts_made_apart_keep_the_targets_password_and_share_no_badge(void **state)
{
    struct test_env *env = *state;
    env_add_accounts(env);
    const char *password = account(env, "Admin")->password_hash;
    at_bench(env);
    ADMIN(env, "account", "add", "Admin", "--role", "admin");
    ADMIN(env, "account", "add", "Night shift", "--role", "operator", "--badge", "1001");

    struct output copied = LCMQC(env, "db", "copy", env->db, "--operator", "Admin");
    assert_contains(copied.out, "Conflicts: 3.");
    assert_contains(copied.out, "account/admin: each set its own password; the target's stays");
    assert_contains(copied.out, "account/day shift: Night shift has the same badge");
    assert_json(copy_to_bench(env), "conflicts", "[]");
    assert_string_equal(account(env, "Admin")->password_hash, password);
    assert_null(account(env, "Day shift")->badge);
    assert_null(account(env, "Night shift")->badge);
}

static void a_copy_that_would_leave_no_admin_is_refused(void **state)
{
    struct test_env *env = *state;
    env_add_accounts(env);
    ADMIN(env, "account", "set", "Quality", "--role", "admin");
    copy_to_bench(env);
    ADMIN(env, "account", "set", "Quality", "--disable");
    ADMIN(env, "account", "add", "Spare", "--role", "admin");
    ADMIN(env, "account", "set", "Admin", "--role", "engineer");
    at_plant(env);
    ADMIN(env, "account", "add", "Spare", "--role", "engineer");
    struct station *plant = env_station(env, "office");
    struct merged merged;
    at_bench(env);
    struct db *bench = station_db(env_station(env, "bench"), &env->err);
    assert_ok(env, station_db(plant, &env->err));
    assert_false(merge_databases(env->arena, bench, plant, &merged, &env->err));
    assert_contains(env->err.text, "add a new admin");
    at_plant(env);
    assert_false(account(env, "Quality")->disabled);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(a_benchs_later_steps_give_no_right_back),
        ENV_TEST(accounts_made_apart_keep_the_targets_password_and_share_no_badge),
        ENV_TEST(a_copy_that_would_leave_no_admin_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
