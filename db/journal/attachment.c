#include "db/journal/attachment.h"

#include "db/journal/journal.h"

#include <sodium.h>
#include <string.h>

enum { ID_DIGITS = 32, BASE64 = sodium_base64_VARIANT_ORIGINAL };

const char *attachment_id(struct arena *arena, struct bytes bytes)
{
    struct digest digest = digest_of(bytes.data, bytes.size);
    return digest_text(arena, &digest, ID_DIGITS);
}

const char *attachment_put(struct arena *arena, struct db *db, struct bytes bytes,
                           const char *actor, struct error *err)
{
    if (bytes.size > ATTACHMENT_MAX) {
        error_set(err, ERROR_INPUT, "an attachment may have at most %d MiB", ATTACHMENT_MAX >> 20);
        return NULL;
    }
    const char *id = attachment_id(arena, bytes), *subject = arena_format(arena, "file/%s", id);
    bool stored;
    if (!journal_has(db, subject, &stored, err))
        return NULL;
    if (stored)
        return id;
    size_t size = sodium_base64_encoded_len(bytes.size, BASE64);
    const char *text = sodium_bin2base64(arena_alloc(arena, size, 1), size,
                                         (const unsigned char *)bytes.data, bytes.size, BASE64);
    return journal_append(db, subject, "file.stored", actor, json_pack("{ss}", "base64", text), err)
               ? id
               : NULL;
}

bool attachment_get(struct arena *arena, struct db *db, const char *id, struct bytes *bytes,
                    struct error *err)
{
    const struct record *record;
    if (!journal_last(arena, db, arena_format(arena, "file/%s", id), &record, err))
        return false;
    if (!record)
        return error_set(err, ERROR_NOT_FOUND, "there is no attachment %.40s", id);
    const char *text = text_or(json_get_text(record->body, "base64"), "");
    size_t length = strlen(text);
    unsigned char *data = arena_alloc(arena, length + 1, 1);
    bytes->data = (const char *)data;
    return sodium_base642bin(data, length, text, length, NULL, &bytes->size, NULL, BASE64) == 0 ||
           error_set(err, ERROR_STATION, "attachment %s is damaged; run lcmqc db verify", id);
}
