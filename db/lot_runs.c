#include "db/lot_runs.h"

#include "db/engine/sql.h"
#include "domain/lot/lot_record.h"
#include "domain/lot/supplier_name.h"

#define OF_SUPPLIER " l.supplier_key = ?2 AND l.model = ?1 AND l.imported = 0"
#define RECORDS_OF_LOT " FROM record r WHERE r.subject = '" LOT_SUBJECT "' || l.id"
#define LATEST_INSPECTED " AND l.cancelled = 0 AND l.units_done > 0 ORDER BY l.key DESC LIMIT 20"

bool db_lots_troubled(struct arena *arena, struct db *db, const char *model, const char *supplier,
                      struct troubled_lot_list *lots, struct error *err)
{
    struct rows *rows =
        sql_query(db,
                  "SELECT l.id, l.code, l.closed + l.cancelled, (SELECT max(r.seq)" RECORDS_OF_LOT
                  " AND r.kind IN ('lot.closed', 'unit.late'))"
                  " FROM lot l JOIN history_delivery d ON d.lot = l.key WHERE" OF_SUPPLIER
                  " AND (l.verdict = 'rejected' OR l.waits_for IN ('late-defect', 'disposition')"
                  " OR d.disposition IS NOT NULL) ORDER BY l.key",
                  SQL_VALUES(SQL_TEXT(model), SQL_TEXT(text_fold(arena, supplier))));
    while (rows_next(rows))
        *LIST_PUSH(arena, lots) = (struct troubled_lot){
            arena_text(arena, rows_text(rows, 0)), arena_text(arena, rows_text(rows, 1)),
            rows_int(rows, 2) ? rows_int(rows, 3) : INT64_MAX};
    return rows_end(rows, err);
}

bool db_lots_dropped(struct arena *arena, struct db *db, const char *model, const char *supplier,
                     struct dropped_lot_list *lots, struct error *err)
{
    struct rows *rows = sql_query(
        db,
        "SELECT l.code, d.receipt FROM lot l LEFT JOIN history_delivery d ON d.lot = l.key"
        " WHERE" OF_SUPPLIER " AND l.cancelled = 1 AND NOT EXISTS (SELECT 1 FROM lot n"
        " WHERE n.model = ?1 AND n.supplier_key = ?2 AND n.key > l.key AND n.code = l.code)"
        " ORDER BY l.key DESC LIMIT 10",
        SQL_VALUES(SQL_TEXT(model), SQL_TEXT(text_fold(arena, supplier))));
    while (rows_next(rows))
        *LIST_PUSH(arena, lots) = (struct dropped_lot){arena_text(arena, rows_text(rows, 0)),
                                                       arena_text(arena, rows_text(rows, 1))};
    return rows_end(rows, err);
}

bool db_code_is_failing(struct arena *arena, struct db *db, const char *model, const char *supplier,
                        const char *code, bool *failing, struct error *err)
{
    /* lower() keeps the planner on the small index of waiting lots. */
    struct rows *rows =
        sql_query(db,
                  "SELECT l.code, l.supplier_key FROM lot l WHERE l.waiting = 1 AND l.closed = 0"
                  " AND l.cancelled = 0 AND lower(l.model) = lower(?1) AND EXISTS"
                  " (SELECT 1 FROM history_tally t WHERE t.lot = l.key AND t.defective > 0)",
                  SQL_VALUES(SQL_TEXT(model)));
    *failing = false;
    while (rows_next(rows))
        *failing |= text_equal(text_fold(arena, rows_text(rows, 0)), text_fold(arena, code)) &&
                    supplier_names_alike(arena, rows_text(rows, 1), supplier);
    return rows_end(rows, err);
}

bool db_lots_accepted(struct arena *arena, struct db *db, const char *model, const char *supplier,
                      int64_t most, struct accepted_lot_list *lots, struct error *err)
{
    struct rows *rows =
        sql_query(db,
                  "SELECT l.id, l.spec, l.not_tested, l.size, l.day, c.seq, c.at"
                  " FROM (SELECT l.* FROM lot l WHERE" OF_SUPPLIER
                  " AND l.verdict = 'accepted' AND l.closed = 1 AND l.needs_decision = 0"
                  " AND l.resubmitted = 0 ORDER BY l.key DESC LIMIT ?3) AS l"
                  " JOIN record c ON c.seq = (SELECT min(r.seq + 0)" RECORDS_OF_LOT
                  " AND r.kind = 'lot.closed') ORDER BY l.key DESC",
                  SQL_VALUES(SQL_TEXT(model), SQL_TEXT(text_fold(arena, supplier)), SQL_INT(most)));
    *lots = (struct accepted_lot_list){0};
    while (rows_next(rows))
        *LIST_PUSH(arena, lots) = (struct accepted_lot){
            .id = arena_text(arena, rows_text(rows, 0)),
            .spec = arena_text(arena, text_or(rows_text(rows, 1), "")),
            .not_tested = text_split(arena, text_or(rows_text(rows, 2), ""), "\n"),
            .size = rows_int(rows, 3),
            .day = (int)rows_int(rows, 4),
            .place = rows_int(rows, 5),
            .closed_at = rows_int(rows, 6)};
    return rows_end(rows, err);
}

bool db_last_place(struct db *db, const char *subject, const char *kind, int64_t *place,
                   struct error *err)
{
    return sql_number(db, "SELECT max(seq + 0) FROM record WHERE subject = ?1 AND kind = ?2",
                      SQL_VALUES(SQL_TEXT(subject), SQL_TEXT(kind)), place, err);
}

bool db_recent_class_count(struct arena *arena, struct db *db, const char *model,
                           const char *supplier, const char *class, struct recent_count *count,
                           struct error *err)
{
    struct rows *rows = sql_query(
        db,
        "SELECT inspected, defective FROM history_tally WHERE class = ?3 AND lot IN"
        " (SELECT l.key FROM lot l WHERE" OF_SUPPLIER " AND l.resubmitted = 0" LATEST_INSPECTED ")",
        SQL_VALUES(SQL_TEXT(model), SQL_TEXT(text_fold(arena, supplier)), SQL_TEXT(class)));
    *count = (struct recent_count){0};
    while (rows_next(rows)) {
        count->inspected += rows_int(rows, 0);
        count->defective += rows_int(rows, 1);
    }
    return rows_end(rows, err);
}

bool db_recent_pace(struct db *db, const char *model, int64_t longest, struct pace *pace,
                    struct error *err)
{
    struct rows *rows = sql_query(
        db,
        "SELECT count(*), CAST(sum(took) AS BIGINT) FROM (SELECT moment - lag(moment)"
        " OVER (PARTITION BY lot, station, fixture ORDER BY moment) AS took FROM history_unit"
        " WHERE lot IN (SELECT l.key FROM lot l WHERE l.model = ?1"
        " AND l.imported = 0" LATEST_INSPECTED ")) AS times WHERE took <= ?2",
        SQL_VALUES(SQL_TEXT(model), SQL_INT(longest)));
    *pace = (struct pace){0};
    if (rows_next(rows))
        *pace = (struct pace){rows_int(rows, 0), rows_int(rows, 1)};
    return rows_end(rows, err);
}
