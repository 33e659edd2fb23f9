/* A POST with an Idempotency-Key is carried out once, however often it is sent, also across a
 * restart. A repeat gets the first reply, and another request under the same key is refused. Keys
 * are kept for a day.
 *
 * A key's file says what was asked, and then, before each commit, where in the journal that commit
 * will be found. So when the reply to it is lost, the journal itself says what happened. */
#ifndef STATION_WEB_GATE_IDEMPOTENCY_H
#define STATION_WEB_GATE_IDEMPOTENCY_H

#include "db/journal/commit_mark.h"
#include "station/web/request.h"

struct idempotency {
    bool replayed; /* the reply is ready */

    struct request *request;
    const char *path;   /* of the key's file; NULL for a request with no key */
    json_t *state;      /* what that file is to hold; NULL unless the request is carried out now */
    const json_t *mark; /* of the commit under way */
    struct commit_observer observer;
    struct idempotency *next; /* among the site's claims */
};

/* Call before gate_take_signature(): a key belongs to whoever sent it, whoever signs. It waits
 * while the same key is being answered. Whatever it returns, call idempotency_settle(). */
bool idempotency_claim(struct request *request, struct idempotency *claim, struct error *err);
/* Keeps the reply, when `failure` is NULL; or after a refusal, which changed nothing, frees the
 * key.
 */
void idempotency_settle(struct idempotency *claim, const struct error *failure);

#endif
