/* What a table holds outside the wanted columns, and how a cell is merged: for a reader that must
 * not overlook what a person would see. */
#ifndef BASE_TABLES_LEFT_OUT_H
#define BASE_TABLES_LEFT_OUT_H

#include "base/tables/table.h"

struct left_out_cell {
    int place;          /* from 0 */
    const char *header; /* "Upper / Lower" for one of two rows; "column 7" for none */
    const char *text;
};
LIST_OF(left_out_cell_list, struct left_out_cell);

/* The present row's filled ones, but for repeats of a merged cell. They live in its arena. */
struct left_out_cell_list table_left_out_cells(const struct table *table);
/* Whether the column's cell repeats a merged one that begins in a row above. */
bool table_is_merged_above(const struct table *table, size_t column);
/* The lines of text above the header, and the sheet's name. The list lives in the arena. */
struct text_list table_titles(struct arena *arena, const struct table *table);

#endif
