#include "db/maintenance/copy.h"

#include "db/backup_file.h"
#include "db/db.h"
#include "db/engine/engine.h"
#include "db/journal/place.h"
#include "db/maintenance/derive.h"
#include "db/maintenance/walk.h"

#include <inttypes.h>
#include <string.h>

enum { IDS_SHOWN_BYTES = 300 };

struct copy {
    struct db *source, *target;
    struct chain_row_list source_chains, target_chains;
    json_t *touched; /* subjects that got records, each with the first step added */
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
    const struct chain_row *own = chains_find(&copy->source_chains, link->chain);
    if (link->number != known->length && link->number != own->length)
        return true;
    /* A hash covers all records before it, so only the last one that both have is compared. */
    bool same;
    return chain_has(copy->target, link->chain, link->number, &link->hash, &same, err) &&
           (same || forked(copy, link->chain, err));
}

/* The steps of a lot or a first article must follow on from the target's last one. Other subjects,
 * such as settings, are merged by step. */
static bool check_continues(struct copy *copy, const struct link *link, struct error *err)
{
    int64_t last;
    if (link->step == 1)
        return true;
    if (!db_lock(copy->target, link->subject, err) ||
        !sql_number(copy->target, "SELECT max(step) FROM record WHERE subject = ?1",
                    SQL_VALUES(SQL_TEXT(link->subject)), &last, err))
        return false;
    bool must_follow_on =
        text_starts(link->subject, "lot/") || text_starts(link->subject, "sample/");
    return !must_follow_on || last + 1 == link->step ||
           error_set(err, ERROR_REFUSED,
                     "%s was worked on in both %s and %s, so they cannot be merged", link->subject,
                     copy->source->name, copy->target->name);
}

static bool copy_link(void *context, const struct link *link, struct error *err)
{
    struct copy *copy = context;
    const struct chain_row *known = chains_find(&copy->target_chains, link->chain);
    if (known && link->number <= known->length)
        return check_present(copy, known, link, err);
    if (!json_object_get(copy->touched, link->subject)) {
        if (!check_continues(copy, link, err))
            return false;
        json_put_int(copy->touched, link->subject, link->step);
    }
    copy->copied->added++;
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

static bool copy_all(struct arena *arena, struct copy *copy, struct error *err)
{
    struct verification verification = {.arena = arena};
    if (!db_lock(copy->target, "copy/", err) || !same_kind(copy->source, copy->target, err) ||
        !chains_read(arena, copy->target, &copy->target_chains, err) ||
        !chains_walk(copy->source, &copy->source_chains, &verification, copy_link, copy, err))
        return false;
    if (verification.faults.count)
        return error_set(err, ERROR_REFUSED, "nothing was copied, because in %s %s",
                         copy->source->name, verification.faults.items[0]);
    LIST_EACH (chain, &copy->source_chains)
        if (!store_chain(copy, chain, err))
            return false;
    const char *subject;
    json_t *step;
    int64_t done = 0, total = (int64_t)json_object_size(copy->touched);
    json_object_foreach (copy->touched, subject, step) {
        if (!derive_subject(copy->target, copy->target, subject, json_integer_value(step) - 1, NULL,
                            err))
            return false;
        db_progress(copy->source, 100, ++done, total, "lots and other subjects");
    }
    return true;
}

bool db_copy(struct db *source, struct db *target, struct copied *copied, struct error *err)
{
    if (place_is_same(source, target))
        return error_set(err, ERROR_REFUSED,
                         "%s and %s are the same database; if one was restored from a dump of the "
                         "other, run lcmqc db new-chain on it first",
                         source->name, target->name);
    struct arena *arena = arena_new();
    struct copy copy = {source, target, .touched = json_keep(arena, json_object()),
                        .copied = copied};
    *copied = (struct copied){0};
    bool ok =
        db_begin_reading(source, err) &&
        db_end(source, db_begin(target, err) && db_end(target, copy_all(arena, &copy, err), err),
               err);
    arena_free(arena);
    return ok;
}

static bool fill_from_postgres(struct db *db, const char *path, struct error *err)
{
    struct db *backup = db_open(path, db->station, err);
    bool ok = backup && db_copy(db, backup, &(struct copied){0}, err) &&
              sql_run(backup, "PRAGMA journal_mode = DELETE", NULL, err);
    db_close(backup);
    return ok;
}

bool db_backup(struct db *db, const char *path, struct error *err)
{
    backup_filler *fill = sql_is_postgres(db) ? fill_from_postgres : backup_file_from_sqlite;
    return backup_file_write(db, path, fill, err);
}
