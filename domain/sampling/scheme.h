/* From a spec's sampling scheme to the plans of one lot. */
#ifndef DOMAIN_SAMPLING_SCHEME_H
#define DOMAIN_SAMPLING_SCHEME_H

#include "domain/sampling/switching.h"
#include "domain/spec/spec.h"

/* Whether the class's plan comes from its standard, which that of zero defects does not. */
bool scheme_uses_standard(const struct scheme *scheme, const struct defect_class *class);
/* What a class of a SCHEME_STANDARD switches by. */
struct switch_rules scheme_rules(const struct scheme *scheme, const struct defect_class *class);
/* Each refuses an option that the classes' standards do not have. */
bool scheme_check_double(const struct scheme *scheme, struct error *err);
bool scheme_check_limit_numbers(const struct scheme *scheme, struct error *err);

/* One plan for each class, without `why` and `next`. There is a severity for each class; only
 * plans that switch follow it. */
bool scheme_plans(struct arena *arena, const struct scheme *scheme, int64_t lot_size,
                  const enum severity *severities, struct class_plan_list *plans,
                  struct error *err);
/* A copy in the arena, in which no class is below one that it outranks by name. */
struct class_plan_list plans_ranked(struct arena *arena, const struct class_plan_list *plans);

#endif
