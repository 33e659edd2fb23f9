/* The migration that has history's plans name their standard. */
#ifndef DB_LOT_STANDARDS_H
#define DB_LOT_STANDARDS_H

#include "db/engine/connection.h"

/* Adds the column to the table and its view, and fills it from the lots that are stored. */
bool db_lot_standards_start(struct db *db, struct error *err);

#endif
