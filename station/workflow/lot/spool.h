/* Units and entries that wait in a folder of the station while the database server is away. */
#ifndef STATION_WORKFLOW_LOT_SPOOL_H
#define STATION_WORKFLOW_LOT_SPOOL_H

#include "station/workflow/lot/store.h"

/* A random name for one unit, in the arena. */
const char *spool_new_token(struct arena *arena);
/* Writes an entry, which must have a token, to the folder. `err` holds the failure to store it, and
 * is changed to tell the operator whether the unit is safe. */
void spool_keep(struct station *station, const struct lot *lot, const struct unit_entry *entry,
                struct error *err);
/* The same for the entries on an unfinished unit. True when they are safe. */
bool spool_keep_entries(struct station *station, const struct lot *lot,
                        const struct unit_entry *entry, struct error *err);
/* Stores what waits for any lot, so that a defect does not wait until its own lot is looked at. */
bool spool_store_all(struct station *station, struct error *err);
/* Stores the lot's waiting units, each exactly once. A good one that the lot no longer takes is set
 * aside and named in lot->warnings. */
bool spool_store(struct station *station, struct lot *lot, struct error *err);
/* The files of all lots' waiting units. */
struct text_list spool_waiting(struct arena *arena, const struct station *station);

#endif
