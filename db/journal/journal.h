/* The journal: records are appended to a subject, and never changed. */
#ifndef DB_JOURNAL_JOURNAL_H
#define DB_JOURNAL_JOURNAL_H

#include "db/engine/transaction.h"
#include "domain/record.h"

/* Appends a record, in a transaction of its own unless one is open. Takes over `body`, an object.
 * A kind is "noun.verbed", and once released its body must be readable for ever. */
bool journal_append(struct db *db, const char *subject, const char *kind, const char *actor,
                    json_t *body, struct error *err);
/* A subject's records after a step (0 for all), oldest first. */
bool journal_read(struct arena *arena, struct db *db, const char *subject, int64_t after,
                  struct record_list *records, struct error *err);
/* The same with no regard for what a merge has set aside; see db/journal/aside.h. */
bool journal_read_stored(struct arena *arena, struct db *db, const char *subject, int64_t after,
                         struct record_list *records, struct error *err);
/* Only those at these steps, which rise and must include every record of a merge. */
bool journal_read_steps(struct arena *arena, struct db *db, const char *subject,
                        const int64_t *steps, size_t count, struct record_list *records,
                        struct error *err);
/* Only those of either kind, with no regard for what a merge has set aside. */
bool journal_read_kinds(struct arena *arena, struct db *db, const char *subject, const char *kind,
                        const char *other, struct record_list *records, struct error *err);
/* The newest record; *record is NULL when there is none. */
bool journal_last(struct arena *arena, struct db *db, const char *subject,
                  const struct record **record, struct error *err);
bool journal_has(struct db *db, const char *subject, bool *has, struct error *err);
/* The place in this database of a subject's first record; 0 when there is none. */
bool journal_key(struct db *db, const char *subject, int64_t *key, struct error *err);
/* Subjects that start with a prefix such as "sample/", oldest first. */
bool journal_subjects(struct arena *arena, struct db *db, const char *prefix,
                      struct text_list *subjects, struct error *err);
/* The same in the order of their bytes. It leaps from one to the next, so it suits a few subjects
 * that have many records. */
bool journal_subjects_by_name(struct arena *arena, struct db *db, const char *prefix,
                              struct text_list *subjects, struct error *err);
/* A short id that no other station hands out, such as "K7QF-12", or "K7QF-S3" for the letter "S".
 * Call it in the transaction that appends the first record of `prefix` + id. */
const char *journal_new_id(struct arena *arena, struct db *db, const char *prefix,
                           const char *letter, struct error *err);

#endif
