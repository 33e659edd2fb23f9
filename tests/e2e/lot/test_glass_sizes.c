/* A model's glass sizes are remembered, so a wrong one must not outlive its mending. A chip may be
 * an eighth of the glass side long: 10 mm passes on a side of 87 mm, and fails on one of 78. */
#include "domain/lot/lot_record.h"
#include "station/workflow/lot/glass_sizes.h"
#include "tests/support/lot_env.h"

#define MODEL "WG12864A"
#define CHIP "chip x=10 y=0.1 z=0.1"
#define SHORT_CHIP "chip x=1 y=0.1 z=0.1"
#define WRONG_GLASS " a=87 t=1.1 k=1"

static const json_t *record(struct test_env *env, int status, const char *lot, const char *finding)
{
    return RECORD(env, status, lot, "--looked", "--finding", finding);
}

static const json_t *unit_of(struct test_env *env, const char *lot, const char *number)
{
    return LCMQC_JSON(env, 0, "unit", "show", lot, number);
}

static const char *released_with(struct test_env *env, const char *finding)
{
    const char *lot = env_open_lot(env, MODEL, 1);
    record(env, 0, lot, finding);
    assert_json(LCMQC_JSON(env, 0, "lot", "close", lot), "standing", "'released'");
    return lot;
}

static void mending_a_size_judges_every_unit_again(void **state)
{
    struct test_env *env = *state;
    const char *bad = released_with(env, CHIP WRONG_GLASS), *good = released_with(env, SHORT_CHIP);
    const char *other = env_open_lot(env, MODEL, 500), *lot = env_open_lot(env, MODEL, 500);
    record(env, 0, other, CHIP " at=3:4 note=by pin 1");
    record(env, 0, lot, SHORT_CHIP);
    record(env, 0, lot, CHIP);

    const char *told = LCMQC(env, "unit", "correct", lot, "1", "--finding", (SHORT_CHIP " a=78"),
                             "--reason", "a slip")
                           .out;
    assert_contains(told, "a: 87 -> 78");
    assert_contains(told, arena_format(env->arena, "unit 2 of lot %s fails", lot));
    assert_contains(told, arena_format(env->arena, "unit 1 of lot %s fails", other));
    assert_contains(told, arena_format(env->arena, "unit 1 of closed lot %s", bad));
    assert_json(unit_of(env, lot, "2"), "verdict", "'fail'");
    assert_json(unit_of(env, other, "1"), "findings",
                "['" CHIP " a=78 t=1.1 k=1 at=3.0:4.0 note=by pin 1']");
    assert_contains(json_string_value(json_at(unit_of(env, other, "1"), "changes.0.reason")),
                    "87 -> 78");
    assert_json(SHOW(env, bad), "standing", "'hold'");
    assert_json(SHOW(env, good), "standing", "'released'");
    assert_json(record(env, 0, lot, SHORT_CHIP " a=78.0 mm"), "alerts", "[]");
    LCMQC_JSON(env, 0, "db", "verify");
}

static void a_new_entry_changes_the_size_but_a_kept_finding_does_not(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, MODEL, 500);
    record(env, 0, lot, CHIP WRONG_GLASS);
    record(env, 0, lot, SHORT_CHIP " a=78");
    assert_json(unit_of(env, lot, "1"), "verdict", "'fail'");
    const json_t *unit =
        LCMQC_JSON(env, 0, "unit", "correct", lot, "2", "--finding", (SHORT_CHIP " a=70"),
                   "--finding", (SHORT_CHIP " a=78 t=1.1 k=1"), "--reason", "again");
    assert_json(unit, "finding_details.1.values.a", "'70'");
}

/* As when the station loses power between the change and the lots. */
static void remember_without_recheck(struct test_env *env, const char *finding)
{
    struct station *station = env_station(env, "Ann");
    struct finding stated = finding_from_text(env->arena, finding);
    struct db *db = station_db(station, &env->err);
    assert_ok(env, db && db_begin(db, &env->err) &&
                       db_end(db,
                              glass_sizes_settle(env->arena, station, spec_env_load(env, MODEL),
                                                 &(struct finding_list){&stated, 1}, &env->err),
                              &env->err));
}

static void closing_a_lot_finishes_a_recheck_that_was_cut_short(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, MODEL, 1);
    record(env, 0, lot, CHIP WRONG_GLASS);
    remember_without_recheck(env, SHORT_CHIP " a=78");
    assert_json(LCMQC_JSON(env, 1, "lot", "close", lot), "verdict", "'rejected'");
}

static void an_impossible_size_is_neither_entered_nor_recalled(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, MODEL, 500);
    RECORD(env, 0, lot, "--looked");
    LCMQC_REFUSES(env, "780 mm cannot be right", "unit", "record", lot, "--fixture", "sim",
                  "--looked", "--finding", (CHIP " a=780 t=1.1 k=1"));
    LCMQC_REFUSES(env, "780 mm cannot be right", "unit", "correct", lot, "1", "--reason", "a chip",
                  "--finding", (CHIP " a=780 t=1.1 k=1"));
    struct station *station = env_station(env, "Ann");
    assert_ok(env, journal_append(
                       station_db(station, &env->err), "glass/wg12864a", "glass.measured", "Ann",
                       json_pack("{ss ss ss}", "a", "780", "t", "1.1", "k", "1"), &env->err));
    LCMQC_REFUSES(env, "glass side length", "unit", "record", lot, "--fixture", "sim", "--looked",
                  "--finding", CHIP);
}

static void a_unit_that_passed_on_an_impossible_size_stops_the_closing(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, MODEL, 1);
    RECORD(env, 0, lot, "--looked");
    struct finding stored = finding_from_text(env->arena, CHIP " a=780 t=1.1 k=1");
    json_t *body =
        unit_corrected_body(1, NULL, &(struct finding_list){&stored, 1}, &(struct judgment){0});
    json_put_text(body, "reason", "a chip");
    assert_ok(env, journal_append(station_db(env_station(env, "Ann"), &env->err),
                                  arena_format(env->arena, "lot/%s", lot), "unit.corrected", "Ann",
                                  body, &env->err));
    LCMQC_REFUSES(env, "correct unit 1 before the lot is closed", "lot", "close", lot);
    LCMQC(env, "unit", "correct", lot, "1", "--finding", (CHIP " a=78 t=1.1 k=1"), "--reason",
          "78");
    assert_json(LCMQC_JSON(env, 1, "lot", "close", lot), "verdict", "'rejected'");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(mending_a_size_judges_every_unit_again),
        ENV_TEST(a_new_entry_changes_the_size_but_a_kept_finding_does_not),
        ENV_TEST(closing_a_lot_finishes_a_recheck_that_was_cut_short),
        ENV_TEST(an_impossible_size_is_neither_entered_nor_recalled),
        ENV_TEST(a_unit_that_passed_on_an_impossible_size_stops_the_closing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
