/* Questions about past inspections. docs/history.md says what each one counts. */
#ifndef STATION_WORKFLOW_HISTORY_HISTORY_H
#define STATION_WORKFLOW_HISTORY_HISTORY_H

#include "domain/history/answer.h"
#include "station/workflow/documents.h"

#define HISTORY_QUESTIONS                                                                          \
    "pareto lots units suppliers trend capability yield trace supplier-report map"

/* Named as the command line's options are: the filters model, supplier, from, to, period, lot,
 * code, date-code, revision, serial, clause, kind, class, operator, station, fixture, verdict,
 * source and resubmitted ("yes"); by and measurement; `subject` for a trace; `month` for a
 * supplier's report; `row` for what is behind a figure (see answer_value). Lists by date are cut to
 * `limit`; that, `search` and `offset` apply to the table whose position, from 1, is `table`. An
 * empty value is the same as none, and an unknown name is refused. */
struct history_option {
    const char *name, *value;
};
LIST_OF(history_option_list, struct history_option);

/* `units` with no limit gives a streamed table, which reads the station's database when it is
 * written; give a limit to get its rows from answer_to_json(). */
struct answer *history_ask(struct arena *arena, struct station *station, const char *question,
                           const struct history_option_list *options, struct error *err);

/* The same as new JSON for the page: answer_to_view(), or with the option `table` that table alone.
 * `search` looks in the words of the catalogue, whose code is `language`. It needs a limit. */
json_t *history_view(struct arena *arena, struct station *station, const char *question,
                     const struct history_option_list *options, const char *language,
                     const json_t *catalogue, struct error *err);
/* New JSON: under the name of each filter whose values are few, a list of `value` and `label`. */
json_t *history_choices(struct arena *arena, struct station *station, const json_t *catalogue,
                        struct error *err);

/* A PDF is for reading: ask with no more than this limit. */
enum { HISTORY_PDF_ROWS_MAX = 2000 };
/* Writes CSV, XLSX or PDF, by the path's ending. `options` may be NULL. */
bool history_export(struct station *station, const struct answer *answer, const char *path,
                    const struct document_options *options, struct error *err);

#endif
