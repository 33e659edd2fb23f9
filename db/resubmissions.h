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

#endif
