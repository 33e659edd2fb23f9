/* One supplier's model at the dock, and what skip-lot.md, papers.md and copying.md say must follow.
 * It is told only what people did and were told, and uses none of the program's code. */
#ifndef TESTS_HISTORIES_DOCK_MODEL_H
#define TESTS_HISTORIES_DOCK_MODEL_H

#include <stdbool.h>
#include <stdint.h>

enum { DELIVERIES_MAX = 24, APPROVALS_MAX = 12, ENDINGS_MAX = 64 };

/* Lots, approvals and endings are numbered as they happen. Sets have a bit for each. */
typedef uint64_t number_set;
#define MEMBER(number) ((number_set)1 << (number))

/* A lot as one database has it. */
struct dock_lot {
    const char *id; /* NULL while the database does not know it */
    int station, size, code, revision;
    bool resubmitted;
    number_set debts_before;   /* those that stood when it was opened */
    number_set cleared_codes;  /* the lots whose code it had when it was accepted */
    number_set endings_before; /* those that its database knew of when it was accepted */

    bool skipped, closed, cancelled;
    int units;
    bool has_defect, has_finding, untested, unsigned_correction;
    bool was_accepted;    /* ever, with all its tests */
    number_set rejection; /* as an ending, if no approval held then */
    bool awaited;         /* nothing is skipped until it has a result */
    int debt;             /* the units that make up for its inspection */

    int attachments;
    number_set certificates; /* the attachments that stand as one */
    bool bound;              /* by the demand for a certificate */
    bool demanded;           /* that had been made, in any database, when it was settled */

    bool disposed, sorted, withheld;
    int use_as_is, to_sort, to_return, to_scrap, good;
    bool vague; /* the manual gives only the most that may be used */
};

struct approval {
    number_set endings, approvals; /* that it knew of */
    int gap_lots, gap_days;
};

/* What one database knows. */
struct dock_books {
    struct dock_lot lots[DELIVERIES_MAX];
    number_set approvals, endings;
    number_set excused; /* endings that ended nothing, and were undone: no run restarts for them */
    number_set waits_off; /* lots that were awaited under an approval that has ended */
    number_set
        freed; /* lots that a database let go without a certificate, as it knew of no demand */
    number_set skips_answered;       /* a lot was to be inspected after them */
    number_set debts_cut, debts_off; /* to one lot by a new plan; and by a new run */
    int accepted_on;                 /* the day of the last inspected lot */
    int revision;
    bool demands_certificate;
};

struct dock_model {
    struct approval approvals[APPROVALS_MAX];
    int lot_count, approval_count, ending_count;
    int today;
    bool demand_stands; /* by the last change of the terms in any database */
};

/* What people did. `books` are those of the database in which they did it. */
void dock_approve(struct dock_model *model, struct dock_books *books, int gap_lots, int gap_days);
/* A new revision, tightening or an engineer. */
void dock_end(struct dock_model *model, struct dock_books *books);
void dock_set_terms(struct dock_model *model, struct dock_books *books, bool certificate);
/* Takes the lot with its id, station, size, code and whether it is resubmitted, skipped or awaited.
 */
void dock_open(struct dock_model *model, struct dock_books *books, struct dock_lot lot);
/* After any step on a lot, whose own members the caller has changed. */
void dock_follow(struct dock_model *model, struct dock_books *books, struct dock_lot *lot,
                 const struct dock_lot *before);
/* `source` is the database of the station `from`. The caller has settled the terms. */
void dock_merge(struct dock_books *target, const struct dock_books *source, int from);

/* What follows. */
bool dock_lot_is_rejected(const struct dock_lot *lot);
bool dock_lot_is_accepted(const struct dock_lot *lot);
bool dock_lot_lacks_certificate(const struct dock_lot *lot);
int dock_lot_usable(const struct dock_lot *lot);
bool dock_approval_holds(const struct dock_model *model, const struct dock_books *books);
/* The most accepted lots that can count towards an approval. */
int dock_run(const struct dock_books *books);
/* Why a new lot with this code must be inspected, or NULL. */
const char *dock_why_inspect(const struct dock_model *model, const struct dock_books *books,
                             int code);

#endif
