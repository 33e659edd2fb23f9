/* Where a lot's life meets skip-lot. Each is called within the lot's own transaction. */
#ifndef STATION_WORKFLOW_SKIP_LOT_LOTS_H
#define STATION_WORKFLOW_SKIP_LOT_LOTS_H

#include "domain/lot/lot.h"
#include "station/workflow/skip_lot/ledger.h"

/* Decides and stores draft->draw, for a draft that has its id and plans; or ends skip-lot, with a
 * warning in the draft. `seen_before` is as in struct lot_cautions. Its cost does not grow with the
 * number of earlier lots. */
bool skip_lot_draw(struct station *station, const struct spec *spec, struct lot *draft,
                   bool seen_before, struct error *err);

/* All that skip-lot cares about in a lot. */
struct skip_look {
    bool skipped, accepted, cancelled, closed;
    int troubles; /* a rejection, and each other defect that needs an engineer */
};
struct skip_look skip_lot_look(const struct lot *lot);
/* Draws the consequences of what a step has changed since `before`. */
bool skip_lot_follow(struct station *station, const struct lot *lot, struct skip_look before,
                     struct error *err);
/* The same with a locked ledger. */
bool skip_ledger_follow(struct skip_ledger *ledger, const struct lot *lot, struct skip_look before);
/* Why a lot's trouble ends skip-lot. */
const struct message *skip_trouble_message(struct arena *arena, const char *lot);

#endif
