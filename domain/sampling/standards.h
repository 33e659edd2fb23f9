/* The published standards whose plans can be used, and how they differ beyond their tables. */
#ifndef DOMAIN_SAMPLING_STANDARDS_H
#define DOMAIN_SAMPLING_STANDARDS_H

#include "base/message.h"

enum standard { STANDARD_105E, STANDARD_Z1_4, STANDARD_ISO, STANDARD_C0, STANDARD_COUNT };

/* "mil-std-105e", "z1.4", "iso-2859-1" or "c0", as typed and stored. */
const char *standard_id(enum standard standard);
/* As a document cites it; a term to translate. */
const char *standard_title(enum standard standard);
/* The standard of a stored id. What was stored without one, NULL here, is MIL-STD-105E's. */
enum standard standard_of(const char *id);
/* The id of a standard as people write it, such as `GB/T 2828.1` or `c=0`; NULL with an error. */
const char *standard_parse(const char *text, struct error *err);
/* A new array of {id, title}, for a menu. `catalogue` translates, and may be NULL. */
json_t *standards_to_json(const json_t *catalogue);

/* Whether it has double plans here; if not, the error says so by its name. */
bool standard_has_double(enum standard standard, struct error *err);

#endif
