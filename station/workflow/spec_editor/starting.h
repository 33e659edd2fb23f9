/* The first text of a new spec, and what there is to build one from. */
#ifndef STATION_WORKFLOW_SPEC_EDITOR_STARTING_H
#define STATION_WORKFLOW_SPEC_EDITOR_STARTING_H

#include "specs/parts/part.h"
#include "specs/specs.h"
#include "station/workflow/station.h"

/* In the order of enum start_way. */
#define START_WAYS "template part copy variant criteria"
enum start_way { START_TEMPLATE, START_PART, START_COPY, START_VARIANT, START_CRITERIA };

struct start {
    enum start_way way;
    const char *name;
    const char *like;                  /* the template, model or criteria; not for START_PART */
    struct spec_difference difference; /* of a variant */
};

/* Fills `made` with the name as it will be kept, and the YAML. A name that is taken is refused. */
bool spec_start(struct arena *arena, struct station *station, const struct start *start,
                struct spec_text *made, struct error *err);
/* The template that a text was started from, for as long as the text, parsed as `root`, says that
 * it has placeholders; else NULL. */
const struct node *placeholders_of(struct arena *arena, const char *yaml, const struct node *root);
/* A new object with the templates, shared files, forms, terms, families and roles of pins; NULL,
 * with err, when the database fails. */
json_t *spec_choices(struct arena *arena, struct station *station, struct error *err);

/* As spec_draft(), but `like` may be an approved revision, or a variant of one. */
bool spec_draft_at_station(struct arena *arena, struct station *station, const char *number,
                           const char *like, struct spec_draft *draft, struct error *err);

#endif
