#include "station/workflow/lot/glass_sizes.h"

#include "domain/judging/criteria.h"

#include <string.h>

static const char *subject_of(struct arena *arena, const struct spec *spec)
{
    return arena_format(arena, "glass/%s", text_fold(arena, spec->id));
}

static const struct finding_field_list *fields_of(struct arena *arena, const struct spec *spec,
                                                  const char *finding)
{
    static const struct finding_field_list none;
    const char *folded = text_fold(arena, finding),
               *name = arena_slice(arena, folded, strcspn(folded, " "));
    LIST_EACH (kind, criteria_kinds(spec->criteria))
        if (text_equal(kind->name, name))
            return &kind->fields;
    return &none;
}

/* What follows `key=`, up to the next key; NULL when the finding lacks it. */
static const char *value_in(struct arena *arena, const char *finding, const char *key)
{
    const char *folded = text_fold(arena, finding);
    const char *start = strstr(folded, arena_format(arena, " %s=", key));
    if (!start && !(start = strstr(folded, arena_format(arena, " %s =", key))))
        return NULL;
    start = strchr(start, '=') + 1;
    const char *end = strchrnul(start, '=');
    if (*end) {
        while (end > start && end[-1] == ' ')
            end--;
        while (end > start && end[-1] != ' ')
            end--;
    }
    return text_trim(arena, arena_slice(arena, start, (size_t)(end - start)));
}

static json_t *remembered(struct arena *arena, struct station *station, const struct spec *spec,
                          struct error *err)
{
    const struct record *record;
    if (!journal_last(arena, station->db, subject_of(arena, spec), &record, err))
        return NULL;
    return record ? record->body : json_keep(arena, json_object());
}

static json_t *with_stated(struct arena *arena, const struct spec *spec, json_t *old,
                           const struct text_list *findings)
{
    json_t *sizes = json_keep(arena, json_copy(old));
    LIST_EACH (finding, findings)
        LIST_EACH (field, fields_of(arena, spec, *finding)) {
            const char *value = field->glass ? value_in(arena, *finding, field->key) : NULL;
            if (!text_empty(value))
                json_put_text(sizes, field->key, value);
        }
    return sizes;
}

json_t *glass_sizes_known(struct arena *arena, struct station *station, const struct spec *spec,
                          const struct text_list *findings, struct error *err)
{
    json_t *old = remembered(arena, station, spec, err);
    return old ? with_stated(arena, spec, old, findings) : NULL;
}

struct text_list glass_sizes_apply(struct arena *arena, const struct spec *spec,
                                   const json_t *sizes, const struct text_list *findings)
{
    struct text_list completed = {0};
    LIST_EACH (finding, findings) {
        const char *text = text_trim(arena, *finding);
        LIST_EACH (field, fields_of(arena, spec, text))
            if (field->glass && json_get_text(sizes, field->key) &&
                !value_in(arena, text, field->key))
                text = arena_format(arena, "%s %s=%s", text, field->key,
                                    json_get_text(sizes, field->key));
        text_list_add(arena, &completed, text);
    }
    return completed;
}

bool glass_sizes_settle(struct arena *arena, struct station *station, const struct spec *spec,
                        struct text_list *findings, struct error *err)
{
    if (!findings->count)
        return true;
    json_t *old = remembered(arena, station, spec, err);
    if (!old)
        return false;
    json_t *sizes = with_stated(arena, spec, old, findings);
    *findings = glass_sizes_apply(arena, spec, sizes, findings);
    return json_equal(old, sizes) ||
           journal_append(station->db, subject_of(arena, spec), "glass.measured", station->actor,
                          json_incref(sizes), err);
}
