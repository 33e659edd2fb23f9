/* Going through every record in the database's order, following each chain on the way. */
#ifndef DB_MAINTENANCE_WALK_H
#define DB_MAINTENANCE_WALK_H

#include "db/journal/chain.h"
#include "db/maintenance/verification.h"

struct chain_row {
    const char *code, *home, *station;
    int64_t length;
    struct digest head;
    /* How far the walk has come. */
    int64_t seen;
    struct digest last;
};
LIST_OF(chain_row_list, struct chain_row);

bool chains_read(struct arena *arena, struct db *db, struct chain_row_list *chains,
                 struct error *err);
struct chain_row *chains_find(const struct chain_row_list *chains, const char *code);

/* Call in a transaction. `visit` may be NULL, and gets the records before the first fault. */
bool chains_walk(struct db *db, struct chain_row_list *chains, struct verification *verification,
                 bool (*visit)(void *context, const struct link *link, struct error *err),
                 void *context, struct error *err);

#endif
