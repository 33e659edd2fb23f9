/* The database's format, and bringing an older one up to date. */
#ifndef DB_SCHEMA_H
#define DB_SCHEMA_H

#include "db/engine/connection.h"

/* Step n takes a database from format n to n + 1; format 0 is empty. A released step never changes.
 */
struct formats {
    bool (*const *steps)(struct db *db, struct error *err);
    int64_t count;
};
extern const struct formats schema_formats;

/* Makes the tables of an empty database, and migrates an older one in one transaction, after a
 * backup. Someone else's database, or one from a newer release, is refused untouched. */
bool schema_prepare(struct db *db, const struct formats *formats, struct error *err);

#endif
