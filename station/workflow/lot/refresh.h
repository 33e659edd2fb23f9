/* Keeps a lot in memory up to date with the database and with its supplier's severity. */
#ifndef STATION_WORKFLOW_LOT_REFRESH_H
#define STATION_WORKFLOW_LOT_REFRESH_H

#include "domain/lot/lot.h"
#include "station/workflow/station.h"

/* Applies what other stations have stored since. */
bool lot_refresh(struct station *station, struct lot *lot, struct error *err);
/* The spec that the lot was opened with. */
const struct spec *lot_spec(struct station *station, const struct lot *lot, struct error *err);

/* True until the first unit is tested, which fixes the plans. */
bool lot_plans_are_provisional(const struct lot *lot);
/* Gives such a lot the plans of the supplier's present severity, without storing them. */
bool lot_preview_plans(struct station *station, struct lot *lot, struct error *err);

#endif
