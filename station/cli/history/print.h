/* An answer on standard output. */
#ifndef STATION_CLI_HISTORY_PRINT_H
#define STATION_CLI_HISTORY_PRINT_H

#include "domain/history/answer.h"

/* Tables with small bar charts, and the notes. */
bool answer_print(const struct answer *answer, struct error *err);
/* A streamed table's rows are printed as they are read. */
bool answer_print_json(const struct answer *answer, struct error *err);

#endif
