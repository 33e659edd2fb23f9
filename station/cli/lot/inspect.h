/* The bench at a terminal, for a command other than `lot inspect`. */
#ifndef STATION_CLI_LOT_INSPECT_H
#define STATION_CLI_LOT_INSPECT_H

#include "station/cli/command.h"

/* Leads through the retest of one saved unit of the call's lot, and ends with its result. */
bool inspect_retest(struct call *call, int64_t number, struct error *err);

#endif
