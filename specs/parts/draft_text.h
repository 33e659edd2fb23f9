/* Writing the lines of a drafted spec file. */
#ifndef SPECS_PARTS_DRAFT_TEXT_H
#define SPECS_PARTS_DRAFT_TEXT_H

#include "specs/parts/part.h"

/* As YAML, in quotes where it needs them. */
void draft_write_text(struct builder *out, const char *text);
/* On one line. */
void draft_write_value(struct builder *out, const struct node *node);
/* The id that a part number's spec gets; NULL with an error when it cannot be one. */
const char *draft_id(struct arena *arena, const char *number, struct error *err);

#endif
