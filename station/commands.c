#include "station/cli/command.h"

#define GROUP(group) extern const struct command(group)[];
#include "station/commands.def"
#undef GROUP

const struct command *const command_groups[] = {
#define GROUP(group) group,
#include "station/commands.def"
#undef GROUP
    NULL};
