#include "domain/record.h"

#include "base/values/date.h"

const char *signature_text(struct arena *arena, const struct signature *by)
{
    return by->name ? arena_format(arena, "%s, %s", by->name, moment_text(arena, by->at)) : NULL;
}

json_t *signature_to_json(struct arena *arena, const struct signature *by)
{
    if (!by->name)
        return json_null();
    return json_pack("{so so ss}", "name", json_text(by->name), "station", json_text(by->station),
                     "at", moment_iso(arena, by->at));
}

struct digest record_digest(const struct record *record, const struct digest *before)
{
    struct digest pair[] = {*before, record->hash};
    return digest_of(pair, sizeof pair);
}
