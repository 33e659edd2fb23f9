/* Dimensions of a model's glass that the spec leaves out: asked for once, then remembered. What
 * comes back lives in the arena. */
#ifndef STATION_WORKFLOW_LOT_GLASS_SIZES_H
#define STATION_WORKFLOW_LOT_GLASS_SIZES_H

#include "domain/judging/finding.h"
#include "station/workflow/station.h"

/* The remembered sizes by their keys, with those that these findings state in their place, and
 * without any that cannot fit the module. NULL on an error. */
json_t *glass_sizes_known(struct arena *arena, struct station *station, const struct spec *spec,
                          const struct finding_list *findings, struct error *err);
/* The findings, each with the known dimensions that it needs and lacks. */
struct finding_list glass_sizes_apply(struct arena *arena, const struct spec *spec,
                                      const json_t *sizes, const struct finding_list *findings);
/* Both of the above: completes the findings in place, and remembers nothing. */
bool glass_sizes_complete(struct arena *arena, struct station *station, const struct spec *spec,
                          struct finding_list *findings, struct error *err);
/* Completes the findings and remembers what they state. Call it in the transaction that stores
 * them, and glass_recheck() after it. */
bool glass_sizes_settle(struct arena *arena, struct station *station, const struct spec *spec,
                        struct finding_list *findings, struct error *err);

/* Puts `sizes` in the place of any others that the findings state. False when there are none. */
bool glass_sizes_replace(struct arena *arena, const struct spec *spec, const json_t *sizes,
                         struct finding_list *findings);

/* Changes of a model's remembered sizes that its units may not have been judged by yet. */
struct glass_change {
    int64_t step;     /* of the latest; 0 when there is none */
    const char *text; /* "a: 780 -> 78" */
};
bool glass_change_pending(struct arena *arena, struct db *db, const char *model,
                          struct glass_change *change, struct error *err);
/* After a merge: makes every model's changes pending again, as each database judged only its own
 * lots by them. */
bool glass_changes_renew(struct arena *arena, struct station *station, struct error *err);
/* Records that all units were judged again, unless a size has changed once more since. */
bool glass_change_done(struct arena *arena, struct station *station, const char *model,
                       const struct glass_change *change, struct error *err);

#endif
