/* A lot ranks its classes by the order of its plans. The first release could store "critical" below
 * "major", and such a lot is put right for as long as it is open. */
#ifndef DOMAIN_LOT_RANKING_H
#define DOMAIN_LOT_RANKING_H

#include "domain/lot/lot.h"

/* Whether the lot is open, and has a class below one that it outranks by name. */
bool lot_is_misranked(const struct lot *lot);
/* Gives the lot these plans, and puts all its violations in their order. It does not count. */
void lot_set_plans(struct lot *lot, struct class_plan_list plans);
/* Sorts in place, most serious first. Those of one class keep their order. */
void lot_rank_violations(const struct lot *lot, struct violation_list *violations);

#endif
