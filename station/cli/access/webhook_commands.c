/* `lcmqc webhook ...`. */
#include "base/values/date.h"
#include "station/cli/command.h"
#include "station/cli/output.h"
#include "station/workflow/erp/courier.h"

#include <inttypes.h>
#include <stdio.h>

static struct webhook_order read_order(const struct call *call)
{
    return (struct webhook_order){call->arguments.items[0],   call_option(call, "address"),
                                  call_option(call, "after"), call_flag(call, "new-secret"),
                                  call_flag(call, "pause"),   call_flag(call, "resume")};
}

static void print_state(struct arena *arena, const struct webhook *webhook)
{
    const struct message *trouble = webhook_trouble(arena, webhook);
    if (trouble)
        printf("%s.\n", message_text(arena, trouble));
    else
        printf("Webhook %s: %s, %" PRId64 " unsent.\n", webhook->name, webhook_state(webhook),
               webhook->backlog);
}

static bool print_webhook(const struct call *call, const struct webhook *webhook)
{
    if (!webhook)
        return false;
    if (call->json)
        return print_json(webhook_to_json(call->arena, webhook, NULL));
    print_state(call->arena, webhook);
    if (webhook->secret)
        printf("Its secret, which is shown only now:\n%s\n", webhook->secret);
    return true;
}

static bool run_add(struct call *call, struct error *err)
{
    const struct webhook_order order = {call->arguments.items[0], call->arguments.items[1],
                                        call_option(call, "after")};
    return print_webhook(call, webhook_add(call->arena, call->station, &order, err));
}

static bool run_set(struct call *call, struct error *err)
{
    const struct webhook_order order = read_order(call);
    return print_webhook(call, webhook_change(call->arena, call->station, &order, err));
}

static bool run_remove(struct call *call, struct error *err)
{
    const char *name = call->arguments.items[0];
    if (!webhook_remove(call->arena, call->station, name, err))
        return false;
    if (call->json)
        return print_json(json_pack("{so}", "removed", json_text(name)));
    printf("Webhook %s is removed.\n", name);
    return true;
}

static const char *last_error(struct arena *arena, const struct webhook *webhook)
{
    if (!webhook->failure)
        return NULL;
    return arena_format(
        arena, "%s: %s", moment_text(arena, webhook->failed_at),
        message_text(arena, post_failure_message(arena, webhook->failure, webhook->detail)));
}

static bool run_list(struct call *call, struct error *err)
{
    struct arena *arena = call->arena;
    struct webhook_list webhooks;
    if (!webhooks_list(arena, call->station, &webhooks, err))
        return false;
    json_t *list = json_keep(arena, json_array());
    struct grid grid = {.arena = arena, .align = "lllrl"};
    GRID_ROW(&grid, "Webhook", "Address", "State", "Unsent", "Last error");
    LIST_EACH (webhook, &webhooks) {
        json_array_append_new(list, webhook_to_json(arena, webhook, NULL));
        GRID_ROW(&grid, webhook->name, webhook->address, webhook_state(webhook),
                 text_number(arena, webhook->backlog), last_error(arena, webhook));
    }
    if (call->json)
        return print_json(json_pack("{sO}", "webhooks", list));
    if (webhooks.count)
        grid_print(&grid);
    else
        puts("There are no webhooks.");
    LIST_EACH (webhook, &webhooks)
        if (webhook_trouble(arena, webhook) && !webhook->failures)
            print_state(arena, webhook);
    return true;
}

static bool wait_to_the_end(void *unused)
{
    (void)unused;
    return true;
}

static bool run_test(struct call *call, struct error *err)
{
    const struct message *failure;
    if (!webhook_test(
            call->arena, call->station, call->arguments.items[0],
            poster_new(call->arena, call->station->config.webhook_ca, wait_to_the_end, NULL),
            &failure, err))
        return false;
    const char *why = failure ? message_text(call->arena, failure) : NULL;
    call->failed = why != NULL;
    if (call->json)
        return print_json(json_pack("{sb so}", "delivered", !why, "error", json_text(why)));
    if (why)
        printf("Not delivered: %s.\n", why);
    else
        puts("The receiver took the test message.");
    return true;
}

static bool run_send(struct call *call, struct error *err)
{
    struct courier_round round;
    if (!courier_send_all(call->arena, call->station, &round, err))
        return false;
    json_t *list = json_keep(call->arena, json_array());
    LIST_EACH (webhook, &round.webhooks) {
        json_t *json = webhook_to_json(call->arena, webhook, NULL);
        /* Anybody may send, and only an admin may see where to. */
        json_object_del(json, "address");
        json_array_append_new(list, json);
        call->failed |= webhook_trouble(call->arena, webhook) != NULL;
        if (!call->json)
            print_state(call->arena, webhook);
    }
    if (call->json)
        return print_json(json_pack("{sI sO}", "sent", (json_int_t)round.sent, "webhooks", list));
    printf("Messages sent: %" PRId64 ".\n", round.sent);
    return true;
}

const struct command webhook_commands[] = {
    {"webhook add", "NAME ADDRESS", "Have each change of a lot sent to an address (admin)",
     "A running `serve` sends them, signed and in order; without one, run `webhook send`.\n"
     "The secret that the receiver checks them with is shown once.",
     .example = "lcmqc webhook add ERP https://erp.example.com/lcmqc",
     .options =
         OPTIONS({"after", "CURSOR", "send what follows it; or start, or now (the default)"}),
     .run = run_add},
    {"webhook set", "NAME", "Change, pause or resume a webhook (admin)",
     .example = "lcmqc webhook set ERP --pause",
     .options = OPTIONS({"address", "ADDRESS", "another address"},
                        {"after", "CURSOR", "go on from there; or from start, or now"},
                        {"new-secret", NULL, "replace the secret, and show the new one"},
                        {"pause", NULL, "send nothing, and keep the backlog"},
                        {"resume", NULL, "send again, also from a restored or moved database"}),
     .run = run_set},
    {"webhook remove", "NAME", "Remove a webhook (admin)", .example = "lcmqc webhook remove ERP",
     .run = run_remove},
    {"webhook list", NULL, "List the webhooks, with backlog and last error (admin)",
     .example = "lcmqc webhook list", .run = run_list},
    {"webhook test", "NAME", "Send a test message (admin)",
     "Exits with 1 when the receiver does not take it.", .example = "lcmqc webhook test ERP",
     .run = run_test},
    {"webhook send", NULL, "Send what waits, where no server runs",
     "Exits with 1 when a receiver is left stuck.", .example = "lcmqc webhook send",
     .run = run_send},
    {0}};
