/* Columns and rows, and where a character module's rows are in its RAM. */
#include "specs/load/family_keys.h"

#include <string.h>

enum { LINE_LENGTH = 40, SECOND_LINE = 0x40, LAST_ADDRESS = 2 * SECOND_LINE - 1 };
enum { CHARACTER_ROWS_MAX = 4, CELL_WIDTH = 5, CELL_HEIGHT = 8 };

static void add_segment(struct arena *arena, struct module *module, const struct node *row,
                        struct segment segment)
{
    int offset = segment.address % SECOND_LINE;
    if (offset + segment.length > LINE_LENGTH)
        node_unusable(row, "%d characters from address %02Xh run past the end of the RAM's line",
                      segment.length, segment.address);
    LIST_EACH (other, &module->segments)
        if (other->controller == segment.controller &&
            other->address < segment.address + segment.length &&
            segment.address < other->address + other->length)
            node_unusable(row, "the addresses of row %d overlap those of row %d", segment.row + 1,
                          other->row + 1);
    *LIST_PUSH(arena, &module->segments) = segment;
}

/* A row is `40h`, `00h + 40h` when it is split into equal runs, or `E2 40h`. */
static void read_row(struct arena *arena, struct module *module, const struct node *row, int number)
{
    const char *text = node_text(row, "0");
    bool second = text_starts(text, "E2 ");
    struct text_list runs = text_split(arena, text + (second ? strlen("E2 ") : 0), "+");
    if (!runs.count || module->columns % (int)runs.count) {
        node_unusable(row, "%d columns cannot be split among %zu addresses", module->columns,
                      runs.count);
        return;
    }
    int length = module->columns / (int)runs.count;
    if (second)
        module->chips = 2;
    for (int i = 0; i < (int)runs.count; i++) {
        struct node address = *row;
        address.text = runs.items[i];
        int start =
            (int)node_integer(node_usable_within(&address, 0, LAST_ADDRESS), 0, LAST_ADDRESS, -1);
        if (start >= 0)
            add_segment(arena, module, row,
                        (struct segment){number, i * length, length, start, second});
    }
}

/* Rows 3 and 4 usually continue rows 1 and 2, and sheets copy the chart of another width. */
static void warn_of_other_width(const struct module *module, const struct node *rows)
{
    enum { NARROW = 16, WIDE = 20 };
    bool has_twin = module->columns == NARROW || module->columns == WIDE;
    if (!has_twin || module->chips != 1 || module->segments.count != CHARACTER_ROWS_MAX)
        return;
    const struct segment *row = module->segments.items;
    int other = NARROW + WIDE - module->columns;
    if (row[2].address == other || row[3].address == SECOND_LINE + other)
        node_warning(rows,
                     "these are a %dx4's addresses; a %dx4's rows 3 and 4 usually start at "
                     "%02Xh and %02Xh",
                     other, module->columns, module->columns, SECOND_LINE + module->columns);
}

/* The range is what the controller can address, so it holds for a stored spec too. */
int module_read_extent(const struct node *map, const char *key, int most, int fallback)
{
    const struct node *node = node_usable_within(node_essential(map, key), 1, most);
    return (int)node_integer(node, 1, most, fallback);
}

void module_read_characters(struct arena *arena, struct module *module, const struct node *map)
{
    module->characters = true;
    module->font_rom = node_text(node_get(map, "font-rom"), "not stated");
    module->columns = module_read_extent(map, "columns", LINE_LENGTH, 1);
    module->rows = module_read_extent(map, "rows", CHARACTER_ROWS_MAX, 0);
    module->cell_width = CELL_WIDTH;
    module->cell_height = CELL_HEIGHT;
    module->chips = 1;
    const struct node *rows = node_list(node_essential(map, "row-addresses"));
    if (rows && module->rows && rows->count != (size_t)module->rows) {
        node_unusable(rows, "%zu given for %d rows", rows->count, module->rows);
        return;
    }
    /* As a decimal it is past the end of a line, so it is a sheet's hexadecimal. */
    NODE_EACH (row, rows)
        if (text_equal(row->text, "40")) {
            node_unusable(rows, "a sheet's addresses are hexadecimal: write 40 as 40h");
            return;
        }
    int number = 0;
    NODE_EACH (row, rows)
        read_row(arena, module, row, number++);
    warn_of_other_width(module, rows);
}
