/* A camera's look at a unit that a script hands in, where nobody can be asked. */
#ifndef STATION_WORKFLOW_CAMERA_UNATTENDED_H
#define STATION_WORKFLOW_CAMERA_UNATTENDED_H

#include "station/workflow/camera/look.h"
#include "station/workflow/lot/entry.h"

/* unit_camera_look(), where a camera that cannot see is the station's fault. */
bool unit_look_unattended(const struct unit_look *look, struct error *err);
/* After that look, each of these judges what it saw with the unit's other findings, and holds the
 * unit for what a person would be asked at a bench. This one adds to a new unit's entry. */
bool unit_enter_unattended(struct arena *arena, const struct spec *spec, struct unit_entry *entry,
                           struct error *err);
/* This one stores the look and its run as a saved unit's retest. `looked` states that someone has
 * viewed the patterns that the camera left. */
bool unit_retest_unattended(struct lot *lot, const struct unit_look *look, bool looked,
                            const char *reason, struct error *err);

#endif
