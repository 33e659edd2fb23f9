/* Reading a backup never changes it, and needs no right to write. */
#include "tests/support/lot_env.h"

#include <sys/stat.h>
#include <unistd.h>

struct shelf {
    const char *folder, *backup, *lot, *digest;
};

static struct shelf back_up(struct test_env *env)
{
    struct shelf shelf = {env_path(env, "shelf #1?"), env_path(env, "shelf #1?/backup.db"),
                          env_open_lot(env, CHARACTER_MODEL, 8)};
    RECORD(env, 0, shelf.lot, "--looked");
    shelf.digest = json_get_text(SHOW(env, shelf.lot), "digest");
    assert_ok(env, file_make_folders(shelf.folder, &env->err));
    LCMQC_JSON(env, 0, "db", "backup", shelf.backup);
    return shelf;
}

static const char *contents(struct test_env *env, const struct shelf *shelf)
{
    return env_run(env, NULL,
                   WORDS("find", shelf->folder, "-type", "f", "-exec", "sha256sum", "{}", "+"))
        .out;
}

static const char *ask_sqlite(struct test_env *env, const char *file, const char *sql)
{
    struct output output = env_run(env, NULL, WORDS("sqlite3", file, sql));
    assert_int_equal(output.status, 0);
    return output.out;
}

/* Root may write to any file until it gives up that right. */
#define AS_USER(env, status, ...)                                                                  \
    env_json((env), (status),                                                                      \
             WORDS("setpriv", geteuid() ? "--no-new-privs" : "--bounding-set=-dac_override",       \
                   env_program(), "--json", __VA_ARGS__))

static void assert_read_unchanged(struct test_env *env, const struct shelf *shelf)
{
    const char *before = contents(env, shelf), *file = shelf->backup, *restored = env_new_db(env);
    AS_USER(env, 0, "--db", file, "db", "verify");
    AS_USER(env, 0, "--db", file, "db", "check-paper", shelf->lot, shelf->digest);
    AS_USER(env, 0, "--db", file, "db", "copy", restored, "--operator", "Quality engineer");
    AS_USER(env, 0, "--db", restored, "db", "verify", "--against", file);
    AS_USER(env, 0, "--db", file, "lot", "show", shelf->lot);
    AS_USER(env, 0, "--db", file, "history", "lots");
    assert_string_equal(contents(env, shelf), before);
}

static void assert_read_without_rights(struct test_env *env, const struct shelf *shelf)
{
    assert_int_equal(chmod(shelf->backup, 0400), 0);
    assert_int_equal(chmod(shelf->folder, 0500), 0);
    assert_read_unchanged(env, shelf);
    assert_int_equal(chmod(shelf->folder, 0700), 0);
}

static void a_backup_changes_only_when_something_is_stored_in_it(void **state)
{
    struct test_env *env = *state;
    struct shelf shelf = back_up(env);
    const char *before = contents(env, &shelf);
    assert_read_unchanged(env, &shelf);
    LCMQC_REFUSES(env, "undecided", "lot", "close", shelf.lot, "--db", shelf.backup);
    assert_string_equal(contents(env, &shelf), before);
    RECORD(env, 0, shelf.lot, "--looked", "--db", shelf.backup);
    assert_string_equal(ask_sqlite(env, shelf.backup, "PRAGMA journal_mode"), "wal\n");
}

/* Release 0.1.0 left each backup that it had verified in that mode. */
static void a_backup_in_wal_mode_is_read_on_read_only_storage(void **state)
{
    struct test_env *env = *state;
    struct shelf shelf = back_up(env);
    ask_sqlite(env, shelf.backup, "PRAGMA journal_mode = WAL");
    assert_read_without_rights(env, &shelf);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(a_backup_changes_only_when_something_is_stored_in_it),
        ENV_TEST(a_backup_in_wal_mode_is_read_on_read_only_storage),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
