/* The camera's picture of a unit, with each finding ringed and enlarged. */
#include "domain/lot/sighting_words.h"
#include "reports/lot/sections/sections.h"
#include "reports/pdf/canvas.h"

#include <math.h>

enum {
    WHOLE_SIDE = 900,
    WHOLE_HEIGHT = 150,
    RING_POINTS = 32,
    RING_RADIUS_MAX = 20,
    DETAIL_COLUMNS = 4,
    DETAIL_HEIGHT = 80,
    DETAIL_PIXELS_MIN = 70,
    DETAIL_PIXELS_MAX = 300,
};

/* A part of a photograph, in its pixels, and where that is on the page. */
struct view {
    struct box pixels, page;
};

static struct image *decode(const struct lot_content *content, struct arena *scratch,
                            const char *id, int side)
{
    LIST_EACH (photo, &content->dossier->camera_photos)
        if (photo->file.size && text_equal(photo->id, id))
            return image_decode(scratch, "file", photo->file, side, &(struct error){0});
    return NULL;
}

static struct box on_page(const struct view *view, struct sighted_box box)
{
    float scale = view->page.width / view->pixels.width;
    return (struct box){view->page.x + ((float)box.left - view->pixels.x) * scale,
                        view->page.y + ((float)box.top - view->pixels.y) * scale,
                        (float)(box.right - box.left + 1) * scale,
                        (float)(box.bottom - box.top + 1) * scale};
}

/* Black on white shows on any glass, and on any printer. Gives its top right. */
static struct point draw_ring(struct document *document, const struct view *view,
                              const struct sighted *item)
{
    const struct box box = on_page(view, item->pixels), page = view->page;
    float radius = fminf(0.71F * fminf(box.width, box.height), RING_RADIUS_MAX) + 4;
    float straight_x = fmaxf(0, box.width / 2 + 4 - radius),
          straight_y = fmaxf(0, box.height / 2 + 4 - radius);
    struct point points[RING_POINTS + 1];
    for (int i = 0; i <= RING_POINTS; i++) {
        float angle = 2 * (float)M_PI * ((float)i + 0.5F) / RING_POINTS;
        float across = cosf(angle), up = sinf(angle);
        float x = box.x + box.width / 2 + copysignf(straight_x, across) + radius * across;
        float y = box.y + box.height / 2 - copysignf(straight_y, up) - radius * up;
        points[i] = (struct point){fmaxf(page.x, fminf(x, page.x + page.width)),
                                   fmaxf(page.y, fminf(y, page.y + page.height))};
    }
    canvas_path(document, PEN(2.2F, 1), points, COUNT_OF(points));
    canvas_path(document, PEN(0.9F), points, COUNT_OF(points));
    return points[RING_POINTS / 8];
}

static void draw_whole(const struct lot_content *content, const struct unit *unit, size_t number)
{
    struct document *document = content->document;
    const struct sighting_look *look = &unit->camera.looks.items[number];
    struct arena *scratch = arena_new();
    const struct image *image = decode(content, scratch, look->photo, WHOLE_SIDE);
    if (image && look->width > 0) {
        struct box room = document_room(document);
        room.height = fminf(WHOLE_HEIGHT, room.width * (float)image->height / (float)image->width);
        struct box strip = document_take(document, room.height);
        const struct view view = {{0, 0, (float)look->width, (float)look->height},
                                  canvas_image(document, strip, image)};
        struct point last_ring = {0}, last_label = {0};
        for (size_t i = 0; i < unit->camera.items.count; i++) {
            if (unit->camera.items.items[i].look != number)
                continue;
            struct point at = draw_ring(document, &view, &unit->camera.items.items[i]);
            /* Findings of the whole glass share one ring. */
            bool is_taken = at.x == last_ring.x && at.y == last_ring.y;
            last_ring = at;
            at = last_label = is_taken ? (struct point){last_label.x - 12, last_label.y}
                                       : (struct point){at.x + 5, at.y - 4};
            canvas_disc(document, 0, at, 5.5F);
            canvas_disc(document, 1, at, 5);
            canvas_label(document, STYLE(6.5F, true, .align = ALIGN_CENTRE),
                         (struct box){at.x - 6, at.y - 4.2F, 12},
                         text_number(scratch, (int64_t)i + 1));
        }
        document_space(document, 5);
    }
    arena_free(scratch);
}

/* Three times the finding's size, or the middle of a line, in the frame's shape and inside the
 * photograph. */
static struct box surroundings(const struct image *image, struct sighted_box box, float shape)
{
    float wide = (float)(box.right - box.left), high = (float)(box.bottom - box.top);
    float size = fminf(fmaxf(wide, high * shape), 4 * fminf(wide, high));
    float width = fmaxf(3 * size, DETAIL_PIXELS_MIN);
    float height = fminf(width / shape, (float)image->height);
    width = fminf(width, (float)image->width);
    return (struct box){
        fmaxf(0, fminf((float)box.left + (wide - width) / 2, (float)image->width - width)),
        fmaxf(0, fminf((float)box.top + (high - height) / 2, (float)image->height - height)), width,
        height};
}

static struct image cut_out(struct arena *arena, const struct image *image, struct box part)
{
    int step = 1 + (int)part.width / DETAIL_PIXELS_MAX;
    struct image cut = {(int)fmaxf(1, part.width / (float)step),
                        (int)fmaxf(1, part.height / (float)step)};
    unsigned char *next = cut.pixels = arena_alloc(arena, (size_t)cut.width * cut.height, 3);
    /* Each is a mean, or the dots' grid would beat against the step. */
    for (int i = 0; i < cut.width * cut.height * 3; i++) {
        int x = (int)part.x + i / 3 % cut.width * step, y = (int)part.y + i / 3 / cut.width * step;
        int sum = 0, count = 0;
        for (int row = y; row < y + step && row < image->height; row++)
            for (int column = x; column < x + step && column < image->width; column++, count++)
                sum += image->pixels[((size_t)row * image->width + column) * 3 + i % 3];
        *next++ = (unsigned char)(count ? sum / count : 0);
    }
    return cut;
}

/* A unit's findings mostly share one photograph, which is then decoded once. */
struct decoded {
    struct arena *arena;
    const char *id;
    const struct image *image;
};

/* Gives the height that it took. */
static float draw_detail(const struct lot_content *content, struct decoded *decoded,
                         const struct sighted *item, struct box frame)
{
    if (!decoded->arena || !text_equal(decoded->id, item->photo)) {
        if (decoded->arena)
            arena_free(decoded->arena);
        *decoded = (struct decoded){arena_new(), item->photo};
        decoded->image = decode(content, decoded->arena, item->photo, IMAGE_SIDE_MAX);
    }
    if (!decoded->image) {
        canvas_frame(content->document, PEN(0), frame);
        canvas_text(content->document, STYLE(7, .align = ALIGN_CENTRE), frame,
                    DOCUMENT_SAY(content->document, "The photo cannot be shown"));
        return frame.height;
    }
    struct box part = surroundings(decoded->image, item->pixels, frame.width / frame.height);
    struct image cut = cut_out(decoded->arena, decoded->image, part);
    const struct view view = {part, canvas_image(content->document, frame, &cut)};
    draw_ring(content->document, &view, item);
    return view.page.height;
}

static const char *caption_of(const struct lot_content *content, const struct unit *unit,
                              size_t index)
{
    struct arena *arena = content->arena;
    const struct sighted *item = &unit->camera.items.items[index];
    return arena_format(arena, "%zu. %s\n%s", index + 1,
                        document_say(content->document, item->what),
                        document_say(content->document, sighted_outcome(arena, unit, item)));
}

static void draw_details(const struct lot_content *content, const struct unit *unit)
{
    struct document *document = content->document;
    const struct sighted_list *items = &unit->camera.items;
    struct decoded decoded = {0};
    float width = box_column(document_room(document), 0, DETAIL_COLUMNS).width;
    for (size_t first = 0; first < items->count; first += DETAIL_COLUMNS) {
        const char *captions[DETAIL_COLUMNS] = {0};
        float tallest = 0;
        for (size_t i = 0; i < DETAIL_COLUMNS && first + i < items->count; i++) {
            captions[i] = caption_of(content, unit, first + i);
            tallest = fmaxf(tallest, canvas_text_height(document, STYLE(7), width, captions[i]));
        }
        struct box strip = document_take(document, DETAIL_HEIGHT + tallest + 8);
        for (int i = 0; i < DETAIL_COLUMNS && captions[i]; i++) {
            struct box frame = box_column(strip, i, DETAIL_COLUMNS);
            frame.height = DETAIL_HEIGHT;
            frame.y += 2 + draw_detail(content, &decoded, &items->items[first + i], frame);
            canvas_text(document, STYLE(7), frame, captions[i]);
        }
    }
    if (decoded.arena)
        arena_free(decoded.arena);
}

static bool look_has_items(const struct sightings *camera, size_t look)
{
    LIST_EACH (item, &camera->items)
        if (item->look == look)
            return true;
    return false;
}

static void draw_unit(const struct lot_content *content, const struct unit *unit, bool is_first)
{
    struct arena *arena = content->arena;
    struct document *document = content->document;
    document_keep(document, WHOLE_HEIGHT + DETAIL_HEIGHT + (is_first ? 90 : 60));
    if (is_first)
        document_heading(document, TERM("What the camera found"));
    document_subheading(document,
                        DOCUMENT_SAY(document, "Unit {number}: {+result}", "number",
                                     text_number(arena, unit->number), "+result",
                                     wording_value(arena, wording_unit_outcome(arena, unit))));
    for (size_t look = 0; look < unit->camera.looks.count; look++)
        if (look_has_items(&unit->camera, look))
            draw_whole(content, unit, look);
    draw_details(content, unit);
}

void section_camera_pictures(const struct lot_content *content)
{
    const struct lot_dossier *dossier = content->dossier;
    const struct unit *last = NULL;
    LIST_EACH (photo, &dossier->camera_photos) {
        if (photo->unit != last)
            draw_unit(content, photo->unit, !last);
        last = photo->unit;
    }
    if (dossier->camera_units_left_out)
        document_note(
            content->document,
            DOCUMENT_SAY(content->document,
                         "Not shown, but kept with the lot's records: the camera's pictures of "
                         "{count} {count|unit|units}.",
                         "count",
                         text_number(content->arena, (int64_t)dossier->camera_units_left_out)));
}
