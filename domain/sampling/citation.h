/* Says which standard a lot's plans come from. */
#ifndef DOMAIN_SAMPLING_CITATION_H
#define DOMAIN_SAMPLING_CITATION_H

#include "domain/sampling/plan.h"

/* One sentence where all classes share a standard, else one for each class. A buyer's own table and
 * the inspection of every unit cite nothing. */
struct message_list plans_cited(struct arena *arena, const struct class_plan_list *plans);

#endif
