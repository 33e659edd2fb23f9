#include "tests/support/lot_env.h"

#define LOGIC_CURRENT "{min: 1.0 mA, typical: 1.2 mA, max: 1.5 mA, condition: at 5 V}"
#define SPOTS(bands) "kinds: {spot: {clause: 3.1, shape: round, bands: [" bands "]}}\n"

static const json_t *impact_of(struct test_env *env, const char *old, const char *new)
{
    return LCMQC_JSON(env, 0, "spec", "impact", spec_env_copy(env, CHARACTER_MODEL, old, new));
}

static void findings_and_readings_are_judged_again(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 500);
    RECORD(env, 0, lot, "--looked", "--fault", "logic-current:1.4mA");
    RECORD(env, 1, lot, "--looked", "--fault", "logic-current:1.8mA");
    RECORD(env, 0, lot, "--looked", "--fault", "logic-current:1.1mA", "--finding", "spot d=0.15");
    RECORD(env, 0, lot, "--looked", "--fault", "logic-current:1.1mA", "--finding",
           "spot d=0.10..0.20");
    RECORD(env, 1, lot, "--looked", "--fault", "logic-current:0mA");

    const json_t *same = LCMQC_JSON(env, 0, "spec", "impact", CHARACTER_MODEL);
    assert_json(same, "units", "5");
    assert_json(same, "different.count", "0");
    assert_json(same, "unjudged.count", "0");

    const json_t *tighter = impact_of(env, LOGIC_CURRENT, "{max: 1.3 mA}");
    assert_json(tighter, "different.count", "1");
    assert_json(tighter, "different.rows.0.unit", "1");
    assert_json(tighter, "different.rows.0.would", "'major'");
    assert_contains(json_string_value(json_at(tighter, "different.rows.0.reason")), "1.4 mA");

    const json_t *wider = impact_of(env, LOGIC_CURRENT, "{max: 1.8 mA}");
    assert_json(wider, "different.count", "1");
    assert_json(wider, "different.rows.0.unit", "2");
    assert_json(wider, "different.rows.0.would", "null");

    const json_t *bands =
        impact_of(env, NULL, SPOTS("{up-to: 0.12 mm, allowed: any}, {over: 0.12 mm, allowed: 0}"));
    assert_json(bands, "different.rows.0.unit", "3");
    assert_json(bands, "unjudged.count", "1");
    assert_json(bands, "unjudged.rows.0.unit", "4");
}

static void readings_at_another_condition_are_not_judged(void **state)
{
    struct test_env *env = *state;
    env_fill_lot(env, env_open_lot(env, CHARACTER_MODEL, 8), 2);
    assert_json(impact_of(env, "at: 4.2 V", "at: 4.1 V"), "unjudged.count", "2");
    const json_t *low =
        impact_of(env, "electrical:\n", "electrical:\n  supply: {min: 3.0 V, max: 3.6 V}\n");
    assert_json(low, "unjudged.count", "2");
    assert_json(low, "different.count", "0");
}

static void measured_pieces_count_and_time_bounds_the_lots(void **state)
{
    struct test_env *env = *state;
    const char *measured = "measurements: {module-width: {class: major, sample: 2}}\n";
    env_fill_lot(env, env_open_lot(env, CHARACTER_MODEL, 8), 1);
    const char *lot = env_open_lot(env, spec_env_copy(env, CHARACTER_MODEL, NULL, measured), 9);
    LCMQC_JSON(env, 0, "lot", "measure", lot, "module-width", "85.1", "85.4");
    const char *file = spec_env_copy(
        env, CHARACTER_MODEL, "mechanical:\n  tolerance: 0.3 mm\n  module-width: 85.0 ± 0.5 mm",
        arena_format(env->arena, "%smechanical:\n  tolerance: 0.3 mm\n  module-width: 85 mm",
                     measured));
    const json_t *impact = LCMQC_JSON(env, 0, "spec", "impact", file, "--seconds", "0");
    assert_json(impact, "lots", "1");
    assert_json(impact, "lots_in_all", "2");
    assert_json(impact, "different.count", "1");
    assert_json(impact, "different.rows.0.piece", "2");
    assert_contains(LCMQC(env, "spec", "impact", file, "--seconds", "0").out, "time ran out");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(findings_and_readings_are_judged_again),
        ENV_TEST(readings_at_another_condition_are_not_judged),
        ENV_TEST(measured_pieces_count_and_time_bounds_the_lots),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
