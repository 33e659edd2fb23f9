#include "db/maintenance/lots_alike.h"

#include "db/engine/sql.h"

#define PAIRS                                                                                      \
    "SELECT b.id FROM lot a JOIN lot b ON b.id <> a.id AND b.cancelled = 0 AND b.imported = 0"
#define OF_LOT " WHERE a.id = ?1 AND a.cancelled = 0"

bool db_lots_alike(struct arena *arena, struct db *db, const char *id, struct text_list *ids,
                   struct error *err)
{
    const char *sql = PAIRS " AND b.line = a.line" OF_LOT " UNION " PAIRS
                            " AND b.model = a.model AND b.day BETWEEN a.day - 31 AND a.day + 31"
                            " AND b.supplier_key = a.supplier_key AND lower(b.code) = lower(a.code)"
                            " AND b.size = a.size" OF_LOT " ORDER BY 1";
    struct rows *rows = sql_query(db, sql, SQL_VALUES(SQL_TEXT(id)));
    *ids = (struct text_list){0};
    while (rows_next(rows))
        text_list_add(arena, ids, arena_text(arena, rows_text(rows, 0)));
    return rows_end(rows, err);
}
