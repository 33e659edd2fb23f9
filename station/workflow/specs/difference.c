#include "station/workflow/specs/difference.h"

#include "specs/specs.h"

const char *shipped_form_text(struct arena *arena, const char *name)
{
    struct bytes bytes;
    const char *path = file_shipped(arena, arena_format(arena, "specs/forms/%s.yaml", name));
    return file_read(arena, path, FORM_FILE_MAX, &bytes, &(struct error){0}) ? bytes.data : NULL;
}

const char *spec_form_text(struct arena *arena, const struct station *station,
                           const struct spec *spec)
{
    if (spec->form_text)
        return spec->form_text;
    if (!spec->path && !revision_mark_find(&spec->revisions, spec->id))
        return NULL;
    const struct form *form = form_load(arena, spec, station->config.specs, &(struct error){0});
    return form ? form->text : NULL;
}

/* Its values, with each section's lines under their ids, by which people know them. */
static json_t *form_values(struct arena *arena, const char *text)
{
    const char *bundle = spec_shared_bundle(arena, &(struct spec_text){"form", text});
    json_t *form = bundle ? json_keep(arena, json_loads(bundle, 0, NULL)) : NULL, *section;
    size_t index;
    json_array_foreach (json_object_get(form, "sections"), index, section) {
        json_t *by_id = json_object();
        JSON_EACH (line, section, "lines")
            json_object_set_new(by_id, text_or(json_get_text(line, "id"), ""),
                                json_deep_copy(line));
        json_object_set_new(section, "lines", by_id);
    }
    return form;
}

struct spec_change_list spec_difference(struct arena *arena, const struct station *station,
                                        const struct spec *before, const struct spec *after)
{
    struct spec_change_list changes = spec_diff(arena, before, after);
    const char *one = spec_form_text(arena, station, before);
    const char *other = spec_form_text(arena, station, after);
    if (one && other && !text_equal(one, other))
        spec_diff_values(arena, &changes, "form", form_values(arena, one),
                         form_values(arena, other));
    return changes;
}
