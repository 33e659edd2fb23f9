/* History's map of where the defects fall. */
#include "db/engine/sql.h"
#include "db/lot_places.h"
#include "tests/support/history_env.h"

static struct station *with_defects(struct test_env *env)
{
    struct station *station = history_env_station(env, "Ann");
    struct lot *ours =
        history_env_lot(env, station, "2026-03-04",
                        (struct delivery){.supplier = "Winstar", .code = "A", .size = 500});
    struct lot *other =
        history_env_lot(env, station, "2026-04-04",
                        (struct delivery){.supplier = "Raystar", .code = "B", .size = 500});
    const struct made_unit units[] = {
        {.finding = BIG_SPOT " at=10.2:5.1", .other_finding = BIG_SPOT " at=11:6"},
        {.finding = BIG_SPOT " near=12:7"},
        {.finding = BIG_SPOT " at=41:1"},
        {.finding = BIG_SPOT},
        {.finding = "spot x=0.05 y=0.05 at=30:3"},
        {0}};
    for (size_t i = 0; i < COUNT_OF(units); i++)
        history_env_unit(env, station, ours, units[i]);
    history_env_unit(env, station, other, (struct made_unit){.finding = BIG_SPOT " at=10:5"});
    return station;
}

static void defects_are_counted_by_square(void **state)
{
    struct test_env *env = *state;
    struct station *station = with_defects(env);
    json_t *map = HISTORY(env, "map");
    assert_rows(env, map, "x y units lots findings", "10 5 3 2 4, 40 0 1 1 1");
    assert_rows(env, json_at(map, "details.0"), "defective placed unplaced", "5 4 1");
    assert_rows(env, HISTORY(env, "map", "--supplier", "raystar"), "x units", "10 1");
    assert_contains(json_get_text(HISTORY(env, "map", "--operator", "Bo"), "empty"), "--operator");

    map = HISTORY(env, "map", "--limit", "1");
    assert_json(map, "rows.0.units", "3");
    assert_null(json_at(map, "rows.1"));
    assert_int_equal(json_array_size(json_at(map, "chart.maps.0.cells")), 2);
    const char *row = json_string_value(json_at(map, "chart.maps.0.cells.1.row"));
    assert_int_equal(ASK(env, station, "map", "row", row, "limit", "9")->rows.count, 3);

    const char *const files[] = {"map.pdf", "map.xlsx", "map.csv"};
    for (size_t i = 0; i < COUNT_OF(files); i++)
        assert_json(HISTORY(env, "map", "-o", env_path(env, files[i])), "rows_written", "2");
}

static void a_voided_unit_leaves_it_and_a_migration_fills_it(void **state)
{
    struct test_env *env = *state;
    struct station *station = with_defects(env);
    const char *lot = json_string_value(json_at(HISTORY(env, "lots", "--code", "A"), "rows.0.lot"));
    LCMQC_JSON(env, 0, "unit", "void", lot, "3", "--reason", "dropped");
    assert_rows(env, HISTORY(env, "map"), "x units", "10 3");
    assert_ok(env, sql_script(station->db, "DROP TABLE history_place", &env->err));
    assert_ok(env, db_lot_places_start(station->db, &env->err));
    assert_rows(env, HISTORY(env, "map"), "x units", "10 3");
    LCMQC_JSON(env, 0, "db", "verify");
}

int main(void)
{
    const struct CMUnitTest tests[] = {ENV_TEST(defects_are_counted_by_square),
                                       ENV_TEST(a_voided_unit_leaves_it_and_a_migration_fills_it)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
