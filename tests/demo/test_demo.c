/* The demo tells the story that it promises. It starts the program some 600 times, and so gets the
 * one without sanitizers. */
#include "tests/support/history_env.h"

#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

static const char *document(struct test_env *env, const char *name)
{
    const char *path = env_path(env, arena_format(env->arena, "demo/%s.pdf", name));
    return env_run(env, NULL, WORDS("pdftotext", "-layout", path, "-")).out;
}

static void the_demo_runs_over_an_earlier_one(void **state)
{
    struct test_env *env = *state;
    const char *program = arena_format(env->arena, "%s/lcmqc", getenv("LCMQC_BUILD"));
    assert_int_equal(symlink(program, env_path(env, "lcmqc")), 0);
    assert_int_equal(mkdir(env_path(env, "demo"), 0700), 0);
    const char *db = env_file(env, "demo/lcmqc.db", "left by an earlier run");
    struct output output = env_run(env, NULL, WORDS("scripts/demo", env->folder));
    assert_string_equal(output.err, "");
    assert_int_equal(output.status, 0);
    assert_false(file_exists(env->db));
    assert_true(text_ends(output.out,
                          arena_format(env->arena, "serve --fixture sim-camera --db %s\n", db)));

    assert_contains(document(env, "accepted-lot"), "ACCEPTED");
    assert_contains(document(env, "rejected-lot"), "REJECTED");
    assert_contains(output.out, "camera 1: Spot of 0.");
    assert_contains(document(env, "camera-lot"), "ACCEPTED");
    assert_contains(document(env, "t6963-lot"), "ACCEPTED");
    assert_contains(document(env, "feedback-sheet"), "1 NG, 0 open");
    assert_contains(document(env, "supplier-report"), "Placeholder Displays");
    setenv("LCMQC_DB", db, 1);
    assert_rows(env, HISTORY(env, "suppliers"), "supplier rejected open trend",
                "Placeholder Displays 3 0 worse, Example Trading Ltd 0 1 -, "
                "Sample Parts Co. 0 0 steady");
    LCMQC_JSON(env, 0, "db", "verify");
}

int main(void)
{
    const struct CMUnitTest tests[] = {ENV_TEST(the_demo_runs_over_an_earlier_one)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
