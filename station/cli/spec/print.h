#ifndef STATION_CLI_SPEC_PRINT_H
#define STATION_CLI_SPEC_PRINT_H

#include "domain/spec/spec.h"

/* The whole spec, for a person. */
void print_spec(struct arena *arena, const struct spec *spec);

#endif
