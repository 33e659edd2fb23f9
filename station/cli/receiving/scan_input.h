/* A scan that is given on the command line. */
#ifndef STATION_CLI_RECEIVING_SCAN_INPUT_H
#define STATION_CLI_RECEIVING_SCAN_INPUT_H

#include "base/arena.h"

/* Gives the text itself, or for "-" a scan read from standard input. */
const char *scan_of(struct arena *arena, const char *given);

#endif
