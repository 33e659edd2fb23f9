#include "db/engine/transaction.h"

#include "db/engine/commit_observer.h"
#include "db/engine/engine.h"

#include <poll.h>

enum { GLANCE_MS = 10, GLANCES = 50, ATTEMPTS = 20 };

static bool begin(struct db *db, bool writing, struct error *err)
{
    if (!db->depth) {
        if (writing && db->before_writing && !db->before_writing(db, err))
            return false;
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

/* Sets *in_doubt when an observer has seen a commit that may have taken effect although it failed.
 */
static bool commit(struct db *db, bool *in_doubt, struct error *err)
{
    const struct commit_observer *observer = db->before_commit ? db->observer : NULL;
    if (observer && !observer->before(observer->context, db, err))
        return false;
    if (db->before_commit && !db->before_commit(db, err))
        return false;
    if (db->noted && !db->write_noted(db, err))
        return false;
    bool ok = db->engine->commit(db, err);
    *in_doubt = !ok && observer && err->kind == ERROR_OFFLINE;
    return ok;
}

static void forget_transaction(struct db *db)
{
    db->depth = 0;
    db->inner_failed = false;
    db->before_commit = NULL;
    json_decref(db->noted);
    db->noted = NULL;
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
    bool in_doubt = false;
    ok = ok && commit(db, &in_doubt, err);
    if (!ok) {
        db->engine->rollback(db);
        /* The record that said which kind it is may have been rolled back too. */
        db->kind = DB_KIND_UNKNOWN;
    }
    forget_transaction(db);
    return ok || (in_doubt && db->observer->took_effect(db->observer->context, db));
}

void db_observe_commits(struct db *db, const struct commit_observer *observer)
{
    db->observer = observer;
}

/* The server knows of no waiting, so it finds no deadlock and aborts nobody. */
static bool lock_or_give_way(struct db *db, const char *subject, struct error *err)
{
    for (int left = GLANCES; left && !db->contested; left--, poll(NULL, 0, GLANCE_MS)) {
        bool taken;
        if (!db->engine->try_lock(db, subject, &taken, err))
            return false;
        if (taken)
            return true;
    }
    db->contested = text_or(db->contested, arena_text(db->arena, subject));
    return error_set(err, ERROR_STATION, "another program keeps %s locked; try again", db->name);
}

bool db_lock(struct db *db, const char *subject, struct error *err)
{
    return db->gives_way ? lock_or_give_way(db, subject, err) : db->engine->lock(db, subject, err);
}

bool db_give_way(struct db *db, db_work *work, void *context, struct error *err)
{
    const char *meaning = db->meaning;
    for (int left = ATTEMPTS; db_begin(db, err);) {
        db->meaning = meaning;
        db->contested = NULL;
        db->gives_way = db->engine->try_lock != NULL;
        bool ok = work(context) && !db->contested;
        db->gives_way = false;
        if (db_end(db, ok, err))
            return true;
        /* With no other subject in hand, it is safe to queue for that one. */
        if (!db->contested || !--left || !db_begin(db, err) ||
            !db_end(db, db_lock(db, db->contested, err), err))
            return false;
    }
    return false;
}

void db_sign(struct db *db, const char *meaning)
{
    db->meaning = meaning;
}
