/* A model's spec, or a shared file, that is kept in the database: what its records add up to.
 *
 * Every saved draft and every approval has a key of its own and names the one that it ends, so the
 * records of two databases add up to the same revisions in any order. */
#ifndef DOMAIN_SPEC_REVISIONS_H
#define DOMAIN_SPEC_REVISIONS_H

#include "domain/spec/revision_mark.h"

enum revision_state { REVISION_DRAFT, REVISION_APPROVED, REVISION_SUPERSEDED, REVISION_WITHDRAWN };

/* The ids of attachments, and what they are called. All but `text` may be NULL. */
struct revision_content {
    const char *text;
    const char *datasheet, *datasheet_name;
    const char *form, *form_name; /* a feedback form that is not shipped */
};

struct revision {
    struct revision_mark mark; /* the label of a draft is "draft", and of a withdrawn one its key */
    enum revision_state state;
    int64_t number; /* given at approval, else 0 */
    struct revision_content content;
    struct signature drafted, withdrawn;
    const char *reason;   /* for approving or withdrawing it */
    const char *previous; /* the key of the revision in force when it was begun or approved */
    const char *restores; /* the label of the revision that it goes back to, or NULL */
    const char *follows;  /* the name of the included file whose approval made it, or NULL */
    const char *spec;     /* the digest of an approved model's stored spec */
    struct revision_mark_list includes;
    struct text_list shipped; /* the included names that had no approved revision */
};
LIST_OF(revision_list, struct revision);

struct controlled {
    const char *name;
    bool shared;
    struct revision_list revisions; /* oldest first; none when the database lacks the name */
    const struct revision *current, *draft; /* either may be NULL */
    /* Approved in another database at the same time as `current`, until a draft is approved. */
    const struct revision *rival;
};

/* The result refers to the records' texts. `name` serves when there are no records. */
struct controlled *controlled_from_records(struct arena *arena, const char *name,
                                           const struct record_list *records);
/* By its label or key; NULL when there is none, and for NULL. */
const struct revision *controlled_find(const struct controlled *controlled, const char *label);
/* What an edit starts from: the draft, else the revision in force, else NULL. */
const struct revision *controlled_head(const struct controlled *controlled);
const char *revision_state_name(enum revision_state state);

/* A new body for `revision.drafted` or `revision.approved`. `ends` is the draft that this record
 * replaces or approves, or NULL. */
json_t *revision_body(const struct revision *revision, bool shared, const struct revision *ends);

#endif
