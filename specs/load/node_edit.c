#include "specs/load/node_edit.h"

struct node *node_child(const struct node *map, const char *key)
{
    struct node *child = map ? map->first : NULL;
    while (child && !text_equal(child->key, key))
        child = child->next;
    return child;
}

void node_append(struct node *parent, struct node *child)
{
    struct node **end = &parent->first;
    while (*end)
        end = &(*end)->next;
    *end = child;
    child->next = NULL;
    parent->count++;
}

bool node_take_out(struct node *parent, const struct node *child)
{
    if (!parent)
        return false;
    for (struct node **at = &parent->first; *at; at = &(*at)->next)
        if (*at == child) {
            *at = child->next;
            parent->count--;
            return true;
        }
    return false;
}
