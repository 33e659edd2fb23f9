/* A thread that keeps in touch with a database server, for the benches of one station. */
#ifndef STATION_BENCH_KEEPER_H
#define STATION_BENCH_KEEPER_H

#include "station/workflow/station.h"

#include <stdatomic.h>

struct keeper;

/* Every few seconds it asks the server something, and sets *silent for as long as the server
 * neither answers nor refuses, so that others need not each wait to find that out. The flag and the
 * config's texts must outlive it. Returns NULL and fills err when the thread cannot be started. */
struct keeper *keeper_start(const struct config *config, atomic_bool *silent, struct error *err);
/* Waits for the round under way, and frees it. Takes NULL. */
void keeper_stop(struct keeper *keeper);

#endif
