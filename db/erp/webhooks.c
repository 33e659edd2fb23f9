#include "db/erp/webhooks.h"

#include "db/engine/sql.h"
#include "db/journal/place.h"

/* `home` says which database, in which place, may send to it. */
static const char table[] =
    "CREATE TABLE webhook(name TEXT PRIMARY KEY, address TEXT NOT NULL, secret TEXT NOT NULL,"
    " home TEXT NOT NULL, paused BIGINT NOT NULL, place BIGINT NOT NULL, moved_at BIGINT NOT NULL,"
    " failures BIGINT NOT NULL, failure TEXT, detail TEXT, failed_at BIGINT, rest_until BIGINT,"
    " sender TEXT, turn_until BIGINT) STRICT;";

bool db_webhooks_start(struct db *db, struct error *err)
{
    return sql_script(db, table, err);
}

/* Fills in NOW and HOME. Stations' clocks differ, so turns go by the server's. A restored dump has
 * its original's id, but is in another cluster or has another table. */
static const char *dialect(struct arena *arena, struct db *db, const char *sql)
{
    if (!sql_is_postgres(db)) {
        const char *home = arena_format(arena, "((SELECT id FROM lcmqc) || '%s')", place_of(db));
        return sql_rewrite(arena, sql_rewrite(arena, sql, "NOW", "unixepoch()"), "HOME", home);
    }
    sql = sql_rewrite(arena, sql, "NOW", "CAST(floor(extract(epoch FROM now())) AS BIGINT)");
    return sql_rewrite(arena, sql, "HOME",
                       "(SELECT concat_ws('@', id, system_identifier, current_database(),"
                       " CAST(CAST('webhook' AS regclass) AS oid))"
                       " FROM lcmqc, pg_control_system())");
}

static bool run(struct db *db, const char *sql, const struct sql_value *values, struct error *err)
{
    struct arena *arena = arena_new();
    bool ok = sql_run(db, dialect(arena, db, sql), values, err);
    arena_free(arena);
    return ok;
}

static struct webhook read_webhook(struct arena *arena, struct rows *rows)
{
    int64_t now = rows_int(rows, 11), next_change_at = rows_int(rows, 13);
    int64_t rest_left = rows_int(rows, 14) - now, turn_left = rows_int(rows, 15) - now;
    struct webhook webhook = {.name = arena_text(arena, rows_text(rows, 0)),
                              .address = arena_text(arena, rows_text(rows, 1)),
                              .secret = arena_text(arena, rows_text(rows, 2)),
                              .is_foreign = rows_int(rows, 3),
                              .paused = rows_int(rows, 4),
                              .place = rows_int(rows, 5),
                              .moved_at = rows_int(rows, 6),
                              .failures = rows_int(rows, 7),
                              .failure = arena_text(arena, rows_text(rows, 8)),
                              .detail = arena_text(arena, rows_text(rows, 9)),
                              .failed_at = rows_int(rows, 10),
                              .backlog = rows_int(rows, 12) - rows_int(rows, 5),
                              /* More than was ever given means that the clock was set back. */
                              .is_resting = rest_left > 0 && rest_left <= WEBHOOK_REST_MAX_S,
                              .is_taken = turn_left > 0 && turn_left <= WEBHOOK_TURN_S};
    if (webhook.backlog)
        webhook.waited_s =
            now - (next_change_at > webhook.moved_at ? next_change_at : webhook.moved_at);
    return webhook;
}

bool db_webhooks(struct arena *arena, struct db *db, struct webhook_list *webhooks,
                 struct error *err)
{
    static const char sql[] =
        "SELECT name, address, secret, home <> HOME, paused, place, moved_at, failures, failure,"
        " detail, failed_at, NOW, (SELECT max(c.place) FROM lot_change c),"
        " (SELECT c.at FROM lot_change c WHERE c.place = w.place + 1), rest_until, turn_until"
        " FROM webhook w ORDER BY name";
    int64_t count;
    *webhooks = (struct webhook_list){0};
    /* Most databases have none, and a server asks every second. */
    if (!sql_number(db, "SELECT count(*) FROM webhook", NULL, &count, err))
        return false;
    if (!count)
        return true;
    struct rows *rows = sql_query(db, dialect(arena, db, sql), NULL);
    while (rows_next(rows))
        *LIST_PUSH(arena, webhooks) = read_webhook(arena, rows);
    return rows_end(rows, err);
}

/* The turn is left to run out, so that no message overtakes one that is on its way. */
bool db_webhook_put(struct db *db, const struct webhook *webhook, struct error *err)
{
    return run(db,
               "INSERT INTO webhook(name, address, secret, home, paused, place, moved_at, failures)"
               " VALUES (?1, ?2, ?3, HOME, ?4, ?5, NOW, 0) ON CONFLICT(name) DO UPDATE"
               " SET address = ?2, secret = ?3, paused = ?4, moved_at = NOW, failures = 0,"
               " home = CASE WHEN ?6 = 1 THEN webhook.home ELSE excluded.home END,"
               " place = CASE WHEN ?5 < 0 THEN webhook.place ELSE ?5 END,"
               " rest_until = NULL, sender = NULL",
               SQL_VALUES(SQL_TEXT(webhook->name), SQL_TEXT(webhook->address),
                          SQL_TEXT(webhook->secret), SQL_INT(webhook->paused),
                          SQL_INT(webhook->place), SQL_INT(webhook->is_foreign)),
               err);
}

bool db_webhook_remove(struct db *db, const char *name, struct error *err)
{
    return sql_run(db, "DELETE FROM webhook WHERE name = ?1", SQL_VALUES(SQL_TEXT(name)), err);
}

#define OF_SENDER " WHERE name = ?1 AND sender = ?2"

static bool has_turn(struct db *db, const char *name, const char *sender, bool *has,
                     struct error *err)
{
    int64_t count = 0;
    bool ok = sql_number(db, "SELECT count(*) FROM webhook" OF_SENDER,
                         SQL_VALUES(SQL_TEXT(name), SQL_TEXT(sender)), &count, err);
    *has = count > 0;
    return ok;
}

bool db_webhook_take_turn(struct db *db, const char *name, const char *sender, bool *has,
                          struct error *err)
{
    return run(db,
               "UPDATE webhook SET sender = ?2, turn_until = NOW + ?3 WHERE name = ?1"
               " AND paused = 0 AND home = HOME"
               " AND coalesce(turn_until, 0) NOT BETWEEN NOW + 1 AND NOW + ?3 + 1",
               SQL_VALUES(SQL_TEXT(name), SQL_TEXT(sender), SQL_INT(WEBHOOK_TURN_S)), err) &&
           has_turn(db, name, sender, has, err);
}

bool db_webhook_keep_turn(struct db *db, const char *name, const char *sender, int64_t delivered,
                          bool *has, struct error *err)
{
    bool ok = delivered
                  ? run(db,
                        "UPDATE webhook SET turn_until = NOW + ?3, place = ?4, moved_at = NOW,"
                        " failures = 0, rest_until = NULL" OF_SENDER,
                        SQL_VALUES(SQL_TEXT(name), SQL_TEXT(sender), SQL_INT(WEBHOOK_TURN_S),
                                   SQL_INT(delivered)),
                        err)
                  : run(db, "UPDATE webhook SET turn_until = NOW + ?3" OF_SENDER,
                        SQL_VALUES(SQL_TEXT(name), SQL_TEXT(sender), SQL_INT(WEBHOOK_TURN_S)), err);
    return ok && has_turn(db, name, sender, has, err);
}

bool db_webhook_fail(struct db *db, const char *name, const char *sender, const char *failure,
                     const char *detail, int64_t rest_s, struct error *err)
{
    return run(db,
               "UPDATE webhook SET failures = failures + 1, failure = ?3, detail = ?4,"
               " failed_at = NOW, rest_until = NOW + ?5" OF_SENDER,
               SQL_VALUES(SQL_TEXT(name), SQL_TEXT(sender), SQL_TEXT(failure), SQL_TEXT(detail),
                          SQL_INT(rest_s)),
               err);
}

bool db_webhook_end_turn(struct db *db, const char *name, const char *sender, struct error *err)
{
    return sql_run(db, "UPDATE webhook SET sender = NULL, turn_until = NULL" OF_SENDER,
                   SQL_VALUES(SQL_TEXT(name), SQL_TEXT(sender)), err);
}
