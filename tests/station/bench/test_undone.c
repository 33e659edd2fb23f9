/* What a unit has been through at a bench is not forgotten, whatever comes between. */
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

/* Unit 2 is only in the version of the lot that a copy then sets aside. */
static struct seat retest_while_a_copy_takes_the_unit(struct test_env *env, const char *lot)
{
    const char *other = env_new_db(env);
    LCMQC_JSON(env, 0, "db", "copy", other);
    RECORD(env, 1, lot, "--looked", "--finding", "clause 1.1", "--db", other);
    RECORD(env, 0, lot, "--looked");
    RECORD(env, 0, lot, "--looked");
    struct seat seat = seat_at(env, "bench-1", lot, 0);
    const struct bench_event retest = {BENCH_RETEST_SAVED, "cleaned", .number = 2};
    assert_ok(env, bench_handle(seat.bench, &retest, &env->err));
    LCMQC_JSON(env, 0, "db", "copy", env->db, "--db", other);
    return seat;
}

static void a_defect_on_a_unit_that_a_copy_set_aside_is_kept(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 2);
    struct seat seat = retest_while_a_copy_takes_the_unit(env, lot);
    refuses(seat, BENCH_FINDING, "clause 1.2", "What you entered is kept");
    assert_false(bench_view(seat.bench)->retesting);
    assert_contains(LCMQC(env, "lot", "show", lot).out, "unit 2 came too late to count");
    bench_close(seat.bench);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(quitting_does_not_wipe_a_defect_that_was_undone),
        ENV_TEST(whoever_only_saved_a_hold_can_give_the_second_opinion),
        ENV_TEST(a_defect_on_a_unit_that_a_copy_set_aside_is_kept)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
