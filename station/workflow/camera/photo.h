/* The camera's photographs, which wait in a folder of the station while the database is away. */
#ifndef STATION_WORKFLOW_CAMERA_PHOTO_H
#define STATION_WORKFLOW_CAMERA_PHOTO_H

#include "station/workflow/station.h"

/* Stores a JPEG as an attachment, now or later, and gives its id. */
const char *photo_keep(struct arena *arena, struct station *station, struct bytes jpeg,
                       struct error *err);
/* Stores those that wait. */
bool photos_store_waiting(struct station *station, struct error *err);
/* Reads one that waits; false when none with this id does. */
bool photo_read_waiting(struct arena *arena, const struct config *config, const char *id,
                        struct bytes *jpeg);

#endif
