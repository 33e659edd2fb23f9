/* The database as the workflow uses it: a journal of records, and tables derived from it that speed
 * up questions. The files below this one include only the parts that they need. */
#ifndef DB_DB_H
#define DB_DB_H

#include "db/engine/connection.h"
#include "db/engine/transaction.h"
#include "db/journal/attachment.h"
#include "db/journal/journal.h"
#include "db/journal/kind.h"

/* Connects, and makes or migrates the tables. `target` is a file, made on first use, or a
 * postgresql:// address. Records are written in the name of `station`.
 * A backup of an older format is read through a temporary copy, and is itself migrated only before
 * the first transaction that writes.
 * Returns NULL and fills err on failure. The caller closes the result with db_close(). */
struct db *db_open(const char *target, const char *station, struct error *err);
/* The same, but it treats any file as it would a backup. */
struct db *db_open_to_read(const char *target, const char *station, struct error *err);
/* Makes and migrates nothing: *db is NULL, with no error, for a database that is empty or has an
 * older format. A file must exist. */
bool db_open_if_current(const char *target, const char *station, struct db **db, struct error *err);
/* As db_begin(), for a transaction that the caller will roll back. A backup of an older format is
 * not migrated for it. */
bool db_begin_trial(struct db *db, struct error *err);
/* For a program that runs for long, beside others that may write: migrates the file now, unless it
 * is read-only. Returns false and fills err on failure. */
bool db_migrate_now(struct db *db, struct error *err);

#endif
