/* What a camera saw on a unit, at a terminal. */
#ifndef STATION_CLI_LOT_CAMERA_WORDS_H
#define STATION_CLI_LOT_CAMERA_WORDS_H

#include "station/bench/bench.h"
#include "station/cli/lot/keyboard.h"

/* Each finding from the index `first` on, with its place and fate; `in_turn` marks one, from 1. */
void sighted_print(struct arena *arena, const struct sightings *camera, size_t first,
                   size_t in_turn);
/* For a saved unit: whether the camera saw, and what. */
void sightings_print(struct arena *arena, const struct unit *unit);
/* For a bench: what it leaves to the operator, and what it has found. */
void camera_print_view(struct arena *arena, const struct bench_view *view);
/* The keys of the step BENCH_CAMERA. */
const char *camera_keys(struct arena *arena, const struct bench_view *view);
/* The event for one of those keys, after asking for its size or reason. False for another key. An
 * empty answer gives BENCH_TICK. */
bool camera_key_event(struct arena *arena, struct keyboard *keyboard, const struct bench_view *view,
                      char key, struct bench_event *event);

#endif
