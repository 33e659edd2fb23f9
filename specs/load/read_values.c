/* The single values that the readers of several sections share. */
#include "domain/judging/rules.h"
#include "specs/load/load.h"

#include <string.h>

enum { ID_LENGTH_MAX = 60 };

const struct node *spec_section(const struct node *tree, const char *name, const char *keys)
{
    return node_map(node_get(tree, name), keys);
}

const char *spec_text(const struct node *map, const char *key)
{
    return node_text(node_need(map, key), "");
}

void spec_check_id(const struct node *node, const char *word)
{
    size_t length =
        strspn(word, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789._+-#");
    if (node && (!length || word[length] || length > ID_LENGTH_MAX))
        node_problem(node, "an id is up to %d letters, digits and . _ + - #, with no spaces",
                     ID_LENGTH_MAX);
}

decimal spec_read_length(const struct node *node, decimal fallback)
{
    decimal length = node_quantity(node, DIMENSION_LENGTH, INT64_MIN);
    if (length > 0 && length <= LENGTH_MAX)
        return length;
    if (length != INT64_MIN)
        node_problem(node, "must be above 0 and at most 1000 mm");
    return fallback;
}
