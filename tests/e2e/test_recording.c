/* `test --record`, and its file in `fixture replay` and in sigrok. */
#include "tests/support/board_wiring.h"

#include "fixtures/capture/trace.h"

#include <stdlib.h>
#include <string.h>

#define CHARACTER "WH1602C-YGH-CTK"
#define GRAPHIC "WG12864A"

static const char *last_glass(struct test_env *env, const char *output)
{
    const char *last = strstr(output, "┌");
    assert_non_null(last);
    for (const char *next = last; (next = strstr(next + 1, "┌"));)
        last = next;
    return arena_slice(env->arena, last, strstr(last, "┘") - last);
}

static const json_t *clean_replay(struct test_env *env, const char *model, const char *path)
{
    const json_t *replay = LCMQC_JSON(env, 0, "fixture", "replay", model, path);
    assert_json(replay, "violations", "[]");
    assert_json(replay, "reads.differing", "0");
    assert_true(json_integer_value(json_at(replay, "reads.compared")) > 500);
    return replay;
}

static void a_recording_replays_to_the_same_glass(void **state)
{
    struct test_env *env = *state;
    const char *path = env_path(env, "bus.vcd");
    for (const char *const *model = WORDS(CHARACTER, GRAPHIC); *model; model++) {
        struct output test =
            LCMQC(env, "test", *model, "--fixture", "sim", "--patterns", "--record", path);
        struct output replay = LCMQC(env, "fixture", "replay", *model, path);
        assert_int_equal(test.status + replay.status, 0);
        assert_string_equal(last_glass(env, replay.out), last_glass(env, test.out));
        assert_contains(replay.out, "shows no broken rule");
        assert_contains(replay.out, "simulated module's: 0 of");
    }
}

static void so_does_one_with_two_enables_or_a_serial_frame(void **state)
{
    struct test_env *env = *state;
    const char *path = env_path(env, "bus.vcd");
    for (const char *const *name = WORDS("sed1520-122x32", "st7920-128x64-serial"); *name; name++) {
        const char *model = arena_format(env->arena, "specs/templates/%s.yaml", *name);
        struct output test =
            LCMQC(env, "test", model, "--fixture", "sim", "--patterns", "--record", path);
        struct output replay = LCMQC(env, "fixture", "replay", model, path);
        assert_int_equal(test.status + replay.status, 0);
        assert_string_equal(last_glass(env, replay.out), last_glass(env, test.out));
        assert_contains(replay.out, "shows no broken rule");
    }
}

static void sigrok_reads_every_edge_of_it(void **state)
{
    struct test_env *env = *state;
    const char *path = env_path(env, "bus.vcd"), *again = env_path(env, "sigrok.vcd");
    const json_t *run = LCMQC_JSON(env, 0, "test", CHARACTER, "--fixture", "sim", "--record", path);
    assert_true(
        json_equal(json_at(run, "bus"),
                   json_at(LCMQC_JSON(env, 0, "test", CHARACTER, "--fixture", "sim"), "bus")));
    struct output shown =
        env_run(env, NULL, WORDS("sigrok-cli", "-I", "vcd", "-i", path, "--show"));
    assert_contains(shown.out, "Samplerate: 1000000\n");
    assert_contains(shown.out, "- DB7: logic");
    assert_string_equal(shown.err, "");
    env_run(env, NULL, WORDS("sigrok-cli", "-I", "vcd", "-i", path, "-O", "vcd", "-o", again));
    assert_true(
        json_equal(clean_replay(env, CHARACTER, path), clean_replay(env, CHARACTER, again)));
}

static void a_failed_test_shows_what_the_module_answered(void **state)
{
    struct test_env *env = *state;
    const char *path = env_path(env, "bus.vcd");
    LCMQC_JSON(env, 1, "test", CHARACTER, "--fixture", "sim", "--record", path, "--fault",
               "ram-bit:ddram:5:3:0");
    assert_json(LCMQC_JSON(env, 0, "fixture", "replay", CHARACTER, path),
                "reads.differences.0.signals", "['DB3']");
}

/* The input ends at the first pattern, which is an error with the power on. */
static void a_real_fixture_is_recorded_up_to_an_error(void **state)
{
    struct test_env *env = *state;
    const char *path = env_path(env, "bus.vcd"), *wiring = BOARD_WIRING(env, FOUR_BITS);
    setenv("BOARD_LOG", env_file(env, "board.log", ""), 1);
    setenv("BOARD_WIRING", wiring, 1);
    setenv("BOARD_MODEL", CHARACTER, 1);
    setenv("BOARD_SCENES", "", 1);
    struct output test = env_run(env, NULL,
                                 WORDS("env", env_shim(env), env_program(), "test", CHARACTER,
                                       "--fixture", wiring, "--patterns", "--record", path));
    assert_contains(test.err, "the input ended");
    assert_contains(json_compact(env->arena, clean_replay(env, CHARACTER, path)),
                    "before the power went off");
    assert_string_equal(last_glass(env, LCMQC(env, "fixture", "replay", CHARACTER, path).out),
                        last_glass(env, test.out));
}

static void a_long_look_at_a_pattern_costs_a_viewer_one_second(void **state)
{
    struct test_env *env = *state;
    const unsigned enable = LINE(SIGNAL_E);
    struct trace trace = {env->arena, enable};
    const int64_t hour = 3600000000000;
    trace_add(&trace, (struct trace_event){5000, enable, 0});
    trace_add(&trace, (struct trace_event){5400, enable, enable});
    trace_add(&trace, (struct trace_event){5420, enable, 0});
    trace_add(&trace, (struct trace_event){hour, 0, 0});
    char text[1000] = "";
    FILE *file = fmemopen(text, sizeof text, "w");
    trace_write(&trace, "A title", file);
    fclose(file);
    assert_contains(text, "cut to 1 s: 1 $end\n$timescale 100 ns");
    assert_contains(text, "#0 0K\n#4 1K\n#5 0K\n#10000004 zK\n");
}

static void bad_input_is_refused_before_the_test(void **state)
{
    struct test_env *env = *state;
    const char *path = env_path(env, "bus.vcd");
    LCMQC_REFUSES(env, "no bus to record", "test", CHARACTER, "--fixture", "none", "--record",
                  path);
    LCMQC_REFUSES(env, "cannot write", "test", CHARACTER, "--fixture", "sim", "--record",
                  env_path(env, "no/such/folder.vcd"));
    LCMQC_REFUSES(env, "not be overwritten", "test", CHARACTER, "--fixture", "sim", "--record",
                  env_file(env, "bench.yaml", "name: bench"));
    LCMQC_REFUSES(env, "cannot read", "fixture", "replay", CHARACTER, path);
    LCMQC_REFUSES(env, "not an ordinary file", "fixture", "replay", CHARACTER, env->folder);
    LCMQC_REFUSES(env, "sample rate", "fixture", "replay", CHARACTER, env_file(env, "a.vcd", ""),
                  "--sample-rate", "24");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(a_recording_replays_to_the_same_glass),
        ENV_TEST(so_does_one_with_two_enables_or_a_serial_frame),
        ENV_TEST(sigrok_reads_every_edge_of_it),
        ENV_TEST(a_failed_test_shows_what_the_module_answered),
        ENV_TEST(a_real_fixture_is_recorded_up_to_an_error),
        ENV_TEST(a_long_look_at_a_pattern_costs_a_viewer_one_second),
        ENV_TEST(bad_input_is_refused_before_the_test),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
