/* A delivery at the dock, from what was typed and what was scanned. */
#ifndef STATION_WORKFLOW_RECEIVING_IDENTIFY_H
#define STATION_WORKFLOW_RECEIVING_IDENTIFY_H

#include "domain/lot/lot.h"
#include "station/workflow/station.h"

struct arrival {
    struct delivery delivery; /* as typed, and then as the labels complete it */
    const struct spec *spec;
    struct message_list notes; /* of what was scanned and not counted */
};

/* Finds the spec to open the lot with, and completes the delivery from the scans of its cartons'
 * labels, which may be none. `model` may be NULL where a label or our part number names it; like
 * the command line's, it may be a path. Refuses a wrong or unknown part, and a label that
 * contradicts what was typed or another label. Of a scan with several lots in it, the one with the
 * typed code or model is taken.
 *
 * Without a size, it is the sum of the cartons' quantities, or one carton's times the cartons. */
bool arrival_identify(struct arena *arena, struct station *station, const char *model,
                      const struct text_list *scans, struct arrival *arrival, struct error *err);

/* Opens its lot, which keeps the notes and a warning for each twin (see twins.h). Unless
 * `other_than` is NULL, a twin whose id is not in that list refuses the lot. */
struct lot *arrival_open(struct arena *arena, struct station *station,
                         const struct arrival *arrival, const struct text_list *other_than,
                         struct error *err);

#endif
