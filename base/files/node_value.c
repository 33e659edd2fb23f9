#include "base/files/node_value.h"

json_t *node_to_value(const struct node *node)
{
    if (!node || node->kind == NODE_TEXT)
        return json_text(node ? node->text : NULL);
    json_t *children = json_array();
    NODE_EACH (child, node)
        json_array_append_new(children,
                              node->kind == NODE_MAP
                                  ? json_pack("[oo]", json_text(child->key), node_to_value(child))
                                  : node_to_value(child));
    return node->kind == NODE_MAP ? json_pack("{so}", "entries", children) : children;
}

struct reader {
    struct arena *arena;
    size_t nodes;
    struct error *err;
};

static struct node *read_value(struct reader *reader, const json_t *value, int depth);

static struct node *refuse_shape(const struct reader *reader)
{
    error_format(reader->err, ERROR_INPUT,
                 "each value must be a text, a list, or entries that each have a key of their own");
    return NULL;
}

static struct node *read_entry(struct reader *reader, const json_t *pair, json_t *seen, int depth)
{
    const char *given = json_string_value(json_array_get(pair, 0));
    const char *key = given ? text_trim(reader->arena, given) : NULL;
    if (!key || json_array_size(pair) != 2 || json_object_get(seen, key))
        return refuse_shape(reader);
    json_put_flag(seen, key, true);
    struct node *node = read_value(reader, json_array_get(pair, 1), depth);
    if (node)
        node->key = key;
    return node;
}

static struct node *read_value(struct reader *reader, const json_t *value, int depth)
{
    if (++reader->nodes > NODE_COUNT_MAX) {
        error_format(reader->err, ERROR_INPUT, "more than %d values", NODE_COUNT_MAX);
        return NULL;
    }
    struct node *node = ARENA_NEW(reader->arena, struct node), **end = &node->first;
    node->text = text_trim(reader->arena, text_or(json_string_value(value), ""));
    if (json_is_string(value))
        return node;
    if (depth == NODE_DEPTH_MAX) {
        error_format(reader->err, ERROR_INPUT, "nested more than %d deep", NODE_DEPTH_MAX);
        return NULL;
    }
    node->kind = json_is_array(value) ? NODE_LIST : NODE_MAP;
    const json_t *children = node->kind == NODE_LIST ? value : json_object_get(value, "entries");
    if (!json_is_array(children))
        return refuse_shape(reader);
    json_t *seen = json_keep(reader->arena, json_object());
    for (; node->count < json_array_size(children); node->count++, end = &(*end)->next) {
        const json_t *child = json_array_get(children, node->count);
        *end = node->kind == NODE_MAP ? read_entry(reader, child, seen, depth + 1)
                                      : read_value(reader, child, depth + 1);
        if (!*end)
            return NULL;
    }
    return node;
}

struct node *node_from_value(struct arena *arena, const json_t *value, struct error *err)
{
    return read_value(&(struct reader){arena, .err = err}, value, 0);
}

bool node_same(const struct node *a, const struct node *b)
{
    if (a->kind != b->kind || a->count != b->count || !text_equal(a->text, b->text))
        return false;
    for (a = a->first, b = b->first; a && b; a = a->next, b = b->next)
        if ((a->key && !text_equal(a->key, b->key)) || !node_same(a, b))
            return false;
    return true;
}
