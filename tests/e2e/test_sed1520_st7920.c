/* Two graphic families through the program: on their sockets, and in a lot. */
#include "tests/support/board_wiring.h"
#include "tests/support/lot_env.h"

#include <stdlib.h>
#include <string.h>

#define SED1520 "specs/templates/sed1520-122x32.yaml"
#define PARALLEL "specs/templates/st7920-128x64-parallel.yaml"
#define SERIAL "specs/templates/st7920-128x64-serial.yaml"
#define DIGOLE "examples/DIGOLE-12864ZW.yaml"
#define EMPTY "no module, or no contact"

static const char *read_text(struct test_env *env, const char *path)
{
    struct bytes file = {""};
    assert_ok(env, file_read(env->arena, path, 1 << 20, &file, &env->err));
    return file.data;
}

/* The wiring file of that name, as the family's page prints it. */
static const char *documented_wiring(struct test_env *env, const char *family, const char *name)
{
    const char *page = read_text(env, arena_format(env->arena, "docs/families/%s.md", family));
    const char *start = strstr(page, arena_format(env->arena, "name: %s\n", name));
    assert_non_null(start);
    const char *text = arena_format(env->arena, "%.*s", (int)(strstr(start, "```") - start), start);
    return env_file(env, "wiring.yaml", text);
}

/* Through libgpiod, over the shim. Gives all that the program printed. */
static const char *test_on_board(struct test_env *env, int status, const char *model,
                                 const char *wiring, const char *scenes)
{
    setenv("BOARD_LOG", env_file(env, "board.log", ""), 1);
    setenv("BOARD_WIRING", wiring, 1);
    setenv("BOARD_MODEL", model, 1);
    setenv("BOARD_SCENES", scenes, 1);
    struct output output = env_run(
        env, NULL, WORDS("env", env_shim(env), env_program(), "test", model, "--fixture", wiring));
    if (output.status != status)
        fail_msg("exit %d, not %d: %s%s", output.status, status, output.out, output.err);
    return arena_format(env->arena, "%s%s", output.out, output.err);
}

static void assert_board_unharmed(struct test_env *env)
{
    const char *log = read_text(env, env_path(env, "board.log"));
    assert_contains(log, "violations 0 contentions 0 ");
    assert_lacks(log, "harm");
}

static void the_sed1520s_socket_tells_a_module_from_none(void **state)
{
    struct test_env *env = *state;
    const char *wiring = documented_wiring(env, "sed1520", "sed1520-socket");
    assert_lacks(test_on_board(env, 0, SED1520, wiring, ""), "not tested");
    assert_board_unharmed(env);
    assert_contains(test_on_board(env, 1, SED1520, wiring, "absent"), EMPTY);
}

/* A whole test takes seconds on a real clock, so a bad bit ends this one after the text memory. */
static void the_st7920s_parallel_socket_reads_back(void **state)
{
    struct test_env *env = *state;
    const char *wiring = documented_wiring(env, "st7920", "st7920-parallel-socket");
    assert_contains(test_on_board(env, 1, DIGOLE, wiring, "ram-bit:cgram:3:5:1"),
                    "memory fault in cgram at 0x03, bit 5");
    assert_board_unharmed(env);
    assert_contains(test_on_board(env, 1, DIGOLE, wiring, "absent"), EMPTY);
    assert_contains(test_on_board(env, 2, "WG12864A", wiring, ""), "does not fit");
    assert_contains(test_on_board(env, 2, SERIAL, wiring, ""), "does not fit");
}

static void a_serial_module_shows_only_its_current(void **state)
{
    struct test_env *env = *state;
    const char *wiring = documented_wiring(env, "st7920", "st7920-serial-socket");
    assert_contains(test_on_board(env, 0, SERIAL, wiring, ""), "interface cannot be read");
    assert_board_unharmed(env);
    assert_contains(test_on_board(env, 1, SERIAL, wiring, "absent"), EMPTY);
    assert_contains(
        json_compact(env->arena,
                     json_at(LCMQC_JSON(env, 0, "test", SERIAL, "--fixture", "sim"), "not_tested")),
        "graphic-ram");
    LCMQC_JSON(env, 1, "test", SERIAL, "--fixture", "sim", "--fault", "absent");
}

static void the_digole_does_not_fit_a_ks0108s_socket(void **state)
{
    struct test_env *env = *state;
    assert_contains(test_on_board(env, 2, DIGOLE, BOARD_WIRING(env, GRAPHIC_SOCKET), ""),
                    "its pin 15 is PSB");
    assert_lacks(read_text(env, env_path(env, "board.log")), "supply switch on");
}

static void a_lot_of_the_digole_is_inspected(void **state)
{
    struct test_env *env = *state;
    assert_int_equal(LCMQC(env, "spec", "check", DIGOLE).status, 0);
    const char *lot = env_open_lot(env, DIGOLE, 2);
    RECORD(env, 0, lot, "--looked");
    RECORD(env, 1, lot, "--looked", "--fault", "stuck-low:D3");
    const json_t *closed = LCMQC_JSON(env, 1, "lot", "close", lot);
    assert_json(closed, "verdict", "'rejected'");
    assert_json(closed, "classes.major.count", "1");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(the_sed1520s_socket_tells_a_module_from_none),
        ENV_TEST(the_st7920s_parallel_socket_reads_back),
        ENV_TEST(a_serial_module_shows_only_its_current),
        ENV_TEST(the_digole_does_not_fit_a_ks0108s_socket),
        ENV_TEST(a_lot_of_the_digole_is_inspected),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
