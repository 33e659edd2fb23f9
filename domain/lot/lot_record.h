/* The records of a subject "lot/ID": what their bodies hold, and what each does to the lot.
 * Every release must go on reading every body that one has written. */
#ifndef DOMAIN_LOT_LOT_RECORD_H
#define DOMAIN_LOT_LOT_RECORD_H

#include "domain/lot/stored_attempt.h"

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
/* "unit.recorded", from a draft's number (0 for the next), draw, place, serial, token, attempts,
 * findings, photos, unseen, camera and judgment, which is as the criteria gave it. `hold` is a
 * reason or NULL. */
json_t *unit_recorded_body(const struct lot *lot, const struct unit *draft, const char *hold);
/* "unit.corrected", without its reason. `serial` may be NULL. */
json_t *unit_corrected_body(int64_t number, const char *serial, const struct finding_list *findings,
                            const struct judgment *judgment);
/* Adds the members that every record with a judgment has. */
void judgment_put(json_t *body, const struct judgment *judgment);
json_t *violation_stored(const struct violation *violation);

/* Applies a "nonconformance." record to a report that starts zeroed. False when it does not fit. */
bool nonconformance_apply(struct arena *arena, struct nonconformance *report,
                          const struct record *record);

/* Between the files that apply records. */
bool review_apply_disposed(struct lot *lot, const struct record *record);
bool review_apply_sorted(struct lot *lot, const struct record *record);
bool review_apply_nonconformance(struct lot *lot, const struct record *record);
/* Moves the disposition, if there is one, among the earlier ones. */
void lot_supersede_disposition(struct lot *lot);
bool unit_apply(struct lot *lot, const struct record *record);
bool in_hand_apply_begun(struct lot *lot, const struct record *record);
bool in_hand_apply_attempted(struct lot *lot, const struct record *record);
bool in_hand_apply_entered(struct lot *lot, const struct record *record);
bool in_hand_apply_returned(struct lot *lot, const struct record *record);
bool in_hand_apply_late(struct lot *lot, const struct record *record);
/* Ends the reservation of a place; or of every place, as the record ends the lot. */
void lot_end_in_hand(struct lot *lot, int64_t place);
void lot_end_all_in_hand(struct lot *lot, const struct record *record);
struct violation_list violations_from_stored(struct arena *arena, const json_t *body);
struct violation violation_from_stored(struct arena *arena, const json_t *json);

#endif
