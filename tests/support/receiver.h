/* A receiver of webhooks on a loopback port that the system picks. It runs in a thread. */
#ifndef TESTS_SUPPORT_RECEIVER_H
#define TESTS_SUPPORT_RECEIVER_H

#include "tests/support/env.h"

#include <pthread.h>
#include <stdatomic.h>

enum { RECEIVED_MAX = 64, RECEIVER_SILENT = 0, RECEIVER_ENDLESS = 1 };

struct receiver {
    const char *address;
    /* The status to answer with; or never to answer, or to answer 200 without end. A redirect leads
     * back to the receiver itself. */
    atomic_int status;
    atomic_int count;
    const char *requests[RECEIVED_MAX]; /* whole, with their headers */
    struct arena *arena;
    int socket;
    pthread_t thread;
};

/* It answers 200, and is stopped with the test environment. */
struct receiver *receiver_start(struct test_env *env);
/* Waits until so many requests have come, and fails the test after 30 s. */
void receiver_await(const struct receiver *receiver, int count);
const char *receiver_header(struct test_env *env, const struct receiver *receiver, int index,
                            const char *name);
const char *receiver_body(const struct receiver *receiver, int index);

#endif
