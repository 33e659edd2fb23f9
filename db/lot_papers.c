#include "db/lot_papers.h"

#include "db/engine/sql.h"

bool db_lot_papers_start(struct db *db, struct error *err)
{
    return sql_script(db,
                      "ALTER TABLE lot ADD COLUMN files TEXT;"
                      "ALTER TABLE lot ADD COLUMN claim_by BIGINT;"
                      "ALTER TABLE lot ADD COLUMN functional_claim_by BIGINT;"
                      "CREATE INDEX lot_with_files ON lot(key) WHERE files IS NOT NULL;"
                      "CREATE INDEX lot_claim ON lot(claim_by) WHERE claim_by IS NOT NULL;"
                      "CREATE INDEX lot_functional_claim ON lot(functional_claim_by)"
                      " WHERE functional_claim_by IS NOT NULL;",
                      err);
}

/* Saving a unit costs the other lots nothing. */
static bool ever_had_papers(const struct lot *lot)
{
    LIST_EACH (change, &lot->changes)
        if (text_equal(change->kind, "lot.agreed"))
            return true;
    return lot->attachments.count || lot->agreement.claim_days ||
           lot->agreement.functional_claim_days;
}

bool db_lot_papers_index(struct arena *scratch, struct db *db, const struct lot *lot,
                         struct error *err)
{
    if (!ever_had_papers(lot))
        return true;
    struct text_list files = {0};
    LIST_EACH (attachment, &lot->attachments)
        if (!attachment->withdrawn_by.name && !lot->cancelled)
            text_list_add(scratch, &files, attachment->file);
    const struct claim_dates dates = lot_claim_dates(lot);
    return sql_run(db,
                   "UPDATE lot SET files = ?2, claim_by = nullif(CAST(?3 AS BIGINT), 0),"
                   " functional_claim_by = nullif(CAST(?4 AS BIGINT), 0) WHERE key = ?1",
                   SQL_VALUES(SQL_INT(lot->key),
                              SQL_TEXT(files.count ? text_join(scratch, &files, " ") : NULL),
                              SQL_INT(dates.general), SQL_INT(dates.functional)),
                   err);
}

bool db_other_lot_of_file(struct arena *arena, struct db *db, const struct lot *lot,
                          const char *file, const char **id, struct error *err)
{
    return sql_text(arena, db,
                    "SELECT id FROM lot WHERE files IS NOT NULL AND files LIKE ?1 AND id <> ?2"
                    " AND id <> ?3 ORDER BY key DESC LIMIT 1",
                    SQL_VALUES(SQL_TEXT(arena_format(arena, "%%%s%%", file)), SQL_TEXT(lot->id),
                               SQL_TEXT(text_or(lot->delivery.resubmits, ""))),
                    id, err);
}

bool db_open_claims(struct arena *arena, struct db *db, int until, struct open_claim_list *claims,
                    struct error *err)
{
    struct rows *rows = sql_query(
        db,
        "SELECT id, model, supplier, claim_by, 0, closed, key FROM lot WHERE claim_by <= ?1"
        " UNION ALL SELECT id, model, supplier, functional_claim_by, 1, closed, key FROM lot"
        " WHERE functional_claim_by <= ?1 ORDER BY 4, 7, 5",
        SQL_VALUES(SQL_INT(until)));
    *claims = (struct open_claim_list){0};
    while (rows_next(rows))
        *LIST_PUSH(arena, claims) = (struct open_claim){arena_text(arena, rows_text(rows, 0)),
                                                        arena_text(arena, rows_text(rows, 1)),
                                                        arena_text(arena, rows_text(rows, 2)),
                                                        (int)rows_int(rows, 3),
                                                        rows_int(rows, 4),
                                                        !rows_int(rows, 5)};
    return rows_end(rows, err);
}
