/* What `lot inspect` prints of a bench's view. */
#ifndef STATION_CLI_LOT_INSPECT_SCREEN_H
#define STATION_CLI_LOT_INSPECT_SCREEN_H

#include "station/bench/bench.h"

/* For a view with a unit: its number, where to draw it from, and what it counts for. */
void screen_print_unit(struct arena *arena, const struct bench_view *view);
/* For a view with a pattern: its title and its picture. */
void screen_print_pattern(struct arena *arena, const struct bench_view *view);
/* What has been entered or seen, the prompt, and the step's keys. */
void screen_print_step(struct arena *arena, const struct bench_view *view);
/* The keys that matter at this step, on one line. */
const char *screen_keys(struct arena *arena, const struct bench_view *view);
/* `training` adds the key that gives a simulated unit a fault. */
void screen_print_all_keys(const struct bench_view *view, bool training);

#endif
