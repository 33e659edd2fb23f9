#include "db/maintenance/derive.h"

#include "db/engine/engine.h"
#include "db/erp/feed.h"
#include "db/history/index.h"
#include "db/history/schema.h"
#include "db/lot_checkpoint.h"
#include "db/lots.h"
#include "domain/history/old_lot_state.h"
#include "domain/lot/lot_record.h"

#include <string.h>

struct text_list derived_tables(struct arena *arena)
{
    struct text_list tables = {0};
    text_list_add(arena, &tables, "lot");
    text_list_add(arena, &tables, "lot_checkpoint");
    for (const char *const *table = history_tables; *table; table++)
        text_list_add(arena, &tables, *table);
    return tables;
}

/* A record that cannot be read is a fault when verifying, and an error otherwise. */
static bool unreadable(struct verification *verification, const char *subject,
                       const struct error *err)
{
    if (!verification || err->kind == ERROR_OFFLINE)
        return false;
    verification_fault(verification, "%s cannot be read: %.*s", subject,
                       (int)strcspn(err->text, ";"), err->text);
    return true;
}

static bool forget_rows(struct arena *arena, struct db *db, int64_t key, struct error *err)
{
    for (const char *const *table = history_tables; *table; table++)
        if (!sql_run(db, arena_format(arena, "DELETE FROM %s WHERE lot = ?1", *table),
                     SQL_VALUES(SQL_INT(key)), err))
            return false;
    return sql_run(db, "DELETE FROM lot WHERE key = ?1", SQL_VALUES(SQL_INT(key)), err);
}

static bool derive_old_lot(struct arena *arena, struct db *db, int64_t key,
                           const struct record_list *records, struct error *err)
{
    struct old_lot_state state = old_lot_state_of(records);
    bool may_have_rows = records->count > 1;
    return (!may_have_rows || forget_rows(arena, db, key, err)) &&
           (!state.imported || history_index_import(db, key, state.imported, err)) &&
           (!state.withdrawn || history_index_import(db, key, state.withdrawn, err));
}

/* Verifying compares the feed, rebuilding mends it, and news is added to it. */
static bool tend_feed(struct db *db, const struct lot *lot, bool is_news,
                      struct verification *verification, struct error *err)
{
    if (!verification)
        return is_news ? db_feed_note(db, lot, err) : db_feed_mend(db, lot, err);
    bool agrees;
    if (!db_feed_agrees(db, lot, &agrees, err))
        return false;
    if (!agrees)
        verification_fault(verification,
                           "table lot_change does not agree with the records of lot %s", lot->id);
    return true;
}

static bool derive(struct arena *arena, struct db *source, struct db *target, const char *subject,
                   bool is_news, struct verification *verification, struct error *err)
{
    int64_t key;
    if (!journal_key(source, subject, &key, err))
        return false;
    if (text_starts(subject, LOT_SUBJECT)) {
        struct lot *lot = db_lot_load(arena, source, subject + strlen(LOT_SUBJECT), err);
        if (!lot)
            return unreadable(verification, subject, err);
        lot->key = key;
        if (verification)
            verification->lots++;
        return db_lot_index(target, lot, NULL, err) &&
               db_checkpoint_rebuild(source, target, key, lot, err) &&
               (!verification || !verification->check_lot ||
                verification->check_lot(verification, lot, err)) &&
               tend_feed(source, lot, is_news, verification, err);
    }
    struct record_list records;
    if (!journal_read(arena, source, subject, 0, &records, err))
        return unreadable(verification, subject, err);
    return derive_old_lot(arena, target, key, &records, err);
}

static bool derive_any(struct db *source, struct db *target, const char *subject, bool is_news,
                       struct verification *verification, struct error *err)
{
    if (!text_starts(subject, LOT_SUBJECT) && !text_starts(subject, HISTORY_SUBJECT))
        return true;
    struct arena *arena = arena_new();
    bool ok = derive(arena, source, target, subject, is_news, verification, err);
    arena_free(arena);
    return ok;
}

bool derive_subject(struct db *db, const char *subject, struct error *err)
{
    return derive_any(db, db, subject, true, NULL, err);
}

bool derive_all(struct db *source, struct db *target, struct verification *verification,
                struct error *err)
{
    struct arena *arena = arena_new();
    struct text_list subjects = {0};
    bool ok = journal_subjects(arena, source, "", &subjects, err);
    for (size_t i = 0; ok && i < subjects.count; i++) {
        ok = derive_any(source, target, subjects.items[i], false, verification, err);
        db_progress(source, 100, (int64_t)i + 1, (int64_t)subjects.count,
                    "lots and other subjects");
    }
    arena_free(arena);
    return ok;
}

bool db_rebuild(struct db *db, struct error *err)
{
    if (!db_begin(db, err))
        return false;
    struct arena *arena = arena_new();
    struct text_list tables = derived_tables(arena);
    bool ok = !sql_is_postgres(db) || sql_run(db, "LOCK TABLE record IN EXCLUSIVE MODE", NULL, err);
    LIST_EACH (table, &tables)
        ok = ok && sql_run(db, arena_format(arena, "DELETE FROM %s", *table), NULL, err);
    arena_free(arena);
    return db_end(db, ok && derive_all(db, db, NULL, err), err);
}
