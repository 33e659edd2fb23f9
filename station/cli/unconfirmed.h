/* Saying that a command went by the spec files, as the database could not be asked whether an
 * approved revision outranks them. Each of these adds nothing when it could be. */
#ifndef STATION_CLI_UNCONFIRMED_H
#define STATION_CLI_UNCONFIRMED_H

#include "base/json.h"
#include "station/cli/command.h"

/* Warns on standard error, with the cause; once for a call. */
void warn_if_unconfirmed(struct call *call);
/* The last line of an answer for a person, which so keeps the doubt when it is saved or printed. */
void print_if_unconfirmed(const struct call *call);
/* print_json(), with the cause as the member `spec_unconfirmed`. */
bool print_json_by_specs(const struct call *call, json_t *answer);

#endif
