/* The layouts that were taught, as journal records. */
#ifndef STATION_WORKFLOW_RECEIVING_LABELS_TAUGHT_H
#define STATION_WORKFLOW_RECEIVING_LABELS_TAUGHT_H

#include "station/workflow/receiving/labels/layout.h"
#include "station/workflow/station.h"

struct taught_layout {
    struct label_layout layout;
    struct signature by;
};
LIST_OF(taught_list, struct taught_layout);

/* Oldest first. */
bool taught_list(struct arena *arena, struct station *station, struct taught_list *layouts,
                 struct error *err);
/* As `label-layout list` gives them. */
json_t *taught_to_json(struct arena *arena, const struct taught_list *layouts);

/* Both need an engineer. A layout replaces the supplier's earlier one of the same shape. `sample`
 * is from layout_make(), and its part must be known, which shows that the right field was taken. */
bool taught_add(struct station *station, const struct label_layout *layout,
                const struct label *sample, struct error *err);
/* Forgets all of a supplier's layouts. */
bool taught_forget(struct station *station, const char *supplier, struct error *err);

#endif
