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
 * Returns NULL and fills err on failure. The caller closes the result with db_close(). */
struct db *db_open(const char *target, const char *station, struct error *err);

#endif
