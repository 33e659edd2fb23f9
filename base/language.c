#include "base/language.h"

#include "base/files/file.h"
#include "base/files/node.h"

#include <string.h>

struct text_list language_codes(struct arena *arena)
{
    struct text_list codes = {0};
    struct text_list paths = file_list(arena, file_shipped(arena, "languages"), ".yaml");
    text_list_add(arena, &codes, "en");
    LIST_EACH (path, &paths) {
        const char *name = strrchr(*path, '/') + 1;
        text_list_add(arena, &codes, arena_slice(arena, name, strlen(name) - strlen(".yaml")));
    }
    return codes;
}

/* A shipped YAML map of texts, as an object. */
static json_t *read_lines(struct arena *arena, const char *shipped, bool keep_empty,
                          struct error *err)
{
    struct problems problems = {.arena = arena_new()};
    json_t *lines = json_keep(arena, json_object());
    NODE_EACH (entry, node_map(node_load(file_shipped(problems.arena, shipped), &problems), NULL)) {
        const char *text = node_text(entry, "");
        if (keep_empty || !text_empty(text))
            json_put_text(lines, entry->key, text);
    }
    bool ok = problems_clear(&problems, err);
    arena_free(problems.arena);
    return ok ? lines : NULL;
}

json_t *language_read(struct arena *arena, const char *code, struct error *err)
{
    return read_lines(arena, arena_format(arena, "languages/%s.yaml", code), false, err);
}

json_t *language_former_keys(struct arena *arena, struct error *err)
{
    /* A plant may install its own language file alone. */
    if (!file_exists(file_shipped(arena, LANGUAGE_FORMER_KEYS)))
        return json_keep(arena, json_object());
    return read_lines(arena, LANGUAGE_FORMER_KEYS, true, err);
}

static void lend_line(json_t *catalogue, const char *from, const char *to)
{
    json_t *translation = json_object_get(catalogue, from);
    if (translation && *to && !json_object_get(catalogue, to))
        json_object_set(catalogue, to, translation);
}

void language_join_wordings(json_t *catalogue, json_t *former_keys)
{
    const char *former;
    json_t *present;
    json_object_foreach (former_keys, former, present)
        lend_line(catalogue, former, json_string_value(present));
    json_object_foreach (former_keys, former, present)
        lend_line(catalogue, json_string_value(present), former);
}

json_t *language_load(struct arena *arena, const char *code, struct error *err)
{
    struct text_list codes = language_codes(arena);
    int choice = text_choice("language", text_or(code, "en"), text_join(arena, &codes, " "), err);
    if (choice < 0)
        return NULL;
    if (choice == 0)
        return json_keep(arena, json_object());
    json_t *catalogue = language_read(arena, codes.items[choice], err);
    json_t *former_keys = catalogue ? language_former_keys(arena, err) : NULL;
    if (!former_keys)
        return NULL;
    language_join_wordings(catalogue, former_keys);
    return catalogue;
}
