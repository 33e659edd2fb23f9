#include "db/lot_lines.h"

#include "db/engine/sql.h"

#include <string.h>

bool db_has_lines(struct db *db, bool *has, struct error *err)
{
    int64_t found = 0;
    bool ok = sql_number(db, "SELECT 1 FROM lot WHERE line IS NOT NULL LIMIT 1", NULL, &found, err);
    *has = found;
    return ok;
}

bool db_lots_of_lines(struct arena *arena, struct db *db, const char *start,
                      struct line_lot_list *lots, struct error *err)
{
    /* A range uses the index on both engines, where LIKE does not. */
    char *beyond = arena_text(arena, start);
    beyond[strlen(beyond) - 1]++;
    struct rows *rows =
        sql_query(db,
                  "SELECT id, supplier, line, size, day FROM lot"
                  " WHERE line >= ?1 AND line < ?2 AND cancelled = 0 ORDER BY key + 0",
                  SQL_VALUES(SQL_TEXT(start), SQL_TEXT(beyond)));
    while (rows_next(rows))
        *LIST_PUSH(arena, lots) = (struct line_lot){
            arena_text(arena, rows_text(rows, 0)), arena_text(arena, rows_text(rows, 1)),
            arena_text(arena, rows_text(rows, 2)), rows_int(rows, 3), (int)rows_int(rows, 4)};
    return rows_end(rows, err);
}
