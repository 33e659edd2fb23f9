#include "domain/spec/revisions.h"

#include <string.h>
#include <strings.h>

const char *revision_state_name(enum revision_state state)
{
    static const char *const names[] = {"draft", "approved", "superseded", "withdrawn"};
    return names[state];
}

json_t *revision_body(const struct revision *revision, bool shared, const struct revision *ends)
{
    const struct revision_content *content = &revision->content;
    json_t *body = json_pack(
        "{ss ss sb ss? ss ss? ss? ss? ss? ss? ss? ss? ss? ss? so}", "name", revision->mark.name,
        "key", revision->mark.key, "shared", shared, "ends", ends ? ends->mark.key : NULL, "text",
        content->text, "datasheet", content->datasheet, "datasheet_name", content->datasheet_name,
        "form", content->form, "form_name", content->form_name, "reason", revision->reason,
        "previous", revision->previous, "restores", revision->restores, "follows",
        revision->follows, "spec", revision->spec, "includes",
        revision_marks_to_json(&revision->includes));
    json_object_set_new(body, "shipped", json_texts(&revision->shipped));
    if (revision->number)
        json_put_int(body, "number", revision->number);
    return json_prune(body);
}

static struct revision read_revision(struct arena *arena, const struct record *record)
{
    const json_t *body = record->body;
    return (struct revision){
        .mark = {text_or(json_get_text(body, "name"), ""), text_or(json_get_text(body, "key"), "")},
        .number = json_get_int(body, "number"),
        .content = {text_or(json_get_text(body, "text"), ""), json_get_text(body, "datasheet"),
                    json_get_text(body, "datasheet_name"), json_get_text(body, "form"),
                    json_get_text(body, "form_name")},
        .drafted = record->by,
        .reason = json_get_text(body, "reason"),
        .previous = json_get_text(body, "previous"),
        .restores = json_get_text(body, "restores"),
        .follows = json_get_text(body, "follows"),
        .spec = json_get_text(body, "spec"),
        .includes = revision_marks_from_json(arena, json_object_get(body, "includes")),
        .shipped = json_get_texts(arena, body, "shipped")};
}

static struct revision *with_key(const struct revision_list *revisions, const char *key)
{
    LIST_EACH (revision, revisions)
        if (text_equal(revision->mark.key, key))
            return revision;
    return NULL;
}

/* It takes the place of the draft that it ends. */
static void add_revision(struct arena *arena, struct controlled *controlled,
                         const struct record *record, bool approved)
{
    struct revision_list *revisions = &controlled->revisions;
    struct revision revision = read_revision(arena, record);
    struct revision *ended = with_key(revisions, json_get_text(record->body, "ends"));
    if (approved) {
        revision.state = REVISION_SUPERSEDED;
        revision.mark.approved = record->by;
        revision.drafted = ended ? ended->drafted : record->by;
    }
    if (ended && ended->state == REVISION_DRAFT) {
        size_t after = --revisions->count - (size_t)(ended - revisions->items);
        memmove(ended, ended + 1, after * sizeof *ended);
    }
    *LIST_PUSH(arena, revisions) = revision;
    controlled->name = revision.mark.name;
    controlled->shared = json_get_flag(record->body, "shared");
}

static void withdraw(struct controlled *controlled, const struct record *record)
{
    struct revision *draft = with_key(&controlled->revisions, json_get_text(record->body, "ends"));
    if (!draft || draft->state != REVISION_DRAFT)
        return;
    draft->state = REVISION_WITHDRAWN;
    draft->withdrawn = record->by;
    draft->reason = json_get_text(record->body, "reason");
}

static const char *label_of(struct arena *arena, const struct revision_list *revisions,
                            const struct revision *revision)
{
    if (!revision->number)
        return revision->state == REVISION_DRAFT ? "draft" : revision->mark.key;
    const char *number = text_number(arena, revision->number);
    LIST_EACH (other, revisions)
        if (other != revision && other->number == revision->number)
            return arena_format(arena, "%s-%.4s", number, revision->mark.key);
    return number;
}

struct controlled *controlled_from_records(struct arena *arena, const char *name,
                                           const struct record_list *records)
{
    struct controlled *controlled = ARENA_NEW(arena, struct controlled);
    struct revision_list *revisions = &controlled->revisions;
    const json_t *in_force = NULL;
    controlled->name = name;
    LIST_EACH (record, records) {
        bool approved = text_equal(record->kind, "revision.approved");
        if (approved || text_equal(record->kind, "revision.drafted"))
            add_revision(arena, controlled, record, approved);
        if (approved || text_equal(record->kind, "revision.merged"))
            in_force = record->body;
        if (text_equal(record->kind, "revision.withdrawn"))
            withdraw(controlled, record);
    }
    struct revision *current = with_key(revisions, json_get_text(in_force, "key"));
    if (current)
        current->state = REVISION_APPROVED;
    controlled->current = current;
    controlled->rival = with_key(revisions, json_get_text(in_force, "rival"));
    LIST_EACH (revision, revisions) {
        revision->mark.label = label_of(arena, revisions, revision);
        if (revision->state == REVISION_DRAFT)
            controlled->draft = revision;
    }
    return controlled;
}

const struct revision *controlled_find(const struct controlled *controlled, const char *label)
{
    if (!label)
        return NULL;
    LIST_EACH (revision, &controlled->revisions)
        if (strcasecmp(revision->mark.label, label) == 0 || text_equal(revision->mark.key, label))
            return revision;
    return NULL;
}

const struct revision *controlled_head(const struct controlled *controlled)
{
    return controlled->draft ? controlled->draft : controlled->current;
}
