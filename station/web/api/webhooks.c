/* The receivers of the feed, for an admin. */
#include "station/web/api/api.h"
#include "station/workflow/erp/webhook.h"

static bool list_webhooks(struct request *request, struct error *err)
{
    struct webhook_list webhooks;
    if (!request_station(request, err) ||
        !webhooks_list(request->arena, request->station, &webhooks, err))
        return false;
    json_t *list = json_array();
    LIST_EACH (webhook, &webhooks)
        json_array_append_new(list, webhook_to_json(request->arena, webhook, request->catalogue));
    return reply_json(request, json_pack("{so}", "webhooks", list));
}

static bool list_troubles(struct request *request, struct error *err)
{
    struct message_list troubles;
    return request_station(request, err) &&
           webhooks_troubles(request->arena, request->station->db, &troubles, err) &&
           reply_json(request, json_pack("{so}", "troubles",
                                         message_texts_json(&troubles, request->catalogue)));
}

static bool take_order(struct request *request, __typeof__(webhook_add) *step, struct error *err)
{
    const struct webhook_order order = {
        request_text(request, "name"),  request_text(request, "address"),
        request_text(request, "after"), request_flag(request, "new_secret"),
        request_flag(request, "pause"), request_flag(request, "resume")};
    const struct webhook *webhook =
        request_station(request, err) ? step(request->arena, request->station, &order, err) : NULL;
    return webhook &&
           reply_json(request, webhook_to_json(request->arena, webhook, request->catalogue));
}

static bool add_webhook(struct request *request, struct error *err)
{
    return take_order(request, webhook_add, err);
}

static bool change_webhook(struct request *request, struct error *err)
{
    return take_order(request, webhook_change, err);
}

static bool remove_webhook(struct request *request, struct error *err)
{
    const char *name = request_text(request, "name");
    return request_station(request, err) &&
           webhook_remove(request->arena, request->station, name, err) &&
           reply_json(request, json_pack("{so}", "removed", json_text(name)));
}

/* A server that stops hangs up on its callers, so a slow receiver does not keep it. */
static bool caller_waits(void *context)
{
    const struct request *request = context;
    return !request->has_hung_up || !request->has_hung_up(request->connection);
}

static bool test_webhook(struct request *request, struct error *err)
{
    const struct message *failure;
    if (!request_station(request, err) ||
        !webhook_test(
            request->arena, request->station, request_text(request, "name"),
            poster_new(request->arena, request->station->config.webhook_ca, caller_waits, request),
            &failure, err))
        return false;
    return reply_json(request, json_pack("{sb so}", "delivered", !failure, "error",
                                         failure ? request_said(request, failure) : json_null()));
}

const struct route webhook_routes[] = {
    {"GET", "/webhooks", list_webhooks},
    {"GET", "/webhooks/troubles", list_troubles},
    {"POST", "/webhooks", add_webhook, "!name !address after" SIGNED, .secret = true},
    {"POST", "/webhooks/change", change_webhook,
     "!name address after new_secret? pause? resume?" SIGNED, .secret = true},
    {"POST", "/webhooks/remove", remove_webhook, "!name" SIGNED},
    {"POST", "/webhooks/test", test_webhook, "!name" SIGNED},
    {0}};
