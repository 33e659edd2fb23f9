/* What a plant has taught of its lists and logs: its own words, and the choice that settled each
 * layout of headers, so that an ERP's export is explained once. */
#ifndef STATION_WORKFLOW_LISTS_LAYOUTS_H
#define STATION_WORKFLOW_LISTS_LAYOUTS_H

#include "base/tables/table.h"
#include "station/workflow/station.h"

/* Fills the options' `words` and `remembered`, in the arena. It makes no database where there is
 * none. The plant's words are in lists.yaml, beside the station's settings. */
bool layouts_recall(struct arena *arena, struct station *station, struct table_options *options,
                    struct error *err);
/* Stores what the options added to the choice for this table's layout, if anything, and then sets
 * "saved" in `reading`, which table_reading_to_json() gave. */
bool layouts_remember(struct station *station, const struct table *table, const char *kind,
                      json_t *reading, struct error *err);
/* New JSON, as `list-layout list` gives it; NULL with an error. */
json_t *layouts_to_json(struct arena *arena, struct station *station, struct error *err);
bool layouts_forget(struct station *station, const char *id, struct error *err);

#endif
