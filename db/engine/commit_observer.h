/* For a caller that must know whether its records were stored, even when the server's reply to
 * COMMIT is lost. */
#ifndef DB_ENGINE_COMMIT_OBSERVER_H
#define DB_ENGINE_COMMIT_OBSERVER_H

#include "db/engine/connection.h"

struct commit_observer {
    /* Called inside a transaction that has appended records, just before it commits. Returning
     * false rolls it back. */
    bool (*before)(void *context, struct db *db, struct error *err);
    /* Called outside any transaction, when the connection was lost during that commit. Returns true
     * when it has found that the commit took effect; db_end() then succeeds. */
    bool (*took_effect)(void *context, struct db *db);
    void *context;
};

/* The observer must live until it is replaced. NULL withdraws it. */
void db_observe_commits(struct db *db, const struct commit_observer *observer);

#endif
