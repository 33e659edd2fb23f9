/* Which spec each lot was opened with: the columns spec, revision and revision_key of `lot`. */
#ifndef DB_LOT_SPECS_H
#define DB_LOT_SPECS_H

#include "db/engine/connection.h"

struct lot_of_spec {
    const char *lot, *spec; /* its id, and its spec's digest */
};
LIST_OF(lot_of_spec_list, struct lot_of_spec);

/* The last lot of a model that this database got; with `each_spec`, the last for each of its specs,
 * the newest first. Cancelled lots and those of old logs are left out. */
bool db_last_lots(struct arena *arena, struct db *db, const char *model, bool each_spec,
                  struct lot_of_spec_list *lots, struct error *err);
/* The digest of one lot's spec, in the arena. NULL, with an error, also for an old log's lot. */
const char *db_spec_of_lot(struct arena *arena, struct db *db, const char *id, struct error *err);
/* For the migration: adds the columns, and fills them in. */
bool db_lot_specs_start(struct db *db, struct error *err);

#endif
