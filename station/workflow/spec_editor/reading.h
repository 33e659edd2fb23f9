/* All that the editor's forms show of a text: its values, what it inherits, and its problems. */
#ifndef STATION_WORKFLOW_SPEC_EDITOR_READING_H
#define STATION_WORKFLOW_SPEC_EDITOR_READING_H

#include "station/workflow/spec_editor/edited.h"

/* A new object, as station/web/openapi/spec-editor.yaml describes it. A text with any mistake has
 * one too; NULL, with err, means that the database failed. `catalogue` may be NULL. */
json_t *edited_read(struct arena *arena, const struct edited *edited, const json_t *catalogue,
                    struct error *err);

#endif
