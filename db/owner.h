/* Whose database it is, by the rules of the file system or of the server. */
#ifndef DB_OWNER_H
#define DB_OWNER_H

#include "db/engine/connection.h"

/* Gives this program's user, in the arena: its login name for a file, its role for a server.
 * Returns NULL and fills err (ERROR_FORBIDDEN) unless that user owns the database or is root, or
 * the server's superuser. */
const char *db_prove_owner(struct arena *arena, struct db *db, struct error *err);

#endif
