/* The simulated camera at a bench. A look is costly, so each test takes one unit through much. */
#include "db/journal/attachment.h"
#include "domain/lot/in_hand.h"
#include "domain/lot/release.h"
#include "station/workflow/camera/photo.h"
#include "station/workflow/camera/unattended.h"
#include "station/workflow/lot/amend.h"
#include "tests/support/bench_env.h"
#include "tests/support/postgres_relay.h"
#include "tests/support/site_env.h"

#include <string.h>

static struct seat sit_down(struct test_env *env, const char *lot)
{
    struct bench *bench =
        bench_open(env_station(env, "bench-1"), lot, env_fixture(env, "sim-camera"), 0, &env->err);
    assert_ok(env, bench);
    return (struct seat){env, bench};
}

static const struct bench_view *settle(struct seat seat, enum bench_action action, int64_t number,
                                       const char *text)
{
    const struct bench_event event = {action, text, .number = number};
    assert_ok(seat.env, bench_handle(seat.bench, &event, &seat.env->err));
    return bench_view(seat.bench);
}

static const struct bench_view *look_at(struct seat seat, const char *faults)
{
    act(seat, BENCH_SET_FAULTS, faults);
    return act(seat, BENCH_NEXT, NULL);
}

static void a_good_unit_is_one_press_and_records_its_light(void **state)
{
    struct seat seat = sit_down(*state, env_open_lot(*state, CHARACTER_MODEL, 8));
    act(seat, BENCH_CYCLE, "on");
    const struct bench_view *view = act(seat, BENCH_NEXT, NULL);
    assert_int_equal(view->finished, 1);
    assert_int_equal(view->last->judgment.violations.count, 0);
    assert_string_equal(text_join(seat.env->arena, &view->last->judgment.not_tested, "; "),
                        "flicker and viewing direction; lit marks too small for the camera");
    const struct sighting_look *look = sighting_last_look(&view->last->camera);
    assert_true(!look->blind && look->smallest_mark > 0 && !look->photo);
    assert_true(test_run_check(unit_run(view->last), CHECK_DOT_CONTRAST)->value > 0);
    const json_t *unit = LCMQC_JSON(seat.env, 0, "unit", "retest", view->lot->id, "1", "--fixture",
                                    "sim-camera", "--no-camera", "--reason", "with nobody looking");
    assert_json(unit, "not_tested.0", "'flicker and viewing direction'");
    assert_contains(json_compact(seat.env->arena, unit), "Nobody: the lit glass in its last");
    assert_contains(message_text(seat.env->arena, view->operators_part), "back");
    bench_close(seat.bench);
}

static void a_blind_camera_hands_every_pattern_to_the_operator(void **state)
{
    struct seat seat = sit_down(*state, env_open_lot(*state, CHARACTER_MODEL, 8));
    const struct bench_view *view = look_at(seat, "camera:unplugged dead-row:3");
    assert_int_equal(view->step, BENCH_PATTERN);
    assert_int_equal(view->pattern_index, 0);
    assert_true(view->camera_notes.count && view->open[BENCH_LOOK_AGAIN]);
    assert_int_equal(view->judgment->violations.count, 0);
    act(seat, BENCH_SKIP, NULL);
    pass_patterns(seat);
    view = act(seat, BENCH_NEXT, NULL);
    assert_string_equal(sighting_last_look(&view->last->camera)->trouble, "failed");
    assert_string_equal(text_join(seat.env->arena, &view->last->judgment.not_tested, "; "),
                        "pattern all-on");
    bench_close(seat.bench);
}

static void findings_outlive_a_restart_and_count_once(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 8);
    const char *faults = "dead-dot:7:3 dead-dot:40:12 stuck-dot:61:2";
    struct seat seat = sit_down(env, lot);
    const struct bench_view *view = look_at(seat, faults);
    assert_int_equal(view->step, BENCH_CAMERA);
    assert_int_equal(view->sighted_plain, 3);
    assert_int_equal(act(seat, BENCH_NEXT, NULL)->step, BENCH_CAMERA);
    refuses(seat, BENCH_UNDO, NULL, "nothing to undo");
    refuses(seat, BENCH_WITHDRAW, "finding", "no such entry");
    settle(seat, BENCH_CONFIRM, 1, NULL);
    assert_true(act(seat, BENCH_RESTART, NULL)->judgment->violations.count);
    bench_close(seat.bench);

    seat = sit_down(env, lot);
    assert_int_equal(lot_unfinished_unit(bench_view(seat.bench)->lot)->findings.count, 3);
    view = look_at(seat, faults);
    assert_int_equal(view->sighted_plain, 2);
    act(seat, BENCH_SERIAL, "SN1");
    assert_int_equal(act(seat, BENCH_CONFIRM, NULL)->step, BENCH_REVIEW);
    const struct unit *unit = act(seat, BENCH_NEXT, NULL)->last;
    assert_int_equal(unit->findings.count, 3);
    assert_int_equal(sighting_count(&unit->camera, SIGHTED_CONFIRMED), 3);
    bool placed = false;
    LIST_EACH (item, &unit->camera.items)
        placed |= item->dots.left == 40 && item->dots.right == 40 && item->dots.top == 12;
    assert_true(placed);
    struct bytes photo;
    assert_ok(env, attachment_get(env->arena, station_db(env_station(env, "desk"), &env->err),
                                  unit->camera.items.items[0].photo, &photo, &env->err));
    bench_close(seat.bench);
    LCMQC_JSON(env, 0, "db", "verify");
}

static void a_release_that_rests_on_a_dismissal_is_a_correction(void **state)
{
    struct test_env *env = *state;
    struct seat seat = sit_down(env, env_open_lot(env, CHARACTER_MODEL, 1));
    look_at(seat, "dead-row:3");
    refuses(seat, BENCH_DISMISS, " ", "reason");
    assert_int_equal(act(seat, BENCH_DISMISS, "Reflection")->judgment->violations.count, 0);
    assert_int_equal(act(seat, BENCH_UNDO, NULL)->step, BENCH_CAMERA);
    assert_int_equal(act(seat, BENCH_DISMISS, "Reflection")->step, BENCH_REVIEW);
    /* No other bench or script can take the unit for an untouched one. */
    assert_null(lot_idle_unit(bench_view(seat.bench)->lot));
    const struct lot *lot = act(seat, BENCH_NEXT, NULL)->lot;
    assert_int_equal(lot->verdict, VERDICT_ACCEPTED);
    assert_true(lot->rests_on_corrections && release_needs_countersignature(lot, true));
    assert_contains(lot->easings.items[0].change.what, "Dot row 4: always off (Reflection)");
    bench_close(seat.bench);
}

static void dust_that_is_wiped_off_holds_nothing(void **state)
{
    struct test_env *env = *state;
    struct fixture *fixture = env_fixture(env, "sim-camera");
    struct seat seat = {env,
                        bench_open(env_station(env, "bench-1"),
                                   env_open_lot(env, CHARACTER_MODEL, 1), fixture, 0, &env->err)};
    assert_int_equal(look_at(seat, "spot:30:8:0.6")->step, BENCH_CAMERA);
    /* The unit is lifted to be wiped. */
    assert_ok(env, fixture_off(fixture, &env->err));
    assert_int_equal(act(seat, BENCH_LOOK_AGAIN, NULL)->step, BENCH_SEAT);
    const struct bench_view *view = look_at(seat, "");
    assert_int_equal(sighting_count(&view->last->camera, SIGHTED_WIPED), 1);
    assert_int_equal(view->last->attempts.count, 1);
    assert_true(view->lot->verdict == VERDICT_ACCEPTED && !view->lot->rests_on_corrections);
    bench_close(seat.bench);
}

static void a_retest_stores_what_the_camera_sees_at_once(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 1);
    RECORD(env, 1, lot, "--looked", "--fault", "stuck-low:DB3");
    struct seat seat = sit_down(env, lot);
    settle(seat, BENCH_RETEST_SAVED, 1, "reseated");
    const struct bench_view *view = look_at(seat, "dead-dot:7:3");
    assert_int_equal(view->step, BENCH_CAMERA);
    assert_int_equal(lot_unit(view->lot, 1)->findings.count, 1);
    settle(seat, BENCH_DISMISS, 1, "Reflection");
    view = act(seat, BENCH_NEXT, NULL);
    assert_int_equal(view->last->findings.count, 0);
    assert_true(view->lot->verdict == VERDICT_ACCEPTED && view->lot->rests_on_corrections);
    bench_close(seat.bench);
}

static void a_size_near_an_edge_is_asked_at_the_terminal(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 1);
    struct output output =
        env_run(env, "f\npinhole:17.03:5.37:0.24\n\n\na\nc\n7\nc\n2\n\n",
                WORDS(env_program(), "lot", "inspect", lot, "--fixture", "sim-camera"));
    assert_contains(output.out, "Enter does not settle this");
    assert_contains(output.out, "pick one of the sizes");
    assert_contains(output.out, "Unit 1: FAIL (minor)");
    assert_json(LCMQC_JSON(env, 0, "unit", "show", lot, "1"), "camera.findings.0.size", "'0.25..'");
}

static void an_outage_loses_no_finding_and_no_photograph(void **state)
{
    struct test_env *env = *state;
    struct relay *relay = relay_start(env);
    struct seat seat = sit_down(env, env_open_lot(env, CHARACTER_MODEL, 8));
    struct station *desk = env_station(env, "desk");
    const char *first =
        arena_text(env->arena, look_at(seat, "dead-dot:7:3")->camera->items.items[0].photo);
    relay_set(relay, RELAY_REFUSES, RELAY_REFUSES);
    const char *photo =
        arena_text(env->arena, act(seat, BENCH_LOOK_AGAIN, NULL)->camera->items.items[0].photo);
    struct bytes jpeg;
    assert_string_not_equal(photo, first);
    assert_true(photo_read_waiting(env->arena, &desk->config, photo, &jpeg));
    act(seat, BENCH_CONFIRM, NULL);
    refuses(seat, BENCH_NEXT, NULL, "kept on the station");
    relay_set(relay, RELAY_PASSES, RELAY_PASSES);
    assert_ok(env, bench_refresh(seat.bench, &env->err));
    const struct unit *unit = bench_view(seat.bench)->last;
    assert_int_equal(unit->findings.count, 1);
    assert_int_equal(unit->camera.items.items[0].fate, SIGHTED_CONFIRMED);
    assert_false(photo_read_waiting(env->arena, &desk->config, photo, &jpeg));
    assert_ok(env,
              attachment_get(env->arena, station_db(desk, &env->err), photo, &jpeg, &env->err));
    bench_close(seat.bench);
}

static void a_script_gets_the_findings_or_a_fault_of_the_station(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 8);
    struct output blind = LCMQC(env, "unit", "record", lot, "--fixture", "sim-camera", "--looked",
                                "--fault", "camera:unplugged");
    assert_int_equal(blind.status, 3);
    const json_t *unit =
        LCMQC_JSON(env, 1, "unit", "record", lot, "--fixture", "sim-camera", "--looked", "--fault",
                   "spot:30:8:0.6", "--finding", "spot d=0.3");
    assert_int_equal(json_get_int(unit, "number"), 1);
    const json_t *details = json_object_get(unit, "finding_details");
    assert_int_equal(json_array_size(details), 1);
    assert_string_equal(json_get_text(json_array_get(details, 0), "source"), "camera");
    assert_string_equal(json_get_text(json_array_get(details, 0), "kind"), "spot");
    assert_false(json_get_flag(unit, "held"));
}

static void a_scripted_retest_lets_the_camera_look(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 8);
    RECORD(env, 1, lot, "--looked", "--fault", "stuck-low:DB3");
    assert_int_equal(LCMQC(env, "unit", "retest", lot, "1", "--fixture", "sim-camera", "--looked",
                           "--reason", "reseated", "--fault", "camera:unplugged")
                         .status,
                     3);
    const json_t *unit = LCMQC_JSON(env, 1, "unit", "retest", lot, "1", "--fixture", "sim-camera",
                                    "--looked", "--reason", "reseated", "--fault", "dead-dot:7:3");
    assert_json(unit, "violations.0.clause", "'1.2'");
    unit = LCMQC_JSON(env, 1, "unit", "retest", lot, "1", "--fixture", "sim-camera", "--looked",
                      "--no-camera", "--reason", "again");
    assert_json(unit, "violations.0.clause", "'1.2'");
    assert_json(unit, "not_tested", "[]");
    assert_contains(json_compact(env->arena, unit), "in its last retest, without the camera");
}

static void the_camera_looks_in_a_retest_by_the_api(void **state)
{
    static const char *fixture = "sim-camera";
    struct test_env *env = *state;
    struct config config;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 1);
    RECORD(env, 1, lot, "--looked", "--fault", "stuck-low:DB3");
    env_add_accounts(env);
    assert_ok(env, config_load(env->arena, &config, &env->err));
    struct visitor visitor = {
        env, site_open(&config, &(struct site_options){{&fixture, 1}, .local = true}, &env->err)};
    assert_ok(env, visitor.site);
    const json_t *unit = visitor_expect(
        visitor_sign_in(visitor, "1001", "4711"), 200, "POST /benches/1/retest",
        arena_format(env->arena, "{'lot':'%s','number':1,'reason':'Reseated'}", lot));
    site_close(visitor.site);
    assert_contains(json_compact(env->arena, unit), "The camera: every dot");
    assert_null(strstr(json_compact(env->arena, unit), "last retest"));
    assert_json(unit, "not_tested.0", "'flicker and viewing direction'");
}

static void what_a_retest_sees_as_the_lot_is_closed_holds_the_lot(void **state)
{
    struct test_env *env = *state;
    const char *id = env_open_lot(env, CHARACTER_MODEL, 1);
    RECORD(env, 0, id, "--looked");
    struct station *station = env_station(env, "bench-1");
    struct fixture *fixture = env_fixture(env, "sim-camera");
    struct lot *lot = lot_load(env->arena, station, id, &env->err);
    const struct text_list faults = text_split(env->arena, "dead-dot:7:3", " ");
    assert_ok(env, lot && unit_may_retest(station, lot, 1, fixture, &env->err) &&
                       fixture_sim_seat(fixture, &faults, 1, &env->err));
    const struct unit_look look = {env->arena,
                                   station,
                                   lot_spec(station, lot, &env->err),
                                   fixture,
                                   fixture_test(env->arena, fixture, &env->err),
                                   .lot = id,
                                   .number = 1};
    LCMQC_JSON(env, 0, "lot", "close", id);
    assert_false(
        unit_retest_unattended(lot, look, &(struct unattended_retest){"again"}, &env->err));
    assert_int_equal(env->err.kind, ERROR_STATION);
    assert_true(lot_open_late_entry(lot) && lot_open_late_entry(lot)->violations.count);
}

/* The failure is of the dot's own class, so taking the dot back changes no count at first. */
static void a_finding_taken_back_behind_a_failed_retest_is_a_correction(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 1);
    LCMQC_JSON(env, 1, "unit", "record", lot, "--fixture", "sim-camera", "--looked", "--fault",
               "dead-dot:7:3");
    env_add_accounts(env);
#define ON_UNIT(status, step, ...)                                                                 \
    LCMQC_JSON(env, status, "unit", step, lot, "1", "--operator", "Day shift", "--reason", "so",   \
               __VA_ARGS__)
    ON_UNIT(1, "retest", "--fixture", "sim", "--fault", "stuck-low:DB3");
    ON_UNIT(0, "correct", "--no-findings");
    ON_UNIT(0, "retest", "--fixture", "sim", "--looked");
    assert_json(LCMQC_JSON(env, 0, "lot", "close", lot, "--operator", "Day shift"), "waits_for",
                "'countersignature'");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(a_good_unit_is_one_press_and_records_its_light),
        ENV_TEST(a_blind_camera_hands_every_pattern_to_the_operator),
        ENV_TEST(findings_outlive_a_restart_and_count_once),
        ENV_TEST(a_release_that_rests_on_a_dismissal_is_a_correction),
        ENV_TEST(dust_that_is_wiped_off_holds_nothing),
        ENV_TEST(a_retest_stores_what_the_camera_sees_at_once),
        ENV_TEST(a_size_near_an_edge_is_asked_at_the_terminal),
        ENV_TEST(an_outage_loses_no_finding_and_no_photograph),
        ENV_TEST(a_script_gets_the_findings_or_a_fault_of_the_station),
        ENV_TEST(a_scripted_retest_lets_the_camera_look),
        ENV_TEST(the_camera_looks_in_a_retest_by_the_api),
        ENV_TEST(what_a_retest_sees_as_the_lot_is_closed_holds_the_lot),
        ENV_TEST(a_finding_taken_back_behind_a_failed_retest_is_a_correction)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
