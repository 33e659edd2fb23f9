#include "db/journal/chain.h"

#include "base/values/date.h"
#include "base/values/random.h"
#include "db/engine/engine.h"
#include "db/journal/aside.h"
#include "db/journal/place.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

/* A chain's home is the database's id and its place, which is the first parameter. The id is read
 * each time, so that programs which are running follow chains_renew() too. */
#define HOME "(SELECT id FROM lcmqc) || ?1"

struct digest link_hash(const struct link *link, const struct digest *previous)
{
    struct arena *arena = arena_new();
    const char *text =
        arena_format(arena, "%s\n%s\n%s\n%" PRId64 "\n%s\n%" PRId64 "\n%s\n%" PRId64 "\n%s\n%s\n",
                     digest_text(arena, previous, 64), link->chain, link->station, link->number,
                     link->subject, link->step, link->kind, link->at, link->actor, link->body);
    struct digest hash = digest_of(text, strlen(text));
    arena_free(arena);
    return hash;
}

bool link_insert(struct db *db, const struct link *link, struct error *err)
{
    return sql_run(db,
                   "INSERT INTO record(chain, number, subject, step, kind, at, actor, body, hash)"
                   " VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9)",
                   SQL_VALUES(SQL_TEXT(link->chain), SQL_INT(link->number), SQL_TEXT(link->subject),
                              SQL_INT(link->step), SQL_TEXT(link->kind), SQL_INT(link->at),
                              SQL_TEXT(link->actor), SQL_TEXT(link->body),
                              SQL_BLOB(link->hash.bytes, DIGEST_SIZE)),
                   err);
}

bool chain_has(struct db *db, const char *code, int64_t number, const struct digest *hash,
               bool *has, struct error *err)
{
    int64_t count = 0;
    bool ok =
        sql_number(db, "SELECT count(*) FROM record WHERE chain = ?1 AND number = ?2 AND hash = ?3",
                   SQL_VALUES(SQL_TEXT(code), SQL_INT(number), SQL_BLOB(hash->bytes, DIGEST_SIZE)),
                   &count, err);
    *has = count > 0;
    return ok;
}

/* No vowels and no look-alikes, and a letter first: it spells no word, can be read out, and no
 * spreadsheet takes it for a number or a date. */
static void draw_code(char *code)
{
    static const char symbols[] = "BCDFGHJKMNPQRSTVWXZ23456789";
    struct random random = {random_seed()};
    size_t letters = strcspn(symbols, "2");
    code[0] = symbols[random_below(&random, letters)];
    for (int i = 1; i < CHAIN_CODE_LENGTH; i++)
        code[i] = symbols[random_below(&random, strlen(symbols))];
}

static bool chain_start(struct db *db, struct error *err)
{
    struct chain *chain = &db->chain;
    *chain = (struct chain){.loaded = true};
    for (int64_t taken = 1; taken;) {
        draw_code(chain->code);
        if (!sql_number(db, "SELECT count(*) FROM chain WHERE code = ?1",
                        SQL_VALUES(SQL_TEXT(chain->code)), &taken, err))
            return false;
    }
    return sql_run(db,
                   "INSERT INTO chain(home, code, station, length, head)"
                   " VALUES (" HOME ", ?2, ?3, 0, ?4)",
                   SQL_VALUES(SQL_TEXT(place_of(db)), SQL_TEXT(chain->code), SQL_TEXT(db->station),
                              SQL_BLOB(chain->head.bytes, DIGEST_SIZE)),
                   err);
}

bool chain_load(struct db *db, struct error *err)
{
    struct chain *chain = &db->chain;
    if (chain->loaded)
        return true;
    struct rows *rows =
        sql_query(db, "SELECT code, length, head FROM chain WHERE home = " HOME " AND station = ?2",
                  SQL_VALUES(SQL_TEXT(place_of(db)), SQL_TEXT(db->station)));
    if (rows_next(rows)) {
        *chain = (struct chain){
            .length = rows_int(rows, 1), .head = rows_digest(rows, 2), .loaded = true};
        snprintf(chain->code, sizeof chain->code, "%s", rows_text(rows, 0));
    }
    return rows_end(rows, err) && (chain->loaded || chain_start(db, err));
}

const char *chains_renew(struct arena *arena, struct db *db, struct error *err)
{
    db->id = db_new_id(db->arena);
    bool ok = sql_run(db, "UPDATE lcmqc SET id = ?1", SQL_VALUES(SQL_TEXT(db->id)), err) &&
              chain_start(db, err);
    return ok ? arena_text(arena, db->chain.code) : NULL;
}

static bool store_head(struct db *db, struct error *err)
{
    const struct chain *chain = &db->chain;
    return sql_run(db, "UPDATE chain SET length = ?2, head = ?3 WHERE code = ?1",
                   SQL_VALUES(SQL_TEXT(chain->code), SQL_INT(chain->length),
                              SQL_BLOB(chain->head.bytes, DIGEST_SIZE)),
                   err);
}

bool chain_append(struct db *db, struct record *record, struct error *err)
{
    if (!json_is_object(record->body))
        return error_set(err, ERROR_INPUT, "a text in this %s record is not valid UTF-8",
                         record->kind);
    if (record->step > 1 && aside_is_subject(record->subject))
        return error_set(err, ERROR_REFUSED, "%s was set aside by db copy, and can only be read",
                         record->subject);
    if (!chain_load(db, err))
        return false;
    struct chain *chain = &db->chain;
    struct arena *arena = arena_new();
    if (db->meaning)
        json_put_text(record->body, "meaning", db->meaning);
    record->by.station = db->station;
    record->by.at = record->by.at ? record->by.at : moment_now();
    struct link link = {chain->code,     db->station,     chain->length + 1,
                        record->subject, record->step,    record->kind,
                        record->by.at,   record->by.name, json_compact(arena, record->body)};
    record->hash = link.hash = link_hash(&link, &chain->head);
    bool ok = link_insert(db, &link, err);
    chain->length++;
    chain->head = link.hash;
    db->before_commit = store_head;
    arena_free(arena);
    return ok;
}
