/* The starter bench over the ioctl shim, and its manual against its wiring file. */
#include "fixtures/pins/pins.h"
#include "fixtures/wiring/wiring.h"
#include "tests/support/board_wiring.h"

#include <stdlib.h>
#include <string.h>

#define MODEL "WH1602C-YGH-CTK"
#define LCMQC_ON_SHIM "LD_PRELOAD=$0 \"$1\" "
#define POWERED "supply switch on\nbacklight switch on\nexpander switch on\n"
#define ALL_OFF "expander switch off\nbacklight switch off\n"

struct trial {
    struct output output;
    const char *log;
};

static const char *text_of(struct test_env *env, const char *path)
{
    struct bytes file = {""};
    assert_ok(env, file_read(env->arena, path, 1 << 20, &file, &env->err));
    return file.data;
}

/* The pipe to cat ends only when the power guard has gone too. */
static struct trial on_board(struct test_env *env, const char *wiring, const char *scenes,
                             const char *script)
{
    const char *log = env_file(env, "board.log", "");
    setenv("BOARD_LOG", log, 1);
    setenv("BOARD_WIRING", wiring, 1);
    setenv("BOARD_MODEL", MODEL, 1);
    setenv("BOARD_SCENES", scenes, 1);
    const char *shim =
        arena_format(env->arena, "%s/gpio-shim.so", text_or(getenv("LCMQC_BUILD"), "build"));
    script = arena_format(env->arena, "set -o pipefail; %s | cat", script);
    struct trial trial = {env_run(env, NULL, WORDS("bash", "-c", script, shim, env_program()))};
    trial.log = text_of(env, log);
    assert_lacks(trial.log, "harm");
    assert_true(text_ends(trial.log, "supply switch off\n"));
    return trial;
}

static struct trial test_unit(struct test_env *env, const char *scenes, int status)
{
    struct trial trial = on_board(env, "fixtures/wiring/starter.yaml", scenes,
                                  LCMQC_ON_SHIM "test " MODEL " --fixture starter");
    if (trial.output.status != status)
        fail_msg("%s: exit %d: %s%s", scenes, trial.output.status, trial.output.out,
                 trial.output.err);
    return trial;
}

/* The busy flag is seen high at the faster speed only, so the two take different ways. */
static void the_verdict_is_right_at_either_speed(void **state)
{
    struct test_env *env = *state;
    for (const char *const *hertz = WORDS("100000", "400000"); *hertz; hertz++) {
        setenv("BOARD_I2C_HZ", *hertz, 1);
        struct trial good = test_unit(env, "oscillator:190kHz", 0);
        assert_contains(good.output.out, "\nPASS\n");
        assert_contains(good.log, POWERED ALL_OFF "violations 0 contentions 0 ");
        assert_contains(test_unit(env, "busy-stuck", 1).output.out, "busy");
    }
    unsetenv("BOARD_I2C_HZ");
}

static void a_bad_module_is_blamed(void **state)
{
    struct test_env *env = *state;
    assert_contains(test_unit(env, "stuck-low:DB3", 1).output.out, "DB3 (pin 10) is stuck low");
    assert_contains(test_unit(env, "stuck-low:E", 1).output.out, "E (6)");
    assert_contains(test_unit(env, "absent", 1).output.out, "no module, or no contact");
    struct trial shorted = test_unit(env, "logic-current:230mA", 1);
    assert_contains(shorted.output.out, "over-current");
    assert_lacks(shorted.log, "expander switch on");
}

static void a_bad_bench_is_not(void **state)
{
    struct test_env *env = *state;
    assert_contains(test_unit(env, "expander-resets", 3).output.err, "did not raise E");
    struct trial unplugged = test_unit(env, "expander-unplugged", 3);
    assert_contains(unplugged.output.err, "the GPIO lines failed");
    assert_contains(unplugged.log, POWERED ALL_OFF);
    assert_contains(test_unit(env, "signal:9", 128 + 9).log, POWERED ALL_OFF);
}

/* The operator's keyboard stays open, and silent, until the power has gone off by itself. */
static void a_short_while_a_pattern_shows_is_switched_off(void **state)
{
    struct test_env *env = *state;
    const char *wiring = STARTER_WIRING(env, "  every: 12 h\n", "");
    const json_t *lot = LCMQC_JSON(env, 0, "lot", "open", MODEL, "--supplier", "Winstar", "--code",
                                   "A", "--size", "8");
    setenv("LOT", json_get_text(lot, "id"), 1);
    setenv("BOARD_HANDS", env_path(env, "."), 1);
    struct trial trial = on_board(
        env, wiring, "absent;good",
        "out=$BOARD_HANDS/out; await() { for _ in {1..300}; do grep -qs \"$@\" && return; "
        "sleep 0.1; done; false; }; "
        "{ echo; echo; await -i pattern \"$out\"; : >\"$BOARD_LOG\"; touch "
        "\"$BOARD_HANDS/shorted\"; "
        "await 'supply switch off' \"$BOARD_LOG\" && echo unattended >&2; } | " LCMQC_ON_SHIM
        "lot inspect $LOT --fixture \"$BOARD_WIRING\" >\"$out\"");
    unsetenv("BOARD_HANDS");
    assert_contains(trial.output.err, "unattended");
}

static void no_wire_may_hang_on_the_switched_expander(void **state)
{
    struct test_env *env = *state;
    assert_null(
        wiring_load(env->arena, STARTER_WIRING(env, "check:", "pedal: 11\ncheck:"), &env->err));
    assert_contains(env->err.text, "switched off between tests");
    const char *twice = "pedal: {line: 12, chip: pinctrl-bcm2711}\ncheck:";
    assert_null(wiring_load(env->arena, STARTER_WIRING(env, "check:", twice), &env->err));
    assert_contains(env->err.text, "line 12 is used for supply switch already");
}

/* Each as the picture's titles have it: "FROM to TO through PART". */
static struct text_list wires_in_table(struct test_env *env)
{
    struct arena *arena = env->arena;
    struct text_list wires = {0};
    const char *table = strstr(text_of(env, "docs/fixture.md"), "| from | to | through |");
    assert_non_null(table);
    struct text_list rows =
        text_split(arena, arena_slice(arena, table, strstr(table, "\n\n") - table), "\n");
    for (size_t i = 2; i < rows.count; i++) {
        struct text_list cells = text_split(arena, rows.items[i], "|");
        struct text_list ends = text_split(arena, cells.items[1], ",");
        const char *part = cells.count > 2 ? text_trim(arena, cells.items[2]) : "";
        LIST_EACH (end, &ends)
            text_list_add(arena, &wires,
                          arena_format(arena, "%s to %s%s%s", text_trim(arena, cells.items[0]),
                                       text_trim(arena, *end), *part ? " through " : "", part));
    }
    return wires;
}

static void the_picture_has_the_wires_of_the_table(void **state)
{
    struct test_env *env = *state;
    const char *picture = text_of(env, "docs/images/starter.svg");
    struct text_list wires = wires_in_table(env);
    LIST_EACH (wire, &wires)
        assert_contains(picture, arena_format(env->arena, "<g><title>%s</title>", *wire));
    size_t drawn = 0;
    for (const char *at = picture; (at = strstr(at, "<g><title>")); at++)
        drawn++;
    assert_int_equal(drawn, wires.count);
}

static void the_manual_agrees_with_the_wiring_file(void **state)
{
    struct test_env *env = *state;
    struct arena *arena = env->arena;
    const struct wiring *wiring = wiring_load(arena, "starter", &env->err);
    struct text_list list = wires_in_table(env);
    const char *wires = text_join(arena, &list, "\n"), *page = text_of(env, "docs/fixture.md");
    const char *picture = text_of(env, "docs/images/starter.svg");
    LIST_EACH (pin, &wiring->socket) {
        const char *end =
            arena_format(arena, "module %d %s", pin->number, signal_name(pin->signal));
        assert_contains(wires, end);
        if (pin->signal >= SIGNAL_LOGIC_COUNT)
            continue;
        unsigned line = wiring->offsets[pin->signal];
        assert_contains(wires, arena_format(arena, "expander P%u%u to %s through 1 kΩ", line / 8,
                                            line % 8, end));
    }
    static const int header_pins[32] = {[12] = 32, [13] = 33, [16] = 36};
    for (int role = 0; role < WIRE_COUNT; role++) {
        unsigned line = wiring->wires[role].offset;
        if (wiring->wires[role].present)
            assert_contains(wires, arena_format(arena, "Pi GPIO%u (pin %d) to %s ON", line,
                                                header_pins[line], wire_name(role)));
    }
    assert_contains(page,
                    arena_format(arena, "gpio=%u=op,dh", wiring->wires[WIRE_EXPANDER].offset));
    assert_contains(page,
                    arena_format(arena, "addr=0x%s", wiring->chips.items[0] + strlen("1-00")));
    for (int each = MEASURAND_SUPPLY; each <= MEASURAND_BACKLIGHT_CURRENT; each++) {
        const char *name = each <= MEASURAND_LOGIC_CURRENT ? ">supply meter<" : ">backlight meter<";
        const char *label = strstr(strstr(picture, name), "INA226 at ");
        assert_int_equal(strtol(label + strlen("INA226 at "), NULL, 16),
                         wiring->meters[each].address);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(the_verdict_is_right_at_either_speed),
        ENV_TEST(a_bad_module_is_blamed),
        ENV_TEST(a_bad_bench_is_not),
        ENV_TEST(a_short_while_a_pattern_shows_is_switched_off),
        ENV_TEST(no_wire_may_hang_on_the_switched_expander),
        ENV_TEST(the_picture_has_the_wires_of_the_table),
        ENV_TEST(the_manual_agrees_with_the_wiring_file),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
