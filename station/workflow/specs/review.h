/* What a revision changes, whom a draft would affect, and approving it. */
#ifndef STATION_WORKFLOW_SPECS_REVIEW_H
#define STATION_WORKFLOW_SPECS_REVIEW_H

#include "domain/spec/diff.h"
#include "station/workflow/specs/loading.h"

/* What an approval would do to one model. */
struct effect {
    const char *model;
    const struct controlled *controlled; /* it has no current revision when the model is a file */
    const struct spec *after;            /* NULL when the model would no longer load */
    const struct message *problem;       /* why not */
    struct spec_change_list changes;
    struct message_list design; /* see spec_design_changes() */
};
LIST_OF(effect_list, struct effect);

struct review {
    const struct controlled *controlled;
    const struct revision *revision;
    const struct revision *before; /* what it is compared with; NULL for a file, or for nothing */
    const char *before_file;
    struct spec_change_list changes;
    struct message_list design;
    /* The rest is for a draft. */
    const struct spec *spec; /* of a model with no mistake */
    struct problems problems;
    struct effect_list effects; /* on the models that include it */
    struct message_list warnings;
    const struct message *refusal; /* why it cannot be approved; NULL when it can */
    const char *seen;              /* changes with anything above */
};

/* A draft is compared with what is in force, and an approved revision with the one that it
 * superseded. A NULL label means controlled_head(). The result lives in the arena. */
const struct review *revision_review(struct arena *arena, struct station *station, const char *name,
                                     const char *label, struct error *err);
/* Approves the draft, as an engineer. Each approved model that includes it gets a new revision in
 * the same transaction. `seen` is that of the review which the engineer read; it may be NULL only
 * for the person who saved the draft last. Gives that review, or NULL with an error. */
const struct review *revision_approve(struct arena *arena, struct station *station,
                                      const char *name, const char *seen, const char *reason,
                                      struct error *err);

#endif
