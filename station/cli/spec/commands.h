/* What the commands about specs share. */
#ifndef STATION_CLI_SPEC_COMMANDS_H
#define STATION_CLI_SPEC_COMMANDS_H

#include "station/cli/command.h"

/* The spec of a model, a file, MODEL@REVISION or a lot's id; NULL with an error. */
const struct spec *model_or_lot(struct call *call, const char *name, struct error *err);

#endif
