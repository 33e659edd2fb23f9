#include "station/workflow/camera/dirt.h"

#include "db/journal/journal.h"
#include "domain/judging/lens.h"
#include "domain/lot/sighting_words.h"
#include "station/workflow/camera/place.h"
#include "station/workflow/lot/lot.h"
#include "station/workflow/lot/step.h"

#include <math.h>

/* Anything larger, such as a line, is never taken for dirt. */
#define SPECK_RADIUS_MAX 2.5

static struct speck speck_of(const struct camera_sight *sight, const struct camera_finding *found,
                             const char *lot, int64_t number)
{
    const struct camera_grid *grid = &sight->grid;
    struct camera_point at = found_middle(found);
    struct camera_point pixel = camera_grid_pixel(grid, at);
    return (struct speck){lot,
                          number,
                          pixel.x,
                          pixel.y,
                          at.x,
                          at.y,
                          fmax(found->to.x - at.x, found->to.y - at.y),
                          camera_grid_scale(grid, at).x,
                          fmax(grid->layout.across.pitch, grid->layout.down.pitch),
                          found_mark(sight, found) != NULL};
}

static bool is_small(const struct speck *speck)
{
    return speck->radius <= (speck->is_mark ? SPECK_RADIUS_MAX : 2 * speck->pitch);
}

static bool is_dirt(const struct lens_place_list *places, const struct speck *speck)
{
    LIST_EACH (place, places)
        if (place->is_dirt && is_small(speck) && lens_place_explains(place, speck))
            return true;
    return false;
}

/* The last speck proved the dirt, and did not count. */
static void name_blamed(struct arena *arena, const struct lens_place *place, struct dirt_news *news)
{
    const struct speck *specks = place->specks.items;
    struct text_list numbers = {0};
    for (size_t i = 0; i + 1 < place->specks.count; i++) {
        if (!specks[i].lot)
            continue;
        text_list_add(arena, &numbers, text_number(arena, specks[i].number));
        if (i + 2 < place->specks.count && text_equal(specks[i].lot, specks[i + 1].lot))
            continue;
        message_list_add_once(arena, &news->notes,
                              MESSAGE(arena,
                                      "The dirt was taken for a mark on these units of lot {lot}: "
                                      "{units}. Look at them again, and correct them.",
                                      "lot", specks[i].lot, "units",
                                      text_join(arena, &numbers, ", ")));
        text_list_add_once(
            arena, &news->blamed,
            arena_format(arena, "%s: %s", specks[i].lot, text_join(arena, &numbers, ", ")));
        numbers = (struct text_list){0};
    }
}

static void tell(struct arena *arena, const struct camera_grid *grid,
                 const struct lens_place *place, struct dirt_news *news)
{
    const struct speck *last = &place->specks.items[place->specks.count - 1];
    struct camera_point at =
        camera_grid_mm(grid, (struct camera_point){last->pixel_x, last->pixel_y});
    const char *column = text_number(arena, 1 + camera_axis_dot(&grid->layout.across, at.x));
    const char *row = text_number(arena, 1 + camera_axis_dot(&grid->layout.down, at.y));
    if (lens_place_is_in_doubt(place))
        *LIST_PUSH(arena, &news->notes) =
            MESSAGE(arena,
                    "Unit after unit has a mark near dot column {column}, row {row}. A fixture "
                    "check tells whether it is dirt on the lens.",
                    "column", column, "row", row);
    if (!place->is_dirt || place->misses)
        return;
    news->hides = true;
    *LIST_PUSH(arena, &news->notes) =
        MESSAGE(arena,
                "Dirt on the lens hides the glass near dot column {column}, row {row}. Look there "
                "yourself, and clean the lens.",
                "column", column, "row", row);
    name_blamed(arena, place, news);
}

/* The operator may have dismissed it, or wiped the lens with the glass. */
static bool is_blamed(const struct unit *unit, const struct speck *speck)
{
    LIST_EACH (item, &unit->camera.items) {
        double gap =
            hypot(decimal_to_double(item->x) - speck->x, decimal_to_double(item->y) - speck->y);
        if (gap <= speck->pitch && sighted_counts(item) && !sighted_is_taken_back(unit, item))
            return !unit->voided && !unit->blamed_for_dirt;
    }
    return false;
}

static bool note_on_unit(const struct step *step, const struct speck *speck)
{
    const struct unit *unit = lot_unit(step->lot, speck->number);
    return step->lot->cancelled || !unit || !is_blamed(unit, speck) ||
           step_append(step, "unit.dirt-blamed",
                       json_pack("{sI}", "number", (json_int_t)speck->number));
}

/* A lot that cannot be told is still named at the bench, and on each unit under that dirt. */
static void alert_lots(struct arena *arena, struct station *station, const struct lens_place *place)
{
    for (size_t i = 0; i + 1 < place->specks.count; i++) {
        const struct speck *speck = &place->specks.items[i];
        struct error unused = {0};
        struct step step = {
            station, speck->lot ? lot_load(arena, station, speck->lot, &unused) : NULL, &unused};
        if (step.lot)
            step_end(&step, step_begin(&step) && note_on_unit(&step, speck));
    }
}

static bool learn(struct arena *arena, struct station *station, const struct fixture *fixture,
                  const struct speck_list *seen, struct lens_place_list *places)
{
    struct error unused = {0};
    const struct record *last = NULL;
    const char *subject =
        arena_format(arena, "lens/%s/%s", station->config.station, fixture_stamp(fixture)->name);
    struct db *db = station_db(station, &unused);
    if (!db || !journal_last(arena, db, subject, &last, &unused))
        return false;
    if (last)
        *places = lens_from_stored(arena, last->body);
    const json_t *before = json_keep(arena, lens_to_stored(places));
    const struct lens_place_list known = lens_from_stored(arena, before);
    lens_add_look(arena, places, seen);
    LIST_EACH (place, places)
        if (place->is_dirt && !is_dirt(&known, place->specks.items))
            alert_lots(arena, station, place);
    json_t *after = json_keep(arena, lens_to_stored(places));
    /* What cannot be stored is learnt again from the next units. */
    if (!json_equal(before, after))
        journal_append(db, subject, "lens.seen", station->actor, json_incref(after), &unused);
    return true;
}

struct dirt_news dirt_screen(struct arena *arena, struct station *station,
                             const struct fixture *fixture, struct camera_report *report,
                             const char *lot, int64_t number)
{
    struct dirt_news news = {0};
    struct speck_list seen = {0};
    struct lens_place_list places = {0};
    LIST_EACH (found, &report->findings) {
        struct speck speck = speck_of(report->sight, found, lot, number);
        if (is_small(&speck))
            *LIST_PUSH(arena, &seen) = speck;
    }
    if (!learn(arena, station, fixture, &seen, &places))
        return news;
    LIST_EACH (place, &places)
        tell(arena, &report->sight->grid, place, &news);
    struct camera_finding_list kept = {0};
    LIST_EACH (found, &report->findings) {
        struct speck speck = speck_of(report->sight, found, lot, number);
        if (!news.hides || !is_dirt(&places, &speck))
            *LIST_PUSH(arena, &kept) = *found;
    }
    report->findings = kept;
    return news;
}
