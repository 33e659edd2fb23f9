/* Reading a backup never changes it, and needs no right to write. */
#include "tests/support/lot_env.h"

#include <stdlib.h>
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

/* These begin to write, and take it back. */
static void assert_tried_unchanged(struct test_env *env, const struct shelf *shelf)
{
    const char *before = contents(env, shelf);
    const char *list =
        env_file(env, "list.csv",
                 "Receipt,Supplier,Part No,Lot,Qty\nR77,Winstar," CHARACTER_MODEL ",A1,2\n");
    LCMQC_JSON(env, 0, "doctor", "--db", shelf->backup);
    assert_json(LCMQC_JSON(env, 0, "lot", "import", list, "--dry-run", "--db", shelf->backup),
                "lots.0.size", "2");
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
    assert_tried_unchanged(env, &shelf);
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

static struct shelf kept_format_1(struct test_env *env)
{
    struct bytes papers;
    assert_ok(env, file_read(env->arena, "tests/db/formats/1.papers", 4096, &papers, &env->err));
    struct text_list words = text_split(env->arena, papers.data, " \n");
    struct shelf shelf = {env_path(env, "shelf"), env_path(env, "shelf/1.db"), words.items[0],
                          words.items[1]};
    assert_ok(env, file_make_folders(shelf.folder, &env->err));
    assert_int_equal(env_run(env, NULL, WORDS("cp", "tests/db/formats/1.db", shelf.backup)).status,
                     0);
    setenv("LCMQC_PASSWORD", "kept for the tests", 1);
    return shelf;
}

static void an_older_backup_is_migrated_only_when_it_is_written_to(void **state)
{
    struct test_env *env = *state;
    struct shelf shelf = kept_format_1(env);
    assert_read_unchanged(env, &shelf);
    assert_tried_unchanged(env, &shelf);
    assert_read_without_rights(env, &shelf);
    assert_int_equal(chmod(shelf.backup, 0600), 0);
    const char *lot =
        json_get_text(LCMQC_JSON(env, 0, "lot", "open", CHARACTER_MODEL, "--supplier", "W",
                                 "--code", "c", "--size", "8", "--db", shelf.backup),
                      "id");
    assert_string_not_equal(ask_sqlite(env, shelf.backup, "SELECT format FROM lcmqc"), "1\n");
    assert_int_equal(file_list(env->arena, shelf.folder, ".backup").count, 1);
    LCMQC_JSON(env, 0, "lot", "show", lot, "--db", shelf.backup);
}

static void tampering_with_an_older_file_is_found_without_migrating_it(void **state)
{
    static const char *const cases[][2] = {
        {"UPDATE lot SET standing = 'released'", "table lot does not agree"},
        {"DELETE FROM history_defect", "table history_defect does not agree"},
        {"DROP VIEW v_lots; CREATE VIEW v_lots AS SELECT 1", "view v_lots was altered"},
        {"PRAGMA journal_mode = WAL; UPDATE record SET actor = 'x' WHERE seq = 3", "was altered"}};
    struct test_env *env = *state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct shelf shelf = kept_format_1(env);
        ask_sqlite(env, shelf.backup, cases[i][0]);
        const char *before = contents(env, &shelf);
        json_t *verified = LCMQC_JSON(env, 1, "db", "verify", "--db", shelf.backup);
        assert_contains(json_string_value(json_at(verified, "faults.0")), cases[i][1]);
        assert_string_equal(contents(env, &shelf), before);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(a_backup_changes_only_when_something_is_stored_in_it),
        ENV_TEST(a_backup_in_wal_mode_is_read_on_read_only_storage),
        ENV_TEST(an_older_backup_is_migrated_only_when_it_is_written_to),
        ENV_TEST(tampering_with_an_older_file_is_found_without_migrating_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
