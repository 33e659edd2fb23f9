#include "domain/sampling/citation.h"

struct message_list plans_cited(struct arena *arena, const struct class_plan_list *plans)
{
    struct message_list sentences = {0};
    const char *shared = plans->count ? plan_standard_title(&plans->items[0].plan) : NULL;
    LIST_EACH (class, plans)
        if (!text_equal(plan_standard_title(&class->plan), shared))
            shared = NULL;
    if (shared) {
        *LIST_PUSH(arena, &sentences) =
            MESSAGE(arena, "Plans of {@standard}.", "@standard", shared);
        return sentences;
    }
    LIST_EACH (class, plans) {
        const char *title = plan_standard_title(&class->plan);
        if (title)
            *LIST_PUSH(arena, &sentences) =
                MESSAGE(arena, "The plan for {@class} defects is from {@standard}.", "@class",
                        class->class, "@standard", title);
        else if (plan_demands_zero(&class->plan))
            *LIST_PUSH(arena, &sentences) =
                MESSAGE(arena, "One {@class} defect on any unit inspected rejects the lot.",
                        "@class", class->class);
    }
    return sentences;
}
