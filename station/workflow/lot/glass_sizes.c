#include "station/workflow/lot/glass_sizes.h"

#include "domain/judging/fit.h"

#define CHANGES_PREFIX "glass-change/"
#define CHANGED "glass.changed"

static const char *subject_of(struct arena *arena, const struct spec *spec)
{
    return arena_format(arena, "glass/%s", text_fold(arena, spec->id));
}

static const char *changes_subject(struct arena *arena, const char *model)
{
    return arena_format(arena, CHANGES_PREFIX "%s", text_fold(arena, model));
}

/* 0 when the text is no length. */
static decimal length_of(struct arena *arena, const char *text)
{
    decimal length = 0;
    return text && finding_length_parse(arena, text, 1, &length, &(struct error){0}) ? length : 0;
}

static bool is_possible(struct arena *arena, const struct spec *spec, const char *key,
                        const char *text)
{
    decimal length = length_of(arena, text);
    return length && glass_size_fits(arena, spec, key, length, &(struct error){0});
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
            if (is_possible(arena, spec, field->key, value))
                json_put_text(sizes, field->key, text_fold(arena, value));
        }
    return sizes;
}

json_t *glass_sizes_known(struct arena *arena, struct station *station, const struct spec *spec,
                          const struct finding_list *findings, struct error *err)
{
    json_t *old = remembered(arena, station, spec, err);
    if (!old)
        return NULL;
    /* The first release remembered any size. Without it, the operator is asked again. */
    json_t *possible = json_keep(arena, json_object()), *size;
    const char *key;
    json_object_foreach (old, key, size)
        if (is_possible(arena, spec, key, json_string_value(size)))
            json_object_set(possible, key, size);
    return with_stated(arena, spec, possible, findings);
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

bool glass_sizes_complete(struct arena *arena, struct station *station, const struct spec *spec,
                          struct finding_list *findings, struct error *err)
{
    if (!findings->count)
        return true;
    const json_t *sizes = glass_sizes_known(arena, station, spec, findings, err);
    if (sizes)
        *findings = glass_sizes_apply(arena, spec, sizes, findings);
    return sizes != NULL;
}

/* The latest other value that a size has had; NULL when it has had none. */
static const char *former_size(struct arena *arena, const struct record_list *records,
                               const char *key, const char *size)
{
    for (size_t i = records->count; i > 0; i--) {
        const char *was = json_get_text(records->items[i - 1].body, key);
        if (was && length_of(arena, was) != length_of(arena, size))
            return was;
    }
    return NULL;
}

/* "a: 780 -> 78, t: 11 -> 1.1"; empty when no unit can have been judged on another size. A size
 * that `old` lacks may have been forgotten when two databases disagreed. */
static const char *change_text(struct arena *arena, const struct record_list *records,
                               const json_t *old, json_t *sizes)
{
    struct text_list changes = {0};
    const char *key;
    json_t *size;
    json_object_foreach (sizes, key, size) {
        const char *is = json_string_value(size), *was = former_size(arena, records, key, is);
        if (was && length_of(arena, json_get_text(old, key)) != length_of(arena, is))
            text_list_add(arena, &changes, arena_format(arena, "%s: %s -> %s", key, was, is));
    }
    return text_join(arena, &changes, ", ");
}

static bool note_change(struct station *station, const char *subject, const char *change,
                        struct error *err)
{
    return journal_append(station->db, subject, CHANGED, station->actor,
                          json_pack("{ss}", "change", change), err);
}

static bool remember(struct arena *arena, struct station *station, const struct spec *spec,
                     const struct finding_list *findings, struct error *err)
{
    struct db *db = station->db;
    const char *subject = subject_of(arena, spec);
    json_t *old = db_lock(db, subject, err) ? remembered(arena, station, spec, err) : NULL;
    if (!old)
        return false;
    json_t *sizes = with_stated(arena, spec, old, findings);
    if (json_equal(old, sizes))
        return true;
    struct record_list records = {0};
    if (!journal_read(arena, db, subject, 0, &records, err) ||
        !journal_append(db, subject, "glass.measured", station->actor, json_incref(sizes), err))
        return false;
    const char *change = change_text(arena, &records, old, sizes);
    return !*change || note_change(station, changes_subject(arena, spec->id), change, err);
}

bool glass_sizes_settle(struct arena *arena, struct station *station, const struct spec *spec,
                        struct finding_list *findings, struct error *err)
{
    const json_t *stated = with_stated(arena, spec, json_keep(arena, json_object()), findings);
    if (json_object_size(stated) && !remember(arena, station, spec, findings, err))
        return false;
    return glass_sizes_complete(arena, station, spec, findings, err);
}

static bool replace_in(struct arena *arena, const struct spec *spec, const json_t *sizes,
                       struct finding *finding)
{
    struct finding parts = finding_copy(arena, finding);
    bool replaced = false;
    LIST_EACH (field, fields_of(spec, finding)) {
        const char *size = field->glass ? json_get_text(sizes, field->key) : NULL;
        LIST_EACH (value, &parts.values) {
            bool differs = size && text_equal(value->key, field->key) &&
                           length_of(arena, value->text) != length_of(arena, size);
            value->text = differs ? size : value->text;
            replaced |= differs;
        }
    }
    if (replaced)
        *finding = finding_from_parts(arena, &parts);
    return replaced;
}

bool glass_sizes_replace(struct arena *arena, const struct spec *spec, const json_t *sizes,
                         struct finding_list *findings)
{
    struct finding_list mended = glass_sizes_apply(arena, spec, sizes, findings);
    bool replaced = false;
    LIST_EACH (finding, &mended)
        replaced |= replace_in(arena, spec, sizes, finding);
    if (replaced)
        *findings = mended;
    return replaced;
}

bool glass_change_pending(struct arena *arena, struct db *db, const char *model,
                          struct glass_change *change, struct error *err)
{
    const struct record *last;
    if (!journal_last(arena, db, changes_subject(arena, model), &last, err))
        return false;
    *change = (struct glass_change){0};
    if (last && text_equal(last->kind, CHANGED))
        *change =
            (struct glass_change){last->step, text_or(json_get_text(last->body, "change"), "?")};
    return true;
}

bool glass_changes_renew(struct arena *arena, struct station *station, struct error *err)
{
    struct text_list subjects = {0};
    bool ok = journal_subjects(arena, station->db, CHANGES_PREFIX, &subjects, err);
    LIST_EACH (subject, &subjects)
        ok = ok && note_change(station, *subject, "db copy", err);
    return ok;
}

bool glass_change_done(struct arena *arena, struct station *station, const char *model,
                       const struct glass_change *change, struct error *err)
{
    struct db *db = station->db;
    const char *subject = changes_subject(arena, model);
    struct glass_change latest;
    if (!db_begin(db, err))
        return false;
    bool ok = db_lock(db, subject, err) && glass_change_pending(arena, db, model, &latest, err);
    if (ok && latest.step == change->step)
        ok = journal_append(db, subject, "glass.rechecked", station->actor, json_object(), err);
    return db_end(db, ok, err);
}
