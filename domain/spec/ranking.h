/* The order of a spec's classes of defect, most serious first. The lists that come back are new,
 * and live in the arena. */
#ifndef DOMAIN_SPEC_RANKING_H
#define DOMAIN_SPEC_RANKING_H

#include "base/text.h"

/* Whether the names alone make one class more serious than the other: critical is above major, and
 * major above minor, in any letter case. False both ways for any other name. */
bool class_outranks(const char *name, const char *other);

/* The names in their order, but for one that is below a class that it outranks: that one moves up
 * to just above it. */
struct text_list ranking_of(struct arena *arena, const struct text_list *names);

/* The ranking after one more file has been merged. `merged` has the classes so far and then the
 * file's new ones; `listed` has those of them that the file names, in its order. A class moves up
 * as far as the file's order needs, and the rest stay where they are. */
struct text_list ranking_with(struct arena *arena, const struct text_list *merged,
                              const struct text_list *listed);

#endif
