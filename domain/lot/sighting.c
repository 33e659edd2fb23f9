#include "domain/lot/sighting.h"

#include "domain/lot/lot_record.h"

static const char *const fate_names[] = {"open", "confirmed", "dismissed", "wiped"};

const char *sighted_fate_name(enum sighted_fate fate)
{
    return fate_names[fate];
}

const struct sighting_look *sighting_last_look(const struct sightings *sighting)
{
    return sighting->looks.count ? &sighting->looks.items[sighting->looks.count - 1] : NULL;
}

bool sighted_counts(const struct sighted *item)
{
    return item->fate == SIGHTED_OPEN || item->fate == SIGHTED_CONFIRMED;
}

size_t sighting_count(const struct sightings *sighting, enum sighted_fate fate)
{
    size_t count = 0;
    LIST_EACH (item, &sighting->items)
        count += item->fate == fate;
    return count;
}

const struct message *sighting_dismissals(struct arena *arena, const struct sightings *sighting,
                                          size_t first)
{
    struct message_list parts = {0};
    for (size_t i = first; i < sighting->items.count; i++) {
        const struct sighted *item = &sighting->items.items[i];
        if (item->fate == SIGHTED_DISMISSED)
            *LIST_PUSH(arena, &parts) =
                MESSAGE(arena, "{+finding} ({@reason})", "+finding",
                        message_value(arena, item->what), "@reason", text_or(item->reason, ""));
    }
    return MESSAGE(arena, "the camera's findings were dismissed: {+findings}", "+findings",
                   message_list_value(arena, &parts));
}

/* Sentences are stored as keys with values, and shown as text. */
struct form {
    struct arena *arena; /* NULL for the stored form */
    const json_t *catalogue;
};

static json_t *sentence(const struct form *form, const struct message *message)
{
    if (!form->arena || !message)
        return message_to_json(message);
    return json_text(message_translate(form->arena, message, form->catalogue));
}

static json_t *finished(const struct form *form, json_t *json)
{
    return form->arena ? json : json_prune(json);
}

static json_t *box_to_json(struct sighted_box box)
{
    return json_pack("[iiii]", box.left, box.top, box.right, box.bottom);
}

static struct sighted_box box_from_json(const json_t *json)
{
    int sides[4];
    for (size_t i = 0; i < COUNT_OF(sides); i++)
        sides[i] = (int)json_integer_value(json_array_get(json, i));
    return (struct sighted_box){sides[0], sides[1], sides[2], sides[3]};
}

static json_t *look_to_json(const struct form *form, const struct sighting_look *look)
{
    json_t *json = json_pack("{so ss? so sb so ss?}", "blind", sentence(form, look->blind),
                             "trouble", look->trouble, "smallest_mark",
                             look->blind ? json_null() : decimal_to_json(look->smallest_mark),
                             "misses_counted_marks", look->misses_counted_marks, "by_eye",
                             json_texts(&look->by_eye), "photo", look->photo);
    json_object_set_new(json, "eyes_too", json_boolean(look->eyes_too));
    json_object_set_new(json, "width", look->photo ? json_integer(look->width) : json_null());
    json_object_set_new(json, "height", look->photo ? json_integer(look->height) : json_null());
    json_t *notes = json_put_list(json, "notes");
    LIST_EACH (note, &look->notes)
        json_array_append_new(notes, sentence(form, *note));
    return finished(form, json);
}

static json_t *item_to_json(const struct form *form, const struct sighted *item)
{
    json_t *json = json_pack(
        "{ss so sb so so so sI ss? so sb so ss}", "finding", item->finding.text, "what",
        sentence(form, item->what), "mark", item->is_mark, "x", decimal_to_json(item->x), "y",
        decimal_to_json(item->y), "dots", box_to_json(item->dots), "look", (json_int_t)item->look,
        "photo", item->photo, "pixels", box_to_json(item->pixels), "doubtful", item->doubtful,
        "sizes", json_texts(&item->sizes), "fate", fate_names[item->fate]);
    json_put_text(json, "by", item->by.name);
    json_object_set_new(json, "at", item->by.name ? json_integer(item->by.at) : json_null());
    json_put_text(json, "reason", item->reason);
    json_put_text(json, "size", item->size);
    json_put_text(json, "twin", item->twin);
    json_put_flag(json, "larger", item->larger);
    json_put_flag(json, "apart", item->apart);
    return finished(form, json);
}

static json_t *in_form(const struct form *form, const struct sightings *sighting)
{
    json_t *json = json_object();
    json_t *looks = json_put_list(json, "looks"), *items = json_put_list(json, "findings");
    LIST_EACH (look, &sighting->looks)
        json_array_append_new(looks, look_to_json(form, look));
    LIST_EACH (item, &sighting->items)
        json_array_append_new(items, item_to_json(form, item));
    return json;
}

void sighting_put(json_t *body, const struct sightings *sighting)
{
    if (!sighting->looks.count)
        return;
    json_t *json = in_form(&(struct form){0}, sighting);
    json_t *excused = json_put_list(json, "violations");
    LIST_EACH (violation, &sighting->excused)
        json_array_append_new(excused, violation_stored(violation));
    if (sighting->settled)
        json_put_int(json, "settled", (int64_t)sighting->settled);
    json_object_set_new(body, "camera", json_prune(json));
}

json_t *sighting_to_json(const struct sightings *sighting, const json_t *catalogue)
{
    if (!sighting->looks.count)
        return json_null();
    const struct form form = {arena_new(), catalogue};
    json_t *json = in_form(&form, sighting);
    arena_free(form.arena);
    return json;
}

static decimal length_in(const json_t *json, const char *key)
{
    decimal length = 0;
    return json_get_decimal(json, key, &length) ? length : 0;
}

static struct sighting_look look_from_json(struct arena *arena, const json_t *json)
{
    struct sighting_look look = {.blind = message_from_json(arena, json_object_get(json, "blind")),
                                 .trouble = json_get_text(json, "trouble"),
                                 .smallest_mark = length_in(json, "smallest_mark"),
                                 .misses_counted_marks =
                                     json_get_flag(json, "misses_counted_marks"),
                                 .by_eye = json_get_texts(arena, json, "by_eye"),
                                 .eyes_too = json_get_flag(json, "eyes_too"),
                                 .photo = json_get_text(json, "photo"),
                                 .width = (int)json_get_int(json, "width"),
                                 .height = (int)json_get_int(json, "height")};
    JSON_EACH (note, json, "notes")
        *LIST_PUSH(arena, &look.notes) = message_from_json(arena, note);
    return look;
}

static struct sighted item_from_json(struct arena *arena, const json_t *json)
{
    struct sighted item = {
        .finding = finding_from_text(arena, text_or(json_get_text(json, "finding"), "")),
        .what = message_from_json(arena, json_object_get(json, "what")),
        .is_mark = json_get_flag(json, "mark"),
        .x = length_in(json, "x"),
        .y = length_in(json, "y"),
        .dots = box_from_json(json_object_get(json, "dots")),
        .look = (size_t)json_get_int(json, "look"),
        .photo = json_get_text(json, "photo"),
        .pixels = box_from_json(json_object_get(json, "pixels")),
        .doubtful = json_get_flag(json, "doubtful"),
        .sizes = json_get_texts(arena, json, "sizes"),
        .fate = json_get_choice(json, "fate", fate_names, COUNT_OF(fate_names)),
        .by = {json_get_text(json, "by"), NULL, json_get_int(json, "at")},
        .reason = json_get_text(json, "reason"),
        .size = json_get_text(json, "size"),
        .twin = json_get_text(json, "twin"),
        .larger = json_get_flag(json, "larger"),
        .apart = json_get_flag(json, "apart")};
    item.finding.source = FINDING_BY_CAMERA;
    return item;
}

struct sightings sighting_from_stored(struct arena *arena, const json_t *body)
{
    const json_t *json = json_object_get(body, "camera");
    struct sightings sighting = {0};
    if (!json)
        return sighting;
    JSON_EACH (look, json, "looks")
        *LIST_PUSH(arena, &sighting.looks) = look_from_json(arena, look);
    JSON_EACH (item, json, "findings")
        if ((size_t)json_get_int(item, "look") < sighting.looks.count)
            *LIST_PUSH(arena, &sighting.items) = item_from_json(arena, item);
    size_t settled = (size_t)json_get_int(json, "settled");
    sighting.settled = settled < sighting.items.count ? settled : sighting.items.count;
    sighting.excused = violations_from_stored(arena, json);
    return sighting;
}
