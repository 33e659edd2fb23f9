#include "station/workflow/camera/reference.h"

#include "db/journal/journal.h"
#include "fixtures/patterns/glass.h"
#include "fixtures/wiring/wiring.h"

#include <math.h>
#include <string.h>

/* More than a module's play in its nest, in mm; and as a share of the picture's scale. */
#define MOVED 3.0
#define ZOOMED 0.04
enum { KEY_DIGITS = 16 };

static const char *subject_of(struct arena *arena, const struct station *station,
                              const struct fixture *fixture, const struct spec *spec)
{
    return arena_format(arena, "golden/%s/%s/%s", station->config.station,
                        fixture_stamp(fixture)->name, spec->id);
}

/* All in the wiring file that changes the picture's levels. */
static const char *settings_of(struct arena *arena, const struct fixture *fixture)
{
    const struct camera_wiring *camera = &fixture_wiring(fixture)->camera;
    struct builder text = {.arena = arena};
    builder_add(&text, "%s %d %dx%d",
                text_or(camera->device, text_join(arena, &camera->program, " ")),
                (int)camera->format, camera->width, camera->height);
    for (size_t i = 0; i < COUNT_OF(camera->settings); i++)
        builder_add(&text, " %d", camera->settings[i]);
    return builder_text(&text);
}

/* By what it should show, so that a spec with another ROM or pattern finds no page. */
static const char *page_key(struct arena *arena, const struct glass *wanted)
{
    struct digest digest = digest_of(wanted->dots, (size_t)wanted->width * wanted->height);
    return digest_text(arena, &digest, KEY_DIGITS);
}

static json_t *font_to_stored(struct arena *arena, const struct spec *spec,
                              const struct camera_report *report)
{
    json_t *font = json_object();
    /* A faulty dot of its own would make every sound unit differ. */
    for (size_t i = 0; !report->sight->dots.count && i < report->font.count; i++) {
        const struct font_page *page = &report->font.items[i];
        size_t count = (size_t)page->glass->width * page->glass->height;
        char *dots = arena_alloc(arena, count + 1, 1);
        for (size_t at = 0; at < count; at++)
            dots[at] = page->glass->dots[at] == DOT_ON ? '#' : '.';
        json_object_set_new(font, page->pattern->id,
                            json_pack("{ss ss}", "of",
                                      page_key(arena, pattern_glass(arena, spec, page->pattern)),
                                      "dots", dots));
    }
    return font;
}

const struct glass *reference_font_page(struct arena *arena, const struct reference *reference,
                                        const struct spec *spec, const struct spec_pattern *pattern)
{
    const json_t *stored = json_object_get(reference->font, pattern->id);
    if (!stored)
        return NULL;
    const char *dots = text_or(json_get_text(stored, "dots"), "");
    struct glass *page = pattern_glass(arena, spec, pattern);
    if (!text_equal(json_get_text(stored, "of"), page_key(arena, page)) ||
        strlen(dots) != (size_t)page->width * page->height)
        return NULL;
    page->codes = NULL;
    for (size_t at = 0; dots[at]; at++)
        page->dots[at] = dots[at] == '#' ? DOT_ON : DOT_OFF;
    return page;
}

static struct camera_point middle_of(const struct camera_grid *grid)
{
    return (struct camera_point){grid->layout.across.view / 2, grid->layout.down.view / 2};
}

/* In thousandths, as whole numbers are stored alike everywhere. */
static void put_number(json_t *body, const char *key, double value)
{
    json_put_int(body, key, llround(value * 1000));
}

static double number_in(const json_t *body, const char *key)
{
    return (double)json_get_int(body, key) / 1000;
}

bool reference_store(struct arena *arena, struct station *station, const struct fixture *fixture,
                     const struct spec *spec, const struct camera_report *report, bool disputed,
                     struct error *err)
{
    const struct camera_grid *grid = &report->sight->grid;
    const struct camera_light *light = &report->sight->light;
    struct camera_point middle = camera_grid_pixel(grid, middle_of(grid));
    json_t *body = json_pack("{so so}", "settings", json_text(settings_of(arena, fixture)), "font",
                             font_to_stored(arena, spec, report));
    if (disputed)
        json_object_set_new(body, "disputed", json_true());
    json_put_flag(body, "negative", light->negative);
    put_number(body, "pixel_x", middle.x);
    put_number(body, "pixel_y", middle.y);
    put_number(body, "scale", camera_grid_scale(grid, middle_of(grid)).x);
    put_number(body, "red", light->colour[0]);
    put_number(body, "green", light->colour[1]);
    put_number(body, "blue", light->colour[2]);
    put_number(body, "level", light->level);
    put_number(body, "evenness", light->evenness);
    put_number(body, "contrast", light->contrast);
    return journal_append(station->db, subject_of(arena, station, fixture, spec), "golden.seen",
                          station->actor, body, err);
}

static bool has_moved(const json_t *body, const struct camera_grid *grid)
{
    struct camera_point middle = camera_grid_pixel(grid, middle_of(grid));
    double scale = camera_grid_scale(grid, middle_of(grid)).x;
    double shift =
        hypot(middle.x - number_in(body, "pixel_x"), middle.y - number_in(body, "pixel_y"));
    return shift > MOVED * scale || fabs(number_in(body, "scale") - scale) > ZOOMED * scale;
}

static const struct message *why_unusable(struct arena *arena, const struct fixture *fixture,
                                          const json_t *body, const struct camera_report *report)
{
    LIST_EACH (setting, &report->unlocked)
        if (!text_equal(*setting, "focus"))
            return MESSAGE(arena, "the camera adjusts itself, so its pictures cannot be compared");
    if (!text_equal(text_or(json_get_text(body, "settings"), ""), settings_of(arena, fixture)))
        return MESSAGE(arena, "the camera's settings have changed since it saw the golden unit");
    if (has_moved(body, &report->sight->grid))
        return MESSAGE(arena, "the camera has moved since it saw the golden unit");
    return NULL;
}

struct reference reference_for(struct arena *arena, struct station *station,
                               const struct fixture *fixture, const struct spec *spec,
                               const struct camera_report *report)
{
    struct error unused = {0};
    const struct record *last = NULL;
    struct db *db = station_db(station, &unused);
    if (!db || !journal_last(arena, db, subject_of(arena, station, fixture, spec), &last, &unused))
        return (struct reference){
            .unusable = MESSAGE(arena, "the golden unit's readings could not be fetched")};
    if (!last)
        return (struct reference){
            .unusable = MESSAGE(arena, "the camera has seen no golden unit of this model"),
            .is_absent = true};
    const json_t *body = last->body;
    return (struct reference){
        {{number_in(body, "red"), number_in(body, "green"), number_in(body, "blue")},
         number_in(body, "level"),
         number_in(body, "evenness"),
         number_in(body, "contrast"),
         json_get_flag(body, "negative")},
        why_unusable(arena, fixture, body, report),
        .is_disputed = json_get_flag(body, "disputed"),
        .font = json_object_get(body, "font")};
}
