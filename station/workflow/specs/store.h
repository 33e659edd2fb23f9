/* Reading the specs and shared files that the database keeps. Results live in the arena. */
#ifndef STATION_WORKFLOW_SPECS_STORE_H
#define STATION_WORKFLOW_SPECS_STORE_H

#include "domain/spec/revisions.h"
#include "station/workflow/station.h"

#define REVISION_SUBJECT "revision/"

LIST_OF(controlled_list, const struct controlled *);

/* A name as it is kept: tidied, and without ".yaml". */
const char *controlled_name(struct arena *arena, const char *name);
const char *controlled_subject(struct arena *arena, const char *name);
/* These two make no database where there is none yet. A name that it lacks has no revisions; NULL
 * means that the database failed. */
const struct controlled *controlled_read(struct arena *arena, struct station *station,
                                         const char *name, struct error *err);
bool controlled_read_all(struct arena *arena, struct station *station, struct controlled_list *all,
                         struct error *err);
/* As controlled_find(), with an error that lists the labels. NULL asks for controlled_head(). */
const struct revision *controlled_need(struct arena *arena, const struct controlled *controlled,
                                       const char *label, struct error *err);

/* A revision's YAML as text to be parsed; NULL with an error. */
const char *revision_text(struct arena *arena, struct station *station,
                          const struct revision *revision, struct error *err);
/* Names its text, so that an edit can say what it was based on; "none" for NULL. */
const char *revision_stamp(const struct revision *revision);
/* What a revision's mistakes are reported under: "criteria/ours (2)". */
const char *revision_place(struct arena *arena, const struct revision *revision);
/* Gives the spec the feedback form that is kept with the revision, if that is the one it names. */
bool revision_lend_form(struct arena *arena, struct station *station,
                        const struct revision *revision, struct spec *spec, struct error *err);
/* The spec of a model's approved or superseded revision, just as it was approved. */
const struct spec *revision_spec(struct arena *arena, struct station *station,
                                 const struct revision *revision, struct error *err);
/* Fills `bytes` with the datasheet of controlled_need()'s revision. Gives its name, or NULL. */
const char *revision_datasheet(struct arena *arena, struct station *station, const char *name,
                               const char *label, struct bytes *bytes, struct error *err);
/* The file of this station that has that model, or that shared file; NULL when it has none. */
const char *controlled_file(struct arena *arena, const struct station *station, const char *name);

/* A spec or shared file as it goes in and out. */
struct spec_yaml {
    const struct controlled *controlled;
    const struct revision *revision; /* NULL when it is a file */
    const char *path;                /* of that file */
    struct bytes bytes;              /* as they were given */
    const char *stamp;               /* for `based_on` when an edit is saved */
};
/* The revision with that label. With NULL it is the draft if `editing`, else the revision in force,
 * else the station's file, else the draft. */
bool spec_yaml_read(struct arena *arena, struct station *station, const char *name,
                    const char *label, bool editing, struct spec_yaml *yaml, struct error *err);

#endif
