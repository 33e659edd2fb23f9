/* What every command shares: its words, its options and the help. */
#include "tests/support/env.h"

static void a_mistyped_call_is_refused_by_name(void **state)
{
    struct test_env *env = *state;
    LCMQC_REFUSES(env, "unknown command \"lott\" (did you mean \"lot\"?)", "lott", "list");
    LCMQC_REFUSES(env, "unknown command \"lot opn\" (did you mean \"open\"?)", "lot", "opn");
    LCMQC_REFUSES(env, "unknown option --suplier (did you mean \"--supplier\"?)", "lot", "open",
                  "--suplier=A");
    LCMQC_REFUSES(env, "unknown option -x", "-x");
    LCMQC_REFUSES(env, "--json takes no value", "lot", "list", "--json=yes");
    LCMQC_REFUSES(env, "--db needs a value", "lot", "list", "--db");
    LCMQC_REFUSES(env, "--db needs a value", "lot", "list", "--db", "--json");
    LCMQC_REFUSES(env, "--aql is given twice", "plan", "--aql", "1.0", "--aql", "2.5");
    LCMQC_REFUSES(env, "lot show needs LOT", "lot", "show");
    LCMQC_REFUSES(env, "lot show does not take \"B\"", "lot", "show", "A", "B");
    assert_false(file_exists(env->db));
}

static void the_help_lists_all_commands_or_one_group(void **state)
{
    struct test_env *env = *state;
    struct output all = LCMQC(env, "help"), group = LCMQC(env, "lot");
    assert_int_equal(all.status, 0);
    assert_contains(all.out, "  lot open ");
    assert_contains(all.out, "  db verify ");
    assert_contains(all.out, "Example:\n  lcmqc ");
    env_refused("name one of these commands", group);
    assert_contains(group.out, "  lot open ");
    assert_lacks(group.out, "db verify");
    assert_string_equal(LCMQC(env, "--version").out, "lcmqc " LCMQC_VERSION "\n");
}

static void output_that_cannot_be_written_is_an_error(void **state)
{
    struct test_env *env = *state;
    /* The second is longer than the output's buffer, so its first failure comes before the end. */
    for (const char *const *words = WORDS("spec list", "spec show WG12864A --json"); *words;
         words++) {
        struct output output =
            env_run(env, NULL, WORDS("sh", "-c", "\"$0\" $1 >/dev/full", env_program(), *words));
        assert_int_equal(output.status, 3);
        assert_contains(output.err, "cannot write the output");
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {ENV_TEST(a_mistyped_call_is_refused_by_name),
                                       ENV_TEST(the_help_lists_all_commands_or_one_group),
                                       ENV_TEST(output_that_cannot_be_written_is_an_error)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
