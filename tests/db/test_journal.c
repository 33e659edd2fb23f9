#include "db/db.h"
#include "db/engine/sql.h"
#include "tests/support/env.h"

#include <string.h>

static struct db *open_db(struct test_env *env, const char *station)
{
    struct db *db = db_open(env->db, station, &env->err);
    assert_ok(env, db);
    return db;
}

static void append(struct test_env *env, struct db *db, const char *subject, int value)
{
    assert_ok(env, journal_append(db, subject, "thing.noted", "华", json_pack("{si}", "n", value),
                                  &env->err));
}

static struct record_list read_all(struct test_env *env, struct db *db, const char *subject)
{
    struct record_list records;
    assert_ok(env, journal_read(env->arena, db, subject, 0, &records, &env->err));
    return records;
}

static void keeps_each_subjects_records_in_order(void **state)
{
    struct test_env *env = *state;
    struct db *first = open_db(env, "one"), *second = open_db(env, "two");
    append(env, first, "thing/b", 1);
    append(env, second, "thing/b", 2);
    append(env, first, "thing/a';--", 3);
    append(env, first, "things/c", 4);
    struct record_list records = read_all(env, second, "thing/b");
    assert_int_equal(records.count, 2);
    assert_int_equal(records.items[1].step, 2);
    assert_string_equal(records.items[1].by.station, "two");
    assert_string_equal(records.items[1].by.name, "华");
    assert_json(records.items[0].body, "n", "1");
    struct text_list subjects;
    assert_ok(env, journal_subjects(env->arena, first, "thing/", &subjects, &env->err));
    assert_string_equal(text_join(env->arena, &subjects, " "), "thing/b thing/a';--");
    db_close(first);
    db_close(second);
}

static void a_failed_inner_step_undoes_the_whole_transaction(void **state)
{
    struct test_env *env = *state;
    struct db *db = open_db(env, "one");
    assert_ok(env, db_begin(db, &env->err));
    append(env, db, "thing/a", 1);
    assert_ok(env, db_begin(db, &env->err));
    assert_false(db_end(db, false, &env->err));
    assert_false(db_end(db, true, &env->err));
    assert_int_equal(read_all(env, db, "thing/a").count, 0);

    assert_ok(env, db_begin(db, &env->err));
    append(env, db, "thing/a", 1);
    assert_false(
        db_end(db, sql_run(db, "INSERT INTO nowhere VALUES (1)", NULL, &env->err), &env->err));
    assert_contains(env->err.text, "nowhere");
    append(env, db, "thing/a", 2);
    assert_json(read_all(env, db, "thing/a").items[0].body, "n", "2");
    db_close(db);
}

static void runs_statements_while_rows_are_open(void **state)
{
    struct test_env *env = *state;
    struct db *db = open_db(env, "one");
    for (int i = 0; i < 5; i++)
        append(env, db, "thing/a", i);
    struct rows *rows = sql_query(db, "SELECT step FROM record ORDER BY step", NULL);
    int64_t seen = 0;
    while (rows_next(rows)) {
        assert_int_equal(read_all(env, db, "thing/a").count, 5);
        assert_int_equal(rows_int(rows, 0), ++seen);
    }
    assert_ok(env, rows_end(rows, &env->err));
    assert_int_equal(seen, 5);
    db_close(db);
}

static const char *new_id(struct test_env *env, struct db *db)
{
    assert_ok(env, db_begin(db, &env->err));
    const char *id = journal_new_id(env->arena, db, "thing/", "S", &env->err);
    assert_ok(env, db_end(db, id, &env->err));
    return id;
}

static void stations_hand_out_different_ids(void **state)
{
    struct test_env *env = *state;
    struct db *first = open_db(env, "one"), *second = open_db(env, "two");
    const char *id = new_id(env, first);
    assert_string_equal(id + 5, "-S1");
    assert_string_equal(new_id(env, first), arena_format(env->arena, "%.5s-S2", id));
    assert_string_not_equal(new_id(env, second), id);
    db_close(first);
    db_close(second);
}

static void keeps_simulated_and_real_results_apart(void **state)
{
    struct test_env *env = *state;
    struct db *db = open_db(env, "one");
    assert_ok(env, db_allows_kind(db, false, &env->err));
    assert_ok(env, db_begin(db, &env->err) &&
                       db_end(db, db_claim_kind(db, true, "a", &env->err), &env->err));
    assert_ok(env, db_allows_kind(db, true, &env->err));
    assert_false(db_allows_kind(db, false, &env->err));
    assert_contains(env->err.text, "holds simulated results");
    db_close(db);
}

static void gives_an_attachment_back_byte_for_byte(void **state)
{
    struct test_env *env = *state;
    struct db *db = open_db(env, "one");
    struct bytes given = {"\x89PNG\0\xFF", 6}, got;
    const char *id = attachment_put(env->arena, db, given, "a", &env->err);
    assert_string_equal(attachment_put(env->arena, db, given, "b", &env->err), id);
    assert_ok(env, attachment_get(env->arena, db, id, &got, &env->err));
    assert_int_equal(got.size, 6);
    assert_memory_equal(got.data, given.data, 6);
    db_close(db);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(keeps_each_subjects_records_in_order),
        ENV_TEST(a_failed_inner_step_undoes_the_whole_transaction),
        ENV_TEST(runs_statements_while_rows_are_open),
        ENV_TEST(stations_hand_out_different_ids),
        ENV_TEST(keeps_simulated_and_real_results_apart),
        ENV_TEST(gives_an_attachment_back_byte_for_byte),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
