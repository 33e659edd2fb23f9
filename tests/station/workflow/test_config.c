#include "station/workflow/config.h"
#include "tests/support/env.h"

#include <stdlib.h>
#include <string.h>

static bool loads(struct test_env *env, const char *text, struct config *config)
{
    unsetenv("LCMQC_DB");
    unsetenv("LCMQC_STATION");
    env_file(env, "config.yaml", text);
    return config_load(env->arena, config, &env->err);
}

static void the_example_sets_nothing_until_its_lines_are_uncommented(void **state)
{
    struct test_env *env = *state;
    struct config config;
    const char *example = "packaging/config.yaml";
    assert_ok(env, loads(env, env_run(env, NULL, WORDS("cat", example)).out, &config));
    assert_true(!config.company && !config.logo && !config.language && !config.specs);
    assert_string_equal(config.db, env_path(env, "lcmqc/lcmqc.db"));

    const char *set = env_run(env, NULL, WORDS("sed", "s/^#\\([a-z]\\)/\\1/", example)).out;
    assert_ok(env, loads(env, set, &config));
    assert_string_equal(config.station, "bench-1");
    assert_string_equal(config.company, "Example Electronics");
    assert_string_equal(config.logo, env_path(env, "logo.png"));
    assert_string_equal(config.specs, env_path(env, "specs"));
    assert_string_equal(config.language, "zh-Hans");
    assert_string_equal(config.db, "/var/lib/lcmqc/lcmqc.db");
    assert_false(config.letter_paper);
}

static void it_is_read_as_people_save_it(void **state)
{
    struct test_env *env = *state;
    struct config config;
    setenv("HOME", "/home/qc", 1);
    assert_ok(env, loads(env,
                         "\xEF\xBB\xBF---\r\ncompany：光電 Ltd \r\npaper: letter\r\nspecs:\r\n"
                         "logo: ~/logo.png\r\ndb: postgresql://qc@plant/lcmqc",
                         &config));
    assert_string_equal(config.company, "光電 Ltd");
    assert_string_equal(config.logo, "/home/qc/logo.png");
    assert_string_equal(config.db, "postgresql://qc@plant/lcmqc");
    assert_true(config.letter_paper && !config.specs);
    assert_ok(env, loads(env, "", &config));
    assert_ok(env, loads(env, "---\n#paper: A4\n", &config));
}

static void a_mistake_is_named_with_its_line(void **state)
{
    struct test_env *env = *state;
    static const char *const cases[][2] = {
        {"\ncompnay: A", "did you mean \"company\""},
        {"\npaper: A3", "A4"},
        {"\ncompany: [A, B]", "company"},
        {"\nstation: \"a\\tb\"", "station"},
        {"db: a\ndb: b", "repeated"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_false(loads(env, cases[i][0], &(struct config){0}));
        assert_contains(env->err.text, "config.yaml:2: ");
        assert_contains(env->err.text, cases[i][1]);
    }
    setenv("LCMQC_CONFIG", env_path(env, "absent.yaml"), 1);
    LCMQC_REFUSES(env, "absent.yaml: No such file", "spec", "list");
}

static void the_users_file_is_found_and_the_environment_goes_first(void **state)
{
    struct test_env *env = *state;
    struct config config;
    unsetenv("LCMQC_CONFIG");
    setenv("XDG_CONFIG_HOME", env->folder, 1);
    assert_ok(env, file_make_folders(env_path(env, "lcmqc"), &env->err));
    env_file(env, "lcmqc/config.yaml", "company: Ours\nstation: other\ndb: other.db\n");
    assert_ok(env, config_load(env->arena, &config, &env->err));
    assert_string_equal(config.company, "Ours");
    assert_string_equal(config.station, "bench-1");
    assert_string_equal(config.db, env->db);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(the_example_sets_nothing_until_its_lines_are_uncommented),
        ENV_TEST(it_is_read_as_people_save_it), ENV_TEST(a_mistake_is_named_with_its_line),
        ENV_TEST(the_users_file_is_found_and_the_environment_goes_first)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
