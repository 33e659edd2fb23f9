/* Which marks a rule over several kinds is about, and how many of them a unit may have. */
#include "domain/judging/context.h"

static bool is_in_zones(const struct group_rule *rule, const struct resolved_finding *mark)
{
    return !rule->zones.count ||
           (mark->zone && text_list_find(&rule->zones, mark->zone->name) >= 0);
}

bool mark_takes_part(const struct group_rule *rule, const struct resolved_finding *mark)
{
    if (!mark->kind || mark->ignored || text_list_find(&rule->kinds, mark->kind->name) < 0)
        return false;
    bool counts = rule->uncounted || mark_counted(mark) || mark->kind->shape == SHAPE_RULED;
    bool shows = rule->power == POWER_EITHER || mark->lit == (rule->power == POWER_ON_ONLY);
    return counts && shows && is_in_zones(rule, mark);
}

static void apply_total(struct judge_context *context, const struct group_rule *rule)
{
    struct arena *arena = context->arena;
    int count = 0;
    LIST_EACH (mark, &context->findings)
        count += mark_takes_part(rule, mark) ? mark->weight : 0;
    if (count <= rule->marks)
        return;
    const struct message *reason = MESSAGE(
        arena, "{count} {@kind} in all, {allowed} allowed", "count", text_number(arena, count),
        "@kind", TERM("counted marks"), "allowed", text_number(arena, rule->marks));
    judge_add_violation(context, rule->clause, "total", said_of_group(arena, rule, reason));
}

void judge_totals(struct judge_context *context)
{
    LIST_EACH (rule, &context->criteria->totals)
        apply_total(context, rule);
}
