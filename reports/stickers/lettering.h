/* Text as a printer's dots, in the documents' own fonts. */
#ifndef REPORTS_STICKERS_LETTERING_H
#define REPORTS_STICKERS_LETTERING_H

#include "base/arena.h"
#include "base/error.h"

#include <stdint.h>

/* Rows from the top, eight dots to a byte with the leftmost in the highest bit. 1 is printed. */
struct dots {
    int row_bytes, rows;
    uint8_t *bytes;
};

struct lettering;

/* Lives in the arena. Returns NULL and fills err when a font cannot be read. */
struct lettering *lettering_new(struct arena *arena, struct error *err);

/* Adds a line, as canvas_wrap() gives it, from the left edge of `dots`. `size` is the type's size
 * and `baseline` its row, both in dots. What falls outside is left out. */
void lettering_draw(struct lettering *lettering, const char *line, float size, bool bold,
                    int baseline, struct dots *dots);

#endif
