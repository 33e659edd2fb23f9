#include "station/workflow/specs/drafts.h"

#include "base/values/random.h"
#include "station/workflow/specs/draft_text.h"

#include <inttypes.h>
#include <string.h>

bool revisions_begin(struct station *station, const char *meaning, struct error *err)
{
    if (!station_require(station, ROLE_ENGINEER, meaning, err) || !db_begin(station->db, err))
        return false;
    return db_lock(station->db, REVISION_SUBJECT, err) || db_end(station->db, false, err);
}

const char *revision_new_key(struct arena *arena)
{
    return arena_format(arena, "%012" PRIx64, random_seed() >> 16);
}

static const struct controlled *finish(struct arena *arena, struct station *station,
                                       const char *name, bool ok, struct error *err)
{
    const struct controlled *after = ok ? controlled_read(arena, station, name, err) : NULL;
    return db_end(station->db, after != NULL, err) ? after : NULL;
}

static bool append_draft(struct arena *arena, struct station *station,
                         const struct controlled *controlled, struct revision *draft, bool shared,
                         struct error *err)
{
    const struct revision *current = controlled->current, *before = controlled->draft;
    draft->mark.key = revision_new_key(arena);
    draft->previous = before ? before->previous : current ? current->mark.key : NULL;
    return journal_append(station->db, controlled_subject(arena, draft->mark.name),
                          "revision.drafted", station->actor, revision_body(draft, shared, before),
                          err);
}

static bool refuse_overtaken(const struct revision *head, struct error *err)
{
    return error_set(err, ERROR_REFUSED,
                     "%s has changed since you read it, last by %s; look at it again",
                     head->mark.name, head->drafted.name);
}

static bool check_base(const struct station *station, const struct controlled *controlled,
                       const char *based_on, struct error *err)
{
    const struct revision *head = controlled_head(controlled), *draft = controlled->draft;
    if (based_on)
        return !head || text_equal(head->content.text, based_on) || refuse_overtaken(head, err);
    return !draft || text_equal(draft->drafted.name, station->actor) ||
           error_set(err, ERROR_REFUSED,
                     "%s has a draft by %s, which this would replace; edit that, or withdraw it",
                     controlled->name, draft->drafted.name);
}

static bool put_datasheet(struct arena *arena, struct station *station, const char *name,
                          struct bytes bytes, struct revision_content *content, struct error *err)
{
    const char *slash = strrchr(name, '/');
    if (!bytes.size)
        return error_set(err, ERROR_INPUT, "the datasheet is an empty file");
    content->datasheet_name =
        text_field(arena, ERROR_WORDS("the datasheet's name"),
                   text_printable(arena, slash ? slash + 1 : name), TEXT_NAME_MAX, err);
    content->datasheet = content->datasheet_name
                             ? attachment_put(arena, station->db, bytes, station->actor, err)
                             : NULL;
    return content->datasheet != NULL;
}

static bool same_id(const char *a, const char *b)
{
    return text_equal(text_or(a, ""), text_or(b, ""));
}

static bool same_content(const struct revision_content *a, const struct revision_content *b)
{
    return same_id(a->text, b->text) && same_id(a->datasheet, b->datasheet) &&
           same_id(a->form, b->form);
}

static bool fill_content(struct arena *arena, struct station *station,
                         const struct draft_file *file, const struct draft_text *read,
                         struct revision_content *content, struct error *err)
{
    struct db *db = station->db;
    if (read->own_form.size) {
        content->form_name = read->spec->form;
        if (!(content->form = attachment_put(arena, db, read->own_form, station->actor, err)))
            return false;
    }
    content->text = attachment_put(arena, db, file->bytes, station->actor, err);
    return content->text &&
           (!file->datasheet_name ||
            put_datasheet(arena, station, file->datasheet_name, file->datasheet, content, err));
}

static bool save(struct arena *arena, struct station *station, const struct draft_file *file,
                 struct draft_text *read, struct error *err)
{
    if (!draft_text_read(arena, station, file, read, err))
        return false;
    const struct revision *head = controlled_head(read->controlled);
    struct revision draft = {.mark.name = read->name};
    if (head)
        draft.content = head->content;
    if (!fill_content(arena, station, file, read, &draft.content, err))
        return false;
    bool same_text = head && text_equal(head->content.text, draft.content.text);
    if (same_text && same_content(&head->content, &draft.content))
        return true;
    if (same_text && head == read->controlled->draft)
        draft.restores = head->restores;
    return (same_text || check_base(station, read->controlled, file->based_on, err)) &&
           append_draft(arena, station, read->controlled, &draft, read->shared, err);
}

const struct controlled *draft_save(struct arena *arena, struct station *station,
                                    const struct draft_file *file, struct error *err)
{
    struct draft_text read = {0};
    if (!revisions_begin(station, TERM("draft a spec"), err))
        return NULL;
    bool ok = save(arena, station, file, &read, err);
    return finish(arena, station, read.name, ok, err);
}

const struct controlled *draft_attach(struct arena *arena, struct station *station,
                                      const char *name, const char *datasheet_name,
                                      struct bytes datasheet, struct error *err)
{
    if (!revisions_begin(station, TERM("draft a spec"), err))
        return NULL;
    struct spec_yaml yaml;
    bool ok = spec_yaml_read(arena, station, name, NULL, true, &yaml, err) &&
              save(arena, station,
                   &(struct draft_file){name, yaml.path, yaml.bytes, yaml.stamp, true,
                                        datasheet_name, datasheet},
                   &(struct draft_text){0}, err);
    return finish(arena, station, name, ok, err);
}

static bool restore(struct arena *arena, struct station *station, const char *name,
                    const char *label, struct error *err)
{
    const struct controlled *controlled = controlled_read(arena, station, name, err);
    const struct revision *old = controlled ? controlled_need(arena, controlled, label, err) : NULL;
    if (!old)
        return false;
    if (controlled->draft)
        return same_content(&controlled->draft->content, &old->content) ||
               error_set(err, ERROR_REFUSED, "%s has a draft by %s; approve or withdraw that first",
                         controlled->name, controlled->draft->drafted.name);
    struct revision draft = {.mark.name = old->mark.name,
                             .content = old->content,
                             .restores = old->number ? old->mark.label : NULL};
    return append_draft(arena, station, controlled, &draft, controlled->shared, err);
}

const struct controlled *draft_restore(struct arena *arena, struct station *station,
                                       const char *name, const char *label, struct error *err)
{
    if (!revisions_begin(station, TERM("draft a spec"), err))
        return NULL;
    return finish(arena, station, name, restore(arena, station, name, label, err), err);
}

static bool withdraw(struct arena *arena, struct station *station, const char *name,
                     const char *based_on, const char *reason, struct error *err)
{
    const struct controlled *controlled = controlled_read(arena, station, name, err);
    if (!controlled)
        return false;
    const struct revision *draft = controlled->draft;
    if (!draft)
        return error_set(err, ERROR_REFUSED, "%s has no draft", controlled->name);
    if (based_on && !text_equal(based_on, draft->content.text))
        return refuse_overtaken(draft, err);
    return journal_append(station->db, controlled_subject(arena, name), "revision.withdrawn",
                          station->actor,
                          json_pack("{ss ss}", "ends", draft->mark.key, "reason", reason), err);
}

const struct controlled *draft_withdraw(struct arena *arena, struct station *station,
                                        const char *name, const char *based_on, const char *reason,
                                        struct error *err)
{
    reason = text_field(arena, "the reason", reason, TEXT_NOTE_MAX, err);
    if (!reason || !revisions_begin(station, TERM("withdraw a draft"), err))
        return NULL;
    return finish(arena, station, name, withdraw(arena, station, name, based_on, reason, err), err);
}
