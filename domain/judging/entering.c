#include "domain/judging/entering.h"

#include "domain/judging/context.h"

static size_t count_equal(const struct finding *wanted, const struct finding *findings,
                          size_t count)
{
    size_t equal = 0;
    for (size_t i = 0; i < count; i++)
        equal += text_equal(findings[i].text, wanted->text);
    return equal;
}

static bool is_added(const struct finding_list *before, const struct finding_list *after, size_t at)
{
    const struct finding *finding = &after->items[at];
    return count_equal(finding, after->items, at) >=
           count_equal(finding, before->items, before->count);
}

struct finding_list findings_added(struct arena *arena, const struct finding_list *before,
                                   const struct finding_list *after)
{
    struct finding_list added = {0};
    for (size_t i = 0; i < after->count; i++)
        if (is_added(before, after, i))
            *LIST_PUSH(arena, &added) = after->items[i];
    return added;
}

/* Whether `mark` is one that the answer would have been about. */
static bool bears_on(const struct criteria *criteria, const struct resolved_finding *answer,
                     const struct resolved_finding *mark)
{
    LIST_EACH (rule, &criteria->spacings)
        if ((!answer->answered || answer->answered == rule) && mark_takes_part(rule, mark))
            return true;
    return false;
}

static bool is_outdated(struct arena *arena, const struct spec *spec,
                        const struct finding_list *before, const struct finding_list *after,
                        size_t at)
{
    struct resolved_finding answer, mark;
    struct error unused = {0};
    if (!text_equal(after->items[at].kind, "spacing") || is_added(before, after, at) ||
        !finding_resolve(arena, spec, &after->items[at], &answer, &unused) || answer.close)
        return false;
    for (size_t i = at + 1; i < after->count; i++)
        if (is_added(before, after, i) &&
            finding_resolve(arena, spec, &after->items[i], &mark, &unused) &&
            bears_on(spec->criteria, &answer, &mark))
            return true;
    return false;
}

struct finding_list findings_without_outdated_answer(struct arena *arena, const struct spec *spec,
                                                     const struct finding_list *before,
                                                     const struct finding_list *after)
{
    struct finding_list kept = {0};
    for (size_t i = 0; i < after->count; i++)
        if (!is_outdated(arena, spec, before, after, i))
            *LIST_PUSH(arena, &kept) = after->items[i];
    return kept;
}

struct finding finding_seen_lit(struct arena *arena, const struct spec *spec,
                                const struct finding *finding)
{
    if (finding->malformed || finding->source != FINDING_BY_PERSON || finding_value(finding, "lit"))
        return *finding;
    LIST_EACH (kind, criteria_kinds(spec->criteria))
        if (kind->by_power && text_alike(arena, kind->name, finding->kind))
            return finding_with_value(arena, finding, "lit", "yes");
    return *finding;
}
