#include "station/workflow/erp/sender.h"

#include "base/thread.h"
#include "base/values/date.h"
#include "db/erp/feed.h"
#include "station/workflow/erp/post.h"

#include <poll.h>
#include <stdatomic.h>

enum { RENEW_MS = 2000, GLANCE_MS = 100, YIELD_MS_MAX = 200 };

struct sender {
    struct station *station;
    const char *name, *id;
    pthread_t thread;
    atomic_bool interrupted, done;
    bool has_turn;
    int64_t renewed_ms, sent;
    struct error err; /* its kind is ERROR_NONE while the database works */
};

bool webhook_has_work(const struct webhook *webhook)
{
    return webhook->backlog > 0 && !webhook->paused && !webhook->is_foreign;
}

/* NULL when it has no work, or is gone. */
static const struct webhook *read_due(struct arena *arena, struct sender *sender)
{
    struct webhook_list all;
    if (!db_webhooks(arena, sender->station->db, &all, &sender->err))
        return NULL;
    LIST_EACH (webhook, &all)
        if (text_equal(webhook->name, sender->name) && webhook_has_work(webhook))
            return webhook;
    return NULL;
}

static bool take_turn(struct sender *sender)
{
    int64_t deadline = steady_ms() + (WEBHOOK_TURN_S + 1) * 1000L;
    for (bool due = true; due && !sender->interrupted && steady_ms() < deadline;) {
        struct arena *arena = arena_new();
        const struct webhook *webhook = read_due(arena, sender);
        sender->renewed_ms = steady_ms();
        due = webhook && (webhook->is_taken ||
                          db_webhook_take_turn(sender->station->db, sender->name, sender->id,
                                               &sender->has_turn, &sender->err));
        arena_free(arena);
        if (sender->has_turn)
            return true;
        if (due)
            poll(NULL, 0, GLANCE_MS);
    }
    return false;
}

static bool keep_turn(struct sender *sender, int64_t delivered)
{
    sender->renewed_ms = steady_ms();
    return db_webhook_keep_turn(sender->station->db, sender->name, sender->id, delivered,
                                &sender->has_turn, &sender->err) &&
           sender->has_turn;
}

static bool goes_on(void *context)
{
    struct sender *sender = context;
    return !sender->interrupted &&
           (steady_ms() - sender->renewed_ms < RENEW_MS || keep_turn(sender, 0));
}

/* 1, 2, 4 seconds and so on. */
static int64_t rest_after(int64_t earlier_failures)
{
    int64_t rest = 1;
    while (earlier_failures-- > 0 && rest < WEBHOOK_REST_MAX_S)
        rest *= 2;
    return rest < WEBHOOK_REST_MAX_S ? rest : WEBHOOK_REST_MAX_S;
}

/* A file has one writer at a time and no queue for them, so a long backlog must leave it free for
 * the benches most of the time. */
static void yield_to_benches(const struct sender *sender)
{
    int64_t pause_ms = 3 * (steady_ms() - sender->renewed_ms);
    if (!db_is_server(sender->station->config.db))
        poll(NULL, 0, (int)(pause_ms < YIELD_MS_MAX ? pause_ms : YIELD_MS_MAX));
}

/* Gives whether to go on with the next. */
static bool send_next(struct arena *arena, struct sender *sender, struct poster *poster)
{
    struct db *db = sender->station->db;
    const struct webhook *webhook = read_due(arena, sender);
    struct feed_change_list next = {0};
    if (!webhook || !db_feed_read(arena, db, webhook->place, 1, &next, &sender->err) ||
        !next.count || !goes_on(sender))
        return false;
    const struct feed_change *change = next.items;
    const struct post_message message = {change->cursor, "lot_changed", change->at, change->json};
    struct post_outcome outcome = post_send(arena, poster, webhook, &message);
    if (outcome.failure && !outcome.abandoned)
        db_webhook_fail(db, sender->name, sender->id, outcome.failure, outcome.detail,
                        rest_after(webhook->failures), &sender->err);
    if (outcome.failure || !keep_turn(sender, change->place))
        return false;
    sender->sent++;
    yield_to_benches(sender);
    return true;
}

static void send_backlog(struct sender *sender)
{
    struct arena *connection = arena_new();
    struct poster *poster =
        poster_new(connection, sender->station->config.webhook_ca, goes_on, sender);
    for (bool more = true; more;) {
        struct arena *arena = arena_new();
        more = send_next(arena, sender, poster);
        arena_free(arena);
    }
    arena_free(connection);
    if (!sender->err.kind)
        db_webhook_end_turn(sender->station->db, sender->name, sender->id, &sender->err);
}

static void *run(void *context)
{
    struct sender *sender = context;
    struct error opening = {0};
    if (!station_db(sender->station, &opening))
        sender->err = opening;
    else if (take_turn(sender))
        send_backlog(sender);
    sender->done = true;
    return NULL;
}

struct sender *sender_start(const struct config *config, const char *name, struct error *err)
{
    struct station *station = station_new(config, "");
    struct sender *sender = ARENA_NEW(station->arena, struct sender);
    sender->station = station;
    sender->name = arena_text(station->arena, name);
    sender->id = db_new_id(station->arena);
    if (thread_start(&sender->thread, run, sender, err))
        return sender;
    station_free(station);
    return NULL;
}

const char *sender_name(const struct sender *sender)
{
    return sender->name;
}

bool sender_is_done(const struct sender *sender)
{
    return sender->done;
}

void sender_interrupt(struct sender *sender)
{
    sender->interrupted = true;
}

bool sender_finish(struct sender *sender, int64_t *sent, struct error *err)
{
    pthread_join(sender->thread, NULL);
    bool ok = !sender->err.kind;
    if (!ok)
        *err = sender->err;
    *sent = sender->sent;
    station_free(sender->station);
    return ok;
}
