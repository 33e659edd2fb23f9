/* The rules over marks of several kinds: how many a unit may have, and how close they may lie. */
#include "domain/judging/context.h"

bool mark_takes_part(const struct group_rule *rule, const struct resolved_finding *mark)
{
    return mark->band && !mark->ignored && (rule->uncounted || mark_counted(mark)) &&
           text_list_find(&rule->kinds, mark->kind->name) >= 0;
}

static void apply_total(struct judge_context *context, const struct group_rule *rule)
{
    struct arena *arena = context->arena;
    int count = 0;
    LIST_EACH (mark, &context->findings)
        count += mark_takes_part(rule, mark);
    if (count > rule->marks)
        judge_add_violation(context, rule->clause, "total",
                            MESSAGE(arena, "{count} {@kind} in all, {allowed} allowed", "count",
                                    text_number(arena, count), "@kind", TERM("counted marks"),
                                    "allowed", text_number(arena, rule->marks)));
}

/* Which way a rough position's slack counts. */
enum doubt { SURELY = -1, POSSIBLY = 1 };

/* Positions are within 1000 mm of the origin, so the squares fit. */
static bool are_close(const struct resolved_finding *a, const struct resolved_finding *b,
                      decimal within, enum doubt doubt)
{
    int64_t across = a->x - b->x, down = a->y - b->y;
    decimal reach = within + doubt * (a->slack + b->slack);
    return reach >= 0 && across * across + down * down <= reach * reach;
}

/* The most marks that are each close to all the others, up to 3. */
static int largest_cluster(const struct resolved_list *marks, decimal within, enum doubt doubt)
{
    const struct resolved_finding *items = marks->items;
    int largest = marks->count > 0;
    for (size_t i = 0; i < marks->count; i++)
        for (size_t j = 0; j < i; j++) {
            if (!are_close(&items[i], &items[j], within, doubt))
                continue;
            largest = 2;
            for (size_t k = 0; k < j; k++)
                if (are_close(&items[i], &items[k], within, doubt) &&
                    are_close(&items[j], &items[k], within, doubt))
                    return 3;
        }
    return largest;
}

static void apply_spacing(struct judge_context *context, const struct group_rule *rule)
{
    struct arena *arena = context->arena;
    struct resolved_list placed = {0};
    int unplaced = 0;
    bool answered = false, close = false;
    LIST_EACH (finding, &context->findings) {
        answered = answered || finding->sort == FINDING_SPACING;
        close = close || (finding->sort == FINDING_SPACING && finding->close);
        if (mark_takes_part(rule, finding) && finding->placed)
            *LIST_PUSH(arena, &placed) = *finding;
        else
            unplaced += mark_takes_part(rule, finding);
    }
    /* A mark with no position could lie anywhere, and so join any cluster. */
    if (largest_cluster(&placed, rule->within, POSSIBLY) + unplaced < rule->marks)
        return;
    const char *count = text_number(arena, rule->marks);
    const char *within = decimal_text(arena, rule->within);
    const char *marks = rule->uncounted ? TERM("marks") : TERM("counted marks");
    if (largest_cluster(&placed, rule->within, SURELY) >= rule->marks || close) {
        judge_add_violation(context, rule->clause, "spacing",
                            MESSAGE(arena, "{count} {@kind} within {distance} mm of each other",
                                    "count", count, "@kind", marks, "distance", within));
    } else if (!answered) {
        text_list_add(arena, &context->judgment->not_tested,
                      arena_format(arena, "spacing (clause %s)", rule->clause->id));
        *LIST_PUSH(arena, &context->judgment->questions) = (struct question){
            MESSAGE(arena, "Are any {count} {@kind} within {distance} mm of each other?", "count",
                    count, "@kind", marks, "distance", within),
            "spacing close=yes", "spacing close=no"};
    }
}

void judge_groups(struct judge_context *context)
{
    const struct criteria *criteria = context->criteria;
    if (criteria->total.clause)
        apply_total(context, &criteria->total);
    if (criteria->spacing.clause)
        apply_spacing(context, &criteria->spacing);
}
