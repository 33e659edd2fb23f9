#include "base/values/date.h"
#include "base/values/random.h"
#include "db/engine/engine.h"
#include "db/erp/feed.h"
#include "db/journal/aside.h"
#include "db/lots.h"
#include "db/resubmissions.h"
#include "domain/lot/goods.h"
#include "domain/lot/lot_record.h"

#include <string.h>

/* `mark` is random, and tells a change from the one that a restored database has in its place. */
static const char tables[] =
    "CREATE TABLE lot_change(place BIGINT PRIMARY KEY, lot TEXT NOT NULL, mark BIGINT NOT NULL,"
    " at BIGINT NOT NULL, body TEXT NOT NULL) STRICT;"
    "CREATE INDEX lot_change_by_lot ON lot_change(lot, place);"
    "CREATE INDEX lot_resubmitted ON lot(supplier_key) WHERE resubmitted = 1;";

/* Places are given out under a lock that lasts until the commit, so none can become visible behind
 * one that a reader has seen. It is the transaction's last lock, and goes to a server together with
 * the commit, so a slow step holds up no other. */
static bool write_noted(struct db *db, struct error *err)
{
    static const char add[] =
        "INSERT INTO lot_change(place, lot, mark, at, body)"
        " VALUES ((SELECT coalesce(max(place), 0) + 1 FROM lot_change), ?1, ?2, ?3, ?4)";
    static const char take_back_repeat[] =
        "DELETE FROM lot_change WHERE place = (SELECT max(place) FROM lot_change) AND body ="
        " (SELECT body FROM lot_change WHERE lot = ?1 ORDER BY place DESC LIMIT 1 OFFSET 1)";
    if (!db_lock(db, "feed/", err))
        return false;
    struct random random = {random_seed()};
    const char *id;
    json_t *body;
    json_object_foreach (db->noted, id, body) {
        const struct sql_value *values =
            SQL_VALUES(SQL_TEXT(id), SQL_INT((uint32_t)random_next(&random)), SQL_INT(moment_now()),
                       SQL_TEXT(json_string_value(body)));
        if (!sql_run(db, add, values, err) ||
            !sql_run(db, take_back_repeat, SQL_VALUES(SQL_TEXT(id)), err))
            return false;
    }
    return true;
}

bool db_feed_restate(struct db *db, int64_t place, struct error *err)
{
    static const char again[] =
        "INSERT INTO lot_change(place, lot, mark, at, body)"
        " SELECT (SELECT max(place) FROM lot_change) + row_number() OVER (ORDER BY place),"
        " lot, CAST(?2 AS BIGINT), CAST(?3 AS BIGINT), body FROM lot_change WHERE place <= ?1"
        " AND place IN (SELECT max(place) FROM lot_change GROUP BY lot)";
    struct random random = {random_seed()};
    return db_lock(db, "feed/", err) &&
           sql_run(db, again,
                   SQL_VALUES(SQL_INT(place), SQL_INT((uint32_t)random_next(&random)),
                              SQL_INT(moment_now())),
                   err);
}

static const char *state_of(struct arena *arena, struct db *db, const struct lot *lot,
                            struct error *err)
{
    struct returned came_back = {0};
    bool may_have_come_back = lot_was_ever_closed(lot) && lot->usable < lot->delivery.size;
    if (may_have_come_back && !db_lot_returned(arena, db, lot, &came_back, err))
        return NULL;
    return lot_goods_text(arena, lot, came_back.units);
}

/* Work that a merge set aside is not goods: they go on under the lot's own id. */
static bool is_goods(const struct lot *lot)
{
    return !strstr(lot->id, ASIDE_INFIX);
}

static bool note(struct arena *arena, struct db *db, const struct lot *lot, struct error *err)
{
    if (!is_goods(lot))
        return true;
    const char *state = state_of(arena, db, lot, err);
    if (!state)
        return false;
    if (!db->noted)
        db->noted = json_object();
    db->write_noted = write_noted;
    json_put_text(db->noted, lot->id, state);
    return true;
}

/* A lot whose records are damaged is left out, for `db verify` to report; *lot is then NULL. */
static bool note_stored(struct arena *arena, struct db *db, const char *id, const struct lot **lot,
                        struct error *err)
{
    *lot = db_lot_load(arena, db, id, err);
    return *lot ? note(arena, db, *lot, err) : err->kind != ERROR_OFFLINE;
}

/* A cancelled resubmission hands what came back of it on to the lot before. */
static bool note_with_earlier(struct db *db, const struct lot *lot, bool locking, struct error *err)
{
    struct arena *arena = arena_new();
    bool ok = true;
    for (const char *id = lot->delivery.resubmits; ok && id;) {
        const struct lot *earlier = NULL;
        ok = (!locking || db_lock(db, arena_format(arena, LOT_SUBJECT "%s", id), err)) &&
             note_stored(arena, db, id, &earlier, err);
        id = earlier && earlier->cancelled ? earlier->delivery.resubmits : NULL;
    }
    ok = ok && note(arena, db, lot, err);
    arena_free(arena);
    return ok;
}

bool db_feed_note(struct db *db, const struct lot *lot, struct error *err)
{
    return note_with_earlier(db, lot, true, err);
}

static bool compare(struct arena *arena, struct db *db, const struct lot *lot, bool *agrees,
                    struct error *err)
{
    static const char *const booked[] = {"lot", "receipt", "size", "standing", "quantities"};
    const char *text = state_of(arena, db, lot, err), *body;
    if (!text || !sql_text(arena, db,
                           "SELECT body FROM lot_change WHERE lot = ?1 ORDER BY place DESC LIMIT 1",
                           SQL_VALUES(SQL_TEXT(lot->id)), &body, err))
        return false;
    const json_t *state = json_keep(arena, json_loads(text, 0, NULL));
    const json_t *told = json_keep(arena, json_loads(text_or(body, ""), 0, NULL));
    for (size_t i = 0; i < COUNT_OF(booked); i++)
        *agrees &= json_equal(json_object_get(told, booked[i]), json_object_get(state, booked[i]));
    return true;
}

bool db_feed_agrees(struct db *db, const struct lot *lot, bool *agrees, struct error *err)
{
    struct arena *arena = arena_new();
    *agrees = true;
    bool ok = !is_goods(lot) || compare(arena, db, lot, agrees, err);
    arena_free(arena);
    return ok;
}

/* A resubmission is always noted: the lot before it was looked at while it had no row yet. */
bool db_feed_mend(struct db *db, const struct lot *lot, struct error *err)
{
    bool agrees;
    return db_feed_agrees(db, lot, &agrees, err) &&
           ((agrees && !lot->delivery.resubmits) || note_with_earlier(db, lot, false, err));
}

bool db_feed_start(struct db *db, struct error *err)
{
    struct arena *arena = arena_new();
    struct text_list subjects = {0};
    bool ok =
        sql_script(db, tables, err) && journal_subjects(arena, db, LOT_SUBJECT, &subjects, err);
    for (size_t i = 0; ok && i < subjects.count; i++) {
        struct arena *scratch = arena_new();
        const struct lot *lot;
        ok = note_stored(scratch, db, subjects.items[i] + strlen(LOT_SUBJECT), &lot, err);
        arena_free(scratch);
    }
    arena_free(arena);
    return ok;
}
