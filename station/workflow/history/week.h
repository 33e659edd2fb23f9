/* A week's summary of the whole dock. */
#ifndef STATION_WORKFLOW_HISTORY_WEEK_H
#define STATION_WORKFLOW_HISTORY_WEEK_H

#include "domain/history/week.h"
#include "station/workflow/documents.h"

/* `which` is 2026-W09, any day of the week, this-week or last-week; NULL is this week. */
bool week_summarise(struct arena *arena, struct station *station, const char *which,
                    struct week *week, struct error *err);
/* Its PDF, in the arena. `options` may be NULL. */
bool week_document(struct arena *arena, const struct station *station, const struct week *week,
                   const struct document_options *options, struct bytes *pdf, struct error *err);

#endif
