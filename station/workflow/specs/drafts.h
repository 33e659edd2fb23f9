/* The one draft that a spec or shared file may have. Each step needs an engineer, and gives the new
 * state, in the arena, or NULL with an error. */
#ifndef STATION_WORKFLOW_SPECS_DRAFTS_H
#define STATION_WORKFLOW_SPECS_DRAFTS_H

#include "station/workflow/specs/store.h"

struct draft_file {
    const char *name; /* may be NULL, for a model's id or for a name made from `path` */
    const char *path; /* where it was read, for its mistakes and the files beside it; may be NULL */
    struct bytes bytes;
    /* The stamp of what was edited (see spec_yaml), so that nobody's work is replaced unseen. With
     * NULL the draft is refused only if it would replace another person's. */
    const char *based_on;
    bool unfinished;            /* it may have mistakes; an approval never may */
    const char *datasheet_name; /* NULL keeps the datasheet of the draft or revision before */
    struct bytes datasheet;
};

/* Saving again what is the draft, or is in force, changes nothing. */
const struct controlled *draft_save(struct arena *arena, struct station *station,
                                    const struct draft_file *file, struct error *err);
/* With no draft, this begins one from the revision in force or from the station's file. */
const struct controlled *draft_attach(struct arena *arena, struct station *station,
                                      const char *name, const char *datasheet_name,
                                      struct bytes datasheet, struct error *err);
/* Begins a draft with the text and datasheet of a revision, or of a withdrawn draft. */
const struct controlled *draft_restore(struct arena *arena, struct station *station,
                                       const char *name, const char *label, struct error *err);
/* `based_on` may be NULL; else it must be the draft's stamp. */
const struct controlled *draft_withdraw(struct arena *arena, struct station *station,
                                        const char *name, const char *based_on, const char *reason,
                                        struct error *err);

/* For the steps of this folder. It begins the transaction, under one lock for all names, as a model
 * and what it includes must be approved one after the other. After true, end it with db_end(). */
bool revisions_begin(struct station *station, const char *meaning, struct error *err);
const char *revision_new_key(struct arena *arena);

#endif
