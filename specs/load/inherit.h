/* What keeps a model loading, and meaning the same, when the criteria that it includes gain an
 * entry: an included entry follows what it rests on, and gives way to what a later file says. */
#ifndef SPECS_LOAD_INHERIT_H
#define SPECS_LOAD_INHERIT_H

#include "base/files/node.h"

/* Before `file` is merged into `tree`: takes out of the tree what that file leaves no room for. */
void inherited_give_way(struct node *tree, const struct node *file);
/* Before a shared `file` is merged into `tree`: takes out of the file each entry that is `like` one
 * that neither has, so that it replaces nothing. */
void likeness_drop_orphans(struct node *file, const struct node *tree);
/* After the last merge: spells out each clause and kind that is `like` another. */
void likeness_fill_in(struct node *tree);

#endif
