/* `test` and `fixture check` on sim and none. */
#include "base/values/date.h"
#include "station/cli/fixture/glass.h"
#include "station/workflow/fixture_standing.h"
#include "tests/support/env.h"

#include <stdlib.h>

#define CHARACTER "WH1602C-YGH-CTK"

static void the_exit_status_follows_the_verdict(void **state)
{
    struct test_env *env = *state;
    const json_t *run = LCMQC_JSON(env, 0, "test", CHARACTER, "--fixture", "sim");
    assert_json(run, "verdict", "'pass'");
    assert_true(json_integer_value(json_at(run, "bus.time_us")) > 50000);
    run = LCMQC_JSON(env, 1, "test", CHARACTER, "--fixture", "sim", "--fault", "stuck-low:DB3");
    assert_json(run, "suspects", "['DB3']");
    run = LCMQC_JSON(env, 3, "test", CHARACTER, "--fixture", "sim", "--fault", "supply:4V");
    assert_json(run, "verdict", "'error'");
    LCMQC_REFUSES(env, "melted", "test", CHARACTER, "--fixture", "sim", "--fault", "melted");
    LCMQC_REFUSES(env, "only with", "test", CHARACTER, "--fixture", "none", "--fault", "absent");
    LCMQC_REFUSES(env, "did you mean \"sim\"", "test", CHARACTER, "--fixture", "simm");
}

static void no_fixture_is_no_plain_pass(void **state)
{
    struct test_env *env = *state;
    const json_t *run = LCMQC_JSON(env, 0, "test", CHARACTER, "--fixture", "none");
    assert_json(run, "not_tested", "['electrical test']");
    assert_true(json_array_size(json_at(run, "checks")) > 2);
    JSON_EACH (check, run, "checks")
        assert_json(check, "result", "'not-tested'");
    const char *out = LCMQC(env, "test", CHARACTER, "--fixture", "none").out;
    assert_contains(out, "NOT TESTED");
    assert_lacks(out, "PASS");
    LCMQC_REFUSES(env, "no fixture to check", "fixture", "check", CHARACTER, "--fixture", "none");
}

static void the_terminal_shows_a_dead_dot(void **state)
{
    struct test_env *env = *state;
    const char *good = LCMQC(env, "test", "WG12864A", "--fixture", "sim", "--patterns").out;
    const char *bad =
        LCMQC(env, "test", "WG12864A", "--fixture", "sim", "--patterns", "--fault", "dead-dot:2:0")
            .out;
    assert_lacks(good, "│⣿⣾⣿");
    assert_contains(bad, "│⣿⣾⣿");

    unsigned char dots[] = {1, 0, 1, 1, 0, 1, 1, 0};
    struct glass two_cells = {4, 2, 2, 2, dots};
    assert_string_equal(glass_text(env->arena, &two_cells, 80), "┌─────┐\n│▀▄ █▀│\n└─────┘\n");
}

static const char *open_lot(struct test_env *env, const char *code)
{
    return json_get_text(LCMQC_JSON(env, 0, "lot", "open", CHARACTER, "--supplier", "Acme",
                                    "--code", code, "--size", "500"),
                         "id");
}

static void a_failed_check_blocks_and_names_the_lots(void **state)
{
    struct test_env *env = *state;
    const char *tested = open_lot(env, "A"), *by_eye = open_lot(env, "B");
    LCMQC_JSON(env, 0, "fixture", "check", CHARACTER, "--fixture", "sim");
    LCMQC_JSON(env, 0, "unit", "record", tested, "--fixture", "sim", "--looked");
    LCMQC_JSON(env, 0, "unit", "record", by_eye, "--fixture", "none", "--looked");
    LCMQC_REFUSES(env, "melted", "fixture", "check", CHARACTER, "--fixture", "sim", "--fault",
                  "melted");

    const json_t *check = LCMQC_JSON(env, 1, "fixture", "check", CHARACTER, "--fixture", "sim",
                                     "--fault", "open:DB2");
    assert_json(check, "lots", arena_format(env->arena, "['%s']", tested));
    LCMQC_REFUSES(env, tested, "unit", "record", by_eye, "--fixture", "sim", "--looked");
    LCMQC_JSON(env, 0, "unit", "record", by_eye, "--fixture", "none", "--looked");
    const json_t *shown = LCMQC_JSON(env, 0, "fixture", "show", "--fixture", "sim");
    assert_json(shown, "blocked", "true");
    assert_int_equal(json_array_size(json_at(shown, "checks")), 2);
    assert_json(LCMQC_JSON(env, 0, "lot", "show", tested), "units_done", "1");

    setenv("LCMQC_STATION", "bench-2", 1);
    LCMQC_JSON(env, 0, "unit", "record", tested, "--fixture", "sim", "--looked");
    setenv("LCMQC_STATION", "bench-1", 1);
    LCMQC_JSON(env, 0, "fixture", "check", "--fixture", "sim");
    LCMQC_JSON(env, 0, "unit", "record", tested, "--fixture", "sim", "--looked");
}

static void a_check_holds_for_its_interval(void **state)
{
    struct test_env *env = *state;
    struct station *station =
        station_new(&(struct config){.db = env->db, .station = "bench-1"}, "Ada");
    struct fixture *fixture = fixture_describe("raspberry-pi", &env->err);
    struct fixture_standing standing;
    assert_false(fixture_check_allows(station, fixture, &env->err));
    assert_ok(env, journal_append(station->db, "fixture/bench-1/raspberry-pi", "fixture.checked",
                                  "Ada", json_pack("{sb}", "passed", true), &env->err));
    assert_ok(env, fixture_check_allows(station, fixture, &env->err));
    for (int hours = -1; hours <= 13; hours += 2) {
        assert_ok(env, fixture_check_standing(env->arena, station, fixture,
                                              moment_now() + hours * 3600L, &standing, &env->err));
        assert_int_equal(standing.blocked != NULL, hours < 0 || hours > 12);
    }
    fixture_close(fixture);
    station_free(station);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(the_exit_status_follows_the_verdict),
        ENV_TEST(no_fixture_is_no_plain_pass),
        ENV_TEST(the_terminal_shows_a_dead_dot),
        ENV_TEST(a_failed_check_blocks_and_names_the_lots),
        ENV_TEST(a_check_holds_for_its_interval),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
