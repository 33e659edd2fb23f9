/* What a text that is to be saved as a draft turns out to be. */
#ifndef STATION_WORKFLOW_SPECS_DRAFT_TEXT_H
#define STATION_WORKFLOW_SPECS_DRAFT_TEXT_H

#include "station/workflow/specs/drafts.h"

struct draft_text {
    const char *name;
    bool shared;
    const struct controlled *controlled; /* what the database has under that name */
    const struct spec *spec;             /* NULL for a shared file, and after a mistake */
    struct bytes own_form; /* its feedback form, where that is a file of this station's own */
};

/* Refuses a text that has no usable name, is of the other kind than that name is, or has a mistake
 * and is not marked unfinished. */
bool draft_text_read(struct arena *arena, struct station *station, const struct draft_file *file,
                     struct draft_text *read, struct error *err);

#endif
