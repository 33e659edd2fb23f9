/* A unit against the golden unit: its font, the backlight's brightness, colour and evenness, and
 * the contrast. docs/camera-golden.md has the measures. */
#ifndef STATION_WORKFLOW_CAMERA_COMPARE_H
#define STATION_WORKFLOW_CAMERA_COMPARE_H

#include "station/workflow/camera/reference.h"

struct golden_comparison {
    /* Each has passed, or is not tested, with the reason. It is only recorded where there is no
     * reference, and where its difference is among the findings, which a person may dismiss. */
    struct check_list checks;
    struct camera_finding_list findings;    /* of the whole glass */
    struct text_list same_font, other_font; /* ids of the font patterns that could be compared */
};

/* For a report that is not blind. It all lives in the arena. */
struct golden_comparison golden_compare(struct arena *arena, const struct spec *spec,
                                        const struct reference *reference,
                                        const struct camera_report *report);

#endif
