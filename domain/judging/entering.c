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

enum bearing { NO_BEARING, MARK_TO_SPACE, NOT_CLOSE };

static enum bearing bearing_on_spacing(struct arena *arena, const struct spec *spec,
                                       const struct finding *given)
{
    struct resolved_finding finding;
    if (!finding_resolve(arena, spec, given, &finding, &(struct error){0}))
        return NO_BEARING;
    if (finding.sort == FINDING_SPACING)
        return finding.close ? NO_BEARING : NOT_CLOSE;
    return mark_takes_part(&spec->criteria->spacing, &finding) ? MARK_TO_SPACE : NO_BEARING;
}

struct finding_list findings_without_outdated_answer(struct arena *arena, const struct spec *spec,
                                                     const struct finding_list *before,
                                                     const struct finding_list *after)
{
    size_t last_new_mark = 0;
    for (size_t i = 0; i < after->count; i++)
        if (is_added(before, after, i) &&
            bearing_on_spacing(arena, spec, &after->items[i]) == MARK_TO_SPACE)
            last_new_mark = i;
    struct finding_list kept = {0};
    for (size_t i = 0; i < after->count; i++) {
        bool outdated = i < last_new_mark && !is_added(before, after, i) &&
                        bearing_on_spacing(arena, spec, &after->items[i]) == NOT_CLOSE;
        if (!outdated)
            *LIST_PUSH(arena, &kept) = after->items[i];
    }
    return kept;
}
