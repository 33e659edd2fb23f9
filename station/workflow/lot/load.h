/* Reads a lot, after storing any of its units that were kept on this station. */
#ifndef STATION_WORKFLOW_LOT_LOAD_H
#define STATION_WORKFLOW_LOT_LOAD_H

#include "domain/lot/lot.h"
#include "station/workflow/station.h"

/* Until its first unit, a lot shows the plans of the supplier's present severity. It lives in the
 * arena; NULL on an error. */
struct lot *lot_load(struct arena *arena, struct station *station, const char *id,
                     struct error *err);
/* The same for a command that only adds a unit; see db_lot_load_abridged(). */
struct lot *lot_load_abridged(struct arena *arena, struct station *station, const char *id,
                              struct error *err);

#endif
