/* The commands that store nothing: with a database that is away or old, and with revisions. */
#include "base/files/file.h"
#include "base/files/node.h"
#include "tests/support/revision_env.h"

#include <string.h>

#define MODEL CHARACTER_MODEL

static void they_go_by_the_files_while_the_server_is_away_and_say_so(void **state)
{
    struct test_env *env = *state;
    const char *away = arena_format(env->arena, "postgresql:///lcmqc?host=%s", env->folder);
    const char *const commands[][4] = {
        {"judge", MODEL},         {"test", MODEL, "--fixture", "sim"},
        {"spec", "check", MODEL}, {"spec", "show", MODEL},
        {"spec", "list"},         {"spec", "diff", MODEL, MODEL}};
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        const char *const *words = commands[i];
        struct output output =
            LCMQC(env, "--json", "--db", away, words[0], words[1], words[2], words[3]);
        assert_int_equal(output.status, 0);
        assert_contains(output.err, "an approved revision may outrank: cannot reach");
        assert_contains(output.out, "\"spec_unconfirmed\": \"cannot reach");
    }
    assert_contains(LCMQC(env, "--db", away, "judge", MODEL).out, "PASS\nUNCONFIRMED");
    assert_lacks(LCMQC(env, "--json", "judge", MODEL).out, "unconfirmed");
    struct output revision = LCMQC(env, "--db", away, "spec", "show", (MODEL "@1"));
    assert_int_equal(revision.status, 3);
    assert_lacks(revision.err, "has no");
}

static void they_neither_migrate_a_database_nor_make_its_tables(void **state)
{
    struct test_env *env = *state;
    const char *old = env_path(env, "old.db"), *empty = env_file(env, "empty.db", "");
    struct bytes before, after;
    assert_ok(env, file_read(env->arena, "tests/db/formats/2.db", 1 << 24, &before, &env->err));
    /* These two bytes put it in WAL mode, like a file that stations work in. */
    char *live = arena_alloc(env->arena, before.size, 1);
    memcpy(live, before.data, before.size);
    live[18] = live[19] = 2;
    assert_ok(env, file_write(old, live, before.size, &env->err));
    assert_string_equal(LCMQC(env, "--db", old, "judge", MODEL).err, "");
    assert_ok(env, file_read(env->arena, old, 1 << 24, &after, &env->err));
    assert_int_equal(after.size, before.size);
    assert_memory_equal(after.data, live, after.size);
    assert_int_equal(LCMQC(env, "--db", empty, "spec", "list").status, 0);
    assert_ok(env, file_read(env->arena, empty, 1 << 24, &after, &env->err));
    assert_int_equal(after.size, 0);
}

static void a_new_file_starts_from_the_revision_in_force(void **state)
{
    struct test_env *env = *state;
    revision_env_approve(env, MODEL, revision_env_model(env, "max: 1.5 mA", "max: 1.75 mA"));
    revision_env_approve(env, "ONLY-HERE",
                         "format: 1\nid: ONLY-HERE\nvariant-of: " MODEL
                         "\ndescription: Alike\nversion: 1\n");
    for (const char *const *like = WORDS(MODEL, "only-here"); *like; like++) {
        const char *path = env_path(env, *like);
        struct bytes text;
        LCMQC_JSON(env, 0, "spec", "new", "NEW-1", "--like", *like, "-o", path);
        assert_ok(env, file_read(env->arena, path, NODE_FILE_MAX, &text, &env->err));
        assert_contains(text.data, "max: 1.75 mA");
    }
}

static void slips_of_typing_are_pointed_out(void **state)
{
    struct test_env *env = *state;
    static const char *const slips[][3] = {
        {"max: 1.5 mA", "max: 1.5 A", "far from 1.2 mA; check the units"},
        {"min: 80 mA", "min: 80 µA", "far from 100 mA; check the units"},
        {"[00h, 40h]", "[00, 40]", "write 40 as 40h"}};
    for (size_t i = 0; i < COUNT_OF(slips); i++) {
        const char *path = spec_env_copy(env, MODEL, slips[i][0], slips[i][1]);
        assert_contains(LCMQC(env, "spec", "check", path).out, slips[i][2]);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(they_go_by_the_files_while_the_server_is_away_and_say_so),
        ENV_TEST(they_neither_migrate_a_database_nor_make_its_tables),
        ENV_TEST(a_new_file_starts_from_the_revision_in_force),
        ENV_TEST(slips_of_typing_are_pointed_out),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
