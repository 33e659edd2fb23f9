#include "tests/support/skip_env.h"

struct dock *dock_new(struct test_env *env, const char *station)
{
    struct dock *dock = ARENA_NEW(env->arena, struct dock);
    *dock = (struct dock){env, env_station(env, station), .fixture = env_fixture(env, "sim")};
    dock->spec = station_spec(dock->station, CHARACTER_MODEL, &env->err);
    assert_ok(env, dock->spec);
    return dock;
}

struct lot *dock_open(struct dock *dock, const char *code, int64_t size)
{
    struct test_env *env = dock->env;
    if (!code)
        code = arena_format(env->arena, "%s-%d", dock->station->config.station, ++dock->codes);
    const struct delivery delivery = {.supplier = "Winstar", .code = code, .size = size};
    struct lot *lot = lot_open(env->arena, dock->station, dock->spec, &delivery, &env->err);
    assert_ok(env, lot);
    return lot;
}

void dock_accept(struct dock *dock, struct lot *lot)
{
    struct test_env *env = dock->env;
    if (!dock->good.attempts.count) {
        assert_ok(env, unit_prepare(dock->station, lot, dock->fixture, NULL, &env->err));
        LIST_PUSH(env->arena, &dock->good.attempts)->run =
            fixture_test(env->arena, dock->fixture, &env->err);
    }
    assert_ok(env, db_begin(dock->station->db, &env->err));
    while (!lot->verdict)
        assert_ok(env, unit_save(dock->station, lot, &dock->good, &env->err));
    assert_ok(env, lot_close(dock->station, lot, &env->err));
    assert_ok(env, db_end(dock->station->db, true, &env->err));
}

void dock_reject(struct dock *dock, struct lot *lot)
{
    assert_ok(dock->env, lot_add_finding(dock->station, lot, CRUSHED, NULL, &dock->env->err));
}

void dock_earn(struct dock *dock, int64_t one_in, int64_t gap_lots)
{
    const struct skip_request request = {dock->spec, "Winstar", {2, one_in, gap_lots}, !one_in};
    dock_accept(dock, dock_open(dock, NULL, 2));
    dock_accept(dock, dock_open(dock, NULL, 2));
    assert_ok(dock->env, skip_lot_approve(dock->station, &request, "earned", &dock->env->err));
}

json_t *dock_view(struct dock *dock)
{
    const struct skip_request request = {dock->spec, "Winstar"};
    json_t *view = skip_lot_view(dock->env->arena, dock->station, &request, NULL, &dock->env->err);
    assert_ok(dock->env, view);
    return view;
}
