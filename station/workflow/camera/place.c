#include "station/workflow/camera/place.h"

#include <math.h>

struct camera_point found_middle(const struct camera_finding *found)
{
    return (struct camera_point){(found->from.x + found->to.x) / 2,
                                 (found->from.y + found->to.y) / 2};
}

const struct camera_mark *found_mark(const struct camera_sight *sight,
                                     const struct camera_finding *found)
{
    const struct camera_point at = found_middle(found);
    LIST_EACH (mark, &sight->marks)
        if (fabs(mark->x - at.x) + fabs(mark->y - at.y) < 1e-6)
            return mark;
    return NULL;
}
