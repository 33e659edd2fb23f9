/* Specs under control as JSON, the same for the command line and the page. Each result is new, and
 * station/web/openapi/revisions.yaml lists its members. A NULL catalogue gives English. */
#ifndef STATION_WORKFLOW_SPECS_VIEW_H
#define STATION_WORKFLOW_SPECS_VIEW_H

#include "station/workflow/specs/listing.h"
#include "station/workflow/specs/review.h"

json_t *spec_changes_to_json(const struct spec_change_list *changes);
/* "database", "file", or "none" for what is only a draft. */
const char *spec_entry_source(const struct spec_entry *entry);
json_t *spec_entry_to_json(const struct spec_entry *entry, const json_t *catalogue);
/* The same with every revision, the newest first. */
json_t *spec_entry_whole_json(struct arena *arena, const struct spec_entry *entry,
                              const json_t *catalogue);
json_t *review_to_json(struct arena *arena, const struct review *review, const json_t *catalogue);

#endif
