/* What the editor's forms offer. */
#include "domain/spec/family.h"
#include "station/workflow/spec_editor/starting.h"
#include "station/workflow/specs/store.h"

#include <string.h>

/* The names of a folder's specs, each after `prefix`. */
static void add_names(struct arena *arena, struct text_list *names, const char *folder,
                      const char *prefix)
{
    struct text_list paths = file_list(arena, folder, ".yaml");
    LIST_EACH (path, &paths)
        text_list_add_once(
            arena, names,
            arena_format(arena, "%s%s", prefix, controlled_name(arena, strrchr(*path, '/') + 1)));
}

static void add_shipped(struct arena *arena, struct text_list *names, const char *folder,
                        const char *prefix)
{
    add_names(arena, names, file_shipped(arena, arena_format(arena, "specs/%s", folder)), prefix);
}

/* A file that only this station has is left out, as an approved spec cannot include one. */
static struct text_list shared_files(struct arena *arena, const struct controlled_list *kept)
{
    struct text_list names = {0};
    LIST_EACH (one, kept)
        if ((*one)->shared && (*one)->current)
            text_list_add(arena, &names, (*one)->name);
    const char *const folders[] = {"controllers", "criteria", "patterns", "reliability"};
    for (size_t i = 0; i < COUNT_OF(folders); i++)
        add_shipped(arena, &names, folders[i], arena_format(arena, "%s/", folders[i]));
    text_list_add_once(arena, &names, "common/precautions");
    text_list_add_once(arena, &names, "common/readings");
    text_list_add_once(arena, &names, "common/rohs");
    return names;
}

static void put_terms(struct arena *arena, json_t *list)
{
    struct problems problems = {.arena = arena};
    const struct node *root = node_load(file_shipped(arena, "specs/common/terms.yaml"), &problems);
    NODE_EACH (term, node_get(root, "terms"))
        json_array_append_new(list, json_pack("{ss ss ss?}", "id", term->key, "title",
                                              node_text(node_get(term, "title"), term->key), "unit",
                                              node_text(node_get(term, "unit"), NULL)));
}

static json_t *words_json(struct arena *arena, const char *words)
{
    struct text_list list = text_split(arena, text_or(words, ""), " ");
    return json_texts(&list);
}

static void put_families(struct arena *arena, json_t *list)
{
    const struct family *family;
    for (size_t i = 0; (family = family_at(i)); i++)
        json_array_append_new(list, json_pack("{ss so so sb}", "name", family->name, "keys",
                                              words_json(arena, family->keys), "interfaces",
                                              words_json(arena, family->interfaces), "by_hand",
                                              family->by_hand));
}

json_t *spec_choices(struct arena *arena, struct station *station, struct error *err)
{
    struct controlled_list kept;
    if (!controlled_read_all(arena, station, &kept, err))
        return NULL;
    struct text_list includes = shared_files(arena, &kept), templates = {0}, forms = {0};
    struct text_list signals = {0};
    add_shipped(arena, &templates, "templates", "");
    add_shipped(arena, &forms, "forms", "");
    if (station->config.specs)
        add_names(arena, &forms, arena_format(arena, "%s/forms", station->config.specs), "");
    for (int each = 0; each < SIGNAL_COUNT; each++)
        text_list_add(arena, &signals, signal_name(each));
    json_t *json = json_pack("{so so so so}", "templates", json_texts(&templates), "includes",
                             json_texts(&includes), "forms", json_texts(&forms), "signals",
                             json_texts(&signals));
    put_terms(arena, json_put_list(json, "terms"));
    put_families(arena, json_put_list(json, "families"));
    return json;
}
