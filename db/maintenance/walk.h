/* Going through every record in the database's order, following each chain on the way. */
#ifndef DB_MAINTENANCE_WALK_H
#define DB_MAINTENANCE_WALK_H

#include "db/chain.h"
#include "db/maintenance/maintenance.h"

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

/* Writes one subject's derived rows into `target`, from the records of `source` after a step.
 * `verification` may be NULL. */
bool derive_subject(struct db *source, struct db *target, const char *subject, int64_t after,
                    struct verification *verification, struct error *err);
bool derive_all(struct db *source, struct db *target, struct verification *verification,
                struct error *err);
struct text_list derived_tables(struct arena *arena);
bool verify_tables(struct db *db, struct verification *verification, struct error *err);

#endif
