#include "db/maintenance/copy.h"

#include "db/backup_file.h"
#include "db/db.h"
#include "db/engine/engine.h"
#include "db/journal/place.h"
#include "db/maintenance/derive.h"
#include "domain/lot/lot_record.h"

#include <inttypes.h>
#include <string.h>

enum { IDS_SHOWN_BYTES = 300 };

struct copy {
    struct arena *arena;
    struct db *source, *target;
    struct chain_row_list target_chains;
    struct copied *copied;
};

/* The lots and first articles that a chain began with one record here and another there. */
static bool ids_given_twice(struct arena *arena, const struct copy *copy, const char *code,
                            struct text_list *ids, struct error *err)
{
    struct rows *rows = sql_query(copy->source,
                                  "SELECT subject, hash FROM record WHERE chain = ?1"
                                  " AND kind IN ('lot.opened', 'sample.opened') ORDER BY number",
                                  SQL_VALUES(SQL_TEXT(code)));
    bool ok = true;
    while (ok && rows_next(rows)) {
        const char *subject = arena_text(arena, rows_text(rows, 0));
        struct digest hash = rows_digest(rows, 1);
        int64_t others = 0;
        ok = sql_number(
            copy->target,
            "SELECT count(*) FROM record WHERE subject = ?1 AND step = 1 AND hash <> ?2",
            SQL_VALUES(SQL_TEXT(subject), SQL_BLOB(hash.bytes, DIGEST_SIZE)), &others, err);
        if (others && strchr(subject, '/'))
            text_list_add(arena, ids, strchr(subject, '/') + 1);
    }
    return rows_end(rows, ok ? err : &(struct error){0}) && ok;
}

/* Giving one side's lots new ids would make the tags on their cartons name other goods. */
static bool forked(const struct copy *copy, const char *code, struct error *err)
{
    struct arena *arena = arena_new();
    struct text_list ids = {0};
    if (ids_given_twice(arena, copy, code, &ids, err))
        error_format(
            err, ERROR_REFUSED,
            "nothing was copied, because chain %s has different records in %s and %s: one is a "
            "clone of the other, and both were used since. They cannot be merged. Run lcmqc db "
            "new-chain on both, finish the open lots of one and keep it as an archive, and give "
            "its station a new database with lcmqc db copy. Ids that name different goods in the "
            "two: %s",
            code, copy->source->name, copy->target->name,
            ids.count ? text_shorten(arena, text_join(arena, &ids, ", "), IDS_SHOWN_BYTES)
                      : "none");
    arena_free(arena);
    return false;
}

static bool check_present(struct copy *copy, const struct chain_row *known, const struct link *link,
                          struct error *err)
{
    copy->copied->present++;
    const struct chain_row *own = chains_find(&copy->copied->source_chains, link->chain);
    if (link->number != known->length && link->number != own->length)
        return true;
    /* A hash covers all records before it, so only the last one that both have is compared. */
    bool same;
    return chain_has(copy->target, link->chain, link->number, &link->hash, &same, err) &&
           (same || forked(copy, link->chain, err));
}

static bool source_lacks(const struct copied *copied, const char *code, int64_t number)
{
    const struct chain_row *chain = chains_find(&copied->source_chains, code);
    return number > (chain ? chain->length : 0);
}

bool db_copy_target_has_more(struct db *target, const struct copied *copied, const char *subject,
                             bool *has_more, struct error *err)
{
    struct rows *rows =
        sql_query(target, "SELECT chain, max(number) FROM record WHERE subject = ?1 GROUP BY chain",
                  SQL_VALUES(SQL_TEXT(subject)));
    *has_more = false;
    while (rows_next(rows))
        *has_more |= source_lacks(copied, rows_text(rows, 0), rows_int(rows, 1));
    return rows_end(rows, err);
}

bool db_copy_own_rejections(struct arena *arena, struct db *target, const struct copied *copied,
                            struct text_list *ids, struct error *err)
{
    struct rows *rows = sql_query(
        target,
        "SELECT l.id, r.chain, r.number FROM lot l JOIN record r ON r.subject = '" LOT_SUBJECT
        "' || l.id"
        " WHERE l.verdict = 'rejected' AND l.imported = 0 AND r.kind = 'lot.closed' ORDER BY l.key",
        NULL);
    *ids = (struct text_list){0};
    while (rows_next(rows))
        if (source_lacks(copied, rows_text(rows, 1), rows_int(rows, 2)))
            text_list_add(arena, ids, arena_text(arena, rows_text(rows, 0)));
    return rows_end(rows, err);
}

static void note_decision(struct copy *copy, const struct link *link)
{
    static const char *const kinds[] = {"lot.closed", "lot.cancelled", "lot.countersigned",
                                        "lot.disposed", "supply.terms-set"};
    for (size_t i = 0; i < COUNT_OF(kinds); i++)
        if (text_equal(link->kind, kinds[i]))
            *LIST_PUSH(copy->arena, &copy->copied->decisions) =
                (struct lot_decision){arena_text(copy->arena, link->subject), kinds[i],
                                      arena_text(copy->arena, link->actor)};
}

/* Called before a subject gets its first record from the source. */
static bool meet_subject(struct copy *copy, const char *subject, struct error *err)
{
    struct copied *copied = copy->copied;
    bool known = false, diverged = false;
    if (copy->target_chains.count && !journal_has(copy->target, subject, &known, err))
        return false;
    json_put_flag(copied->subjects, subject, !known);
    /* Old logs are locked as a whole, as a server has no room for a lock on each of their lots. */
    bool needs_lock = known && !text_starts(subject, "history/");
    if ((needs_lock && !db_lock(copy->target, subject, err)) ||
        (known && !db_copy_target_has_more(copy->target, copied, subject, &diverged, err)))
        return false;
    if (!diverged)
        return true;
    copied->target_had_more = true;
    struct divergence *both = LIST_PUSH(copy->arena, &copied->diverged);
    both->subject = arena_text(copy->arena, subject);
    return journal_read(copy->arena, copy->target, subject, 0, &both->ours, err);
}

static bool copy_link(void *context, const struct link *link, struct error *err)
{
    struct copy *copy = context;
    const struct chain_row *known = chains_find(&copy->target_chains, link->chain);
    if (known && link->number <= known->length)
        return check_present(copy, known, link, err);
    if (!json_object_get(copy->copied->subjects, link->subject) &&
        !meet_subject(copy, link->subject, err))
        return false;
    copy->copied->added++;
    note_decision(copy, link);
    return link_insert(copy->target, link, err);
}

static bool store_chain(const struct copy *copy, const struct chain_row *chain, struct error *err)
{
    const struct chain_row *known = chains_find(&copy->target_chains, chain->code);
    if (known && !text_equal(known->home, chain->home))
        return forked(copy, chain->code, err);
    return (known && known->length >= chain->length) ||
           sql_run(
               copy->target,
               "INSERT INTO chain(code, home, station, length, head) VALUES (?1, ?2, ?3, ?4, ?5)"
               " ON CONFLICT(code) DO UPDATE SET length = ?4, head = ?5",
               SQL_VALUES(SQL_TEXT(chain->code), SQL_TEXT(chain->home), SQL_TEXT(chain->station),
                          SQL_INT(chain->length), SQL_BLOB(chain->head.bytes, DIGEST_SIZE)),
               err);
}

static bool same_kind(struct db *source, struct db *target, struct error *err)
{
    bool simulated;
    return db_is_simulated(source, &simulated, err) &&
           (source->kind == DB_KIND_UNKNOWN || db_allows_kind(target, simulated, err));
}

/* These are what a station locks before it makes a subject that no other may match. */
static bool lock_target(struct db *target, struct error *err)
{
    static const char *const names[] = {"copy/", "account/", "history/", "receipts/"};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (!db_lock(target, names[i], err))
            return false;
    return true;
}

static bool derive_copied(const struct copy *copy, struct error *err)
{
    json_t *subjects = json_keep(copy->arena, json_copy(copy->copied->subjects)), *unused;
    LIST_EACH (both, &copy->copied->diverged)
        if (text_starts(both->subject, LOT_SUBJECT))
            json_object_del(subjects, both->subject);
    const char *subject;
    int64_t done = 0, total = (int64_t)json_object_size(subjects);
    json_object_foreach (subjects, subject, unused) {
        if (!derive_subject(copy->target, subject, err))
            return false;
        db_progress(copy->source, 100, ++done, total, "lots and other subjects");
    }
    return true;
}

static bool copy_all(struct copy *copy, struct error *err)
{
    struct copied *copied = copy->copied;
    struct verification verification = {.arena = copy->arena};
    if (!lock_target(copy->target, err) || !same_kind(copy->source, copy->target, err) ||
        !chains_read(copy->arena, copy->target, &copy->target_chains, err) ||
        !chains_walk(copy->source, &copied->source_chains, &verification, copy_link, copy, err))
        return false;
    if (verification.faults.count)
        return error_set(err, ERROR_REFUSED, "nothing was copied, because in %s %s",
                         copy->source->name, verification.faults.items[0]);
    LIST_EACH (chain, &copied->source_chains)
        if (!store_chain(copy, chain, err))
            return false;
    LIST_EACH (chain, &copy->target_chains)
        copied->target_had_more |= source_lacks(copied, chain->code, chain->length);
    LIST_EACH (both, &copied->diverged)
        if (!journal_read(copy->arena, copy->source, both->subject, 0, &both->theirs, err))
            return false;
    return derive_copied(copy, err);
}

bool db_copy(struct arena *arena, struct db *source, struct db *target, struct copied *copied,
             struct error *err)
{
    if (place_is_same(source, target))
        return error_set(err, ERROR_REFUSED,
                         "%s and %s are the same database; if one was restored from a dump of the "
                         "other, run lcmqc db new-chain on it first",
                         source->name, target->name);
    struct copy copy = {arena, source, target, .copied = copied};
    *copied = (struct copied){.subjects = json_keep(arena, json_object())};
    return db_begin_reading(source, err) &&
           db_end(source, db_begin(target, err) && db_end(target, copy_all(&copy, err), err), err);
}

static bool fill_from_postgres(struct db *db, const char *path, struct error *err)
{
    struct db *backup = db_open(path, db->station, err);
    bool ok = backup && db_copy(backup->arena, db, backup, &(struct copied){0}, err) &&
              sql_run(backup, "PRAGMA journal_mode = DELETE", NULL, err);
    db_close(backup);
    return ok;
}

bool db_backup(struct db *db, const char *path, struct error *err)
{
    backup_filler *fill = sql_is_postgres(db) ? fill_from_postgres : backup_file_from_sqlite;
    return backup_file_write(db->original ? db->original : db, path, fill, err);
}
