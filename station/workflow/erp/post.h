/* Posting signed messages to one receiver. */
#ifndef STATION_WORKFLOW_ERP_POST_H
#define STATION_WORKFLOW_ERP_POST_H

#include "base/json.h"
#include "base/message.h"
#include "db/erp/webhooks.h"

enum { POST_SECONDS_MAX = 10, POST_REPLY_MAX = 64 << 10, POST_ADDRESS_MAX = 2000 };

/* Refuses an address that nothing would be sent to. It connects to nothing. */
bool post_check_address(const char *address, struct error *err);
/* Its scheme, host and port, for the audit trail: the rest may hold a key. */
NEVER_NULL const char *post_address_origin(struct arena *arena, const char *address);

/* Asked ten times a second while a message is on its way; false abandons it. */
typedef bool post_patience(void *context);

/* It keeps its connection between messages, and is closed with the arena. `authorities` is a PEM
 * file of those to trust beside the system's, or NULL. */
struct poster;
NEVER_NULL struct poster *poster_new(struct arena *arena, const char *authorities,
                                     post_patience *goes_on, void *context);

struct post_message {
    const char *id, *type;
    int64_t at; /* when what it tells of happened */
    json_t *data;
};

struct post_outcome {
    bool abandoned;
    const char *failure,
        *detail; /* NULL when the receiver took it; as struct webhook stores them */
};

/* Signs the message as of now, and sends it. The outcome's texts live in the arena. */
struct post_outcome post_send(struct arena *arena, struct poster *poster,
                              const struct webhook *webhook, const struct post_message *message);
/* A failure in words. */
NEVER_NULL const struct message *post_failure_message(struct arena *arena, const char *failure,
                                                      const char *detail);

#endif
