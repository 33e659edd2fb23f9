/* Terms on papers reach beyond the model and the spelling that they were set for. A demand for a
 * certificate holds for all models of the supplier and its namesakes, and the days for a claim hold
 * for the namesakes' lots of that model; each unless those have a term of their own. */
#ifndef STATION_WORKFLOW_PAPERS_SHARED_TERMS_H
#define STATION_WORKFLOW_PAPERS_SHARED_TERMS_H

#include "station/workflow/supplier/supplier.h"

/* In the transaction that sets terms: lets the lookups below find them. */
bool shared_terms_register(struct arena *arena, struct station *station,
                           const struct supplier_status *status, struct error *err);
/* The models of the supplier and its namesakes that have had terms on papers, as they stand now. */
bool shared_terms_sources(struct arena *arena, struct db *db, const char *supplier,
                          struct supplier_status_list *sources, struct error *err);
/* The terms of `own`, and those of the sources where it has none. */
struct supplier_terms shared_terms_of(struct arena *arena, const struct supplier_status *own,
                                      const struct supplier_status_list *sources);
/* Both in one, for a model's id. */
bool shared_terms_load(struct arena *arena, struct station *station, const char *model,
                       const char *supplier, struct supplier_terms *terms, struct error *err);
/* Adds `certificate_shared` to a supplier's JSON: the sentence that says whose demand holds for
 * want of a term of its own, or null. `catalogue` may be NULL. */
bool shared_terms_put(struct arena *arena, struct db *db, const struct supplier_status *own,
                      const json_t *catalogue, json_t *json, struct error *err);

#endif
