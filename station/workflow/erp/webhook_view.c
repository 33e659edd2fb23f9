/* How a receiver stands, for people. */
#include "base/values/date.h"
#include "station/workflow/erp/webhook.h"

static bool is_stuck(const struct webhook *webhook)
{
    return !webhook->paused && webhook->backlog &&
           (webhook->failures || webhook->waited_s > WEBHOOK_STUCK_S);
}

const char *webhook_state(const struct webhook *webhook)
{
    if (webhook->paused)
        return "paused";
    if (webhook->is_foreign)
        return "foreign";
    if (is_stuck(webhook))
        return "stuck";
    return webhook->backlog ? "sending" : "up-to-date";
}

const struct message *webhook_trouble(struct arena *arena, const struct webhook *webhook)
{
    if (webhook->is_foreign && !webhook->paused)
        return MESSAGE(arena,
                       "Webhook {name} was set up in another copy of this database, so nothing is "
                       "sent until an admin resumes it",
                       "name", webhook->name);
    if (!is_stuck(webhook))
        return NULL;
    struct message *trouble =
        MESSAGE(arena, "Webhook {name} is stuck, with {count} unsent: {+why}", "name",
                webhook->name, "count", text_number(arena, webhook->backlog));
    message_add_message(arena, trouble, "+why",
                        webhook->failures
                            ? post_failure_message(arena, webhook->failure, webhook->detail)
                            : MESSAGE(arena, "no station is sending"));
    return trouble;
}

bool webhooks_troubles(struct arena *arena, struct db *db, struct message_list *troubles,
                       struct error *err)
{
    struct webhook_list all;
    *troubles = (struct message_list){0};
    if (!db_webhooks(arena, db, &all, err))
        return false;
    LIST_EACH (webhook, &all) {
        const struct message *trouble = webhook_trouble(arena, webhook);
        if (trouble)
            *LIST_PUSH(arena, troubles) = trouble;
    }
    return true;
}

json_t *webhook_to_json(struct arena *arena, const struct webhook *webhook, const json_t *catalogue)
{
    const struct message *trouble = webhook_trouble(arena, webhook);
    const struct message *error = post_failure_message(arena, webhook->failure, webhook->detail);
    json_t *json = json_object();
    json_put_text(json, "name", webhook->name);
    json_put_text(json, "address", webhook->address);
    json_put_text(json, "state", webhook_state(webhook));
    json_put_int(json, "backlog", webhook->backlog);
    json_put_int(json, "failures", webhook->failures);
    json_put_text(json, "last_error",
                  webhook->failure ? message_translate(arena, error, catalogue) : NULL);
    json_put_text(json, "last_error_at",
                  webhook->failure ? moment_iso(arena, webhook->failed_at) : NULL);
    json_put_text(json, "trouble", trouble ? message_translate(arena, trouble, catalogue) : NULL);
    if (webhook->secret)
        json_put_text(json, "secret", webhook->secret);
    return json;
}
