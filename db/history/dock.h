/* Counting the lots of the whole dock. Cancelled ones count nowhere. */
#ifndef DB_HISTORY_DOCK_H
#define DB_HISTORY_DOCK_H

#include "db/engine/connection.h"
#include "domain/history/week.h"

/* Of the lots received from one day to another, both included. */
bool db_dock_counts(struct db *db, int first, int last, struct dock_counts *counts,
                    struct error *err);
bool db_dock_backlog(struct db *db, struct dock_backlog *backlog, struct error *err);

#endif
