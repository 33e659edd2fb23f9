/* The columns of the table `lot` that find lots by their attachments and their claims. */
#ifndef DB_LOT_PAPERS_H
#define DB_LOT_PAPERS_H

#include "db/journal/journal.h"
#include "domain/lot/claim.h"

/* Adds the columns. No lot of an earlier format has anything for them. */
bool db_lot_papers_start(struct db *db, struct error *err);
/* Fills them in for a counted lot, whose row exists. */
bool db_lot_papers_index(struct arena *scratch, struct db *db, const struct lot *lot,
                         struct error *err);
/* The newest lot on which a file stands, other than this one and the one that it resubmits. *id is
 * NULL when there is none. */
bool db_other_lot_of_file(struct arena *arena, struct db *db, const struct lot *lot,
                          const char *file, const char **id, struct error *err);

struct open_claim {
    const char *lot, *model, *supplier;
    int last_day;
    bool is_functional;
    bool is_undecided; /* the lot is still open */
};
LIST_OF(open_claim_list, struct open_claim);
/* Those whose last day is no later than `until`, the earliest first. */
bool db_open_claims(struct arena *arena, struct db *db, int until, struct open_claim_list *claims,
                    struct error *err);

#endif
