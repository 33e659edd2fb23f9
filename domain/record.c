#include "domain/record.h"

#include "base/values/date.h"

const char *signature_text(struct arena *arena, const struct signature *by)
{
    return by->name ? arena_format(arena, "%s, %s", by->name, moment_text(arena, by->at)) : NULL;
}

struct digest record_digest(const struct record *record, const struct digest *before)
{
    struct digest pair[] = {*before, record->hash};
    return digest_of(pair, sizeof pair);
}
