/* Goods that are in doubt are not skipped, and what has ended skip-lot cannot be undone. */
#include "tests/support/skip_env.h"
#include "tests/support/spec_env.h"

#include <stdlib.h>

#define OF_WINSTAR CHARACTER_MODEL, "--supplier", "Winstar"
#define OPEN(env, ...) LCMQC_JSON((env), 0, "lot", "open", OF_WINSTAR, "--size", "500", __VA_ARGS__)

static struct dock *dock_to_stock(struct test_env *env)
{
    struct dock *dock = dock_new(env, "dock");
    dock_earn(dock, 0, 9);
    return dock;
}

static const char *taken_back(struct test_env *env, const char *code)
{
    const char *id = json_get_text(OPEN(env, "--code", code, "--receipt", "R1"), "id");
    LCMQC_JSON(env, 0, "lot", "unskip", id, "--reason", "damp");
    return id;
}

static void a_lot_under_inspection_is_not_skipped_as_a_second_lot(void **state)
{
    struct test_env *env = *state;
    dock_to_stock(env);
    taken_back(env, "B");
    assert_json(OPEN(env, "--code", "b"), "skip_lot.outcome", "'seen-before'");
}

static void a_failing_batch_is_not_skipped_under_another_receipt(void **state)
{
    struct test_env *env = *state;
    dock_to_stock(env);
    const char *id = taken_back(env, "B");
    assert_json(OPEN(env, "--code", "B", "--receipt", "R2"), "skipped", "true");
    assert_json(OPEN(env, "--code", "C", "--receipt", "R2"), "skipped", "true");
    LCMQC_JSON(env, 1, "unit", "record", id, "--fixture", "sim", "--looked", "--fault",
               "stuck-low:DB3");
    assert_json(OPEN(env, "--code", "D", "--receipt", "R3"), "skipped", "true");
    assert_json(OPEN(env, "--code", "b", "--receipt", "R4"), "skip_lot.outcome", "'seen-before'");
}

static void goods_rejected_under_another_name_are_not_skipped_from_a_list(void **state)
{
    struct test_env *env = *state;
    dock_to_stock(env);
    const json_t *bad = LCMQC_JSON(env, 0, "lot", "open", CHARACTER_MODEL, "--supplier",
                                   "Winstar Co., Ltd", "--code", "B", "--size", "5");
    LCMQC_JSON(env, 0, "lot", "finding", json_get_text(bad, "id"), CRUSHED);
    const char *list =
        env_file(env, "list.csv", "Model,Supplier,Lot,Quantity\n" CHARACTER_MODEL ",Winstar,B,4\n");
    assert_json(LCMQC_JSON(env, 0, "lot", "import", list), "lots.0.skipped", "false");
}

static void cancelling_around_the_approval_gives_no_draw(void **state)
{
    struct test_env *env = *state;
    struct dock *dock = dock_new(env, "dock");
    struct lot *before = dock_open(dock, "BEFORE", 2), *after = dock_open(dock, "AFTER", 2);
    assert_ok(env, lot_cancel(dock->station, before, "oops", &env->err));
    dock_earn(dock, 0, 9);
    struct lot *again = dock_open(dock, "before", 2);
    assert_int_equal(again->draw.outcome, SKIP_SEEN_BEFORE);
    dock_accept(dock, again);
    assert_ok(env, lot_cancel(dock->station, after, "oops", &env->err));
    assert_int_equal(dock_open(dock, NULL, 2)->draw.outcome, SKIP_OWED);
}

static void nothing_is_skipped_while_an_accepted_lot_is_reopened(void **state)
{
    struct test_env *env = *state;
    struct dock *dock = dock_new(env, "dock");
    struct lot *lot = dock_open(dock, NULL, 2);
    dock_accept(dock, lot);
    dock_earn(dock, 0, 9);
    assert_ok(env, lot_reopen(dock->station, lot, "a complaint", &env->err));
    assert_int_equal(dock_open(dock, NULL, 2)->draw.outcome, SKIP_WAITING);
    assert_ok(env, lot_close(dock->station, lot, &env->err));
    assert_true(dock_open(dock, NULL, 2)->skipped);
}

static void approve_spec(struct test_env *env, const char *old, const char *new)
{
    LCMQC_JSON(env, 0, "spec", "import", spec_env_copy(env, CHARACTER_MODEL, old, new));
    LCMQC_JSON(env, 0, "spec", "approve", CHARACTER_MODEL, "--reason", "reviewed");
}

static void going_back_to_the_old_spec_does_not_bring_it_back(void **state)
{
    struct test_env *env = *state;
    dock_to_stock(env);
    approve_spec(env, NULL, "# a remark\n");
    assert_json(OPEN(env, "--code", "A"), "skipped", "true");
    approve_spec(env, "max: 1.5", "max: 1.4");
    approve_spec(env, NULL, "# as it was\n");
    assert_json(OPEN(env, "--code", "B"), "skipped", "false");
}

static void a_rejected_first_article_ends_it_before_any_lot_comes(void **state)
{
    struct test_env *env = *state;
    struct dock *dock = dock_to_stock(env);
    const char *id = json_get_text(LCMQC_JSON(env, 0, "sample", "open", OF_WINSTAR), "id");
    LCMQC(env, "sample", "close", id, "--decision", "rejected");
    assert_contains(json_get_text(json_at(dock_view(dock), "changes.1"), "what"), "first article");
}

int main(void)
{
    setenv("LCMQC_SIM_DRAW", "skip", 1);
    const struct CMUnitTest tests[] = {
        ENV_TEST(a_lot_under_inspection_is_not_skipped_as_a_second_lot),
        ENV_TEST(a_failing_batch_is_not_skipped_under_another_receipt),
        ENV_TEST(goods_rejected_under_another_name_are_not_skipped_from_a_list),
        ENV_TEST(cancelling_around_the_approval_gives_no_draw),
        ENV_TEST(nothing_is_skipped_while_an_accepted_lot_is_reopened),
        ENV_TEST(going_back_to_the_old_spec_does_not_bring_it_back),
        ENV_TEST(a_rejected_first_article_ends_it_before_any_lot_comes)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
