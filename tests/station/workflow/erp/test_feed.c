/* The feed of changes, and finding lots by receipt and standing. */
#include "db/engine/sql.h"
#include "db/erp/feed.h"
#include "db/lots.h"
#include "station/workflow/erp/feed.h"
#include "tests/support/lot_env.h"
#include "tests/support/site_env.h"

#include <string.h>

struct reader {
    struct test_env *env;
    struct station *station;
    const char *cursor;
};

static struct reader reader_of(struct test_env *env)
{
    return (struct reader){env, env_station(env, "ERP")};
}

/* What is new, as "rejected: returned 300, held 200; ...". */
static const char *news(struct reader *reader)
{
    struct arena *arena = reader->env->arena;
    const json_t *page = feed_page(arena, reader->station, reader->cursor, 99, &reader->env->err);
    assert_ok(reader->env, page);
    reader->cursor = json_get_text(page, "cursor");
    struct text_list lines = {0};
    JSON_EACH (change, page, "changes") {
        struct text_list parts = {0};
        const char *name;
        json_t *count;
        int64_t sum = 0;
        json_object_foreach (json_object_get(change, "quantities"), name, count) {
            sum += json_integer_value(count);
            if (json_integer_value(count))
                text_list_add(arena, &parts,
                              arena_format(arena, "%s %lld", name, json_integer_value(count)));
        }
        assert_int_equal(sum, json_get_int(change, "size"));
        text_list_add(arena, &lines,
                      arena_format(arena, "%s: %s", json_get_text(change, "standing"),
                                   text_join(arena, &parts, ", ")));
    }
    return text_join(arena, &lines, "; ");
}

static const char *rejected_lot(struct test_env *env)
{
    const char *id = env_open_lot(env, "WG12864A", 500);
    LCMQC(env, "lot", "finding", id, "12.10", "--note", "crushed");
    LCMQC_JSON(env, 1, "lot", "close", id);
    return id;
}

static void an_accepted_lot_is_told_once_at_each_turn(void **state)
{
    struct test_env *env = *state;
    struct reader reader = reader_of(env);
    assert_string_equal(news(&reader), "");
    const char *id = env_open_lot(env, CHARACTER_MODEL, 500);
    assert_string_equal(news(&reader), "hold: held 500");
    RECORD(env, 1, id, "--looked", "--fault", "stuck-low:DB3");
    env_fill_lot(env, id, 70);
    assert_string_equal(news(&reader), "");
    env_fill_lot(env, id, 9);
    assert_string_equal(news(&reader), "hold: held 500");
    assert_json(LCMQC_JSON(env, 0, "lot", "close", id), "usable", "499");
    assert_string_equal(news(&reader), "released: released 499, defective 1");
    LCMQC_JSON(env, 0, "lot", "reopen", id, "--reason", "doubt");
    assert_string_equal(news(&reader), "hold: held 500");
    LCMQC_JSON(env, 0, "lot", "cancel", id, "--reason", "wrong goods");
    assert_string_equal(news(&reader), "cancelled: cancelled 500");
}

static void a_release_that_waits_for_a_countersignature_is_never_told(void **state)
{
    struct test_env *env = *state;
    struct reader reader = reader_of(env);
    env_add_accounts(env);
    const char *id = env_open_lot(env, CHARACTER_MODEL, 8);
    env_fill_lot(env, id, 8);
    LCMQC_JSON(env, 0, "unit", "hold", id, "1", "--reason", "unsure");
    LCMQC_JSON(env, 0, "unit", "release", id, "1", "--reason", "fine");
    news(&reader);
    assert_json(LCMQC_JSON(env, 0, "lot", "close", id), "waits_for", "'countersignature'");
    assert_string_equal(news(&reader), "hold: held 8");
    LCMQC_JSON(env, 0, "lot", "countersign", id, "--reason", "seen", "--operator", "Quality");
    assert_string_equal(news(&reader), "released: released 8");
}

static void rejected_goods_are_followed_to_their_end(void **state)
{
    struct test_env *env = *state;
    struct reader reader = reader_of(env);
    const char *id = rejected_lot(env);
    assert_string_equal(news(&reader), "hold: held 500; rejected: held 500; rejected: held 500");
    LCMQC_JSON(env, 0, "lot", "dispose", id, "--return", "100", "--sort", "200", "--scrap", "20",
               "--rework", "150", "--use-as-is", "30", "--reason", "needed");
    assert_string_equal(news(&reader),
                        "rejected: released 30, held 350, returned 100, scrapped 20");
    LCMQC_JSON(env, 0, "lot", "sorted", id, "--good", "188", "--bad", "12");
    const char *sorted =
        "rejected: released 218, held 150, returned 100, scrapped 20, defective 12";
    assert_string_equal(news(&reader), sorted);
    LCMQC_JSON(env, 0, "nonconformance", "open", id, "--owner", "Ann", "--due", "2099-01-15");
    assert_string_equal(news(&reader), "");
    const json_t *again = LCMQC_JSON(env, 0, "lot", "open", "WG12864A", "--supplier", "Winstar",
                                     "--code", "B", "--size", "250", "--resubmits", id);
    assert_string_equal(news(&reader), "rejected: released 218, returned 100, scrapped 20, "
                                       "defective 12, resubmitted 150; hold: held 250");
    LCMQC_JSON(env, 0, "lot", "cancel", json_get_text(again, "id"), "--reason", "mistake");
    assert_string_equal(news(&reader),
                        arena_format(env->arena, "%s; cancelled: cancelled 250", sorted));
}

static void a_cursor_outlives_a_rebuild_and_fits_no_other_database(void **state)
{
    struct test_env *env = *state;
    struct reader reader = reader_of(env);
    const char *backup = env_path(env, "backup.db"), *other = env_new_db(env);
    rejected_lot(env);
    news(&reader);
    LCMQC_JSON(env, 0, "db", "rebuild");
    LCMQC_JSON(env, 0, "db", "verify");
    assert_string_equal(news(&reader), "");
    LCMQC_JSON(env, 0, "db", "backup", backup);
    LCMQC_REFUSES(env, "another database", "lot", "changes", "--after", reader.cursor, "--db",
                  backup);
    LCMQC_JSON(env, 0, "db", "copy", other);
    LCMQC_REFUSES(env, "another database", "lot", "changes", "--after", reader.cursor, "--db",
                  other);
    LCMQC_REFUSES(env, "is not a cursor", "lot", "changes", "--after", "17");

    /* A file that was put back has the same id, and other changes in the same places. */
    char *same_place = arena_text(env->arena, reader.cursor);
    same_place[strlen(same_place) - 1] ^= 1;
    LCMQC_REFUSES(env, "was restored", "lot", "changes", "--after", same_place);

    const char *id = json_get_text(
        json_at(LCMQC_JSON(env, 0, "lot", "changes", "--db", other), "changes.0"), "lot");
    LCMQC_JSON(env, 0, "lot", "dispose", id, "--return", "all", "--reason", "no", "--db", other);
    LCMQC_JSON(env, 0, "db", "copy", env->db, "--db", other);
    assert_string_equal(news(&reader), "rejected: returned 500");
}

static void an_altered_feed_is_found_and_mended(void **state)
{
    struct test_env *env = *state;
    struct reader reader = reader_of(env);
    LCMQC_JSON(env, 0, "lot", "open", "WG12864A", "--supplier", "Winstar", "--code", "B", "--size",
               "200", "--resubmits", rejected_lot(env));
    news(&reader);
    LCMQC_JSON(env, 0, "db", "rebuild");
    assert_string_equal(news(&reader), "");
    assert_ok(env,
              sql_run(reader.station->db,
                      "UPDATE lot_change SET body = replace(body, ':300', ':3')", NULL, &env->err));
    assert_contains(LCMQC(env, "db", "verify").out, "lot_change does not agree");
    LCMQC_JSON(env, 0, "db", "rebuild");
    LCMQC_JSON(env, 0, "db", "verify");
    assert_string_equal(news(&reader), "rejected: held 300, resubmitted 200");
}

static void a_slow_transaction_commits_ahead_of_every_cursor(void **state)
{
    struct test_env *env = *state;
    if (!db_is_server(env->db))
        return;
    struct reader reader = reader_of(env);
    const char *id = env_open_lot(env, CHARACTER_MODEL, 8);
    struct db *slow = station_db(env_station(env, "Slow"), &env->err);
    struct lot *lot = db_lot_load(env->arena, slow, id, &env->err);
    assert_ok(env, db_begin(slow, &env->err) && db_lot_lock(slow, lot, &env->err) &&
                       db_lot_append(slow, lot, "lot.cancelled", "Ann",
                                     json_pack("{ss}", "reason", "slow"), &env->err) &&
                       db_feed_end(slow, &(int64_t){0}, &env->err));
    LCMQC_JSON(env, 0, "lot", "open", "WG12864A", "--supplier", "S", "--code", "C", "--size", "9");
    assert_string_equal(news(&reader), "hold: held 8; hold: held 9");
    assert_ok(env, db_end(slow, true, &env->err));
    assert_string_equal(news(&reader), "cancelled: cancelled 8");
}

static void lots_from_before_the_upgrade_are_in_the_feed(void **state)
{
    struct test_env *env = *state;
    const char *old = env_path(env, "old.db");
    env_run(env, NULL, WORDS("cp", "tests/db/formats/2.db", old));
    const json_t *lots = LCMQC_JSON(env, 0, "lot", "list", "--cancelled", "--db", old);
    const json_t *page = LCMQC_JSON(env, 0, "lot", "changes", "--db", old);
    assert_true(json_array_size(json_at(page, "changes")) >= 4);
    size_t i = 0;
    JSON_EACH (lot, lots, "lots") {
        const json_t *change = json_array_get(json_at(page, "changes"), i++);
        assert_true(json_equal(json_at(change, "lot"), json_at(lot, "id")));
        assert_true(json_equal(json_at(change, "quantities.released"), json_at(lot, "usable")));
    }
}

static void the_api_pages_the_feed_and_filters_lots(void **state)
{
    struct test_env *env = *state;
    env_add_accounts(env);
    rejected_lot(env);
    const json_t *lot = LCMQC_JSON(env, 0, "lot", "open", "WG12864A", "--supplier", "S", "--code",
                                   "C", "--size", "9", "--receipt", "GR-10");
    struct visitor erp = visitor_sign_in(visitor_arrive(env, true), "1001", "4711");
    const json_t *page = visitor_expect(erp, 200, "GET /changes?limit=3", NULL);
    assert_json(page, "more", "true");
    page = visitor_expect(
        erp, 200, arena_format(env->arena, "GET /changes?after=%s", json_get_text(page, "cursor")),
        NULL);
    assert_json(page, "more", "false");
    assert_json(page, "changes.0.receipt", "'GR-10'");
    visitor_expect(erp, 409, "GET /changes?after=0-1-2", NULL);
    assert_json(visitor_expect(erp, 200, "GET /lots?receipt=gr-10", NULL), "lots.0.receipt",
                "'GR-10'");
    assert_json(visitor_expect(erp, 200, "GET /lots?receipt=GR-1", NULL), "total", "0");
    assert_json(visitor_expect(erp, 200, "GET /lots?standing=rejected", NULL), "total", "1");
    visitor_expect(erp, 400, "GET /lots?standing=good", NULL);
    LCMQC_JSON(env, 0, "lot", "cancel", json_get_text(lot, "id"), "--reason", "mistake");
    assert_json(LCMQC_JSON(env, 0, "lot", "list", "--standing", "cancelled", "--receipt", "GR-10"),
                "lots.0.size", "9");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(an_accepted_lot_is_told_once_at_each_turn),
        ENV_TEST(a_release_that_waits_for_a_countersignature_is_never_told),
        ENV_TEST(rejected_goods_are_followed_to_their_end),
        ENV_TEST(a_cursor_outlives_a_rebuild_and_fits_no_other_database),
        ENV_TEST(an_altered_feed_is_found_and_mended),
        ENV_TEST(a_slow_transaction_commits_ahead_of_every_cursor),
        ENV_TEST(lots_from_before_the_upgrade_are_in_the_feed),
        ENV_TEST(the_api_pages_the_feed_and_filters_lots),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
