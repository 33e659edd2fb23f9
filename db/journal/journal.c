#include "db/journal/journal.h"

#include "db/engine/engine.h"
#include "db/journal/aside.h"
#include "db/journal/chain.h"

#include <inttypes.h>

#define SELECT_RECORDS                                                                             \
    "SELECT r.step, r.kind, r.at, r.actor, c.station, r.body, r.hash FROM record r"                \
    " LEFT JOIN chain c ON c.code = r.chain WHERE r.subject = ?1"

static bool append(struct db *db, struct record *record, struct error *err)
{
    if (!db_lock(db, record->subject, err) ||
        !sql_number(db, "SELECT max(step) FROM record WHERE subject = ?1",
                    SQL_VALUES(SQL_TEXT(record->subject)), &record->step, err))
        return false;
    record->step++;
    return chain_append(db, record, err);
}

bool journal_append(struct db *db, const char *subject, const char *kind, const char *actor,
                    json_t *body, struct error *err)
{
    struct record record = {.subject = subject, .kind = kind, .by = {.name = actor}, .body = body};
    bool ok = db_begin(db, err) && db_end(db, append(db, &record, err), err);
    json_decref(body);
    return ok;
}

static bool read_records(struct arena *arena, struct rows *rows, const char *subject,
                         struct record_list *records, struct error *err)
{
    *records = (struct record_list){0};
    subject = arena_text(arena, subject);
    while (rows_next(rows))
        *LIST_PUSH(arena, records) = (struct record){
            .subject = subject,
            .step = rows_int(rows, 0),
            .kind = arena_text(arena, rows_text(rows, 1)),
            .by = {arena_text(arena, rows_text(rows, 3)),
                   arena_text(arena, text_or(rows_text(rows, 4), "?")), rows_int(rows, 2)},
            .body = json_keep(arena, json_loads(rows_text(rows, 5), 0, NULL)),
            .hash = rows_digest(rows, 6)};
    if (!rows_end(rows, err))
        return false;
    LIST_EACH (record, records)
        if (!json_is_object(record->body))
            return error_set(err, ERROR_STATION,
                             "record %" PRId64 " of %s is damaged; run lcmqc db verify",
                             record->step, subject);
    return true;
}

/* Two benches' records of one subject may share a step after a copy; the chain's code then decides,
 * so that every database has the same order. */
bool journal_read_stored(struct arena *arena, struct db *db, const char *subject, int64_t after,
                         struct record_list *records, struct error *err)
{
    return read_records(arena,
                        sql_query(db, SELECT_RECORDS " AND r.step > ?2 ORDER BY r.step, r.chain",
                                  SQL_VALUES(SQL_TEXT(subject), SQL_INT(after))),
                        subject, records, err);
}

bool journal_read_kinds(struct arena *arena, struct db *db, const char *subject, const char *kind,
                        const char *other, struct record_list *records, struct error *err)
{
    return read_records(arena,
                        sql_query(db,
                                  SELECT_RECORDS " AND r.kind IN (?2, ?3) ORDER BY r.step, r.chain",
                                  SQL_VALUES(SQL_TEXT(subject), SQL_TEXT(kind), SQL_TEXT(other))),
                        subject, records, err);
}

bool journal_read(struct arena *arena, struct db *db, const char *subject, int64_t after,
                  struct record_list *records, struct error *err)
{
    return journal_read_stored(arena, db, subject, after, records, err) &&
           aside_resolve(arena, db, after, records, err);
}

bool journal_read_steps(struct arena *arena, struct db *db, const char *subject,
                        const int64_t *steps, size_t count, struct record_list *records,
                        struct error *err)
{
    /* OFFSET makes the server look each step up, whatever it believes of the subject's length. */
    static const char on_postgres[] =
        "SELECT k.* FROM json_array_elements_text(CAST(?2 AS json)) s, LATERAL (" SELECT_RECORDS
        " AND r.step = CAST(s.value AS BIGINT) OFFSET 0) k ORDER BY k.step";
    static const char on_sqlite[] =
        SELECT_RECORDS " AND r.step IN (SELECT value FROM json_each(?2)) ORDER BY r.step";
    json_t *list = json_keep(arena, json_array());
    for (size_t i = 0; i < count; i++)
        json_array_append_new(list, json_integer(steps[i]));
    const struct sql_value *values =
        SQL_VALUES(SQL_TEXT(subject), SQL_TEXT(json_compact(arena, list)));
    struct rows *rows = sql_query(db, sql_is_postgres(db) ? on_postgres : on_sqlite, values);
    return read_records(arena, rows, subject, records, err) &&
           aside_resolve(arena, db, 0, records, err);
}

bool journal_last(struct arena *arena, struct db *db, const char *subject,
                  const struct record **record, struct error *err)
{
    struct record_list records;
    bool ok =
        read_records(arena,
                     sql_query(db, SELECT_RECORDS " ORDER BY r.step DESC, r.chain DESC LIMIT 1",
                               SQL_VALUES(SQL_TEXT(subject))),
                     subject, &records, err);
    *record = records.items;
    return ok;
}

bool journal_key(struct db *db, const char *subject, int64_t *key, struct error *err)
{
    return sql_number(db, "SELECT min(seq) FROM record WHERE subject = ?1 AND step = 1",
                      SQL_VALUES(SQL_TEXT(subject)), key, err);
}

bool journal_has(struct db *db, const char *subject, bool *has, struct error *err)
{
    int64_t key = 0;
    bool ok = journal_key(db, subject, &key, err);
    *has = key != 0;
    return ok;
}

/* U+10FFFF sorts after anything that can follow the prefix. */
static const char *end_of_prefix(struct arena *arena, const char *prefix)
{
    return arena_format(arena, "%s\xF4\x8F\xBF\xBF", prefix);
}

bool journal_subjects(struct arena *arena, struct db *db, const char *prefix,
                      struct text_list *subjects, struct error *err)
{
    const char *end = end_of_prefix(arena, prefix);
    struct rows *rows = sql_query(db,
                                  "SELECT subject FROM record WHERE subject >= ?1 AND subject < ?2"
                                  " AND step = 1 GROUP BY subject ORDER BY min(seq)",
                                  SQL_VALUES(SQL_TEXT(prefix), SQL_TEXT(end)));
    return rows_to_texts(arena, rows, subjects, err);
}

bool journal_subjects_by_name(struct arena *arena, struct db *db, const char *prefix,
                              struct text_list *subjects, struct error *err)
{
    const char *end = end_of_prefix(arena, prefix);
    struct rows *rows = sql_query(
        db,
        "WITH RECURSIVE met(name) AS (SELECT min(subject) FROM record WHERE subject >= ?1"
        " AND subject < ?2 UNION ALL SELECT (SELECT min(subject) FROM record WHERE subject > name"
        " AND subject < ?2) FROM met WHERE name IS NOT NULL)"
        " SELECT name FROM met WHERE name IS NOT NULL",
        SQL_VALUES(SQL_TEXT(prefix), SQL_TEXT(end)));
    return rows_to_texts(arena, rows, subjects, err);
}

#define COUNT_UP                                                                                   \
    "INSERT INTO counter(series, last) VALUES (?1, 1) ON CONFLICT(series)"                         \
    " DO UPDATE SET last = counter.last + 1"

/* RETURNING saves a server a round trip. SQLite builds a temporary table for it, which costs more
 * than asking again. */
static bool next_number(struct db *db, const char *series, int64_t *number, struct error *err)
{
    const struct sql_value *values = SQL_VALUES(SQL_TEXT(series));
    if (sql_is_postgres(db))
        return sql_number(db, COUNT_UP " RETURNING last", values, number, err);
    return sql_run(db, COUNT_UP, values, err) &&
           sql_number(db, "SELECT last FROM counter WHERE series = ?1", values, number, err);
}

const char *journal_new_id(struct arena *arena, struct db *db, const char *prefix,
                           const char *letter, struct error *err)
{
    if (!chain_load(db, err))
        return NULL;
    const char *series = arena_format(arena, "%s-%s", db->chain.code, letter), *id = NULL;
    for (bool taken = true; taken;) {
        int64_t number;
        if (!next_number(db, series, &number, err))
            return NULL;
        id = arena_format(arena, "%s%" PRId64, series, number);
        if (!journal_has(db, arena_format(arena, "%s%s", prefix, id), &taken, err))
            return NULL;
    }
    return id;
}
