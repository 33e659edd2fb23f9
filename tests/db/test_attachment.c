#include "tests/support/lot_env.h"

static void one_too_large_absent_or_damaged_is_an_error(void **state)
{
    struct test_env *env = *state;
    struct db *db = station_db(env_station(env, "bench-1"), &env->err);
    struct bytes bytes = {arena_alloc(env->arena, ATTACHMENT_MAX + 2, 1), ATTACHMENT_MAX + 1};
    assert_null(attachment_put(env->arena, db, bytes, "tester", &env->err));
    assert_contains(env->err.text, "at most 10 MiB");

    assert_false(attachment_get(env->arena, db, "abc", &bytes, &env->err));
    assert_int_equal(env->err.kind, ERROR_NOT_FOUND);

    assert_ok(env, journal_append(db, "file/abc", "file.stored", "tester",
                                  json_pack("{ss}", "base64", "not base 64!"), &env->err));
    assert_false(attachment_get(env->arena, db, "abc", &bytes, &env->err));
    assert_contains(env->err.text, "attachment abc is damaged");
}

int main(void)
{
    const struct CMUnitTest tests[] = {ENV_TEST(one_too_large_absent_or_damaged_is_an_error)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
