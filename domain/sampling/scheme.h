/* From a spec's sampling scheme to the plans of one lot. */
#ifndef DOMAIN_SAMPLING_SCHEME_H
#define DOMAIN_SAMPLING_SCHEME_H

#include "domain/sampling/plan.h"
#include "domain/spec/spec.h"

/* One plan for each class, without `why` and `next`. There is a severity for each class; only the
 * standard's plans follow it. */
bool scheme_plans(struct arena *arena, const struct scheme *scheme, int64_t lot_size,
                  const enum severity *severities, struct class_plan_list *plans,
                  struct error *err);
/* A copy in the arena, in which no class is below one that it outranks by name. */
struct class_plan_list plans_ranked(struct arena *arena, const struct class_plan_list *plans);

#endif
