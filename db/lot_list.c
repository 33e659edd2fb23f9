/* Finding lots through the derived table. */
#include "db/engine/sql.h"
#include "db/lots.h"

static struct lot_summary read_summary(struct arena *arena, struct rows *rows)
{
    struct lot_summary lot = {.id = arena_text(arena, rows_text(rows, 0)),
                              .model = arena_text(arena, rows_text(rows, 1)),
                              .supplier = arena_text(arena, rows_text(rows, 2)),
                              .code = arena_text(arena, rows_text(rows, 3)),
                              .size = rows_int(rows, 4),
                              .units_needed = rows_int(rows, 5),
                              .units_done = rows_int(rows, 6),
                              .units_held = rows_int(rows, 7),
                              .day = (int)rows_int(rows, 8),
                              .closed = rows_int(rows, 9),
                              .verdict_text = arena_text(arena, rows_text(rows, 10)),
                              .not_tested =
                                  text_split(arena, text_or(rows_text(rows, 11), ""), "\n")};
    for (enum verdict verdict = VERDICT_ACCEPTED; verdict <= VERDICT_REJECTED; verdict++)
        if (text_equal(rows_text(rows, 12), verdict_name(verdict)))
            lot.verdict = verdict;
    for (enum standing standing = 0; standing <= STANDING_CANCELLED; standing++)
        if (text_equal(rows_text(rows, 13), standing_name(standing)))
            lot.standing = standing;
    lot.needs_decision = rows_int(rows, 14);
    lot.waits_for = arena_text(arena, rows_text(rows, 15));
    lot.usable = rows_int(rows, 16);
    return lot;
}

bool db_lot_list(struct arena *arena, struct db *db, const struct lot_filter *filter,
                 struct lot_summary_list *lots, struct error *err)
{
    const char *sql = arena_format(
        arena,
        "SELECT id, model, supplier, code, size, units_needed, units_done, units_held, day, closed,"
        " verdict_text, not_tested, verdict, standing, needs_decision, waits_for, usable"
        " FROM (SELECT * FROM lot WHERE "
        "imported = 0"
        " AND (?1 IS NULL OR lower(model) = lower(?1)) AND (?2 IS NULL OR supplier_key = ?2)%s%s%s"
        " ORDER BY key DESC LIMIT ?3) AS newest ORDER BY key",
        filter->open_only || filter->waiting_only ? " AND waiting = 1" : "",
        filter->open_only ? " AND closed = 0 AND cancelled = 0" : "",
        filter->with_cancelled ? "" : " AND (cancelled = 0 OR waiting = 1)");
    struct rows *rows =
        sql_query(db, sql,
                  SQL_VALUES(SQL_TEXT(filter->model),
                             SQL_TEXT(filter->supplier ? text_fold(arena, filter->supplier) : NULL),
                             SQL_INT(filter->limit ? filter->limit : INT64_MAX)));
    *lots = (struct lot_summary_list){0};
    while (rows_next(rows))
        *LIST_PUSH(arena, lots) = read_summary(arena, rows);
    return rows_end(rows, err);
}

bool db_lot_of_line(struct arena *arena, struct db *db, const char *line, const char **id,
                    struct error *err)
{
    return sql_text(arena, db, "SELECT id FROM lot WHERE line = ?1 AND cancelled = 0",
                    SQL_VALUES(SQL_TEXT(line)), id, err);
}

const char *db_supplier_name(struct arena *arena, struct db *db, const char *supplier,
                             struct error *err)
{
    const char *stored;
    if (!sql_text(arena, db,
                  "SELECT supplier FROM lot WHERE supplier_key = ?1 ORDER BY day LIMIT 1",
                  SQL_VALUES(SQL_TEXT(text_fold(arena, supplier))), &stored, err))
        return NULL;
    return text_or(stored, supplier);
}
