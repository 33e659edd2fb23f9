/* Making the derived tables from the journal. */
#ifndef DB_MAINTENANCE_DERIVE_H
#define DB_MAINTENANCE_DERIVE_H

#include "db/engine/connection.h"
#include "db/maintenance/verification.h"

/* Writes the derived tables afresh from the journal. */
bool db_rebuild(struct db *db, struct error *err);

/* Writes one subject's derived rows into `target`, from the records of `source`.
 * `verification` may be NULL. */
bool derive_subject(struct db *source, struct db *target, const char *subject,
                    struct verification *verification, struct error *err);
bool derive_all(struct db *source, struct db *target, struct verification *verification,
                struct error *err);
struct text_list derived_tables(struct arena *arena);

#endif
