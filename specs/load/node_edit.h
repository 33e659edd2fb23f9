/* Changes to a spec's tree, as when its files are merged. */
#ifndef SPECS_LOAD_NODE_EDIT_H
#define SPECS_LOAD_NODE_EDIT_H

#include "base/files/node.h"

/* The value that takes an included entry away again. */
#define NODE_OMIT "omit"

/* The entry of that key, to be changed; NULL if there is none, or no map. */
struct node *node_child(const struct node *map, const char *key);
void node_append(struct node *parent, struct node *child);
/* Whether it was there; either may be NULL. The child keeps its `next`, so a loop can go on. */
bool node_take_out(struct node *parent, const struct node *child);

#endif
