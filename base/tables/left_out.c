#include "base/tables/left_out.h"

#include "base/tables/reading.h"

struct left_out_cell_list table_left_out_cells(const struct table *table)
{
    const struct row *row = &table->cursor->row;
    struct left_out_cell_list cells = {0};
    LIST_EACH (cell, row) {
        int place = (int)(cell - row->items);
        if (cell->text && !cell->continued && layout_leaves_out(&table->layout, (size_t)place))
            *LIST_PUSH(row->arena, &cells) =
                (struct left_out_cell){place, table_title(table, place), cell->text};
    }
    return cells;
}

bool table_is_merged_above(const struct table *table, size_t column)
{
    return layout_cell(&table->layout, &table->cursor->row, column).continued;
}

struct text_list table_titles(struct arena *arena, const struct table *table)
{
    struct text_list titles = {0};
    LIST_EACH (title, &table->layout.titles)
        text_list_add(arena, &titles, *title);
    if (table->layout.sheet->name)
        text_list_add(arena, &titles, table->layout.sheet->name);
    return titles;
}
