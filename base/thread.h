/* Threads that work in the background. */
#ifndef BASE_THREAD_H
#define BASE_THREAD_H

#include "base/error.h"

#include <pthread.h>
#include <stdint.h>

/* Starts a thread that leaves the signals which stop a program to the main thread. The caller joins
 * it. Returns false and fills err when the system refuses. */
bool thread_start(pthread_t *thread, void *(*run)(void *), void *context, struct error *err);
/* pthread_cond_wait(), which also ends when steady_ms() reaches the deadline. */
void thread_wait_until(pthread_cond_t *condition, pthread_mutex_t *lock, int64_t deadline_ms);

#endif
