/* The derived tables behind questions about the past. Their rows depend on the journal alone, so a
 * rebuild gives the same ones. */
#ifndef DB_HISTORY_INDEX_H
#define DB_HISTORY_INDEX_H

#include "db/journal/journal.h"
#include "domain/lot/lot.h"

/* Call after each record of a lot, once it is counted. `added` is the unit when the record did no
 * more than add it; NULL writes the lot's rows afresh. */
bool history_index_lot(struct db *db, int64_t key, const struct lot *lot, const struct unit *added,
                       struct error *err);
/* Whether that writes the added unit's rows alone, which an abridged lot is enough for. */
bool history_only_adds(const struct lot *lot, const struct unit *added);
/* In its place for the record that opens a lot, which has no unit and no rows to replace. */
bool history_index_new_lot(struct db *db, int64_t key, const struct lot *lot, struct error *err);
/* Call for each record of a subject "history/...". It writes the row of `lot` too. */
bool history_index_import(struct db *db, int64_t key, const struct record *record,
                          struct error *err);

/* "pass", "fail", "held" or "voided". */
const char *history_unit_verdict(const struct unit *unit);

struct sighting {
    const char *lot;
    int64_t number;
    bool voided, cancelled;
};
LIST_OF(sighting_list, struct sighting);
/* Every unit that has exactly this serial, oldest first. */
bool history_find_serial(struct arena *arena, struct db *db, const char *serial,
                         struct sighting_list *sightings, struct error *err);
/* Whether a unit of the lot has the serial in any letter case. */
bool history_lot_has_serial(struct db *db, const char *lot, const char *serial, bool *has,
                            struct error *err);

#endif
