/* What follows when a unit's findings are added to or replaced. The judge sees only the list as it
 * stands, so whatever depends on what came first is settled here. Lists live in the arena. */
#ifndef DOMAIN_JUDGING_ENTERING_H
#define DOMAIN_JUDGING_ENTERING_H

#include "domain/judging/criteria.h"

/* Those of `after` that `before` did not have. Of equal ones, the later are the new ones. */
struct finding_list findings_added(struct arena *arena, const struct finding_list *before,
                                   const struct finding_list *after);

/* `after`, without an earlier "not close together" that a new mark follows. That answer was about
 * the marks then known, and the question has to be asked again. */
struct finding_list findings_without_outdated_answer(struct arena *arena, const struct spec *spec,
                                                     const struct finding_list *before,
                                                     const struct finding_list *after);

/* A finding that a person made with the power on: it gets `lit=yes` where the criteria care, unless
 * it says otherwise. */
struct finding finding_seen_lit(struct arena *arena, const struct spec *spec,
                                const struct finding *finding);

#endif
