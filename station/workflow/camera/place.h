/* Where on the glass a camera's finding lies, in mm. */
#ifndef STATION_WORKFLOW_CAMERA_PLACE_H
#define STATION_WORKFLOW_CAMERA_PLACE_H

#include "fixtures/camera/vision/findings.h"

struct camera_point found_middle(const struct camera_finding *found);
/* The sight's mark that the finding stands for; NULL when it is of dots, or of the whole glass. */
const struct camera_mark *found_mark(const struct camera_sight *sight,
                                     const struct camera_finding *found);

#endif
