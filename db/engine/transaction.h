/* Transactions and locks. */
#ifndef DB_ENGINE_TRANSACTION_H
#define DB_ENGINE_TRANSACTION_H

#include "db/engine/connection.h"

/* A transaction that writes. They nest, and only the outermost end commits:
 *     return db_begin(db, err) && db_end(db, do_the_work(db, err), err);
 * db_end() commits when `ok`, else rolls back, and returns whether all is well. */
bool db_begin(struct db *db, struct error *err);
bool db_end(struct db *db, bool ok, struct error *err);
/* A transaction that only reads, sees one moment of the database and holds up no writer. It ends
 * with db_end() too. */
bool db_begin_reading(struct db *db, struct error *err);
/* Makes other writers of this subject wait until the transaction ends. Take the lock before
 * reading the records that a decision rests on. */
bool db_lock(struct db *db, const char *subject, struct error *err);
/* An outermost writing transaction for work that cannot lock in the usual order. Where it would
 * wait long for a lock, it is rolled back, and begun again once that lock is free. */
typedef bool db_work(void *context);
bool db_give_way(struct db *db, db_work *work, void *context, struct error *err);

/* The records of the next writing transaction carry this as their member "meaning", which must live
 * until then. NULL withdraws it. */
void db_sign(struct db *db, const char *meaning);

#endif
