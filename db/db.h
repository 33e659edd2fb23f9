/* The database: a journal of records, and tables derived from it that speed up questions.
 * One `struct db` serves one thread at a time. */
#ifndef DB_DB_H
#define DB_DB_H

#include "base/files/file.h"
#include "domain/record.h"

struct db;

/* `target` is a file, made on first use, or a postgresql:// address. Records are written in the
 * name of `station`. The caller closes it; that takes NULL. */
struct db *db_open(const char *target, const char *station, struct error *err);
void db_close(struct db *db);
/* The file or the server, without any password. */
const char *db_name(const struct db *db);
bool db_is_server(const char *target);
/* `show` is told now and then how far a long job, such as verifying or copying, has come. */
typedef void db_watcher(int64_t done, int64_t total, const char *what);
void db_watch(struct db *db, db_watcher *show);

/* A transaction that writes. They nest, and only the outermost end commits:
 *     return db_begin(db, err) && db_end(db, do_the_work(db, err), err);
 * db_end() commits when `ok`, else rolls back, and returns whether all is well. */
bool db_begin(struct db *db, struct error *err);
bool db_end(struct db *db, bool ok, struct error *err);
/* A transaction that only reads, sees one moment of the database and holds up no writer. It ends
 * with db_end() too. */
bool db_begin_reading(struct db *db, struct error *err);
/* Makes other writers of this subject wait until the transaction ends. Lock, read, decide, append.
 */
bool db_lock(struct db *db, const char *subject, struct error *err);

/* The records of the next writing transaction carry this as their member "meaning", which must live
 * until then. NULL withdraws it. */
void db_sign(struct db *db, const char *meaning);

/* Appends a record, in a transaction of its own unless one is open. Takes over `body`, an object.
 * A kind is "noun.verbed", and once released its body must be readable for ever. */
bool journal_append(struct db *db, const char *subject, const char *kind, const char *actor,
                    json_t *body, struct error *err);
/* A subject's records after a step (0 for all), oldest first. */
bool journal_read(struct arena *arena, struct db *db, const char *subject, int64_t after,
                  struct record_list *records, struct error *err);
/* The newest record; *record is NULL when there is none. */
bool journal_last(struct arena *arena, struct db *db, const char *subject,
                  const struct record **record, struct error *err);
bool journal_has(struct db *db, const char *subject, bool *has, struct error *err);
/* The place in this database of a subject's first record; 0 when there is none. */
bool journal_key(struct db *db, const char *subject, int64_t *key, struct error *err);
/* Subjects that start with a prefix such as "sample/", oldest first. */
bool journal_subjects(struct arena *arena, struct db *db, const char *prefix,
                      struct text_list *subjects, struct error *err);
/* A short id that no other station hands out, such as "K7QF-12", or "K7QF-S3" for the letter "S".
 * Call it in the transaction that appends the first record of `prefix` + id. */
const char *journal_new_id(struct arena *arena, struct db *db, const char *prefix,
                           const char *letter, struct error *err);

/* Call in the transaction that stores a result of `sim` or of a real fixture. The first decides
 * which kind the database holds, and the other kind is refused from then on. */
bool db_claim_kind(struct db *db, bool simulated, const char *actor, struct error *err);
/* Refuses as db_claim_kind() would, without writing. */
bool db_allows_kind(struct db *db, bool simulated, struct error *err);
bool db_is_simulated(struct db *db, bool *simulated, struct error *err);

enum { ATTACHMENT_MAX = 10 << 20 };
/* A photo or certificate. Its id is its digest, so the same bytes are kept once. */
const char *attachment_put(struct arena *arena, struct db *db, struct bytes bytes,
                           const char *actor, struct error *err);
bool attachment_get(struct arena *arena, struct db *db, const char *id, struct bytes *bytes,
                    struct error *err);

#endif
