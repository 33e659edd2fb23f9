/* Stores a lot's next unit, or a failed attempt at it, in the database. */
#ifndef STATION_WORKFLOW_LOT_STORE_H
#define STATION_WORKFLOW_LOT_STORE_H

#include "station/workflow/lot/step.h"

enum { UNIT_PHOTOS_MAX = 20 };

/* A unit that has been tested and looked at. */
struct unit_entry {
    const char *serial, *token; /* each may be NULL */
    struct attempt_list attempts;
    struct finding_list findings;
    struct text_list photos;
    struct text_list unseen; /* ids of patterns that nobody saw */
    const char *hold;        /* why it needs a second opinion, or NULL */
};

/* The place in the sample of the unit on this station's fixture; 0, with an error, when the lot
 * takes no more. */
int64_t unit_place(const struct step *step, const char *fixture);
/* Stores a failed attempt at once, so that restarting the station cannot make it go away. */
bool unit_keep_attempt(struct station *station, struct lot *lot, const struct attempt *attempt,
                       struct error *err);
/* Stores the unit that has waited longest as failed, for when its bench cannot. */
struct unit *unit_confirm(struct station *station, struct lot *lot, struct error *err);
/* Judges the entry and stores it, durably, as the lot's next unit. An entry whose token is already
 * stored gives that unit. The unit lives in the lot, until its next change. */
struct unit *unit_store(struct station *station, struct lot *lot, const struct unit_entry *entry,
                        struct error *err);

#endif
