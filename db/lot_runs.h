/* What a supplier's past lots of a model say for and against skipping some. Only
 * db_code_is_failing() is asked when a lot is opened. Lots from old logs are left out. */
#ifndef DB_LOT_RUNS_H
#define DB_LOT_RUNS_H

#include "db/journal/journal.h"

/* A lot that is rejected, or has needed an engineer for a defect. */
struct troubled_lot {
    const char *id, *code;
    int64_t place; /* in this database's order, of its closing or late defect; INT64_MAX if open */
};
LIST_OF(troubled_lot_list, struct troubled_lot);
/* Adds them to `lots`, oldest first. */
bool db_lots_troubled(struct arena *arena, struct db *db, const char *model, const char *supplier,
                      struct troubled_lot_list *lots, struct error *err);

/* A lot that was cancelled, and whose code no later lot has. */
struct dropped_lot {
    const char *code, *receipt; /* the second may be NULL */
};
LIST_OF(dropped_lot_list, struct dropped_lot);
/* Adds the latest ten to `lots`, newest first. */
bool db_lots_dropped(struct arena *arena, struct db *db, const char *model, const char *supplier,
                     struct dropped_lot_list *lots, struct error *err);

/* Whether an open lot with this code has a defective unit, under any spelling of the supplier. It
 * reads only lots that wait. */
bool db_code_is_failing(struct arena *arena, struct db *db, const char *model, const char *supplier,
                        const char *code, bool *failing, struct error *err);

struct accepted_lot {
    const char *id, *spec;
    struct text_list not_tested;
    int64_t size;
    int day;
    int64_t place, closed_at; /* of its first closing */
};
LIST_OF(accepted_lot_list, struct accepted_lot);
/* The latest first submissions that are closed as accepted and wait for no engineer, newest first.
 */
bool db_lots_accepted(struct arena *arena, struct db *db, const char *model, const char *supplier,
                      int64_t most, struct accepted_lot_list *lots, struct error *err);

/* The place of a subject's last record of a kind; 0 when it has none. */
bool db_last_place(struct db *db, const char *subject, const char *kind, int64_t *place,
                   struct error *err);

struct recent_count {
    int64_t inspected, defective;
};
/* Over the supplier's latest inspected first submissions, rejected ones included. */
bool db_recent_class_count(struct arena *arena, struct db *db, const char *model,
                           const char *supplier, const char *class, struct recent_count *count,
                           struct error *err);

struct pace {
    int64_t units, seconds;
};
/* The times from one saved unit to the next at the same bench, in the model's latest inspected lots
 * from any supplier. One above `longest` is a break, and is left out. */
bool db_recent_pace(struct db *db, const char *model, int64_t longest, struct pace *pace,
                    struct error *err);

#endif
