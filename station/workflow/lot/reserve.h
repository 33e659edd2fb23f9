/* A unit from the moment a bench draws it until it is saved. Each call is one transaction. */
#ifndef STATION_WORKFLOW_LOT_RESERVE_H
#define STATION_WORKFLOW_LOT_RESERVE_H

#include "domain/lot/in_hand.h"
#include "station/workflow/lot/entry.h"
#include "station/workflow/lot/step.h"

/* Which unit a bench may get when the pick list's next is not the only choice. */
enum reserving {
    RESERVE_NEXT,
    RESERVE_OWN_OR_NEXT,  /* first the one that was left under the bench's name */
    RESERVE_NEXT_OR_IDLE, /* last one that is idle at another bench */
};

/* Reserves a unit under the claim. It is no error when there is none; lot_in_hand_by_token() tells.
 */
bool unit_reserve(struct station *station, struct lot *lot, struct claim claim,
                  enum reserving which, struct error *err);
/* Reserves the next unit, within a step. */
bool step_reserve(const struct step *step, struct claim claim);
/* Frees the token's unit for other benches, unless anything is entered on it. */
bool unit_give_back(struct station *station, struct lot *lot, const char *token, struct error *err);
/* Stores the failed attempts and the entries of an unfinished unit. If its reservation is gone,
 * they are stored as late, and this is a refusal that says so. */
bool unit_store_entries(struct station *station, struct lot *lot, const struct unit_entry *entry,
                        struct error *err);

/* The saved unit with this token, or NULL. */
const struct unit *lot_unit_by_token(const struct lot *lot, const char *token);
/* Why a bench no longer has the unit that it reserved, in the arena. */
const struct message *lost_unit_message(struct arena *arena, const struct lot *lot, int64_t number);

#endif
