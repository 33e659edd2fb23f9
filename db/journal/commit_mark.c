#include "db/journal/commit_mark.h"

#include "db/engine/engine.h"
#include "db/engine/transaction.h"

enum { HASH_DIGITS = DIGEST_SIZE * 2 };

json_t *commit_mark_take(struct arena *arena, struct db *db, struct error *err)
{
    const struct chain *chain = &db->chain;
    json_t *subjects = json_keep(arena, json_object());
    /* The chain's stored length is still the one from before this transaction. */
    struct rows *rows = sql_query(db,
                                  "SELECT subject, min(step) FROM record WHERE chain = ?1"
                                  " AND number > (SELECT length FROM chain WHERE code = ?1)"
                                  " GROUP BY subject",
                                  SQL_VALUES(SQL_TEXT(chain->code)));
    while (rows_next(rows))
        json_put_int(subjects, rows_text(rows, 0), rows_int(rows, 1));
    if (!rows_end(rows, err))
        return NULL;
    return json_keep(arena, json_pack("{ss sI ss sO}", "chain", chain->code, "number",
                                      (json_int_t)chain->length, "hash",
                                      digest_text(arena, &chain->head, HASH_DIGITS), "subjects",
                                      subjects));
}

/* After a rollback another record takes that number, so the hash decides. */
static bool find(struct db *db, const json_t *mark, bool *found, struct error *err)
{
    struct arena *arena = arena_new();
    struct rows *rows = sql_query(
        db, "SELECT hash FROM record WHERE chain = ?1 AND number = ?2",
        SQL_VALUES(SQL_TEXT(json_get_text(mark, "chain")), SQL_INT(json_get_int(mark, "number"))));
    if (rows_next(rows)) {
        struct digest hash = rows_digest(rows, 0);
        *found = text_equal(digest_text(arena, &hash, HASH_DIGITS), json_get_text(mark, "hash"));
    }
    arena_free(arena);
    return rows_end(rows, err);
}

bool commit_mark_find(struct db *db, const json_t *mark, bool *found, struct error *err)
{
    *found = false;
    /* Beginning takes the station's lock, which that transaction holds until it has ended. */
    return db_begin(db, err) && db_end(db, find(db, mark, found, err), err);
}
