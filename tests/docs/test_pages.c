/* Runs the commands that the manual shows: each page's `sh` blocks, top to bottom, in an empty
 * folder with a fresh database and the examples. LOT and ARTICLE stand for the ids opened last. */
#include "tests/support/manual.h"

#include <stdio.h>

static bool has_text(struct test_env *env, const char *text)
{
    return *text_trim(env->arena, text);
}

static struct output run_page(struct test_env *env, const char *page)
{
    struct test_env *fresh = NULL;
    assert_int_equal(env_setup((void **)&fresh), 0);
    const char *script = env_file(fresh, "page.sh", manual_blocks(env, page, "sh"));
    struct output output =
        env_run(env, NULL, WORDS("timeout", "600", "tests/docs/run-page", script, env_program()));
    assert_int_equal(env_teardown((void **)&fresh), 0);
    return output;
}

static void every_page_runs(void **state)
{
    struct test_env *env = *state;
    struct text_list pages = manual_pages(env->arena), broken = {0};
    size_t run = 0;
    LIST_EACH (page, &pages) {
        if (!has_text(env, manual_blocks(env, *page, "sh")))
            continue;
        struct output output = run_page(env, *page);
        run++;
        if (output.status == 0)
            continue;
        fprintf(stderr, "%s:\n%s\n", *page, output.err);
        text_list_add(env->arena, &broken, *page);
    }
    assert_true(run > 0);
    assert_string_equal(text_join(env->arena, &broken, " "), "");
}

static void no_block_escapes_under_another_mark(void **state)
{
    struct test_env *env = *state;
    struct text_list pages = manual_pages(env->arena);
    LIST_EACH (page, &pages)
        for (const char *const *mark = WORDS("bash", "shell"); *mark; mark++)
            if (has_text(env, manual_blocks(env, *page, *mark)))
                fail_msg("%s: mark a block sh to have it run, or else console", *page);
}

#define OPEN "lcmqc lot open WG12864A --supplier S --size 50 "

static void lot_and_article_are_those_opened_last(void **state)
{
    struct test_env *env = *state;
    struct output output = run_page(
        env,
        env_file(
            env, "page.md",
            "```sh\n" OPEN "--code FIRST --date 2026-02-01 >/dev/null\n" OPEN
            "\\\n  --code SECOND --date 2026-01-01 >/dev/null\n```\n"
            "```console\nnot run\n```\n1. Then:\n   ```sh\n   lcmqc lot show LOT\n"
            "   lcmqc first-article open WG12864A --supplier Third >/dev/null\n"
            "   lcmqc first-article show ARTICLE\n   lcmqc judge WG12864A 'spot d=9'\n   ```\n"));
    assert_int_equal(output.status, 0);
    assert_contains(output.out, "SECOND");
    assert_lacks(output.out, "FIRST");
    assert_contains(output.out, "Third");
}

static void a_failing_command_fails_its_page(void **state)
{
    struct test_env *env = *state;
    static const char *const cases[][2] = {
        {"Text\n```sh\nlcmqc lot show NONE\ntrue\n```\n", "line 3: exit 2"},
        {"```sh\nlcmqc lot show NONE && true\ntrue\n```\n", "exit 2 from: lcmqc lot show NONE"},
        {"```sh\nno-such-program | cat\n```\n", "line 2: exit 127"},
        {"```sh\necho 'unclosed\n```\n", "unexpected EOF"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct output output = run_page(env, env_file(env, "page.md", cases[i][0]));
        assert_int_not_equal(output.status, 0);
        assert_contains(output.err, cases[i][1]);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {ENV_TEST(every_page_runs),
                                       ENV_TEST(no_block_escapes_under_another_mark),
                                       ENV_TEST(lot_and_article_are_those_opened_last),
                                       ENV_TEST(a_failing_command_fails_its_page)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
