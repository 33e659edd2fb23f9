/* What FreeXL leaves out of an .xls workbook, after [MS-XLS]: it gives a formula as an empty cell,
 * and knows no merged cells, hidden rows or sheets, and no number format but dates. */
#ifndef BASE_TABLES_XLS_RECORDS_H
#define BASE_TABLES_XLS_RECORDS_H

#include "base/tables/number_style.h"

enum { XLS_ROWS = 65536, XLS_COLUMNS = 256, XLS_CELLS_MAX = 4000000 };

struct xls_cell {
    uint16_t row, column, style; /* from 0 */
    enum __attribute__((packed)) { XLS_TEXT, XLS_NUMBER, XLS_UNCOMPUTED } kind;
    double number;
    const char *text; /* NULL for a text that is FreeXL's to give */
};
LIST_OF(xls_cell_list, struct xls_cell);

struct xls_sheet {
    const struct xls_book *book;
    const char *name; /* left for FreeXL */
    bool hidden, is_worksheet;
    struct xls_cell_list cells;      /* by row */
    struct merged_range_list merges; /* sorted */
    uint8_t hidden_rows[XLS_ROWS / 8];
};
LIST_OF(xls_sheet_list, struct xls_sheet *);

struct xls_book {
    struct xls_sheet_list sheets;
    struct number_style_list styles;
    bool from_1904;
};

/* Fills a zeroed book in the arena, or refuses a damaged, locked or oversized file. */
bool xls_records_read(struct arena *arena, struct bytes file, struct xls_book *book,
                      struct error *err);

#endif
