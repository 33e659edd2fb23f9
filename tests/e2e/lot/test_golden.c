/* Two units that fail alike, at a terminal and from a script, on a board with no seat switch. Each
 * time that power goes on, for a test or to see whether the nest is empty, takes the next scene. */
#include "tests/support/board_wiring.h"
#include "tests/support/lot_env.h"

#include <stdlib.h>
#include <string.h>

#define BAD "stuck-low:DB3"
#define ASKS "== Golden unit"
#define WARNS "in a row have failed alike"
#define PLAIN NO_SEAT_SWITCH, "  every: 12 h\n", ""
/* The look, the seating, and ten patterns. */
#define GOOD_UNIT "\n\n\n\n\n\n\n\n\n\n\n\n"
/* The look, the seating, the confirmation and the save. */
#define FAILED_UNIT "\n\nc\n\n"

struct bench_board {
    struct test_env *env;
    const char *wiring, *lot;
};

#define ON(board, scenes, keys, ...) on((board), (scenes), (keys), WORDS(__VA_ARGS__))
static struct output on(struct bench_board board, const char *scenes, const char *keys,
                        const char *const *arguments)
{
    struct test_env *env = board.env;
    struct arena *arena = env->arena;
    struct text_list words = {0};
    const char *const *before =
        WORDS("env", ("BOARD_MODEL=" CHARACTER_MODEL), env_shim(env),
              arena_format(arena, "BOARD_LOG=%s", env_path(env, "board.log")),
              arena_format(arena, "BOARD_WIRING=%s", board.wiring),
              arena_format(arena, "BOARD_SCENES=%s", scenes), env_program());
    for (; *before; before++)
        text_list_add(arena, &words, *before);
    for (; *arguments; arguments++)
        text_list_add(arena, &words, *arguments);
    text_list_add(arena, &words, "--fixture");
    text_list_add(arena, &words, board.wiring);
    text_list_add(arena, &words, NULL);
    return env_run(env, keys, words.items);
}

static const char *record(struct bench_board board, const char *scene)
{
    struct output output = ON(board, scene, NULL, "unit", "record", board.lot, "--looked");
    assert_string_equal(output.err, "");
    return output.out;
}

static const char *inspect(struct bench_board board, const char *scenes, const char *keys)
{
    return ON(board, scenes, keys, "lot", "inspect", board.lot).out;
}

static const char *check(struct bench_board board, const char *golden)
{
    const char *scenes = arena_format(board.env->arena, "absent;%s", golden);
    return ON(board, scenes, "\n\n", "fixture", "check").out;
}

static const char *shown(struct bench_board board)
{
    return LCMQC(board.env, "lot", "show", board.lot).out;
}

static struct bench_board board_with(struct test_env *env, const char *wiring)
{
    return (struct bench_board){env, wiring, env_open_lot(env, CHARACTER_MODEL, 500)};
}

static struct bench_board after_two_failures(struct test_env *env, const char *wiring)
{
    struct bench_board board = board_with(env, wiring);
    assert_lacks(record(board, BAD), WARNS);
    assert_contains(record(board, BAD), WARNS);
    return board;
}

static void a_broken_fixture_is_blocked_and_its_word_taken_back(void **state)
{
    struct test_env *env = *state;
    struct bench_board board = board_with(env, BOARD_WIRING(env, PLAIN));
    /* Unit 1 has both of its retests, and still counts as one unit. */
    const char *out =
        inspect(board, "absent;" BAD ";" BAD ";" BAD, "\n\nr\nreseated\nr\nreseated\nc\n\n");
    assert_contains(out, "no retest is left");
    assert_lacks(out, ASKS);
    out = inspect(board, "absent;" BAD ";" BAD ";absent;" BAD, FAILED_UNIT "x\n\n\n\ns\nx\n");
    assert_contains(out, "the lot stays open");
    assert_contains(out, "the nest is not empty");
    assert_contains(out, "The golden unit failed too");
    assert_contains(out, arena_format(env->arena, "fixture: unit 1 of lot %s; unit 2", board.lot));
    assert_json(SHOW(env, board.lot), "verdict", "null");
    assert_json(SHOW(env, board.lot), "units_held", "2");
    assert_json(SHOW(env, board.lot), "units_done", "2");
    assert_contains(shown(board), "failed units 1, 2: retest");
    assert_lacks(shown(board), "second opinion");
    LCMQC_REFUSES(env, "undecided", "lot", "close", board.lot);
    env_refused("has failed", ON(board, "good", NULL, "unit", "record", board.lot, "--looked"));

    assert_contains(check(board, "good"), "Fixture check passed");
    out = inspect(board, "absent;good", "r\n1\nfixture mended\n\n\n\n\n\n\n\n\n\n\n\n");
    assert_contains(out, "Unit 1: PASS");
    ON(board, BAD, NULL, "unit", "retest", board.lot, "2", "--reason", "mended", "--looked");
    assert_json(SHOW(env, board.lot), "units_held", "0");
    assert_json(SHOW(env, board.lot), "classes.major.count", "1");
    assert_json(SHOW(env, board.lot), "alerts", "[]");
    LCMQC_JSON(env, 0, "db", "verify");
}

static void a_golden_unit_of_another_model_passes_and_counts_nowhere(void **state)
{
    struct test_env *env = *state;
    struct bench_board board = after_two_failures(
        env, BOARD_WIRING(env, PLAIN, ("golden: " CHARACTER_MODEL), "golden: 161G-BC-BW"));
    /* A press too many tests the empty nest; later the golden unit is left in, and the bench quit.
     */
    const char *out = inspect(board, "absent;absent;backlight-current:170mA", "\n\n\n\n\n");
    assert_contains(out, "this time the result counts");
    assert_contains(out, "The golden unit passed");
    assert_lacks(out, "== Unit 3");
    assert_contains(inspect(board, "good", GOOD_UNIT), "has not been seen empty");
    assert_json(SHOW(env, board.lot), "units_done", "2");
    assert_json(SHOW(env, board.lot), "verdict", "'rejected'");
    assert_contains(shown(board), "then passed its golden unit");

    out = inspect(board, "absent;" BAD, FAILED_UNIT);
    assert_contains(out, "Unit 3: FAIL");
    assert_lacks(out, ASKS);
    record(board, "good");
    assert_lacks(record(board, BAD), WARNS);
    assert_contains(record(board, BAD), WARNS);
}

static void a_golden_unit_that_is_not_at_hand_is_noted(void **state)
{
    struct test_env *env = *state;
    struct bench_board board = after_two_failures(env, BOARD_WIRING(env, PLAIN));
    assert_contains(inspect(board, "good", "s\n"), "== Unit 3");
    assert_contains(shown(board), "not at hand, so the fixture may be at fault for units 1, 2");
    assert_lacks(inspect(board, "good", ""), ASKS);
    assert_lacks(record(board, BAD), WARNS);
    check(board, "good");
    assert_lacks(shown(board), "may be at fault");
}

static void a_lot_says_that_the_golden_unit_is_awaited(void **state)
{
    struct test_env *env = *state;
    const char *alert = "has not been tested, so the fixture may be at fault for units 1, 2";
    struct bench_board board = after_two_failures(env, BOARD_WIRING(env, PLAIN));
    assert_contains(shown(board), alert);
    check(board, "good");
    assert_lacks(shown(board), "may be at fault");

    record(board, "good");
    board = board_with(env, board.wiring);
    record(board, BAD);
    assert_contains(inspect(board, "absent;" BAD, FAILED_UNIT), ASKS);
    assert_contains(shown(board), alert);
    const char *before = shown(board);
    assert_contains(inspect(board, "good", ""), ASKS);
    assert_string_equal(strstr(shown(board), "asked for"), strstr(before, "asked for"));
    LCMQC_JSON(env, 0, "db", "verify");
}

static void units_held_for_their_fixture_wait_for_a_retest(void **state)
{
    struct test_env *env = *state;
    struct bench_board board = {env, BOARD_WIRING(env, PLAIN),
                                env_open_lot(env, CHARACTER_MODEL, 2)};
    record(board, BAD);
    record(board, BAD);
    check(board, BAD);
    LCMQC_REFUSES(env, "unit 1 needs a retest", "lot", "close", board.lot);
    check(board, "good");
    assert_contains(inspect(board, "good", ""), "a held unit needs a retest");
}

static void a_lot_that_was_closed_meanwhile_is_named(void **state)
{
    struct test_env *env = *state;
    struct bench_board first = {env, BOARD_WIRING(env, PLAIN),
                                env_open_lot(env, CHARACTER_MODEL, 8)};
    record(first, BAD);
    LCMQC_JSON(env, 1, "lot", "close", first.lot);
    struct bench_board second = board_with(env, first.wiring);
    assert_contains(record(second, BAD), WARNS);
    assert_contains(check(second, BAD), arena_format(env->arena, "unit 1 of lot %s;", first.lot));
    assert_json(SHOW(env, first.lot), "verdict", "'rejected'");
    assert_contains(shown(first), "should reopen the lot");
    assert_json(SHOW(env, second.lot), "units_held", "1");

    LCMQC_JSON(env, 0, "lot", "reopen", first.lot, "--reason", "the fixture was bad");
    assert_json(SHOW(env, first.lot), "units_held", "1");
    env_refused("undecided", LCMQC(env, "lot", "close", first.lot));
    assert_lacks(shown(first), "second opinion");
    /* A release is not undone by reopening the lot again. */
    LCMQC(env, "unit", "release", first.lot, "1", "--reason", "its pin is broken off");
    LCMQC_JSON(env, 1, "lot", "close", first.lot);
    LCMQC_JSON(env, 0, "lot", "reopen", first.lot, "--reason", "a wrong serial");
    assert_json(SHOW(env, first.lot), "units_held", "0");
    LCMQC_JSON(env, 0, "db", "verify");
}

static void a_stuck_seat_switch_is_named(void **state)
{
    struct test_env *env = *state;
    struct bench_board board = {env, BOARD_WIRING(env, "  every: 12 h\n", "")};
    assert_contains(check(board, "good"), "the seat switch says");
}

/* Behind a translator, what such a line reads cannot be foretold. */
static void an_open_data_line_is_named(void **state)
{
    struct test_env *env = *state;
    struct bench_board board = {env, BOARD_WIRING(env, PLAIN)};
    assert_contains(check(board, "open:DB2"), "DB2 (pin 9) is open");
}

static void only_one_fixtures_failures_make_a_row(void **state)
{
    struct test_env *env = *state;
    struct bench_board board = board_with(env, BOARD_WIRING(env, PLAIN));
    record(board, BAD);
    BOARD_WIRING(env, PLAIN, "name: raspberry-pi", "name: other");
    assert_lacks(record(board, BAD), WARNS);
    record(board, "good");
    BOARD_WIRING(env, PLAIN, ("check:\n  golden: " CHARACTER_MODEL "\n"), "");
    assert_lacks(record(board, BAD), WARNS);
    assert_lacks(inspect(board, "good", ""), ASKS);
    BOARD_WIRING(env, PLAIN);
    assert_contains(inspect(board, "good", ""), ASKS);
}

static void a_typed_reading_that_failed_is_asked_of_the_golden_unit(void **state)
{
    struct test_env *env = *state;
    struct bench_board board =
        board_with(env, BOARD_WIRING(env, PLAIN, LOGIC_METER("{typed: yes}")));
    for (int i = 0; i < 2; i++)
        ON(board, "good", NULL, "unit", "record", board.lot, "--looked", "--reading",
           "logic-current=3mA");
    /* A fixture check types nothing, so it cannot speak for that meter. */
    check(board, "good");
    assert_contains(inspect(board, "absent;good", "\n\ns\n"), "not tested for logic-current");
    assert_contains(shown(board), "was not fully tested");

    for (int i = 0; i < 2; i++)
        ON(board, "good", NULL, "unit", "record", board.lot, "--looked", "--reading",
           "logic-current=0mA");
    assert_contains(inspect(board, "absent;good", "\n\n\n0 mA\n"), "The golden unit failed too");
    assert_json(SHOW(env, board.lot), "units_held", "4");
}

static void a_golden_unit_left_in_the_nest_clears_no_failure(void **state)
{
    struct test_env *env = *state;
    struct bench_board board = board_with(env, BOARD_WIRING(env, PLAIN));
    inspect(board, "absent;" BAD, "\n\n");
    check(board, "good");
    assert_contains(inspect(board, "good", "r\nreseated\n" GOOD_UNIT), "has not been seen empty");
    assert_json(SHOW(env, board.lot), "units_done", "0");
    /* It is confirmed while the fixture is blocked, so that the next check must hold it. */
    check(board, BAD);
    LCMQC_JSON(env, 1, "unit", "confirm", board.lot);
    check(board, "good");
    assert_json(SHOW(env, board.lot), "units_held", "1");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(a_broken_fixture_is_blocked_and_its_word_taken_back),
        ENV_TEST(a_golden_unit_of_another_model_passes_and_counts_nowhere),
        ENV_TEST(a_golden_unit_that_is_not_at_hand_is_noted),
        ENV_TEST(a_lot_says_that_the_golden_unit_is_awaited),
        ENV_TEST(units_held_for_their_fixture_wait_for_a_retest),
        ENV_TEST(a_lot_that_was_closed_meanwhile_is_named),
        ENV_TEST(a_stuck_seat_switch_is_named),
        ENV_TEST(an_open_data_line_is_named),
        ENV_TEST(only_one_fixtures_failures_make_a_row),
        ENV_TEST(a_typed_reading_that_failed_is_asked_of_the_golden_unit),
        ENV_TEST(a_golden_unit_left_in_the_nest_clears_no_failure)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
