/* A thread that sends one receiver its backlog, in order, until none is left or a message fails.
 *
 * A change counts as delivered only once that is stored, after the receiver's answer. So however
 * the program ends, at most the last message comes twice. */
#ifndef STATION_WORKFLOW_ERP_SENDER_H
#define STATION_WORKFLOW_ERP_SENDER_H

#include "db/erp/webhooks.h"
#include "station/workflow/station.h"

struct sender;

/* It has a database connection of its own, and holds no lock while it waits for the receiver. While
 * another sender has the turn, it waits for as long as a dead one's could last. The config must
 * outlive it. NULL with err when no thread can be started. */
struct sender *sender_start(const struct config *config, const char *name, struct error *err);
const char *sender_name(const struct sender *sender);
bool sender_is_done(const struct sender *sender);
/* Has it abandon the message that is on its way, and end. */
void sender_interrupt(struct sender *sender);
/* Waits for its end and frees it. *sent is how many it delivered. False with err when the database
 * failed; a receiver's failure is stored with the receiver. */
bool sender_finish(struct sender *sender, int64_t *sent, struct error *err);

/* Whether it has a backlog that this database may send. */
bool webhook_has_work(const struct webhook *webhook);

#endif
