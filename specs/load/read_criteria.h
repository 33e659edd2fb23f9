/* The parts of reading the criteria, in the order in which they are needed. */
#ifndef SPECS_LOAD_READ_CRITERIA_H
#define SPECS_LOAD_READ_CRITERIA_H

#include "specs/load/load.h"

#define KIND_KEYS "title plural clause picture board "

/* After the limits, which give the size of the active area. */
void criteria_read_zones(struct arena *arena, const struct spec *spec, struct criteria *criteria,
                         const struct node *tree);
/* The counted zone of this name; NULL after a problem, which is reported at `node`. */
const struct zone *criteria_read_counted_zone(const struct criteria *criteria,
                                              const struct node *node, const char *name);
/* The fields and rules of a kind that has `rules`. */
void kind_read_ruled(struct arena *arena, const struct criteria *criteria, struct kind *kind,
                     const struct node *map);
/* The `groups` of a kind of dots, which may be NULL, as its bands. */
void kind_read_dot_groups(struct arena *arena, struct kind *kind, const struct node *groups);
/* `spacing` and `total`, after the kinds. */
void criteria_read_groups(struct arena *arena, struct criteria *criteria, const struct node *tree);

#endif
