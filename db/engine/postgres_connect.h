/* Reaching a PostgreSQL server, and saying what went wrong without showing a password. */
#ifndef DB_ENGINE_POSTGRES_CONNECT_H
#define DB_ENGINE_POSTGRES_CONNECT_H

#include "base/text.h"

#include <libpq-fe.h>

/* The address without its password; NULL when it cannot be read. */
const char *postgres_name(struct arena *arena, const char *target, struct error *err);
/* A connection in pipeline mode, or NULL. `*pooled` says that it leads to a pooler such as
 * PgBouncer, where nothing outlasts a transaction: no setting, and no prepared statement. */
PGconn *postgres_connect(const char *target, const char *name, bool *pooled, struct error *err);
/* The statement that each transaction on a pooled connection must begin with. */
extern const char postgres_transaction_settings[];
/* For an idle connection, or NULL: false when the server has closed it. */
bool postgres_alive(PGconn *handle);
/* `result` may be NULL. A lost server is ERROR_OFFLINE. */
void postgres_failure(const char *name, const PGconn *handle, const PGresult *result,
                      struct error *err);

#endif
