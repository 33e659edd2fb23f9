#include "db/lots.h"

#include "db/engine/sql.h"
#include "db/history/index.h"
#include "db/journal/chain.h"
#include "domain/lot/lot_record.h"

#include <string.h>

static const char *subject_of(struct arena *arena, const struct lot *lot)
{
    return arena_format(arena, LOT_SUBJECT "%s", lot->id);
}

/* Reads from the last record applied, to see that the database still has that very record. */
static bool apply_new_records(struct arena *scratch, struct db *db, struct lot *lot,
                              struct error *err)
{
    struct record_list records;
    if (!journal_read(scratch, db, subject_of(scratch, lot), lot->step - 1, &records, err))
        return false;
    bool in_step = records.count && !lot->previewed &&
                   memcmp(&records.items[0].hash, &lot->last_hash, sizeof lot->last_hash) == 0;
    if (lot->step && !in_step) {
        *lot = (struct lot){.arena = lot->arena, .id = lot->id};
        if (!journal_read(scratch, db, subject_of(scratch, lot), 0, &records, err))
            return false;
    }
    if (!records.count)
        return error_set(err, ERROR_NOT_FOUND, "there is no lot %.60s (see lcmqc lot list)",
                         lot->id);
    if (lot->step && records.count == 1)
        return true;
    for (size_t i = lot->step ? 1 : 0; i < records.count; i++)
        if (!lot_apply(lot, &records.items[i], err))
            return false;
    lot_count(lot);
    return true;
}

bool db_lot_refresh(struct db *db, struct lot *lot, struct error *err)
{
    struct arena *scratch = arena_new();
    const struct lot before = *lot;
    bool ok = apply_new_records(scratch, db, lot, err);
    /* If the database could not be read, the screen keeps showing the lot as it last was. */
    if (!ok && !lot->step)
        *lot = before;
    arena_free(scratch);
    return ok;
}

struct lot *db_lot_load(struct arena *arena, struct db *db, const char *id, struct error *err)
{
    struct lot *lot = lot_new(arena, text_upper(arena, id));
    return db_lot_refresh(db, lot, err) ? lot : NULL;
}

bool db_lot_lock(struct db *db, struct lot *lot, struct error *err)
{
    struct arena *scratch = arena_new();
    bool ok = db_lock(db, subject_of(scratch, lot), err) && db_lot_refresh(db, lot, err);
    arena_free(scratch);
    return ok;
}

bool db_lot_write(struct db *db, struct lot *lot, struct record *record, struct error *err)
{
    struct arena *scratch = arena_new();
    record->subject = subject_of(scratch, lot);
    record->step = lot->step + 1;
    bool ok = chain_append(db, record, err) && lot_apply(lot, record, err);
    record->subject = NULL;
    arena_free(scratch);
    return ok;
}

static bool write_row(struct arena *scratch, struct db *db, const struct lot *lot,
                      struct error *err)
{
    const struct delivery *delivery = &lot->delivery;
    return sql_run(
        db,
        "INSERT INTO lot(key, id, model, supplier, supplier_key, code, line, day, size, "
        "resubmitted,"
        " imported, units_needed, units_done, units_held, closed, cancelled, waiting, simulated,"
        " verdict, standing, verdict_text, not_tested) VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9,"
        " ?10, 0, ?11, ?12, ?13, ?14, ?15, ?16, ?17, ?18, ?19, ?20, ?21) ON CONFLICT(key) DO UPDATE"
        " SET units_needed = ?11, units_done = ?12, units_held = ?13, closed = ?14, cancelled = "
        "?15,"
        " waiting = ?16, simulated = ?17, verdict = ?18, standing = ?19, verdict_text = ?20,"
        " not_tested = ?21",
        SQL_VALUES(SQL_INT(lot->key), SQL_TEXT(lot->id), SQL_TEXT(lot->model),
                   SQL_TEXT(delivery->supplier), SQL_TEXT(text_fold(scratch, delivery->supplier)),
                   SQL_TEXT(delivery->code), SQL_TEXT(delivery->line), SQL_INT(delivery->day),
                   SQL_INT(delivery->size), SQL_INT(delivery->resubmits != NULL),
                   SQL_INT(lot->units_needed), SQL_INT(lot->units_done), SQL_INT(lot->units_held),
                   SQL_INT(lot->closed), SQL_INT(lot->cancelled),
                   SQL_INT(lot->waits_for != WAITS_FOR_NOTHING), SQL_INT(lot->simulated),
                   SQL_TEXT(verdict_name(lot->verdict)), SQL_TEXT(standing_name(lot->standing)),
                   SQL_TEXT(lot_verdict_text(scratch, lot)),
                   SQL_TEXT(text_join(scratch, &lot->not_tested, "\n"))),
        err);
}

bool db_lot_index(struct db *db, struct lot *lot, const struct unit *added, struct error *err)
{
    struct arena *scratch = arena_new();
    lot_count(lot);
    bool ok = (lot->key || journal_key(db, subject_of(scratch, lot), &lot->key, err)) &&
              write_row(scratch, db, lot, err) && history_index_lot(db, lot->key, lot, added, err);
    arena_free(scratch);
    return ok;
}

bool db_lot_append(struct db *db, struct lot *lot, const char *kind, const char *actor,
                   json_t *body, struct error *err)
{
    struct record record = {.kind = kind, .by = {.name = actor}, .body = body};
    size_t units = lot->units.count;
    bool ok =
        db_lot_write(db, lot, &record, err) &&
        db_lot_index(db, lot, lot->units.count > units ? &lot->units.items[units] : NULL, err);
    json_decref(body);
    return ok;
}
