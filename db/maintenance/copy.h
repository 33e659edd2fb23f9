/* Copying records between databases, and backing up. */
#ifndef DB_MAINTENANCE_COPY_H
#define DB_MAINTENANCE_COPY_H

#include "db/engine/connection.h"

struct copied {
    int64_t added, present; /* records */
};
/* Adds what the target lacks, in one transaction. It refuses a source whose chains are broken, and
 * a lot that has gone different ways in the two. */
bool db_copy(struct db *source, struct db *target, struct copied *copied, struct error *err);
/* Makes a new SQLite file of one moment of the database, whole or not at all. */
bool db_backup(struct db *db, const char *path, struct error *err);

#endif
