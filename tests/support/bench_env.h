/* An operator at a bench on `sim`, for tests that drive it event by event. */
#ifndef TESTS_SUPPORT_BENCH_ENV_H
#define TESTS_SUPPORT_BENCH_ENV_H

#include "station/bench/bench.h"
#include "tests/support/lot_env.h"

struct seat {
    struct test_env *env;
    struct bench *bench; /* the test closes it */
};

struct seat seat_at(struct test_env *env, const char *station, const char *lot, int settle_ms);
/* Expects the event to be taken, and gives the view after it. */
const struct bench_view *act(struct seat seat, enum bench_action action, const char *text);
/* Expects an error that says `part`. */
void refuses(struct seat seat, enum bench_action action, const char *text, const char *part);
const struct bench_view *pass_patterns(struct seat seat);

#endif
