/* Making the derived tables from the journal. */
#ifndef DB_MAINTENANCE_DERIVE_H
#define DB_MAINTENANCE_DERIVE_H

#include "db/engine/connection.h"
#include "db/maintenance/verification.h"

/* Writes the derived tables afresh from the journal. */
bool db_rebuild(struct db *db, struct error *err);

/* Writes the derived rows of a subject that has new records, and tells the feed of a lot. */
bool derive_subject(struct db *db, const char *subject, struct error *err);
/* Writes all derived rows into `target`, from the records of `source`. `verification` may be NULL.
 */
bool derive_all(struct db *source, struct db *target, struct verification *verification,
                struct error *err);
struct text_list derived_tables(struct arena *arena);

#endif
