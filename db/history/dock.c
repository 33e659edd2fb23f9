#include "db/history/dock.h"

#include "db/engine/sql.h"
#include "domain/lot/lot.h"

/* Every query here begins with these two columns. */
#define TOTALS "SELECT count(*), CAST(sum(size) AS BIGINT)"

static void add(struct dock_count *count, struct rows *rows)
{
    count->lots += rows_int(rows, 0);
    count->units += rows_int(rows, 1);
}

static struct dock_count *outcome_of(struct dock_counts *counts, const char *verdict, bool closed)
{
    if (text_equal(verdict, verdict_name(VERDICT_REJECTED)))
        return &counts->rejected;
    if (!closed)
        return &counts->undecided;
    return text_equal(verdict, verdict_name(VERDICT_ACCEPTED)) ? &counts->accepted
                                                               : &counts->not_inspected;
}

bool db_dock_counts(struct db *db, int first, int last, struct dock_counts *counts,
                    struct error *err)
{
    struct rows *rows = sql_query(db,
                                  TOTALS ", verdict, closed, waiting FROM lot WHERE day >= ?1"
                                         " AND day <= ?2 AND cancelled = 0"
                                         " GROUP BY verdict, closed, waiting",
                                  SQL_VALUES(SQL_INT(first), SQL_INT(last)));
    *counts = (struct dock_counts){0};
    while (rows_next(rows)) {
        bool closed = rows_int(rows, 3), waiting = rows_int(rows, 4);
        struct dock_count *outcome = outcome_of(counts, rows_text(rows, 2), closed);
        add(&counts->received, rows);
        add(outcome, rows);
        if (closed && waiting && outcome != &counts->rejected)
            add(&counts->on_hold, rows);
    }
    return rows_end(rows, err);
}

bool db_dock_backlog(struct db *db, struct dock_backlog *backlog, struct error *err)
{
    struct rows *rows = sql_query(db,
                                  TOTALS ", waits_for, needs_decision FROM lot WHERE waiting = 1"
                                         " AND cancelled = 0 GROUP BY waits_for, needs_decision",
                                  NULL);
    *backlog = (struct dock_backlog){0};
    while (rows_next(rows))
        if (text_equal(rows_text(rows, 2), lot_wait_name(WAITS_FOR_CERTIFICATE)))
            add(&backlog->certificate, rows);
        else if (text_equal(rows_text(rows, 2), lot_wait_name(WAITS_FOR_SORTING)))
            add(&backlog->sorting, rows);
        else
            add(rows_int(rows, 3) ? &backlog->decision : &backlog->inspection, rows);
    return rows_end(rows, err);
}
