#include "domain/spec/revision_mark.h"

#include "base/values/date.h"

#include <strings.h>

static json_t *mark_to_json(const struct revision_mark *mark, json_t *time)
{
    return json_pack("{ss ss ss ss so}", "name", mark->name, "key", mark->key, "revision",
                     mark->label, "approved_by", mark->approved.name, "approved_at", time);
}

json_t *revision_marks_to_json(const struct revision_mark_list *marks)
{
    json_t *list = json_array();
    LIST_EACH (mark, marks)
        json_array_append_new(list, mark_to_json(mark, json_integer(mark->approved.at)));
    return list;
}

json_t *revision_mark_view(const struct revision_mark *mark)
{
    if (!mark)
        return json_null();
    struct arena *arena = arena_new();
    json_t *json = mark_to_json(mark, json_text(moment_iso(arena, mark->approved.at)));
    arena_free(arena);
    return json;
}

static const struct message *revision_mark_said(struct arena *arena,
                                                const struct revision_mark *mark)
{
    return MESSAGE(arena, "revision {revision} of {name}, approved by {signature}", "revision",
                   mark->label, "name", mark->name, "signature",
                   signature_text(arena, &mark->approved));
}

struct message_list revision_marks_said(struct arena *arena, const struct revision_mark_list *marks,
                                        const char *model)
{
    struct message_list said = {0};
    if (marks->count && !revision_mark_find(marks, model))
        *LIST_PUSH(arena, &said) =
            MESSAGE(arena, "{model} is a file with no approval, and builds on:", "model", model);
    LIST_EACH (mark, marks)
        *LIST_PUSH(arena, &said) = revision_mark_said(arena, mark);
    return said;
}

static const char *member(struct arena *arena, const json_t *json, const char *key)
{
    return arena_text(arena, text_or(json_get_text(json, key), ""));
}

struct revision_mark_list revision_marks_from_json(struct arena *arena, const json_t *list)
{
    struct revision_mark_list marks = {0};
    for (size_t i = 0; i < json_array_size(list); i++) {
        const json_t *json = json_array_get(list, i);
        *LIST_PUSH(arena, &marks) = (struct revision_mark){
            member(arena, json, "name"),
            member(arena, json, "key"),
            member(arena, json, "revision"),
            {.name = member(arena, json, "approved_by"), .at = json_get_int(json, "approved_at")}};
    }
    return marks;
}

const struct revision_mark *revision_mark_find(const struct revision_mark_list *marks,
                                               const char *name)
{
    LIST_EACH (mark, marks)
        if (strcasecmp(mark->name, name) == 0)
            return mark;
    return NULL;
}
