/* How skip-lot is kept in the journal; for the files of this folder, and for merging. Each record
 * carries the state after it, so that opening a lot reads only the last. */
#ifndef STATION_WORKFLOW_SKIP_LOT_LEDGER_H
#define STATION_WORKFLOW_SKIP_LOT_LEDGER_H

#include "db/lot_runs.h"
#include "domain/sampling/plan.h"
#include "domain/sampling/skip_lot.h"
#include "station/workflow/station.h"

#define SKIP_PREFIX "skip/"
#define SKIP_APPROVED "skip.approved"
#define SKIP_DECIDED "skip.decided"
#define SKIP_FOLLOWED "skip.followed"
#define SKIP_ENDED "skip.ended"
#define SKIP_MERGED "skip.merged"

struct skip_ledger {
    struct arena *arena;
    struct station *station; /* whose database is open */
    struct error *err;
    const char *subject;
    struct skip_state state;
};

/* Each fills in the subject and the state. The second locks the subject for this transaction, and
 * with it every other spelling of the supplier. */
bool skip_ledger_read(struct skip_ledger *ledger, const char *model, const char *supplier);
bool skip_ledger_lock(struct skip_ledger *ledger, const char *model, const char *supplier);
struct skip_state skip_state_after(struct arena *arena, const struct record *record);
/* Appends to a locked ledger, with its present state. Takes over `body`. */
bool skip_ledger_append(struct skip_ledger *ledger, const char *kind, json_t *body);
/* Ends it; `reason` is an engineer's, or NULL. */
bool skip_ledger_end(struct skip_ledger *ledger, const struct message *why, const char *reason);

/* The model's troubled lots, under any spelling of the supplier. */
bool skip_ledger_troubled(const struct skip_ledger *ledger, struct troubled_lot_list *lots);
/* What speaks against skipping under this spec, whatever the lots were like: a severity, the first
 * article, or for a ledger in force another revision. *why is NULL when nothing does. */
bool skip_ledger_obstacle(const struct skip_ledger *ledger, const struct spec *spec,
                          const struct message **why);
/* The same where a first submission's plans are at hand. */
bool skip_ledger_obstacle_for(const struct skip_ledger *ledger, const struct spec *spec,
                              const struct class_plan_list *plans, const struct message **why);
/* Those that a lot of this size would get; none while inspection is discontinued. */
bool skip_ledger_plans(const struct skip_ledger *ledger, const struct spec *spec, int64_t size,
                       struct class_plan_list *plans);

#endif
