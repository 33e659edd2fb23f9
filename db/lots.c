#include "db/lots.h"

#include "db/engine/sql.h"
#include "db/erp/feed.h"
#include "db/history/index.h"
#include "db/journal/chain.h"
#include "db/lot_checkpoint.h"
#include "db/lot_papers.h"
#include "domain/lot/checkpoint.h"
#include "domain/lot/lot_record.h"
#include "domain/lot/outline.h"

#include <string.h>

static const char *subject_of(struct arena *arena, const struct lot *lot)
{
    return arena_format(arena, LOT_SUBJECT "%s", lot->id);
}

/* `records` begin at the lot's last step, to show that the database still has that very record. */
static bool can_go_on(const struct lot *lot, const struct record_list *records)
{
    if (!records->count || lot->previewed ||
        memcmp(&records->items[0].hash, &lot->last_hash, sizeof lot->last_hash) != 0)
        return false;
    for (size_t i = 1; lot->outline.is_abridged && i < records->count; i++)
        if (!record_is_routine(records->items[i].kind))
            return false;
    return true;
}

static bool apply_new_records(struct arena *scratch, struct db *db, struct lot *lot, bool afresh,
                              struct error *err)
{
    const char *subject = subject_of(scratch, lot);
    struct record_list records = {0};
    if (!afresh && !journal_read(scratch, db, subject, lot->step - 1, &records, err))
        return false;
    if (!can_go_on(lot, &records)) {
        *lot = (struct lot){.arena = lot->arena, .id = lot->id};
        if (!journal_read(scratch, db, subject, 0, &records, err))
            return false;
    }
    if (!records.count)
        return error_set(err, ERROR_NOT_FOUND, "there is no lot %.60s (see lcmqc lot list)",
                         lot->id);
    bool is_counted = lot->tallies && records.count == 1;
    for (size_t i = lot->step ? 1 : 0; i < records.count; i++)
        if (!lot_apply(lot, &records.items[i], err))
            return false;
    if (!is_counted)
        lot_count(lot);
    return true;
}

static bool read_lot(struct db *db, struct lot *lot, bool afresh, struct error *err)
{
    struct arena *scratch = arena_new();
    const struct lot before = *lot;
    bool ok = apply_new_records(scratch, db, lot, afresh, err);
    /* If the database could not be read, the screen keeps showing the lot as it last was. */
    if (!ok && !lot->step)
        *lot = before;
    arena_free(scratch);
    return ok;
}

bool db_lot_refresh(struct db *db, struct lot *lot, struct error *err)
{
    return read_lot(db, lot, !lot->step, err);
}

bool db_lot_make_whole(struct db *db, struct lot *lot, struct error *err)
{
    return !lot->outline.is_abridged || read_lot(db, lot, true, err);
}

struct lot *db_lot_load(struct arena *arena, struct db *db, const char *id, struct error *err)
{
    struct lot *lot = lot_new(arena, text_upper(arena, id));
    return db_lot_refresh(db, lot, err) ? lot : NULL;
}

struct lot *db_lot_load_abridged(struct arena *arena, struct db *db, const char *id,
                                 struct error *err)
{
    struct lot *lot = lot_new(arena, text_upper(arena, id));
    if (db_checkpoint_read(db, lot, err) && db_lot_refresh(db, lot, err))
        return lot;
    /* Only the whole journal can say whether the fault is its own. */
    return err->kind == ERROR_OFFLINE ? NULL : db_lot_load(arena, db, id, err);
}

bool db_lot_lock(struct db *db, struct lot *lot, struct error *err)
{
    struct arena *scratch = arena_new();
    bool ok = db_lock(db, subject_of(scratch, lot), err) && db_lot_refresh(db, lot, err);
    arena_free(scratch);
    return ok;
}

static bool find_key(struct arena *scratch, struct db *db, struct lot *lot, struct error *err)
{
    return lot->key || journal_key(db, subject_of(scratch, lot), &lot->key, err);
}

bool db_lot_write(struct db *db, struct lot *lot, struct record *record, struct error *err)
{
    if (!record_is_routine(record->kind) && !db_lot_make_whole(db, lot, err))
        return false;
    struct arena *scratch = arena_new();
    record->subject = subject_of(scratch, lot);
    record->step = lot->step + 1;
    bool ok = chain_append(db, record, err) && lot_apply(lot, record, err);
    if (ok && checkpoint_is_due(record))
        ok = find_key(scratch, db, lot, err) && db_checkpoint_write(db, lot->key, lot, err);
    record->subject = NULL;
    arena_free(scratch);
    return ok;
}

static bool write_row(struct arena *scratch, struct db *db, const struct lot *lot,
                      struct error *err)
{
    const struct delivery *delivery = &lot->delivery;
    const struct revision_mark *own = revision_mark_find(&lot->spec_revisions, lot->model);
    return sql_run(
        db,
        "INSERT INTO lot(key, id, model, supplier, supplier_key, code, line, day, size,"
        " resubmitted, imported, units_needed, units_done, units_held, closed, cancelled, waiting,"
        " simulated, verdict, standing, verdict_text, not_tested, waits_for, needs_decision,"
        " usable, spec, revision, revision_key) VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, "
        "0, ?11, ?12, ?13, ?14, ?15, ?16,"
        " ?17, ?18, ?19, ?20, ?21, ?22, ?23, ?24, ?25, ?26, ?27) ON CONFLICT(key) DO UPDATE"
        " SET units_needed = ?11, units_done = ?12, units_held = ?13, closed = ?14,"
        " cancelled = ?15, waiting = ?16, simulated = ?17, verdict = ?18, standing = ?19,"
        " verdict_text = ?20, not_tested = ?21, waits_for = ?22, needs_decision = ?23,"
        " usable = ?24",
        SQL_VALUES(SQL_INT(lot->key), SQL_TEXT(lot->id), SQL_TEXT(lot->model),
                   SQL_TEXT(delivery->supplier), SQL_TEXT(text_fold(scratch, delivery->supplier)),
                   SQL_TEXT(delivery->code), SQL_TEXT(delivery->line), SQL_INT(delivery->day),
                   SQL_INT(delivery->size), SQL_INT(delivery->resubmits != NULL),
                   SQL_INT(lot->units_needed), SQL_INT(lot->units_done), SQL_INT(lot->units_held),
                   SQL_INT(lot->closed), SQL_INT(lot->cancelled),
                   SQL_INT(lot->waits_for != WAITS_FOR_NOTHING), SQL_INT(lot->simulated),
                   SQL_TEXT(verdict_name(lot->verdict)), SQL_TEXT(standing_name(lot->standing)),
                   SQL_TEXT(lot_verdict_text(scratch, lot)),
                   SQL_TEXT(text_join(scratch, &lot->not_tested, "\n")),
                   SQL_TEXT(lot_wait_name(lot->waits_for)), SQL_INT(lot->needs_decision),
                   SQL_INT(lot->usable), SQL_TEXT(lot->spec), SQL_TEXT(own ? own->label : NULL),
                   SQL_TEXT(own ? own->key : NULL)),
        err);
}

/* Counts the lot, and writes its row of the table `lot`. */
static bool index_summary(struct db *db, struct lot *lot, struct error *err)
{
    struct arena *scratch = arena_new();
    lot_count(lot);
    bool ok = find_key(scratch, db, lot, err) && write_row(scratch, db, lot, err) &&
              db_lot_papers_index(scratch, db, lot, err);
    arena_free(scratch);
    return ok;
}

bool db_lot_index(struct db *db, struct lot *lot, const struct unit *added, struct error *err)
{
    return index_summary(db, lot, err) && history_index_lot(db, lot->key, lot, added, err);
}

static int64_t sum_of_samples(const struct lot *lot)
{
    int64_t sum = 0;
    for (size_t i = 0; lot->tallies && i < lot->plans.count; i++)
        sum += lot->tallies[i].needed;
    return sum;
}

static bool is_one_of(const char *kind, const char *const *kinds)
{
    while (*kinds && !text_equal(*kinds, kind))
        kinds++;
    return *kinds != NULL;
}

static bool append(struct db *db, struct lot *lot, struct record *record, struct error *err)
{
    static const char *const in_no_table[] = {"unit.begun", "unit.returned", NULL};
    static const char *const not_in_history[] = {
        "unit.attempted",    "unit.entered", "unit.late", "lot.referred",
        "lot.countersigned", "lot.claimed",  NULL};
    int64_t units = lot_units_saved(lot);
    int64_t samples = sum_of_samples(lot);
    if (!db_lot_write(db, lot, record, err))
        return false;
    if (is_one_of(record->kind, in_no_table)) {
        lot_count(lot);
        return true;
    }
    if (!index_summary(db, lot, err))
        return false;
    if (is_one_of(record->kind, not_in_history))
        return true;
    if (record->step == 1)
        return history_index_new_lot(db, lot->key, lot, err);
    /* A unit that opens a double plan's second stage changes what stored units count for. */
    bool only_added = lot_units_saved(lot) > units && sum_of_samples(lot) == samples;
    const struct unit *added = only_added ? lot_unit(lot, lot->last_saved) : NULL;
    int64_t key = lot->key;
    if (added && history_only_adds(lot, added))
        return history_index_lot(db, key, lot, added, err);
    return db_lot_make_whole(db, lot, err) && history_index_lot(db, key, lot, NULL, err);
}

/* All that the feed tells of a lot under inspection, and that can change. */
struct progress {
    bool is_under_way, needs_decision;
    enum verdict verdict;
    enum standing standing;
    size_t not_tested;
};

static struct progress progress_of(const struct lot *lot)
{
    return (struct progress){lot->tallies && !lot->closed && !lot->cancelled, lot->needs_decision,
                             lot->verdict, lot->standing, lot->verdict ? lot->not_tested.count : 0};
}

/* It spares the saving of a unit any work for the feed. */
static bool is_no_news(struct progress before, struct progress after)
{
    return before.is_under_way && after.is_under_way && before.verdict == after.verdict &&
           before.standing == after.standing && before.needs_decision == after.needs_decision &&
           before.not_tested == after.not_tested;
}

bool db_lot_append(struct db *db, struct lot *lot, const char *kind, const char *actor,
                   json_t *body, struct error *err)
{
    struct record record = {.kind = kind, .by = {.name = actor}, .body = body};
    const struct progress before = progress_of(lot);
    bool ok = append(db, lot, &record, err) &&
              (is_no_news(before, progress_of(lot)) || db_feed_note(db, lot, err));
    json_decref(body);
    return ok;
}

/* A lot whose records are damaged is left as it is, for `db verify` to report. */
static bool fill_format_2(struct db *db, const char *id, struct error *err)
{
    struct arena *arena = arena_new();
    struct lot *lot = db_lot_load(arena, db, id, err);
    bool ok = lot ? find_key(arena, db, lot, err) &&
                        db_checkpoint_rebuild(db, db, lot->key, lot, err) &&
                        sql_run(db,
                                "UPDATE lot SET waits_for = ?2, needs_decision = ?3, usable = ?4"
                                " WHERE id = ?1",
                                SQL_VALUES(SQL_TEXT(id), SQL_TEXT(lot_wait_name(lot->waits_for)),
                                           SQL_INT(lot->needs_decision), SQL_INT(lot->usable)),
                                err)
                  : err->kind != ERROR_OFFLINE;
    arena_free(arena);
    return ok;
}

bool db_lots_fill_format_2(struct db *db, struct error *err)
{
    struct arena *arena = arena_new();
    struct text_list subjects = {0};
    bool ok = journal_subjects(arena, db, LOT_SUBJECT, &subjects, err);
    LIST_EACH (subject, &subjects)
        ok = ok && fill_format_2(db, *subject + strlen(LOT_SUBJECT), err);
    arena_free(arena);
    return ok;
}
