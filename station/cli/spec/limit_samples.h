/* Limit samples at a terminal, which cannot show their photos. */
#ifndef STATION_CLI_SPEC_LIMIT_SAMPLES_H
#define STATION_CLI_SPEC_LIMIT_SAMPLES_H

#include "station/cli/command.h"

/* Prints nothing when the model has none, or the database cannot be read. */
void limit_samples_print_in_force(struct call *call, const struct spec *spec);

#endif
