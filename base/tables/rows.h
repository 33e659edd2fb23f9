/* Rows of cells, before anything is known of their meaning; for the files of this folder. */
#ifndef BASE_TABLES_ROWS_H
#define BASE_TABLES_ROWS_H

#include "base/tables/table.h"

enum cell_kind {
    CELL_TEXT,
    CELL_NUMBER,    /* stored as a number; its text has a decimal point */
    CELL_DATE,      /* stored as a date; its text is year first */
    CELL_UNCOMPUTED /* a formula whose value the file does not hold */
};

struct cell {
    const char *text; /* trimmed; NULL when empty */
    enum cell_kind kind;
    const char *stored; /* of a number: all its digits, without its format's rounding and words */
    const char *suffix; /* of a number: the words that its format puts after it; may be NULL */
    int shift;          /* of a number: how many places its format moves the point to the left */
    bool parted;        /* markup stands between two of its digits */
    int across, down;   /* how many further columns and rows it is merged over */
    bool continued;     /* it repeats a merged cell that begins in a row above */
};

struct row {
    struct arena *arena;
    int64_t number;
    struct cell *items;
    size_t count, capacity;
    size_t width; /* in a text: its cells, with the empty ones at its end */
    bool hidden;
};
/* The cell at a place from 0: an empty one where the row has none; and one to be written. */
struct cell row_cell(const struct row *row, int place);
struct cell *row_reach(struct row *row, size_t place);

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

enum { SERIAL_1900_SYSTEM = 25569, SERIAL_1904_SYSTEM = 24107, SHEETS_MAX = 256 };

/* Opens a sheet so that a cell merged downwards is repeated in each of its rows. */
struct row_reader *sheet_read(struct arena *arena, const struct sheet *sheet, struct error *err);

/* Merged cells, as workbooks list them apart from the rows. Rows count from 1, columns from 0. */
struct merged_range {
    int top, bottom, left, right;
};
LIST_OF(merged_range_list, struct merged_range);
void merges_sort(struct merged_range_list *merges);
/* Sets `across` and `down` in the cells of a row. Rows must come in order, and *next starts at 0.
 */
void merges_mark(const struct merged_range_list *merges, size_t *next, struct row *row);

/* The sheets of a file of any kind. */
struct table_file {
    const char *format;   /* "text", "xlsx", "xls" or "web page" */
    const char *encoding; /* NULL unless it had to be named */
    struct sheet_list sheets;
};
bool table_file_needs_encoding(struct bytes bytes);
/* Errors begin with `name`. */
bool table_file_open(struct arena *arena, const char *name, struct bytes bytes,
                     const char *encoding, struct table_file *file, struct error *err);
/* Puts the file's name before an error, which may begin with its row. Returns false. */
bool table_file_blame(const char *name, struct error *err);

/* The texts have LF line ends. */
struct sheet_list csv_sheets(struct arena *arena, const char *text);
bool markup_sheets(struct arena *arena, const char *text, struct sheet_list *sheets,
                   struct error *err);
bool xlsx_sheets(struct arena *arena, struct bytes bytes, struct sheet_list *sheets,
                 struct error *err);
bool xls_sheets(struct arena *arena, struct bytes bytes, struct sheet_list *sheets,
                struct error *err);

#endif
