/* The feed of changes, as a program reads it. */
#ifndef STATION_WORKFLOW_ERP_FEED_H
#define STATION_WORKFLOW_ERP_FEED_H

#include "station/workflow/station.h"

enum { FEED_PAGE_USUAL = 200, FEED_PAGE_MAX = 2000 };

/* At most `limit` changes after a cursor (NULL for the start) as `changes`, with the `cursor` to
 * ask with next and whether there are `more`. The JSON lives in the arena. NULL with err when the
 * cursor is not this database's. */
json_t *feed_page(struct arena *arena, struct station *station, const char *after, int64_t limit,
                  struct error *err);
/* The cursor that the newest `count` changes follow, in the arena; or NULL with err. */
const char *feed_before_last(struct arena *arena, struct station *station, int64_t count,
                             struct error *err);

#endif
