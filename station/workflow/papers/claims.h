/* Claims against suppliers: which are still to be made, and by when. */
#ifndef STATION_WORKFLOW_PAPERS_CLAIMS_H
#define STATION_WORKFLOW_PAPERS_CLAIMS_H

#include "db/lot_papers.h"
#include "station/workflow/station.h"

/* Records that the claim has gone to the supplier; or, for an engineer, that none will. */
bool lot_claim(struct station *station, struct lot *lot, bool waived, const char *reason,
               struct error *err);
/* A counted lot's own, in the arena. */
struct open_claim_list lot_open_claims(struct arena *arena, const struct lot *lot);
/* What it is for, as a term: "defects" or "electrical failures". */
const char *claim_grounds(const struct open_claim *claim);
/* New JSON. `catalogue` translates, and may be NULL. */
json_t *claim_to_json(struct arena *arena, const struct open_claim *claim, int today,
                      const json_t *catalogue);
/* Those that lapse within so many days, the nearest first; then those that have lapsed, the latest
 * first. */
bool claims_find(struct arena *arena, struct station *station, int today, int64_t within,
                 struct open_claim_list *claims, struct error *err);
/* The same as {claims: []}, in the arena. */
json_t *claims_to_json(struct arena *arena, struct station *station, int64_t within,
                       const json_t *catalogue, struct error *err);

#endif
