/* The whole difference between two specs: their values, and the feedback form that each names. */
#ifndef STATION_WORKFLOW_SPECS_DIFFERENCE_H
#define STATION_WORKFLOW_SPECS_DIFFERENCE_H

#include "domain/spec/diff.h"
#include "station/workflow/station.h"

/* The text of the form that a first article would get, in the arena. NULL when the form cannot be
 * read, and for a lot's spec, which keeps only the form's name. */
const char *spec_form_text(struct arena *arena, const struct station *station,
                           const struct spec *spec);
/* That of the shipped form with this name, or NULL. */
const char *shipped_form_text(struct arena *arena, const char *name);
/* spec_diff(), and then what differs within the forms, where both are known. */
struct spec_change_list spec_difference(struct arena *arena, const struct station *station,
                                        const struct spec *before, const struct spec *after);

#endif
