/* Whether a database holds simulated results or real ones. */
#ifndef DB_JOURNAL_KIND_H
#define DB_JOURNAL_KIND_H

#include "db/engine/connection.h"

/* Call in the transaction that stores a result of `sim` or of a real fixture. The first decides
 * which kind the database holds, and the other kind is refused from then on. */
bool db_claim_kind(struct db *db, bool simulated, const char *actor, struct error *err);
/* Refuses as db_claim_kind() would, without writing. */
bool db_allows_kind(struct db *db, bool simulated, struct error *err);
bool db_is_simulated(struct db *db, bool *simulated, struct error *err);

#endif
