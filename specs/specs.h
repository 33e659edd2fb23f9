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
 * NULL), else the shipped one. */
struct form *form_load(struct arena *arena, const struct spec *spec, const char *folder,
                       struct error *err);
/* Reads the text of a form's file, and refuses one that breaks a rule. `name` is for the error. */
struct form *form_check(struct arena *arena, const char *name, const char *text, struct error *err);
/* Reads a stored form->text as it is, and refuses it only when it cannot be used. */
struct form *form_parse(struct arena *arena, const char *name, const char *text, struct error *err);

#endif
