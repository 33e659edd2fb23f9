#include "station/workflow/lot/glass_sizes.h"

#include "domain/judging/criteria.h"

static const char *subject_of(struct arena *arena, const struct spec *spec)
{
    return arena_format(arena, "glass/%s", text_fold(arena, spec->id));
}

static const struct finding_field_list *fields_of(const struct spec *spec,
                                                  const struct finding *finding)
{
    static const struct finding_field_list none;
    if (finding->malformed)
        return &none;
    LIST_EACH (kind, criteria_kinds(spec->criteria))
        if (text_equal(kind->name, finding->kind))
            return &kind->fields;
    return &none;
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
                           const struct finding_list *findings)
{
    json_t *sizes = json_keep(arena, json_copy(old));
    LIST_EACH (finding, findings)
        LIST_EACH (field, fields_of(spec, finding)) {
            const char *value = field->glass ? finding_value(finding, field->key) : NULL;
            if (!text_empty(value))
                json_put_text(sizes, field->key, text_fold(arena, value));
        }
    return sizes;
}

json_t *glass_sizes_known(struct arena *arena, struct station *station, const struct spec *spec,
                          const struct finding_list *findings, struct error *err)
{
    json_t *old = remembered(arena, station, spec, err);
    return old ? with_stated(arena, spec, old, findings) : NULL;
}

static struct finding with_sizes(struct arena *arena, const struct spec *spec, const json_t *sizes,
                                 struct finding finding)
{
    finding.text = text_trim(arena, finding.text);
    const struct finding_field_list *fields = fields_of(spec, &finding);
    LIST_EACH (field, fields) {
        const char *size = field->glass ? json_get_text(sizes, field->key) : NULL;
        if (size && !finding_value(&finding, field->key))
            finding = finding_with_value(arena, &finding, field->key, size);
    }
    return finding;
}

struct finding_list glass_sizes_apply(struct arena *arena, const struct spec *spec,
                                      const json_t *sizes, const struct finding_list *findings)
{
    struct finding_list completed = {0};
    LIST_EACH (finding, findings)
        *LIST_PUSH(arena, &completed) = with_sizes(arena, spec, sizes, *finding);
    return completed;
}

bool glass_sizes_settle(struct arena *arena, struct station *station, const struct spec *spec,
                        struct finding_list *findings, struct error *err)
{
    if (!findings->count)
        return true;
    json_t *old = remembered(arena, station, spec, err);
    if (!old)
        return false;
    json_t *sizes = with_stated(arena, spec, old, findings);
    *findings = glass_sizes_apply(arena, spec, sizes, findings);
    if (json_equal(old, sizes))
        return true;
    return journal_append(station->db, subject_of(arena, spec), "glass.measured", station->actor,
                          json_incref(sizes), err);
}
