/* What the steps of a lot share. */
#ifndef STATION_WORKFLOW_LOT_STEP_H
#define STATION_WORKFLOW_LOT_STEP_H

#include "station/workflow/lot/lot.h"

/*     struct step step = {station, lot, err};
 *     return step_end(&step, step_begin(&step) && step_open_lot(&step) && ...);
 * In between, the lot is locked and up to date, and step.arena is scratch memory. */
struct step {
    struct station *station;
    struct lot *lot;
    struct error *err;
    struct arena *arena;
    struct db *db; /* set once the transaction has begun */
};

bool step_begin(struct step *step);
/* Asks for an engineer first. */
bool step_begin_signed(struct step *step, const char *meaning);
bool step_end(struct step *step, bool ok);

/* The first refuses a closed lot, the second an open one, and both a cancelled one. */
bool step_open_lot(const struct step *step);
bool step_closed_lot(const struct step *step);
/* Takes over the body. */
bool step_append(const struct step *step, const char *kind, json_t *body);
/* The same, with a text that the user must give as the body's member `key`. */
bool step_append_noted(const struct step *step, const char *kind, json_t *body, const char *key,
                       const char *note);
/* Stores the plans of the supplier's present severity, unless the lot has a unit already. */
bool step_fix_plans(const struct step *step);

/* Says where the unit waits, and how to finish it. */
const struct message *waiting_message(struct arena *arena, const struct lot *lot,
                                      const struct waiting_unit *waiting);

/* A database holds real or simulated results, never both: the first run decides which, and a run
 * of the other kind is refused. */
bool step_claim_kind(const struct step *step, const struct test_run *run);

#endif
