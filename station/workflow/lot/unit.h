/* What a front calls before testing a unit, and to save it. The rules of station/workflow/lot/lot.h
 * hold. */
#ifndef STATION_WORKFLOW_LOT_UNIT_H
#define STATION_WORKFLOW_LOT_UNIT_H

#include "fixtures/fixture.h"
#include "station/workflow/lot/amend.h"
#include "station/workflow/lot/lot.h"
#include "station/workflow/lot/store.h"

/* Refuses now what unit_save() would refuse later: a closed or complete lot, a serial that was seen
 * before, a blocked fixture or one of the wrong kind. Then selects the lot's model on the fixture.
 * Of the entry, which may be NULL, only the serial, the token and the number are looked at.
 */
bool unit_prepare(struct station *station, struct lot *lot, struct fixture *fixture,
                  const struct unit_entry *entry, struct error *err);
/* Refuses a lot that has not begun when inspection of its supplier is discontinued. */
bool unit_not_discontinued(struct station *station, const struct lot *lot, struct error *err);
/* Refuses a fixture at which a failed unit waits, for a front that cannot resume that unit. */
bool unit_bench_is_free(struct station *station, const struct lot *lot, struct fixture *fixture,
                        struct error *err);
/* unit_store_entries(), but when the database server is away, they are kept on the station. */
bool unit_save_entries(struct station *station, struct lot *lot, const struct unit_entry *entry,
                       struct error *err);
/* unit_store(), but when the database server is away, the entry is kept on the station and the
 * error is ERROR_OFFLINE. */
struct unit *unit_save(struct station *station, struct lot *lot, const struct unit_entry *entry,
                       struct error *err);

#endif
