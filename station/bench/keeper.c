#include "station/bench/keeper.h"

#include "base/thread.h"
#include "base/values/date.h"
#include "station/workflow/lot/spool.h"

#include <stdatomic.h>

enum { ROUND_MS = 2000, SILENCE_MS = 4000, REFUSAL_MS = 1000 };

struct keeper {
    struct station *station;
    _Atomic int64_t unanswered_since_ms; /* or 0 */
    pthread_t thread;
    pthread_mutex_t lock;
    pthread_cond_t stopped;
    bool stopping;
};

static void make_round(struct keeper *keeper)
{
    struct error err = {0};
    int64_t began = steady_ms();
    if (!keeper->unanswered_since_ms)
        keeper->unanswered_since_ms = began;
    struct db *db = station_db(keeper->station, &err);
    bool reached = db && journal_has(db, "database/", &(bool){0}, &err);
    /* A server that refuses at once holds nobody up, and each finds it back without delay. */
    if (reached || err.kind != ERROR_OFFLINE || steady_ms() - began < REFUSAL_MS)
        keeper->unanswered_since_ms = 0;
    /* What cannot be stored stays in its folder, for the next round. */
    if (reached)
        spool_store_all(keeper->station, &err);
}

bool keeper_hears_nothing(const struct keeper *keeper)
{
    int64_t since = keeper ? keeper->unanswered_since_ms : 0;
    return since && steady_ms() - since > SILENCE_MS;
}

static bool rest(struct keeper *keeper)
{
    int64_t deadline = steady_ms() + ROUND_MS;
    pthread_mutex_lock(&keeper->lock);
    while (!keeper->stopping && steady_ms() < deadline)
        thread_wait_until(&keeper->stopped, &keeper->lock, deadline);
    bool goes_on = !keeper->stopping;
    pthread_mutex_unlock(&keeper->lock);
    return goes_on;
}

static void *run(void *keeper)
{
    while (rest(keeper))
        make_round(keeper);
    return NULL;
}

struct keeper *keeper_start(const struct config *config, struct error *err)
{
    struct station *station = station_new(config, "");
    struct keeper *keeper = ARENA_NEW(station->arena, struct keeper);
    *keeper = (struct keeper){
        .station = station, .lock = PTHREAD_MUTEX_INITIALIZER, .stopped = PTHREAD_COND_INITIALIZER};
    if (thread_start(&keeper->thread, run, keeper, err))
        return keeper;
    station_free(station);
    return NULL;
}

void keeper_stop(struct keeper *keeper)
{
    if (!keeper)
        return;
    pthread_mutex_lock(&keeper->lock);
    keeper->stopping = true;
    pthread_cond_signal(&keeper->stopped);
    pthread_mutex_unlock(&keeper->lock);
    pthread_join(keeper->thread, NULL);
    station_free(keeper->station);
}
