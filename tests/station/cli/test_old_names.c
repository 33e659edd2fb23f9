/* `supply` and `sample` were released as names of commands, and do what their new names do. */
#include "tests/support/env.h"

#define MODEL "WG12864A"

/* Runs "lcmqc BEFORE NAME AFTER"; the words are separated by spaces. */
static struct output run(struct test_env *env, const char *before, const char *name,
                         const char *after)
{
    struct text_list words = {0},
                     rest =
                         text_split(env->arena,
                                    arena_format(env->arena, "%s %s %s", before, name, after), " ");
    text_list_add(env->arena, &words, env_program());
    LIST_EACH (word, &rest)
        text_list_add(env->arena, &words, *word);
    text_list_add(env->arena, &words, NULL);
    return env_run(env, NULL, words.items);
}

/* Expects the exit status from both names, and the same output, which it gives. */
static const char *same(struct test_env *env, int status, const char *before, const char *name,
                        const char *after)
{
    const char *old_name = text_equal(name, "supplier") ? "supply" : "sample";
    struct output new = run(env, before, name, after), old = run(env, before, old_name, after);
    assert_int_equal(new.status, status);
    assert_int_equal(old.status, status);
    assert_string_equal(old.out, new.out);
    assert_string_equal(old.err, new.err);
    return new.out;
}

static void supply_is_supplier(void **state)
{
    struct test_env *env = *state;
    LCMQC_JSON(env, 0, "supply", "tighten", MODEL, "--supplier", "Winstar", "--reason", "returns");
    assert_contains(same(env, 0, "", "supplier", "show " MODEL " --supplier Winstar"), "tightened");
    assert_contains(same(env, 0, "--json", "supplier", "list"), "\"supplies\"");
    assert_contains(same(env, 0, "--operator supply", "supplier", "--json list"), "Winstar");
    same(env, 2, "", "supplier", "resume " MODEL " --supplier Winstar --reason early");
}

static void sample_is_first_article(void **state)
{
    struct test_env *env = *state;
    const char *id = json_get_text(
        LCMQC_JSON(env, 0, "sample", "open", MODEL, "--supplier", "sample", "--pieces", "2"), "id");
    /* Only the command's name is translated, and never a value that is spelled the same. */
    assert_json(LCMQC_JSON(env, 0, "first-article", "show", id), "supplier", "'sample'");
    const char *show = arena_format(env->arena, "show %s", id);
    assert_contains(same(env, 0, "", "first-article", show), MODEL);
    assert_contains(same(env, 0, "--operator sample --json", "first-article", "list"), id);
    same(env, 2, "", "first-article", "show NONE");
    same(env, 2, "", "first-article", "opn");
}

static void the_help_answers_to_the_old_names_with_the_new(void **state)
{
    struct test_env *env = *state;
    for (const char *const *name = WORDS("supplier", "first-article"); *name; name++) {
        const char *listed = arena_format(env->arena, "  %s list ", *name);
        assert_contains(same(env, 0, "", *name, "--help"), listed);
        assert_contains(same(env, 0, "help", *name, ""), listed);
        assert_contains(same(env, 2, "", *name, ""), listed);
        assert_contains(same(env, 0, "-h", *name, "show"),
                        arena_format(env->arena, "Usage: lcmqc %s show", *name));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {ENV_TEST(supply_is_supplier),
                                       ENV_TEST(sample_is_first_article),
                                       ENV_TEST(the_help_answers_to_the_old_names_with_the_new)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
