/* Whether this computer is fit to be a station, and how to mend what is not. It stores no record,
 * and never switches a module on. */
#ifndef STATION_WORKFLOW_DOCTOR_H
#define STATION_WORKFLOW_DOCTOR_H

#include "station/workflow/station.h"

enum health { HEALTH_OK, HEALTH_NOT_CHECKED, HEALTH_WARNING, HEALTH_FAIL };

struct checkup {
    const char *part; /* "fonts", "logic-current meter" */
    enum health health;
    const char *found;
    const char *fix; /* NULL when all is well */
};
LIST_OF(checkup_list, struct checkup);

/* `fixture` is as for --fixture, or NULL. */
struct checkup_list doctor_examine(struct arena *arena, struct station *station,
                                   const char *fixture);

#endif
