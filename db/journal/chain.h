/* Each station's records form a chain: a record's hash covers the record and the hash before it. */
#ifndef DB_JOURNAL_CHAIN_H
#define DB_JOURNAL_CHAIN_H

#include "db/engine/connection.h"
#include "domain/record.h"

/* A row of the table `record`, with its station's name. */
struct link {
    const char *chain, *station;
    int64_t number; /* in its chain, from 1 */
    const char *subject;
    int64_t step;
    const char *kind;
    int64_t at;
    const char *actor, *body;
    struct digest hash;
};

/* The first record of a chain follows a digest of zeros. */
struct digest link_hash(const struct link *link, const struct digest *previous);
bool link_insert(struct db *db, const struct link *link, struct error *err);
/* Whether the database holds this very record of a chain. */
bool chain_has(struct db *db, const char *code, int64_t number, const struct digest *hash,
               bool *has, struct error *err);

/* These need a writing transaction. Loading starts the station's chain when it has none. */
bool chain_load(struct db *db, struct error *err);
/* Ends every station's chain, so that each starts a new one. Call it before the transaction's first
 * record. Returns this station's new code, in the arena, or NULL. */
const char *chains_renew(struct arena *arena, struct db *db, struct error *err);
/* Appends to the station's chain at a known step, and fills in the rest of the record. */
bool chain_append(struct db *db, struct record *record, struct error *err);

#endif
