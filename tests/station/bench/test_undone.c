/* What a unit in hand has been through goes with it when it is saved. Random histories found these.
 */
#include "tests/support/bench_env.h"
#include "tests/support/site_env.h"

static void quitting_does_not_wipe_a_defect_that_was_undone(void **state)
{
    struct test_env *env = *state;
    env_add_accounts(env);
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 2);
    struct seat seat = seat_at(env, "bench-1", lot, 0);
    act(seat, BENCH_FINDING, "clause 1.1");
    act(seat, BENCH_UNDO, NULL);
    bench_close(seat.bench);
    RECORD(env, 0, lot, "--looked");
    RECORD(env, 0, lot, "--looked");
    LCMQC_REFUSES(env, "only an engineer", "unit", "void", lot, "1", "--reason", "dropped",
                  "--operator", "Day shift");
}

static void whoever_only_saved_a_hold_can_give_the_second_opinion(void **state)
{
    struct test_env *env = *state;
    env_add_accounts(env);
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 1);
    struct seat seat = seat_at(env, "bench-1", lot, 0);
    act(seat, BENCH_HOLD, "uneven backlight?");
    bench_close(seat.bench);
    LCMQC_JSON(env, 0, "unit", "confirm", lot, "--operator", "Day shift");
    LCMQC_JSON(env, 0, "unit", "release", lot, "1", "--reason", "even", "--operator", "Day shift");
    assert_json(LCMQC_JSON(env, 0, "lot", "close", lot), "standing", "'released'");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(quitting_does_not_wipe_a_defect_that_was_undone),
        ENV_TEST(whoever_only_saved_a_hold_can_give_the_second_opinion)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
