/* Copying records between databases, and backing up. */
#ifndef DB_MAINTENANCE_COPY_H
#define DB_MAINTENANCE_COPY_H

#include "db/maintenance/walk.h"

/* A subject to which each database had added records that the other lacked. */
struct divergence {
    const char *subject;
    struct record_list ours, theirs; /* as the target and the source read it before the copy */
};
LIST_OF(divergence_list, struct divergence);

/* A record that closed, cancelled, signed for or disposed of a lot, or set a supplier's terms, and
 * was new to the target. */
struct lot_decision {
    const char *subject, *kind, *actor;
};
LIST_OF(lot_decision_list, struct lot_decision);

struct copied {
    int64_t added, present; /* records */
    bool target_had_more;   /* it had records that the source lacks */
    json_t *subjects;       /* those that got records, each with whether it is new to the target */
    struct divergence_list diverged;
    struct lot_decision_list decisions;
    struct chain_row_list source_chains;
};

/* Adds the records that the target lacks, in one transaction, and refuses a source whose chains are
 * broken. `copied` lives in the arena. The caller must settle what has diverged within the same
 * transaction: until then, such a lot cannot be read and has its old derived rows. */
bool db_copy(struct arena *arena, struct db *source, struct db *target, struct copied *copied,
             struct error *err);
/* Whether the target has records of a subject that the source of this copy lacks. */
bool db_copy_target_has_more(struct db *target, const struct copied *copied, const char *subject,
                             bool *has_more, struct error *err);
/* The ids of the target's rejected lots whose closing the source of this copy lacks. */
bool db_copy_own_rejections(struct arena *arena, struct db *target, const struct copied *copied,
                            struct text_list *ids, struct error *err);
/* Makes a new SQLite file of one moment of the database, whole or not at all. */
bool db_backup(struct db *db, const char *path, struct error *err);

#endif
