#include "station/workflow/lot/unit.h"
#include "tests/support/lot_env.h"

static void a_unit_with_too_many_photos_is_not_stored(void **state)
{
    struct test_env *env = *state;
    struct station *station = env_station(env, "bench-1");
    struct fixture *fixture = env_fixture(env, "none");
    struct lot *lot =
        lot_load(env->arena, station, env_open_lot(env, CHARACTER_MODEL, 9), &env->err);
    assert_ok(env, lot && unit_prepare(station, lot, fixture, NULL, &env->err));
    struct unit_entry entry = {0};
    LIST_PUSH(env->arena, &entry.attempts)->run = fixture_test(env->arena, fixture, &env->err);
    for (int i = 0; i < 21; i++) {
        struct bytes photo = {text_number(env->arena, 10 + i), 2};
        text_list_add(env->arena, &entry.photos,
                      attachment_put(env->arena, station->db, photo, "tester", &env->err));
    }
    assert_null(unit_save(station, lot, &entry, &env->err));
    assert_contains(env->err.text, "at most 20 photos");

    entry.photos.count--;
    const struct unit *unit = unit_save(station, lot, &entry, &env->err);
    assert_ok(env, unit);
    assert_true(unit && unit->number == 1 && unit->photos.count == 20);
}

int main(void)
{
    const struct CMUnitTest tests[] = {ENV_TEST(a_unit_with_too_many_photos_is_not_stored)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
