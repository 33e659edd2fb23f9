/* Photos and certificates, kept as records so that they are chained, copied and backed up. */
#ifndef DB_JOURNAL_ATTACHMENT_H
#define DB_JOURNAL_ATTACHMENT_H

#include "db/engine/connection.h"

enum { ATTACHMENT_MAX = 10 << 20 };
NEVER_NULL const char *attachment_id(struct arena *arena, struct bytes bytes);
/* A photo or certificate. Its id is its digest, so the same bytes are kept once. */
const char *attachment_put(struct arena *arena, struct db *db, struct bytes bytes,
                           const char *actor, struct error *err);
bool attachment_get(struct arena *arena, struct db *db, const char *id, struct bytes *bytes,
                    struct error *err);

#endif
