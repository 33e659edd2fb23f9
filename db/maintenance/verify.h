/* Checking that no record was altered or removed. */
#ifndef DB_MAINTENANCE_VERIFY_H
#define DB_MAINTENANCE_VERIFY_H

#include "db/engine/connection.h"
#include "db/maintenance/verification.h"

/* Each returns false only when it could not look; what is wrong goes into the faults. */
bool db_verify_chains(struct db *db, struct verification *verification, struct error *err);
/* The chains, each lot, and the derived tables against a rebuild. It holds up no writer. */
bool db_verify(struct db *db, struct verification *verification, struct error *err);
/* That the database still holds all that an earlier backup does. This finds records that were
 * forged with fresh hashes, which the chains alone cannot. */
bool db_verify_against(struct db *db, const char *path, struct verification *verification,
                       struct error *err);

#endif
