/* Tells a lot's few notable units from its many repeats, so that counting need not walk them all.
 *
 * A repeat passed at once with nothing found, was never changed, and has the same readings and the
 * same gaps in its test as a good notable unit with a lower number. So all that it adds to the lot
 * is a number and a filled place. Every other unit is notable. */
#ifndef DOMAIN_LOT_OUTLINE_H
#define DOMAIN_LOT_OUTLINE_H

#include "domain/lot/lot.h"

/* Each record is applied between these two. */
struct outline_look {
    int64_t in_hand; /* the number of the unit in hand at the record's place, or 0 */
    size_t units, changes, sheets;
    bool lot_doubted;
};
struct outline_look outline_look(const struct lot *lot, const struct record *record);
void outline_note(struct lot *lot, const struct record *record, const struct outline_look *before);
/* Sorts the units again if a record has made that necessary. lot_count() begins with it. */
void outline_update(struct lot *lot);

/* Whether a record of this kind can only draw, enter or add a unit, and changes no saved one. */
bool record_is_routine(const char *kind);
/* With those that an abridged lot leaves out. */
int64_t lot_units_saved(const struct lot *lot);
/* False when no unit of `lot->units` has ever had this serial, in any letter case. */
bool lot_has_seen_serial(const struct lot *lot, const char *serial);
/* Whether two runs have the same measurements with the same limits, in the same order. */
bool runs_read_alike(const struct test_run *one, const struct test_run *other);
/* The run's next check that has a value, from `*at` on, or NULL. Moves `*at` past it. */
const struct check *run_next_reading(const struct test_run *run, size_t *at);

/* The notable unit at a position among them, or NULL after the last. */
struct unit *lot_notable(const struct lot *lot, size_t at);
// NOLINTBEGIN(bugprone-macro-parentheses): `name` is being declared
#define NOTABLE_EACH(name, lot)                                                                    \
    for (size_t name##_at = 0; name##_at == 0; name##_at = 1)                                      \
        for (struct unit *name = lot_notable((lot), 0); name;                                      \
             name = lot_notable((lot), ++name##_at))
// NOLINTEND(bugprone-macro-parentheses)

#endif
