/* The program with meters on /dev/i2c-N and instruments on each connection, under the shim. */
#include "fixtures/meters/discovery.h"
#include "tests/support/board_wiring.h"
#include "tests/support/mock_instrument.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define MODEL "WH1602C-YGH-CTK"
#define INA226 "{ina226: 1-0044, shunt: 1 ohm}"
#define INA219 "{ina219: 1-0x44, shunt: 1 ohm}"

/* The pipe to cat ends only when the power guard has gone too. */
static struct output under_shim(struct test_env *env, const char *wiring, const char *setting,
                                const char *program, const char *arguments)
{
    setenv("BOARD_LOG", env_file(env, "board.log", ""), 1);
    setenv("BOARD_WIRING", wiring, 1);
    setenv("BOARD_MODEL", MODEL, 1);
    const char *script = "set -o pipefail; env LD_PRELOAD=${LCMQC_BUILD:-build}/gpio-shim.so "
                         "\"$0\" \"$1\" $2 "
                         "--fixture \"$BOARD_WIRING\" 2>&1 | tr -s ' '";
    return env_run(env, NULL, WORDS("bash", "-c", script, setting, program, arguments));
}

static const char *run(struct test_env *env, int status, const char *wiring, const char *setting,
                       const char *arguments)
{
    struct output output = under_shim(env, wiring, setting, env_program(), arguments);
    if (output.status != status)
        fail_msg("%s: exit %d, not %d: %s", setting, output.status, status, output.out);
    return output.out;
}

static const char *log_of(struct test_env *env)
{
    return env_run(env, NULL, WORDS("cat", env_path(env, "board.log"))).out;
}

static void a_module_passes_on_either_chip_whenever_it_resets(void **state)
{
    struct test_env *env = *state;
    const char *wiring = BOARD_WIRING(env, LOGIC_METER(INA219 "\n  lcd-supply: {ina219: 1-0044}"));
    const char *out = run(env, 0, wiring, "BOARD_I2C=unplugged:8-9", "test " MODEL);
    assert_contains(out, "logic-current pass 1.15 mA");
    wiring = BOARD_WIRING(env, LOGIC_METER(INA226));
    assert_contains(run(env, 0, wiring, "BOARD_I2C=", "test " MODEL),
                    "logic-current pass 1.1525 mA");

    /* A reading is eight transfers, of which the last three follow the conversion. */
    for (int transfer = 4; transfer <= 8; transfer++) {
        const char *fault = arena_format(env->arena, "BOARD_I2C=millivolts:1.2 reset:%d", transfer);
        assert_contains(run(env, 0, wiring, fault, "fixture probe"), "1.2 mA");
    }
}

static void a_chip_that_cannot_be_trusted_is_the_stations_fault(void **state)
{
    struct test_env *env = *state;
    static const char *const cases[][4] = {
        {INA226, "millivolts:82", "overloaded", ""},
        {INA219, "millivolts:-330", "overloaded", ""},
        {INA219, "stuck", "finishes no conversion", ""},
        {INA226, "resetting", "keeps losing its settings", ""},
        {INA226, "unplugged:1-99", "nothing answers at I2C address 1-0044", "address jumpers"},
        {INA226, "held", "a kernel driver holds address 0x44 of /dev/i2c-1", "dtoverlay"},
        {INA226, "denied", "cannot open /dev/i2c-1: Permission denied", "adduser $USER i2c"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const char *wiring = BOARD_WIRING(env, LOGIC_METER(cases[i][0]));
        const char *fault = arena_format(env->arena, "BOARD_I2C=%s", cases[i][1]);
        const char *out = *cases[i][3] ? run(env, 1, wiring, fault, "doctor")
                                       : run(env, 3, wiring, fault, "test " MODEL);
        assert_contains(out, cases[i][2]);
        assert_contains(out, cases[i][3]);
    }
}

static void the_other_chip_is_named_and_left_unwritten(void **state)
{
    struct test_env *env = *state;
    const char *const chips[] = {INA226, INA219}, *const said[] = {"not an INA219",
                                                                   "not an INA226"};
    for (int i = 0; i < 2; i++) {
        const char *board = BOARD_WIRING(env, LOGIC_METER(chips[i]));
        board = env_file(env, "board.yaml", env_run(env, NULL, WORDS("cat", board)).out);
        setenv("BOARD_I2C", "read-only", 1);
        const char *out = run(env, 3, BOARD_WIRING(env, LOGIC_METER(chips[!i])),
                              arena_format(env->arena, "BOARD_WIRING=%s", board), "fixture probe");
        unsetenv("BOARD_I2C");
        assert_contains(out, said[i]);
    }
    const char *coarse = BOARD_WIRING(env, LOGIC_METER("{ina219: 1-0044, shunt: 0.1 ohm}"));
    assert_contains(run(env, 0, coarse, "BOARD_I2C=", "doctor"), "reads in steps of 0.1 mA");
}

static int list_devices(void)
{
    struct arena *arena = arena_new();
    struct discovery_fault_list faults = {0};
    struct found_monitor_list monitors = discovery_monitors(arena, &faults);
    struct text_list ports = discovery_ports(arena);
    LIST_EACH (monitor, &monitors)
        printf("%s %s;", meter_kind_name(monitor->kind), monitor->address);
    LIST_EACH (fault, &faults)
        printf("%s;", fault->text);
    printf("%s", text_join(arena, &ports, ";"));
    arena_free(arena);
    return 0;
}

static const char *own_path;

static void devices_are_found_by_reads_alone(void **state)
{
    struct test_env *env = *state;
    mock_start(env, "keysight-34461a", CONNECTION_USBTMC);
    const char *wiring = BOARD_WIRING(env, LOGIC_METER(INA226 "\n  lcd-supply: {ina219: 3-004f}"));
    assert_string_equal(under_shim(env, wiring, "BOARD_I2C=read-only", own_path, "list").out,
                        "ina226 1-0044;ina219 3-004f;/dev/usbtmc0");
    assert_contains(under_shim(env, wiring, "BOARD_I2C=denied", own_path, "list").out,
                    "cannot open /dev/i2c-3: Permission denied");
}

static void a_shared_multimeter_never_switches_with_the_power_on(void **state)
{
    struct test_env *env = *state;
    struct mock_instrument *mock = mock_start(env, "keysight-34461a", CONNECTION_USBTMC);
    const char *wiring = BOARD_WIRING(env, LOGIC_METER("{scpi: /dev/usbtmc0}"),
                                      "{iio: 1-0040, channel: voltage1}", "{scpi: /dev/usbtmc0}");
    const char *out = run(env, 0, wiring, "BOARD_SCENES=", "test " MODEL);
    assert_contains(out, "logic-current pass 1.2 mA");
    assert_contains(out, "its meter is in series with the module");
    assert_true(text_starts(log_of(env), "meter switches\nsupply switch on\n"));
    assert_int_equal(mock_state(mock).switchings, 1);
    assert_string_equal(mock_controls(env, mock), "timeout 2000;auto-abort;");

    wiring =
        BOARD_WIRING(env, LOGIC_METER("{scpi: /dev/usbtmc0}"),
                     "{iio: 1-0041, channel: current3, shunt: 0.1 ohm}", "{scpi: /dev/usbtmc0}");
    assert_contains(run(env, 3, wiring, "BOARD_SCENES=", "test " MODEL),
                    "cannot measure two currents");
    assert_lacks(log_of(env), "backlight switch on");
}

static void a_silent_usbtmc_device_is_cleared(void **state)
{
    struct test_env *env = *state;
    struct mock_instrument *mock = mock_start(env, "rangeless", CONNECTION_USBTMC);
    const char *wiring = BOARD_WIRING(
        env, LOGIC_METER("{scpi: /dev/usbtmc0, commands: keysight-34461a, timeout: 50 ms}"));
    assert_contains(run(env, 3, wiring, "BOARD_SCENES=", "test " MODEL), "no answer in time");
    assert_lacks(log_of(env), "switch on");
    assert_string_equal(mock_controls(env, mock), "timeout 100;auto-abort;clear;");
}

static const char *wiring_with_supply(struct test_env *env, struct mock_instrument *mock,
                                      const char *make)
{
    return BOARD_WIRING(env, "trip: 40 mA",
                        arena_format(env->arena,
                                     "trip: 40 mA\n  scpi: '%s'\n  commands: %s\n  channel: 1",
                                     mock_address(mock), make));
}

static void the_guard_switches_a_supply_off_over_each_connection(void **state)
{
    struct test_env *env = *state;
    static const char *const makes[] = {[CONNECTION_TCP] = "keysight-e36300",
                                        [CONNECTION_SERIAL] = "korad-ka3005p",
                                        [CONNECTION_USBTMC] = "rigol-dp800"};
    for (size_t kind = 0; kind < COUNT_OF(makes); kind++) {
        struct mock_instrument *mock = mock_start(env, makes[kind], kind);
        run(env, 128 + SIGKILL, wiring_with_supply(env, mock, makes[kind]), "BOARD_SCENES=signal:9",
            "test " MODEL);
        assert_contains(log_of(env), "supply switch on");
        struct output_state output = mock_state(mock).outputs[1];
        assert_true(output.volts == 5 && !output.on);
    }
}

static void a_supply_is_shown_probed_and_examined(void **state)
{
    struct test_env *env = *state;
    struct mock_instrument *mock = mock_start(env, "rigol-dp800", CONNECTION_USBTMC);
    const char *wiring = wiring_with_supply(env, mock, "rigol-dp800");
    assert_contains(run(env, 0, wiring, "BOARD_SCENES=", "test " MODEL), "lowest-supply pass");
    assert_contains(LCMQC(env, "fixture", "show", "--fixture", wiring).out,
                    "programmed at /dev/usbtmc0 as rigol-dp800, channel 1");
    assert_contains(run(env, 0, wiring, "BOARD_SCENES=", "fixture probe"), "DP832");
    const char *out = run(env, 1, wiring, "BOARD_USBTMC=unplugged", "doctor");
    assert_contains(out, "FAIL supply: the instrument at /dev/usbtmc0: No such file");
    assert_lacks(out, "what holds the lines");
}

int main(int count, char **arguments)
{
    if (count > 1 && text_equal(arguments[1], "list"))
        return list_devices();
    own_path = arguments[0];
    const struct CMUnitTest tests[] = {
        ENV_TEST(a_module_passes_on_either_chip_whenever_it_resets),
        ENV_TEST(a_chip_that_cannot_be_trusted_is_the_stations_fault),
        ENV_TEST(the_other_chip_is_named_and_left_unwritten),
        ENV_TEST(devices_are_found_by_reads_alone),
        ENV_TEST(a_shared_multimeter_never_switches_with_the_power_on),
        ENV_TEST(a_silent_usbtmc_device_is_cleared),
        ENV_TEST(the_guard_switches_a_supply_off_over_each_connection),
        ENV_TEST(a_supply_is_shown_probed_and_examined),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
