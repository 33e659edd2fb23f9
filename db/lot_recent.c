#include "db/lot_recent.h"

#include "db/engine/sql.h"
#include "domain/lot/lot.h"

#define SELECT_LOTS                                                                                \
    "SELECT id, code, line, key, verdict, needs_decision FROM lot"                                 \
    " WHERE cancelled = 0 AND imported = 0"

static bool read_lots(struct arena *arena, struct rows *rows, struct recent_lot_list *lots,
                      struct error *err)
{
    while (rows_next(rows)) {
        bool rejected = text_equal(rows_text(rows, 4), verdict_name(VERDICT_REJECTED));
        bool held = rows_int(rows, 5);
        *LIST_PUSH(arena, lots) = (struct recent_lot){.id = arena_text(arena, rows_text(rows, 0)),
                                                      .code = arena_text(arena, rows_text(rows, 1)),
                                                      .line = arena_text(arena, rows_text(rows, 2)),
                                                      .key = rows_int(rows, 3),
                                                      .doubtful = rejected || held};
    }
    return rows_end(rows, err);
}

bool db_lots_waiting(struct arena *arena, struct db *db, const char *model,
                     struct recent_lot_list *lots, struct error *err)
{
    /* lower() keeps the planner on the small index of waiting lots. */
    const char *sql = SELECT_LOTS " AND waiting = 1 AND lower(model) = lower(?1)";
    return read_lots(arena, sql_query(db, sql, SQL_VALUES(SQL_TEXT(model))), lots, err);
}

bool db_lots_settled(struct arena *arena, struct db *db, const char *model, int from, int until,
                     struct recent_lot_list *lots, struct error *err)
{
    const char *sql = SELECT_LOTS " AND waiting = 0 AND model = ?1 AND day >= ?2 AND day < ?3";
    return read_lots(arena,
                     sql_query(db, sql, SQL_VALUES(SQL_TEXT(model), SQL_INT(from), SQL_INT(until))),
                     lots, err);
}
