/* Stores a finished unit in the database. */
#ifndef STATION_WORKFLOW_LOT_STORE_H
#define STATION_WORKFLOW_LOT_STORE_H

#include "station/workflow/lot/reserve.h"

/* Sets the number, place and draw that the entry would be stored under: those reserved under its
 * token, or else the next free ones, or else those of a unit that is idle at a bench. Refuses when
 * the lot has none for it. */
bool unit_find_place(const struct step *step, const struct unit_entry *entry, struct unit *draft);
/* Stores the unit that has been unfinished longest as it stands, for when its bench cannot. What
 * the bench had not done is named as not tested. */
struct unit *unit_confirm(struct station *station, struct lot *lot, struct error *err);
/* Judges the entry and stores it, durably. An entry whose token is already stored gives that unit.
 * The unit lives in the lot, until its next change. An entry with remarks that the lot can no
 * longer take is stored as late, and is then a refusal that says so. */
struct unit *unit_store(struct station *station, struct lot *lot, const struct unit_entry *entry,
                        struct error *err);

#endif
