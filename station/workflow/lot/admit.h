/* Whether a serial or a fixture may be used for a unit of this lot. */
#ifndef STATION_WORKFLOW_LOT_ADMIT_H
#define STATION_WORKFLOW_LOT_ADMIT_H

#include "domain/lot/lot.h"
#include "fixtures/fixture.h"
#include "station/workflow/station.h"

/* Refuses a serial that another unit has; `own` is the number of the unit that is to get it, or 0.
 * `*serial` becomes a tidied copy in the arena, or NULL if it was empty. */
bool unit_check_serial(struct arena *arena, struct station *station, const struct lot *lot,
                       const char **serial, int64_t own, struct error *err);
/* Refuses a fixture that is blocked or of the wrong kind for the database, and selects the model.
 */
bool unit_ready_fixture(struct station *station, const struct lot *lot, struct fixture *fixture,
                        struct error *err);

#endif
