#include "base/files/node_value.h"
#include "base/files/node_write.h"
#include "base/values/random.h"
#include "tests/support/env.h"

#include <string.h>

static struct node *parse(struct test_env *env, const char *text)
{
    struct problems *problems = problems_new(env->arena);
    struct node *root = node_parse("test", text, problems);
    assert_ok(env, problems_clear(problems, &env->err));
    return root;
}

static const char *rewritten(struct test_env *env, const char *text, const struct node *wanted)
{
    const json_t *value = json_keep(env->arena, node_to_value(wanted));
    const char *result =
        node_rewrite(env->arena, text, node_from_value(env->arena, value, &env->err), &env->err);
    assert_ok(env, result);
    assert_true(node_same(parse(env, result), wanted));
    return result;
}

static void only_what_changed_is_written_anew(void **state)
{
    static const char *const cases[][3] = {
        {"# 顶\na: 1 µm  # why\n\n# about b\nb: {x: 1,2mA,\n    y: '2'}\n# end\n",
         "{a: 1.10 µm, b: {x: '1,2mA', y: 3, z: 010}}",
         "# 顶\na: 1.10 µm  # why\n\n# about b\nb: {x: 1,2mA,\n    y: 3, z: 010}\n# end\n"},
        {"s:\n  a: 1 # gone\n  # stays\n  b: 2\n  c: 3\n", "{s: {c: 3}, t: {u: {v: 1}}}",
         "s:\n  \n  # stays\n  c: 3\nt:\n  u: {v: 1}\n"},
        {"l:\n- a: 1\n  b: 2 # two\n# second\n- x\n", "{l: [x, {a: 1, b: 2}]}",
         "l:\n# second\n- x\n- a: 1\n  b: 2 # two\n"},
        {"l:\n  - a: 1\n    b: 2 # two\n  - y\n", "{l: [{b: 3}, y, z]}",
         "l:\n  - b: 3 # two\n  - y\n  - z\n"},
        {"a: |\n  one\n  two\n\nb:\nc: [1, # one\n  2]", "{a: x, b: [y], c: [1]}",
         "a: x\n\nb: [y]\nc: [1 # one\n  ]"},
        {"a：1\nb:\n\tc: 2\n", "{a: 1, b: {c: 2, d: 3}}", "a: 1\nb:\n    c: 2\n    d: 3\n"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_string_equal(rewritten(*state, cases[i][0], parse(*state, cases[i][1])),
                            cases[i][2]);
}

static const char *const TYPED[] = {"Lot #12",  "a: b",   "0,25 mm", "- x",    "-20 °C",  "*a",
                                    "\"q\" \\", "a\nb",   "{x}",     "高：低", "",        "? x",
                                    "'",        "a\x7Fz", "---",     "%",      "a\u2028z"};

static void change_one(struct test_env *env, struct node *node, struct random *random)
{
    struct node **at = &node->first;
    for (uint64_t skipped = random_below(random, node->count); skipped; skipped--)
        at = &(*at)->next;
    struct node *child = *at, *fresh = ARENA_NEW(env->arena, struct node);
    if (child->count && random_below(random, 4)) {
        change_one(env, child, random);
        return;
    }
    const char *typed = TYPED[random_below(random, COUNT_OF(TYPED))];
    *fresh = (struct node){NODE_TEXT, child->key, typed, .next = child->next};
    uint64_t sort = random_below(random, 3);
    if (sort == 0) {
        *at = fresh;
    } else if (sort == 1) {
        *at = child->next;
        node->count--;
    } else {
        fresh->key = child->key ? arena_format(env->arena, "%s!", typed) : NULL;
        fresh->next = child;
        *at = fresh;
        node->count++;
    }
}

static void any_change_to_a_shipped_file_reads_back_and_keeps_its_heading(void **state)
{
    struct test_env *env = *state;
    struct random random = {7};
    const char *const folders[] = {"specs/models", "specs/criteria", "specs/templates"};
    for (size_t i = 0; i < COUNT_OF(folders); i++) {
        struct text_list paths = file_list(env->arena, folders[i], ".yaml");
        LIST_EACH (path, &paths) {
            struct bytes bytes;
            assert_ok(env, file_read(env->arena, *path, NODE_FILE_MAX, &bytes, &env->err));
            const char *text = arena_slice(env->arena, bytes.data, bytes.size);
            for (int round = 0; round < 8; round++) {
                struct node *wanted = parse(env, text);
                change_one(env, wanted, &random);
                const char *result = rewritten(env, text, wanted);
                if (*text == '#')
                    assert_memory_equal(result, text, strcspn(text, "\n"));
            }
        }
    }
}

static void a_value_of_another_shape_is_refused(void **state)
{
    struct test_env *env = *state;
    const char *const bad[] = {"[1]", "{}", "{\"entries\": [[\"a\"]]}",
                               "{\"entries\": [[\"a\", \"1\"], [\"a \", \"2\"]]}"};
    for (size_t i = 0; i < COUNT_OF(bad); i++)
        assert_null(node_from_value(env->arena, json_keep(env->arena, json_loads(bad[i], 0, NULL)),
                                    &env->err));
}

static void a_problem_knows_the_path_to_its_node(void **state)
{
    struct test_env *env = *state;
    const struct node *root = parse(env, "a: {b: [x, {c: y}]}");
    node_integer(node_get(root->first->first->first->next, "c"), 0, 1, 0);
    assert_string_equal(text_join(env->arena, &root->problems->items[0].path, "/"), "a/b/1/c");
    node_need(root->first, "d");
    assert_string_equal(text_join(env->arena, &root->problems->items[1].path, "/"), "a/d");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(only_what_changed_is_written_anew),
        ENV_TEST(any_change_to_a_shipped_file_reads_back_and_keeps_its_heading),
        ENV_TEST(a_value_of_another_shape_is_refused),
        ENV_TEST(a_problem_knows_the_path_to_its_node),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
