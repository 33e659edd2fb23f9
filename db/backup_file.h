/* Writing a backup file, whole or not at all. */
#ifndef DB_BACKUP_FILE_H
#define DB_BACKUP_FILE_H

#include "db/engine/connection.h"

/* Writes one moment of `db` into the empty file at `path`, under a new database id. A restored
 * backup then starts new chains, and never repeats a lot's id that was given out after the backup.
 */
typedef bool backup_filler(struct db *db, const char *path, struct error *err);
/* The filler for a database that is itself an SQLite file, of any format. */
bool backup_file_from_sqlite(struct db *db, const char *path, struct error *err);

/* Has `fill` write a private draft, and then names it `path`. Refuses a path that exists. */
bool backup_file_write(struct db *db, const char *path, backup_filler *fill, struct error *err);

#endif
