/* Whether two specs are of one design, so that a first article of one speaks for the other. */
#ifndef DOMAIN_SPEC_DESIGN_H
#define DOMAIN_SPEC_DESIGN_H

#include "domain/spec/spec.h"

/* What makes `after` another design than `before`: its controller, pins or dimensions, be they
 * changed, added or left out. Empty when nothing does. The list lives in the arena. */
struct message_list spec_design_changes(struct arena *arena, const struct spec *before,
                                        const struct spec *after);

#endif
