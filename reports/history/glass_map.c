#include "reports/history/glass_map.h"

#include "reports/pdf/canvas.h"

enum { HEIGHT_MAX = 240, RULER = 20, TITLE = 16, SQUARES_A_LABEL = 4 };

static void draw_rulers(struct document *document, const struct glass_map *map, struct box glass,
                        float side)
{
    struct arena *arena = document_arena(document);
    const struct style small = STYLE(6.5F, .fade = 0.3F, .align = ALIGN_CENTRE);
    const struct pen faint = PEN(.fade = 0.8F);
    for (int i = 0; i < map->columns; i += SQUARES_A_LABEL) {
        float x = glass.x + (float)i * side, bottom = glass.y + glass.height;
        canvas_line(document, faint, (struct point){x, glass.y}, (struct point){x, bottom});
        canvas_label(document, small, (struct box){x - 10, bottom + 2, RULER},
                     arena_format(arena, "%g", i * map->side));
    }
    for (int i = 0; i < map->rows; i += SQUARES_A_LABEL) {
        float y = glass.y + (float)i * side;
        canvas_line(document, faint, (struct point){glass.x, y},
                    (struct point){glass.x + glass.width, y});
        canvas_label(document, small, (struct box){glass.x - RULER, y - 4, RULER},
                     arena_format(arena, "%g", i * map->side));
    }
}

static void draw_square(struct document *document, struct box box, int64_t units, int64_t most)
{
    float fade = 0.9F - 0.8F * (float)units / (float)most;
    struct style style = STYLE(7, .fade = fade < 0.5F ? 1 : 0, .align = ALIGN_CENTRE);
    canvas_fill(document, fade, box);
    box.y += (box.height - canvas_line_height(style)) / 2;
    if (box.height >= canvas_line_height(style) && box.width >= style.size)
        canvas_label(document, style, box, text_number(document_arena(document), units));
}

void glass_map_draw(struct document *document, const struct glass_map *map)
{
    float scale = fminf((document_room(document).width - RULER) / (float)map->width,
                        HEIGHT_MAX / (float)map->height);
    float side = (float)map->side * scale, height = (float)map->height * scale;
    struct box strip = document_take(document, TITLE + height + RULER);
    struct box glass = {strip.x + RULER, strip.y + TITLE, (float)map->width * scale, height};
    canvas_label(document, STYLE(8, true), strip,
                 document_say(document, glass_map_title(document_arena(document), map)));
    draw_rulers(document, map, glass, side);
    int64_t most = glass_map_most(map);
    for (int i = 0; i < map->columns * map->rows; i++) {
        int row = i / map->columns;
        float x = (float)(i % map->columns) * side, y = (float)row * side;
        if (map->cells[i].units)
            draw_square(document,
                        (struct box){glass.x + x, glass.y + y, fminf(side, glass.width - x),
                                     fminf(side, height - y)},
                        map->cells[i].units, most);
    }
    canvas_frame(document, PEN(1), glass);
}
