#include "db/lot_checkpoint.h"

#include "db/engine/sql.h"
#include "db/journal/aside.h"
#include "domain/lot/checkpoint.h"
#include "domain/lot/lot_record.h"

static const char *subject_of(struct arena *arena, const struct lot *lot)
{
    return arena_format(arena, LOT_SUBJECT "%s", lot->id);
}

static bool takes_units(const struct lot *lot)
{
    return !lot->closed && !lot->cancelled;
}

static bool forget(struct db *db, int64_t key, struct error *err)
{
    return sql_run(db, "DELETE FROM lot_checkpoint WHERE lot = ?1", SQL_VALUES(SQL_INT(key)), err);
}

bool db_checkpoint_write(struct db *db, int64_t key, struct lot *lot, struct error *err)
{
    if (!takes_units(lot))
        return forget(db, key, err);
    struct arena *arena = arena_new();
    bool ok = sql_run(db,
                      "INSERT INTO lot_checkpoint(lot, body) VALUES (?1, ?2)"
                      " ON CONFLICT(lot) DO UPDATE SET body = excluded.body",
                      SQL_VALUES(SQL_INT(key), SQL_TEXT(checkpoint_text(arena, lot))), err);
    arena_free(arena);
    return ok;
}

static bool write_last(struct arena *arena, struct db *source, struct db *target, int64_t key,
                       struct lot *lot, struct error *err)
{
    struct record_list records;
    if (!journal_read(arena, source, subject_of(arena, lot), 0, &records, err))
        return false;
    while (records.count && !checkpoint_is_due(&records.items[records.count - 1]))
        records.count--;
    LIST_EACH (record, &records)
        if (!lot_apply(lot, record, err))
            return false;
    return !records.count || db_checkpoint_write(target, key, lot, err);
}

bool db_checkpoint_rebuild(struct db *source, struct db *target, int64_t key, const struct lot *lot,
                           struct error *err)
{
    if (!forget(target, key, err))
        return false;
    if (!takes_units(lot) || lot->step < CHECKPOINT_FIRST_STEP)
        return true;
    struct arena *arena = arena_new();
    bool ok = write_last(arena, source, target, key, lot_new(arena, lot->id), err);
    arena_free(arena);
    return ok;
}

static bool read_checkpoint(struct arena *arena, struct db *db, struct lot *lot, struct error *err)
{
    const char *subject = subject_of(arena, lot), *text;
    struct checkpoint checkpoint;
    if (!sql_text(arena, db,
                  "SELECT body FROM lot_checkpoint WHERE lot = (SELECT key FROM lot WHERE id = ?1)",
                  SQL_VALUES(SQL_TEXT(lot->id)), &text, err))
        return false;
    if (aside_is_subject(subject) || !checkpoint_parse(arena, text, &checkpoint))
        return true;
    int64_t *steps = arena_alloc(arena, checkpoint.kept.count, sizeof *steps);
    for (size_t i = 0; i < checkpoint.kept.count; i++)
        steps[i] = checkpoint.kept.items[i].step;
    struct record_list kept;
    if (!journal_read_steps(arena, db, subject, steps, checkpoint.kept.count, &kept, err))
        return false;
    if (!checkpoint_apply(lot, &checkpoint, &kept))
        *lot = (struct lot){.arena = lot->arena, .id = lot->id};
    return true;
}

bool db_checkpoint_read(struct db *db, struct lot *lot, struct error *err)
{
    struct arena *arena = arena_new();
    bool ok = read_checkpoint(arena, db, lot, err);
    arena_free(arena);
    return ok;
}
