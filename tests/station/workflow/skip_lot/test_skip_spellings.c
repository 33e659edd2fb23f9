/* Skip-lot where the lots of one supplier come under two names. */
#include "db/engine/sql.h"
#include "db/engine/transaction.h"
#include "tests/support/copy_env.h"
#include "tests/support/skip_env.h"

#include <poll.h>
#include <pthread.h>
#include <stdlib.h>

#define OTHER "Winstar Co., Ltd"

static struct lot *open_from(struct dock *dock, const char *supplier, const char *code)
{
    struct test_env *env = dock->env;
    const struct delivery delivery = {.supplier = supplier, .code = code, .size = 2};
    struct lot *lot = lot_open(env->arena, dock->station, dock->spec, &delivery, &env->err);
    assert_ok(env, lot);
    return lot;
}

static void reject_from(struct dock *dock, const char *supplier)
{
    struct lot *lot = open_from(dock, supplier, "BAD");
    dock_reject(dock, lot);
    assert_ok(dock->env, lot_close(dock->station, lot, &dock->env->err));
}

static void a_rejection_that_a_copy_brings_ends_it_once(void **state)
{
    struct test_env *env = *state;
    at_bench(env);
    struct dock *bench = dock_new(env, "bench");
    reject_from(bench, OTHER);
    at_plant(env);
    struct dock *plant = dock_new(env, "plant");
    dock_earn(plant, 0, 5);
    assert_contains(conflicts_text(env, copy_to_plant(env)), "skip-lot has ended");
    assert_json(dock_view(plant), "in_force", "null");
    dock_earn(plant, 0, 5);
    open_from(bench, OTHER, "NEWS");
    copy_to_plant(env);
    assert_true(dock_open(plant, NULL, 2)->skipped);
}

static void a_rejection_breaks_the_run_but_not_another_firms(void **state)
{
    struct test_env *env = *state;
    struct dock *dock = dock_new(env, "dock");
    const struct skip_request request = {dock->spec, "Winstar", {2}, true};
    dock_earn(dock, 0, 5);
    reject_from(dock, "Wins");
    assert_true(dock_open(dock, NULL, 2)->skipped);
    assert_ok(env, skip_lot_end(dock->station, &request, "new factory", &env->err));
    for (int i = 0; i < 2; i++)
        dock_accept(dock, dock_open(dock, NULL, 2));
    reject_from(dock, OTHER);
    assert_false(skip_lot_approve(dock->station, &request, "earned", &env->err));
}

static void cancelling_under_the_other_name_gives_no_draw(void **state)
{
    struct test_env *env = *state;
    struct dock *dock = dock_new(env, "dock");
    assert_ok(env, lot_cancel(dock->station, open_from(dock, OTHER, "A"), "typo", &env->err));
    dock_earn(dock, 0, 5);
    struct lot *again = dock_open(dock, "A", 2);
    assert_int_equal(again->draw.outcome, SKIP_SEEN_BEFORE);
    dock_accept(dock, again);
    assert_ok(env, lot_cancel(dock->station, open_from(dock, OTHER, "B"), "typo", &env->err));
    assert_int_equal(dock_open(dock, "B", 2)->draw.outcome, SKIP_OWED);
}

struct rejection {
    struct station *station;
    struct lot *lot;
    struct error err;
};

static void *reject(void *context)
{
    struct rejection *job = context;
    return lot_add_finding(job->station, job->lot, CRUSHED, NULL, &job->err) ? job : NULL;
}

/* The open transaction is a receiving list's, whose rows have the names in reverse order. */
static void a_list_and_a_rejection_do_not_wait_for_each_other(void **state)
{
    struct test_env *env = *state;
    if (!db_is_server(env->db))
        skip();
    struct dock *dock = dock_new(env, "dock"), *bench = dock_new(env, "bench");
    const struct skip_request request = {dock->spec, OTHER, {2}, true};
    dock_earn(dock, 0, 5);
    dock_accept(dock, open_from(dock, OTHER, "A"));
    dock_accept(dock, open_from(dock, OTHER, "B"));
    assert_ok(env, skip_lot_approve(dock->station, &request, "earned", &env->err));
    const struct delivery delivery = {.supplier = "Winstar", .code = "BAD", .size = 2};
    struct arena *own = arena_new();
    struct rejection job = {bench->station,
                            lot_open(own, bench->station, bench->spec, &delivery, &env->err)};
    struct db *db = dock->station->db;
    assert_ok(env, job.lot && db_begin(db, &env->err));
    open_from(dock, OTHER, "C");
    pthread_t thread;
    assert_int_equal(pthread_create(&thread, NULL, reject, &job), 0);
    int64_t waiting = 0;
    for (int left = 6000; left && !waiting; left--, poll(NULL, 0, 5))
        assert_ok(env, sql_number(db,
                                  "SELECT count(*) FROM pg_locks WHERE NOT granted"
                                  " AND pg_backend_pid() = ANY (pg_blocking_pids(pid))",
                                  NULL, &waiting, &env->err));
    dock_open(dock, NULL, 2);
    assert_ok(env, db_end(db, true, &env->err));
    void *rejected;
    pthread_join(thread, &rejected);
    arena_free(own);
    assert_non_null(rejected);
    assert_false(open_from(dock, OTHER, "D")->skipped);
}

int main(void)
{
    setenv("LCMQC_SIM_DRAW", "skip", 1);
    const struct CMUnitTest tests[] = {ENV_TEST(a_rejection_that_a_copy_brings_ends_it_once),
                                       ENV_TEST(a_rejection_breaks_the_run_but_not_another_firms),
                                       ENV_TEST(cancelling_under_the_other_name_gives_no_draw),
                                       ENV_TEST(a_list_and_a_rejection_do_not_wait_for_each_other)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
