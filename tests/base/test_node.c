#include "base/files/node.h"
#include "tests/support/env.h"

static void a_mistake_is_named_with_its_line(void **state)
{
    struct test_env *env = *state;
    static const char *const cases[][2] = {
        {"a: 1\n---\nb: 2\n", "f:3: a second document"},
        {"a: 1\nb: 2\nc: \x01\n", "f:3: this is not valid YAML"},
        {"a: 1\nb: \"open\nc: 3\nd: 4\n", "f:2: this is not valid YAML"},
        {"a: 1\n[b]: 2\n", "f:2: a key must be a plain word"},
        {"# nothing\n---\n", "f:1: the file is empty"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct problems problems = {.arena = env->arena};
        assert_null(node_parse("f", cases[i][0], &problems));
        assert_false(problems_clear(&problems, &env->err));
        assert_contains(env->err.text, cases[i][1]);
    }
}

static void what_editors_add_is_harmless(void **state)
{
    struct test_env *env = *state;
    struct problems problems = {.arena = env->arena};
    const struct node *root = node_parse("f", "a:\n\u00A0\u00A0b: 1\n  c: 2\n---\n", &problems);
    assert_int_equal(problems.count, 0);
    assert_string_equal(node_text(node_get(node_get(root, "a"), "b"), ""), "1");
    assert_string_equal(node_text(node_get(node_get(root, "a"), "c"), ""), "2");
}

static void a_value_cut_by_a_hash_is_warned_of(void **state)
{
    struct test_env *env = *state;
    struct problems problems = {.arena = env->arena};
    node_parse("f", "a: 1 # a comment\nb: 'Lot #12'\nc: Lot #12\n", &problems);
    assert_int_equal(problems.count, 1);
    assert_true(problems.items[0].warning && problems.items[0].line == 3);
}

static void a_flood_of_warnings_does_not_hide_the_error(void **state)
{
    struct test_env *env = *state;
    struct problems problems = {.arena = env->arena};
    for (int line = 1; line <= 500; line++)
        problems_add(&problems, "f", line, line < 300, "wrong");
    assert_int_equal(problems.count, PROBLEMS_MAX + 1);
    assert_false(problems_clear(&problems, &env->err));
    assert_string_equal(env->err.text, "f:300: wrong (and 200 more)");
}

int main(void)
{
    const struct CMUnitTest tests[] = {ENV_TEST(a_mistake_is_named_with_its_line),
                                       ENV_TEST(what_editors_add_is_harmless),
                                       ENV_TEST(a_value_cut_by_a_hash_is_warned_of),
                                       ENV_TEST(a_flood_of_warnings_does_not_hide_the_error)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
