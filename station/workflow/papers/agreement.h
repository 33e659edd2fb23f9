/* A lot follows its supplier's terms on certificates and claims for as long as it waits for
 * anything, and whenever more of it is released. A settled lot follows only the days for a claim.
 * Each change is a record of the lot, so its standing rests on its own records alone. */
#ifndef STATION_WORKFLOW_PAPERS_AGREEMENT_H
#define STATION_WORKFLOW_PAPERS_AGREEMENT_H

#include "station/workflow/lot/step.h"
#include "station/workflow/supplier/terms.h"

/* What a supplier's terms, or else the spec, demand. */
struct agreement agreement_under(const struct supplier_terms *terms, const struct spec *spec);
/* The agreement that a counted lot should have now. */
bool agreement_due(struct arena *arena, struct station *station, const struct lot *lot,
                   bool settled, struct agreement *due, struct error *err);
/* Within a step: records the agreement that is due, where the lot has another. */
bool agreement_follow(const struct step *step);
/* The lots that a supplier's terms may reach: those of any model, and of its namesakes too. */
bool agreement_lots_reached(struct arena *arena, struct db *db, const char *supplier,
                            struct lot_summary_list *lots, struct error *err);
/* After terms have been set, and outside their transaction, as a lot is locked before its supplier.
 * A lot that is missed here follows at its next step once it is closed. */
void agreement_spread(struct station *station, const char *model, const char *supplier);

#endif
