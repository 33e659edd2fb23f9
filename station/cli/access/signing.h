/* Proving who is at the command line, for the steps that need a role. */
#ifndef STATION_CLI_ACCESS_SIGNING_H
#define STATION_CLI_ACCESS_SIGNING_H

#include "station/workflow/station.h"

/* For station->authorize. Once accounts exist, --operator must name one that has the role, and its
 * password comes from LCMQC_PASSWORD or the terminal. */
bool signing_authorize(struct station *station, enum role role, const char *meaning,
                       struct error *err);
/* From the environment variable, else asked without echo; NULL when there is no terminal either. */
const char *signing_read_secret(struct arena *arena, const char *variable, const char *prompt);

#endif
