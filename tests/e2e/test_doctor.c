#include "tests/support/bench_instrument.h"
#include "tests/support/board_wiring.h"

#include <stdlib.h>

/* Requires a part's result, and gives what was found together with the fix. */
static const char *part_is(struct test_env *env, const json_t *report, const char *part,
                           const char *result)
{
    JSON_EACH (check, report, "checks") {
        if (!text_equal(json_get_text(check, "part"), part))
            continue;
        const char *fix = json_get_text(check, "fix");
        const char *said =
            arena_format(env->arena, "%s\n%s", json_get_text(check, "found"), text_or(fix, ""));
        if (!text_equal(json_get_text(check, "result"), result))
            fail_msg("%s is not %s: %s", part, result, said);
        assert_true(text_equal(result, "ok") == !fix);
        return said;
    }
    fail_msg("nothing is said of %s", part);
    return "";
}

static void a_sound_station_passes_and_is_left_as_it_was(void **state)
{
    struct test_env *env = *state;
    json_t *report = LCMQC_JSON(env, 0, "doctor");
    for (const char *const *part = WORDS("settings", "specs", "fonts", "database"); *part; part++)
        part_is(env, report, *part, "ok");
    assert_contains(part_is(env, report, "gpio and meters", "not-checked"), "--fixture");
    assert_false(file_exists(env->db));

    LCMQC_JSON(env, 0, "fixture", "check", "--fixture", "sim");
    const char *before = LCMQC(env, "db", "verify").out;
    assert_contains(part_is(env, LCMQC_JSON(env, 0, "doctor"), "database", "ok"), "simulated");
    assert_string_equal(LCMQC(env, "db", "verify").out, before);
}

static void every_fault_is_found_in_one_run(void **state)
{
    struct test_env *env = *state;
    assert_ok(env, file_make_folders(env_path(env, "ours"), &env->err));
    env_file(env, "ours/BROKEN.yaml", "format: 1\nid: BROKEN\nvendr: A\n");
    env_file(env, "config.yaml", "logo: config.yaml\nspecs: ours\n");
    setenv("LCMQC_FONTS", env->folder, 1);
    const char *db = env_file(env, "notes.txt", "These are notes, and no database.\n");
    json_t *report = LCMQC_JSON(env, 1, "doctor", "--db", db, "--fixture", "raspbery-pi");
    const char *shown = LCMQC(env, "doctor").out;
    unsetenv("LCMQC_FONTS");
    assert_json(report, "sound", "false");
    assert_contains(part_is(env, report, "settings", "fail"), "the logo");
    assert_contains(part_is(env, report, "specs", "fail"), "BROKEN.yaml:3");
    assert_contains(part_is(env, report, "fonts", "fail"), "fonts-dejavu-core");
    assert_contains(part_is(env, report, "database", "fail"), "is not a database");
    assert_contains(part_is(env, report, "wiring", "fail"), "did you mean \"raspberry-pi\"");
    assert_contains(shown, "FAIL         fonts: ");
    assert_contains(shown, "To fix: install that package");
}

static void a_database_out_of_reach_is_named_without_its_password(void **state)
{
    struct test_env *env = *state;
    json_t *report = LCMQC_JSON(env, 1, "doctor", "--db", env_path(env, "unmounted/lcmqc.db"));
    assert_contains(part_is(env, report, "database", "fail"), "unmounted: No such file");

    assert_ok(env, file_make_folders(env_path(env, "lcmqc/waiting"), &env->err));
    env_file(env, "lcmqc/waiting/unit.json", "{}");
    for (const char *const *form =
             WORDS("postgresql://qc:hunter2@/lcmqc?host=%s", "host=%s password=hunter2");
         *form; form++) {
        report = LCMQC_JSON(env, 1, "doctor", "--db", arena_format(env->arena, *form, env->folder));
        assert_contains(part_is(env, report, "database", "fail"), ".pgpass");
        assert_contains(part_is(env, report, "waiting units", "warning"), "1 not yet");
        assert_lacks(json_compact(env->arena, report), "hunter2");
    }
}

/* On the made-up board of tests/board_model/, which is wired as `board` says. */
static json_t *on_board(struct test_env *env, int status, const char *board, const char *wiring)
{
    setenv("BOARD_LOG", env_file(env, "board.log", ""), 1);
    setenv("BOARD_WIRING", board, 1);
    json_t *report =
        env_json(env, status,
                 WORDS("env", env_shim(env), "BOARD_MODEL=WG12864A", "BOARD_SCENES=", env_program(),
                       "--json", "doctor", "--fixture", wiring));
    assert_lacks(env_run(env, NULL, WORDS("cat", env_path(env, "board.log"))).out, "switch on");
    return report;
}

static void lines_and_meters_are_checked_with_the_power_off(void **state)
{
    struct test_env *env = *state;
    const char *wiring =
        BOARD_WIRING(env, GRAPHIC_SOCKET, LOGIC_METER("{typed: yes, due: 2020-01-31}"));
    json_t *report = on_board(env, 0, wiring, wiring);
    assert_contains(part_is(env, report, "gpio", "ok"), "pinctrl-");
    assert_contains(part_is(env, report, "supply meter", "ok"), "reads 0 V");
    assert_contains(part_is(env, report, "logic-current meter", "warning"), "2020-01-31");

    const char *edited = env_run(env, NULL, WORDS("sed", "s/switch: 12/switch: 900/", wiring)).out;
    report = on_board(env, 1, wiring, env_file(env, "wrong.yaml", edited));
    assert_contains(part_is(env, report, "gpio", "fail"), "line 900");
    part_is(env, report, "meters", "not-checked");
}

static void meters_are_checked_even_with_no_chip(void **state)
{
    struct test_env *env = *state;
    struct bench_instrument *meter = bench_instrument_start(env, false);
    const char *wiring = BOARD_WIRING(
        env, "pinctrl-rp1, pinctrl-bcm2711, pinctrl-bcm2835", "no-such-chip",
        LOGIC_METER(arena_format(env->arena, "{scpi: '%s'}", bench_instrument_address(meter))));
    bench_instrument_answer(meter, "MEAS:CURR:DC?", "+1.0E-05");
    json_t *report = LCMQC_JSON(env, 1, "doctor", "--fixture", wiring);
    assert_contains(part_is(env, report, "gpio", "fail"), "no-such-chip");
    assert_contains(part_is(env, report, "logic-current meter", "ok"), "0.01 mA");
    assert_contains(part_is(env, report, "supply meter", "fail"), "dtoverlay");

    bench_instrument_answer(meter, "MEAS:CURR:DC?", "hang up");
    report = LCMQC_JSON(env, 1, "doctor", "--fixture", wiring);
    assert_contains(part_is(env, report, "logic-current meter", "fail"), "address and port");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(a_sound_station_passes_and_is_left_as_it_was),
        ENV_TEST(every_fault_is_found_in_one_run),
        ENV_TEST(a_database_out_of_reach_is_named_without_its_password),
        ENV_TEST(lines_and_meters_are_checked_with_the_power_off),
        ENV_TEST(meters_are_checked_even_with_no_chip)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
