#include "db/station_records.h"

#include "base/values/date.h"
#include "db/engine/engine.h"

enum { KEEP_MS = 10000 };

static bool read_times(struct db *db, struct recent_times *times, struct error *err)
{
    /* A station has several chains after a restore. This takes the one that it last added to. */
    struct rows *rows =
        sql_query(db,
                  "SELECT at FROM record WHERE chain = (SELECT c.code FROM chain c"
                  " WHERE c.station = ?1 AND c.length > 0 ORDER BY (SELECT r.seq FROM record r"
                  " WHERE r.chain = c.code AND r.number = c.length) DESC LIMIT 1)"
                  " ORDER BY number DESC LIMIT ?2",
                  SQL_VALUES(SQL_TEXT(db->station), SQL_INT(RECENT_TIMES_MAX)));
    while (rows_next(rows))
        times->moments[times->count++] = rows_int(rows, 0);
    if (!rows_end(rows, err))
        return false;
    return !sql_is_postgres(db) ||
           sql_number(db, "SELECT CAST(extract(epoch FROM clock_timestamp()) AS BIGINT)", NULL,
                      &times->server_moment, err);
}

const struct recent_times *db_recent_times(struct db *db, struct error *err)
{
    struct recent_times *times = db->recent_times;
    if (times && steady_ms() - times->read_ms < KEEP_MS)
        return times;
    if (!times)
        times = db->recent_times = ARENA_NEW(db->arena, struct recent_times);
    *times = (struct recent_times){0};
    bool ok = read_times(db, times, err);
    /* Also after a failure, so that a server that is away is not waited for again at once. */
    times->read_ms = steady_ms();
    return ok ? times : NULL;
}

bool db_was_written(const struct db *db)
{
    return db->chain.code[0] != '\0';
}

bool db_lots_touched(struct arena *arena, struct db *db, const struct record *since,
                     struct touched_lot_list *lots, struct error *err)
{
    int64_t place = 0;
    if (since &&
        !sql_number(db, "SELECT seq FROM record WHERE subject = ?1 AND hash = ?2",
                    SQL_VALUES(SQL_TEXT(since->subject), SQL_BLOB(since->hash.bytes, DIGEST_SIZE)),
                    &place, err))
        return false;
    struct rows *rows = sql_query(
        db,
        "SELECT t.subject, t.step FROM (SELECT r.subject, min(r.step) AS step FROM record r"
        " CROSS JOIN chain c WHERE r.seq > ?1 AND c.code = r.chain AND c.station = ?2"
        " AND substr(r.subject, 1, 4) = 'lot/' GROUP BY r.subject) t"
        " LEFT JOIN lot l ON l.id = substr(t.subject, 5) ORDER BY l.key",
        SQL_VALUES(SQL_INT(place), SQL_TEXT(db->station)));
    *lots = (struct touched_lot_list){0};
    while (rows_next(rows))
        *LIST_PUSH(arena, lots) =
            (struct touched_lot){arena_text(arena, rows_text(rows, 0)), rows_int(rows, 1)};
    return rows_end(rows, err);
}
