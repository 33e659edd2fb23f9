/* A transaction's place in its station's chain, by which it can be looked for afterwards. */
#ifndef DB_JOURNAL_COMMIT_MARK_H
#define DB_JOURNAL_COMMIT_MARK_H

#include "base/json.h"
#include "db/engine/commit_observer.h"

/* The open transaction's mark, in the arena; for a commit_observer's before(). Its member
 * "subjects" gives each subject that got records the first step that it got. Returns NULL and fills
 * err. */
json_t *commit_mark_take(struct arena *arena, struct db *db, struct error *err);
/* Whether that transaction was committed. It waits for one that the server is still working on, so
 * the answer is final. `db` must be open under the same station's name. */
bool commit_mark_find(struct db *db, const json_t *mark, bool *found, struct error *err);

#endif
