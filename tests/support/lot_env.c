#include "tests/support/lot_env.h"

static void free_station(void *station)
{
    station_free(station);
}

static void close_fixture(void *fixture)
{
    fixture_close(fixture);
}

static struct station *new_station(struct test_env *env, const char *name)
{
    struct config config;
    assert_ok(env, config_load(env->arena, &config, &env->err));
    config.station = name;
    return station_new(&config, "tester");
}

struct station *env_station(struct test_env *env, const char *name)
{
    struct station *station = new_station(env, name);
    arena_defer(env->arena, free_station, station);
    return station;
}

struct fixture *env_fixture(struct test_env *env, const char *name)
{
    struct fixture *fixture = fixture_open(name, &env->err);
    assert_ok(env, fixture);
    arena_defer(env->arena, close_fixture, fixture);
    return fixture;
}

const char *env_open_lot(struct test_env *env, const char *model, int64_t size)
{
    struct station *station = new_station(env, "bench-1");
    const struct spec *spec = station_spec(station, model, &env->err);
    assert_ok(env, spec);
    struct delivery delivery = {.supplier = "Winstar", .code = "0024E10", .size = size};
    const struct lot *lot = lot_open(env->arena, station, spec, &delivery, &env->err);
    assert_ok(env, lot);
    station_free(station);
    return lot ? lot->id : NULL;
}

void env_fill_lot(struct test_env *env, const char *id, int count)
{
    struct station *station = new_station(env, "bench-1");
    struct fixture *fixture = fixture_open("sim", &env->err);
    struct lot *lot = lot_load(env->arena, station, id, &env->err);
    assert_ok(env, lot && unit_prepare(station, lot, fixture, NULL, &env->err));
    struct unit_entry entry = {0};
    LIST_PUSH(env->arena, &entry.attempts)->run = fixture_test(env->arena, fixture, &env->err);
    assert_ok(env, db_begin(station->db, &env->err));
    for (int i = 0; i < count; i++)
        assert_ok(env, unit_save(station, lot, &entry, &env->err));
    assert_ok(env, db_end(station->db, true, &env->err));
    fixture_close(fixture);
    station_free(station);
}
