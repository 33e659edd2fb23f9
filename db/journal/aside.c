#include "db/journal/aside.h"

#include "db/journal/journal.h"
#include "domain/record_list.h"

#include <string.h>

/* The members of a body that name records, by the start of their hashes. */
#define LEFT_OUT "records_set_aside"
#define BORROWED "records_borrowed"
#define LENDER "borrowed_from"

enum { HASH_DIGITS = 24, SUBJECT_DIGITS = 6 };

static json_t *hashes_of(struct arena *arena, const struct record_list *records)
{
    json_t *hashes = json_array();
    LIST_EACH (record, records)
        json_array_append_new(hashes, json_text(digest_text(arena, &record->hash, HASH_DIGITS)));
    return hashes;
}

/* The records that the member `key` of a body names, or with `named` false, the others. */
static struct record_list pick(struct arena *arena, const struct record_list *records,
                               const json_t *body, const char *key, bool named)
{
    json_t *set = json_keep(arena, json_object());
    JSON_EACH (hash, body, key)
        json_put_flag(set, text_or(json_string_value(hash), ""), true);
    struct record_list picked = {0};
    LIST_EACH (record, records)
        if (json_get_flag(set, digest_text(arena, &record->hash, HASH_DIGITS)) == named)
            *LIST_PUSH(arena, &picked) = *record;
    return picked;
}

bool aside_keep_only(struct db *db, const char *subject, const struct record_list *kept,
                     const char *kind, const char *actor, json_t *body, struct error *err)
{
    struct arena *arena = arena_new();
    struct record_list stored;
    json_keep(arena, body);
    bool ok = journal_read_stored(arena, db, subject, 0, &stored, err);
    if (ok) {
        struct record_list others = records_without(arena, &stored, kept);
        json_object_set_new(body, LEFT_OUT, hashes_of(arena, &others));
        ok = journal_append(db, subject, kind, actor, json_incref(body), err);
    }
    arena_free(arena);
    return ok;
}

const char *aside_make_subject(struct arena *arena, struct db *db, const char *subject,
                               const struct record_list *records, const char *kind,
                               const char *actor, json_t *body, struct error *err)
{
    /* Named after its last record, so that every database gives the same work the same name. */
    const char *digits = digest_text(arena, &records_last(records)->hash, SUBJECT_DIGITS);
    const char *made =
        arena_format(arena, "%s" ASIDE_INFIX "%s", subject, text_upper(arena, digits));
    json_keep(arena, body);
    json_put_text(body, LENDER, subject);
    json_object_set_new(body, BORROWED, hashes_of(arena, records));
    bool exists;
    if (!journal_has(db, made, &exists, err))
        return NULL;
    return exists || journal_append(db, made, kind, actor, json_incref(body), err) ? made : NULL;
}

bool aside_is_subject(const char *subject)
{
    bool has_steps = text_starts(subject, "lot/") || text_starts(subject, "sample/");
    return has_steps && strstr(subject, ASIDE_INFIX);
}

static bool read_borrowed(struct arena *arena, struct db *db, struct record own,
                          struct record_list *records, struct error *err)
{
    struct record_list stored;
    if (!journal_read_stored(arena, db, text_or(json_get_text(own.body, LENDER), ""), 0, &stored,
                             err))
        return false;
    *records = pick(arena, &stored, own.body, BORROWED, true);
    own.step = records->count ? records_last(records)->step + 1 : 1;
    *LIST_PUSH(arena, records) = own;
    return true;
}

/* Each merge names all that is set aside by then, so the last one's word holds. */
static const struct record *last_merge(const struct record_list *records)
{
    const struct record *found = NULL;
    LIST_EACH (record, records)
        if (json_object_get(record->body, LEFT_OUT))
            found = record;
    return found;
}

bool aside_resolve(struct arena *arena, struct db *db, int64_t after, struct record_list *records,
                   struct error *err)
{
    /* A merge's step is above all that it sets aside, so whoever reads one of those reads it too.
     */
    const struct record *merge = last_merge(records);
    if (merge)
        *records = pick(arena, records, merge->body, LEFT_OUT, false);
    bool borrows = after < 1 && records->count && aside_is_subject(records->items[0].subject);
    return !borrows || read_borrowed(arena, db, records->items[0], records, err);
}
