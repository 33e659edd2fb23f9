/* The migration that gives a database the table of db/history/places.h. */
#ifndef DB_LOT_PLACES_H
#define DB_LOT_PLACES_H

#include "db/engine/connection.h"

/* Makes the table, and fills it from the lots that are stored. */
bool db_lot_places_start(struct db *db, struct error *err);

#endif
