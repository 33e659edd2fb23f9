#include "station/cli/clock_warning.h"

#include "station/cli/output.h"
#include "station/workflow/clock/doubt.h"

void warn_of_clock(const struct call *call)
{
    const struct message *doubt;
    /* If the database fails, the command's own steps say so. */
    clock_doubt(call->arena, call->station, &doubt, &(struct error){0});
    if (doubt)
        print_warning(message_text(call->arena, doubt));
}
