/* A thread that keeps in touch with a database server, for the benches of one station. Every few
 * seconds it stores what they kept while the server was away, whichever lot that is for. */
#ifndef STATION_BENCH_KEEPER_H
#define STATION_BENCH_KEEPER_H

#include "station/workflow/station.h"

struct keeper;

/* The config's texts must outlive it. Returns NULL and fills err when the thread cannot start. */
struct keeper *keeper_start(const struct config *config, struct error *err);
/* Whether the server has lately neither answered nor refused, so that others need not each wait to
 * find that out. False for NULL. */
bool keeper_hears_nothing(const struct keeper *keeper);
/* Waits for the round under way, and frees it. Takes NULL. */
void keeper_stop(struct keeper *keeper);

#endif
