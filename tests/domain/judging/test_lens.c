/* Dirt on the lens, told from marks on the glass. */
#include "domain/judging/lens.h"
#include "tests/support/env.h"

/* The unit lies `shift` mm further right than the first. Number 0 is the golden unit. */
static struct speck speck_on(int64_t number, double shift, bool is_on_lens)
{
    double x = is_on_lens ? 20 - shift : 20;
    return (struct speck){
        number ? "L" : NULL, number, 15 * (x + shift), 90, x, 6, 0.3, 15, 0.7, true};
}

/* By way of the stored form, as on a station. */
static void look(struct test_env *env, struct lens_place_list *places, const struct speck *speck)
{
    lens_add_look(env->arena, places, &(struct speck_list){(struct speck *)speck, speck != NULL});
    *places = lens_from_stored(env->arena, json_keep(env->arena, lens_to_stored(places)));
}

static struct lens_place_list after_three(struct test_env *env, double shift, bool is_on_lens)
{
    struct lens_place_list places = {0};
    for (int i = 0; i < 3; i++) {
        assert_false(places.count && places.items->is_dirt);
        struct speck speck = speck_on(i + 1, shift * i, is_on_lens);
        look(env, &places, &speck);
    }
    assert_int_equal(places.count, 1);
    return places;
}

static void dirt_keeps_to_the_picture_and_is_forgotten_once_gone(void **state)
{
    struct lens_place_list places = after_three(*state, 0.3, true);
    assert_true(places.items->is_dirt);
    struct speck blot = speck_on(4, 0, true);
    assert_true(lens_place_explains(places.items, &blot));
    blot.radius = 2;
    assert_false(lens_place_explains(places.items, &blot));
    for (int i = 0; i < 4; i++)
        look(*state, &places, NULL);
    assert_int_equal(places.count, 0);
}

static void a_repeating_defect_is_not_dirt_even_on_the_golden_unit(void **state)
{
    struct lens_place_list places = after_three(*state, 0.3, false);
    assert_false(places.items->is_dirt || lens_place_is_in_doubt(places.items));
    struct speck golden = speck_on(0, -0.2, false);
    look(*state, &places, &golden);
    assert_false(places.items->is_dirt);
}

static void a_tight_nest_needs_the_golden_unit(void **state)
{
    struct lens_place_list places = after_three(*state, 0.01, true);
    assert_true(lens_place_is_in_doubt(places.items));
    struct speck golden = speck_on(0, 0, true);
    look(*state, &places, &golden);
    assert_true(places.items->is_dirt);
}

static void one_unit_is_one_witness(void **state)
{
    for (int number = 0; number <= 1; number++) {
        struct lens_place_list places = {0};
        for (int i = 0; i < 4; i++) {
            struct speck speck = speck_on(number, 0, true);
            look(*state, &places, &speck);
        }
        assert_false(places.items->is_dirt || lens_place_is_in_doubt(places.items));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(dirt_keeps_to_the_picture_and_is_forgotten_once_gone),
        ENV_TEST(a_repeating_defect_is_not_dirt_even_on_the_golden_unit),
        ENV_TEST(a_tight_nest_needs_the_golden_unit), ENV_TEST(one_unit_is_one_witness)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
