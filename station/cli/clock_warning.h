/* Telling the person at the command line that the clock seems wrong. */
#ifndef STATION_CLI_CLOCK_WARNING_H
#define STATION_CLI_CLOCK_WARNING_H

#include "station/cli/command.h"

/* Prints on standard error, and only when there is a doubt. */
void warn_of_clock(const struct call *call);

#endif
