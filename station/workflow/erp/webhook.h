/* What an admin does with the receivers of the feed. Each change leaves a record, with neither the
 * secret nor the address's path. Results live in the arena. */
#ifndef STATION_WORKFLOW_ERP_WEBHOOK_H
#define STATION_WORKFLOW_ERP_WEBHOOK_H

#include "station/workflow/erp/post.h"
#include "station/workflow/station.h"

enum { WEBHOOKS_MAX = 8, WEBHOOK_STUCK_S = 600 };

/* NULL and false leave things as they are. */
struct webhook_order {
    const char *name, *address;
    const char *after; /* a cursor: it is sent what follows. A new one starts from now */
    bool new_secret, pause;
    /* It also makes one that came with a backup or a copy this database's, and unless `after` is
     * given, has it sent every lot as it stands. */
    bool resume;
};

/* These give the receiver as it is afterwards, or NULL with err. Its `secret` is NULL unless it is
 * new: that is the one time it is shown. */
const struct webhook *webhook_add(struct arena *arena, struct station *station,
                                  const struct webhook_order *order, struct error *err);
const struct webhook *webhook_change(struct arena *arena, struct station *station,
                                     const struct webhook_order *order, struct error *err);
bool webhook_remove(struct arena *arena, struct station *station, const char *name,
                    struct error *err);
/* All of them, without their secrets. */
bool webhooks_list(struct arena *arena, struct station *station, struct webhook_list *webhooks,
                   struct error *err);
/* Sends a test message and waits for the answer. *failure is NULL when the receiver took it. */
bool webhook_test(struct arena *arena, struct station *station, const char *name,
                  struct poster *poster, const struct message **failure, struct error *err);

/* "up-to-date", "sending", "stuck", "paused", or "foreign" for one that came with a copy. */
const char *webhook_state(const struct webhook *webhook);
/* Why it needs an admin, in words that anybody may read; NULL when it does not. */
const struct message *webhook_trouble(struct arena *arena, const struct webhook *webhook);
/* That for each receiver which has any. It needs no role. */
bool webhooks_troubles(struct arena *arena, struct db *db, struct message_list *troubles,
                       struct error *err);
/* New JSON, with its sentences in the catalogue's language. */
json_t *webhook_to_json(struct arena *arena, const struct webhook *webhook,
                        const json_t *catalogue);

#endif
