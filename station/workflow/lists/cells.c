#include "station/workflow/lists/cells.h"

#include <string.h>

const char *cell_part_number(struct arena *arena, const char *cell, const char **name)
{
    const char *end = cell && *cell == '[' ? strchr(cell, ']') : NULL;
    const char *code =
        end ? text_trim(arena, arena_slice(arena, cell + 1, (size_t)(end - cell - 1))) : "";
    if (name)
        *name = *code ? text_or(text_trim(arena, end + 1), NULL) : NULL;
    return *code ? code : cell;
}

const char *makers_as_suppliers(struct arena *arena, const char *header)
{
    return arena_format(arena,
                        "no column names the supplier, so \"%s\" is taken for it; give --supplier "
                        "if the goods came from somebody else",
                        text_printable(arena, header));
}
