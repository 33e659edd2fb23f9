#include "db/maintenance/lots_alike.h"

#include "db/engine/sql.h"

#define PAIRS "SELECT b.id FROM lot a JOIN lot b ON b.id <> a.id AND b.imported = 0"
#define WITH_CODE " AND b.model = a.model AND lower(b.code) = lower(a.code)"
#define OF_LOT " WHERE a.id = ?1"

bool db_lots_alike(struct arena *arena, struct db *db, const char *id, int rejected_days,
                   struct text_list *ids, struct error *err)
{
    const char *sql =
        PAIRS " AND b.line = a.line" OF_LOT " UNION " PAIRS WITH_CODE
              " AND b.day BETWEEN a.day - ?2 AND a.day + ?2 AND b.size = a.size" OF_LOT
              " UNION " PAIRS WITH_CODE " AND b.day BETWEEN a.day - ?3 AND a.day + ?3"
              " AND 'rejected' IN (a.verdict, b.verdict)" OF_LOT " ORDER BY 1";
    return rows_to_texts(
        arena,
        sql_query(db, sql, SQL_VALUES(SQL_TEXT(id), SQL_INT(ALIKE_DAYS), SQL_INT(rejected_days))),
        ids, err);
}

bool db_lot_of_each_model(struct arena *arena, struct db *db, struct text_list *ids,
                          struct error *err)
{
    const char *sql = "SELECT min(id) FROM lot WHERE imported = 0 AND cancelled = 0 GROUP BY model";
    return rows_to_texts(arena, sql_query(db, sql, NULL), ids, err);
}
