/* Events for a bench whose fixture is under watch, and so may lose its power between two of them.
 */
#ifndef STATION_BENCH_WATCHED_H
#define STATION_BENCH_WATCHED_H

#include "station/bench/bench.h"

/* bench_handle(), which also reports a fault that the watch has met, and never passes a pattern on
 * a module that has gone dark. `fixture` is the one that the bench was opened with. */
bool bench_handle_watched(struct bench *bench, struct fixture *fixture,
                          const struct bench_event *event, struct error *err);

#endif
