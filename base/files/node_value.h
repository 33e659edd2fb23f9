/* A YAML value as JSON that keeps its order and its exact texts: a string, an array, or
 * {"entries": [[key, value], ...]}. A plain object would not do, as JavaScript sorts keys that look
 * like numbers. */
#ifndef BASE_FILES_NODE_VALUE_H
#define BASE_FILES_NODE_VALUE_H

#include "base/files/node.h"

/* A new reference; null for NULL. */
json_t *node_to_value(const struct node *node);
/* The tree of such a value, with its texts trimmed as a file's are. Returns NULL and fills err for
 * any other JSON, for a repeated key, and past the limits of a file. */
struct node *node_from_value(struct arena *arena, const json_t *value, struct error *err);
/* Whether both have the same keys and values in the same order. Their own keys do not count. */
bool node_same(const struct node *a, const struct node *b);

#endif
