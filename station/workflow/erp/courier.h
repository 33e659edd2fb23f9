/* Delivering the feed to all receivers, each by a sender of its own so that none waits for another.
 */
#ifndef STATION_WORKFLOW_ERP_COURIER_H
#define STATION_WORKFLOW_ERP_COURIER_H

#include "station/workflow/erp/webhook.h"

struct courier;

/* A server's thread, which looks each second for what any program has added to the feed. Start it
 * after the fixtures' guards are forked. The config must outlive it. NULL with err on failure. */
struct courier *courier_start(const struct config *config, struct error *err);
/* Abandons what is on its way, and frees it. Takes NULL. */
void courier_stop(struct courier *courier);

struct courier_round {
    struct webhook_list webhooks; /* as they are afterwards, without their secrets */
    int64_t sent;
};
/* For a site with no server: sends each backlog now, also to a receiver that has just failed, and
 * waits until all are sent or have failed. It needs no role. */
bool courier_send_all(struct arena *arena, struct station *station, struct courier_round *round,
                      struct error *err);

#endif
