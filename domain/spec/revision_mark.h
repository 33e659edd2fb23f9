/* Names one approved revision of a spec or of a shared file, wherever it is used. */
#ifndef DOMAIN_SPEC_REVISION_MARK_H
#define DOMAIN_SPEC_REVISION_MARK_H

#include "base/message.h"
#include "domain/record.h"

struct revision_mark {
    const char *name;  /* a model's id, or the name under which a shared file is included */
    const char *key;   /* the same in every database, and no other revision's */
    const char *label; /* "3"; or "3-5f2a" where two databases each approved a third */
    struct signature approved;
};
LIST_OF(revision_mark_list, struct revision_mark);

/* A new array, for a record; and back, with the texts copied to the arena. */
json_t *revision_marks_to_json(const struct revision_mark_list *marks);
struct revision_mark_list revision_marks_from_json(struct arena *arena, const json_t *list);
/* A new object for a reply, with the time as text; null for NULL. */
json_t *revision_mark_view(const struct revision_mark *mark);
/* "revision 3 of WH1602A, approved by Ann Lee, 2026-03-04 14:05" for each. Where none is the
 * model's own, a first line says so, lest the others be taken for its approval. */
struct message_list revision_marks_said(struct arena *arena, const struct revision_mark_list *marks,
                                        const char *model);
/* The mark of that model or shared file, in any letter case; NULL when the list has none. */
const struct revision_mark *revision_mark_find(const struct revision_mark_list *marks,
                                               const char *name);

#endif
