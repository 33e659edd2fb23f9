#include "domain/judging/lens.h"

#include <math.h>

/* A camera places one mark this exactly, in mm. */
#define PLACE_ERROR 0.12
/* Faint dirt is missed now and then, and must not have to be learnt anew at more units' cost. */
enum { MISSES_TO_FORGET = 2, MISSES_TO_FORGET_DIRT = 4, SPECKS_MAX = 50, PLACES_MAX = 100 };

static double picture_gap(const struct speck *a, const struct speck *b)
{
    return hypot(a->pixel_x - b->pixel_x, a->pixel_y - b->pixel_y) / a->scale;
}

static double glass_gap(const struct speck *a, const struct speck *b)
{
    return hypot(a->x - b->x, a->y - b->y);
}

static double spread(const struct speck_list *specks,
                     double (*gap)(const struct speck *, const struct speck *))
{
    double sum = 0;
    LIST_EACH (a, specks)
        LIST_EACH (b, specks)
            sum += gap(a, b);
    return specks->count > 1 ? sum / (double)(specks->count * (specks->count - 1)) : 0;
}

static bool is_near(const struct speck *earlier, const struct speck *speck)
{
    return picture_gap(speck, earlier) <= earlier->radius + speck->pitch;
}

bool lens_place_explains(const struct lens_place *place, const struct speck *speck)
{
    LIST_EACH (earlier, &place->specks)
        if (is_near(earlier, speck) && speck->radius <= earlier->radius + speck->pitch)
            return true;
    return false;
}

static bool keeps_to_glass(const struct speck_list *specks)
{
    return spread(specks, picture_gap) > 2 * spread(specks, glass_gap) + PLACE_ERROR;
}

static bool keeps_to_picture(const struct speck_list *specks)
{
    return spread(specks, glass_gap) > 2 * spread(specks, picture_gap) + PLACE_ERROR;
}

/* The golden unit is known to be good, so what it shares with another unit needs no more proof. */
static bool is_proven(const struct speck_list *specks)
{
    LIST_EACH (speck, specks)
        if (!speck->lot && specks->count > 1)
            return !keeps_to_glass(specks);
    return specks->count >= LENS_UNITS_ALIKE && keeps_to_picture(specks);
}

bool lens_place_is_in_doubt(const struct lens_place *place)
{
    return !place->is_dirt && !place->misses && place->specks.count >= LENS_UNITS_ALIKE &&
           !keeps_to_glass(&place->specks);
}

/* Dirt may show as a mark and as pale dots at once, and the mark is placed more exactly. */
static const struct speck *best_for(const struct lens_place *place, const struct speck_list *seen)
{
    const struct speck *best = NULL, *first = place->specks.items;
    LIST_EACH (speck, seen) {
        if (!lens_place_explains(place, speck))
            continue;
        if (!best || speck->is_mark > best->is_mark ||
            (speck->is_mark == best->is_mark &&
             picture_gap(speck, first) < picture_gap(best, first)))
            best = speck;
    }
    return best;
}

static void add_speck(struct arena *arena, struct lens_place *place, const struct speck *speck)
{
    struct speck *slot = NULL;
    LIST_EACH (earlier, &place->specks)
        if (text_equal(text_or(earlier->lot, ""), text_or(speck->lot, "")) &&
            earlier->number == speck->number)
            slot = earlier;
    if (!slot && place->specks.count == SPECKS_MAX)
        slot = &place->specks.items[SPECKS_MAX - 1];
    *(slot ? slot : LIST_PUSH(arena, &place->specks)) = *speck;
    place->is_dirt = is_proven(&place->specks);
}

static bool is_explained(const struct lens_place_list *places, const struct speck *speck)
{
    LIST_EACH (place, places)
        if (lens_place_explains(place, speck))
            return true;
    return false;
}

void lens_add_look(struct arena *arena, struct lens_place_list *places,
                   const struct speck_list *seen)
{
    struct lens_place_list kept = {0};
    LIST_EACH (place, places) {
        const struct speck *speck = best_for(place, seen);
        place->misses = speck ? 0 : place->misses + 1;
        if (speck && !place->is_dirt)
            add_speck(arena, place, speck);
        if (place->misses < (place->is_dirt ? MISSES_TO_FORGET_DIRT : MISSES_TO_FORGET))
            *LIST_PUSH(arena, &kept) = *place;
    }
    for (int marks = 1; marks >= 0; marks--)
        LIST_EACH (speck, seen) {
            if (speck->is_mark != marks || kept.count == PLACES_MAX || is_explained(&kept, speck))
                continue;
            struct lens_place place = {0};
            add_speck(arena, &place, speck);
            *LIST_PUSH(arena, &kept) = place;
        }
    *places = kept;
}

/* In thousandths, as whole numbers are stored alike everywhere. */
static json_int_t stored(double value)
{
    return llround(value * 1000);
}

static double number_in(const json_t *json, const char *key)
{
    return (double)json_get_int(json, key) / 1000;
}

json_t *lens_to_stored(const struct lens_place_list *places)
{
    json_t *body = json_object(), *list = json_put_list(body, "places");
    LIST_EACH (place, places) {
        json_t *json = json_pack("{sb si}", "dirt", place->is_dirt, "misses", place->misses);
        json_t *specks = json_put_list(json, "specks");
        LIST_EACH (speck, &place->specks)
            json_array_append_new(
                specks,
                json_pack("{ss* sI sI sI sI sI sI sI sI sb}", "lot", speck->lot, "number",
                          (json_int_t)speck->number, "pixel_x", stored(speck->pixel_x), "pixel_y",
                          stored(speck->pixel_y), "x", stored(speck->x), "y", stored(speck->y),
                          "radius", stored(speck->radius), "scale", stored(speck->scale), "pitch",
                          stored(speck->pitch), "mark", speck->is_mark));
        json_array_append_new(list, json);
    }
    return body;
}

struct lens_place_list lens_from_stored(struct arena *arena, const json_t *body)
{
    struct lens_place_list places = {0};
    JSON_EACH (json, body, "places") {
        struct lens_place place = {.is_dirt = json_get_flag(json, "dirt"),
                                   .misses = (int)json_get_int(json, "misses")};
        JSON_EACH (speck, json, "specks")
            *LIST_PUSH(arena, &place.specks) =
                (struct speck){json_get_text(speck, "lot"), json_get_int(speck, "number"),
                               number_in(speck, "pixel_x"), number_in(speck, "pixel_y"),
                               number_in(speck, "x"),       number_in(speck, "y"),
                               number_in(speck, "radius"),  number_in(speck, "scale"),
                               number_in(speck, "pitch"),   json_get_flag(speck, "mark")};
        if (place.specks.count)
            *LIST_PUSH(arena, &places) = place;
    }
    return places;
}
