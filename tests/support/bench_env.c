#include "tests/support/bench_env.h"

struct seat seat_at(struct test_env *env, const char *station, const char *lot, int settle_ms)
{
    struct bench *bench =
        bench_open(env_station(env, station), lot, env_fixture(env, "sim"), settle_ms, &env->err);
    assert_ok(env, bench);
    return (struct seat){env, bench};
}

const struct bench_view *act(struct seat seat, enum bench_action action, const char *text)
{
    assert_ok(seat.env,
              bench_handle(seat.bench, &(struct bench_event){action, text}, &seat.env->err));
    return bench_view(seat.bench);
}

void refuses(struct seat seat, enum bench_action action, const char *text, const char *part)
{
    assert_false(bench_handle(seat.bench, &(struct bench_event){action, text}, &seat.env->err));
    assert_contains(seat.env->err.text, part);
}

const struct bench_view *pass_patterns(struct seat seat)
{
    while (bench_view(seat.bench)->step == BENCH_PATTERN)
        act(seat, BENCH_NEXT, NULL);
    return bench_view(seat.bench);
}
