/* Every model and shared file, with where it comes from and what needs an engineer's eye. */
#ifndef STATION_WORKFLOW_SPECS_LISTING_H
#define STATION_WORKFLOW_SPECS_LISTING_H

#include "station/workflow/specs/loading.h"

struct spec_entry {
    const char *name;
    bool shared;
    const struct controlled *controlled;
    const char *file;            /* in use, or outranked by the approved revision; may be NULL */
    struct message_list doubts;  /* see spec_doubts() */
    struct message_list notices; /* that it outranks a file, and the doubts */
};
LIST_OF(spec_entry_list, struct spec_entry);

/* The results live in the arena. An unknown name is ERROR_NOT_FOUND. */
bool spec_entry_read(struct arena *arena, struct station *station, const char *name,
                     struct spec_entry *entry, struct error *err);
/* The models, those that are only drafts too; then the shared files of the database, and those in
 * the folders criteria/. */
bool spec_entries_read(struct arena *arena, struct station *station,
                       struct spec_entry_list *entries, struct error *err);
/* Adds what leaves it in doubt that the right spec is in force: two files with the id, two
 * revisions approved at once, or an included file that a copy has replaced since the approval. */
bool spec_doubts(struct arena *arena, struct station *station, const struct controlled *controlled,
                 struct message_list *doubts, struct error *err);
/* The same for a spec in force, with the revisions that a file includes. `own` is its model's. */
bool spec_doubts_in_use(struct arena *arena, struct station *station, const struct spec *spec,
                        const struct controlled *own, struct message_list *doubts,
                        struct error *err);
const struct message *revision_outranks(struct arena *arena, const struct revision_mark *mark,
                                        const char *file);
/* As spec_check(), of what is in force or of a path, and with the model's notices as warnings.
 * *spec is NULL when it has a mistake. Returns false only when the database fails. */
bool station_check_spec(struct station *station, const char *model, struct problems *problems,
                        const struct spec **spec, struct error *err);

#endif
