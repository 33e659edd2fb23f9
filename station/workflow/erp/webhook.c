#include "station/workflow/erp/webhook.h"

#include "base/values/date.h"
#include "db/erp/feed.h"
#include "station/workflow/erp/signature.h"

#define PREFIX "webhook/"

/* A step on one receiver. */
struct setting {
    struct arena *arena;
    struct station *station;
    const char *name;
    struct error *err;
    size_t count;          /* of all receivers */
    struct webhook *found; /* or NULL */
};

static bool look_up(struct setting *setting)
{
    struct webhook_list all;
    if (!db_webhooks(setting->arena, setting->station->db, &all, setting->err))
        return false;
    setting->count = all.count;
    setting->found = NULL;
    LIST_EACH (webhook, &all)
        if (text_alike(setting->arena, webhook->name, setting->name))
            setting->found = webhook;
    return true;
}

static bool find(struct setting *setting)
{
    return look_up(setting) &&
           (setting->found || error_set(setting->err, ERROR_NOT_FOUND, "there is no webhook %.60s",
                                        text_or(setting->name, "")));
}

static bool record(const struct setting *setting, const char *kind, const char *summary)
{
    const struct station *station = setting->station;
    return journal_append(station->db, arena_format(setting->arena, PREFIX "%s", setting->name),
                          kind, station->actor, json_pack("{so}", "summary", json_text(summary)),
                          setting->err);
}

/* Applies the order to `webhook`, stores and records it, and reads it back as setting->found. */
static bool store(struct setting *setting, struct webhook webhook,
                  const struct webhook_order *order, const char *kind)
{
    struct arena *arena = setting->arena;
    struct db *db = setting->station->db;
    struct error *err = setting->err;
    struct text_list done = {0};
    /* The original may have told the receiver of releases that this database never saw. */
    bool may_know_more = webhook.is_foreign && order->resume && !order->after;
    int64_t taken = webhook.place;
    webhook.place = -1;
    if (order->address) {
        webhook.address =
            text_field(arena, TERM("the address"), order->address, POST_ADDRESS_MAX, err);
        if (!webhook.address || !post_check_address(webhook.address, err))
            return false;
        text_list_add(arena, &done,
                      arena_format(arena, "to %s", post_address_origin(arena, webhook.address)));
    }
    if (order->after) {
        const char *after = text_trim(arena, order->after);
        if (!db_feed_place(db, after, &webhook.place, err))
            return false;
        text_list_add(arena, &done, arena_format(arena, "from %s", after));
    }
    if (order->new_secret) {
        webhook.secret = webhook_new_secret(arena);
        text_list_add(arena, &done, "new secret");
    }
    if (order->pause || order->resume) {
        webhook.paused = order->pause;
        webhook.is_foreign &= !order->resume;
        text_list_add(arena, &done, order->pause ? "paused" : "resumed");
    }
    setting->name = webhook.name;
    if (!db_webhook_put(db, &webhook, err) ||
        !record(setting, kind, text_join(arena, &done, "; ")) ||
        (may_know_more && !db_feed_restate(db, taken, err)) || !find(setting))
        return false;
    setting->found->secret = order->new_secret ? webhook.secret : NULL;
    return true;
}

static bool add(struct setting *setting, const struct webhook_order *order)
{
    if (!db_lock(setting->station->db, PREFIX, setting->err) || !look_up(setting))
        return false;
    if (setting->found)
        return error_set(setting->err, ERROR_REFUSED, "there is a webhook %.60s already",
                         setting->found->name);
    if (setting->count >= WEBHOOKS_MAX)
        return error_set(setting->err, ERROR_REFUSED, "there can be at most %d webhooks",
                         WEBHOOKS_MAX);
    const struct webhook_order whole = {.address = text_or(order->address, ""),
                                        .after = text_or(order->after, FEED_NOW),
                                        .new_secret = true};
    return store(setting, (struct webhook){setting->name}, &whole, "webhook.added");
}

const struct webhook *webhook_add(struct arena *arena, struct station *station,
                                  const struct webhook_order *order, struct error *err)
{
    struct setting setting = {
        arena, station, text_field(arena, TERM("the name"), order->name, TEXT_NAME_MAX, err), err};
    bool ok = setting.name && station_require(station, ROLE_ADMIN, TERM("add a webhook"), err) &&
              db_begin(station->db, err) && db_end(station->db, add(&setting, order), err);
    return ok ? setting.found : NULL;
}

static bool check_change(const struct webhook_order *order, struct error *err)
{
    if (order->pause && order->resume)
        return error_set(err, ERROR_INPUT, "a webhook cannot be both paused and resumed");
    return order->address || order->after || order->new_secret || order->pause || order->resume ||
           error_set(err, ERROR_INPUT, "say what to change about the webhook");
}

const struct webhook *webhook_change(struct arena *arena, struct station *station,
                                     const struct webhook_order *order, struct error *err)
{
    struct setting setting = {arena, station, order->name, err};
    if (!check_change(order, err) ||
        !station_require(station, ROLE_ADMIN, TERM("change a webhook"), err) ||
        !db_begin(station->db, err))
        return NULL;
    bool ok = db_lock(station->db, PREFIX, err) && find(&setting) &&
              store(&setting, *setting.found, order, "webhook.changed");
    return db_end(station->db, ok, err) ? setting.found : NULL;
}

static bool take_away(struct setting *setting)
{
    if (!db_lock(setting->station->db, PREFIX, setting->err) || !find(setting))
        return false;
    setting->name = setting->found->name;
    const char *backlog = text_number(setting->arena, setting->found->backlog);
    return db_webhook_remove(setting->station->db, setting->name, setting->err) &&
           record(setting, "webhook.removed", arena_format(setting->arena, "%s unsent", backlog));
}

bool webhook_remove(struct arena *arena, struct station *station, const char *name,
                    struct error *err)
{
    struct setting setting = {arena, station, name, err};
    return station_require(station, ROLE_ADMIN, TERM("remove a webhook"), err) &&
           db_begin(station->db, err) && db_end(station->db, take_away(&setting), err);
}

/* For a step that stores nothing, so its signature must not wait for the next that does. */
static bool require_admin(struct station *station, const char *meaning, struct error *err)
{
    if (!station_require(station, ROLE_ADMIN, meaning, err))
        return false;
    db_sign(station->db, NULL);
    return true;
}

bool webhooks_list(struct arena *arena, struct station *station, struct webhook_list *webhooks,
                   struct error *err)
{
    if (!require_admin(station, TERM("see the webhooks"), err) ||
        !db_webhooks(arena, station->db, webhooks, err))
        return false;
    LIST_EACH (webhook, webhooks)
        webhook->secret = NULL;
    return true;
}

bool webhook_test(struct arena *arena, struct station *station, const char *name,
                  struct poster *poster, const struct message **failure, struct error *err)
{
    struct setting setting = {arena, station, name, err};
    if (!require_admin(station, TERM("test a webhook"), err) || !find(&setting))
        return false;
    const struct post_message message = {
        arena_format(arena, "test-%s", db_new_id(arena)), "test", moment_now(),
        json_keep(arena, json_pack("{so}", "webhook", json_text(setting.found->name)))};
    struct post_outcome outcome = post_send(arena, poster, setting.found, &message);
    *failure =
        outcome.failure ? post_failure_message(arena, outcome.failure, outcome.detail) : NULL;
    return true;
}
