/* How a camera's findings join the operator's, on sightings that are made up. */
#include "domain/judging/camera.h"
#include "domain/judging/same_mark.h"
#include "domain/lot/sighting_rules.h"
#include "domain/lot/sighting_words.h"
#include "tests/support/spec_env.h"

struct scene {
    struct test_env *env;
    const struct spec *spec;
    struct sightings camera;
};

static struct sighted spot(const struct scene *scene, int x, const char *size)
{
    struct arena *arena = scene->env->arena;
    struct finding parts = {"spot", .position = {true, false, x * DECIMAL_ONE, 5 * DECIMAL_ONE},
                            .source = FINDING_BY_CAMERA};
    *LIST_PUSH(arena, &parts.values) = (struct finding_value){"d", size};
    return (struct sighted){finding_from_parts(arena, &parts), message_plain(arena, "Spot"), true,
                            parts.position.x, parts.position.y};
}

static void see(struct scene *scene, struct sighted *items, size_t count, bool wiped)
{
    sightings_add_look(scene->env->arena, &scene->camera, &(struct sighting_look){0},
                       &(struct sighted_list){items, count},
                       wiped ? &(struct signature){"Ann"} : NULL);
}

/* The sizes that count, after a check that the operator's own come back out of them. */
static const char *counted(struct scene *scene, const char *own_texts)
{
    struct arena *arena = scene->env->arena;
    struct text_list texts = text_split(arena, own_texts, ";"), sizes = {0};
    struct finding_list own = findings_from_texts(arena, &texts);
    sightings_pair(arena, scene->spec, &scene->camera, &own);
    struct finding_list all = sightings_findings(arena, &scene->camera, &own);
    json_t *body = json_keep(arena, json_object());
    sighting_put(body, &scene->camera);
    struct sightings stored = sighting_from_stored(arena, body);
    struct finding_list back = sightings_own_findings(arena, &stored, &all);
    assert_string_equal(findings_line(arena, &back), findings_line(arena, &own));
    LIST_EACH (finding, &all)
        text_list_add(arena, &sizes, finding_value(finding, "d"));
    return text_join(arena, &sizes, " ");
}

static struct scene scene_of(void **state)
{
    return (struct scene){*state, spec_env_load(*state, CHARACTER_MODEL)};
}

static void a_mark_that_both_saw_counts_once_at_the_larger_size(void **state)
{
    struct scene scene = scene_of(state);
    see(&scene, (struct sighted[]){spot(&scene, 10, "0.15"), spot(&scene, 40, "0.45")}, 2, false);
    assert_string_equal(counted(&scene, ""), "0.15 0.45");
    assert_string_equal(counted(&scene, "spot d=0.10..0.20"), "0.10..0.20 0.45");
    assert_string_equal(counted(&scene, "spot d=0.2;spot d=0.12"), "0.2 0.45");
    assert_string_equal(counted(&scene, "spot d=0.15 at=25:5"), "0.15 0.15 0.45");
    assert_string_equal(counted(&scene, "bubble d=0.15"), "0.15 0.15 0.45");
    assert_string_equal(counted(&scene, "bubble d=0.42 at=40:5"), "0.42 0.15");
    scene.camera.items.items[0].apart = scene.camera.items.items[1].apart = true;
    assert_string_equal(counted(&scene, "spot d=0.15"), "0.15 0.15 0.45");
}

static void a_twin_keeps_the_operators_kind(void **state)
{
    struct scene scene = scene_of(state);
    struct sighted item = spot(&scene, 10, "0.23");
    item.finding = finding_from_text(scene.env->arena, "lit-spot d=0.23 at=10:5");
    see(&scene, &item, 1, false);
    counted(&scene, "spot d=0.12");
    struct finding own = finding_from_text(scene.env->arena, "spot d=0.12");
    struct finding_list all =
        sightings_findings(scene.env->arena, &scene.camera, &(struct finding_list){&own, 1});
    assert_string_equal(findings_line(scene.env->arena, &all), "spot d=0.23 at=10.0:5.0");
    struct arena *arena = scene.env->arena;
    const struct sighted *twin = scene.camera.items.items;
    assert_string_equal(
        message_text(arena, sighted_outcome(arena, &(struct unit){.findings = all}, twin)),
        "Counted once, with this entry: spot d=0.12");
    assert_true(sighted_is_taken_back(&(struct unit){0}, twin));
}

static bool twins_matter(struct scene *scene, const char *own_text)
{
    struct test_env *env = scene->env;
    counted(scene, own_text);
    struct finding own = finding_from_text(env->arena, own_text);
    struct finding_list all =
        sightings_findings(env->arena, &scene->camera, &(struct finding_list){&own, 1});
    bool matters = false;
    assert_ok(env, sightings_weigh_twins(env->arena, scene->spec, &scene->camera, &all, &matters,
                                         &env->err));
    return matters;
}

static void a_guessed_twin_that_decides_the_verdict_is_a_doubt(void **state)
{
    struct scene scene = scene_of(state);
    see(&scene, (struct sighted[]){spot(&scene, 10, "0.15"), spot(&scene, 11, "0.15")}, 2, false);
    assert_true(twins_matter(&scene, "spot d=0.15"));
    assert_true(twins_matter(&scene, "spot d=0.05 at=10:6"));
    assert_false(twins_matter(&scene, "spot d=0.15 at=10:5"));
    assert_false(twins_matter(&scene, "spot d=0.4"));
}

static void a_spot_with_all_dots_off_meets_the_rule_for_the_power_off(void **state)
{
    struct test_env *env = *state;
    const struct {
        const char *model, *name, *expected;
    } cases[] = {{CHARACTER_MODEL, "spot", "spot d=0.15"},
                 {CHARACTER_MODEL, "pinhole", "lit-spot d=0.15"},
                 {"examples/EASTRISING-ERMC4004-1.yaml", "spot", "spot d=0.15"},
                 {"examples/EASTRISING-ERMC4004-1.yaml", "pinhole", "spot d=0.15 lit=yes"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const struct camera_defect defect = {cases[i].name, .size = DECIMAL_ONE * 15 / 100};
        struct finding found = camera_defect_finding(env->arena, spec_env_load(env, cases[i].model),
                                                     &defect, &(bool){false});
        assert_string_equal(found.text, cases[i].expected);
    }
}

static void a_difference_that_a_retest_sees_again_counts_once(void **state)
{
    struct scene scene = scene_of(state);
    struct arena *arena = scene.env->arena;
    struct finding earlier = camera_difference_finding(arena, scene.spec, "dot-contrast", "54 %"),
                   again = camera_difference_finding(arena, scene.spec, "dot-contrast", "53 %"),
                   other = camera_difference_finding(arena, scene.spec, "font-rom", "36");
    assert_true(mark_likeness(arena, scene.spec, &earlier, &again, true).possible);
    assert_false(mark_likeness(arena, scene.spec, &earlier, &other, true).possible);
}

static struct sighted difference(const struct scene *scene, const char *name)
{
    struct arena *arena = scene->env->arena;
    return (struct sighted){camera_difference_finding(arena, scene->spec, name, name),
                            message_plain(arena, name), .dots = {0, 0, 79, 15}};
}

static void a_dismissed_difference_hides_no_other_at_the_next_look(void **state)
{
    struct scene scene = scene_of(state);
    const struct sighted pale = difference(&scene, "dot-contrast");
    see(&scene, (struct sighted[]){pale}, 1, false);
    scene.camera.items.items[0].fate = SIGHTED_DISMISSED;
    see(&scene, (struct sighted[]){difference(&scene, "font-rom"), pale}, 2, false);
    const struct finding_list all =
        sightings_findings(scene.env->arena, &scene.camera, &(struct finding_list){0});
    assert_int_equal(all.count, 1);
    assert_string_equal(all.items[0].note, "font-rom");
}

static void only_wiping_clears_what_a_later_look_misses(void **state)
{
    struct scene scene = scene_of(state);
    struct sighted row = spot(&scene, 50, "0.3");
    row.is_mark = false;
    row.dots.right = 79;
    see(&scene, (struct sighted[]){spot(&scene, 10, "0.15"), spot(&scene, 40, "0.45"), row}, 3,
        false);
    see(&scene, NULL, 0, false);
    assert_string_equal(counted(&scene, ""), "0.15 0.45 0.3");
    see(&scene, (struct sighted[]){spot(&scene, 40, "0.41")}, 1, true);
    assert_string_equal(counted(&scene, ""), "0.45 0.3");
    see(&scene, (struct sighted[]){spot(&scene, 10, "0.15")}, 1, false);
    assert_string_equal(counted(&scene, ""), "0.15 0.45 0.3");
}

static void a_size_near_an_edge_is_the_operators_to_measure(void **state)
{
    struct scene scene = scene_of(state);
    struct arena *arena = scene.env->arena;
    struct sighted item = spot(&scene, 10, "0.19");
    item.doubtful = true;
    item.sizes = mark_possible_sizes(arena, scene.spec, &item.finding, DECIMAL_ONE * 3 / 100);
    assert_string_equal(text_join(arena, &item.sizes, " "), "0.10..0.20 0.20..0.25");
    see(&scene, &item, 1, false);
    counted(&scene, "spot d=0.22");
    assert_false(sighted_needs_size(&scene.camera.items.items[0]));
    counted(&scene, "");
    assert_true(sighted_needs_size(&scene.camera.items.items[0]));
    scene.camera.items.items[0].size = item.sizes.items[1];
    assert_string_equal(counted(&scene, ""), "0.20..0.25");
    assert_false(criteria_count_marks_under(scene.spec->criteria, 0));
    assert_true(criteria_count_marks_under(scene.spec->criteria, DECIMAL_ONE / 8));
}

static void a_dismissal_excuses_only_what_would_have_failed(void **state)
{
    struct scene scene = scene_of(state);
    struct test_env *env = scene.env;
    see(&scene, (struct sighted[]){spot(&scene, 10, "0.15"), spot(&scene, 40, "0.45")}, 2, false);
    for (size_t i = 0; i < 2; i++) {
        scene.camera.items.items[i].fate = SIGHTED_DISMISSED;
        struct finding_list all =
            sightings_findings(env->arena, &scene.camera, &(struct finding_list){0});
        assert_ok(env, sightings_weigh(env->arena, scene.spec, &scene.camera, &all, &env->err));
        assert_int_equal(scene.camera.excused.count, i);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(a_mark_that_both_saw_counts_once_at_the_larger_size),
        ENV_TEST(a_twin_keeps_the_operators_kind),
        ENV_TEST(a_guessed_twin_that_decides_the_verdict_is_a_doubt),
        ENV_TEST(a_spot_with_all_dots_off_meets_the_rule_for_the_power_off),
        ENV_TEST(a_difference_that_a_retest_sees_again_counts_once),
        ENV_TEST(a_dismissed_difference_hides_no_other_at_the_next_look),
        ENV_TEST(only_wiping_clears_what_a_later_look_misses),
        ENV_TEST(a_size_near_an_edge_is_the_operators_to_measure),
        ENV_TEST(a_dismissal_excuses_only_what_would_have_failed)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
