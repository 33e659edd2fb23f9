/* A bench's name among those of its station, under which it finds its unit again after a restart.
 */
#ifndef STATION_BENCH_NAME_H
#define STATION_BENCH_NAME_H

#include "domain/lot/lot.h"
#include "station/workflow/station.h"

/* The fixture's name; or "none #2" and so on, while other benches of this station and database have
 * that. A free name under which a unit of the lot was left comes first. The name is taken until the
 * arena is freed or the program ends. */
const char *bench_name_take(struct arena *arena, const struct station *station,
                            const struct lot *lot, const char *fixture);

#endif
