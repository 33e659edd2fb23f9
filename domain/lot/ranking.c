#include "domain/lot/ranking.h"

#include "domain/spec/ranking.h"

bool lot_is_misranked(const struct lot *lot)
{
    if (lot->closed || lot->cancelled)
        return false;
    LIST_EACH (below, &lot->plans)
        for (const struct class_plan *above = lot->plans.items; above < below; above++)
            if (class_outranks(below->class, above->class))
                return true;
    return false;
}

static size_t rank_of(const struct lot *lot, const struct violation *violation)
{
    size_t rank = 0;
    while (rank < lot->plans.count && !text_equal(lot->plans.items[rank].class, violation->class))
        rank++;
    return rank;
}

void lot_rank_violations(const struct lot *lot, struct violation_list *violations)
{
    for (size_t i = 1; i < violations->count; i++) {
        struct violation moved = violations->items[i];
        size_t at = i;
        for (; at && rank_of(lot, &violations->items[at - 1]) > rank_of(lot, &moved); at--)
            violations->items[at] = violations->items[at - 1];
        violations->items[at] = moved;
    }
}

void lot_set_plans(struct lot *lot, struct class_plan_list plans)
{
    lot->plans = plans;
    lot->tallies = NULL;
    LIST_EACH (unit, &lot->units)
        lot_rank_violations(lot, &unit->judgment.violations);
    LIST_EACH (easing, &lot->easings)
        lot_rank_violations(lot, &easing->violations);
}
