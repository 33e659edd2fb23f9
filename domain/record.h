/* One entry of the journal. Everything that the station knows is a record about a subject, such as
 * "lot/K7QF-12"; a subject's state is what its records add up to. None is ever changed. */
#ifndef DOMAIN_RECORD_H
#define DOMAIN_RECORD_H

#include "base/json.h"
#include "base/values/digest.h"

/* Who did something, when and where. */
struct signature {
    const char *name, *station;
    int64_t at;
};

/* "Ann Lee, 2026-03-04 14:05"; NULL when nobody has signed. */
const char *signature_text(struct arena *arena, const struct signature *by);
/* A new object of name, station and time, as the API gives it; null when nobody has signed. */
json_t *signature_to_json(struct arena *arena, const struct signature *by);

struct record {
    const char *subject;
    int64_t step; /* its place among the subject's records, from 1 */
    const char *kind;
    struct signature by;
    json_t *body;
    struct digest hash;
};
LIST_OF(record_list, struct record);

/* The digest of a subject up to this record, from that up to the one before (zeros at first). */
struct digest record_digest(const struct record *record, const struct digest *before);

#endif
