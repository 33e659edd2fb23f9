#include "station/workflow/erp/courier.h"

#include "base/thread.h"
#include "base/values/date.h"
#include "station/workflow/erp/sender.h"

enum { ROUND_MS = 1000 };

struct courier {
    struct station *station;
    struct sender *senders[WEBHOOKS_MAX]; /* NULL where none is at work */
    pthread_t thread;
    pthread_mutex_t lock;
    pthread_cond_t stopped;
    bool stopping;
};

/* NULL when it has a sender already, or there is no room. */
static struct sender **room_for(struct courier *courier, const char *name)
{
    struct sender **room = NULL;
    for (size_t i = 0; i < WEBHOOKS_MAX; i++)
        if (!courier->senders[i])
            room = &courier->senders[i];
        else if (text_equal(sender_name(courier->senders[i]), name))
            return NULL;
    return room;
}

/* A database that fails is reported by the benches, and is tried again in the next round. */
static void collect(struct courier *courier, bool all)
{
    for (size_t i = 0; i < WEBHOOKS_MAX; i++)
        if (courier->senders[i] && (all || sender_is_done(courier->senders[i]))) {
            sender_finish(courier->senders[i], &(int64_t){0}, &(struct error){0});
            courier->senders[i] = NULL;
        }
}

static void make_round(struct courier *courier)
{
    struct arena *arena = arena_new();
    struct error err = {0};
    struct webhook_list all = {0};
    collect(courier, false);
    struct db *db = station_db(courier->station, &err);
    if (db && db_webhooks(arena, db, &all, &err))
        LIST_EACH (webhook, &all) {
            struct sender **room = room_for(courier, webhook->name);
            if (room && webhook_has_work(webhook) && !webhook->is_resting && !webhook->is_taken)
                *room = sender_start(&courier->station->config, webhook->name, &err);
        }
    arena_free(arena);
}

static bool rest(struct courier *courier)
{
    int64_t deadline = steady_ms() + ROUND_MS;
    pthread_mutex_lock(&courier->lock);
    while (!courier->stopping && steady_ms() < deadline)
        thread_wait_until(&courier->stopped, &courier->lock, deadline);
    bool goes_on = !courier->stopping;
    pthread_mutex_unlock(&courier->lock);
    return goes_on;
}

static void *run(void *context)
{
    struct courier *courier = context;
    while (rest(courier))
        make_round(courier);
    for (size_t i = 0; i < WEBHOOKS_MAX; i++)
        if (courier->senders[i])
            sender_interrupt(courier->senders[i]);
    collect(courier, true);
    return NULL;
}

struct courier *courier_start(const struct config *config, struct error *err)
{
    struct station *station = station_new(config, "");
    struct courier *courier = ARENA_NEW(station->arena, struct courier);
    *courier = (struct courier){
        .station = station, .lock = PTHREAD_MUTEX_INITIALIZER, .stopped = PTHREAD_COND_INITIALIZER};
    if (thread_start(&courier->thread, run, courier, err))
        return courier;
    station_free(station);
    return NULL;
}

void courier_stop(struct courier *courier)
{
    if (!courier)
        return;
    pthread_mutex_lock(&courier->lock);
    courier->stopping = true;
    pthread_cond_signal(&courier->stopped);
    pthread_mutex_unlock(&courier->lock);
    pthread_join(courier->thread, NULL);
    station_free(courier->station);
}

bool courier_send_all(struct arena *arena, struct station *station, struct courier_round *round,
                      struct error *err)
{
    *round = (struct courier_round){0};
    if (!station_db(station, err) || !db_webhooks(arena, station->db, &round->webhooks, err))
        return false;
    LIST_OF(sender_list, struct sender *) senders = {0};
    bool ok = true;
    LIST_EACH (webhook, &round->webhooks) {
        if (!ok || !webhook_has_work(webhook))
            continue;
        struct sender *sender = sender_start(&station->config, webhook->name, err);
        ok = sender != NULL;
        if (ok)
            *LIST_PUSH(arena, &senders) = sender;
    }
    LIST_EACH (sender, &senders) {
        int64_t sent;
        ok = sender_finish(*sender, &sent, err) && ok;
        round->sent += sent;
    }
    if (!ok || !db_webhooks(arena, station->db, &round->webhooks, err))
        return false;
    LIST_EACH (webhook, &round->webhooks)
        webhook->secret = NULL;
    return true;
}
