/* The records of a subject "lot/ID": what their bodies hold, and what each does to the lot.
 * Every release must go on reading every body that one has written. */
#ifndef DOMAIN_LOT_LOT_RECORD_H
#define DOMAIN_LOT_LOT_RECORD_H

#include "domain/lot/lot.h"

#define LOT_SUBJECT "lot/"

/* A lot with no record yet. */
struct lot *lot_new(struct arena *arena, const char *id);
/* Applies the lot's next record, without counting. It refuses one that does not fit. */
bool lot_apply(struct lot *lot, const struct record *record, struct error *err);

/* "lot.opened", from a draft's model, spec, delivery, warnings, pick_seed, plans and measurements.
 */
json_t *lot_opened_body(const struct lot *draft);
/* "lot.planned" */
json_t *lot_planned_body(const struct class_plan_list *plans);
/* "unit.recorded", from a draft's place, serial, token, attempts, findings, photos, unseen and
 * judgment, which is as the criteria gave it. `hold` is a reason or NULL. */
json_t *unit_recorded_body(const struct lot *lot, const struct unit *draft, const char *hold);
/* Add the members that "unit.attempted", "unit.retested" and "unit.corrected" share with it. */
void attempt_put(json_t *body, const struct lot *lot, const struct attempt *attempt);
void judgment_put(json_t *body, const struct judgment *judgment);
json_t *violation_stored(const struct violation *violation);

/* Between the files that apply records. */
bool unit_apply(struct lot *lot, const struct record *record);
struct violation violation_from_stored(struct arena *arena, const json_t *json);

#endif
