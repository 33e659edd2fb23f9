/* Skip-lot inspection and dock-to-stock for one supplier's model; see docs/skip-lot.md. */
#ifndef STATION_WORKFLOW_SKIP_LOT_SKIP_LOT_H
#define STATION_WORKFLOW_SKIP_LOT_SKIP_LOT_H

#include "domain/sampling/skip_lot.h"
#include "station/workflow/station.h"

enum {
    SKIP_AFTER_MIN = 2,
    SKIP_AFTER_MAX = 100,
    SKIP_ONE_IN_MIN = 2,
    SKIP_ONE_IN_MAX = 20,
    SKIP_GAP_LOTS_MAX = 200,
    SKIP_GAP_DAYS_MAX = 730,
};

/* What an engineer asks for. The fronts hold each figure to the limits above; one of 0 is as in the
 * plan that is in force, or else the usual one. */
struct skip_request {
    const struct spec *spec;
    const char *supplier;
    struct skip_plan plan;
    bool dock_to_stock;
    bool allow_untested; /* lots with tests left out count too */
};

/* Both need an engineer. Approving while it is in force changes the plan, and forgives no draw. */
bool skip_lot_approve(struct station *station, const struct skip_request *request,
                      const char *reason, struct error *err);
bool skip_lot_end(struct station *station, const struct skip_request *request, const char *reason,
                  struct error *err);

/* To be called once a spec or a first article of `model` has changed: ends each approval that this
 * has made lapse, so that undoing the change cannot bring it back. `spec` is a new revision, or
 * NULL. A failure is not reported, as the next lot that is opened asks the same. */
void skip_lots_end_lapsed(struct station *station, const char *model, const struct spec *spec);

/* Where it stands, and what the plan asked for would save and cost, as `skip-lot show` gives it.
 * The JSON lives in the arena; NULL with an error. `catalogue` translates, and may be NULL. */
json_t *skip_lot_view(struct arena *arena, struct station *station,
                      const struct skip_request *request, const json_t *catalogue,
                      struct error *err);
/* For lists: *name is "skip-lot" or "dock-to-stock" while one is in force, and else NULL. */
bool skip_lot_name(struct arena *arena, struct station *station, const char *model,
                   const char *supplier, const char **name, struct error *err);

#endif
