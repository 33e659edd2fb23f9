/* Finding the lots that a copy may bear on. Those of old logs are never among them. */
#ifndef DB_MAINTENANCE_LOTS_ALIKE_H
#define DB_MAINTENANCE_LOTS_ALIKE_H

#include "db/engine/connection.h"

enum { ALIKE_DAYS = 31 };

/* The ids of the other lots that have this lot's receipt line; or its model and code, and either
 * its size and a day within ALIKE_DAYS, or a day within `rejected_days` while one of the two is
 * rejected. Cancelled lots are included. */
bool db_lots_alike(struct arena *arena, struct db *db, const char *id, int rejected_days,
                   struct text_list *ids, struct error *err);
/* The id of one lot of each model that has any. */
bool db_lot_of_each_model(struct arena *arena, struct db *db, struct text_list *ids,
                          struct error *err);

#endif
