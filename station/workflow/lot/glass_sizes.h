/* Dimensions of a model's glass that the spec leaves out: asked for once, then remembered. */
#ifndef STATION_WORKFLOW_LOT_GLASS_SIZES_H
#define STATION_WORKFLOW_LOT_GLASS_SIZES_H

#include "domain/judging/finding.h"
#include "station/workflow/station.h"

/* The remembered sizes by their keys, with those that these findings state in their place. The
 * object lives in the arena; NULL on an error. */
json_t *glass_sizes_known(struct arena *arena, struct station *station, const struct spec *spec,
                          const struct finding_list *findings, struct error *err);
/* The findings, each with the known dimensions that it needs and lacks. */
struct finding_list glass_sizes_apply(struct arena *arena, const struct spec *spec,
                                      const json_t *sizes, const struct finding_list *findings);
/* Completes the findings and remembers what they state. Call it in the transaction that stores
 * them. */
bool glass_sizes_settle(struct arena *arena, struct station *station, const struct spec *spec,
                        struct finding_list *findings, struct error *err);

#endif
