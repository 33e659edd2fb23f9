/* Units that benches have drawn and not saved yet, and entries that came too late to count. */
#ifndef DOMAIN_LOT_IN_HAND_H
#define DOMAIN_LOT_IN_HAND_H

#include "domain/lot/lot.h"

/* Each gives NULL when there is no such unit. The result is stale after the lot's next record. */
struct unit_in_hand *lot_in_hand_by_token(const struct lot *lot, const char *token);
struct unit_in_hand *lot_in_hand_by_place(const struct lot *lot, int64_t place);
struct unit_in_hand *lot_in_hand_at(const struct lot *lot, const char *station, const char *bench);
/* The oldest that has no failed test, finding or hold, and so may be taken over. */
struct unit_in_hand *lot_idle_unit(const struct lot *lot);
/* The oldest that has one of those. The lot cannot be closed before it is saved. */
struct unit_in_hand *lot_unfinished_unit(const struct lot *lot);
bool unit_is_idle(const struct unit_in_hand *unit);

/* Whether every module of the lot has been drawn once. */
bool lot_all_drawn(const struct lot *lot);
/* Whether a later unit is the same module as this voided one. */
bool lot_drew_again(const struct lot *lot, const struct unit *voided);
/* The entry of the pick list for a new unit. It is the unit's number while the lot has modules that
 * were never drawn; after that only a voided module is left, and never one that counts. */
int64_t lot_draw_for(const struct lot *lot, int64_t number, int64_t place);
/* The place that writing off this unit would fill; 0 when it is not voided or fills none. */
int64_t lot_gap_for(const struct lot *lot, const struct unit *unit);

/* The oldest late entry that holds the lot and that no engineer has dealt with, or NULL. */
const struct late_entry *lot_open_late_entry(const struct lot *lot);
/* Whether it still holds its lot. */
bool late_entry_is_open(const struct late_entry *entry);
/* Whether this is the first late entry with a defect on its module, and the lot's units do not show
 * that module as defective or voided anyway. Such a module must not reach the line. */
bool late_entry_adds_defective(const struct lot *lot, const struct late_entry *entry);
/* The late entry of the unit with this token, or NULL. */
struct late_entry *lot_late_entry(const struct lot *lot, const char *token);

#endif
