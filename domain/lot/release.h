/* The release rule: goods are not released on a correction that no engineer has seen.
 *
 * Each record is applied between release_look() and release_compare(), which note whatever it took
 * away from the evidence against the lot. So the rule does not depend on the command that made the
 * record, and it holds for kinds of record that are yet to be invented. */
#ifndef DOMAIN_LOT_RELEASE_H
#define DOMAIN_LOT_RELEASE_H

#include "domain/lot/lot.h"

/* What stood against a lot, and the unit that a record names, before that record. */
struct evidence {
    struct unit unit; /* a copy; its number is 0 when the record is about no saved unit */
    struct unit_in_hand in_hand; /* likewise a copy; its place is 0 when there is none */
    size_t units;
    struct lot_finding_list findings;
    struct measurement_list measurements;
};

/* The copies live in the arena. */
struct evidence release_look(struct arena *arena, const struct lot *lot,
                             const struct record *record);
/* Adds to lot->easings what the record has taken away, and sets lot->ever_doubted. */
void release_compare(struct lot *lot, const struct record *record, const struct evidence *before);

/* Whether a tallied lot is accepted, but would not be, or would be held, without its easings. */
bool release_rests_on_corrections(const struct lot *lot);
/* Whether such a lot must wait for an engineer. Without accounts nobody can be told from an
 * engineer, so only a retest whose patterns nobody saw holds it then. */
bool release_needs_countersignature(const struct lot *lot, bool accounts_exist);

#endif
