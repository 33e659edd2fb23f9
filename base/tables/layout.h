/* Where a table is in its file, and which column is which; for the files of this folder. */
#ifndef BASE_TABLES_LAYOUT_H
#define BASE_TABLES_LAYOUT_H

#include "base/tables/heading.h"

/* The columns that say what a quantity means. They follow the caller's own in a layout that has a
 * HOLDS_QUANTITY column. */
enum companion {
    UNIT,
    PIECES,
    STOCK_UNIT,
    ENTERED,
    ENTRY_UNIT,
    FACTOR,
    PER_PACK,
    ORDERED,
    TOTAL,
    COMPANIONS
};

enum { NO_PLACE = -1 };

/* Where one wanted column is. */
struct placing {
    int place;     /* among a row's cells, or NO_PLACE */
    int runner_up; /* the place with the next best header, or NO_PLACE */
    bool chosen;   /* by a person */
    bool loose;    /* its header matched only without a remark in brackets */
};

struct layout {
    const struct table_column *columns;
    size_t count, own_count;
    int quantity; /* the HOLDS_QUANTITY column, or -1 */
    const struct table_words *words;

    const struct sheet *sheet;
    struct row header, second_header; /* the second is empty for a header of one row */
    int64_t last_header_row;
    struct heading_list headings;
    struct placing *placings; /* of each column */
    const char *title_unit;   /* stated above the header; may be NULL */
    struct text_list titles;  /* the rows above the header that hold one text */
    const char *id;
    const struct table_choice *remembered; /* for this id; may be NULL */
};

/* Begins a layout for the caller's columns. Fails only when the words cannot be read. */
bool layout_begin(struct arena *arena, const struct table_column *columns, size_t count,
                  const struct table_options *options, struct layout *layout, struct error *err);
/* Finds the sheet and the header. On failure, layout->sheet is NULL or the rest describes the row
 * that came nearest. */
bool layout_find(struct arena *arena, const struct sheet_list *sheets,
                 const struct table_options *options, struct layout *layout, struct error *err);

/* The cell of a column; an empty one when the row has none there. */
struct cell layout_cell(const struct layout *layout, const struct row *row, size_t column);
/* NULL when the file has no header at that place. */
const char *layout_header_at(const struct layout *layout, int place);
/* The stem of that header's fullest spelling; "" for none. */
const char *layout_stem_at(const struct layout *layout, int place);
/* A companion's place, or NO_PLACE. */
int layout_companion(const struct layout *layout, enum companion companion);
/* Whether no column is at that place. */
bool layout_leaves_out(const struct layout *layout, size_t place);

#endif
