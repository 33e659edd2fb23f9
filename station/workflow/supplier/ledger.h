/* How a supplier's switching state and terms for one model are kept in the journal; for the files
 * of this folder, and for merging.
 *
 * The subject has a record for each counted lot and each engineer's step. Each record also carries
 * the state that the records add up to, so that only the last need be read. Subjects and kinds say
 * "supply", as they were released so. */
#ifndef STATION_WORKFLOW_SUPPLIER_LEDGER_H
#define STATION_WORKFLOW_SUPPLIER_LEDGER_H

#include "station/workflow/supplier/supplier.h"

#define SUPPLIER_PREFIX "supply/"
#define SUPPLIER_LOT_COUNTED "supply.counted"
#define SUPPLIER_STEP_TAKEN "supply.switched"
#define SUPPLIER_TERMS_SET "supply.terms-set"
#define SUPPLIER_RECOUNTED "supply.recounted"

const char *ledger_subject(struct arena *arena, const char *model, const char *supplier);
/* Leaves `status` as it is when the subject has no records. */
bool ledger_read(struct arena *arena, struct db *db, const char *subject,
                 struct supplier_status *status, struct error *err);
/* Locks the subject for this transaction, and reads it. */
bool ledger_lock(struct arena *arena, struct station *station, const char *model,
                 const char *supplier, struct supplier_status *status, struct error *err);
/* Applies a record to a locked status and appends it. With `recount`, the state is worked out again
 * from all records. Takes over `body`. */
bool ledger_append(struct arena *arena, struct station *station, struct supplier_status *status,
                   const char *kind, json_t *body, bool recount, struct error *err);

/* The state after some records of one subject, of which there is at least one. */
struct supplier_status ledger_state(struct arena *arena, const struct record_list *records);
/* For a locked subject that has the records of two databases, whose states were `sides`. Counts all
 * the records into `status`, with these terms and no class less wary than a side had it, and
 * appends that unless the last record says so already. */
bool ledger_recount(struct arena *arena, struct station *station, const char *subject,
                    const struct supplier_status sides[2], const struct supplier_terms *terms,
                    struct supplier_status *status, struct error *err);

/* The records' bodies. A lot that has no results does not count towards switching. */
json_t *ledger_lot_body(const struct lot *lot);
json_t *ledger_step_body(enum switch_step step, const struct scheme *scheme,
                         const struct text_list *classes, const char *reason);
json_t *ledger_terms_body(const struct supplier_terms *terms, const char *reason);
/* An engineer's step in words; NULL for any other record. */
const char *ledger_describe(struct arena *arena, const struct record *record);
/* The same for a screen, which also tells of terms that a merge settled. */
const char *ledger_translate(struct arena *arena, const struct record *record,
                             const json_t *catalogue);

#endif
