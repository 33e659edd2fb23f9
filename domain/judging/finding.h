/* One thing that was seen on a unit, before any criteria are applied to it. It has two outer forms:
 * the text of the command line, `KIND key=value ... note=TEXT`, and JSON. docs/criteria.md has
 * both. Whatever these functions give lives in the arena. */
#ifndef DOMAIN_JUDGING_FINDING_H
#define DOMAIN_JUDGING_FINDING_H

#include "base/values/quantity.h"

#define LENGTH_MAX (1000 * DECIMAL_ONE)
enum { FINDINGS_MAX = 200, FINDING_LENGTH_MAX = 2000 };

/* The value stays as it was given ("200 um", "0.10..0.20", "yes"), because only the criteria know
 * whether its key is a size, a band, a zone or a question. */
struct finding_value {
    const char *key, *text;
};
LIST_OF(finding_value_list, struct finding_value);

/* In mm from the top left of the viewing area. */
struct finding_position {
    bool given;
    bool rough; /* tapped on a drawing, not measured */
    decimal x, y;
};

enum finding_source { FINDING_BY_PERSON, FINDING_BY_CAMERA };

struct finding {
    const char *kind;   /* one of the criteria's, or "clause", "spacing" or "other" */
    const char *clause; /* its number, when the kind is "clause"; else NULL */
    struct finding_value_list values;
    struct finding_position position;
    const char *note; /* may be NULL */
    enum finding_source source;
    const char *text; /* all of it but the source, as it was typed or else as it would be */
    bool malformed;   /* the text could not be read to its end; the judge refuses it */
};
LIST_OF(finding_list, struct finding);

/* Reads a person's finding. On an error it is marked malformed, and keeps its text. */
bool finding_parse(struct arena *arena, const char *text, struct finding *finding,
                   struct error *err);
/* The same for callers that leave refusing to the judge, or that must show whatever was stored. */
struct finding finding_from_text(struct arena *arena, const char *text);
struct finding_list findings_from_texts(struct arena *arena, const struct text_list *texts);

/* The parts as text, whatever was typed. */
NEVER_NULL const char *finding_write(struct arena *arena, const struct finding *parts);
/* "w=0.03..0.05 len=0..2.50" */
NEVER_NULL const char *finding_values_write(struct arena *arena,
                                            const struct finding_value_list *values);
/* Each one's `text`, with semicolons between; "" when there are none. */
NEVER_NULL const char *findings_line(struct arena *arena, const struct finding_list *findings);

/* A whole finding, with its text, from parts that have none yet. */
struct finding finding_from_parts(struct arena *arena, const struct finding *parts);
/* A copy that shares no memory with the original. */
struct finding finding_copy(struct arena *arena, const struct finding *finding);
/* A copy with one more value. The rest of its text stays as it was typed. */
struct finding finding_with_value(struct arena *arena, const struct finding *finding,
                                  const char *key, const char *text);
/* The value's text, or NULL when the finding does not give it. */
const char *finding_value(const struct finding *finding, const char *key);

/* Reads a length from `least` up to LENGTH_MAX. */
bool finding_length_parse(struct arena *arena, const char *text, decimal least, decimal *length,
                          struct error *err);
/* Has the error say which finding it is about. Returns false. */
bool finding_refused(struct arena *arena, const char *text, struct error *err);

#endif
