/* Every column of every table is changed by hand in turn, and each change must be found. */
#include "db/db.h"
#include "db/engine/sql.h"
#include "db/maintenance/maintenance.h"
#include "db/maintenance/walk.h"
#include "tests/support/lot_env.h"

#include <stdlib.h>

/* Leaves rows in every table. */
static struct db *fill(struct test_env *env)
{
    const char *lot =
        json_get_text(LCMQC_JSON(env, 0, "lot", "open", "WC0802B-SFYLYHC06", "--supplier", "W",
                                 "--code", "A", "--size", "8", "--date-code", "2610"),
                      "id");
    LCMQC_JSON(env, 0, "lot", "measure", lot, "tab-strength", "700", "710");
    RECORD(env, 0, lot, "--looked", "--serial", "S1");
    RECORD(env, 1, lot, "--looked", "--fault", "stuck-low:DB3", "--finding", "spot d=0.5 at=9:5");
    LCMQC_JSON(env, 1, "lot", "close", lot);
    env_open_lot(env, CHARACTER_MODEL, 8);
    return station_db(env_station(env, "auditor"), &env->err);
}

/* The first fault after the statements, which are then undone; NULL when there is none. */
static const char *fault_after(struct test_env *env, struct db *db, const char *sql)
{
    struct verification verification = {.arena = env->arena};
    assert_ok(env, db_begin(db, &env->err) && sql_script(db, sql, &env->err) &&
                       db_verify(db, &verification, &env->err));
    db_end(db, false, &env->err);
    return verification.faults.count ? verification.faults.items[0] : NULL;
}

static void assert_found(struct test_env *env, struct db *db, const char *sql)
{
    if (!fault_after(env, db, sql))
        fail_msg("not found: %s", sql);
}

static void change_column(struct test_env *env, struct db *db, const char *table,
                          const char *column, const char *type)
{
    struct arena *arena = env->arena;
    const char *update = arena_format(arena, "UPDATE %s SET %s =", table, column);
    bool server = sql_is_postgres(db), text = text_equal(type, "TEXT");
    if (text_equal(type, "BLOB"))
        assert_found(env, db, arena_format(arena, "%s %s", update, server ? "'\\x07'" : "x'07'"));
    else
        assert_found(env, db,
                     arena_format(arena,
                                  text ? "%s coalesce(%s, '') || 'x'" : "%s coalesce(%s, 0) + 1000",
                                  update, column));
    int64_t nulls;
    assert_ok(env,
              sql_number(db,
                         arena_format(arena, "SELECT count(*) - count(%s) FROM %s", column, table),
                         NULL, &nulls, &env->err));
    if (text && nulls)
        assert_found(env, db, arena_format(arena, "%s '' WHERE %s IS NULL", update, column));
    if (text && !server)
        assert_found(env, db,
                     arena_format(arena, "%s coalesce(%s, '') || char(0) || 'x'", update, column));
}

static void a_change_to_any_column_is_found(void **state)
{
    struct test_env *env = *state;
    struct db *db = fill(env), *plain = db_open(env_path(env, "plain.db"), "x", &env->err);
    struct text_list tables = derived_tables(env->arena);
    text_list_add(env->arena, &tables, "record");
    text_list_add(env->arena, &tables, "chain");
    assert_null(fault_after(env, db, "UPDATE lot SET size = size"));
    LIST_EACH (table, &tables) {
        /* Only a long lot has one, so test_long_lots.c alters it. */
        if (text_equal(*table, "lot_checkpoint"))
            continue;
        assert_found(env, db, arena_format(env->arena, "DELETE FROM %s", *table));
        /* A chain's home says only which database may add to it. */
        struct rows *columns =
            sql_query(plain, "SELECT name, type FROM pragma_table_info(?1) WHERE name <> 'home'",
                      SQL_VALUES(SQL_TEXT(*table)));
        while (rows_next(columns))
            change_column(env, db, *table, rows_text(columns, 0), rows_text(columns, 1));
        assert_ok(env, rows_end(columns, &env->err));
    }
    /* The others are the format, the counter of ids, which skips those that are taken, the
     * webhooks, and the feed, which test_feed.c alters. */
    int64_t count;
    assert_ok(env, sql_number(plain, "SELECT count(*) FROM sqlite_schema WHERE type = 'table'",
                              NULL, &count, &env->err));
    assert_int_equal(count, tables.count + 4);
    db_close(plain);
}

static void a_record_hidden_behind_a_nul_is_found_after_a_rebuild_too(void **state)
{
    struct test_env *env = *state;
    env->db = env_path(env, "file.db");
    setenv("LCMQC_DB", env->db, 1);
    struct db *db = fill(env);
    assert_ok(
        env, sql_run(db, "UPDATE record SET subject = subject || char(0) WHERE kind = 'lot.closed'",
                     NULL, &env->err) &&
                 db_rebuild(db, &env->err));
    assert_contains(LCMQC(env, "db", "verify").out, "was altered");
}

static void changed_views_and_added_triggers_are_found_in_a_file(void **state)
{
    struct test_env *env = *state;
    struct db *db = db_open(env_path(env, "file.db"), "x", &env->err);
    assert_string_equal(fault_after(env, db, "DROP VIEW v_lots; CREATE VIEW v_lots AS SELECT 1"),
                        "the definition of view v_lots was altered or removed");
    assert_string_equal(
        fault_after(env, db, "CREATE TRIGGER kind AFTER INSERT ON lot BEGIN DELETE FROM lot; END"),
        "trigger kind was added by hand");
    assert_null(fault_after(env, db, "CREATE VIEW ours AS SELECT 1; CREATE INDEX i ON lot(code)"));
    db_close(db);
}

static void a_whole_chain_is_missed_by_those_who_wrote_after_it(void **state)
{
    struct test_env *env = *state;
    struct db *db = NULL;
    for (const char *const *name = WORDS("first", "second"); *name; name++) {
        db = station_db(env_station(env, *name), &env->err);
        assert_ok(env, journal_append(db, "thing/a", "thing.noted", "x", json_object(), &env->err));
    }
    assert_contains(fault_after(env, db,
                                "DELETE FROM record WHERE step = 1;"
                                "DELETE FROM chain WHERE station = 'first'"),
                    "thing/a lacks a step");
}

static void a_backup_shows_what_the_chains_alone_cannot(void **state)
{
    struct test_env *env = *state;
    const char *backup = env_path(env, "kept.db"), *lot = env_open_lot(env, CHARACTER_MODEL, 8);
    RECORD(env, 0, lot, "--looked");
    LCMQC_JSON(env, 0, "db", "backup", backup);
    LCMQC_JSON(env, 0, "db", "verify", "--against", backup);
    RECORD(env, 0, lot, "--looked");
    LCMQC_JSON(env, 0, "db", "verify", "--against", backup);

    struct db *db = station_db(env_station(env, "vandal"), &env->err);
    assert_ok(env, sql_script(db,
                              "DELETE FROM record WHERE kind = 'unit.recorded';"
                              "UPDATE chain SET length = (SELECT max(number) FROM record),"
                              " head = (SELECT hash FROM record ORDER BY seq DESC LIMIT 1)",
                              &env->err) &&
                       db_rebuild(db, &env->err));
    RECORD(env, 0, lot, "--looked", "--serial", "forged");
    LCMQC_JSON(env, 0, "db", "verify");
    assert_contains(json_string_value(json_at(
                        LCMQC_JSON(env, 1, "db", "verify", "--against", backup), "faults.0")),
                    "(station bench-1) was rewritten, cut short or removed");
    LCMQC_REFUSES(env, "a file that db backup made", "db", "verify", "--against",
                  env_path(env, "absent.db"));
    LCMQC_REFUSES(env, "not a backup", "db", "verify", "--against", env_file(env, "empty.db", ""));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(a_change_to_any_column_is_found),
        ENV_TEST(a_record_hidden_behind_a_nul_is_found_after_a_rebuild_too),
        ENV_TEST(changed_views_and_added_triggers_are_found_in_a_file),
        ENV_TEST(a_whole_chain_is_missed_by_those_who_wrote_after_it),
        ENV_TEST(a_backup_shows_what_the_chains_alone_cannot)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
