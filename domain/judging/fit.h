/* Whether a size or a position is possible on the module at all. This catches a slipped decimal
 * point or unit as it is entered. The judge does not ask it, so that stored findings stay readable.
 */
#ifndef DOMAIN_JUDGING_FIT_H
#define DOMAIN_JUDGING_FIT_H

#include "domain/judging/criteria.h"

/* Refuses the first finding that has a size or a position beyond the spec's module. Any other
 * mistake in a finding is left to the judge. */
bool findings_fit(struct arena *arena, const struct spec *spec, const struct finding_list *findings,
                  struct error *err);
/* The same for their glass sizes alone: one that is too large widens the limits. */
bool findings_glass_fits(struct arena *arena, const struct spec *spec,
                         const struct finding_list *findings, struct error *err);
/* The same for one of the criteria's glass terms. True when `key` is not one of them. */
bool glass_size_fits(struct arena *arena, const struct spec *spec, const char *key, decimal size,
                     struct error *err);

#endif
