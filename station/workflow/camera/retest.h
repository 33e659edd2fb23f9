/* The camera's look at a saved unit that is tested again. */
#ifndef STATION_WORKFLOW_CAMERA_RETEST_H
#define STATION_WORKFLOW_CAMERA_RETEST_H

#include "domain/lot/lot.h"
#include "station/workflow/station.h"

/* Replaces what the camera saw on the unit, and with it the camera's part of its findings, in one
 * transaction. It is refused when the unit no longer has `looks_known` looks. */
bool unit_store_sightings(struct station *station, struct lot *lot, int64_t number,
                          const struct sightings *camera, size_t looks_known, struct error *err);

#endif
