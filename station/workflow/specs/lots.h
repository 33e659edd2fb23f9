/* The spec that a new lot gets, and how it compares with those of other lots. */
#ifndef STATION_WORKFLOW_SPECS_LOTS_H
#define STATION_WORKFLOW_SPECS_LOTS_H

#include "station/workflow/specs/store.h"

/* `spec`, or the approved revision that outranks it: a file's path is no way round an approval, and
 * another may have come since `spec` was read. For a file that says otherwise than the revision, it
 * adds a warning. The result and the warning live in the arena; NULL with an error. */
const struct spec *spec_in_force(struct arena *arena, struct station *station,
                                 const struct spec *spec, struct message_list *warnings,
                                 struct error *err);
/* The same for one who has read the model's revisions, as controlled_read() gives them. */
const struct spec *spec_in_force_among(struct arena *arena, struct station *station,
                                       const struct spec *spec, const struct controlled *controlled,
                                       struct message_list *warnings, struct error *err);
/* Adds the warnings for a lot that is about to be opened with this spec: what has changed since the
 * model's last lot of the same version, a file that is older than the last lot's spec, and those of
 * spec_doubts(). */
bool spec_warn_for_lot(struct arena *arena, struct station *station, const struct spec *spec,
                       const struct controlled *controlled, struct message_list *warnings,
                       struct error *err);
/* Whether two stored specs, such as lot->spec of two lots, are the same revision in effect: they
 * have one version and require the same, be they files or revisions in the database. What
 * spec_requirement_changes() leaves out, such as a comment or a translation, does not count. */
bool specs_are_same_revision(struct station *station, const char *digest, const char *other,
                             bool *same, struct error *err);
/* The same for a spec that need not be stored. */
bool spec_is_revision_of(struct station *station, const struct spec *spec, const char *digest,
                         bool *same, struct error *err);

#endif
