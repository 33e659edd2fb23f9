/* A model that changes the criteria it includes keeps loading, and keeps its meaning. */
#include "specs/specs.h"
#include "tests/support/spec_env.h"

#define WINCOM_MODEL "WC0802B-SFYLYHC06"
#define OWN_LINE "line: {clause: 3.2, shape: line, bands: [{allowed: 1}]}"

static const struct spec *with(struct test_env *env, const char *model, const char *more)
{
    return spec_env_load(env, spec_env_copy(env, model, NULL, more));
}

static bool fails(struct test_env *env, const struct spec *spec, const char *findings)
{
    const struct judgment *judgment = spec_env_judge(env, spec, findings);
    if (!judgment)
        fail_msg("%s: %s", findings, env->err.text);
    return judgment && judgment->violations.count;
}

static void a_corner_chip_follows_the_models_own_chip(void **state)
{
    struct test_env *env = *state;
    const struct spec *spec =
        with(env, CHARACTER_MODEL,
             "kinds: {chip: {clause: 6.1, sizes: {x: length}, rules: [{together: x <= 1}]},\n"
             "        own: {clause: 4, shape: width, bands: [{allowed: 1}]}}\n");
    assert_true(fails(env, spec, "corner-chip x=1.1"));
    assert_false(fails(env, spec, "corner-chip x=1|chip x=1"));
    const struct finding_kind_list *kinds = criteria_kinds(spec->criteria);
    assert_string_equal(kinds->items[6].name, "pad-chip");
    assert_string_equal(kinds->items[12].name, "own");
    assert_string_equal(kinds->items[13].title, "corner chip");

    spec = with(env, CHARACTER_MODEL,
                "kinds: {chip: omit}\nclauses: {6.1: omit}\nglass-terms: {k: omit}\n");
    assert_null(spec_env_judge(env, spec, "corner-chip x=1"));
    assert_contains(env->err.text, "unknown kind");
}

static void an_omitted_kind_leaves_the_rules_that_named_it(void **state)
{
    struct test_env *env = *state;
    const struct spec *spec =
        with(env, WINCOM_MODEL, "kinds: {chip: omit, corner-chip: omit, pinhole: omit}\n");
    assert_false(fails(env, spec, "spot d=0.15|pad-chip x=1 y=0.2 z=1 t=1"));
    assert_true(fails(env, spec, "spot d=0.15|spot d=0.15|pad-chip x=1 y=0.2 z=1 t=1"));

    spec = with(env, CHARACTER_MODEL, "kinds: {spot: omit, " OWN_LINE "}\n");
    assert_true(fails(env, spec, "scratch len=1 w=0.01|line len=1 w=0.01"));
    with(env, CHARACTER_MODEL,
         "kinds: {spot: {clause: 3.1, shape: width, bands: [{allowed: 1}]}, " OWN_LINE "}\n");
}

static void a_models_own_names_stay_its_own(void **state)
{
    struct test_env *env = *state;
    const struct spec *spec =
        with(env, CHARACTER_MODEL,
             "glass-terms: {ito: terminal length}\n"
             "kinds: {own: {clause: 4, sizes: {y: width}, rules: [{each: y <= ito/3}]}}\n");
    assert_true(fails(env, spec, "own y=1.1 ito=3"));
    assert_false(fails(env, spec, "ledge-chip x=1 y=1 z=1 a=64 t=1 pad=2 ito=3"));

    spec =
        spec_env_load(env, spec_env_copy(env, CHARACTER_MODEL, "facts:\n",
                                         "facts:\n  warranty: {title: Guarantee, text: a year}\n"));
    assert_string_equal(spec_fact_find(spec, "warranty")->title, "Guarantee");

    spec = with(env, "WH1602A-YGB-CP", "zones: {counted: A, ignored: B}\n");
    assert_true(fails(env, spec, "spot d=1 at=1:1"));
    assert_false(fails(env, spec, "spot d=1 at=30:8 zone=B"));
}

static void a_model_that_omits_its_zones_has_every_mark_counted(void **state)
{
    struct test_env *env = *state;
    const char *path =
        spec_env_copy(env, "WH1602A-YGB-CP", NULL, "zones: {counted: omit, ignored: omit}\n");
    struct problems problems = {.arena = env->arena};
    const struct spec *spec = spec_check(path, NULL, &problems);
    assert_non_null(spec);
    assert_int_equal(problems.count, 0);
    assert_true(fails(env, spec, "spot d=1 at=1:1"));
    assert_null(spec_env_judge(env, spec, "spot d=1 zone=B"));

    spec = with(env, "WH1602A-YGB-CP", "zones: {counted: omit, ignored: B}\n");
    assert_true(fails(env, spec, "spot d=1 at=1:1"));
    assert_false(fails(env, spec, "spot d=1 zone=B"));
}

static void a_clause_takes_the_class_of_the_one_that_it_is_like(void **state)
{
    struct test_env *env = *state;
    const struct spec *spec =
        with(env, WINCOM_MODEL, "clauses: {3: {class: major, title: Spot}}\n");
    assert_string_equal(spec_env_judge(env, spec, "clause 14.3")->violations.items[0].class,
                        "major");

    /* With no such clause in a plant's own criteria, theirs is not replaced. */
    env_file(env, "winstar.yaml",
             spec_env_edit(env, spec_env_text(env, "criteria/winstar"), "  10.8:", "  10.80:"));
    spec = with(env, "WG12864A", "");
    assert_string_equal(spec_env_judge(env, spec, "clause 10.7")->violations.items[0].class,
                        "major");
}

static void a_mistaken_likeness_is_refused(void **state)
{
    static const char *const mistakes[] = {"kinds: {a: {like: chop}}", "kinds: {a: {like: a}}",
                                           "kinds: {a: {like: b}, b: {like: a}}",
                                           "clauses: {a: {like: [4], title: A}}"};
    struct test_env *env = *state;
    for (size_t i = 0; i < COUNT_OF(mistakes); i++) {
        const char *path = spec_env_copy(env, CHARACTER_MODEL, NULL, mistakes[i]);
        assert_null(spec_load(env->arena, path, NULL, &env->err));
        assert_contains(env->err.text, "is not written out in full");
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(a_corner_chip_follows_the_models_own_chip),
        ENV_TEST(an_omitted_kind_leaves_the_rules_that_named_it),
        ENV_TEST(a_models_own_names_stay_its_own),
        ENV_TEST(a_model_that_omits_its_zones_has_every_mark_counted),
        ENV_TEST(a_clause_takes_the_class_of_the_one_that_it_is_like),
        ENV_TEST(a_mistaken_likeness_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
