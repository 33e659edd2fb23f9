/* The case for skipping a supplier's lots: the plan asked for, and the record that must earn it. */
#ifndef STATION_WORKFLOW_SKIP_LOT_CASE_H
#define STATION_WORKFLOW_SKIP_LOT_CASE_H

#include "db/lot_runs.h"
#include "station/workflow/skip_lot/ledger.h"
#include "station/workflow/skip_lot/skip_lot.h"

struct skip_case {
    struct skip_plan plan;
    struct troubled_lot_list troubled;
    struct accepted_lot_list run; /* the accepted lots in a row that count, newest first */
    int64_t passed_over;          /* among them, lots that do not, as tests were left out */
    int64_t usual_size;           /* the median of the latest accepted lots; 0 without any */
    /* What ends an approval that is in force, although no lot has come yet to record that. */
    const struct message *lapse;
    const struct message *refusal; /* why it cannot be approved now, or NULL */
};

/* The request's supplier as it is stored, with the station's database opened; NULL with an error.
 */
const char *skip_request_supplier(struct arena *arena, struct station *station,
                                  const struct skip_request *request, struct error *err);
/* For a ledger that has been read. All lives in its arena. */
bool skip_case_make(const struct skip_ledger *ledger, const struct skip_request *request,
                    struct skip_case *made);

/* Adds `saving` and `cost` to a view, each with its figures and its sentences. */
bool skip_cost_put(const struct skip_ledger *ledger, const struct spec *spec,
                   const struct skip_case *made, const json_t *catalogue, json_t *view);

#endif
