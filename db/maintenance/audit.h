/* The audit trail: who did what, and when. */
#ifndef DB_MAINTENANCE_AUDIT_H
#define DB_MAINTENANCE_AUDIT_H

#include "db/engine/connection.h"
#include "domain/record.h"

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
