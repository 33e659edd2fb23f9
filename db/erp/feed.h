/* The feed: each state that a lot has had in this database, in the order of committing.
 *
 * It is no derived table. The order in which changes became known here cannot be worked out from
 * the records, so `db rebuild` only ever adds to it, and `db copy` starts the target's own. */
#ifndef DB_ERP_FEED_H
#define DB_ERP_FEED_H

#include "db/engine/connection.h"
#include "domain/lot/lot.h"

/* Notes a counted lot, and the lot that it resubmits, in a transaction that writes. When that
 * commits, the last state noted of each lot joins the feed, unless the feed has it already. So a
 * state that lasted only within a step is never told. */
bool db_feed_note(struct db *db, const struct lot *lot, struct error *err);
/* Sets *agrees to whether the feed's last word on a lot has its standing and quantities. */
bool db_feed_agrees(struct db *db, const struct lot *lot, bool *agrees, struct error *err);
/* For a rebuild, which has shut all writers out: notes the lot if the feed has it wrong. */
bool db_feed_mend(struct db *db, const struct lot *lot, struct error *err);
/* Adds again, at the end, the last change of each lot that has none after a place. It takes the
 * lock that must be a transaction's last. */
bool db_feed_restate(struct db *db, int64_t place, struct error *err);
/* For the migration: makes the table, and notes every lot. */
bool db_feed_start(struct db *db, struct error *err);

struct feed_change {
    int64_t place; /* from 1, with no gaps */
    int64_t at;
    const char *cursor;
    json_t *json; /* as lot_goods_text(), with `cursor` and `at` */
};
LIST_OF(feed_change_list, struct feed_change);

/* At most `limit` changes after a place, oldest first. They live in the arena. */
bool db_feed_read(struct arena *arena, struct db *db, int64_t after, int64_t limit,
                  struct feed_change_list *changes, struct error *err);
/* The place of the newest change, or 0. */
bool db_feed_end(struct db *db, int64_t *place, struct error *err);
/* The place that a cursor names. FEED_START and FEED_NOW are cursors too. One that this database
 * did not give out is refused. */
bool db_feed_place(struct db *db, const char *cursor, int64_t *place, struct error *err);
/* The cursor of a place that exists, in the arena; or NULL with err. */
const char *db_feed_cursor(struct arena *arena, struct db *db, int64_t place, struct error *err);

#define FEED_START "start"
#define FEED_NOW "now"

#endif
