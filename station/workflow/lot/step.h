/* What the steps of a lot share. */
#ifndef STATION_WORKFLOW_LOT_STEP_H
#define STATION_WORKFLOW_LOT_STEP_H

#include "domain/lot/steps.h"
#include "station/workflow/lot/lot.h"
#include "station/workflow/skip_lot/lots.h"

/*     struct step step = {station, lot, err};
 *     return step_end(&step, step_begin_as(&step, STEP_CLOSE, 0) && ...);
 * In between, the lot is locked and up to date, and step.arena is scratch memory. */
struct step {
    struct station *station;
    struct lot *lot;
    struct error *err;
    struct arena *arena;
    struct db *db; /* set once the transaction has begun */
    /* The lot as it was locked, for the rules that step_end() holds every step to. */
    enum standing standing_before;
    bool final_before, cancelled_before, waited_before, ever_closed;
    int64_t kept_before, usable_before;
    size_t changes_before;
    struct skip_look skip_before;
};

bool step_begin(struct step *step);
/* Begins a step of domain/lot/steps.h: asks for an engineer where one must sign, and refuses the
 * step unless it is open. `number` is the unit's, or 0 for a step about the whole lot. */
bool step_begin_as(struct step *step, enum step_kind kind, int64_t number);
/* When `ok`, applies the rules about outcomes and commits: a lot whose release would rest on
 * corrections is held for a countersignature, a final verdict is counted for the supplier, and
 * a rejection ends skip-lot. */
bool step_end(struct step *step, bool ok);

/* Refuses as step_begin_as() does, without locking or asking for anybody. */
bool step_is_open(const struct step *step, enum step_kind kind, int64_t number);
/* For a step that was decided on a state of the lot that another step has replaced. */
const struct message *step_overtaken_message(const struct step *step);
/* Takes over the body. */
bool step_append(const struct step *step, const char *kind, json_t *body);
/* The same, with a text that the user must give as the body's member `key`. */
bool step_append_noted(const struct step *step, const char *kind, json_t *body, const char *key,
                       const char *note);
/* Stores the plans of the supplier's present severity, unless the lot has a unit already. */
bool step_fix_plans(const struct step *step);

/* A database holds real or simulated results, never both: the first run decides which, and a run
 * of the other kind is refused. */
bool step_claim_kind(const struct step *step, const struct test_run *run);

#endif
