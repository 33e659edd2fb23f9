/* A delivery at the dock, from what was typed and what was scanned. */
#ifndef STATION_WORKFLOW_RECEIVING_IDENTIFY_H
#define STATION_WORKFLOW_RECEIVING_IDENTIFY_H

#include "domain/lot/lot.h"
#include "station/workflow/station.h"

/* Gives the spec to open the lot with, and completes the delivery from the scans of its cartons'
 * labels, which may be none. `model` may be NULL where a label or our part number names it; like
 * the command line's, it may be a path. Refuses a wrong or unknown part, and a label that
 * contradicts what was typed or another label.
 *
 * Without a size, it is the sum of the labels' quantities, or one label's times the cartons. */
const struct spec *delivery_identify(struct arena *arena, struct station *station,
                                     const char *model, const struct text_list *scans,
                                     struct delivery *delivery, struct error *err);

#endif
