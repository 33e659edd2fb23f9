/* How old goods are, by the date code on their carton. */
#ifndef STATION_WORKFLOW_FIRST_ARTICLE_DATE_CODE_H
#define STATION_WORKFLOW_FIRST_ARTICLE_DATE_CODE_H

#include "base/message.h"
#include "domain/spec/spec.h"

/* A sentence when, on `day`, the code is older than the spec allows, lies in the future or cannot
 * be read; else NULL, as always for a spec with no limit. Takes a year and ISO week (2614, 202614,
 * 26W14, 2026-W14) or a date (260403, 20260403, 2026-04-03). */
const struct message *date_code_warning(struct arena *arena, const struct spec *spec,
                                        const char *code, int day);

#endif
