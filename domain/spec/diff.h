/* What changed between two specs, their shared files included. */
#ifndef DOMAIN_SPEC_DIFF_H
#define DOMAIN_SPEC_DIFF_H

#include "domain/spec/spec.h"

struct spec_change {
    const char *place;          /* "electrical / logic-current / max" */
    const char *before, *after; /* NULL when that spec does not have it */
};
LIST_OF(spec_change_list, struct spec_change);

struct spec_change_list spec_diff(struct arena *arena, const struct spec *before,
                                  const struct spec *after);
/* Adds the changes between two trees of texts, which are at `place`. */
void spec_diff_values(struct arena *arena, struct spec_change_list *changes, const char *place,
                      json_t *before, json_t *after);
/* A value of a spec's bundle on one line; NULL for NULL. */
const char *spec_value_text(struct arena *arena, json_t *value);

#endif
