/* Which zone a mark is in. */
#include "domain/judging/context.h"

#include <stdlib.h>

/* How far from its position a mark may reach. A line's position may be either of its ends. */
static decimal reach_of(const struct resolved_finding *mark)
{
    const struct resolved_value *mean = resolved_value(mark, LINE_MEAN);
    const struct resolved_value *length = resolved_value(mark, "len");
    if (mean)
        return 2 * mean->size.high;
    if (length) {
        const struct resolved_value *width = resolved_value(mark, "w");
        return width && width->size.high > length->size.high ? width->size.high : length->size.high;
    }
    decimal across = 0;
    for (const char *const *key = (const char *const[]){"d", "x", "y", NULL}; *key; key++) {
        const struct resolved_value *size = resolved_value(mark, *key);
        across = size && size->size.high > across ? size->size.high : across;
    }
    return across ? (across + 1) / 2 : SIZE_UNBOUNDED;
}

/* Only when no part of it can touch the active area. Lengths are doubled, to keep halves exact. */
static bool lies_in_border(const struct border *border, const struct resolved_finding *mark)
{
    if (!border->zone || !mark->placed)
        return false;
    decimal margin = 2 * (reach_of(mark) + mark->slack);
    return llabs(2 * mark->x - border->view_width) > border->active_width + margin ||
           llabs(2 * mark->y - border->view_height) > border->active_height + margin;
}

static bool classify_in(struct arena *arena, struct resolved_finding *mark, const struct zone *zone,
                        struct error *err)
{
    mark->zone = zone;
    mark->ignored = zone && zone->ignored;
    return mark_classify(arena, mark, err);
}

bool mark_classify_in_zone(struct arena *arena, const struct criteria *criteria,
                           struct resolved_finding *mark, struct error *err)
{
    if (mark->kind->board || !criteria->zones.count)
        return classify_in(arena, mark, NULL, err);
    if (mark->zone)
        return classify_in(arena, mark, mark->zone, err);
    /* A band that was picked for the active area may fit none of the border's. */
    struct resolved_finding outside = *mark;
    if (lies_in_border(&criteria->border, mark) &&
        classify_in(arena, &outside, criteria->border.zone, &(struct error){0})) {
        *mark = outside;
        return true;
    }
    const struct zone *first = criteria->zones.items;
    return classify_in(arena, mark, first->ignored ? NULL : first, err);
}
