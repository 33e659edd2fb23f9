/* Which lots came back as others. */
#ifndef DB_RESUBMISSIONS_H
#define DB_RESUBMISSIONS_H

#include "db/lots.h"

struct resubmission {
    const char *id;
    const char *resubmits; /* the earlier lot's id */
    int64_t size;
    bool cancelled;
};
LIST_OF(resubmission_list, struct resubmission);

/* All resubmissions by the supplier of `lot`, oldest first. The list lives in the arena. */
bool db_resubmissions(struct arena *arena, struct db *db, const struct lot *lot,
                      struct resubmission_list *found, struct error *err);

/* What has come back of one lot. */
struct returned {
    int64_t units;
    struct text_list lots;
};

/* The lots that resubmit `lot` and are not cancelled. Their ids live in the arena. */
bool db_lot_returned(struct arena *arena, struct db *db, const struct lot *lot,
                     struct returned *returned, struct error *err);

#endif
