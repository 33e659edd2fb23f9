/* Noticing a clock that is wrong. Work goes on all the same, since no order depends on the clock;
 * but dates of receipt, calibrations and due dates do. */
#ifndef STATION_WORKFLOW_CLOCK_DOUBT_H
#define STATION_WORKFLOW_CLOCK_DOUBT_H

#include "station/workflow/station.h"

/* Sets *doubt to why the clock cannot be believed, in the arena, or to NULL. It asks the database
 * only if that is open, and is cheap enough to call for each screen. When the database fails, it
 * returns false and fills err, and *doubt is what the computer alone shows. */
bool clock_doubt(struct arena *arena, struct station *station, const struct message **doubt,
                 struct error *err);

#endif
