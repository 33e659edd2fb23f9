/* What this station's own records say of its clock and of its work. */
#ifndef DB_STATION_RECORDS_H
#define DB_STATION_RECORDS_H

#include "db/engine/connection.h"
#include "domain/record.h"

enum { RECENT_TIMES_MAX = 1000 };

struct recent_times {
    int64_t moments[RECENT_TIMES_MAX]; /* of the station's last records, newest first */
    size_t count;
    int64_t server_moment; /* the database server's time; 0 for a file */
    int64_t read_ms;       /* when these were read, by steady_ms() */
};
/* Asks the database at most once in a few seconds. The result belongs to `db`, and lasts until the
 * next call. Returns NULL and fills err on failure. */
const struct recent_times *db_recent_times(struct db *db, struct error *err);
/* Whether anything was recorded, or about to be, through this connection. */
bool db_was_written(const struct db *db);

struct touched_lot {
    const char *subject;
    int64_t step; /* of the first such record */
};
LIST_OF(touched_lot_list, struct touched_lot);
/* The lots to which this station added a record after `since`, by the journal's order and not the
 * clock; with NULL, ever. Oldest lot first, in the arena. */
bool db_lots_touched(struct arena *arena, struct db *db, const struct record *since,
                     struct touched_lot_list *lots, struct error *err);

#endif
