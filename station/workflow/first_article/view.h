/* An evaluation as JSON, the same for the command line and the web page. */
#ifndef STATION_WORKFLOW_FIRST_ARTICLE_VIEW_H
#define STATION_WORKFLOW_FIRST_ARTICLE_VIEW_H

#include "station/workflow/first_article/reliability.h"

/* id, model, supplier, pieces, pieces_tested, date, closed, decision, summary, simulated. */
json_t *first_article_to_json(struct arena *arena, const struct first_article *article);
/* The same with counts, obstacles, items, optical, substances, certificates, reliability, tests and
 * changes. */
json_t *evaluation_to_json(struct arena *arena, const struct evaluation *evaluation, int64_t now);
/* Has the members sample (the first article's id), test, state, pieces, due, flags, checks, drift,
 * soaks and errors. */
json_t *trial_to_json(struct arena *arena, const struct first_article *article,
                      const struct trial *trial, int64_t now);

#endif
