/* The program on a real wiring file, through unmodified libgpiod over the ioctl shim. Every test
 * runs on the system's library, and again on libgpiod 2 where that was fetched. */
#include "tests/support/bench_instrument.h"
#include "tests/support/board_wiring.h"

#include <signal.h>
#include <stdlib.h>
#include <string.h>

#define CHARACTER "WH1602C-YGH-CTK"
#define CLEAN "violations 0 contentions 0 "

struct trial {
    struct output output;
    const json_t *json;
    const char *log;
};

struct board_model {
    const char *model, *wiring, *scenes, *input;
};

static const char *built(struct test_env *env, const char *name)
{
    return arena_format(env->arena, "%s/%s", text_or(getenv("LCMQC_BUILD"), "build"), name);
}

static void add_words(struct test_env *env, struct text_list *list, const char *const *words)
{
    for (; *words; words++)
        text_list_add(env->arena, list, *words);
}

/* Whatever the command did, the board must be unharmed and off. The pipe to cat ends only when the
 * power guard has gone too. */
#define ON_BOARD(env, board_model, ...) on_board((env), (board_model), WORDS(__VA_ARGS__))
static struct trial on_board(struct test_env *env, struct board_model board_model,
                             const char *const *arguments)
{
    const char *log = env_file(env, "board.log", "");
    setenv("BOARD_LOG", log, 1);
    setenv("BOARD_WIRING", board_model.wiring, 1);
    setenv("BOARD_MODEL", board_model.model, 1);
    setenv("BOARD_SCENES", text_or(board_model.scenes, ""), 1);
    struct text_list words = {0};
    const char *script = "set -o pipefail; ulimit -c 0; env --default-signal LD_PRELOAD=\"$0\" "
                         "ASAN_OPTIONS=handle_segv=0 \"$@\" | cat";
    add_words(env, &words, WORDS("bash", "-c", script, built(env, "gpio-shim.so"), env_program()));
    add_words(env, &words, arguments);
    add_words(env, &words, WORDS("--fixture", board_model.wiring));
    text_list_add(env->arena, &words, NULL);
    struct trial trial = {env_run(env, board_model.input, words.items)};
    trial.json = json_keep(env->arena, json_loads(trial.output.out, 0, NULL));
    trial.log = env_run(env, NULL, WORDS("cat", log)).out;
    assert_lacks(trial.log, "harm");
    for (const char *const *part = WORDS("supply switch", "backlight switch", "lamp"); *part;
         part++) {
        const char *off = arena_format(env->arena, "%s off", *part);
        const char *on = arena_format(env->arena, "%s on", *part);
        for (const char *at = trial.log; (at = strstr(at, on)); at++)
            assert_contains(at, off);
    }
    return trial;
}

static struct trial test_unit(struct test_env *env, int status, struct board_model board_model)
{
    struct trial trial = ON_BOARD(env, board_model, "test", board_model.model, "--json");
    if (trial.output.status != status)
        fail_msg("exit %d, not %d: %s%s", trial.output.status, status, trial.output.err, trial.log);
    return trial;
}

static const char *result_of(struct trial trial, const char *id)
{
    JSON_EACH (check, trial.json, "checks")
        if (text_equal(json_get_text(check, "id"), id))
            return json_get_text(check, "result");
    return "absent";
}

static void the_shipped_fixture_passes_good_modules(void **state)
{
    struct test_env *env = *state;
    const char *wiring = BOARD_WIRING(env, AS_SHIPPED);
    for (const char *const *model = WORDS(CHARACTER, "WH1602A-YGB-CP", "161G-BC-BW"); *model;
         model++) {
        struct trial trial = test_unit(env, 0, (struct board_model){*model, wiring});
        assert_contains(trial.log, CLEAN);
        assert_json(trial.json, "not_tested", "[]");
        assert_json(trial.json, "fixture.kind", "'real'");
        assert_string_equal(result_of(trial, "backlight-current"), "pass");
    }
    struct trial slow =
        test_unit(env, 0, (struct board_model){CHARACTER, wiring, "oscillator:190kHz"});
    assert_contains(slow.log, CLEAN);
}

static void a_pi_5_cannot_shorten_a_pulse(void **state)
{
    struct test_env *env = *state;
    setenv("BOARD_PI_5", "yes", 1);
    struct board_model board_model = {CHARACTER, BOARD_WIRING(env, AS_SHIPPED)};
    struct trial trial = ON_BOARD(env, board_model, "test", CHARACTER);
    unsetenv("BOARD_PI_5");
    assert_contains(trial.log, CLEAN);
    assert_int_equal(trial.output.status, 0);
}

static void a_unit_left_in_the_nest_is_tested_once(void **state)
{
    struct test_env *env = *state;
    const char *lot = json_get_text(LCMQC_JSON(env, 0, "lot", "open", CHARACTER, "--supplier",
                                               "Winstar", "--code", "A", "--size", "8"),
                                    "id");
    char *keys = memset(arena_alloc(env->arena, 41, 1), '\n', 40);
    /* Without a switch the nest is probed: it is empty once, and never again. */
    struct board_model board_model = {CHARACTER, BOARD_WIRING(env, NO_SEAT_SWITCH), "absent;good",
                                      keys};
    assert_json(ON_BOARD(env, board_model, "fixture", "check", "--json").json, "verdict", "'pass'");
    assert_contains(ON_BOARD(env, board_model, "lot", "inspect", lot).output.out,
                    "has not been seen empty");
    assert_json(LCMQC_JSON(env, 0, "lot", "show", lot), "units_done", "1");
}

static void other_wirings_work_too(void **state)
{
    struct test_env *env = *state;
    struct board_model board_model = {CHARACTER, BOARD_WIRING(env, DIRECT_AT_5_VOLTS)};
    assert_contains(test_unit(env, 0, board_model).log, CLEAN);
    board_model.wiring = BOARD_WIRING(env, FOUR_BITS, "switch: 12",
                                      "switch: {line: 2, chip: expander, active: low}");
    assert_contains(test_unit(env, 0, board_model).log, CLEAN);
    board_model = (struct board_model){"WG12864A", BOARD_WIRING(env, GRAPHIC_SOCKET)};
    struct trial trial = test_unit(env, 0, board_model);
    assert_contains(trial.log, CLEAN);
    assert_json(trial.json, "not_tested", "['negative-output']");
}

static void a_write_only_fixture_claims_no_read_back(void **state)
{
    struct test_env *env = *state;
    struct board_model board_model = {CHARACTER, BOARD_WIRING(env, WRITE_ONLY), "oscillator:190kHz",
                                      "\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n"};
    struct trial trial = ON_BOARD(env, board_model, "test", CHARACTER, "--patterns");
    assert_contains(trial.output.out, "PASS, but not tested: ");
    assert_contains(trial.log, CLEAN);
    assert_lacks(trial.log, "bytes 0");
    assert_string_equal(result_of(test_unit(env, 0, board_model), "ddram"), "not-tested");
    board_model = (struct board_model){"WH1602A-YGB-CP", board_model.wiring, "absent"};
    assert_json(test_unit(env, 1, board_model).json, "no_contact", "true");
}

static void faults_are_found_through_the_library(void **state)
{
    struct test_env *env = *state;
    struct board_model board_model = {CHARACTER, BOARD_WIRING(env, AS_SHIPPED), "stuck-low:DB3"};
    assert_json(test_unit(env, 1, board_model).json, "suspects", "['DB3']");
    board_model.scenes = "absent";
    assert_json(test_unit(env, 1, board_model).json, "no_contact", "true");
    board_model.wiring = BOARD_WIRING(env, DIRECT_AT_5_VOLTS);
    assert_json(test_unit(env, 1, board_model).json, "no_contact", "true");
    board_model.scenes = "bridge:DB4,DB5";
    assert_json(test_unit(env, 1, board_model).json, "suspects", "['DB4', 'DB5']");
}

static void over_current_never_reaches_the_bus_or_the_backlight(void **state)
{
    struct test_env *env = *state;
    static const struct {
        const char *scene;
        int status;
    } cases[] = {{"logic-current:60mA", 1}, {"overload", 1}, {"logic-current:90mA", 3}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct board_model board_model = {CHARACTER, BOARD_WIRING(env, AS_SHIPPED), cases[i].scene};
        struct trial trial = test_unit(env, cases[i].status, board_model);
        assert_contains(trial.log, "bytes 0 ");
        assert_lacks(trial.log, "backlight");
    }
}

static void refusals_come_before_power(void **state)
{
    struct test_env *env = *state;
    struct trial trial =
        test_unit(env, 2, (struct board_model){"WG12864A", BOARD_WIRING(env, AS_SHIPPED)});
    assert_contains(trial.output.err, "pin 15");
    assert_string_equal(trial.log, "");
    trial = test_unit(env, 2,
                      (struct board_model){CHARACTER, BOARD_WIRING(env, AS_SHIPPED), "lever-open"});
    assert_contains(trial.output.err, "the seat switch is open");
    assert_string_equal(trial.log, "");
}

static void station_faults_give_no_verdict(void **state)
{
    struct test_env *env = *state;
    struct board_model board_model = {CHARACTER, BOARD_WIRING(env, AS_SHIPPED), "gpio-error"};
    assert_json(test_unit(env, 3, board_model).json, "verdict", "'error'");
    board_model.scenes = "lever-opens";
    assert_contains(test_unit(env, 2, board_model).output.err, "the seat switch is open");
    board_model =
        (struct board_model){CHARACTER, BOARD_WIRING(env, "pinctrl-bcm2711", "elsewhere")};
    assert_contains(test_unit(env, 3, board_model).output.err, "/dev/gpiochip4: pinctrl-bcm2711");
    board_model.wiring = BOARD_WIRING(env, "E: 26", "E: 40");
    assert_contains(test_unit(env, 3, board_model).output.err, "it has only 32 lines");
    const char *unplugged = arena_format(env->arena, "{scpi: %s}", env_path(env, "unplugged"));
    board_model.wiring = BOARD_WIRING(env, LOGIC_METER(unplugged));
    assert_contains(test_unit(env, 3, board_model).output.err, "the logic-current meter");
}

static void every_signal_leaves_the_power_off(void **state)
{
    struct test_env *env = *state;
    static const int cases[][2] = {{SIGINT, 3},
                                   {SIGTERM, 3},
                                   {SIGHUP, 3},
                                   {SIGQUIT, 3},
                                   {SIGKILL, 128 + SIGKILL},
                                   {SIGSEGV, 128 + SIGSEGV}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct board_model board_model = {CHARACTER, BOARD_WIRING(env, AS_SHIPPED),
                                          arena_format(env->arena, "signal:%d", cases[i][0])};
        assert_contains(test_unit(env, cases[i][1], board_model).log, "backlight switch on");
    }
}

static void a_programmable_supply_tests_both_ends_of_the_range(void **state)
{
    struct test_env *env = *state;
    struct bench_instrument *instrument = bench_instrument_start(env, false);
    const char *scpi = arena_format(env->arena, "scpi: '%s'", bench_instrument_address(instrument));
    bench_instrument_answer(instrument, "MEAS:CURR:DC?", "+1.200E-03");
    struct board_model board_model = {
        CHARACTER,
        BOARD_WIRING(env, LOGIC_METER(arena_format(env->arena, "{%s}", scpi)), "trip: 40 mA",
                     arena_format(env->arena, "trip: 40 mA\n  timeout: 60 s\n  %s", scpi))};
    struct trial trial = test_unit(env, 0, board_model);
    assert_contains(trial.log, CLEAN);
    assert_string_equal(result_of(trial, "lowest-supply"), "pass");
    assert_string_equal(result_of(trial, "highest-supply"), "pass");
    const char *heard = bench_instrument_heard(env, instrument);
    for (const char *const *step = WORDS("VOLT 5.0000;", "CURR 0.0480;", "OUTP ON;", "VOLT 4.5000;",
                                         "VOLT 5.5000;", "VOLT 5.0000;", "OUTP OFF;");
         *step; step++) {
        assert_contains(heard, *step);
        heard = strstr(heard, *step);
    }

    board_model.scenes = "signal:9";
    test_unit(env, 128 + SIGKILL, board_model);
    assert_true(text_ends(bench_instrument_heard(env, instrument), "?;*IDN?;OUTP OFF;OUTP?;"));
    board_model.scenes = NULL;
    bench_instrument_answer(instrument, "MEAS:VOLT?", "5.0");
    assert_contains(test_unit(env, 3, board_model).output.err, "gives 5 V, not 4.5 V");
}

static void readings_can_be_typed(void **state)
{
    struct test_env *env = *state;
    struct board_model board_model = {CHARACTER, BOARD_WIRING(env, LOGIC_METER("{typed: yes}")),
                                      NULL, "what\n1,15\n"};
    assert_json(test_unit(env, 0, board_model).json, "not_tested", "['logic-current']");
    struct trial trial = ON_BOARD(env, board_model, "test", CHARACTER, "--ask");
    assert_contains(trial.output.out, "1.15 mA");
    assert_int_equal(trial.output.status, 0);
    trial = ON_BOARD(env, board_model, "test", CHARACTER, "--reading", "logic-current=2mA");
    assert_int_equal(trial.output.status, 1);
}

static void a_typed_reading_that_failed_is_cleared_only_by_passing_it(void **state)
{
    struct test_env *env = *state;
    const char *lot = json_get_text(LCMQC_JSON(env, 0, "lot", "open", CHARACTER, "--supplier", "W",
                                               "--code", "A", "--size", "1"),
                                    "id");
    struct board_model board_model = {
        CHARACTER,
        BOARD_WIRING(env, LOGIC_METER("{typed: yes}"), NO_SEAT_SWITCH, "  every: 12 h\n", ""),
        "absent;good", "\n\n2 mA\nr\nreseated\ns\n"};
    struct trial trial = ON_BOARD(env, board_model, "lot", "inspect", lot);
    assert_contains(trial.output.out, "logic-current failed before, so it cannot be skipped");
    assert_json(LCMQC_JSON(env, 0, "lot", "show", lot), "in_hand.0.class", "'major'");
}

static void switches_and_lamps_can_be_probed(void **state)
{
    struct test_env *env = *state;
    struct board_model board_model = {CHARACTER, BOARD_WIRING(env, AS_SHIPPED),
                                      "lever-open pedal-down", "\n"};
    struct trial trial = ON_BOARD(env, board_model, "fixture", "probe", "--lamp", "fail", "--json");
    assert_json(trial.json, "parts.0", "{'name': 'seat switch', 'state': 'open'}");
    assert_json(trial.json, "parts.1", "{'name': 'pedal', 'state': 'closed'}");
    assert_json(trial.json, "parts.4", "{'name': 'logic-current', 'state': '0 mA'}");
    assert_string_equal(trial.log, "fail lamp on\nfail lamp off\n");
}

static void units_need_a_good_fixture_check(void **state)
{
    struct test_env *env = *state;
    const char *lot = json_get_text(LCMQC_JSON(env, 0, "lot", "open", CHARACTER, "--supplier",
                                               "Acme", "--code", "A1", "--size", "500"),
                                    "id");
    struct board_model board_model = {
        CHARACTER,
        BOARD_WIRING(env, NO_SEAT_SWITCH, "shunt: 1 ohm",
                     "shunt: 1 ohm, calibrated: 2026-01-05, due: 2199-01-05"),
        "good", "\n\n"};
    env_refused("has never been made at this bench",
                ON_BOARD(env, board_model, "unit", "record", lot, "--looked").output);
    assert_contains(ON_BOARD(env, board_model, "fixture", "check").output.out,
                    "does not read as empty");
    env_refused("has failed", ON_BOARD(env, board_model, "unit", "record", lot, "--looked").output);
    board_model.scenes = "absent;good";
    assert_json(ON_BOARD(env, board_model, "fixture", "check", "--json").json, "verdict", "'pass'");
    board_model.scenes = "good";
    struct trial trial = ON_BOARD(env, board_model, "unit", "record", lot, "--looked", "--json");
    assert_json(trial.json, "verdict", "'pass'");
    assert_contains(LCMQC(env, "unit", "show", lot, "1", "--json").out, "2199-01-05");
}

static void it_is_libgpiod_2(void **state)
{
    struct test_env *env = *state;
    const json_t *shown = LCMQC_JSON(env, 0, "fixture", "show", "--fixture", "raspberry-pi");
    assert_true(text_starts(json_get_text(shown, "libgpiod"), "2."));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(the_shipped_fixture_passes_good_modules),
        ENV_TEST(other_wirings_work_too),
        ENV_TEST(a_pi_5_cannot_shorten_a_pulse),
        ENV_TEST(a_unit_left_in_the_nest_is_tested_once),
        ENV_TEST(a_write_only_fixture_claims_no_read_back),
        ENV_TEST(faults_are_found_through_the_library),
        ENV_TEST(over_current_never_reaches_the_bus_or_the_backlight),
        ENV_TEST(refusals_come_before_power),
        ENV_TEST(station_faults_give_no_verdict),
        ENV_TEST(every_signal_leaves_the_power_off),
        ENV_TEST(a_programmable_supply_tests_both_ends_of_the_range),
        ENV_TEST(readings_can_be_typed),
        ENV_TEST(a_typed_reading_that_failed_is_cleared_only_by_passing_it),
        ENV_TEST(switches_and_lamps_can_be_probed),
        ENV_TEST(units_need_a_good_fixture_check),
    };
    const struct CMUnitTest version[] = {ENV_TEST(it_is_libgpiod_2)};
    int failed = cmocka_run_group_tests_name("the system's libgpiod", tests, NULL, NULL);
    struct arena *arena = arena_new();
    const char *second = arena_format(arena, "%s-gpiod2", env_program());
    if (file_exists(second)) {
        setenv("LCMQC", second, 1);
        failed += cmocka_run_group_tests(version, NULL, NULL);
        failed += cmocka_run_group_tests_name("libgpiod 2", tests, NULL, NULL);
    }
    arena_free(arena);
    return failed != 0;
}
