/* Looking after a database: verifying, copying, backing up, and the audit trail. */
#ifndef DB_MAINTENANCE_MAINTENANCE_H
#define DB_MAINTENANCE_MAINTENANCE_H

#include "db/db.h"
#include "domain/lot/lot.h"

enum { FAULTS_MAX = 50 };

/* `struct verification v = {.arena = arena};` */
struct verification {
    struct arena *arena;
    struct text_list faults; /* the first FAULTS_MAX */
    int64_t records, chains, lots;
    /* Called for each lot, to add faults of its own; may be NULL. */
    bool (*check_lot)(struct verification *verification, const struct lot *lot, struct error *err);
    void *context;
};
void verification_fault(struct verification *verification, const char *format, ...)
    PRINTF_LIKE(2, 3);

/* Each returns false only when it could not look; what is wrong goes into the faults. */
bool db_verify_chains(struct db *db, struct verification *verification, struct error *err);
/* The chains, each lot, and the derived tables against a rebuild. It holds up no writer. */
bool db_verify(struct db *db, struct verification *verification, struct error *err);
/* That the database still holds all that an earlier backup does. This finds records that were
 * forged with fresh hashes, which the chains alone cannot. */
bool db_verify_against(struct db *db, const char *path, struct verification *verification,
                       struct error *err);

/* Writes the derived tables afresh from the journal. */
bool db_rebuild(struct db *db, struct error *err);

struct copied {
    int64_t added, present; /* records */
};
/* Adds what the target lacks, in one transaction. It refuses a source whose chains are broken, and
 * a lot that has gone different ways in the two. */
bool db_copy(struct db *source, struct db *target, struct copied *copied, struct error *err);
/* Makes a new SQLite file of one moment of the database, whole or not at all. */
bool db_backup(struct db *db, const char *path, struct error *err);

struct audit_filter {
    const char *subject; /* the end of it, such as a lot's id */
    const char *actor;
    int64_t from, to; /* moments; `to` is excluded, and 0 is no bound */
    int64_t limit;    /* the newest so many */
};
/* Oldest first. Of each body only the members that explain a step are kept, never a secret.
 * *more tells whether the limit left older records out. */
bool db_audit(struct arena *arena, struct db *db, const struct audit_filter *filter,
              struct record_list *records, bool *more, struct error *err);

#endif
