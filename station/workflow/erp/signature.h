/* Secrets and signatures as Standard Webhooks has them. */
#ifndef STATION_WORKFLOW_ERP_SIGNATURE_H
#define STATION_WORKFLOW_ERP_SIGNATURE_H

#include "base/text.h"

/* "whsec_" and 32 random bytes in base64. */
NEVER_NULL const char *webhook_new_secret(struct arena *arena);
/* The header webhook-signature: "v1," and the HMAC-SHA256 of "ID.MOMENT.BODY" in base64. */
NEVER_NULL const char *webhook_signature(struct arena *arena, const char *secret, const char *id,
                                         int64_t moment, const char *body);

#endif
