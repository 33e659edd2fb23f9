#include "base/values/date.h"
#include "db/engine/sql.h"
#include "db/erp/feed.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

/* A cursor is the start of the database's id, a place, and that change's mark. */
static const char *cursor_text(struct arena *arena, const char *database, int64_t place,
                               int64_t mark)
{
    return arena_format(arena, "%.8s-%" PRId64 "-%08" PRIx64, database, place, (uint64_t)mark);
}

static struct feed_change read_change(struct arena *arena, struct rows *rows)
{
    struct feed_change change = {.place = rows_int(rows, 1), .at = rows_int(rows, 3)};
    change.cursor = cursor_text(arena, rows_text(rows, 0), change.place, rows_int(rows, 2));
    change.json = json_keep(
        arena, json_pack("{ss ss}", "cursor", change.cursor, "at", moment_iso(arena, change.at)));
    json_object_update_new(change.json, json_loads(rows_text(rows, 4), 0, NULL));
    return change;
}

bool db_feed_read(struct arena *arena, struct db *db, int64_t after, int64_t limit,
                  struct feed_change_list *changes, struct error *err)
{
    struct rows *rows = sql_query(db,
                                  "SELECT (SELECT id FROM lcmqc), place, mark, at, body"
                                  " FROM lot_change WHERE place > ?1 ORDER BY place LIMIT ?2",
                                  SQL_VALUES(SQL_INT(after), SQL_INT(limit)));
    *changes = (struct feed_change_list){0};
    while (rows_next(rows))
        *LIST_PUSH(arena, changes) = read_change(arena, rows);
    return rows_end(rows, err);
}

bool db_feed_end(struct db *db, int64_t *place, struct error *err)
{
    return sql_number(db, "SELECT max(place) FROM lot_change", NULL, place, err);
}

/* *cursor is NULL when the feed has no such place. */
static bool find_cursor(struct arena *arena, struct db *db, int64_t place, const char **cursor,
                        struct error *err)
{
    struct rows *rows =
        sql_query(db, "SELECT id, (SELECT mark FROM lot_change WHERE place = ?1) FROM lcmqc",
                  SQL_VALUES(SQL_INT(place)));
    *cursor = NULL;
    if (rows_next(rows) && (!place || rows_text(rows, 1)))
        *cursor = cursor_text(arena, rows_text(rows, 0), place, rows_int(rows, 1));
    return rows_end(rows, err);
}

const char *db_feed_cursor(struct arena *arena, struct db *db, int64_t place, struct error *err)
{
    const char *cursor;
    return find_cursor(arena, db, place, &cursor, err) ? text_or(cursor, FEED_START) : NULL;
}

bool db_feed_place(struct db *db, const char *cursor, int64_t *place, struct error *err)
{
    *place = 0;
    if (text_equal(cursor, FEED_START))
        return true;
    if (text_equal(cursor, FEED_NOW))
        return db_feed_end(db, place, err);
    const char *dash = strchr(cursor, '-');
    char *end = NULL;
    if (dash)
        *place = strtoll(dash + 1, &end, 10);
    if (!end || end == dash + 1 || *end != '-')
        return error_set(err, ERROR_INPUT,
                         "\"%.40s\" is not a cursor; give one from the feed, or start or now",
                         cursor);
    struct arena *arena = arena_new();
    const char *ours;
    bool ok = find_cursor(arena, db, *place, &ours, err);
    bool is_ours = ok && text_equal(cursor, ours);
    arena_free(arena);
    return is_ours ||
           (ok && error_set(err, ERROR_REFUSED,
                            "the cursor %.40s is from another database, or from before this one "
                            "was restored; read the feed again from its start",
                            cursor));
}
