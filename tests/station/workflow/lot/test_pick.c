#include "station/workflow/lot/lot.h"
#include "tests/support/env.h"

static void draws_every_unit_exactly_once(void **state)
{
    struct test_env *env = *state;
    for (int64_t size = 1; size < 1200; size = size * 3 + 1) {
        struct lot lot = {.delivery = {.size = size, .cartons = size > 7 ? 7 : 1},
                          .pick_seed = (uint64_t)size};
        bool *drawn = arena_alloc(env->arena, (size_t)size, sizeof *drawn);
        for (int64_t number = 1; number <= size; number++) {
            struct pick pick = lot_pick(&lot, number);
            int64_t unit = (pick.position - 1) * lot.delivery.cartons + pick.carton - 1;
            assert_in_range(pick.carton, 1, lot.delivery.cartons);
            assert_in_range(unit, 0, size - 1);
            assert_false(drawn[unit]);
            drawn[unit] = true;
        }
    }
}

static void favours_no_carton(void **state)
{
    (void)state;
    int counts[10] = {0};
    for (uint64_t seed = 0; seed < 5000; seed++)
        counts[lot_pick(&(struct lot){.delivery = {.size = 500, .cartons = 10}, .pick_seed = seed},
                        1)
                   .carton -
               1]++;
    for (size_t i = 0; i < COUNT_OF(counts); i++)
        assert_in_range(counts[i], 420, 580);
}

/* Stored lots keep only the seed, so these must stay as they are. */
static void a_seed_always_gives_the_same_list(void **state)
{
    (void)state;
    struct lot lot = {.delivery.size = 1000000000, .pick_seed = 42};
    assert_int_equal(lot_pick(&lot, 1).position, 226474516);
    assert_int_equal(lot_pick(&lot, 2).position, 281977268);
}

int main(void)
{
    const struct CMUnitTest tests[] = {ENV_TEST(draws_every_unit_exactly_once),
                                       ENV_TEST(favours_no_carton),
                                       ENV_TEST(a_seed_always_gives_the_same_list)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
