/* How close marks may lie: to each other, or all in one circle. */
#include "domain/judging/circle.h"
#include "domain/judging/context.h"

/* Which way a rough position's slack counts. */
enum doubt { SURELY = -1, POSSIBLY = 1 };

/* Positions are within 1000 mm of the origin, so the squares fit. */
static bool are_close(const struct resolved_finding *a, const struct resolved_finding *b,
                      const struct group_rule *rule, enum doubt doubt)
{
    int64_t across = a->x - b->x, down = a->y - b->y;
    decimal reach = rule->within + doubt * (a->slack + b->slack);
    return reach >= 0 && across * across + down * down + rule->strictly <= reach * reach;
}

/* The most marks that are each close to all the others, up to 3. */
static int most_mutually_close(const struct resolved_list *marks, const struct group_rule *rule,
                               enum doubt doubt)
{
    const struct resolved_finding *items = marks->items;
    int largest = marks->count > 0;
    for (size_t i = 0; i < marks->count; i++)
        for (size_t j = 0; j < i; j++) {
            if (!are_close(&items[i], &items[j], rule, doubt))
                continue;
            largest = 2;
            for (size_t k = 0; k < j; k++)
                if (are_close(&items[i], &items[k], rule, doubt) &&
                    are_close(&items[j], &items[k], rule, doubt))
                    return 3;
        }
    return largest;
}

/* The marks that are placed no more roughly than `slack` are each taken to be off by that much. */
static bool share_circle(const struct resolved_list *marks, const struct group_rule *rule,
                         int wanted, enum doubt doubt, decimal slack)
{
    struct circle_point points[FINDINGS_MAX];
    size_t count = 0;
    LIST_EACH (mark, marks)
        if (mark->slack <= slack)
            points[count++] = (struct circle_point){mark->x, mark->y};
    return circle_holds(points, count, rule->within + 2 * slack * doubt, wanted);
}

static bool are_crowded(const struct resolved_list *marks, const struct group_rule *rule,
                        int wanted, enum doubt doubt)
{
    if (!rule->circle)
        return most_mutually_close(marks, rule, doubt) >= wanted;
    decimal slack = 0;
    LIST_EACH (mark, marks)
        slack = mark->slack > slack ? mark->slack : slack;
    return share_circle(marks, rule, wanted, doubt, slack) ||
           (slack && share_circle(marks, rule, wanted, doubt, 0));
}

/* Whether marks that keep `kept` must keep `rule` too, which then needs no question. Marks in one
 * circle are each within its diameter of the others, but not the other way round. */
static bool follows_from(const struct judge_context *context, const struct group_rule *rule,
                         const struct group_rule *kept)
{
    bool no_wider = rule->within < kept->within ||
                    (rule->within == kept->within && rule->strictly >= kept->strictly);
    if (!no_wider || rule->marks < kept->marks || (kept->circle && !rule->circle))
        return false;
    LIST_EACH (mark, &context->findings)
        if (mark_takes_part(rule, mark) && !mark_takes_part(kept, mark))
            return false;
    return true;
}

enum answer { UNANSWERED, SAID_APART, SAID_CLOSE };

static enum answer answer_to(const struct judge_context *context, const struct group_rule *rule)
{
    enum answer answer = UNANSWERED;
    LIST_EACH (finding, &context->findings) {
        if (finding->sort != FINDING_SPACING)
            continue;
        bool is_own = !finding->answered || finding->answered == rule;
        if (is_own && finding->close)
            return SAID_CLOSE;
        if (!finding->close && (is_own || follows_from(context, rule, finding->answered)))
            answer = SAID_APART;
    }
    return answer;
}

static const struct message *say(struct arena *arena, const struct group_rule *rule,
                                 const char *key)
{
    return said_of_group(arena, rule,
                         MESSAGE(arena, key, "count", text_number(arena, rule->marks), "@kind",
                                 rule->uncounted ? TERM("marks") : TERM("counted marks"),
                                 "distance", decimal_text(arena, rule->within)));
}

static void report(struct judge_context *context, const struct group_rule *rule)
{
    const char *key = rule->circle     ? TERM("{count} {@kind} in a circle of {distance} mm")
                      : rule->strictly ? TERM("{count} {@kind} less than {distance} mm apart")
                                       : TERM("{count} {@kind} within {distance} mm of each other");
    judge_add_violation(context, rule->clause, "spacing", say(context->arena, rule, key));
}

static void ask(struct judge_context *context, const struct group_rule *rule)
{
    struct arena *arena = context->arena;
    const char *key =
        rule->circle     ? TERM("Do any {count} {@kind} fit in a circle of {distance} mm?")
        : rule->strictly ? TERM("Are any {count} {@kind} less than {distance} mm apart?")
                         : TERM("Are any {count} {@kind} within {distance} mm of each other?");
    const char *answer = context->criteria->spacings.count == 1
                             ? "spacing"
                             : arena_format(arena, "spacing rule=%s", rule->name);
    text_list_add_once(arena, &context->judgment->not_tested, spacing_untested_id(arena, rule));
    *LIST_PUSH(arena, &context->judgment->questions) =
        (struct question){say(arena, rule, key), arena_format(arena, "%s close=yes", answer),
                          arena_format(arena, "%s close=no", answer)};
}

static void apply_spacing(struct judge_context *context, const struct group_rule *rule)
{
    struct resolved_list placed = {0};
    int unplaced = 0;
    LIST_EACH (finding, &context->findings) {
        if (mark_takes_part(rule, finding) && finding->placed)
            *LIST_PUSH(context->arena, &placed) = *finding;
        else
            unplaced += mark_takes_part(rule, finding);
    }
    /* A mark with no position could lie anywhere, and so join any cluster. */
    if (!are_crowded(&placed, rule, rule->marks - unplaced, POSSIBLY))
        return;
    enum answer answer = answer_to(context, rule);
    if (answer == SAID_CLOSE || are_crowded(&placed, rule, rule->marks, SURELY))
        report(context, rule);
    else if (answer == UNANSWERED)
        ask(context, rule);
}

void judge_spacings(struct judge_context *context)
{
    LIST_EACH (rule, &context->criteria->spacings)
        apply_spacing(context, rule);
}
