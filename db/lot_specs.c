#include "db/lot_specs.h"

#include "base/json.h"
#include "db/engine/sql.h"

/* An id may have been written in several letter cases. */
#define OF_MODEL " FROM lot WHERE lower(model) = lower(?1) AND spec IS NOT NULL AND cancelled = 0"

bool db_last_lots(struct arena *arena, struct db *db, const char *model, bool each_spec,
                  struct lot_of_spec_list *lots, struct error *err)
{
    static const char of_each_spec[] =
        "SELECT id, spec FROM lot WHERE key IN (SELECT max(key)" OF_MODEL
        " GROUP BY spec) ORDER BY key DESC";
    static const char of_all[] = "SELECT id, spec" OF_MODEL " ORDER BY key DESC LIMIT 1";
    const char *sql = each_spec ? of_each_spec : of_all;
    struct rows *rows = sql_query(db, sql, SQL_VALUES(SQL_TEXT(model)));
    *lots = (struct lot_of_spec_list){0};
    while (rows_next(rows))
        *LIST_PUSH(arena, lots) = (struct lot_of_spec){arena_text(arena, rows_text(rows, 0)),
                                                       arena_text(arena, rows_text(rows, 1))};
    return rows_end(rows, err);
}

const char *db_spec_of_lot(struct arena *arena, struct db *db, const char *id, struct error *err)
{
    id = text_upper(arena, id);
    struct rows *rows =
        sql_query(db, "SELECT spec FROM lot WHERE id = ?1", SQL_VALUES(SQL_TEXT(id)));
    const char *digest = rows_next(rows) ? arena_text(arena, rows_text(rows, 0)) : NULL;
    if (!rows_end(rows, err))
        return NULL;
    if (!digest)
        error_set(err, ERROR_NOT_FOUND, "there is no lot %.60s (see lcmqc lot list)", id);
    return digest;
}

/* No lot of an earlier format has a revision. A damaged record is left for `db verify` to report.
 */
static bool fill(struct arena *arena, struct db *db, struct error *err)
{
    struct lot_of_spec_list lots = {0};
    struct rows *rows = sql_query(
        db, "SELECT l.id, r.body FROM lot l JOIN record r ON r.seq = l.key WHERE l.imported = 0",
        NULL);
    while (rows_next(rows)) {
        json_t *body = json_loads(text_or(rows_text(rows, 1), ""), 0, NULL);
        *LIST_PUSH(arena, &lots) = (struct lot_of_spec){
            arena_text(arena, rows_text(rows, 0)), arena_text(arena, json_get_text(body, "spec"))};
        json_decref(body);
    }
    bool ok = rows_end(rows, err);
    LIST_EACH (lot, &lots)
        ok = ok && sql_run(db, "UPDATE lot SET spec = ?2 WHERE id = ?1",
                           SQL_VALUES(SQL_TEXT(lot->lot), SQL_TEXT(lot->spec)), err);
    return ok;
}

bool db_lot_specs_start(struct db *db, struct error *err)
{
    struct arena *arena = arena_new();
    bool ok =
        sql_script(db,
                   "ALTER TABLE lot ADD COLUMN spec TEXT;"
                   "ALTER TABLE lot ADD COLUMN revision TEXT;"
                   "ALTER TABLE lot ADD COLUMN revision_key TEXT;",
                   err) &&
        fill(arena, db, err) &&
        sql_script(db, "CREATE INDEX lot_latest ON lot(lower(model), key) WHERE spec IS NOT NULL;",
                   err);
    arena_free(arena);
    return ok;
}
