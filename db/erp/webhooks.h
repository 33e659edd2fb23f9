/* The receivers of the feed, and how far each has come.
 *
 * They are kept outside the journal: so no secret is in a record, and `db copy` carries none. */
#ifndef DB_ERP_WEBHOOKS_H
#define DB_ERP_WEBHOOKS_H

#include "db/engine/connection.h"

/* A sender's turn ends this long after it last said that it is alive. */
enum { WEBHOOK_TURN_S = 7, WEBHOOK_REST_MAX_S = 60 };

struct webhook {
    const char *name, *address, *secret;
    bool paused;
    bool is_foreign;  /* it was set up in the database that this one is a backup or a copy of */
    int64_t place;    /* of the last change that it has taken */
    int64_t moved_at; /* when it last took one, or was set */
    int64_t failures; /* in a row; the rest is of the last one, also when it is long past */
    const char *failure, *detail;
    int64_t failed_at;
    /* Worked out on reading, by the database's clock. */
    int64_t backlog;
    int64_t waited_s; /* since the next change could first have been sent; 0 when there is none */
    bool is_resting;  /* after a failure */
    bool is_taken;    /* a sender has the turn */
};
LIST_OF(webhook_list, struct webhook);

/* For the migration. */
bool db_webhooks_start(struct db *db, struct error *err);
/* All of them, by name. They live in the arena. */
bool db_webhooks(struct arena *arena, struct db *db, struct webhook_list *webhooks,
                 struct error *err);
/* Adds one or sets its address, secret, `paused` and place, and ends its rest and any sender's
 * right to it. Unless it is marked foreign, it belongs to this database from then on. A place
 * below 0 keeps the stored one. */
bool db_webhook_put(struct db *db, const struct webhook *webhook, struct error *err);
bool db_webhook_remove(struct db *db, const char *name, struct error *err);

/* One sender at a time has a receiver's turn. `sender` is a random text of its own. These are
 * called outside any transaction, and so take no lock that a bench needs. */

/* Takes the turn if it is free. *has says whether the sender has it afterwards. */
bool db_webhook_take_turn(struct db *db, const char *name, const char *sender, bool *has,
                          struct error *err);
/* Renews the turn, and with a `delivered` other than 0 stores that the receiver took that place. */
bool db_webhook_keep_turn(struct db *db, const char *name, const char *sender, int64_t delivered,
                          bool *has, struct error *err);
/* Stores why a delivery failed, and has the receiver left alone for so many seconds. */
bool db_webhook_fail(struct db *db, const char *name, const char *sender, const char *failure,
                     const char *detail, int64_t rest_s, struct error *err);
bool db_webhook_end_turn(struct db *db, const char *name, const char *sender, struct error *err);

#endif
