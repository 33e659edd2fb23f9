/* Rows of cells, before anything is known of their meaning; for the files of this folder. */
#ifndef BASE_TABLES_ROWS_H
#define BASE_TABLES_ROWS_H

#include "base/tables/table.h"

enum cell_kind {
    CELL_TEXT,
    CELL_NUMBER, /* stored as a number; its text has a decimal point */
    CELL_DATE,   /* stored as a date; its text is year first */
};

struct cell {
    const char *text; /* trimmed; NULL when empty */
    enum cell_kind kind;
};

struct row {
    struct arena *arena;
    int64_t number;
    struct cell *items;
    size_t count, capacity;
    size_t width; /* in a text: its cells, with the empty ones at its end */
};

struct row_reader {
    /* Fills an empty row; *found is false at the end. On an error, row->number says where. */
    bool (*next)(struct row_reader *reader, struct row *row, bool *found, struct error *err);
};

/* One way to find a table in a file: a sheet of a workbook, or a text with one separator. */
struct sheet {
    struct row_reader *(*open)(struct arena *arena, const struct sheet *sheet, struct error *err);
    const void *file;
    const char *name, *part; /* in a workbook */
    char separator;          /* in a text */
    bool hidden;
    int serial_of_1970; /* the workbook's serial date of 1970-01-01 */
};
LIST_OF(sheet_list, struct sheet);

enum { SERIAL_1900_SYSTEM = 25569, SERIAL_1904_SYSTEM = 24107 };

/* `text` has LF line ends. */
struct sheet_list csv_sheets(struct arena *arena, const char *text);
bool xlsx_sheets(struct arena *arena, struct bytes bytes, struct sheet_list *sheets,
                 struct error *err);

#endif
