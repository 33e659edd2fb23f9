/* The station's specs: those in force, and those stored with lots. */
#include "specs/parts/part.h"
#include "specs/specs.h"
#include "station/workflow/receiving/keyboard.h"
#include "station/workflow/specs/loading.h"

#include <strings.h>

/* Only a model's own file, or its revision, may be named from the network. */
static bool may_be_path(const char *model)
{
    return model_is_path(model) || file_exists(model);
}

static bool is_id(struct arena *arena, struct station *station, const char *model,
                  struct error *err)
{
    struct text_list ids;
    if (!station_model_ids(arena, station, &ids, err))
        return false;
    LIST_EACH (id, &ids)
        if (strcasecmp(*id, model) == 0)
            return true;
    model = text_shorten(arena, model, TEXT_NAME_MAX);
    return error_set(err, ERROR_NOT_FOUND, "unknown model \"%s\"{+%s}", model,
                     text_hint_part(arena, model, &ids));
}

/* Wherever a model can be typed, it can be scanned. */
static void blame_keyboard(struct arena *arena, struct station *station, const char *model,
                           struct error *err)
{
    struct text_list ids = station_known_models(arena, station);
    struct text_list readings = keyboard_readings(arena, text_shorten(arena, model, TEXT_NAME_MAX));
    LIST_EACH (reading, &readings)
        LIST_EACH (id, &ids)
            if (strcasecmp(*id, *reading) == 0 && strcasecmp(*id, model) != 0)
                error_from_message(err, ERROR_NOT_FOUND, keyboard_advice(arena, model, *id));
}

/* A number with a vendor's trailing # names the model without it, unless one has it. */
static const struct spec *read_marked_or_not(struct arena *arena, struct station *station,
                                             const char *model, struct error *err)
{
    const struct spec *spec = station_read_spec(arena, station, model, err);
    bool unknown = !spec && err->kind == ERROR_NOT_FOUND;
    const char *unmarked = unknown ? part_without_mark(arena, model) : NULL;
    if (!unmarked || may_be_path(unmarked))
        return spec;
    return station_read_spec(arena, station, unmarked, err);
}

/* The error has no hint among all models yet. */
static const struct spec *read_once(struct station *station, const char *model, struct error *err)
{
    int known = text_list_find(&station->spec_names, model);
    if (known >= 0)
        return station->named_specs.items[known];
    struct arena *arena = arena_new();
    bool allowed = !station->ids_only || !may_be_path(model) || is_id(arena, station, model, err);
    const struct spec *spec = allowed ? read_marked_or_not(arena, station, model, err) : NULL;
    if (!spec) {
        arena_free(arena);
        return NULL;
    }
    arena_adopt(station->arena, arena);
    text_list_add(station->arena, &station->spec_names, arena_text(station->arena, model));
    *LIST_PUSH(station->arena, &station->named_specs) = spec;
    return spec;
}

const struct spec *station_spec(struct station *station, const char *model, struct error *err)
{
    const struct spec *spec = read_once(station, model, err);
    if (spec || err->kind != ERROR_NOT_FOUND)
        return spec;
    struct arena *arena = arena_new();
    /* For a hint among all models, those of the database too. */
    if (!may_be_path(model))
        is_id(arena, station, model, err);
    if (err->kind == ERROR_NOT_FOUND)
        blame_keyboard(arena, station, model, err);
    arena_free(arena);
    return NULL;
}

const struct spec *station_spec_if_any(struct station *station, const char *model)
{
    return read_once(station, model, &(struct error){0});
}

void station_forget_specs(struct station *station)
{
    station->spec_names.count = 0;
    station->named_specs.count = 0;
    station->unrivalled.count = 0;
}

bool station_store_spec(struct station *station, const struct spec *spec, struct error *err)
{
    struct db *db = station_db(station, err);
    struct arena *arena = arena_new();
    const char *subject = arena_format(arena, "spec/%s", spec->digest);
    bool stored = false;
    bool ok = db && journal_has(db, subject, &stored, err) &&
              (stored || journal_append(
                             db, subject, "spec.stored", station->actor,
                             json_pack("{ss ss}", "model", spec->id, "bundle", spec->bundle), err));
    arena_free(arena);
    return ok;
}

static const struct spec *read_stored_spec(struct arena *arena, struct arena *scratch,
                                           struct db *db, const char *digest, struct error *err)
{
    const struct record *record = NULL;
    if (!journal_last(scratch, db, arena_format(scratch, "spec/%s", digest), &record, err))
        return NULL;
    const char *bundle = record ? json_get_text(record->body, "bundle") : NULL;
    if (!bundle || !text_equal(spec_bundle_digest(scratch, bundle), digest)) {
        error_set(err, ERROR_STATION,
                  "the stored spec %.12s is missing or damaged; run lcmqc db verify", digest);
        return NULL;
    }
    const struct spec *spec = spec_from_bundle(arena, bundle, err);
    if (spec)
        return spec;
    /* It is the database that is at fault, and not what the user typed. */
    err->kind = ERROR_STATION;
    error_prefix(err, "the stored spec %.12s cannot be used", digest);
    return NULL;
}

const struct spec *station_stored_spec(struct station *station, const char *digest,
                                       struct error *err)
{
    LIST_EACH (spec, &station->stored_specs)
        if (text_equal((*spec)->digest, digest))
            return *spec;
    struct db *db = station_db(station, err);
    struct arena *arena = arena_new(), *scratch = arena_new();
    const struct spec *spec = db ? read_stored_spec(arena, scratch, db, digest, err) : NULL;
    arena_free(scratch);
    if (!spec) {
        arena_free(arena);
        return NULL;
    }
    arena_adopt(station->arena, arena);
    *LIST_PUSH(station->arena, &station->stored_specs) = spec;
    return spec;
}
