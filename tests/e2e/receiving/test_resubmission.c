/* No more of a rejected lot comes back than there is of it. */
#include "tests/support/env.h"

#define OPEN "lot", "open", "WG12864A", "--supplier", "Winstar", "--code", "A", "--size"

static const char *reject(struct test_env *env, const char *id)
{
    LCMQC_JSON(env, 0, "lot", "finding", id, "12.10");
    LCMQC_JSON(env, 1, "lot", "close", id);
    return id;
}

static const char *rejected_lot(struct test_env *env)
{
    return reject(env, json_get_text(LCMQC_JSON(env, 0, OPEN, "500"), "id"));
}

static const char *resubmit(struct test_env *env, const char *first, const char *size)
{
    return json_get_text(LCMQC_JSON(env, 0, OPEN, size, "--resubmits", first), "id");
}

static void the_parts_add_up_to_no_more_than_the_lot(void **state)
{
    struct test_env *env = *state;
    const char *first = rejected_lot(env);
    LCMQC_REFUSES(env, "at most 500 more", OPEN, "501", "--resubmits", first);
    const char *second = resubmit(env, first, "300");
    LCMQC_REFUSES(env, arena_format(env->arena, "300 came back as %s", second), OPEN, "201",
                  "--resubmits", first);
    LCMQC_JSON(env, 0, "lot", "cancel", resubmit(env, first, "200"), "--reason", "a slip");

    resubmit(env, reject(env, second), "250");
    LCMQC_JSON(env, 0, "lot", "reopen", second, "--reason", "a slip");
    LCMQC_JSON(env, 0, "lot", "cancel", second, "--reason", "a slip");
    LCMQC_REFUSES(env, "at most 250 more", OPEN, "251", "--resubmits", first);
    resubmit(env, first, "250");
}

static void what_was_used_or_scrapped_cannot_come_back(void **state)
{
    struct test_env *env = *state;
    const char *first = rejected_lot(env);
    LCMQC_JSON(env, 0, "lot", "dispose", first, "--return", "100", "--rework", "100", "--sort",
               "100", "--scrap", "100", "--use-as-is", "100", "--reason", "board");
    LCMQC_REFUSES(env, "at most 200 more", OPEN, "201", "--resubmits", first);
    LCMQC_JSON(env, 0, "lot", "sorted", first, "--good", "90", "--bad", "10");
    LCMQC_REFUSES(env, "at most 210 more", OPEN, "211", "--resubmits", first);
    resubmit(env, first, "210");
}

static void what_came_back_cannot_be_used_as_well(void **state)
{
    struct test_env *env = *state;
    const char *first = rejected_lot(env);
    resubmit(env, first, "300");
    LCMQC_REFUSES(env, "but 300 came back", "lot", "dispose", first, "--use-as-is", "201",
                  "--return", "299", "--reason", "board");
    LCMQC_JSON(env, 0, "lot", "dispose", first, "--use-as-is", "200", "--return", "300", "--reason",
               "board");

    first = json_get_text(LCMQC_JSON(env, 0, OPEN, "1"), "id");
    LCMQC_JSON(env, 0, "unit", "record", first, "--fixture", "none", "--looked");
    resubmit(env, reject(env, first), "1");
    LCMQC_JSON(env, 0, "lot", "reopen", first, "--reason", "a slip");
    LCMQC_JSON(env, 0, "lot", "finding", first, "12.10", "--withdraw", "a slip");
    LCMQC_REFUSES(env, "but 1 came back", "lot", "close", first);
}

static void of_several_at_once_only_one_is_opened(void **state)
{
    struct test_env *env = *state;
    const char *script =
        "for bench in 1 2 3 4; do LCMQC_STATION=$bench \"$@\" >/dev/null & done; wait";
    env_run(env, NULL,
            WORDS("sh", "-c", script, "sh", env_program(), OPEN, "500", "--resubmits",
                  rejected_lot(env)));
    assert_int_equal(json_array_size(json_at(LCMQC_JSON(env, 0, "lot", "list"), "lots")), 2);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(the_parts_add_up_to_no_more_than_the_lot),
        ENV_TEST(what_was_used_or_scrapped_cannot_come_back),
        ENV_TEST(what_came_back_cannot_be_used_as_well),
        ENV_TEST(of_several_at_once_only_one_is_opened),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
