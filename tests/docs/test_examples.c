/* Commands that are shown but cannot be run here, in --help and in the manual's `console` blocks,
 * are at least ones that the program would take. */
#include "station/cli/command.h"
#include "tests/support/manual.h"

#include <string.h>

/* As a shell splits them, up to a pipe, a redirection or a comment; ends with NULL. */
static struct text_list shell_words(struct arena *arena, const char *at)
{
    struct text_list words = {0};
    while (*(at += strspn(at, " \\\n")) && !strchr("|<>#&;", *at) && !text_starts(at, "2>")) {
        struct builder word = {.arena = arena};
        for (char quote = 0; *at && (quote || !strchr(" \n", *at)); at++)
            if (quote ? *at == quote : *at == '"' || *at == '\'')
                quote = quote ? 0 : *at;
            else
                builder_bytes(&word, at, 1);
        text_list_add(arena, &words, builder_text(&word));
    }
    text_list_add(arena, &words, NULL);
    return words;
}

/* The commands of all lines that call lcmqc; the test fails for one that is not understood. */
static struct text_list commands_in(struct test_env *env, const char *where, const char *text)
{
    struct text_list names = {0};
    char *joined = arena_text(env->arena, text);
    for (char *cut; (cut = strstr(joined, "\\\n"));)
        cut[0] = cut[1] = ' ';
    struct text_list lines = text_split(env->arena, joined, "\n");
    LIST_EACH (line, &lines) {
        const char *typed = *line;
        for (const char *const *lead = WORDS("$ ", "sudo -u lcmqc "); *lead; lead++)
            typed += text_starts(typed, *lead) ? strlen(*lead) : 0;
        if (!text_starts(typed, "lcmqc "))
            continue;
        struct text_list words = shell_words(env->arena, typed);
        struct call call = {.arena = env->arena};
        if (!call_parse(&call, (int)words.count - 1, (char **)words.items, &env->err))
            fail_msg("%s: %s\n%s", where, typed, env->err.text);
        if (call.command)
            text_list_add(env->arena, &names, call.command->name);
    }
    return names;
}

static void every_help_has_an_example_of_its_command(void **state)
{
    struct test_env *env = *state;
    for (const struct command *const *group = command_groups; *group; group++)
        for (const struct command *command = *group; command->name; command++) {
            if (text_empty(command->example))
                fail_msg("%s has no example", command->name);
            struct text_list words = shell_words(
                env->arena, arena_format(env->arena, "'%s' %s -h", env_program(), command->name));
            struct output help = env_run(env, NULL, words.items);
            assert_int_equal(help.status, 0);
            const char *example = text_or(strstr(help.out, "\nExample:\n"), "");
            struct text_list shown = commands_in(env, command->name, example);
            if (text_list_find(&shown, command->name) < 0)
                fail_msg("the help of %s has no example of it", command->name);
        }
}

static void console_blocks_show_real_commands(void **state)
{
    struct test_env *env = *state;
    struct text_list pages = manual_pages(env->arena);
    size_t checked = 0;
    LIST_EACH (page, &pages)
        checked += commands_in(env, *page, manual_blocks(env, *page, "console")).count;
    assert_true(checked > 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {ENV_TEST(every_help_has_an_example_of_its_command),
                                       ENV_TEST(console_blocks_show_real_commands)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
