/* Sheets' names, RGB backlights and negative images, as a user of the program meets them. */
#include "tests/support/board_wiring.h"
#include "tests/support/spec_env.h"

#include <stdlib.h>

#define ENTER_FOR_EACH_PATTERN "\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n"
#define RGB_PINS "16: RED-K, 17: GREEN-K, 18: BLUE-K}"
#define RGB_SOCKET                                                                                 \
    "16: K", "16: RED-K\n  17: GREEN-K\n  18: BLUE-K", "switch: 13",                               \
        "switch: 13\n  colours: {red: 14, green: 15, blue: 11}"

/* The shipped character model after replacing texts: old, new, old, new. */
#define MODEL(env, ...) model_with((env), WORDS(__VA_ARGS__))
static const char *model_with(struct test_env *env, const char *const *edits)
{
    const char *text = spec_env_text(env, "models/" CHARACTER_MODEL);
    for (; *edits; edits += 2)
        text = spec_env_edit(env, text, edits[0], edits[1]);
    return env_file(env, "model.yaml", text);
}

static void a_diagnosis_has_the_sheets_name_and_suspects_the_role(void **state)
{
    struct test_env *env = *state;
    const char *model = MODEL(env, "10: DB3", "10: {role: DB3, name: IO3}");
    for (const char *const *fault = WORDS("stuck-low:DB3", "stuck-low:io3"); *fault; fault++)
        assert_json(LCMQC_JSON(env, 1, "test", model, "--fixture", "sim", "--fault", *fault),
                    "suspects", "['DB3']");
    const char *out = LCMQC(env, "test", model, "--fixture", "sim", "--fault", "stuck-low:D3").out;
    assert_contains(out, "IO3 (pin 10) is stuck low\nLook at: IO3\n");
    LCMQC_REFUSES(env, "DB2, IO3, DB4", "test", model, "--fixture", "sim", "--fault", "open:WR");
}

/* The colours that were on together, a word for each change: " r-- rg- rgb -gb". */
static const char *colours_lit(struct test_env *env, const char *log)
{
    static const char *const colours[] = {"red", "green", "blue"};
    char lit[] = "---";
    struct builder states = {.arena = env->arena};
    struct text_list lines = text_split(env->arena, log, "\n");
    LIST_EACH (line, &lines)
        for (size_t i = 0; i < COUNT_OF(colours); i++) {
            if (!text_starts(*line, colours[i]))
                continue;
            lit[i] = (char)(text_ends(*line, " on") ? colours[i][0] : '-');
            builder_add(&states, " %s", lit);
        }
    return builder_text(&states);
}

static void each_colour_is_lit_alone_and_all_end_off(void **state)
{
    struct test_env *env = *state;
    const char *model =
        MODEL(env, "16: K}", RGB_PINS, "patterns/dots", "patterns/rgb, patterns/dots");
    const char *wiring = BOARD_WIRING(env, RGB_SOCKET), *log = env_file(env, "board.log", "");
    setenv("BOARD_LOG", log, 1);
    setenv("BOARD_WIRING", wiring, 1);
    setenv("BOARD_MODEL", model, 1);
    struct output output = env_run(env, ENTER_FOR_EACH_PATTERN,
                                   WORDS("env", env_shim(env), env_program(), "test", model,
                                         "--fixture", wiring, "--patterns"));
    assert_int_equal(output.status, 0);
    assert_contains(output.out, "Green backlight");
    assert_string_equal(colours_lit(env, env_run(env, NULL, WORDS("cat", log)).out),
                        " r-- rg- rgb r-b r-- --- -g- --- --b r-b rgb -gb --b ---");
}

static void an_rgb_backlight_is_refused_where_a_colour_would_go_unseen_or_burn(void **state)
{
    struct test_env *env = *state;
    assert_contains(LCMQC(env, "spec", "check", MODEL(env, "16: K}", RGB_PINS)).out,
                    "include patterns/rgb");
    const char *rgb = "patterns/rgb, patterns/dots";
    assert_contains(LCMQC(env, "spec", "check", MODEL(env, "patterns/dots", rgb)).out,
                    "no pins are an RGB backlight's");
    MODEL(env, "15: A, 16: K}", "15: K, 16: RED-A, 17: GREEN-A, 18: BLUE-A}", "patterns/dots", rgb);
    assert_int_equal(LCMQC(env, "test", env_path(env, "model.yaml"), "--fixture", "sim").status, 0);
    const char *out = LCMQC(env, "fixture", "show", "--specs", env->folder, "--fixture",
                            BOARD_WIRING(env, RGB_SOCKET))
                          .out;
    assert_contains(out, "green switch");
    assert_contains(out, "its pin 16 is K, but the socket's is RED-K");
    LCMQC_REFUSES(env, "all through one colour", "fixture", "show", "--fixture",
                  BOARD_WIRING(env, RGB_SOCKET, "voltage: 4.2 V", "current: 60 mA"));
    LCMQC_REFUSES(env, "\"colours\" is missing", "fixture", "show", "--fixture",
                  BOARD_WIRING(env, "16: K", "16: RED-K"));
    LCMQC_REFUSES(env, "A and three cathodes", "fixture", "show", "--fixture",
                  BOARD_WIRING(env, RGB_SOCKET, "17: GREEN-K", "17: GREEN-A"));
}

static void a_negative_image_is_drawn_and_worded_as_one(void **state)
{
    struct test_env *env = *state;
    const char *model = MODEL(env, "STN positive", "STN negative");
    assert_contains(LCMQC(env, "spec", "check", model).out, "include patterns/negative");
    model = MODEL(env, "  rows: 2", "  rows: 2\n  image: negative", "patterns/dots,",
                  "patterns/dots, patterns/negative,");
    assert_lacks(LCMQC(env, "spec", "check", model).out, "warning");
    const char *out = env_run(env, ENTER_FOR_EACH_PATTERN,
                              WORDS(env_program(), "test", model, "--fixture", "sim", "--patterns"))
                          .out;
    assert_contains(out, "Dots that stay light");
    assert_contains(out, "Negative image");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(a_diagnosis_has_the_sheets_name_and_suspects_the_role),
        ENV_TEST(each_colour_is_lit_alone_and_all_end_off),
        ENV_TEST(an_rgb_backlight_is_refused_where_a_colour_would_go_unseen_or_burn),
        ENV_TEST(a_negative_image_is_drawn_and_worded_as_one),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
