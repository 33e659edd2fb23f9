/* Dimensions of a model's glass that the spec leaves out: asked for once, then remembered. */
#ifndef STATION_WORKFLOW_LOT_GLASS_SIZES_H
#define STATION_WORKFLOW_LOT_GLASS_SIZES_H

#include "station/workflow/station.h"

/* An object of finding keys and their values, owned by the arena: what was remembered, and over
 * that what these findings state. */
json_t *glass_sizes_known(struct arena *arena, struct station *station, const struct spec *spec,
                          const struct text_list *findings, struct error *err);
/* The findings, each with the known dimensions that it needs and lacks. */
struct text_list glass_sizes_apply(struct arena *arena, const struct spec *spec,
                                   const json_t *sizes, const struct text_list *findings);
/* Completes the findings and remembers what they state. Call it in the transaction that stores
 * them. */
bool glass_sizes_settle(struct arena *arena, struct station *station, const struct spec *spec,
                        struct text_list *findings, struct error *err);

#endif
