/* What the records of one lot of an old log add up to. After a copy there may be an import from
 * each of several databases. */
#ifndef DOMAIN_HISTORY_OLD_LOT_STATE_H
#define DOMAIN_HISTORY_OLD_LOT_STATE_H

#include "domain/history/old_log.h"

/* Both point into the records, or are NULL. */
struct old_lot_state {
    const struct record *imported; /* the one with the worst result, which is the one that counts */
    const struct record *withdrawn;
};
struct old_lot_state old_lot_state_of(const struct record_list *records);

#endif
