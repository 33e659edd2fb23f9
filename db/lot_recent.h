/* A model's lots in brief, for finding a delivery that has one already. */
#ifndef DB_LOT_RECENT_H
#define DB_LOT_RECENT_H

#include "db/engine/connection.h"

struct recent_lot {
    const char *id, *code;
    const char *line; /* as in struct delivery; may be NULL */
    int64_t key;      /* larger for a lot that this database got later */
    bool doubtful;    /* it is rejected, or waits for a decision */
};
LIST_OF(recent_lot_list, struct recent_lot);

/* Both add to `lots`, and leave out cancelled lots and those of old logs. The first gives those
 * that wait for somebody. The second gives the others, if received from `from` until before
 * `until`. */
bool db_lots_waiting(struct arena *arena, struct db *db, const char *model,
                     struct recent_lot_list *lots, struct error *err);
bool db_lots_settled(struct arena *arena, struct db *db, const char *model, int from, int until,
                     struct recent_lot_list *lots, struct error *err);

#endif
