/* Lots in the database. */
#ifndef DB_LOTS_H
#define DB_LOTS_H

#include "db/journal/journal.h"
#include "domain/lot/lot.h"

/* The id may be in any letter case. The lot lives in the arena. */
struct lot *db_lot_load(struct arena *arena, struct db *db, const char *id, struct error *err);
/* The same, only for adding units: a long lot comes abridged (see domain/lot/checkpoint.h). It is
 * read whole as soon as a record, its own or another station's, does more than that. */
struct lot *db_lot_load_abridged(struct arena *arena, struct db *db, const char *id,
                                 struct error *err);
/* Reads an abridged lot again from all its records, and leaves any other alone. */
bool db_lot_make_whole(struct db *db, struct lot *lot, struct error *err);
/* Applies what other stations have stored since. */
bool db_lot_refresh(struct db *db, struct lot *lot, struct error *err);
/* Locks the lot for this transaction, and refreshes it. */
bool db_lot_lock(struct db *db, struct lot *lot, struct error *err);
/* Appends a record (see domain/lot/lot_record.h) to a locked or new lot, applies it, and brings the
 * derived tables and the feed up to date. Takes over `body`. If the transaction is rolled back, the
 * next refresh reads the lot afresh. */
bool db_lot_append(struct db *db, struct lot *lot, const char *kind, const char *actor,
                   json_t *body, struct error *err);

/* The two halves of db_lot_append(), for a writer of many records. The record needs a kind, a name
 * and a body, which stays the caller's; its time may be chosen. Indexing counts the lot first;
 * `added` is the unit when the only record since the last indexing added it, else NULL. */
bool db_lot_write(struct db *db, struct lot *lot, struct record *record, struct error *err);
bool db_lot_index(struct db *db, struct lot *lot, const struct unit *added, struct error *err);

/* For the migration: works out what format 2 adds to each lot's derived rows. */
bool db_lots_fill_format_2(struct db *db, struct error *err);

/* One row of the derived table `lot`. */
struct lot_summary {
    const char *id, *model, *supplier, *code;
    int64_t size, units_needed, units_done, units_held;
    int day;
    enum verdict verdict;
    enum standing standing;
    bool closed;
    const char *verdict_text;
    struct text_list not_tested;
    bool needs_decision;
    const char *waits_for; /* as lot_wait_name() gives it */
    int64_t usable;
    int64_t units_beyond; /* of units_done; see lot_units_beyond() */
    bool imported;
    const char *receipt; /* or NULL */
};
LIST_OF(lot_summary_list, struct lot_summary);

/* Each lot is at exactly one of these. */
enum lot_stage {
    LOTS_AT_ANY_STAGE,
    LOTS_FOR_INSPECTION,
    LOTS_FOR_CLOSING,
    LOTS_FOR_DECISION,
    LOTS_FOR_SORTING,
    LOTS_SETTLED,
};

/* LOTS_LATEST counts offset and limit from the newest, and gives those lots oldest first. */
enum lot_order { LOTS_LATEST, LOTS_OLDEST_FIRST, LOTS_NEWEST_FIRST };

struct lot_filter {
    const char *model, *supplier;
    const char *receipt;  /* the whole of it, in any letter case */
    const char *standing; /* as standing_name() gives it; it finds cancelled lots too */
    bool open_only;       /* not closed or cancelled */
    bool waiting_only;    /* open, or closed and waiting for a disposition */
    bool with_cancelled, with_imported;
    enum lot_stage stage;
    const char *id;
    const char *words; /* each is in its id, model, supplier, code, receipt, order or our part */
    enum lot_order order;
    int64_t offset, limit; /* a limit of 0 is all */
};
/* Sets the filter's standing from a word that a user gave, unless that is NULL. */
bool lot_filter_take_standing(struct lot_filter *filter, const char *word, struct error *err);
bool db_lot_list(struct arena *arena, struct db *db, const struct lot_filter *filter,
                 struct lot_summary_list *lots, struct error *err);
/* How many lots the filter finds without its offset and limit. `listed` is what it gave with them.
 */
bool db_lot_total(struct arena *arena, struct db *db, const struct lot_filter *filter,
                  const struct lot_summary_list *listed, int64_t *total, struct error *err);
/* The lot that was opened for a receipt's line and not cancelled; *id is NULL when there is none.
 */
bool db_lot_of_line(struct arena *arena, struct db *db, const char *line, const char **id,
                    struct error *err);
/* The spelling under which a supplier was first stored, or the given one when it is new. */
const char *db_supplier_name(struct arena *arena, struct db *db, const char *supplier,
                             struct error *err);
/* The folded names of all who have a lot. */
bool db_supplier_keys(struct arena *arena, struct db *db, struct text_list *keys,
                      struct error *err);

#endif
