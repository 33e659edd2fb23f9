/* A POST with an Idempotency-Key is carried out once, however often it is sent, also across a
 * restart. A repeat gets the first reply. Keys are kept for a day. */
#ifndef STATION_WEB_GATE_IDEMPOTENCY_H
#define STATION_WEB_GATE_IDEMPOTENCY_H

#include "station/web/request.h"

struct idempotency {
    const char *path; /* of the claim that this request holds, or NULL */
    bool replayed;    /* the reply is ready */
};

bool idempotency_claim(struct request *request, struct idempotency *claim, struct error *err);
/* Keeps the reply; or after a refusal, which changed nothing, frees the key. */
void idempotency_settle(const struct request *request, const struct idempotency *claim, bool done);

#endif
