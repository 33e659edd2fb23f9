/* A lot's tag, on a sheet or for a label printer. */
#ifndef STATION_WORKFLOW_TAGS_H
#define STATION_WORKFLOW_TAGS_H

#include "station/workflow/documents.h"

struct tag_options {
    struct document_options document; /* its paper may also be a label's size, such as "100x50" */
    bool is_zpl;
    const char *dpi;       /* of the printer, for ZPL; NULL for the station's */
    int64_t cartons, only; /* as in struct tag_labels */
};

/* Accepted, hold or rejected, as the lot stands: a PDF or ZPL in the arena. Refuses a cancelled
 * lot, and options that do not go with the paper. */
bool tags_print(struct arena *arena, struct station *station, const struct lot *lot,
                const struct tag_options *options, struct bytes *file, struct error *err);

#endif
