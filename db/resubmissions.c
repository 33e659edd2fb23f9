#include "db/resubmissions.h"

#include "db/engine/sql.h"
#include "domain/lot/lot_record.h"

/* The table says only that a lot is a resubmission; its first record says of which. */
bool db_resubmissions(struct arena *arena, struct db *db, const struct lot *lot,
                      struct resubmission_list *found, struct error *err)
{
    struct rows *rows = sql_query(
        db,
        "SELECT l.id, l.size, l.cancelled, r.body FROM lot l JOIN record r ON r.subject = "
        "'" LOT_SUBJECT
        "' || l.id AND r.step = 1 WHERE l.supplier_key = ?1 AND l.resubmitted = 1 ORDER BY l.key",
        SQL_VALUES(SQL_TEXT(text_fold(arena, lot->delivery.supplier))));
    *found = (struct resubmission_list){0};
    while (rows_next(rows)) {
        const json_t *opened = json_keep(arena, json_loads(rows_text(rows, 3), 0, NULL));
        *LIST_PUSH(arena, found) =
            (struct resubmission){.id = arena_text(arena, rows_text(rows, 0)),
                                  .resubmits = delivery_from_json(arena, opened).resubmits,
                                  .size = rows_int(rows, 1),
                                  .cancelled = rows_int(rows, 2)};
    }
    return rows_end(rows, err);
}

/* A cancelled resubmission gives its units back, but for those that were resubmitted from it. */
static void add_returned(struct arena *arena, const struct resubmission_list *all, const char *id,
                         struct returned *returned)
{
    LIST_EACH (later, all) {
        if (!text_equal(later->resubmits, id))
            continue;
        if (later->cancelled) {
            add_returned(arena, all, later->id, returned);
            continue;
        }
        returned->units += later->size;
        text_list_add(arena, &returned->lots, later->id);
    }
}

bool db_lot_returned(struct arena *arena, struct db *db, const struct lot *lot,
                     struct returned *returned, struct error *err)
{
    struct resubmission_list all;
    *returned = (struct returned){0};
    if (!db_resubmissions(arena, db, lot, &all, err))
        return false;
    add_returned(arena, &all, lot->id, returned);
    return true;
}
