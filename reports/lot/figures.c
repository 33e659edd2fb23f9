#include "reports/lot/figures.h"

#include "reports/lot/wording.h"

#include <math.h>

static struct clause_total *clause_total(struct arena *arena, struct clause_total_list *totals,
                                         const struct violation *violation)
{
    LIST_EACH (total, totals)
        if (text_equal(total->violation->clause, violation->clause) &&
            text_equal(total->violation->class, violation->class))
            return total;
    struct clause_total *total = LIST_PUSH(arena, totals);
    total->violation = violation;
    return total;
}

struct clause_total_list figures_by_clause(struct arena *arena, const struct lot *lot)
{
    struct clause_total_list totals = {0};
    LIST_EACH (unit, &lot->units) {
        if (unit->voided)
            continue;
        const char *number = text_number(arena, unit->number);
        LIST_EACH (violation, &unit->judgment.violations) {
            struct text_list *units = &clause_total(arena, &totals, violation)->units;
            if (!units->count || !text_equal(units->items[units->count - 1], number))
                text_list_add(arena, units, number);
        }
    }
    /* By insertion, so that equals keep the order in which they were found. */
    for (size_t i = 1; i < totals.count; i++) {
        struct clause_total moved = totals.items[i];
        size_t at = i;
        for (; at && totals.items[at - 1].units.count < moved.units.count; at--)
            totals.items[at] = totals.items[at - 1];
        totals.items[at] = moved;
    }
    return totals;
}

static struct check_total *check_total(struct arena *arena, struct check_total_list *totals,
                                       const struct spec *spec, const char *id)
{
    LIST_EACH (total, totals)
        if (text_equal(total->id, id))
            return total;
    const struct spec_limit *limit = spec_limit_find(&spec->limits, id);
    struct check_total *total = LIST_PUSH(arena, totals);
    *total = (struct check_total){id, limit ? text_or(limit->title, id) : check_title(id)};
    total->spec_limit = limit && limit_has_bounds(&limit->limit) ? &limit->limit : NULL;
    return total;
}

struct check_total_list figures_by_check(struct arena *arena, const struct lot *lot,
                                         const struct spec *spec)
{
    struct check_total_list totals = {0};
    LIST_EACH (unit, &lot->units) {
        if (unit->voided)
            continue;
        LIST_EACH (check, &unit_run(unit)->checks) {
            struct check_total *total = check_total(arena, &totals, spec, check->id);
            total->results[check->result]++;
            total->remarks += check->remark;
            bool is_advice = check->remark && check->limit.use == LIMIT_ADVISORY;
            bool judged = check->result == RESULT_PASS || check->result == RESULT_FAIL || is_advice;
            if (!judged && !total->why_not_tested)
                total->why_not_tested = check->detail;
            total->any_unjudged |= !judged && check->has_value && check->detail;
            if (!check->has_value)
                continue;
            if (!limit_has_bounds(&total->limit))
                total->limit = check->limit;
            /* A level depends on the fixture's supply, which only the check knows. */
            if (total->spec_limit && limit_has_bounds(&check->limit))
                total->spec_limit = &check->limit;
            *LIST_PUSH(arena, &total->values) = check->value;
        }
    }
    return totals;
}

struct value_summary figures_summary(const struct decimal_list *values, const struct limit *limit)
{
    struct value_summary spread = {.least = values->items[0], .most = values->items[0]};
    double sum = 0;
    LIST_EACH (value, values) {
        spread.least = *value < spread.least ? *value : spread.least;
        spread.most = *value > spread.most ? *value : spread.most;
        spread.outside += !limit_holds(limit, *value);
        sum += (double)*value;
    }
    spread.mean = llround(sum / (double)values->count / 1000) * 1000;
    return spread;
}
