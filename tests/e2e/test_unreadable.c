/* Modules on SPI and I2C, on the manual's fixtures, through libgpiod over the shim. */
#include "tests/support/paged_env.h"

#include "fixtures/fixture.h"

#include <stdlib.h>

#define COG "st7565-128x32-spi"
#define OLED "ssd1306-128x32-spi"
#define COG_WIRING(env, ...) PAGED_WIRING(env, "st7565", "chip-on-glass", __VA_ARGS__)
#define METER "meters:\n  logic-current: {ina226: 1-0040, shunt: 5 ohm}\n"
#define AS_SHOWN "name:", "name:"

struct bench {
    const char *model, *wiring, *scenes;
};

/* `before` is a command whose output lcmqc reads. */
#define ON_BOARD(env, bench, before, ...) on_board((env), (bench), (before), WORDS(__VA_ARGS__))
static struct output on_board(struct test_env *env, struct bench bench, const char *before,
                              const char *const *arguments)
{
    const char *log = env_file(env, "board.log", "");
    setenv("BOARD_LOG", log, 1);
    setenv("BOARD_WIRING", bench.wiring, 1);
    setenv("BOARD_MODEL", bench.model, 1);
    setenv("BOARD_SCENES", text_or(bench.scenes, ""), 1);
    struct builder script = {.arena = env->arena};
    builder_add(&script, "%s | %s %s", before, env_shim(env), env_program());
    for (; *arguments; arguments++)
        builder_add(&script, " '%s'", *arguments);
    builder_add(&script, " --fixture '%s'", bench.wiring);
    struct output output = env_run(env, NULL, WORDS("bash", "-c", builder_text(&script)));
    assert_lacks(env_run(env, NULL, WORDS("cat", log)).out, "harm");
    return output;
}

static const json_t *json_of(struct test_env *env, int status, struct output output)
{
    if (output.status != status)
        fail_msg("exit %d, not %d: %s%s", output.status, status, output.out, output.err);
    return json_keep(env->arena, json_loads(output.out, 0, NULL));
}

static const json_t *tested(struct test_env *env, int status, struct bench bench)
{
    return json_of(env, status, ON_BOARD(env, bench, "true", "test", bench.model, "--json"));
}

static const char *result_of(const json_t *run, const char *id)
{
    JSON_EACH (check, run, "checks")
        if (text_equal(json_get_text(check, "id"), id))
            return json_get_text(check, "result");
    return "absent";
}

static void a_current_tells_a_chip_on_glass_from_an_empty_nest(void **state)
{
    struct test_env *env = *state;
    struct bench bench = {PAGED_MODEL(env, COG), COG_WIRING(env, AS_SHOWN)};
    const json_t *run = tested(env, 0, bench);
    assert_string_equal(result_of(run, "logic-current"), "pass");
    assert_json(run, "not_tested", "['answer', 'bus-lines', 'graphic-ram']");
    assert_contains(env_run(env, NULL, WORDS("cat", env_path(env, "board.log"))).out,
                    "violations 0 contentions 0 ");
    for (const char *const *scene = WORDS("absent", "open:SCK", "logic-current:0mA"); *scene;
         scene++) {
        bench.scenes = *scene;
        assert_json(tested(env, 1, bench), "no_contact", "true");
    }
}

static void a_current_that_is_too_small_to_tell_is_no_verdict(void **state)
{
    struct test_env *env = *state;
    const char *model = PAGED_MODEL(env, COG, "0.15 mA", "0.03 mA");
    struct bench bench = {model, COG_WIRING(env, ", no-current: 0.02 mA", "")};
    for (const char *const *scene = WORDS("", "absent"); *scene; scene++) {
        bench.scenes = *scene;
        const json_t *run = tested(env, 3, bench);
        assert_json(run, "no_contact", "false");
        assert_json(run, "verdict", "'error'");
    }
    LCMQC_JSON(env, 0, "test", model, "--fixture", "sim");
    assert_json(LCMQC_JSON(env, 1, "test", model, "--fixture", "sim", "--fault", "absent"),
                "no_contact", "true");
}

static void with_no_meter_nothing_is_shown(void **state)
{
    struct test_env *env = *state;
    struct bench bench = {PAGED_MODEL(env, COG), COG_WIRING(env, METER, ""), "absent"};
    struct output output = ON_BOARD(env, bench, "true", "test", bench.model);
    assert_int_equal(output.status, 3);
    assert_contains(output.out, "NOT TESTED");
    assert_lacks(output.out, "PASS");

    const char *lot = json_get_text(LCMQC_JSON(env, 0, "lot", "open", bench.model, "--supplier",
                                               "S", "--code", "C", "--size", "50"),
                                    "id");
    /* The second is stored as a repeat of the first. */
    for (int unit = 0; unit < 2; unit++) {
        output = ON_BOARD(env, bench, "true", "unit", "record", lot, "--looked", "--json");
        assert_json(json_of(env, 0, output), "not_tested.0", "'electrical test'");
    }
    assert_contains(LCMQC(env, "lot", "show", lot).out, "Not tested  electrical test");

    bench.wiring = COG_WIRING(env, "ina226: 1-0040, shunt: 5 ohm", "typed: yes");
    tested(env, 3, bench);
    json_of(env, 0,
            ON_BOARD(env, bench, "true", "test", bench.model, "--json", "--reading",
                     "logic-current=0.2mA"));
}

static void a_sleeping_chip_is_not_an_empty_nest(void **state)
{
    struct test_env *env = *state;
    struct bench bench = {PAGED_MODEL(env, COG), COG_WIRING(env, AS_SHOWN), "clone;clone;absent"};
    const char *article = json_get_text(LCMQC_JSON(env, 0, "first-article", "open", bench.model,
                                                   "--supplier", "S", "--pieces", "2"),
                                        "id");
    struct output output =
        ON_BOARD(env, bench, "yes '' | head -20", "first-article", "walk", article);
    assert_contains(
        output.out,
        "Take the piece out, then Enter> \nTake the piece out, then Enter> \n\nSeat piece 2");
}

static void five_volts_are_refused(void **state)
{
    struct test_env *env = *state;
    struct bench bench = {PAGED_MODEL(env, COG), COG_WIRING(env, "level: 3.3", "level: 5")};
    env_refused("would harm", ON_BOARD(env, bench, "true", "test", bench.model));
    bench.wiring = COG_WIRING(env, "level: 3.3", "level: 5", "voltage: 3.3", "voltage: 5");
    env_refused("absolute maximum", ON_BOARD(env, bench, "true", "test", bench.model));
}

static void an_oled_on_i2c_answers_and_lights(void **state)
{
    struct test_env *env = *state;
    struct bench bench = {PAGED_MODEL(env, "ssd1306-128x64-i2c", "rows: 64", "rows: 16"),
                          PAGED_WIRING(env, "ssd1306", "oled-i2c")};
    const json_t *run = tested(env, 0, bench);
    assert_string_equal(result_of(run, "picture-current"), "pass");
    assert_json(run, "not_tested", "['graphic-ram']");
    bench.scenes = "absent";
    assert_json(tested(env, 1, bench), "no_contact", "true");
    bench.scenes = "logic-current:12mA";
    run = tested(env, 1, bench);
    assert_string_equal(result_of(run, "logic-current"), "pass");
    assert_string_equal(result_of(run, "picture-current"), "fail");

    bench.wiring = PAGED_WIRING(env, "ssd1306", "oled-i2c", "60 mA", "39 mA");
    env_refused("may reach 40 mA", ON_BOARD(env, bench, "true", "test", bench.model));
}

static void an_oleds_limit_holds_for_its_stated_picture(void **state)
{
    struct test_env *env = *state;
    for (const char *const *pattern = WORDS("checkerboard,", "all-on,"); *pattern; pattern++) {
        const char *model = PAGED_MODEL(env, OLED, "checkerboard,", *pattern, "10 mA, max: 16 mA",
                                        "100 mA, max: 101 mA");
        const json_t *run = LCMQC_JSON(env, 0, "test", model, "--fixture", "sim");
        JSON_EACH (check, run, "checks")
            if (text_equal(json_get_text(check, "id"), "logic-current"))
                assert_float_equal(json_number_value(json_at(check, "value")), 100, 1);
        assert_string_equal(result_of(run, "picture-current"), "pass");
    }
}

static void an_oled_that_is_left_alone_is_switched_off(void **state)
{
    struct test_env *env = *state;
    struct bench bench = {PAGED_MODEL(env, "ssd1306-128x64-i2c", "rows: 64", "rows: 16", "2 mA}",
                                      "2 mA, picture-time: 2 ms}"),
                          PAGED_WIRING(env, "ssd1306", "oled-i2c")};
    const char *dawdle = "{ for _ in $(seq 600); do grep -q 'supply switch off' \"$BOARD_LOG\" && "
                         "break; sleep 0.05; done; yes ''; }";
    struct output output = ON_BOARD(env, bench, dawdle, "test", bench.model, "--patterns");
    assert_contains(output.err, "does not burn in");
    assert_lacks(output.out, "FAIL");
}

static void a_recording_replays_to_the_last_pattern(void **state)
{
    struct test_env *env = *state;
    const char *vcd = env_path(env, "test.vcd");
    for (const char *const *name = WORDS(COG, OLED); *name; name++) {
        const char *model = PAGED_MODEL(env, *name, "columns: 128", "columns: 40");
        assert_int_equal(
            LCMQC(env, "test", model, "--fixture", "sim", "--patterns", "--record", vcd).status, 0);
        const json_t *replay = LCMQC_JSON(env, 0, "fixture", "replay", model, vcd);
        const struct spec *spec = spec_env_load(env, model);
        const struct glass *glass =
            pattern_glass(env->arena, spec, &spec->patterns.items[spec->patterns.count - 1]);
        for (int i = 0; i < glass->width * glass->height; i++) {
            const json_t *row = json_array_get(json_at(replay, "glass"), i / glass->width);
            assert_int_equal(json_string_value(row)[i % glass->width] == '#', glass->dots[i]);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(a_current_tells_a_chip_on_glass_from_an_empty_nest),
        ENV_TEST(a_current_that_is_too_small_to_tell_is_no_verdict),
        ENV_TEST(with_no_meter_nothing_is_shown),
        ENV_TEST(a_sleeping_chip_is_not_an_empty_nest),
        ENV_TEST(five_volts_are_refused),
        ENV_TEST(an_oled_on_i2c_answers_and_lights),
        ENV_TEST(an_oleds_limit_holds_for_its_stated_picture),
        ENV_TEST(an_oled_that_is_left_alone_is_switched_off),
        ENV_TEST(a_recording_replays_to_the_last_pattern),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
