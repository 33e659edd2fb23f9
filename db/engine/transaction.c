#include "db/engine/transaction.h"

#include "db/engine/engine.h"

static bool begin(struct db *db, bool writing, struct error *err)
{
    if (!db->depth) {
        if (!db->engine->begin(db, writing, err))
            return false;
        db->writing = writing;
    }
    db->depth++;
    return true;
}

bool db_begin(struct db *db, struct error *err)
{
    if (!begin(db, true, err))
        return false;
    /* The station's chain is always locked before any subject, so that locks have one order. */
    bool nested = db->depth > 1;
    if (nested || db_lock(db, db->station, err))
        return true;
    return db_end(db, false, err);
}

bool db_begin_reading(struct db *db, struct error *err)
{
    return begin(db, false, err);
}

static bool commit(struct db *db, struct error *err)
{
    if (db->before_commit && !db->before_commit(db, err))
        return false;
    return db->engine->commit(db, err);
}

static void forget_transaction(struct db *db)
{
    db->depth = 0;
    db->inner_failed = false;
    db->before_commit = NULL;
    db->chain.loaded = false;
    if (db->writing)
        db->meaning = NULL;
}

bool db_end(struct db *db, bool ok, struct error *err)
{
    if (ok && db->inner_failed)
        ok = error_set(err, ERROR_STATION, "a step within this one failed, so nothing was stored");
    if (db->depth > 1) {
        db->inner_failed = !ok;
        db->depth--;
        return ok;
    }
    ok = ok && commit(db, err);
    if (!ok) {
        db->engine->rollback(db);
        /* The record that said which kind it is may have been rolled back too. */
        db->kind = DB_KIND_UNKNOWN;
    }
    forget_transaction(db);
    return ok;
}

bool db_lock(struct db *db, const char *subject, struct error *err)
{
    return db->engine->lock(db, subject, err);
}

void db_sign(struct db *db, const char *meaning)
{
    db->meaning = meaning;
}
