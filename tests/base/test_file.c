#include "tests/support/env.h"

#define BYTES(literal) ((struct bytes){(literal), sizeof(literal) - 1})

static void refused(struct test_env *env, bool ok, enum error_kind kind, const char *part)
{
    assert_false(ok);
    assert_contains(env->err.text, part);
    assert_int_equal(env->err.kind, kind);
}

static void reading_names_the_cause(void **state)
{
    struct test_env *env = *state;
    struct bytes bytes;
    const char *path = env_file(env, "a", arena_format(env->arena, "%2048s", ""));
    refused(env, file_read(env->arena, env_path(env, "b"), 2048, &bytes, &env->err),
            ERROR_NOT_FOUND, "No such file");
    refused(env, file_read(env->arena, env->folder, 1 << 20, &bytes, &env->err), ERROR_INPUT,
            "Is a directory");
    refused(env, file_read(env->arena, path, 1024, &bytes, &env->err), ERROR_INPUT, "of 1 KiB");
    assert_ok(env, file_read(env->arena, path, 2048, &bytes, &env->err));
    assert_int_equal(bytes.size, 2048);
}

static void text_reads_the_same_however_it_was_saved(void **state)
{
    struct test_env *env = *state;
    const struct bytes saved[] = {BYTES("aµ\n"),
                                  BYTES("\xEF\xBB\xBF\xEF\xBB\xBF\x61µ\r\n\x1A"),
                                  BYTES("aµ\r"),
                                  BYTES("aµ\r\r\n"),
                                  BYTES("a\xB5\r\n"),
                                  BYTES("\xFF\xFE\x61\0\xB5\0\n\0"),
                                  BYTES("\xFE\xFF\0a\0\xB5\0\n"),
                                  BYTES("a\0\xB5\0\n\0"),
                                  BYTES("\0a\0\xB5\0\n")};
    for (size_t i = 0; i < COUNT_OF(saved); i++)
        assert_string_equal(file_decode(env->arena, "f", saved[i], "CP1252", &env->err), "aµ\n");
}

static void what_is_not_text_is_refused(void **state)
{
    struct test_env *env = *state;
    refused(env, file_decode(env->arena, "f", BYTES("a\xB5"), NULL, &env->err), ERROR_INPUT,
            "f is not UTF-8 text");
    refused(env, file_decode(env->arena, "f", BYTES("a\xB5"), "klingon", &env->err), ERROR_INPUT,
            "f is not klingon text");
    refused(env, file_decode(env->arena, "f", BYTES("ab\0c"), NULL, &env->err), ERROR_INPUT,
            "f is not plain text");
    refused(env, file_decode(env->arena, "f", BYTES("\xFF\xFE\x61"), NULL, &env->err), ERROR_INPUT,
            "f is not UTF-16LE text");
}

static void a_failed_write_leaves_everything_as_it_was(void **state)
{
    struct test_env *env = *state;
    const char *db = env_file(env, "a.db", "SQLite format 3");
    const char *before = env_run(env, NULL, WORDS("ls", "-A", env->folder)).out;
    refused(env, file_write(db, "x", 1, &env->err), ERROR_REFUSED, "is a database");
    refused(env, file_write(env_path(env, "a.db-wal"), "x", 1, &env->err), ERROR_REFUSED,
            "is a database");
    refused(env, file_write(env->folder, "x", 1, &env->err), ERROR_REFUSED, "not an ordinary file");
    refused(env, file_write(env_path(env, "no/a.pdf"), "x", 1, &env->err), ERROR_INPUT,
            "No such file");
    refused(env,
            file_write(env_path(env, arena_format(env->arena, "%0300d", 0)), "x", 1, &env->err),
            ERROR_INPUT, "too long");
    refused(env, file_make_folders(env_path(env, "a.db/b"), &env->err), ERROR_STATION,
            "Not a directory");
    assert_string_equal(env_run(env, NULL, WORDS("ls", "-A", env->folder)).out, before);
    assert_string_equal(env_run(env, NULL, WORDS("cat", db)).out, "SQLite format 3");
}

int main(void)
{
    const struct CMUnitTest tests[] = {ENV_TEST(reading_names_the_cause),
                                       ENV_TEST(text_reads_the_same_however_it_was_saved),
                                       ENV_TEST(what_is_not_text_is_refused),
                                       ENV_TEST(a_failed_write_leaves_everything_as_it_was)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
