/* Work that a merge has set aside. The steps of a lot or a first article follow one from another,
 * so where two databases both added some, only one database's can go on. The other's stay in the
 * journal as they are, and journal_read() gives them as a subject of their own, which never
 * changes.
 */
#ifndef DB_JOURNAL_ASIDE_H
#define DB_JOURNAL_ASIDE_H

#include "db/engine/connection.h"
#include "domain/record.h"

/* Such a subject is the first one, this, and some digits: "lot/K7QFX-12-ASIDE-3F9A02". */
#define ASIDE_INFIX "-ASIDE-"

/* These append to `subject` in a writing transaction, and take over `body`, an object. */

/* From this record on, the subject reads as the records of `kept` and what follows. */
bool aside_keep_only(struct db *db, const char *subject, const struct record_list *kept,
                     const char *kind, const char *actor, json_t *body, struct error *err);
/* Makes a subject that reads as `records`, which are some of `subject`, and then this record.
 * Returns the new subject, in the arena, or NULL. */
const char *aside_make_subject(struct arena *arena, struct db *db, const char *subject,
                               const struct record_list *records, const char *kind,
                               const char *actor, json_t *body, struct error *err);

bool aside_is_subject(const char *subject);
/* For journal_read(): where `records`, as stored after a step, show that work was set aside,
 * replaces them with what the subject reads as after that step. */
bool aside_resolve(struct arena *arena, struct db *db, int64_t after, struct record_list *records,
                   struct error *err);

#endif
