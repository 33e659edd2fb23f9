/* Finding the lots that may be for the same goods as another. */
#ifndef DB_MAINTENANCE_LOTS_ALIKE_H
#define DB_MAINTENANCE_LOTS_ALIKE_H

#include "db/engine/connection.h"

/* The ids of the other lots that have this lot's receipt line; or its model, supplier, code and
 * size, and came within a month of it. Cancelled lots and those of old logs have no likes. */
bool db_lots_alike(struct arena *arena, struct db *db, const char *id, struct text_list *ids,
                   struct error *err);

#endif
