/* The definitions of history's derived tables. */
#ifndef DB_HISTORY_SCHEMA_H
#define DB_HISTORY_SCHEMA_H

#include "db/engine/connection.h"

/* Tables, indexes and views; the table `lot` must exist first. */
const char *history_schema(const struct db *db);
/* What the third format adds to those: each plan's standard. */
const char *history_schema_standards(const struct db *db);
/* It also has limits such as "< 5". */
const char *history_schema_strict_limits(const struct db *db);
/* Ends with NULL. Each has a primary key, which is its leading columns. */
extern const char *const history_tables[];

#endif
