/* A relay between the program and the test's PostgreSQL, which fails as a network does. */
#ifndef TESTS_SUPPORT_POSTGRES_RELAY_H
#define TESTS_SUPPORT_POSTGRES_RELAY_H

#include "tests/support/env.h"

enum relay_mode {
    RELAY_PASSES,
    RELAY_REFUSES, /* closes every connection */
    RELAY_HOLDS,   /* passes nothing on, and closes nothing */
    /* Each of these cuts one connection, at the next commit of records. */
    RELAY_LOSES_COMMIT_REPLY,
    RELAY_LOSES_COMMIT, /* seen only in a connection's first such commit */
};

struct relay;

/* Points LCMQC_DB at the relay; env->db still goes straight to the server. Skips the test when
 * there is no server. It ends with the test environment. */
struct relay *relay_start(struct test_env *env);
/* `afterwards` is the mode once a connection has been cut. */
void relay_set(struct relay *relay, enum relay_mode mode, enum relay_mode afterwards);
int relay_cuts(const struct relay *relay);

#endif
