/* Asks an operator at a terminal what defect was seen. */
#ifndef STATION_CLI_LOT_DEFECT_MENU_H
#define STATION_CLI_LOT_DEFECT_MENU_H

#include "station/bench/bench.h"
#include "station/cli/lot/keyboard.h"

/* Fills in a finding, which lives in the arena. False when the operator backs out. */
bool defect_ask(struct arena *arena, struct keyboard *keyboard, const struct bench_view *view,
                struct finding *finding);

#endif
