#include "db/db.h"
#include "db/engine/engine.h"
#include "db/schema.h"
#include "tests/support/lot_env.h"

#include <string.h>

static bool add_table(struct db *db, struct error *err)
{
    return sql_script(db, "CREATE TABLE added(n BIGINT) STRICT", err);
}

static bool fail_halfway(struct db *db, struct error *err)
{
    return add_table(db, err) && sql_script(db, "DROP TABLE missing", err);
}

/* Opens the database as a next release would, which has one more step. */
static bool upgrade(struct test_env *env, bool (*step)(struct db *, struct error *))
{
    size_t count = (size_t)schema_formats.count;
    bool (**steps)(struct db *, struct error *) = arena_alloc(env->arena, count + 1, sizeof *steps);
    memcpy(steps, schema_formats.steps, count * sizeof *steps);
    steps[count] = step;
    struct db *db = db_connect(env->db, "bench-1", &env->err);
    bool ok = schema_prepare(db, &(struct formats){steps, schema_formats.count + 1}, &env->err);
    db_close(db);
    return ok;
}

static int64_t number_in(struct test_env *env, const char *sql)
{
    struct db *db = db_connect(env->db, "bench-1", &env->err);
    int64_t number = 0;
    assert_ok(env, sql_number(db, sql, NULL, &number, &env->err));
    db_close(db);
    return number;
}

static void a_migration_is_whole_or_not_at_all_and_follows_a_backup(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 8);
    assert_false(upgrade(env, fail_halfway));
    SHOW(env, lot);
    if (db_is_server(env->db)) {
        assert_int_equal(number_in(env, "SELECT count(*) FROM pg_tables WHERE schemaname = "
                                        "current_schema() AND tablename LIKE 'format%'"),
                         2);
    } else {
        struct text_list backups = file_list(env->arena, env->folder, ".backup");
        assert_int_equal(backups.count, 1);
        LCMQC_JSON(env, 0, "lot", "show", lot, "--db", backups.items[0]);
    }
    assert_ok(env, upgrade(env, add_table));
    assert_int_equal(number_in(env, "SELECT count(*) FROM added"), 0);
    LCMQC_REFUSES(env, "from a newer release", "lot", "show", lot);
    assert_int_equal(number_in(env, "SELECT format FROM lcmqc"), schema_formats.count + 1);
}

static void leaves_other_files_as_they_are(void **state)
{
    struct test_env *env = *state;
    const char *letter =
                   env_file(env, "letter.txt", "Dear supplier, this is not a database at all.\n"),
               *other = env_path(env, "other.db");
    assert_int_equal(env_run(env, NULL, WORDS("sqlite3", other, "CREATE TABLE lot(x)")).status, 0);
    const char *before = env_run(env, NULL, WORDS("sha256sum", letter, other)).out;
    LCMQC_REFUSES(env, "is not a database", "lot", "list", "--db", letter);
    LCMQC_REFUSES(env, "another program's database", "lot", "list", "--db", other);
    assert_string_equal(env_run(env, NULL, WORDS("sha256sum", letter, other)).out, before);
    assert_int_equal(LCMQC(env, "lot", "list", "--db", env_path(env, "no/such/folder.db")).status,
                     3);
}

static void a_password_is_never_shown(void **state)
{
    struct test_env *env = *state;
    const char *const addresses[] = {"postgresql://qc:s3cret@/plant?host=%s",
                                     "postgresql://qc@/plant?host=%s&password=s3cret",
                                     "postgresql://qc:a@s3cret@/plant?host=%s",
                                     "postgresql://qc:s3cret/x@/plant?host=%s",
                                     "postgresql://qc:s3cret%%zz@/plant?host=%s",
                                     "postgre://qc:s3cret@/plant?host=%s",
                                     "host=%s password=s3cret"};
    for (size_t i = 0; i < COUNT_OF(addresses); i++) {
        struct output output =
            LCMQC(env, "lot", "list", "--db", arena_format(env->arena, addresses[i], env->folder));
        assert_int_equal(output.status, i < 2 ? 3 : 2);
        assert_lacks(output.err, "s3cret");
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(a_migration_is_whole_or_not_at_all_and_follows_a_backup),
        ENV_TEST(leaves_other_files_as_they_are), ENV_TEST(a_password_is_never_shown)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
