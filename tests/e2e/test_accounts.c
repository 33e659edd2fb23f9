#include "db/engine/sql.h"
#include "station/workflow/accounts/account.h"
#include "tests/support/lot_env.h"
#include "tests/support/site_env.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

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

static void no_change_that_is_taken_back_revives_a_session(void **state)
{
    static const char *const changes[][2] = {{"--disable", "--enable"},
                                             {"--role=operator", "--role=engineer"},
                                             {"--badge=7", "--badge="},
                                             {"--password", "--password"}};
    struct test_env *env = *state;
    env_add_accounts(env);
    setenv("LCMQC_NEW_PASSWORD", PASSWORD, 1);
    struct visitor anyone = visitor_arrive(env, true);
    struct visitor other = visitor_sign_in(anyone, "1001", "4711");
    for (size_t i = 0; i < COUNT_OF(changes); i++) {
        struct visitor engineer = visitor_sign_in(anyone, "Quality", PASSWORD);
        visitor_expect(engineer, 200, "GET /lots", NULL);
        for (size_t j = 0; j < 2; j++)
            LCMQC_JSON(env, 0, "account", "set", "Quality", changes[i][j], "--operator", "Admin");
        visitor_expect(engineer, 401, "GET /lots", NULL);
    }
    visitor_expect(other, 200, "GET /lots", NULL);
}

static void the_databases_owner_replaces_a_lost_admin_password_on_the_record(void **state)
{
    struct test_env *env = *state;
    env_add_accounts(env);
    struct visitor anyone = visitor_arrive(env, true);
    struct visitor admin = visitor_sign_in(anyone, "Admin", PASSWORD);
    unsetenv("LCMQC_PASSWORD");
    setenv("LCMQC_NEW_PASSWORD", "a new long phrase", 1);
    LCMQC_REFUSES(env, "Quality is not an admin", "account", "recover", "Quality");
    LCMQC_REFUSES(env, "no account Nobody", "account", "recover", "Nobody");
    LCMQC_JSON(env, 0, "account", "recover", "admin", "--operator", "Somebody else");
    visitor_expect(admin, 401, "GET /lots", NULL);
    visitor_expect(anyone, 403, "POST /session", "{'who':'Admin','secret':'" PASSWORD "'}");
    admin = visitor_sign_in(anyone, "Admin", "a new long phrase");
    visitor_expect(admin, 200, "GET /accounts", NULL);
    visitor_expect(admin, 404, "POST /accounts/recover", "{'name':'Admin'}");
    const char *trail = LCMQC(env, "db", "audit").out;
    assert_contains(trail, "account.recovered");
    assert_contains(trail, "(the database's owner)");
    assert_lacks(trail, "Somebody else");
    LCMQC_JSON(env, 0, "db", "verify");
}

/* The first release could leave none, by copying between databases. */
static void with_no_admin_left_the_owner_makes_one(void **state)
{
    struct test_env *env = *state;
    env_add_accounts(env);
    struct db *db = station_db(env_station(env, "bench-1"), &env->err);
    assert_ok(env, journal_append(
                       db, "account/admin", "account.changed", "Admin",
                       json_pack("{ss ss sb}", "name", "Admin", "role", "admin", "disabled", true),
                       &env->err));
    assert_json(LCMQC_JSON(env, 0, "account", "recover", "Quality"), "role", "'admin'");
    LCMQC_REFUSES(env, "not an admin in use", "account", "recover", "Admin");
}

static void on_a_server_a_role_that_only_writes_recovers_nothing(void **state)
{
    struct test_env *env = *state;
    if (!getenv("LCMQC_TEST_POSTGRES"))
        skip();
    env_add_accounts(env);
    const char *name = strstr(env->db, "%3D") + strlen("%3D");
    const char *grant = arena_format(env->arena,
                                     "CREATE ROLE %1$s LOGIN; GRANT ALL ON SCHEMA %1$s TO %1$s;"
                                     "GRANT ALL ON ALL TABLES IN SCHEMA %1$s TO %1$s",
                                     name);
    assert_ok(env,
              sql_script(station_db(env_station(env, "bench-1"), &env->err), grant, &env->err));
    LCMQC_REFUSES(env, "only a superuser or the owner", "account", "recover", "Admin", "--db",
                  arena_format(env->arena, "%s&user=%s", env->db, name));
}

/* It takes root to act as somebody else. */
static void a_user_who_only_writes_the_file_recovers_nothing(void **state)
{
    enum { NOBODY = 65534 };
    struct test_env *env = *state;
    if (getenv("LCMQC_TEST_POSTGRES") || geteuid() != 0)
        skip();
    env_add_accounts(env);
    struct station *station = env_station(env, "bench-1");
    assert_ok(env, station_db(station, &env->err));
    assert_int_equal(chmod(env->folder, 0777) | chmod(env->db, 0666) | seteuid(NOBODY), 0);
    const struct account *account =
        account_recover(env->arena, station, "Admin", PASSWORD, &env->err);
    assert_int_equal(seteuid(0), 0);
    assert_null(account);
    assert_contains(env->err.text, "only root or the owner");

    assert_int_equal(chown(env->db, NOBODY, NOBODY) | seteuid(NOBODY), 0);
    account = account_recover(env->arena, station, "Admin", PASSWORD, &env->err);
    assert_int_equal(seteuid(0), 0);
    assert_ok(env, account);
}

static void secrets_are_stored_as_hashes_that_are_costly_to_guess(void **state)
{
    struct test_env *env = *state;
    setenv("LCMQC_NEW_PASSWORD", PASSWORD, 1);
    setenv("LCMQC_NEW_PIN", "4711", 1);
    env_json(env, 0,
             WORDS(env_shipped_program(env), "--json", "account", "add", "Admin", "--role", "admin",
                   "--badge", "9001"));
    struct account *admin = NULL;
    assert_ok(env,
              account_find(env->arena, env_station(env, "office"), "Admin", &admin, &env->err));
    assert_non_null(admin);
    assert_contains(admin->password_hash, "$argon2id$v=19$m=65536,t=2,");
    assert_contains(admin->pin_hash, "$argon2id$v=19$m=65536,t=2,");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(an_engineers_step_takes_a_name_and_a_password_once_accounts_exist),
        ENV_TEST(a_refused_signature_marks_no_later_record),
        ENV_TEST(accounts_keep_their_rules),
        ENV_TEST(secrets_are_stored_as_hashes_that_are_costly_to_guess),
        ENV_TEST(no_change_that_is_taken_back_revives_a_session),
        ENV_TEST(the_databases_owner_replaces_a_lost_admin_password_on_the_record),
        ENV_TEST(with_no_admin_left_the_owner_makes_one),
        ENV_TEST(on_a_server_a_role_that_only_writes_recovers_nothing),
        ENV_TEST(a_user_who_only_writes_the_file_recovers_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
