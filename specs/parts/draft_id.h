/* Naming a drafted spec. */
#ifndef SPECS_PARTS_DRAFT_ID_H
#define SPECS_PARTS_DRAFT_ID_H

#include "specs/parts/part.h"

/* The id that a part number's spec gets; NULL with an error when it cannot be one. */
const char *draft_id(struct arena *arena, const char *number, struct error *err);

#endif
