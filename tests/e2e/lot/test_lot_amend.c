/* What happens to units after they are stored, and to lots after their verdict. */
#include "tests/support/lot_env.h"

#define UNIT(env, status, verb, lot, ...)                                                          \
    LCMQC_JSON((env), (status), "unit", (verb), (lot), __VA_ARGS__)

static void a_retest_keeps_every_attempt_and_has_a_limit(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 8);
    assert_json(RECORD(env, 1, lot, "--looked", "--fault", "open:DB2"), "lot_verdict",
                "'rejected'");
    LCMQC_REFUSES(env, "needs a fixture", "unit", "retest", lot, "1", "--fixture", "none",
                  "--reason", "x");
    json_t *unit = UNIT(env, 0, "retest", lot, "1", "--fixture", "sim", "--reason", "reseated");
    assert_json(unit, "attempts.0.verdict", "'fail'");
    assert_json(unit, "attempts.1.reason", "'reseated'");
    assert_json(unit, "not_tested.0", "'pattern all-on'");
    assert_json(unit, "units_done", "1");
    assert_json(unit, "lot_verdict", "null");
    assert_json(
        UNIT(env, 0, "retest", lot, "1", "--fixture", "sim", "--looked", "--reason", "to see it"),
        "not_tested", "[]");
    LCMQC_REFUSES(env, "all the retests", "unit", "retest", lot, "1", "--fixture", "sim",
                  "--reason", "again");
    LCMQC_JSON(env, 0, "db", "verify");
}

static void a_replacement_takes_the_voided_units_place(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 500);
    env_fill_lot(env, lot, 60);
    assert_json(UNIT(env, 0, "void", lot, "3", "--reason", "dropped"), "units_done", "59");
    LCMQC_REFUSES(env, "is voided", "unit", "void", lot, "3", "--reason", "again");
    LCMQC_REFUSES(env, "still has units to draw", "unit", "write-off", lot, "3", "--reason", "x");
    json_t *unit = RECORD(env, 1, lot, "--looked", "--finding", "spot d=0.3");
    assert_json(unit, "number", "61");
    assert_json(unit, "place", "3");
    assert_json(unit, "counted_class", "'minor'");
    assert_int_equal(json_array_size(json_at(LCMQC_JSON(env, 0, "lot", "picks", lot), "picks")),
                     81);
    LCMQC_JSON(env, 0, "db", "verify");
}

static void a_unit_that_cannot_be_replaced_is_named_with_the_verdict(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 3);
    env_fill_lot(env, lot, 3);
    assert_json(UNIT(env, 0, "void", lot, "2", "--reason", "dropped"), "lot_verdict", "null");
    assert_contains(LCMQC(env, "lot", "show", lot).out, "every unit of the lot has been drawn");
    UNIT(env, 0, "write-off", lot, "2", "--reason", "none left");
    assert_json(SHOW(env, lot), "verdict_text",
                "'accepted, not tested: a unit that could not be replaced'");
}

static void a_held_unit_blocks_acceptance(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 2);
    env_fill_lot(env, lot, 1);
    assert_json(RECORD(env, 0, lot, "--looked", "--hold", "uneven light?"), "held", "true");
    LCMQC_REFUSES(env, "unit 2 is held", "lot", "close", lot);
    LCMQC_REFUSES(env, "is not held", "unit", "release", lot, "1", "--reason", "x");
    assert_json(UNIT(env, 0, "release", lot, "2", "--reason", "fine"), "lot_verdict", "'accepted'");
    assert_json(UNIT(env, 0, "hold", lot, "1", "--reason", "second thoughts"), "lot_verdict",
                "null");
    LCMQC_JSON(env, 0, "db", "verify");
}

static bool operators_only(struct station *station, enum role role, const char *meaning,
                           struct error *err)
{
    return role <= ROLE_OPERATOR ||
           error_set(err, ERROR_FORBIDDEN, "%s may not %s", station->actor, meaning);
}

static void an_operator_cannot_swap_out_a_failed_or_held_unit(void **state)
{
    struct test_env *env = *state;
    const char *id = env_open_lot(env, CHARACTER_MODEL, 500);
    RECORD(env, 1, id, "--looked", "--finding", "clause 1.1");
    RECORD(env, 0, id, "--looked", "--hold", "uneven light?");
    env_fill_lot(env, id, 1);
    struct station *station = env_station(env, "bench");
    station->authorize = operators_only;
    struct lot *lot = lot_load(env->arena, station, id, &env->err);
    for (int number = 1; number <= 2; number++) {
        assert_false(unit_void(station, lot, number, "dropped", &env->err));
        assert_int_equal(env->err.kind, ERROR_FORBIDDEN);
    }
    assert_false(lot_cancel(station, lot, "start again", &env->err));
    assert_ok(env, unit_void(station, lot, 3, "dropped", &env->err));
}

static void a_closed_lot_is_reopened_before_it_is_corrected(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 1);
    RECORD(env, 1, lot, "--looked", "--finding", "spot d=1.5");
    LCMQC_JSON(env, 1, "lot", "close", lot);
    LCMQC_REFUSES(env, "reopen it first", "unit", "correct", lot, "1", "--no-findings", "--reason",
                  "x");
    LCMQC_JSON(env, 0, "lot", "reopen", lot, "--reason", "wrong key");
    LCMQC_REFUSES(env, "change nothing", "unit", "correct", lot, "1", "--reason", "x");
    json_t *unit = UNIT(env, 0, "correct", lot, "1", "--finding", "spot d=0.15", "--reason",
                        "typed 1.5", "--operator", "Trần");
    assert_json(unit, "changes.0.by.name", "'Trần'");
    assert_contains(json_string_value(json_at(unit, "changes.0.what")),
                    "[spot d=1.5], are [spot d=0.15]");
    json_t *closed = LCMQC_JSON(env, 0, "lot", "close", lot);
    assert_json(closed, "verdict", "'accepted'");
    assert_json(closed, "revision", "1");
    LCMQC_JSON(env, 0, "db", "verify");
}

static void a_serial_is_inspected_once(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 8),
               *rest = env_open_lot(env, CHARACTER_MODEL, 8);
    RECORD(env, 0, lot, "--looked", "--serial", "00123");
    LCMQC_REFUSES(env, "as unit 1", "unit", "record", lot, "--fixture", "sim", "--looked",
                  "--serial", "00123 ");
    LCMQC_REFUSES(env, lot, "unit", "record", rest, "--fixture", "sim", "--looked", "--serial",
                  "00123");
    UNIT(env, 0, "correct", lot, "1", "--serial", "00124", "--reason", "misread");
    RECORD(env, 0, lot, "--looked", "--serial", "00123");
    RECORD(env, 0, lot, "--looked", "--serial", "WS-7a");
    LCMQC_REFUSES(env, "as unit 3", "unit", "record", lot, "--fixture", "sim", "--looked",
                  "--serial", "ws-7A");
}

static void glass_dimensions_are_asked_for_once(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 500), *chip = "chip x=3 y=0.41 z=0.6";
    LCMQC_REFUSES(env, "chip", "unit", "record", lot, "--fixture", "sim", "--looked", "--finding",
                  chip);
    RECORD(env, 0, lot, "--looked", "--finding", "chip x=3 y=0.4 z=0.6 a=71.2 mm t=1.1 k=1.2");
    assert_contains(json_string_value(
                        json_at(RECORD(env, 1, lot, "--looked", "--finding", chip), "findings.0")),
                    "k=1.2");
}

static void a_chip_with_a_note_gets_the_remembered_glass(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 500);
    RECORD(env, 0, lot, "--looked", "--finding", "chip x=3 y=0.4 z=0.6 a=71.2, t=1.1, k=1.2");
    const json_t *unit =
        RECORD(env, 1, lot, "--looked", "--finding", "Chip x=3, y=0.41 z=0.6 note=not k=9");
    assert_json(unit, "findings", "['Chip x=3, y=0.41 z=0.6 a=71.2 t=1.1 k=1.2 note=not k=9']");
    assert_json(unit, "finding_details.0.note", "'not k=9'");
    assert_json(unit, "finding_details.0.source", "'person'");
    unit = UNIT(env, 0, "correct", lot, "2", "--finding", "chip x=3 y=0.4 z=0.6 note=corner",
                "--reason", "measured again");
    assert_json(unit, "verdict", "'pass'");
    assert_json(unit, "finding_details.0.values.k", "'1.2'");
}

static void three_failures_on_one_pin_point_at_the_fixture(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 500);
    RECORD(env, 1, lot, "--looked", "--fault", "stuck-low:DB3");
    assert_lacks(LCMQC(env, "unit", "record", lot, "--fixture", "sim", "--looked", "--fault",
                       "stuck-low:DB3")
                     .out,
                 "have failed on");
    assert_contains(json_string_value(json_at(
                        RECORD(env, 1, lot, "--looked", "--fault", "stuck-low:DB3"), "alerts.0")),
                    "3 units have failed on DB3");
}

static void a_disposition_adds_up_and_leaves_the_verdict(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 500);
    LCMQC_JSON(env, 0, "lot", "finding", lot, "12.10");
    LCMQC_REFUSES(env, "not closed", "lot", "dispose", lot, "--return", "all", "--reason", "x");
    LCMQC_JSON(env, 1, "lot", "close", lot);
    LCMQC_REFUSES(env, "adds up to 499", "lot", "dispose", lot, "--return", "300", "--sort", "199",
                  "--reason", "x");
    LCMQC_REFUSES(env, "no disposition to sort", "lot", "sorted", lot, "--good", "1", "--bad", "0");
    json_t *disposed = LCMQC_JSON(env, 0, "lot", "dispose", lot, "--use-as-is", "300", "--sort",
                                  "200", "--reason", "urgent", "--operator", "QE");
    assert_json(disposed, "verdict", "'rejected'");
    assert_json(disposed, "disposition.by.name", "'QE'");
    LCMQC_REFUSES(env, "do not add up", "lot", "sorted", lot, "--good", "188", "--bad", "11");
    assert_json(LCMQC_JSON(env, 0, "lot", "sorted", lot, "--good", "188", "--bad", "12"),
                "disposition.sorted.bad", "12");
    assert_json(LCMQC_JSON(env, 0, "lot", "list", "--waiting"), "lots", "[]");

    LCMQC_REFUSES(env, "no nonconformance", "nonconformance", "reply", lot, "sorry");
    LCMQC_JSON(env, 0, "nonconformance", "open", lot, "--owner", "SQE", "--due", "2199-01-15");
    LCMQC_JSON(env, 0, "nonconformance", "reply", lot, "new cartons");
    json_t *closed = LCMQC_JSON(env, 0, "nonconformance", "close", lot, "--reason", "seen");
    assert_json(closed, "nonconformance.reply", "'new cartons'");
    assert_json(closed, "nonconformance.due", "'2199-01-15'");
    LCMQC_REFUSES(env, "is closed", "nonconformance", "reply", lot, "more");
    LCMQC_JSON(env, 0, "db", "verify");
}

static void nonconformances_are_listed_until_they_are_closed(void **state)
{
    struct test_env *env = *state;
    const char *lot =
        json_get_text(LCMQC_JSON(env, 0, "lot", "open", CHARACTER_MODEL, "--supplier", "Winstar",
                                 "--code", "A", "--size", "9", "--date", "2024-03-04"),
                      "id");
    const char *number = arena_format(env->arena, "NC-%s", lot);
    LCMQC_JSON(env, 0, "lot", "finding", lot, "12.10");
    LCMQC_JSON(env, 1, "lot", "close", lot);
    assert_json(LCMQC_JSON(env, 0, "nonconformance", "list"), "nonconformances", "[]");
    LCMQC_JSON(env, 0, "nonconformance", "open", lot, "--owner", "SQE", "--due", "2024-03-18");
    assert_contains(LCMQC(env, "nonconformance", "list").out, "2024-03-18  OVERDUE");
    LCMQC_JSON(env, 0, "nonconformance", "open", lot, "--owner", "SQE", "--due", "2199-03-18");
    json_t *list = json_at(LCMQC_JSON(env, 0, "nonconformance", "list"), "nonconformances");
    assert_int_equal(json_array_size(list), 1);
    assert_json(list, "0.overdue", "false");
    assert_string_equal(json_string_value(json_at(list, "0.number")), number);
    LCMQC_JSON(env, 0, "nonconformance", "close", number, "--reason", "seen");
    assert_json(LCMQC_JSON(env, 0, "nonconformance", "list"), "nonconformances", "[]");
    assert_json(LCMQC_JSON(env, 0, "nonconformance", "list", "--all"), "nonconformances.0.state",
                "'closed'");
    LCMQC_JSON(env, 0, "db", "verify");
}

static void an_accepted_tag_names_the_units_to_take_out(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 8), *pdf = env_path(env, "tag.pdf");
    env_fill_lot(env, lot, 7);
    RECORD(env, 1, lot, "--looked", "--finding", "spot d=0.3");
    LCMQC_JSON(env, 0, "lot", "close", lot);
    LCMQC_JSON(env, 0, "report", "tag", lot, "-o", pdf);
    assert_contains(env_run(env, NULL, WORDS("pdftotext", pdf, "-")).out,
                    "1 defective unit of the sample (no. 8)");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(a_retest_keeps_every_attempt_and_has_a_limit),
        ENV_TEST(a_replacement_takes_the_voided_units_place),
        ENV_TEST(a_unit_that_cannot_be_replaced_is_named_with_the_verdict),
        ENV_TEST(a_held_unit_blocks_acceptance),
        ENV_TEST(an_operator_cannot_swap_out_a_failed_or_held_unit),
        ENV_TEST(a_closed_lot_is_reopened_before_it_is_corrected),
        ENV_TEST(a_serial_is_inspected_once),
        ENV_TEST(glass_dimensions_are_asked_for_once),
        ENV_TEST(a_chip_with_a_note_gets_the_remembered_glass),
        ENV_TEST(three_failures_on_one_pin_point_at_the_fixture),
        ENV_TEST(a_disposition_adds_up_and_leaves_the_verdict),
        ENV_TEST(nonconformances_are_listed_until_they_are_closed),
        ENV_TEST(an_accepted_tag_names_the_units_to_take_out),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
