#include "station/workflow/receiving/labels/taught.h"

#include "base/values/date.h"
#include "station/workflow/receiving/parts.h"

#include <string.h>

#define PREFIX "label/"

enum { SHAPE_DIGITS = 16 };

/* A subject for each supplier and shape, so that its newest record says all. */
static const char *subject_of(struct arena *arena, const struct label_layout *layout)
{
    const char *shape = layout_shape(arena, layout);
    struct digest digest = digest_of(shape, strlen(shape));
    return arena_format(arena, PREFIX "%s/%s", text_fold(arena, layout->supplier),
                        digest_text(arena, &digest, SHAPE_DIGITS));
}

bool taught_list(struct arena *arena, struct station *station, struct taught_list *layouts,
                 struct error *err)
{
    struct db *db = station_db(station, err);
    struct text_list subjects = {0};
    *layouts = (struct taught_list){0};
    if (!db || !journal_subjects(arena, db, PREFIX, &subjects, err))
        return false;
    LIST_EACH (subject, &subjects) {
        const struct record *last;
        if (!journal_last(arena, db, *subject, &last, err))
            return false;
        if (last && text_equal(last->kind, "label.taught"))
            *LIST_PUSH(arena, layouts) =
                (struct taught_layout){layout_from_json(arena, last->body), last->by};
    }
    return true;
}

json_t *taught_to_json(struct arena *arena, const struct taught_list *layouts)
{
    json_t *list = json_array();
    LIST_EACH (taught, layouts) {
        json_t *json = layout_to_json(&taught->layout);
        json_put_text(json, "by", taught->by.name);
        json_put_text(json, "at", moment_iso(arena, taught->by.at));
        json_array_append_new(list, json);
    }
    return json_pack("{so}", "layouts", list);
}

static bool check_part(struct arena *arena, struct station *station, const struct label *sample,
                       struct error *err)
{
    struct parts *parts = parts_new(arena, station);
    const char *number = text_or(sample->part, sample->our_part);
    const struct spec *spec;
    return parts_find(parts, number, &spec, err) &&
           (spec || parts_refuse(parts, number, NULL, err));
}

bool taught_add(struct station *station, const struct label_layout *layout,
                const struct label *sample, struct error *err)
{
    struct arena *arena = arena_new();
    bool ok = station_db(station, err) && check_part(arena, station, sample, err) &&
              station_require(station, ROLE_ENGINEER, TERM("teach a label"), err) &&
              journal_append(station->db, subject_of(arena, layout), "label.taught", station->actor,
                             layout_to_json(layout), err);
    arena_free(arena);
    return ok;
}

static bool forget(struct arena *arena, struct station *station, const char *supplier,
                   struct error *err)
{
    struct taught_list layouts, own = {0};
    if (!taught_list(arena, station, &layouts, err))
        return false;
    LIST_EACH (taught, &layouts)
        if (text_alike(arena, taught->layout.supplier, supplier))
            *LIST_PUSH(arena, &own) = *taught;
    if (!own.count)
        return error_set(err, ERROR_NOT_FOUND, "no label was taught for %.200s", supplier);
    if (!station_require(station, ROLE_ENGINEER, TERM("teach a label"), err) ||
        !db_begin(station->db, err))
        return false;
    bool ok = true;
    LIST_EACH (taught, &own)
        ok = ok && journal_append(station->db, subject_of(arena, &taught->layout),
                                  "label.forgotten", station->actor,
                                  json_pack("{ss}", "supplier", taught->layout.supplier), err);
    return db_end(station->db, ok, err);
}

bool taught_forget(struct station *station, const char *supplier, struct error *err)
{
    struct arena *arena = arena_new();
    bool ok = forget(arena, station, text_printable(arena, supplier), err);
    arena_free(arena);
    return ok;
}
