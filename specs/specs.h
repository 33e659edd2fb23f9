/* Loading specs and feedback forms, from their files or from what was stored. */
#ifndef SPECS_SPECS_H
#define SPECS_SPECS_H

#include "base/files/node.h"
#include "domain/first_article/form.h"
#include "domain/spec/spec.h"

/* `model` is an id in any letter case or a path. `folder` is searched before the shipped specs, and
 * may be NULL. An unknown model is ERROR_NOT_FOUND. */
struct spec *spec_load(struct arena *arena, const char *model, const char *folder,
                       struct error *err);
/* The same, but collects every mistake and warning. Gives NULL when there is a mistake. */
struct spec *spec_check(const char *model, const char *folder, struct problems *problems);

/* A file's content, under the name that its mistakes are to be reported with. With no text, the
 * name is the path to read it from. */
struct spec_text {
    const char *name, *text;
};
/* Where included files come from. */
struct spec_source {
    const char *folder; /* may be NULL */
    /* Asked for a shared file, or else a model, before any file is looked for. It gives NULL when
     * it has none of that sort and name. It may be NULL itself. */
    const struct spec_text *(*find)(void *context, const char *name, bool shared);
    void *context;
    bool portable; /* a file that is not shipped is a mistake, as other stations may lack it */
};
/* As spec_check(). The warnings that are slow to find need `thorough`. */
struct spec *spec_read_from(const struct spec_text *file, const struct spec_source *source,
                            bool thorough, struct problems *problems);
/* What can be checked of a shared file without a model. True when it has no mistake. */
bool spec_check_shared(const struct spec_text *file, struct problems *problems);
/* Its values in the form of a bundle, to be compared; NULL when it cannot be parsed. */
const char *spec_shared_bundle(struct arena *arena, const struct spec_text *file);
/* The file of a model given by id or path; NULL with an error. */
const char *spec_file_find(struct arena *arena, const char *model, const char *folder,
                           struct error *err);
/* The file that the model at `model_path` means by an included name; NULL when there is none. The
 * path may be NULL, or name no file. */
const char *spec_include_find(struct arena *arena, const char *name, const char *model_path,
                              const char *folder);
/* The files in `folder` that have this id, when there are several; else none. */
struct text_list spec_rival_files(struct arena *arena, const char *id, const char *folder);
/* The ids for which that gives any, as text_fold() has them. */
struct text_list spec_rival_ids(struct arena *arena, const char *folder);

/* Reads a stored spec->bundle as it is, with no file and none of the rules that judge one. Returns
 * NULL and fills err only when it is too damaged to be used safely. */
struct spec *spec_from_bundle(struct arena *arena, const char *bundle, struct error *err);
/* What spec->digest is for a spec with this bundle. */
const char *spec_bundle_digest(struct arena *arena, const char *bundle);
/* The ids of all models, sorted. */
struct text_list spec_ids(struct arena *arena, const char *folder);
/* The same, but a folder that does not exist is an error. */
bool spec_folder_ids(struct arena *arena, const char *folder, struct text_list *ids,
                     struct error *err);

/* The spec's form: NAME.yaml in forms/ beside the spec's file or under `folder` (which may be
 * NULL), else the shipped one. An approved revision has its own, or the shipped one. */
struct form *form_load(struct arena *arena, const struct spec *spec, const char *folder,
                       struct error *err);
/* Reads the text of a form's file, and refuses one that breaks a rule. `name` is for the error. */
struct form *form_check(struct arena *arena, const char *name, const char *text, struct error *err);
/* Reads a stored form->text as it is, and refuses it only when it cannot be used. */
struct form *form_parse(struct arena *arena, const char *name, const char *text, struct error *err);

#endif
