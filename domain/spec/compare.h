/* Which differences between two specs matter, and to what. Neither function counts the way in which
 * a figure is written, nor what a release of the program adds to every spec. */
#ifndef DOMAIN_SPEC_COMPARE_H
#define DOMAIN_SPEC_COMPARE_H

#include "base/message.h"
#include "domain/spec/diff.h"

/* Those of spec_diff() that change what is required of a module. Translations, the description, the
 * version, the assumptions and the precautions judge nothing, and are left out. */
struct spec_change_list spec_requirement_changes(struct arena *arena, const struct spec *before,
                                                 const struct spec *after);
/* What makes `after` another design than `before`, so that a first article of one says nothing of
 * the other: its controller, pins or dimensions. Empty when nothing does. */
struct message_list spec_design_changes(struct arena *arena, const struct spec *before,
                                        const struct spec *after);

#endif
