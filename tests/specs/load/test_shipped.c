/* What must hold of every shipped model, template, example and shared file. */
#include "specs/specs.h"
#include "tests/support/spec_env.h"

#include <string.h>

static void no_backlight_is_left_without_a_minimum(void **state)
{
    struct test_env *env = *state;
    for (const char *const *folder = WORDS("specs/models", "specs/templates", "examples"); *folder;
         folder++) {
        struct text_list paths = file_list(env->arena, *folder, ".yaml");
        assert_true(paths.count > 0);
        LIST_EACH (path, &paths) {
            struct problems problems = {.arena = env->arena};
            assert_non_null(spec_check(*path, NULL, &problems));
            LIST_EACH (problem, &problems)
                assert_lacks(arena_format(env->arena, "%s: %s", *path, problem->message),
                             "has no min");
        }
    }
    const char *bare = spec_env_copy(env, CHARACTER_MODEL, "min: 80 mA, ", "");
    assert_contains(LCMQC(env, "spec", "check", bare).out, "backlight's current has no min");
}

/* A controller's file may say what that chip's own sheet leaves open. */
static void no_shared_file_remarks_on_a_modules_sheet(void **state)
{
    struct test_env *env = *state;
    struct problems problems = {.arena = env->arena};
    for (const char *const *folder =
             WORDS("common", "controllers", "criteria", "patterns", "reliability");
         *folder; folder++) {
        struct text_list paths =
            file_list(env->arena, arena_format(env->arena, "specs/%s", *folder), ".yaml");
        LIST_EACH (path, &paths)
            NODE_EACH (entry, node_get(node_load(*path, &problems), "assumptions")) {
                const char *reason = node_text(node_get(entry, "reason"), "");
                if (strcasestr(reason, "the sheet") || strstr(reason, "legible"))
                    fail_msg("%s: %s", *path, reason);
            }
    }
    assert_contains(LCMQC(env, "spec", "show", "161G-BC-BW").out, "barely legible");
    assert_lacks(LCMQC(env, "spec", "show", "specs/templates/hd44780-16x2.yaml").out, "legible");
}

static void each_model_has_precautions_of_both_sorts(void **state)
{
    struct test_env *env = *state;
    struct text_list ids = spec_ids(env->arena, NULL);
    LIST_EACH (id, &ids) {
        unsigned topics = 0;
        const struct spec *spec = spec_env_load(env, *id);
        LIST_EACH (precaution, &spec->precautions)
            topics |= 1U << precaution->topic;
        assert_int_equal(topics, 1U << PRECAUTION_HANDLING | 1U << PRECAUTION_SOLDERING);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(no_backlight_is_left_without_a_minimum),
        ENV_TEST(no_shared_file_remarks_on_a_modules_sheet),
        ENV_TEST(each_model_has_precautions_of_both_sorts),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
