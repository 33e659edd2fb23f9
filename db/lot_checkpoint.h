/* The derived table `lot_checkpoint`: one row for each long lot that is open. See
 * domain/lot/checkpoint.h. */
#ifndef DB_LOT_CHECKPOINT_H
#define DB_LOT_CHECKPOINT_H

#include "db/journal/journal.h"
#include "domain/lot/lot.h"

/* Call after applying a record for which a checkpoint is due. `key` is the lot's. */
bool db_checkpoint_write(struct db *db, int64_t key, struct lot *lot, struct error *err);
/* Gives `target` the row that the records in `source` lead to. `lot` is what they add up to. */
bool db_checkpoint_rebuild(struct db *source, struct db *target, int64_t key, const struct lot *lot,
                           struct error *err);
/* Brings a lot with no record yet to its checkpoint, uncounted. It is left as it is when there is
 * none, or one that is damaged or does not fit the journal. */
bool db_checkpoint_read(struct db *db, struct lot *lot, struct error *err);

#endif
