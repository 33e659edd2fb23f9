/* Writing rows to a CSV or XLSX file, in constant memory. The file appears whole at sheet_finish(),
 * or not at all. A fault on the way is kept until then, so the calls between cannot fail. */
#ifndef REPORTS_SHEETS_SHEET_H
#define REPORTS_SHEETS_SHEET_H

#include "base/values/quantity.h"

enum sheet_format { SHEET_CSV, SHEET_XLSX };

enum sheet_cell_kind {
    SHEET_EMPTY,
    SHEET_TEXT,    /* stays text, even `=1+1` or `00123` */
    SHEET_NUMBER,  /* one that is not finite leaves the cell empty */
    SHEET_PERCENT, /* 0.25 is shown as 25 %, and is 25 in CSV */
    SHEET_DAY,
    SHEET_MOMENT, /* shown in local time */
};

struct sheet_cell {
    enum sheet_cell_kind kind;
    const char *text;
    double number;
};
#define CELL_EMPTY ((struct sheet_cell){SHEET_EMPTY})
#define CELL_TEXT(value) ((struct sheet_cell){SHEET_TEXT, (value)})
#define CELL_NUMBER(value) ((struct sheet_cell){SHEET_NUMBER, NULL, (double)(value)})
#define CELL_DECIMAL(value) CELL_NUMBER(decimal_to_double(value))
#define CELL_PERCENT(value) ((struct sheet_cell){SHEET_PERCENT, NULL, (value)})
#define CELL_DAY(value) ((struct sheet_cell){SHEET_DAY, NULL, (double)(value)})
#define CELL_MOMENT(value) ((struct sheet_cell){SHEET_MOMENT, NULL, (double)(value)})

struct sheet_column {
    const char *title;
    int width; /* in characters; 0 goes by the title */
};

struct sheet;

/* The writer lives in the arena; freeing that without finishing leaves no file. */
struct sheet *sheet_open(struct arena *arena, const char *path, enum sheet_format format,
                         struct error *err);
/* Starts a worksheet with a frozen header. One that outgrows Excel's million rows goes on in
 * another. In CSV a later table follows an empty line. */
#define SHEET_TABLE(sheet, name, ...)                                                              \
    sheet_table((sheet), (name), (const struct sheet_column[]){__VA_ARGS__},                       \
                sizeof((const struct sheet_column[]){__VA_ARGS__}) / sizeof(struct sheet_column))
void sheet_table(struct sheet *sheet, const char *name, const struct sheet_column *columns,
                 size_t count);
#define SHEET_ROW(sheet, ...)                                                                      \
    sheet_row((sheet), (const struct sheet_cell[]){__VA_ARGS__},                                   \
              sizeof((const struct sheet_cell[]){__VA_ARGS__}) / sizeof(struct sheet_cell))
void sheet_row(struct sheet *sheet, const struct sheet_cell *cells, size_t count);

enum sheet_chart_kind { SHEET_CHART_COLUMNS, SHEET_CHART_LINES };

struct sheet_chart {
    enum sheet_chart_kind kind;
    const char *title;
    int labels; /* columns count from 0 */
    int series[4];
    size_t series_count;
};
/* A chart beside the current table, over the rows it has so far. CSV has none. */
void sheet_chart(struct sheet *sheet, const struct sheet_chart *chart);
bool sheet_finish(struct sheet *sheet, struct error *err);

#endif
