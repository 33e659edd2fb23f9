/* Which rows of a receiving list have their lots already; for the files that import one.
 *
 * A lot keeps its line: "HEAD, tab, model, tab, code", folded. HEAD is the receipt, or "receipt,
 * line N", or without a receipt "supplier, date, size, order". Further tabbed fields tell the parts
 * of a split delivery apart, and those that begin with # are the row's stray numbers. Each lot
 * stands for one row at most, and the likest rows choose first. */
#ifndef STATION_WORKFLOW_RECEIVING_LIST_LINES_H
#define STATION_WORKFLOW_RECEIVING_LIST_LINES_H

#include "db/lot_lines.h"
#include "station/workflow/receiving/list_row.h"

/* How a row is like the lot that was opened for it. */
enum likeness {
    LIKE_IN_ALL,
    LIKE_BUT_FOR_RECEIPT, /* the lot has none, and is matched with this one for the first time */
    LIKE_BUT_CHANGED,     /* in quantity, date or supplier */
    LIKE_BUT_FOR_CODE,
};

struct line_match {
    const struct line_lot *lot; /* NULL when the row has none */
    enum likeness likeness;
    const char *code; /* the lot's, folded */
    /* For a row with no lot: one that differs from it only in a stray number, with that column's
     * header. The row may be a second delivery, or a repeat. A row with a lot has the header
     * alone, where they differ in a short number. */
    const struct line_lot *doubtful;
    const char *doubtful_header;
    /* For a row with no lot and no receipt: one that no row has, and that differs from it only in
     * its `code`. The row may be another batch, or a correction. */
    const struct line_lot *recoded;
};

struct list_lines;

/* Finds the lots of the deliveries and the reversed ones. Call it in the import's transaction: it
 * records the receipt that a lot without one is taken for, so that no other receipt gets that lot.
 * `usual_supplier` may be NULL. The result lives in the arena, and refers to `rows`. */
struct list_lines *list_lines_match(struct arena *arena, struct station *station,
                                    const struct list_row_list *rows, const char *usual_supplier,
                                    struct error *err);
const struct line_match *list_lines_of_row(const struct list_lines *lines,
                                           const struct list_row *row);
/* Whether one of the rows has the lot with this id. */
bool list_lines_has_lot(const struct list_lines *lines, const char *id);
/* A line for a row's new lot, which no other lot has; it lives in `arena`. */
const char *list_lines_take(struct arena *arena, struct list_lines *lines,
                            const struct list_row *row);

#endif
