/* How strictly one supplier's deliveries of one model are inspected: switching and the buyer's
 * overrides. */
#ifndef STATION_WORKFLOW_SUPPLIER_SUPPLIER_H
#define STATION_WORKFLOW_SUPPLIER_SUPPLIER_H

#include "domain/lot/lot.h"
#include "domain/sampling/scheme.h"
#include "station/workflow/station.h"
#include "station/workflow/supplier/terms.h"

/* The plans that this delivery gets now, one for each class of the spec. Refuses when inspection is
 * discontinued. Its cost does not grow with the number of earlier lots. */
bool supplier_plans(struct arena *arena, struct station *station, const struct spec *spec,
                    const struct delivery *delivery, struct class_plan_list *plans,
                    struct error *err);
/* Called in the transaction that closes a lot, closes it again, or cancels a reopened one. */
bool supplier_count_lot(struct station *station, const struct lot *lot, struct error *err);

struct supplier_class {
    const char *name;
    const char *aql;            /* of its last counted lot; NULL before that */
    struct switching switching; /* switching_name() gives its present severity */
};
LIST_OF(supplier_class_list, struct supplier_class);

struct supplier_status {
    const char *model, *supplier;
    struct supplier_class_list classes; /* those that have a history; any other is on normal */
    struct supplier_terms terms;
};
LIST_OF(supplier_status_list, struct supplier_status);

/* Where a supplier's model stands now. Needs no spec; `model` is its id. */
bool supplier_status_load(struct arena *arena, struct station *station, const char *model,
                          const char *supplier, struct supplier_status *status, struct error *err);
/* As supplier_plans(), for one who has that status at hand. */
bool supplier_plans_under(struct arena *arena, const struct supplier_status *status,
                          const struct spec *spec, const struct delivery *delivery,
                          struct class_plan_list *plans, struct error *err);
/* All that have a history or terms, oldest first. Either filter may be NULL. */
bool supplier_status_find(struct arena *arena, struct station *station, const char *model,
                          const char *supplier, struct supplier_status_list *statuses,
                          struct error *err);
/* The name of the strictest class's severity, "discontinued" included. */
const char *supplier_severity_name(const struct supplier_status *status);
/* A class's state, which is normal when it has no history. */
struct switching supplier_switching(const struct supplier_status *status, const char *class);
/* The same as it holds for a class of supplier_scheme(): see switching_under(). */
struct switching supplier_class_state(const struct supplier_status *status,
                                      const struct scheme *scheme,
                                      const struct defect_class *class);
/* The spec's scheme under the buyer's terms. */
struct scheme supplier_scheme(struct arena *arena, const struct supplier_status *status,
                              const struct spec *spec);
/* The API's names of the steps, in the order of enum switch_step. */
#define SUPPLIER_STEPS "reduce normal tighten resume"
/* As `supplier show` gives it, with the steps that are open. `catalogue` translates, and may be
 * NULL; so may `spec`, for a model whose spec is gone. */
json_t *supplier_status_to_json(struct arena *arena, const struct supplier_status *status,
                                const struct spec *spec, const json_t *catalogue);
/* The engineers' steps, oldest first. */
bool supplier_changes(struct arena *arena, struct station *station,
                      const struct supplier_status *status, struct change_list *changes,
                      struct error *err);

/* Adds to that JSON what a screen for this one supplier and model needs: the spec's terms beside
 * ours, who set ours, the engineers' steps, and whether any lot has come. */
bool supplier_put_detail(struct arena *arena, struct station *station, json_t *json,
                         const struct supplier_status *status, const struct spec *spec,
                         const json_t *catalogue, struct error *err);

/* The rest need an engineer. A step is taken for one class, or with NULL for every class that
 * allows it, and is refused when none does. */
bool supplier_take_step(struct station *station, const struct spec *spec, const char *supplier,
                        enum switch_step step, const char *class, const char *reason,
                        struct error *err);
/* Changes the terms that are given, as typed; with `clear`, the others return to the spec's. */
bool supplier_set_terms(struct station *station, const struct spec *spec, const char *supplier,
                        const struct supplier_terms *terms, bool clear, const char *reason,
                        struct error *err);

#endif
