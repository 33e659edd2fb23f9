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

/* How far a position is from the middle, across and down, against an area's width and height.
 * Distances are doubled, to keep halves exact. */
static bool is_beyond(const struct border *border, const struct resolved_finding *mark,
                      decimal width, decimal height, decimal margin)
{
    return llabs(2 * mark->x - border->view_width) > width + 2 * margin ||
           llabs(2 * mark->y - border->view_height) > height + 2 * margin;
}

/* Only when no part of it can touch the active area. Nothing can be seen beyond the viewing area,
 * so a position there is a slip of the finger, and excuses nothing. */
static bool lies_in_border(const struct border *border, const struct resolved_finding *mark)
{
    return border->zone && mark->placed &&
           is_beyond(border, mark, border->active_width, border->active_height,
                     reach_of(mark) + mark->slack) &&
           !is_beyond(border, mark, border->view_width, border->view_height, mark->slack);
}

/* How far it surely reaches on every side. A line may point anywhere. */
static decimal least_reach_of(const struct resolved_finding *mark)
{
    const struct resolved_value *across = resolved_value(mark, "d");
    const struct resolved_value *x = resolved_value(mark, "x"), *y = resolved_value(mark, "y");
    if (mark->kind->shape != SHAPE_ROUND)
        return 0;
    if (x && y)
        return (x->size.low < y->size.low ? x->size.low : y->size.low) / 2;
    return across ? across->size.low / 2 : 0;
}

/* Whether it is said to be in the border, and a part of it cannot be. Off a corner of the active
 * area, the operator's word holds. */
static bool belies_its_zone(const struct border *border, const struct resolved_finding *mark)
{
    if (!border->zone || mark->zone != border->zone || !mark->placed)
        return false;
    decimal width = border->active_width - 1, height = border->active_height - 1;
    decimal span = 2 * least_reach_of(mark);
    return !is_beyond(border, mark, width + span, height, -mark->slack) ||
           !is_beyond(border, mark, width, height + span, -mark->slack);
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
    if (belies_its_zone(&criteria->border, mark))
        return error_set(err, ERROR_INPUT,
                         "a mark of this size at this position reaches into the active area, so it "
                         "is not in zone %s",
                         mark->zone->name);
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
