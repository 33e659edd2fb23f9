/* Which class of defect is the more serious, however the files declare them. */
#include "specs/specs.h"
#include "tests/support/spec_env.h"

/* A model that includes criteria/winstar, whose classes are major and minor. */
static const char *model_listing(struct test_env *env, const char *names)
{
    struct builder text = {.arena = env->arena};
    struct text_list classes = text_split(env->arena, names, " ");
    builder_add(&text, "classes:\n");
    LIST_EACH (name, &classes)
        builder_add(&text, "  %s: {aql: 1.0}\n", *name);
    return spec_env_copy(env, "WG12864A", NULL, builder_text(&text));
}

static const char *ranking_text(struct test_env *env, const struct spec *spec)
{
    assert_ok(env, spec);
    struct text_list names = scheme_class_names(env->arena, &spec->scheme);
    return text_join(env->arena, &names, " ");
}

static void the_models_order_wins_and_the_usual_names_keep_theirs(void **state)
{
    struct test_env *env = *state;
    static const struct {
        const char *listed, *ranking;
        size_t warnings;
    } cases[] = {
        {"critical major minor", "critical major minor"},
        {"critical", "critical major minor"},
        {"CRITICAL", "CRITICAL major minor"},
        {"minor major critical", "critical major minor"},
        {"minor", "major minor"},
        {"minor major", "major minor"},
        {"safety major", "safety major minor"},
        {"safety critical major minor", "safety critical major minor"},
        {"safety critical", "safety critical major minor"},
        {"major moderate minor", "major moderate minor"},
        {"major minor cosmetic", "major minor cosmetic"},
        {"safety", "major minor safety", 1},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct problems problems = {.arena = env->arena};
        const struct spec *spec = spec_check(model_listing(env, cases[i].listed), NULL, &problems);
        assert_string_equal(ranking_text(env, spec), cases[i].ranking);
        assert_int_equal(problems.count, cases[i].warnings);
        const struct spec *stored = spec_from_bundle(env->arena, spec->bundle, &env->err);
        assert_string_equal(ranking_text(env, stored), cases[i].ranking);
    }
}

static void a_critical_defect_is_not_hidden_by_a_spot(void **state)
{
    struct test_env *env = *state;
    const char *path =
        spec_env_copy(env, "WG12864A", NULL,
                      "classes: {critical: {aql: 0.10}, major: {aql: 0.65}, minor: {aql: 10}}\n"
                      "clauses: {S1: {class: critical, title: Leaking glass}}\n");
    assert_json(LCMQC_JSON(env, 1, "judge", path, "spot d=0.5", "clause S1"), "class",
                "'critical'");
    assert_json(LCMQC_JSON(env, 0, "spec", "show", path), "ranking",
                "['critical','major','minor']");
    assert_contains(LCMQC(env, "spec", "show", path).out, "critical > major > minor");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(the_models_order_wins_and_the_usual_names_keep_theirs),
        ENV_TEST(a_critical_defect_is_not_hidden_by_a_spot),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
