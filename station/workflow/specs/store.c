#include "station/workflow/specs/store.h"

#include "specs/specs.h"

#include <string.h>

const char *controlled_name(struct arena *arena, const char *name)
{
    char *tidy = text_normal(arena, text_shorten(arena, name, TEXT_NAME_MAX));
    if (text_ends(tidy, ".yaml") || text_ends(tidy, ".yml"))
        *strrchr(tidy, '.') = '\0';
    return tidy;
}

const char *controlled_subject(struct arena *arena, const char *name)
{
    return arena_format(arena, REVISION_SUBJECT "%s",
                        text_fold(arena, controlled_name(arena, name)));
}

const struct controlled *controlled_read(struct arena *arena, struct station *station,
                                         const char *name, struct error *err)
{
    struct record_list records = {0};
    if (station_has_db(station) &&
        !(station_db(station, err) &&
          journal_read(arena, station->db, controlled_subject(arena, name), 0, &records, err)))
        return NULL;
    return controlled_from_records(arena, controlled_name(arena, name), &records);
}

bool controlled_read_all(struct arena *arena, struct station *station, struct controlled_list *all,
                         struct error *err)
{
    struct text_list subjects = {0};
    *all = (struct controlled_list){0};
    if (station_has_db(station) &&
        !(station_db(station, err) &&
          journal_subjects(arena, station->db, REVISION_SUBJECT, &subjects, err)))
        return false;
    LIST_EACH (subject, &subjects) {
        const struct controlled *one =
            controlled_read(arena, station, *subject + strlen(REVISION_SUBJECT), err);
        if (!one)
            return false;
        *LIST_PUSH(arena, all) = one;
    }
    return true;
}

const struct revision *controlled_need(struct arena *arena, const struct controlled *controlled,
                                       const char *label, struct error *err)
{
    const struct revision *found =
        label ? controlled_find(controlled, label) : controlled_head(controlled);
    if (found)
        return found;
    struct text_list labels = {0};
    LIST_EACH (revision, &controlled->revisions)
        text_list_add(arena, &labels, revision->mark.label);
    if (label && labels.count)
        error_format(err, ERROR_NOT_FOUND, "%s has no revision \"%.40s\"; it has: %s",
                     controlled->name, label, text_join(arena, &labels, ", "));
    else
        error_format(err, ERROR_NOT_FOUND, "%s has no draft or approved revision",
                     controlled->name);
    return NULL;
}

const char *revision_stamp(const struct revision *revision)
{
    return revision ? revision->content.text : "none";
}

const char *revision_place(struct arena *arena, const struct revision *revision)
{
    return arena_format(arena, "%s (%s)", revision->mark.name, revision->mark.label);
}

static const char *attached_text(struct arena *arena, struct station *station, const char *id,
                                 struct error *err)
{
    struct bytes bytes;
    return attachment_get(arena, station->db, id, &bytes, err)
               ? file_decode(arena, id, bytes, NULL, err)
               : NULL;
}

const char *revision_text(struct arena *arena, struct station *station,
                          const struct revision *revision, struct error *err)
{
    return attached_text(arena, station, revision->content.text, err);
}

bool revision_lend_form(struct arena *arena, struct station *station,
                        const struct revision *revision, struct spec *spec, struct error *err)
{
    if (!text_equal(revision->content.form_name, spec->form))
        return true;
    spec->form_text = attached_text(arena, station, revision->content.form, err);
    return spec->form_text != NULL;
}

const struct spec *revision_spec(struct arena *arena, struct station *station,
                                 const struct revision *revision, struct error *err)
{
    const struct spec *stored = station_stored_spec(station, text_or(revision->spec, ""), err);
    if (!stored)
        return NULL;
    struct spec *spec = ARENA_NEW(arena, struct spec);
    *spec = *stored;
    *LIST_PUSH(arena, &spec->revisions) = revision->mark;
    LIST_EACH (mark, &revision->includes)
        *LIST_PUSH(arena, &spec->revisions) = *mark;
    return revision_lend_form(arena, station, revision, spec, err) ? spec : NULL;
}

const char *revision_datasheet(struct arena *arena, struct station *station, const char *name,
                               const char *label, struct bytes *bytes, struct error *err)
{
    const struct controlled *controlled = controlled_read(arena, station, name, err);
    const struct revision *revision =
        controlled ? controlled_need(arena, controlled, label, err) : NULL;
    if (!revision)
        return NULL;
    const struct revision_content *content = &revision->content;
    if (!content->datasheet) {
        error_format(err, ERROR_NOT_FOUND, "%s has no datasheet", revision_place(arena, revision));
        return NULL;
    }
    return attachment_get(arena, station->db, content->datasheet, bytes, err)
               ? content->datasheet_name
               : NULL;
}

/* A name may come from the network, and so must not lead out of the folders of specs. */
const char *controlled_file(struct arena *arena, const struct station *station, const char *name)
{
    const char *folder = station->config.specs;
    name = controlled_name(arena, name);
    if (strstr(name, ".."))
        return NULL;
    bool may_be_id = !strchr(name, '/') && !text_ends(name, ".yaml") && !text_ends(name, ".yml");
    const char *model = may_be_id ? spec_file_find(arena, name, folder, &(struct error){0}) : NULL;
    /* The name itself comes back for a file in the working folder. */
    if (model && !text_equal(model, name))
        return model;
    return spec_include_find(arena, name, NULL, folder);
}

bool spec_yaml_read(struct arena *arena, struct station *station, const char *name,
                    const char *label, bool editing, struct spec_yaml *yaml, struct error *err)
{
    const struct controlled *controlled = controlled_read(arena, station, name, err);
    if (!controlled)
        return false;
    const struct revision *head = controlled_head(controlled);
    *yaml = (struct spec_yaml){controlled, .stamp = revision_stamp(head)};
    if (!label)
        yaml->revision = editing ? head : controlled->current;
    if (!label && !yaml->revision)
        yaml->path = controlled_file(arena, station, name);
    if (yaml->path)
        return file_read(arena, yaml->path, NODE_FILE_MAX, &yaml->bytes, err);
    if (!controlled->revisions.count && !label)
        return error_set(err, ERROR_NOT_FOUND, "there is no model or shared file \"%s\"",
                         controlled->name);
    if (!yaml->revision)
        yaml->revision = controlled_need(arena, controlled, label, err);
    return yaml->revision &&
           attachment_get(arena, station->db, yaml->revision->content.text, &yaml->bytes, err);
}
