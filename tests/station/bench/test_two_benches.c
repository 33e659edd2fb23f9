/* Benches that share a lot: each unit is one bench's, and no defect is lost between them. */
#include "tests/support/bench_env.h"

#include <stdlib.h>

#define MAJOR "clause 1.1"

static const struct bench_view *finish(struct seat seat)
{
    act(seat, BENCH_NEXT, NULL);
    return pass_patterns(seat)->step == BENCH_REVIEW ? act(seat, BENCH_NEXT, NULL)
                                                     : bench_view(seat.bench);
}

static const struct bench_view *refresh(struct seat seat)
{
    assert_ok(seat.env, bench_refresh(seat.bench, &seat.env->err));
    return bench_view(seat.bench);
}

/* Both are at one station with one fixture's name, as two terminals of one PC are. */
static void every_pick_is_offered_once_and_keeps_its_number(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 8);
    struct seat seats[] = {seat_at(env, "bench-1", lot, 0), seat_at(env, "bench-1", lot, 0)};
    unsigned positions = 0;
    for (const char *turn = "11010100"; *turn; turn++) {
        struct seat seat = seats[*turn - '0'];
        if (refresh(seat)->step == BENCH_DONE)
            seat = seats['1' - *turn];
        const struct bench_view before = *refresh(seat);
        positions |= 1U << (before.pick.position - 1);
        assert_int_equal(finish(seat)->last->number, before.number);
    }
    assert_int_equal(positions, 0xFF);
    assert_json(SHOW(env, lot), "verdict", "'accepted'");
    bench_close(seats[0].bench);
    bench_close(seats[1].bench);
    LCMQC_JSON(env, 0, "db", "verify");
}

/* Two Pis as they come have the same host name and the same wiring file. */
static void stations_of_one_name_settle_on_a_unit_each(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 8);
    struct seat one = seat_at(env, "raspberrypi", lot, 0);
    setenv("XDG_DATA_HOME", env_path(env, "far"), 1);
    struct seat two = seat_at(env, "raspberrypi", lot, 0);
    assert_false(bench_refresh(one.bench, &env->err));
    assert_int_equal(refresh(one)->number, 2);
    assert_int_equal(refresh(two)->number, 1);
    bench_close(one.bench);
    bench_close(two.bench);
}

static void a_defect_is_the_lots_from_the_moment_it_is_entered(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 2);
    struct seat one = seat_at(env, "bench-1", lot, 0), two = seat_at(env, "bench-2", lot, 0);
    act(two, BENCH_FINDING, MAJOR);
    assert_int_equal(finish(one)->step, BENCH_DONE);
    refuses(one, BENCH_TAKE_OVER, NULL, "no unit is idle");
    LCMQC_REFUSES(env, "not stored yet", "unit", "record", lot, "--fixture", "sim", "--looked");
    LCMQC_REFUSES(env, "at bench-2 is not stored yet", "lot", "close", lot);
    bench_close(two.bench);
    assert_json(SHOW(env, lot), "in_hand.0.class", "'major'");

    two = seat_at(env, "bench-2", lot, 0);
    assert_int_equal(bench_view(two.bench)->number, 2);
    assert_int_equal(act(two, BENCH_UNDO, NULL)->findings.count, 0);
    assert_contains(LCMQC(env, "lot", "show", lot).out, "had [clause 1.1], has nothing");
    act(two, BENCH_FINDING, MAJOR);
    bench_close(two.bench);
    assert_json(LCMQC_JSON(env, 1, "unit", "confirm", lot), "lot_verdict", "'rejected'");
    bench_close(one.bench);
    LCMQC_JSON(env, 0, "db", "verify");
}

static void a_defect_on_a_unit_that_was_taken_over_holds_the_lot(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 1);
    struct seat slow = seat_at(env, "bench-1", lot, 0), quick = seat_at(env, "bench-2", lot, 0);
    act(slow, BENCH_NEXT, NULL);
    assert_int_equal(bench_view(quick.bench)->idle_elsewhere, 1);
    act(quick, BENCH_TAKE_OVER, NULL);
    finish(quick);
    assert_json(LCMQC_JSON(env, 0, "lot", "close", lot), "standing", "'released'");

    refuses(slow, BENCH_FINDING, MAJOR, "holds the lot");
    const json_t *held = json_at(LCMQC_JSON(env, 0, "lot", "list", "--waiting"), "lots.0");
    assert_json(held, "standing", "'hold'");
    assert_json(held, "waits_for", "'late-defect'");
    assert_json(held, "usable", "0");
    const json_t *told = json_at(LCMQC_JSON(env, 0, "lot", "changes"), "changes");
    assert_json(json_array_get(told, json_array_size(told) - 2), "quantities.released", "1");
    assert_json(json_array_get(told, json_array_size(told) - 1), "quantities.held", "1");
    LCMQC_JSON(env, 0, "lot", "reopen", lot, "--reason", "x");
    assert_json(LCMQC_JSON(env, 0, "lot", "close", lot), "standing", "'hold'");
    assert_json(LCMQC_JSON(env, 0, "lot", "dispose", lot, "--return", "all", "--reason", "x"),
                "waits_for", "null");
    bench_close(slow.bench);
    bench_close(quick.bench);
    LCMQC_JSON(env, 0, "db", "verify");
}

static void a_bench_that_has_seen_its_lot_end_still_takes_the_defect(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 8);
    struct seat seat = seat_at(env, "bench-1", lot, 0);
    struct bench_event entering = {BENCH_FINDING, MAJOR, bench_view(seat.bench)->turn};
    LCMQC_JSON(env, 0, "lot", "cancel", lot, "--reason", "x");
    assert_int_equal(refresh(seat)->lost, 1);
    assert_false(bench_handle(seat.bench, &entering, &env->err));
    assert_json(LCMQC_JSON(env, 0, "lot", "list", "--waiting"), "lots.0.waits_for",
                "'late-defect'");
    LCMQC_JSON(env, 0, "lot", "countersign", lot, "--reason", "seen");
    assert_json(LCMQC_JSON(env, 0, "lot", "list"), "lots", "[]");
    bench_close(seat.bench);
}

static void a_defect_is_never_put_on_the_next_unit_nor_dropped(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 2), *pdf = env_path(env, "tag.pdf");
    struct seat seat = seat_at(env, "bench-1", lot, 0);
    const struct bench_event entering = {
        BENCH_FINDING, MAJOR, act(seat, BENCH_FINDING, "spot d=0.15")->turn, .number = 1};
    LCMQC_JSON(env, 0, "unit", "confirm", lot);
    assert_false(bench_refresh(seat.bench, &env->err));
    for (int sent = 0; sent < 2; sent++)
        assert_false(bench_handle(seat.bench, &entering, &env->err));
    assert_int_equal(bench_view(seat.bench)->findings.count, 0);
    assert_int_equal(finish(seat)->lot->late.count, 1);
    bench_close(seat.bench);
    assert_json(LCMQC_JSON(env, 0, "lot", "close", lot), "waits_for", "'late-defect'");
    assert_json(LCMQC_JSON(env, 0, "history", "suppliers"), "rows.0.accepted", "0");

    assert_json(LCMQC_JSON(env, 0, "lot", "countersign", lot, "--reason", "x"), "usable", "1");
    LCMQC_JSON(env, 0, "report", "tag", lot, "-o", pdf);
    assert_contains(env_run(env, NULL, WORDS("pdftotext", pdf, "-")).out, "(no. 1)");
    LCMQC_JSON(env, 0, "lot", "reopen", lot, "--reason", "to count it");
    LCMQC_JSON(env, 0, "unit", "correct", lot, "1", "--finding", MAJOR, "--reason", "late");
    assert_json(LCMQC_JSON(env, 1, "lot", "close", lot), "waits_for", "'disposition'");
    LCMQC_JSON(env, 0, "db", "verify");
}

static void only_ones_own_entry_is_undone_without_a_countersignature(void **state)
{
    struct test_env *env = *state;
    for (int restarted = 0; restarted <= 1; restarted++) {
        const char *lot = env_open_lot(env, CHARACTER_MODEL, 1);
        struct seat seat = seat_at(env, "bench-1", lot, 0);
        act(seat, BENCH_FINDING, MAJOR);
        if (restarted) {
            bench_close(seat.bench);
            seat = seat_at(env, "bench-1", lot, 0);
        }
        act(seat, BENCH_RESTART, NULL);
        assert_int_equal(finish(seat)->lot->rests_on_corrections, restarted);
        bench_close(seat.bench);
    }
}

static void a_lot_inspected_in_full_offers_only_the_voided_module_again(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 5);
    env_fill_lot(env, lot, 5);
    int64_t position = json_get_int(
        LCMQC_JSON(env, 0, "unit", "void", lot, "3", "--reason", "slipped"), "position");
    assert_int_equal(
        json_get_int(json_at(LCMQC_JSON(env, 0, "lot", "picks", lot), "picks.5"), "position"),
        position);
    struct seat seat = seat_at(env, "bench-1", lot, 0);
    assert_int_equal(bench_view(seat.bench)->pick.position, position);
    finish(seat);
    LCMQC_REFUSES(env, "no gap", "unit", "write-off", lot, "3", "--reason", "x");

    LCMQC_JSON(env, 0, "unit", "void", lot, "6", "--reason", "broken now");
    assert_int_equal(refresh(seat)->pick.position, position);
    LCMQC_JSON(env, 0, "unit", "write-off", lot, "6", "--reason", "none left");
    assert_int_equal(refresh(seat)->step, BENCH_DONE);
    assert_json(LCMQC_JSON(env, 0, "lot", "close", lot), "usable", "4");
    bench_close(seat.bench);
    LCMQC_JSON(env, 0, "db", "verify");
}

static void begin_retest(struct seat seat, int64_t number)
{
    const struct bench_event event = {BENCH_RETEST_SAVED, "reseated", .number = number};
    assert_ok(seat.env, bench_handle(seat.bench, &event, &seat.env->err));
    assert_int_equal(bench_view(seat.bench)->step, BENCH_SEAT);
    assert_int_equal(bench_view(seat.bench)->number, number);
}

static void a_saved_unit_is_retested_through_the_same_steps(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 2);
    RECORD(env, 1, lot, "--looked", "--fault", "open:DB2");
    struct seat seat = seat_at(env, "bench-1", lot, 0);
    begin_retest(seat, 1);
    assert_int_equal(act(seat, BENCH_NEXT, NULL)->step, BENCH_PATTERN);
    assert_int_equal(act(seat, BENCH_RESTART, NULL)->number, 2);
    assert_json(SHOW(env, lot), "verdict", "'rejected'");

    begin_retest(seat, 1);
    act(seat, BENCH_SET_FAULTS, "open:DB2");
    assert_int_equal(act(seat, BENCH_NEXT, NULL)->step, BENCH_FAILED);
    assert_json(LCMQC_JSON(env, 0, "unit", "show", lot, "1"), "attempts.1.verdict", "'fail'");
    act(seat, BENCH_SET_FAULTS, "");
    act(seat, BENCH_RETEST, "cleaned");
    act(seat, BENCH_FINDING, "spot d=0.15");
    assert_json(LCMQC_JSON(env, 0, "unit", "show", lot, "1"), "findings", "['spot d=0.15']");
    pass_patterns(seat);
    const struct bench_view *view = act(seat, BENCH_NEXT, NULL);
    assert_int_equal(view->last->attempts.count, 3);
    assert_null(judgment_class(&view->last->judgment));
    assert_int_equal(view->number, 2);
    finish(seat);
    assert_json(LCMQC_JSON(env, 0, "lot", "close", lot), "standing", "'released'");
    bench_close(seat.bench);
    LCMQC_JSON(env, 0, "db", "verify");
}

static void a_retest_with_a_skipped_pattern_does_not_release_the_lot(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 1);
    struct seat seat = seat_at(env, "bench-1", lot, 0);
    act(seat, BENCH_SET_FAULTS, "open:DB2");
    act(seat, BENCH_NEXT, NULL);
    act(seat, BENCH_SET_FAULTS, "");
    act(seat, BENCH_RETEST, "reseated");
    act(seat, BENCH_SKIP, NULL);
    pass_patterns(seat);
    act(seat, BENCH_NEXT, NULL);
    assert_json(LCMQC_JSON(env, 0, "lot", "close", lot), "waits_for", "'countersignature'");
    bench_close(seat.bench);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(every_pick_is_offered_once_and_keeps_its_number),
        ENV_TEST(stations_of_one_name_settle_on_a_unit_each),
        ENV_TEST(a_defect_is_the_lots_from_the_moment_it_is_entered),
        ENV_TEST(a_defect_on_a_unit_that_was_taken_over_holds_the_lot),
        ENV_TEST(a_bench_that_has_seen_its_lot_end_still_takes_the_defect),
        ENV_TEST(a_defect_is_never_put_on_the_next_unit_nor_dropped),
        ENV_TEST(only_ones_own_entry_is_undone_without_a_countersignature),
        ENV_TEST(a_lot_inspected_in_full_offers_only_the_voided_module_again),
        ENV_TEST(a_saved_unit_is_retested_through_the_same_steps),
        ENV_TEST(a_retest_with_a_skipped_pattern_does_not_release_the_lot)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
