/* A spec's merged tree as one JSON text, which is stored with a lot.
 *
 * The bundle holds values only, so neither comments, layout nor the place of a file changes the
 * digest, and a stored spec needs none of today's rules for finding or merging files. */
#include "base/values/digest.h"
#include "specs/load/load.h"

#include <string.h>

static json_t *node_to_json(const struct node *node)
{
    if (node->kind == NODE_TEXT)
        return json_text(node->text);
    json_t *json = node->kind == NODE_MAP ? json_object() : json_array();
    NODE_EACH (child, node) {
        if (child->key)
            json_object_set_new(json, child->key, node_to_json(child));
        else
            json_array_append_new(json, node_to_json(child));
    }
    return json;
}

const char *spec_tree_to_bundle(struct arena *arena, const struct node *tree)
{
    json_t *json = node_to_json(tree);
    json_object_del(json, "include");
    const char *bundle = json_compact(arena, json);
    json_decref(json);
    return bundle;
}

const char *spec_bundle_digest(struct arena *arena, const char *bundle)
{
    struct digest digest = digest_of(bundle, strlen(bundle));
    return digest_text(arena, &digest, 2 * DIGEST_SIZE);
}

/* Copies a text to *room, and moves that past it. */
static const char *keep_text(char **room, const char *text)
{
    char *copy = *room;
    if (!text)
        return NULL;
    size_t size = strlen(text) + 1;
    *room += size;
    return memcpy(copy, text, size);
}

static struct node *node_from_json(json_t *json, const char *key, char **room,
                                   struct problems *problems)
{
    struct node *node = ARENA_NEW(problems->arena, struct node);
    key = keep_text(room, key);
    *node = (struct node){.kind = json_is_object(json)  ? NODE_MAP
                                  : json_is_array(json) ? NODE_LIST
                                                        : NODE_TEXT,
                          .key = key,
                          .text = text_or(keep_text(room, json_string_value(json)), ""),
                          .file = "the stored spec",
                          .problems = problems};
    /* A bundle's values are all texts. Taken for an empty one, a number would remove its limit. */
    if (node->kind == NODE_TEXT && !json_is_string(json))
        node_unusable(node, "expected a text");
    struct node **end = &node->first;
    const char *name;
    size_t index;
    json_t *value;
    json_object_foreach (json, name, value) {
        *end = node_from_json(value, name, room, problems);
        end = &(*end)->next;
    }
    json_array_foreach (json, index, value) {
        *end = node_from_json(value, NULL, room, problems);
        end = &(*end)->next;
    }
    node->count = json_object_size(json) + json_array_size(json);
    return node;
}

/* Every bench holds its lot's spec, so only the JSON's texts are kept. They fit in the bundle's
 * length, as each has two quotes there and no escape is shorter than what it stands for. */
const struct node *spec_tree_from_bundle(const char *bundle, struct problems *problems)
{
    json_t *json = json_loads(bundle, JSON_REJECT_DUPLICATES, NULL);
    const struct node *tree = NULL;
    if (text_equal(json_get_text(json, "format"), text_number(problems->arena, SPEC_FORMAT))) {
        char *room = arena_alloc(problems->arena, strlen(bundle), 1);
        tree = node_from_json(json, NULL, &room, problems);
    } else {
        problems_add(problems, "", 0, false, "the stored spec is damaged, or needs a newer lcmqc");
    }
    json_decref(json);
    return tree;
}
