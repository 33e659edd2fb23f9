/* Where a database is being written. A chain is continued only in the place where it began, so that
 * a cloned card or a copied file never hands out the original's ids. */
#ifndef DB_JOURNAL_PLACE_H
#define DB_JOURNAL_PLACE_H

#include "db/engine/connection.h"

/* A short text that differs between machines and between copies of a file, and is the same at each
 * start. It is empty for a server, where the stations' locks keep each chain in order. The text
 * belongs to `db`. The variable LCMQC_SYSFS names a folder that stands in for /sys. */
const char *place_of(struct db *db);
/* Whether both connections lead to one database, and not to two copies of it. */
bool place_is_same(const struct db *a, const struct db *b);

#endif
