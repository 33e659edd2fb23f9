/* A unit against the golden unit, dirt on the lens, and what the documents say of a camera. */
#include "fixtures/sim/camera/optics.h"
#include "fixtures/wiring/wiring.h"
#include "station/workflow/camera/aim.h"
#include "station/workflow/camera/compare.h"
#include "station/workflow/camera/look.h"
#include "tests/support/bench_env.h"
#include "tests/support/pdf.h"
#include "tests/support/workbook.h"

#define MODEL "WC0802B-SFYLYHC06"
#define BY_CAMERA(env, lot, ...)                                                                   \
    LCMQC((env), "unit", "record", (lot), "--looked", "--fixture", "sim-camera", __VA_ARGS__).out

static const struct camera_light green = {{150, 168, 60}, 150, 0.88, 0.38};
static const struct camera_light blue = {{165, 200, 250}, 195, 0.88, 0.7, true};

/* Each check's result by its first letter: brightness, colour, evenness, contrast. */
static const char *compared(struct test_env *env, const struct spec *spec, struct reference golden,
                            struct camera_light light)
{
    const struct camera_report report = {.sight = &(struct camera_sight){.light = light}};
    struct golden_comparison result = golden_compare(env->arena, spec, &golden, &report);
    struct builder letters = {.arena = env->arena};
    LIST_EACH (check, &result.checks)
        builder_add(&letters, "%c", *result_name(check->result));
    builder_add(&letters, " %zu", result.findings.count);
    return builder_text(&letters);
}

static void only_a_real_difference_in_the_light_is_a_finding(void **state)
{
    struct test_env *env = *state;
    const struct spec *spec = station_spec(env_station(env, "desk"), MODEL, &env->err);
    const struct {
        const struct camera_light *golden;
        struct camera_light unit;
        const char *expected;
    } cases[] = {{&green, {{195, 213, 105}, 195, 0.85, 0.3}, "pppp 0"}, /* the room's light */
                 {&green, {{132, 140, 50}, 128, 0.88, 0.36}, "pppp 0"}, /* a warm backlight */
                 {&green, {{75, 84, 30}, 75, 0.88, 0.38}, "rppp 1"},
                 {&green, {{190, 150, 45}, 150, 0.88, 0.38}, "prpp 1"},
                 {&green, {{150, 168, 60}, 150, 0.6, 0.2}, "pprr 2"},
                 {&green, {{230, 232, 100}, 234, 0.88, 0.2}, "nnnn 0"},       /* another exposure */
                 {&green, {{150, 168, 60}, 150, 0.88, 0.38, true}, "pppr 1"}, /* inverted */
                 {&blue, blue, "pnpp 0"},
                 {&blue, {{112, 138, 240}, 138, 0.88, 0.58, true}, "pnpr 1"},
                 {&blue, {{215, 170, 250}, 195, 0.88, 0.7, true}, "prpp 1"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_string_equal(
            compared(env, spec, (struct reference){*cases[i].golden}, cases[i].unit),
            cases[i].expected);
}

static void a_reference_goes_stale_when_the_camera_moves(void **state)
{
    struct test_env *env = *state;
    struct station *station = env_station(env, "desk");
    struct fixture *fixture = env_fixture(env, "sim-camera");
    const struct spec *spec = station_spec(station, MODEL, &env->err);
    assert_ok(env, fixture_select(fixture, spec, &env->err) &&
                       fixture_sim_seat(fixture, &(struct text_list){0}, 1, &env->err) &&
                       fixture_test(env->arena, fixture, &env->err));
    struct camera_report *report = fixture_camera_look(env->arena, fixture, 1, &env->err);
    assert_string_equal(
        compared(env, spec, reference_for(env->arena, station, fixture, spec, report), green),
        "rrrr 0");
    assert_ok(env, reference_store(env->arena, station, fixture, spec, report, false, &env->err));
    assert_null(reference_for(env->arena, station, fixture, spec, report).unusable);
    struct camera_sight moved = *report->sight;
    moved.light.negative = true;
    report->sight = &moved;
    assert_ok(env, reference_store(env->arena, station, fixture, spec, report, false, &env->err));
    assert_true(reference_for(env->arena, station, fixture, spec, report).light.negative);
    moved.grid.x[0] += 100;
    struct reference stale = reference_for(env->arena, station, fixture, spec, report);
    assert_contains(message_text(env->arena, stale.unusable), "has moved");
    assert_string_equal(compared(env, spec, stale, blue), "nnnn 0");
}

static void differences_and_dirt_reach_the_documents(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, MODEL, 500), *pdf = env_path(env, "report.pdf");
    LCMQC_JSON(env, 0, "fixture", "check", MODEL, "--fixture", "sim-camera");
    const char *said = BY_CAMERA(env, lot, "--seed", "1", "--fault", "font-rom:cyrillic", "--fault",
                                 "contrast:60%", "--fault", "camera:dirt");
    assert_contains(said, "Characters that are not the golden unit's");
    assert_contains(said, "under the golden unit's; 25 % is allowed");
    assert_contains(said, "spot");

    json_t *check = LCMQC_JSON(env, 0, "fixture", "check", MODEL, "--fixture", "sim-camera",
                               "--fault", "camera:dirt");
    assert_contains(json_get_text(check, "prompt"), arena_format(env->arena, "units: %s: 1", lot));
    assert_contains(LCMQC(env, "lot", "show", lot).out, "was taken for a mark on unit 1:");
    said = BY_CAMERA(env, lot, "--seed", "2", "--fault", "camera:dirt");
    assert_contains(said, "HELD, was passing");
    assert_contains(said, "clean the lens");
    assert_contains(BY_CAMERA(env, lot, "--seed", "3"), "Unit 3: PASS");
    json_t *units = LCMQC_JSON(env, 0, "unit", "list", lot);
    assert_json(units, "units.1.camera.looks.0.by_eye.0", "'all-on'");
    assert_json(units, "units.2.camera.looks.0.by_eye", "[]");

    LCMQC_JSON(env, 0, "report", "nonconformance", lot, "-o", pdf);
    const char *text = pdf_words(env, pdf, 0);
    assert_contains(text, "Judged as the camera saw it");
    assert_contains(text, "The camera: every dot, and marks of 0.");
    assert_lacks(text, "cannot be shown");
    assert_lacks(text, "No photo was taken");
    const char *xlsx = env_path(env, "lot.xlsx");
    LCMQC_JSON(env, 0, "report", "lot", lot, "-o", xlsx);
    assert_contains(workbook_part(env, xlsx, "xl/workbook.xml"), "Who looked");
    LCMQC_JSON(env, 0, "unit", "correct", lot, "1", "--no-findings", "--reason", "dirt");
    assert_lacks(LCMQC(env, "lot", "show", lot).out, "was taken for a mark on unit 1:");
    assert_contains(LCMQC(env, "unit", "show", lot, "1").out, "camera 1 was taken back");
    LCMQC_JSON(env, 0, "db", "verify");
}

static const char *checked_with(struct test_env *env, const char *fault)
{
    return json_get_text(
        LCMQC_JSON(env, 0, "fixture", "check", MODEL, "--fixture", "sim-camera", "--fault", fault),
        "prompt");
}

static void a_wrong_golden_unit_passes_and_blames_nobody_in_silence(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, MODEL, 500);
    assert_contains(checked_with(env, "font-rom:cyrillic"), "make sure of the golden unit's font");
    assert_contains(BY_CAMERA(env, lot, "--seed", "1"), "Unit 1: PASS");
    assert_contains(checked_with(env, "contrast:60%"), "unlike the last");
    assert_contains(BY_CAMERA(env, lot, "--fault", "contrast:60%"), "dot-contrast");
    assert_string_equal(checked_with(env, "contrast:60%"), "Fixture check passed");
}

static void by_eye_shows_the_lit_glass_of_a_spec_with_no_plain_pattern(void **state)
{
    struct test_env *env = *state;
    struct station *station = env_station(env, "desk");
    struct fixture *fixture = env_fixture(env, "sim-camera");
    struct spec *spec = ARENA_NEW(env->arena, struct spec);
    *spec = *station_spec(station, MODEL, &env->err);
    spec->patterns = (struct spec_pattern_list){spec->patterns.items + 2, 2};
    assert_ok(env, fixture_select(fixture, spec, &env->err));
    ((struct wiring *)fixture_wiring(fixture))->camera.by_eye = true;
    struct sightings camera = {0};
    const struct unit_look look = {
        env->arena, station, spec, fixture, fixture_test(env->arena, fixture, &env->err), &camera};
    assert_ok(env, unit_camera_look(&look, &env->err));
    assert_string_equal(text_join(env->arena, &sighting_last_look(&camera)->by_eye, " "),
                        "checkerboard checkerboard-inverse");
}

static void a_margin_out_of_view_is_left_to_the_operator(void **state)
{
    struct test_env *env = *state;
    struct station *station = env_station(env, "desk");
    struct fixture *fixture = env_fixture(env, "sim-camera");
    const struct spec *spec = station_spec(station, MODEL, &env->err);
    struct sim_optics *optics = ARENA_NEW(env->arena, struct sim_optics);
    *optics = sim_optics_usual(spec);
    optics->scale = 10;
    optics->width = 336;
    fixture_sim_optics(fixture, optics);
    assert_ok(env, fixture_select(fixture, spec, &env->err));
    struct sightings camera = {0};
    const struct unit_look look = {
        env->arena, station, spec, fixture, fixture_test(env->arena, fixture, &env->err), &camera};
    assert_ok(env, unit_camera_look(&look, &env->err));
    const struct sighting_look *seen = sighting_last_look(&camera);
    assert_string_equal(text_join(env->arena, &seen->by_eye, " "), "all-on all-off");
    assert_contains(message_text(env->arena, seen->notes.items[0]), "margin around the dots");

    const struct camera_report *report = fixture_camera_look(env->arena, fixture, 1, &env->err);
    assert_ok(env, camera_report_checks(env->arena, spec, report, look.run, &env->err));
    assert_int_equal(test_run_check(look.run, CAMERA_GLASS_CHECK)->result, RESULT_NOT_TESTED);
}

static void the_set_up_view_refuses_a_module_that_fails_its_test(void **state)
{
    struct test_env *env = *state;
    struct fixture *fixture = env_fixture(env, "sim-camera");
    const struct spec *spec = station_spec(env_station(env, "desk"), MODEL, &env->err);
    const struct text_list faults = text_split(env->arena, "logic-current:900mA", " ");
    assert_ok(env, fixture_select(fixture, spec, &env->err) &&
                       fixture_sim_seat(fixture, &faults, 1, &env->err));
    assert_null(camera_aim(fixture, spec, false, NULL, &env->err));
    assert_int_equal(env->err.kind, ERROR_REFUSED);
    assert_contains(env->err.text, "over-current");
    assert_false(fixture_powered(fixture));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(only_a_real_difference_in_the_light_is_a_finding),
        ENV_TEST(a_reference_goes_stale_when_the_camera_moves),
        ENV_TEST(differences_and_dirt_reach_the_documents),
        ENV_TEST(by_eye_shows_the_lit_glass_of_a_spec_with_no_plain_pattern),
        ENV_TEST(a_margin_out_of_view_is_left_to_the_operator),
        ENV_TEST(the_set_up_view_refuses_a_module_that_fails_its_test),
        ENV_TEST(a_wrong_golden_unit_passes_and_blames_nobody_in_silence)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
