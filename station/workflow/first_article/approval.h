/* Whether a supplier's first article of a model stands approved. */
#ifndef STATION_WORKFLOW_FIRST_ARTICLE_APPROVAL_H
#define STATION_WORKFLOW_FIRST_ARTICLE_APPROVAL_H

#include "station/workflow/station.h"

struct approval {
    bool stands;
    bool was_decided;    /* there has been a decision, whatever became of it */
    const char *article; /* the id of a first article that failed after its approval, or NULL */
    const char *failed_since; /* as that first article has it */
    /* The last approved first article that is of another design than the spec, or NULL; and why. */
    const char *outdated;
    struct message_list changes;
};

/* The latest decision that still stands counts, and an approval with conditions is an approval.
 * It holds only for the design that was evaluated (see spec_design_changes()). Letter case and
 * spacing of both names do not matter. */
bool approval_find(struct arena *arena, struct station *station, const struct spec *spec,
                   const char *supplier, struct approval *approval, struct error *err);
/* Call in the transaction that closes the first article whose id is `article`. `model` is its
 * spec's id. */
bool approval_store(struct station *station, const char *model, const char *supplier,
                    const char *article, bool approved, struct error *err);
/* Call in the transaction that reopens it. An approval that rests on another evaluation stays. */
bool approval_withdraw(struct station *station, const char *model, const char *supplier,
                       const char *article, struct error *err);

#endif
