#include "db/lot_standards.h"

#include "db/engine/sql.h"
#include "db/history/schema.h"
#include "db/lots.h"

static bool fill_plan(struct db *db, const char *id, const struct class_plan *entry,
                      struct error *err)
{
    return sql_run(db,
                   "UPDATE history_plan SET standard = ?3"
                   " WHERE lot = (SELECT key FROM lot WHERE id = ?1) AND class = ?2",
                   SQL_VALUES(SQL_TEXT(id), SQL_TEXT(entry->class),
                              SQL_TEXT(standard_id(entry->plan.standard))),
                   err);
}

/* A lot whose records are damaged is left as it is, for `db verify` to report. */
static bool fill_lot(struct db *db, const char *id, struct error *err)
{
    struct arena *arena = arena_new();
    const struct lot *lot = db_lot_load(arena, db, id, err);
    bool ok = lot || err->kind != ERROR_OFFLINE;
    for (size_t i = 0; lot && ok && i < lot->plans.count; i++) {
        const struct class_plan *entry = &lot->plans.items[i];
        ok = !plan_has_standard(&entry->plan) || fill_plan(db, id, entry, err);
    }
    arena_free(arena);
    return ok;
}

bool db_lot_standards_start(struct db *db, struct error *err)
{
    if (!sql_script(db, history_schema_standards(db), err))
        return false;
    struct arena *arena = arena_new();
    struct text_list ids = {0};
    struct rows *rows =
        sql_query(db, "SELECT id FROM lot WHERE key IN (SELECT lot FROM history_plan)", NULL);
    bool ok = rows_to_texts(arena, rows, &ids, err);
    LIST_EACH (id, &ids)
        ok = ok && fill_lot(db, *id, err);
    arena_free(arena);
    return ok;
}
