#include "domain/record_list.h"

enum { ALL_DIGITS = 2 * DIGEST_SIZE };

const struct record *records_last(const struct record_list *records)
{
    return records->count ? &records->items[records->count - 1] : NULL;
}

struct record_list records_without(struct arena *arena, const struct record_list *records,
                                   const struct record_list *others)
{
    struct arena *scratch = arena_new();
    json_t *known = json_keep(scratch, json_object());
    LIST_EACH (other, others)
        json_put_flag(known, digest_text(scratch, &other->hash, ALL_DIGITS), true);
    struct record_list left = {0};
    LIST_EACH (record, records)
        if (!json_get_flag(known, digest_text(scratch, &record->hash, ALL_DIGITS)))
            *LIST_PUSH(arena, &left) = *record;
    arena_free(scratch);
    return left;
}
