/* Comparing the derived tables with those of a scratch database, rebuilt from the records. */
#ifndef DB_MAINTENANCE_VERIFY_TABLES_H
#define DB_MAINTENANCE_VERIFY_TABLES_H

#include "db/engine/connection.h"
#include "db/maintenance/verification.h"

/* Call in a transaction. Differences go into the faults; false means that it could not look. */
bool verify_tables(struct db *db, struct verification *verification, struct error *err);

#endif
