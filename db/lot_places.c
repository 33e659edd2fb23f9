#include "db/lot_places.h"

#include "db/engine/sql.h"
#include "db/history/places.h"
#include "db/lots.h"

struct lot_name {
    int64_t key;
    const char *id;
};
LIST_OF(lot_name_list, struct lot_name);

/* A lot whose records are damaged is left as it is, for `db verify` to report. */
static bool fill_lot(struct db *db, const struct lot_name *name, struct error *err)
{
    struct arena *arena = arena_new();
    const struct lot *lot = db_lot_load(arena, db, name->id, err);
    bool ok = lot || err->kind != ERROR_OFFLINE;
    for (size_t i = 0; lot && ok && i < lot->units.count; i++) {
        const struct unit *unit = &lot->units.items[i];
        ok = unit->voided || unit->held || history_places_write(db, name->key, unit, err);
    }
    arena_free(arena);
    return ok;
}

bool db_lot_places_start(struct db *db, struct error *err)
{
    if (!sql_script(db,
                    "CREATE TABLE history_place (lot BIGINT NOT NULL, number BIGINT NOT NULL,"
                    " finding BIGINT NOT NULL, clause TEXT NOT NULL, kind TEXT NOT NULL,"
                    " class TEXT NOT NULL, title TEXT NOT NULL, x BIGINT NOT NULL,"
                    " y BIGINT NOT NULL, by_camera BIGINT NOT NULL,"
                    " PRIMARY KEY (lot, number, finding)) STRICT, WITHOUT ROWID;",
                    err))
        return false;
    struct arena *arena = arena_new();
    struct lot_name_list lots = {0};
    struct rows *rows = sql_query(db,
                                  "SELECT key, id FROM lot WHERE key IN"
                                  " (SELECT lot FROM history_defect WHERE number > 0)",
                                  NULL);
    while (rows_next(rows))
        *LIST_PUSH(arena, &lots) =
            (struct lot_name){rows_int(rows, 0), arena_text(arena, rows_text(rows, 1))};
    bool ok = rows_end(rows, err);
    LIST_EACH (lot, &lots)
        ok = ok && fill_lot(db, lot, err);
    arena_free(arena);
    return ok;
}
