/* The release build as `make install` and the Debian package deliver it, away from the checkout. */
#include "station/cli/command.h"
#include "tests/support/pdf.h"

#include <stdlib.h>

#define SUCCEEDS(env, ...) succeeds((env), WORDS(__VA_ARGS__))
static const char *succeeds(struct test_env *env, const char *const *words)
{
    struct output output = env_run(env, NULL, words);
    if (output.status != 0 || *output.err)
        fail_msg("%s %s: exit %d: %s%s", words[0], words[1], output.status, output.err, output.out);
    return output.out;
}

/* Runs a target with DESTDIR in the test environment, and gives that folder. */
static const char *make(struct test_env *env, const char *target, const char *prefix)
{
    const char *stage = env_path(env, "a stage");
    SUCCEEDS(env, "env", "-u", "MAKEFLAGS", "make", "-s", target,
             arena_format(env->arena, "BUILD=%s", text_or(getenv("LCMQC_BUILD"), "build")),
             arena_format(env->arena, "DESTDIR=%s", stage),
             arena_format(env->arena, "PREFIX=%s", prefix));
    return stage;
}

static void runs_a_whole_lot(struct test_env *env, const char *program)
{
    static const char script[] =
        "cd \"$1\" && ln -s \"$0\" lcmqc && PATH=$1:$PATH && exec 2>&1\n"
        "lcmqc doctor && lcmqc fixture show --fixture raspberry-pi\n"
        "lcmqc sample open WG12864A --supplier Northlight\n"
        "lcmqc lot open WH1602C-YGH-CTK --supplier Northlight --code C-17 --size 8\n"
        "lot=$(lcmqc lot list | awk '/C-17/ { print $1 }')\n"
        "for unit in 1 2 3 4 5 6 7 8; do lcmqc unit record $lot --fixture sim --looked; done\n"
        "lcmqc lot close $lot\n"
        "lcmqc report lot $lot -o lot.pdf\n";
    SUCCEEDS(env, "sh", "-ec", script, program, env->folder);
    const char *text = pdf_words(env, env_path(env, "lot.pdf"), 1);
    assert_contains(text, "C-17");
    assert_contains(text, "ACCEPTED");
}

static void an_installed_copy_runs_a_lot_and_uninstalls(void **state)
{
    struct test_env *env = *state;
    const char *stage = make(env, "install-files", "/opt/qc");
    /* A user's own folder of that name must not be taken for the shipped one. */
    SUCCEEDS(env, "mkdir", "-p", env_path(env, "a stage/opt/qc/specs/models"));
    runs_a_whole_lot(env, env_path(env, "a stage/opt/qc/bin/lcmqc"));
    assert_contains(
        SUCCEEDS(env, "cat", env_path(env, "a stage/opt/qc/lib/systemd/system/lcmqc.service")),
        "ExecStart=/opt/qc/bin/lcmqc serve ");

    const char *other = env_file(env, "a stage/opt/qc/bin/another-program", "");
    make(env, "uninstall", "/opt/qc");
    assert_string_equal(SUCCEEDS(env, "find", stage, "-type", "f"),
                        arena_format(env->arena, "%s\n", other));
}

static void the_doctor_notices_missing_data(void **state)
{
    struct test_env *env = *state;
    make(env, "install-files", "");
    SUCCEEDS(env, "sh", "-c", "rm \"$0\"/*", env_path(env, "a stage/share/lcmqc/specs/models"));
    json_t *found = env_json(env, 1, WORDS(env_path(env, "a stage/bin/lcmqc"), "--json", "doctor"));
    assert_json(found, "checks.1.found", "'no model was found'");
}

static void the_package_runs_a_lot(void **state)
{
    struct test_env *env = *state;
    SUCCEEDS(env, "env", "DEBFULLNAME=QA & Test / Plant 2", "DEBEMAIL=qa@example.org",
             "packaging/make-deb", make(env, "install-files", "/usr"), "1.2", env->folder);
    struct text_list packages = file_list(env->arena, env->folder, ".deb");
    assert_int_equal(packages.count, 1);
    const char *depends = SUCCEEDS(env, "dpkg-deb", "--field", packages.items[0], "Depends");
    assert_contains(depends, "libhpdf");
    assert_contains(depends, "libcurl4");
    assert_contains(depends, "fonts-dejavu-core");
    assert_string_equal(SUCCEEDS(env, "dpkg-deb", "--field", packages.items[0], "Maintainer"),
                        "QA & Test / Plant 2 <qa@example.org>\n");
    SUCCEEDS(env, "dpkg-deb", "--extract", packages.items[0], env_path(env, "root"));
    setenv("LCMQC_CONFIG", env_path(env, "root/etc/lcmqc/config.yaml"), 1);
    runs_a_whole_lot(env, env_path(env, "root/usr/bin/lcmqc"));
}

static void the_program_is_hardened(void **state)
{
    struct test_env *env = *state;
    make(env, "install-files", "");
    const char *elf = SUCCEEDS(env, "readelf", "--wide", "--program-headers", "--dynamic",
                               "--dyn-syms", env_path(env, "a stage/bin/lcmqc"));
    for (const char *const *mark = WORDS("NOW PIE", "GNU_RELRO", "__stack_chk_fail", "printf_chk");
         *mark; mark++)
        assert_contains(elf, *mark);
    assert_lacks(elf, " RWE ");
}

static void the_man_page_has_every_command(void **state)
{
    struct test_env *env = *state;
    make(env, "install-files", "");
    const char *page = SUCCEEDS(env, "groff", "-man", "-ww", "-Kutf8", "-Tutf8", "-P-cbou",
                                "-rLL=500n", env_path(env, "a stage/share/man/man1/lcmqc.1"));
    assert_lacks(page, "@TABLES@");
    for (const struct command *const *group = command_groups; *group; group++)
        for (const struct command *command = *group; command->name; command++) {
            assert_contains(page, command->summary);
            struct text_list lines = text_split(env->arena, command->example, "\n");
            LIST_EACH (line, &lines)
                assert_contains(page, *line);
            for (const struct option_info *each = command->options; each && each->name; each++)
                assert_contains(page, option_usage(env->arena, each));
        }
}

static void bash_completes_commands_options_and_values(void **state)
{
    static const char script[] =
        "set -u; . \"$0/share/bash-completion/completions/lcmqc\"\n"
        "read -ra COMP_WORDS <<<\"lcmqc $1|\"; COMP_CWORD=$((${#COMP_WORDS[@]} - 1))\n"
        "COMP_WORDS[COMP_CWORD]=${COMP_WORDS[COMP_CWORD]%|}\n"
        "_lcmqc \"$0/bin/lcmqc\"; echo -n \"${COMPREPLY[*]}\"";
    static const char *const cases[][2] = {
        {"doc", "doctor"},
        {"lot c", "cancel changes close countersign"},
        {"help lot c", "cancel changes close countersign"},
        {"sup", "supplier"},
        {"supply ti", "tighten"},
        {"sample open --pi", "--pieces"},
        {"--db lot --json lot op", "open"},
        {"lot open --su", "--supplier"},
        {"lot open --js", "--json"},
        {"lot open WG", "WG12864A"},
        {"lot open WG12864A WG", ""},
        {"lot open --supplier WG", ""},
        {"test --fixture ", "none raspberry-pi sim starter"},
        {"report lot X --paper = L", "Letter"},
        {"report lot X -o ", ""},
    };
    struct test_env *env = *state;
    const char *stage = make(env, "install-files", "");
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_string_equal(SUCCEEDS(env, "bash", "-c", script, stage, cases[i][0]), cases[i][1]);
}

int main(void)
{
    const struct CMUnitTest tests[] = {ENV_TEST(an_installed_copy_runs_a_lot_and_uninstalls),
                                       ENV_TEST(the_doctor_notices_missing_data),
                                       ENV_TEST(the_package_runs_a_lot),
                                       ENV_TEST(the_program_is_hardened),
                                       ENV_TEST(the_man_page_has_every_command),
                                       ENV_TEST(bash_completes_commands_options_and_values)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
