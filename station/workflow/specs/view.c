#include "station/workflow/specs/view.h"

#include "base/values/date.h"

json_t *spec_changes_to_json(const struct spec_change_list *changes)
{
    json_t *list = json_array();
    LIST_EACH (change, changes)
        json_array_append_new(list, json_pack("{ss ss? ss?}", "place", change->place, "before",
                                              change->before, "after", change->after));
    return list;
}

static json_t *said(struct arena *arena, const struct message *message, const json_t *catalogue)
{
    return json_text(message ? message_translate(arena, message, catalogue) : NULL);
}

static void put_signature(struct arena *arena, json_t *json, const char *what,
                          const struct signature *by)
{
    json_object_set_new(json, arena_format(arena, "%s_by", what), json_text(by->name));
    json_object_set_new(json, arena_format(arena, "%s_at", what),
                        json_text(by->name ? moment_iso(arena, by->at) : NULL));
}

static json_t *revision_to_json(struct arena *arena, const struct revision *revision)
{
    json_t *json =
        json_pack("{ss ss ss ss ss? ss? ss? ss? ss?}", "revision", revision->mark.label, "key",
                  revision->mark.key, "state", revision_state_name(revision->state), "stamp",
                  revision->content.text, "reason", revision->reason, "datasheet",
                  revision->content.datasheet_name, "restores", revision->restores, "follows",
                  revision->follows, "digest", revision->spec);
    put_signature(arena, json, "drafted", &revision->drafted);
    put_signature(arena, json, "approved", &revision->mark.approved);
    put_signature(arena, json, "withdrawn", &revision->withdrawn);
    json_t *includes = json_put_list(json, "includes");
    LIST_EACH (mark, &revision->includes)
        json_array_append_new(includes, revision_mark_view(mark));
    return json;
}

const char *spec_entry_source(const struct spec_entry *entry)
{
    if (entry->controlled->current)
        return "database";
    return entry->file ? "file" : "none";
}

json_t *spec_entry_to_json(const struct spec_entry *entry, const json_t *catalogue)
{
    const struct controlled *controlled = entry->controlled;
    const struct revision *current = controlled->current, *head = controlled_head(controlled);
    return json_pack(
        "{so sb ss so so ss? ss so}", "name", json_text(entry->name), "shared", entry->shared,
        "source", spec_entry_source(entry), "file", json_text(entry->file), "revision",
        revision_mark_view(current ? &current->mark : NULL), "draft_by",
        controlled->draft ? controlled->draft->drafted.name : NULL, "stamp", revision_stamp(head),
        "notices", message_texts_json(&entry->notices, catalogue));
}

json_t *spec_entry_whole_json(struct arena *arena, const struct spec_entry *entry,
                              const json_t *catalogue)
{
    json_t *json = spec_entry_to_json(entry, catalogue), *list = json_put_list(json, "revisions");
    LIST_EACH (revision, &entry->controlled->revisions)
        json_array_insert_new(list, 0, revision_to_json(arena, revision));
    return json;
}

static json_t *effect_to_json(struct arena *arena, const struct effect *effect,
                              const json_t *catalogue)
{
    return json_pack("{so ss so so so}", "model", json_text(effect->model), "source",
                     effect->controlled->current ? "database" : "file", "problem",
                     said(arena, effect->problem, catalogue), "changes",
                     spec_changes_to_json(&effect->changes), "new_first_article",
                     message_texts_json(&effect->design, catalogue));
}

json_t *review_to_json(struct arena *arena, const struct review *review, const json_t *catalogue)
{
    json_t *json = revision_to_json(arena, review->revision);
    json_object_update_new(
        json,
        json_pack("{ss sb ss? so so so so so ss?}", "name", review->controlled->name, "shared",
                  review->controlled->shared, "before",
                  review->before ? review->before->mark.label : NULL, "before_file",
                  json_text(review->before_file), "changes", spec_changes_to_json(&review->changes),
                  "new_first_article", message_texts_json(&review->design, catalogue), "warnings",
                  message_texts_json(&review->warnings, catalogue), "refusal",
                  said(arena, review->refusal, catalogue), "seen", review->seen));
    json_t *problems = json_put_list(json, "problems"), *affects = json_put_list(json, "affects");
    LIST_EACH (problem, &review->problems)
        json_array_append_new(problems, json_pack("{so si ss so}", "file", json_text(problem->file),
                                                  "line", problem->line, "severity",
                                                  problem->warning ? "warning" : "error", "message",
                                                  said(arena, problem->said, catalogue)));
    LIST_EACH (effect, &review->effects)
        json_array_append_new(affects, effect_to_json(arena, effect, catalogue));
    return json;
}
