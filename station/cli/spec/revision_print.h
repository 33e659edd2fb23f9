/* Specs under control, for a person. */
#ifndef STATION_CLI_SPEC_REVISION_PRINT_H
#define STATION_CLI_SPEC_REVISION_PRINT_H

#include "station/cli/output.h"
#include "station/workflow/specs/view.h"

/* Each change as its place, and then its old and its new value. */
void grid_add_changes(struct grid *grid, const struct spec_change_list *changes);
/* "revision 3", "file" or "none", and whether there is a draft. */
const char *spec_entry_state(struct arena *arena, const struct spec_entry *entry);
/* As warnings. */
void print_notices(struct arena *arena, const struct message_list *notices);
void print_revisions(struct arena *arena, const struct spec_entry *entry);
void print_review(struct arena *arena, const struct review *review);

#endif
