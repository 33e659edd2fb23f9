/* Findings as JSON: for programs and the page, and as they are stored. */
#ifndef DOMAIN_JUDGING_FINDING_JSON_H
#define DOMAIN_JUDGING_FINDING_JSON_H

#include "domain/judging/finding.h"

/* Each gives a new reference. A malformed finding has only its text and source; its kind is null.
 */
json_t *finding_to_json(const struct finding *finding);
json_t *finding_values_to_json(const struct finding_value_list *values);
/* Reads what finding_to_json() gives; only the kind is needed. A `text` is kept if it says the same
 * as the other members, and stands for them when there is no kind. The finding lives in the arena.
 */
bool finding_from_json(struct arena *arena, const json_t *json, struct finding *finding,
                       struct error *err);
/* Adds `findings`, the texts, and `finding_details`, the objects, to a unit or a bench's view. */
void findings_put_shown(json_t *object, const struct finding_list *findings);

/* In a record or a file they are `findings`, the texts, with `finding_sources` beside them unless
 * all are a person's. Reading refuses nothing. */
void findings_put_stored(json_t *body, const struct finding_list *findings);
struct finding_list findings_from_stored(struct arena *arena, const json_t *body);

#endif
