/* The answer to any question about the past: tables of typed values, each with the chart that suits
 * it. Every front and file format presents this one structure.
 *
 * Its texts are the English that programs and the terminal get. A member named `said` is the same
 * for the page and for paper: it can be translated, and names no option or id. */
#ifndef DOMAIN_HISTORY_ANSWER_H
#define DOMAIN_HISTORY_ANSWER_H

#include "base/message.h"

#include <math.h>

enum column_kind {
    COLUMN_TEXT,
    COLUMN_COUNT,
    COLUMN_NUMBER,  /* a measured or estimated value */
    COLUMN_INDEX,   /* shown with two decimals */
    COLUMN_PERCENT, /* from 0 to 100 */
    COLUMN_DAY,
    COLUMN_MOMENT,
    COLUMN_FLAG,
};

struct answer_column {
    const char *key, *title;
    enum column_kind kind;
    bool extra; /* left out where width is scarce: a terminal or a page */
    bool names_lot;
    /* Words a cell's text, which is not empty. NULL for what people typed. */
    const struct message *(*say)(struct arena *arena, const char *text);
    const struct message *said; /* in place of a title that is no term */
};
LIST_OF(answer_column_list, struct answer_column);

/* NULL and NAN are no value. */
struct answer_value {
    const char *text;
    double number;
    const struct message *said;
    /* On the figure that a row stands for: given as the option `row`, it makes the same question
     * answer with the units and lots that this figure counts. */
    const char *behind;
};
#define VALUE_TEXT(value) ((struct answer_value){(value), NAN})
#define VALUE_OF(value) ((struct answer_value){NULL, (double)(value)})
#define VALUE_SAID(value, message) ((struct answer_value){(value), NAN, (message)})
#define VALUE_COUNTED(value, token) ((struct answer_value){NULL, (double)(value), NULL, (token)})
LIST_OF(answer_row_list, struct answer_value *);

enum plot_kind { PLOT_NONE, PLOT_BARS, PLOT_PARETO, PLOT_CONTROL, PLOT_HISTOGRAM, PLOT_MAP };

struct map_cell {
    int64_t units;
    const char *behind; /* as a value's */
};
/* One model's viewing area in mm, cut into squares. It is whole even when its table is cut. */
struct glass_map {
    const char *model;
    double width, height, side;
    int columns, rows;
    struct map_cell *cells; /* row by row */
};
NEVER_NULL const struct message *glass_map_title(struct arena *arena, const struct glass_map *map);
/* The units of its fullest square. */
int64_t glass_map_most(const struct glass_map *map);

/* Columns are named by their keys. A histogram's bins run from `lower` to `upper`. */
struct answer_plot {
    enum plot_kind kind;
    const char *label, *value, *unit;
    const char *lower, *centre, *upper, *marked;
    bool has_min, has_max; /* the spec's limits, on a histogram */
    double min, max;
    const struct glass_map *maps;
    size_t map_count;
};

/* Gives false, with an error, to stop. The row lives until it returns. */
typedef bool row_taker(void *taker, const struct answer_value *row, struct error *err);

struct answer_table {
    struct arena *arena;
    const char *key, *title;
    struct answer_column_list columns;
    struct answer_row_list rows;
    struct answer_plot plot;
    bool summary; /* of one thing, when it has one row */
    /* Set in place of rows that could be too many to hold; they are then read as they are written.
     */
    bool (*stream)(void *source, row_taker *take, void *taker, struct error *err);
    void *source;
    const struct message *said; /* in place of a title that is no term */
    bool is_dated;              /* its rows run from the oldest, and a limit keeps the newest */
    bool is_ranked;             /* a limit keeps its first rows */
    bool is_cut;
    int64_t total; /* rows before it was cut; 0 if they were not counted */
};
LIST_OF(answer_table_list, struct answer_table *);

struct answer {
    struct arena *arena;
    const char *question, *title;
    const char *scope;               /* the filters in words */
    struct answer_table_list tables; /* at least one */
    struct text_list notes;
    const char *empty; /* why there are no rows, or NULL */
    bool simulated;
    struct {
        const struct message *scope, *empty;
        struct message_list notes;
        struct text_list models; /* whose specs' own words it may hold */
    } said;
};

/* The test of the language files takes each literal here that starts with a capital as a TERM(). */
#define ANSWER_TABLE(answer, key, title, ...)                                                      \
    answer_add_table((answer), (key), (title), (const struct answer_column[]){__VA_ARGS__, {0}})
/* `columns` ends with {0}. */
struct answer_table *answer_add_table(struct answer *answer, const char *key, const char *title,
                                      const struct answer_column *columns);
/* Texts are not copied. Columns past the given values are empty, and can be filled in the row that
 * is returned. */
#define ANSWER_ROW(table, ...)                                                                     \
    answer_add_row((table), (const struct answer_value[]){__VA_ARGS__},                            \
                   sizeof((const struct answer_value[]){__VA_ARGS__}) /                            \
                       sizeof(struct answer_value))
struct answer_value *answer_add_row(struct answer_table *table, const struct answer_value *values,
                                    size_t count);
/* Each note is added once. The second has other words for the terminal; either may be NULL. */
void answer_note(struct answer *answer, const struct message *note);
void answer_note_apart(struct answer *answer, const struct message *said, const char *text);

/* The position of a column, or -1; `key` may be NULL. */
int answer_column(const struct answer_table *table, const char *key);
/* NAN when there is no such column. */
double answer_number(const struct answer_table *table, const struct answer_value *row,
                     const char *key);
/* For a terminal or a page: whether a column is worth its width, whether it is set to the right,
 * and whether the table reads best as one list of labels and values. */
bool answer_column_shown(const struct answer_table *table, size_t column);
bool answer_column_numeric(const struct answer_column *column);
bool answer_table_is_record(const struct answer_table *table);
bool answer_each_row(const struct answer_table *table, row_taker *take, void *taker,
                     struct error *err);
/* For a person; "" for no value. A flag that is set reads "yes". */
const char *answer_text(struct arena *arena, enum column_kind kind, struct answer_value value);

/* What the page and paper say for a cell; NULL where answer_text() will do. */
const struct message *answer_cell_said(struct arena *arena, const struct answer_column *column,
                                       struct answer_value value);
NEVER_NULL const struct message *answer_column_said(struct arena *arena,
                                                    const struct answer_column *column);
NEVER_NULL const struct message *answer_table_said(const struct answer_table *table);

/* question, title, scope, simulated, empty and notes; the first table's columns, chart and rows;
 * and the other tables as `details`. A streamed table's rows are not in it. */
json_t *answer_to_json(const struct answer *answer);
json_t *answer_row_to_json(const struct answer_table *table, const struct answer_value *row);
/* For the page, in the catalogue's language: title, scope, simulated, empty, notes and `tables`. */
json_t *answer_to_view(const struct answer *answer, const json_t *catalogue);
/* One of those, with its newest row first where it has a newest. */
json_t *answer_table_to_view(const struct answer_table *table, const json_t *catalogue);

#endif
