/* Which differences between two specs matter. The way in which a figure is written does not, nor
 * what a release of the program adds to every spec. */
#ifndef DOMAIN_SPEC_COMPARE_H
#define DOMAIN_SPEC_COMPARE_H

#include "domain/spec/diff.h"

/* Those of spec_diff() that change what is required of a module. Translations, the description, the
 * version, the assumptions and the precautions judge nothing, and are left out. */
struct spec_change_list spec_requirement_changes(struct arena *arena, const struct spec *before,
                                                 const struct spec *after);

#endif
