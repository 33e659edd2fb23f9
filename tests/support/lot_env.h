/* Lots for tests, made quickly through the workflow in the test environment's database. */
#ifndef TESTS_SUPPORT_LOT_ENV_H
#define TESTS_SUPPORT_LOT_ENV_H

#include "station/workflow/lot/unit.h"
#include "tests/support/spec_env.h"

/* Set up as the program would be, and freed with the test environment. */
struct station *env_station(struct test_env *env, const char *name);
struct fixture *env_fixture(struct test_env *env, const char *name);

/* Opens a lot from the supplier Winstar, and gives its id. At level II, 500 units of
 * CHARACTER_MODEL get 80/1/2 for major and 50/3/4 for minor; 8 units get 8/0/1 and 5/0/1. */
const char *env_open_lot(struct test_env *env, const char *model, int64_t size);
/* Records so many good units on `sim`. */
void env_fill_lot(struct test_env *env, const char *id, int count);

#define RECORD(env, status, lot, ...)                                                              \
    LCMQC_JSON((env), (status), "unit", "record", (lot), "--fixture", "sim", __VA_ARGS__)
#define SHOW(env, lot) LCMQC_JSON((env), 0, "lot", "show", (lot))

#endif
