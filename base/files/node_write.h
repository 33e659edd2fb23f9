/* Writing YAML that node_parse() reads back as the same tree. */
#ifndef BASE_FILES_NODE_WRITE_H
#define BASE_FILES_NODE_WRITE_H

#include "base/files/node.h"

enum { NODE_LINE_BYTES = 100 };

/* A key or a value, in quotes if YAML would read anything else into it. */
void node_write_text(struct builder *out, const char *text);
/* A value on one line, in braces or brackets. */
void node_write_flow(struct builder *out, const struct node *node);
/* What follows the colon of a key at this column: the value on that line, or else below it. */
void node_write_after_key(struct builder *out, const struct node *node, int column);
/* A map's entry or a list's item, for a builder that stands at this column. No line end follows. */
void node_write_child(struct builder *out, const struct node *child, int column);

/* The YAML `text`, changed no more than it takes to have the values of the map `wanted`. Comments
 * and the layout of all else stay; a comment on the line of a removed entry goes with it. Returns
 * NULL and fills err when the text cannot be read, or cannot be changed in place. */
const char *node_rewrite(struct arena *arena, const char *text, const struct node *wanted,
                         struct error *err);
/* The comment that ends the line of a single value, without its #; NULL when there is none. The
 * node was parsed from `text`, which is as node_mend() gives it. */
const char *node_comment(struct arena *arena, const char *text, const struct node *node);

#endif
