/* Loading a spec whose included files may be in the database, where an approved revision outranks a
 * file of the same name. */
#ifndef STATION_WORKFLOW_SPECS_LOADING_H
#define STATION_WORKFLOW_SPECS_LOADING_H

#include "specs/specs.h"
#include "station/workflow/specs/store.h"

struct spec_loading {
    struct station *station;
    struct problems *problems; /* gets every mistake and warning; the spec lives in its arena */
    bool thorough;             /* also the warnings that are slow to find */
    bool portable;             /* for a revision: a file that only this station has is a mistake */
    bool shipped_only;         /* the station's own folder is not looked at */
    const struct spec_text *trial; /* to take as the approved revision of that name; may be NULL */
    bool trial_is_model;
    bool used_trial;             /* is set when the trial was needed */
    struct text_list from_files; /* gets the included names that have no approved revision */
};

/* Loads `file->text`, or without one the file at `file->name`. *spec is NULL when it has a mistake.
 * Returns false and fills err only when the database fails. */
bool spec_load_through(struct spec_loading *loading, const struct spec_text *file,
                       struct spec **spec, struct error *err);
/* The same for its merged values alone. *tree is NULL when its files cannot be merged. */
bool spec_tree_through(struct spec_loading *loading, const struct spec_text *file,
                       const struct node **tree, struct error *err);
/* Checks a model's text as an approval would, and stores nothing. `file->name` is what its mistakes
 * are reported under. Otherwise as above. */
bool station_spec_of_text(struct station *station, const struct spec_text *file,
                          struct problems *problems, struct spec **spec, struct error *err);
/* Whether it names a file by its look, and so no revision. */
bool model_is_path(const char *model);
/* The spec in force now, in the arena: station_spec() without its memory and its advice. */
const struct spec *station_read_spec(struct arena *arena, struct station *station,
                                     const char *model, struct error *err);

#endif
