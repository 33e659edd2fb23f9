#include "station/workflow/receiving/parts.h"

#include "base/values/date.h"
#include "specs/parts/part.h"
#include "station/workflow/receiving/keyboard.h"

#include <string.h>
#include <strings.h>

#define PREFIX "part/"

struct parts {
    struct arena *arena;
    struct station *station;
    struct spec_list specs; /* those that load; read when first needed */
    bool specs_read;
    json_t *makers, *ours; /* a model's id by a number's key; null for an unknown one of ours */
    json_t *garbled;       /* a known number by the key of what another keyboard makes of it */
};

/* Word processors turn hyphens into dashes. */
static const char *key_of(struct arena *arena, const char *number)
{
    char *key = text_fold(arena, text_shorten(arena, number, 4 * (size_t)TEXT_NAME_MAX)),
         *out = key;
    for (const char *at = key; *at; out++) {
        bool dash = text_starts(at, "‐") || text_starts(at, "–") || text_starts(at, "—") ||
                    text_starts(at, "−");
        *out = dash ? '-' : *at;
        at += dash ? strlen("–") : 1;
    }
    *out = 0;
    return key;
}

struct parts *parts_new(struct arena *arena, struct station *station)
{
    struct parts *parts = ARENA_NEW(arena, struct parts);
    *parts = (struct parts){arena, station, .makers = json_keep(arena, json_object()),
                            .ours = json_keep(arena, json_object())};
    return parts;
}

/* A broken spec stops only the deliveries of its own model. */
static void read_specs(struct parts *parts)
{
    if (parts->specs_read)
        return;
    parts->specs_read = true;
    struct text_list ids = station_known_models(parts->arena, parts->station);
    LIST_EACH (id, &ids) {
        struct error ignored;
        const struct spec *spec = station_spec(parts->station, *id, &ignored);
        if (!spec)
            continue;
        *LIST_PUSH(parts->arena, &parts->specs) = spec;
        LIST_EACH (number, &spec->part_numbers)
            json_put_text(parts->makers, key_of(parts->arena, *number), *id);
    }
    LIST_EACH (id, &ids)
        json_put_text(parts->makers, key_of(parts->arena, *id), *id);
}

static const char *makers_model(struct parts *parts, const char *number)
{
    read_specs(parts);
    struct arena *arena = arena_new();
    const char *key = key_of(arena, number), *unmarked = part_without_mark(arena, key);
    const char *model = json_get_text(parts->makers, key);
    if (!model && unmarked)
        model = json_get_text(parts->makers, unmarked);
    arena_free(arena);
    return model;
}

bool parts_find_makers(struct parts *parts, const char *number, const struct spec **spec,
                       struct error *err)
{
    const char *model = makers_model(parts, number);
    *spec = model ? station_spec(parts->station, model, err) : NULL;
    return !model || *spec;
}

static const char *subject_of(struct arena *arena, const char *our_part)
{
    return arena_format(arena, PREFIX "%s", key_of(arena, our_part));
}

bool parts_find_ours(struct parts *parts, const char *number, const struct spec **spec,
                     struct error *err)
{
    struct arena *arena = arena_new();
    const char *subject = subject_of(arena, text_printable(arena, number));
    bool ok = true;
    if (!json_object_get(parts->ours, subject)) {
        struct db *db = station_db(parts->station, err);
        const struct record *last = NULL;
        if ((ok = db && journal_last(arena, db, subject, &last, err)))
            json_put_text(parts->ours, subject, last ? json_get_text(last->body, "model") : NULL);
    }
    const char *model = json_get_text(parts->ours, subject);
    arena_free(arena);
    *spec = model ? station_spec(parts->station, model, err) : NULL;
    return ok && (!model || *spec);
}

bool parts_find(struct parts *parts, const char *number, const struct spec **spec,
                struct error *err)
{
    bool gtin = strlen(number) == 14 && strspn(number, "0123456789") == 14;
    for (const char *at = number;; at++) {
        if (!parts_find_makers(parts, at, spec, err) ||
            (!*spec && !parts_find_ours(parts, at, spec, err)))
            return false;
        if (*spec || !gtin || *at != '0' || at == number + 2)
            return true;
    }
}

static void add_garblings(struct parts *parts, const char *number)
{
    struct arena *arena = arena_new();
    struct text_list garblings = keyboard_readings(arena, number);
    LIST_EACH (garbled, &garblings)
        if (!text_equal(key_of(arena, *garbled), key_of(arena, number)))
            json_put_text(parts->garbled, key_of(arena, *garbled), number);
    arena_free(arena);
}

/* Garbles each known number once, since a long list asks about every row for other goods. */
static void read_garblings(struct parts *parts)
{
    struct part_mapping_list mappings;
    struct error ignored; /* a hint is not worth a failure */
    parts->garbled = json_keep(parts->arena, json_object());
    read_specs(parts);
    LIST_EACH (spec, &parts->specs) {
        add_garblings(parts, (*spec)->id);
        LIST_EACH (number, &(*spec)->part_numbers)
            add_garblings(parts, *number);
    }
    /* Unless it is open, the command that asks may be one that needs no database. */
    if (parts->station->db && parts_list(parts->arena, parts->station, &mappings, &ignored))
        LIST_EACH (mapping, &mappings)
            add_garblings(parts, mapping->part);
}

const char *parts_garbled(struct parts *parts, const char *number)
{
    if (!parts->garbled)
        read_garblings(parts);
    struct arena *arena = arena_new();
    const char *key = key_of(arena, number);
    const char *meant =
        json_get_text(parts->makers, key) ? NULL : json_get_text(parts->garbled, key);
    arena_free(arena);
    return meant;
}

const struct spec *parts_near(struct parts *parts, const char *number)
{
    read_specs(parts);
    LIST_EACH (spec, &parts->specs) {
        size_t stem = strcspn((*spec)->id, "-");
        if (strncasecmp((*spec)->id, number, stem) == 0)
            return *spec;
    }
    return NULL;
}

const struct message *parts_doubt(struct arena *arena, struct parts *parts, const char *number)
{
    const char *meant = parts_garbled(parts, number);
    if (meant)
        return keyboard_advice(arena, number, meant);
    const struct spec *near = parts_near(parts, number);
    return near ? message_format(arena, "like %s: is it a wrong part?", near->id) : NULL;
}

bool parts_refuse(struct parts *parts, const char *number, const struct spec *wanted,
                  struct error *err)
{
    struct arena *arena = parts->arena;
    number = text_shorten(arena, number, TEXT_NAME_MAX);
    const char *meant = parts_garbled(parts, number);
    if (meant)
        return error_say(err, ERROR_INPUT, keyboard_advice(arena, number, meant));
    const struct spec *near = wanted ? wanted : parts_near(parts, number);
    struct message_list differences = {0};
    if (near)
        differences = part_differences(arena, parts->station->config.specs, near->id, number);
    if (differences.count)
        return error_say(err, ERROR_INPUT,
                         MESSAGE(arena, "part {part} is not {model}: {+differences}", "part",
                                 number, "model", near->id, "+differences",
                                 message_list_value(arena, &differences)));
    if (near)
        return error_say(err, ERROR_INPUT,
                         MESSAGE(arena,
                                 "part {part} is not {model}; the whole part number must match",
                                 "part", number, "model", near->id));
    return error_say(err, ERROR_NOT_FOUND,
                     MESSAGE(arena,
                             "unknown part {part}: no spec has it, and it is not mapped to a model "
                             "(lcmqc part map)",
                             "part", number));
}

bool parts_list(struct arena *arena, struct station *station, struct part_mapping_list *mappings,
                struct error *err)
{
    struct db *db = station_db(station, err);
    struct text_list subjects = {0};
    *mappings = (struct part_mapping_list){0};
    if (!db || !journal_subjects(arena, db, PREFIX, &subjects, err))
        return false;
    LIST_EACH (subject, &subjects) {
        const struct record *last;
        if (!journal_last(arena, db, *subject, &last, err))
            return false;
        if (last && json_get_text(last->body, "model"))
            *LIST_PUSH(arena, mappings) = (struct part_mapping){
                json_get_text(last->body, "part"), json_get_text(last->body, "model"), last->by};
    }
    return true;
}

static bool check_mapping(struct parts *parts, const char *our_part, const struct spec *spec,
                          struct error *err)
{
    const char *makers = makers_model(parts, our_part);
    if (!makers_model(parts, spec->id))
        return error_set(err, ERROR_INPUT,
                         "%s is not among the station's specs; put its file there "
                         "first",
                         spec->id);
    if (makers && !text_equal(makers, makers_model(parts, spec->id)))
        return error_set(err, ERROR_INPUT, "%s is the maker's number of %s", our_part, makers);
    return true;
}

static bool check_mapped(struct arena *arena, struct db *db, const char *our_part,
                         struct error *err)
{
    const struct record *last;
    return journal_last(arena, db, subject_of(arena, our_part), &last, err) &&
           ((last && json_get_text(last->body, "model")) ||
            error_set(err, ERROR_NOT_FOUND, "part %s is not mapped to a model", our_part));
}

json_t *parts_to_json(struct arena *arena, const struct part_mapping_list *mappings)
{
    json_t *parts = json_array();
    LIST_EACH (mapping, mappings)
        json_array_append_new(parts, json_pack("{ss ss ss ss}", "part", mapping->part, "model",
                                               mapping->model, "by", mapping->by.name, "at",
                                               moment_iso(arena, mapping->by.at)));
    return json_pack("{so}", "parts", parts);
}

bool parts_map(struct station *station, const char *our_part, const struct spec *spec,
               struct error *err)
{
    struct arena *arena = arena_new();
    struct db *db;
    bool ok = (our_part = text_field(arena, "the part number", our_part, TEXT_NAME_MAX, err)) &&
              (!spec || check_mapping(parts_new(arena, station), our_part, spec, err)) &&
              (db = station_db(station, err)) && (spec || check_mapped(arena, db, our_part, err)) &&
              station_require(station, ROLE_ENGINEER, TERM("map a part number"), err) &&
              journal_append(
                  db, subject_of(arena, our_part), spec ? "part.mapped" : "part.forgotten",
                  station->actor,
                  json_pack("{ss ss*}", "part", our_part, "model", spec ? spec->id : NULL), err);
    arena_free(arena);
    return ok;
}
