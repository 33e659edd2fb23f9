/* A camera's look at a unit that a script hands in, where nobody can be asked. */
#ifndef STATION_WORKFLOW_CAMERA_UNATTENDED_H
#define STATION_WORKFLOW_CAMERA_UNATTENDED_H

#include "station/workflow/camera/look.h"
#include "station/workflow/lot/entry.h"

/* Looks, and adds what it saw to the entry, whose `camera` the look must name. What a person would
 * be asked at a bench holds the unit. A camera that cannot see is the station's fault. */
bool unit_look_unattended(const struct unit_look *look, struct unit_entry *entry,
                          struct error *err);

#endif
