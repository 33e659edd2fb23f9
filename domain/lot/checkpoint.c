#include "domain/lot/checkpoint.h"

#include "domain/lot/lot_record.h"
#include "domain/lot/outline.h"

#include <sodium.h>
#include <string.h>

enum { STEPS_BETWEEN = 128, DIGITS = 2 * DIGEST_SIZE };

bool checkpoint_is_due(const struct record *record)
{
    return record->step >= CHECKPOINT_FIRST_STEP &&
           (record->step % STEPS_BETWEEN == 0 || !record_is_routine(record->kind));
}

static void add_pair(json_t *list, int64_t first, int64_t second)
{
    json_array_append_new(list, json_integer(first));
    json_array_append_new(list, json_integer(second));
}

static void put_spans(json_t *json, const char *key, const struct span_list *spans)
{
    json_t *list = json_put_list(json, key);
    LIST_EACH (span, spans)
        add_pair(list, span->first, span->last);
}

static const char *seal_of(struct arena *arena, const char *text)
{
    const struct digest digest = digest_of(text, strlen(text));
    return digest_text(arena, &digest, DIGITS);
}

/* Of a notable unit that is not eventful, the record that saved it is enough. That is its last
 * routine one, so the trail is walked from its end. */
static void put_kept(struct arena *arena, json_t *json, const struct lot *lot)
{
    const struct trail *trail = &lot->outline.trail;
    struct span_list met = {0};
    struct trail kept = {0};
    for (size_t i = trail->count; i; i--) {
        const struct trail_entry *entry = &trail->items[i - 1];
        const struct unit *unit = lot_unit(lot, entry->number);
        if (unit && (unit->is_repeat || spans_have(&met, unit->number)))
            continue;
        if (unit && !spans_have(&lot->outline.eventful, unit->number))
            spans_add(arena, &met, unit->number, unit->number);
        *LIST_PUSH(arena, &kept) = *entry;
    }
    json_t *list = json_put_list(json, "kept");
    for (size_t i = kept.count; i; i--)
        add_pair(list, kept.items[i - 1].step, kept.items[i - 1].units_before);
}

const char *checkpoint_text(struct arena *arena, struct lot *lot)
{
    outline_update(lot);
    json_t *json = json_keep(arena, json_object());
    put_kept(arena, json, lot);
    put_spans(json, "numbers", &lot->outline.numbers);
    put_spans(json, "places", &lot->outline.repeat_places);
    json_put_int(json, "step", lot->step);
    json_put_int(json, "last_saved", lot->last_saved);
    json_put_text(json, "last_hash", digest_text(arena, &lot->last_hash, DIGITS));
    json_put_text(json, "digest", digest_text(arena, &lot->digest, DIGITS));
    const char *text = json_compact(arena, json);
    return arena_format(arena, "%s%s", seal_of(arena, text), text);
}

static struct span_list get_pairs(struct arena *arena, const json_t *json, const char *key)
{
    const json_t *list = json_object_get(json, key);
    struct span_list pairs = {0};
    for (size_t i = 0; i + 1 < json_array_size(list); i += 2)
        *LIST_PUSH(arena, &pairs) = (struct span){json_integer_value(json_array_get(list, i)),
                                                  json_integer_value(json_array_get(list, i + 1))};
    return pairs;
}

static bool get_digest(const json_t *json, const char *key, struct digest *digest)
{
    const char *text = text_or(json_get_text(json, key), "");
    return strlen(text) == DIGITS &&
           sodium_hex2bin(digest->bytes, DIGEST_SIZE, text, DIGITS, NULL, NULL, NULL) == 0;
}

bool checkpoint_parse(struct arena *arena, const char *text, struct checkpoint *checkpoint)
{
    if (!text || strlen(text) < DIGITS || !text_starts(text, seal_of(arena, text + DIGITS)))
        return false;
    const json_t *json = json_keep(arena, json_loads(text + DIGITS, 0, NULL));
    *checkpoint = (struct checkpoint){.step = json_get_int(json, "step"),
                                      .last_saved = json_get_int(json, "last_saved"),
                                      .numbers = get_pairs(arena, json, "numbers"),
                                      .places = get_pairs(arena, json, "places")};
    const struct span_list kept = get_pairs(arena, json, "kept");
    LIST_EACH (pair, &kept)
        *LIST_PUSH(arena, &checkpoint->kept) = (struct trail_entry){pair->first, pair->last};
    return kept.count && get_digest(json, "last_hash", &checkpoint->last_hash) &&
           get_digest(json, "digest", &checkpoint->digest);
}

bool checkpoint_apply(struct lot *lot, const struct checkpoint *checkpoint,
                      const struct record_list *kept)
{
    struct outline *outline = &lot->outline;
    if (kept->count != checkpoint->kept.count)
        return false;
    outline->is_abridged = true;
    for (size_t i = 0; i < kept->count; i++) {
        const struct trail_entry *entry = &checkpoint->kept.items[i];
        lot->step = entry->step - 1;
        outline->left_out = entry->units_before - (int64_t)lot->units.count;
        if (!lot_apply(lot, &kept->items[i], &(struct error){0}))
            return false;
    }
    LIST_EACH (span, &checkpoint->numbers)
        spans_add(lot->arena, &outline->numbers, span->first, span->last);
    LIST_EACH (span, &checkpoint->places)
        spans_add(lot->arena, &outline->left_out_places, span->first, span->last);
    outline->left_out = spans_count(&outline->left_out_places, INT64_MAX);
    lot->step = checkpoint->step;
    lot->last_saved = checkpoint->last_saved;
    lot->last_hash = checkpoint->last_hash;
    lot->digest = checkpoint->digest;
    return lot->model && lot_units_saved(lot) == spans_count(&outline->numbers, INT64_MAX);
}
