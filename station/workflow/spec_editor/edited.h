/* A spec or a shared file that is being edited. Nothing here stores anything. */
#ifndef STATION_WORKFLOW_SPEC_EDITOR_EDITED_H
#define STATION_WORKFLOW_SPEC_EDITOR_EDITED_H

#include "station/workflow/specs/loading.h"

/* The name that the text's own problems are reported under. */
#define EDITED_FILE "YAML"

struct edited {
    struct station *station;
    const char *yaml;
    const char *shared; /* the name of a shared file; NULL for a model */
};

/* Loads it as an approval would. A shared file is loaded as part of `model`, or with NULL as part
 * of a bare one. *spec is NULL after a mistake. False, with err, when the model cannot be had. */
bool edited_load(const struct edited *edited, const char *model, struct problems *problems,
                 struct spec **spec, struct error *err);
/* The same in the arena, with the first mistake as the error. */
const struct spec *edited_spec(struct arena *arena, const struct edited *edited, const char *model,
                               struct error *err);
/* The models in force that include a shared file. */
bool edited_users(struct arena *arena, const struct edited *edited, struct text_list *models,
                  struct error *err);

#endif
