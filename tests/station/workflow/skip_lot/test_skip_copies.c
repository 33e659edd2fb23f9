/* Skip-lot where a bench keeps a database of its own. */
#include "tests/support/copy_env.h"
#include "tests/support/skip_env.h"

#include <stdlib.h>

#define STATUS WORDS("skip-lot", "show", CHARACTER_MODEL, "--supplier", "Winstar")

struct docks {
    struct dock *plant, *bench;
};

static struct docks docks_new(struct test_env *env)
{
    struct docks docks;
    at_plant(env);
    docks.plant = dock_new(env, "plant");
    at_bench(env);
    docks.bench = dock_new(env, "bench");
    at_plant(env);
    return docks;
}

static void a_rejection_that_the_approval_did_not_know_ends_it(void **state)
{
    struct test_env *env = *state;
    const struct docks docks = docks_new(env);
    dock_reject(docks.bench, dock_open(docks.bench, NULL, 8));
    dock_earn(docks.plant, 0, 5);
    assert_contains(conflicts_text(env, copy_to_plant(env)), "skip-lot has ended");
    assert_false(dock_open(docks.plant, NULL, 8)->skipped);
    assert_settled(env, STATUS);
}

static void skips_on_both_sides_add_up_and_an_old_rejection_is_no_news(void **state)
{
    struct test_env *env = *state;
    const struct docks docks = docks_new(env);
    struct lot *old = dock_open(docks.plant, NULL, 8);
    dock_reject(docks.plant, old);
    assert_ok(env, lot_close(docks.plant->station, old, &env->err));
    dock_earn(docks.plant, 0, 2);
    copy_to_bench(env);
    assert_true(dock_open(docks.plant, NULL, 8)->skipped);
    assert_true(dock_open(docks.bench, NULL, 9)->skipped);
    copy_to_plant(env);
    assert_json(dock_view(docks.plant), "saving.lots", "2");
    assert_int_equal(dock_open(docks.plant, NULL, 8)->draw.outcome, SKIP_GAP_LOTS);
    assert_settled(env, STATUS);
}

static void a_second_database_is_no_second_draw(void **state)
{
    struct test_env *env = *state;
    const struct docks docks = docks_new(env);
    dock_earn(docks.plant, 0, 1);
    copy_to_bench(env);
    dock_open(docks.plant, NULL, 8);
    assert_ok(env,
              lot_cancel(docks.plant->station, dock_open(docks.plant, "X", 8), "oops", &env->err));
    const struct lot *again = dock_open(docks.bench, "X", 7);
    assert_true(again->skipped);
    copy_to_plant(env);
    assert_json(SHOW(env, again->id), "standing", "'hold'");
    assert_settled(env, STATUS);
}

static void of_twins_the_one_to_be_inspected_stays(void **state)
{
    struct test_env *env = *state;
    const struct docks docks = docks_new(env);
    const struct delivery delivery = {"Winstar", "T", 8, .receipt = "GR-1"};
    dock_earn(docks.plant, 0, 1);
    copy_to_bench(env);
    dock_open(docks.plant, NULL, 9);
    const struct lot *chosen =
        lot_open(env->arena, docks.plant->station, docks.plant->spec, &delivery, &env->err);
    const struct lot *skipped =
        lot_open(env->arena, docks.bench->station, docks.bench->spec, &delivery, &env->err);
    copy_to_plant(env);
    assert_json(SHOW(env, skipped->id), "standing", "'cancelled'");
    assert_json(SHOW(env, chosen->id), "standing", "'hold'");
}

static void an_ending_on_either_side_holds(void **state)
{
    struct test_env *env = *state;
    const struct docks docks = docks_new(env);
    const struct skip_request request = {docks.bench->spec, "Winstar"};
    dock_earn(docks.plant, 0, 5);
    copy_to_bench(env);
    assert_ok(env, skip_lot_end(docks.bench->station, &request, "new factory", &env->err));
    for (int i = 0; i < 2; i++)
        dock_open(docks.plant, NULL, 8);
    assert_contains(conflicts_text(env, copy_to_plant(env)), "it has ended");
    assert_false(dock_open(docks.plant, NULL, 8)->skipped);
}

static void goods_returned_for_want_of_a_certificate_do_not_end_it(void **state)
{
    struct test_env *env = *state;
    const struct docks docks = docks_new(env);
    dock_open(docks.bench, NULL, 8);
    dock_earn(docks.plant, 0, 5);
    LCMQC_JSON(env, 0, "supplier", "set", CHARACTER_MODEL, "--supplier", "Winstar", "--certificate",
               "yes", "--reason", "contract");
    LCMQC_JSON(env, 0, "lot", "dispose", dock_open(docks.plant, NULL, 9)->id, "--return", "all",
               "--reason", "no certificate");
    copy_to_plant(env);
    assert_json(dock_view(docks.plant), "in_force", "'dock-to-stock'");
}

int main(void)
{
    setenv("LCMQC_SIM_DRAW", "skip", 1);
    const struct CMUnitTest tests[] = {
        ENV_TEST(a_rejection_that_the_approval_did_not_know_ends_it),
        ENV_TEST(skips_on_both_sides_add_up_and_an_old_rejection_is_no_news),
        ENV_TEST(a_second_database_is_no_second_draw),
        ENV_TEST(goods_returned_for_want_of_a_certificate_do_not_end_it),
        ENV_TEST(of_twins_the_one_to_be_inspected_stays),
        ENV_TEST(an_ending_on_either_side_holds)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
