/* A lot and its units, as their records add up. */
#ifndef DOMAIN_LOT_LOT_H
#define DOMAIN_LOT_LOT_H

#include "domain/judging/finding.h"
#include "domain/judging/judgment.h"
#include "domain/judging/streak.h"
#include "domain/judging/test_run.h"
#include "domain/lot/attachments.h"
#include "domain/lot/attempt.h"
#include "domain/lot/delivery.h"
#include "domain/lot/sighting.h"
#include "domain/lot/spans.h"
#include "domain/record.h"
#include "domain/sampling/plan.h"
#include "domain/sampling/skip_lot.h"
#include "domain/spec/revision_mark.h"

/* An entry of a lot's or a unit's history, for people to read. */
struct change {
    const char *kind; /* the record's: "unit.corrected" */
    const char *what, *reason;
    struct signature by;
    const struct message *said; /* `what` for screens and papers; see change_message() */
};
LIST_OF(change_list, struct change);
/* What happened, to be said in any language. It has no id and none of the command line's notation,
 * which `what` may have. */
const struct message *change_message(struct arena *arena, const struct change *change);

struct unit {
    int64_t number; /* from 1, never used twice */
    int64_t draw;   /* its entry of the pick list; see lot_draw_for() */
    int64_t place;  /* in the sample, from 1; a replacement takes the voided unit's */
    const char *serial;
    const char *token; /* lets a unit that is sent twice be stored once */
    struct signature by;
    struct attempt_list attempts; /* at least one; the last counts */
    struct finding_list findings; /* after any correction */
    struct text_list photos;      /* attachment ids */
    struct text_list unseen;      /* patterns that nobody saw */
    struct sightings camera;      /* what a camera saw */
    struct judgment judgment;     /* without questions; all that was left out is in not_tested */
    bool held, voided;
    bool written_off;         /* voided, and the lot had no unit left to take its place */
    struct text_list held_by; /* who placed its hold */
    bool ever_doubted;        /* it has had a defect, a failed test or a hold */
    /* What came of asking for the golden unit after its last test. When that failed too, the unit
     * is held by nobody until it is retested, and its tests so far use up no retest. */
    enum golden_answer golden;
    size_t attempts_discounted;
    bool held_on_reopening; /* that hold came while the lot was closed */
    bool blamed_for_dirt;   /* on the camera's lens, and not corrected since */
    struct change_list changes;
    /* Worked out: the class it counts as defective in. NULL for a good or voided unit, and for one
     * whose defects all lie outside their classes' samples. */
    const char *counted_class;
    bool is_repeat; /* see outline.h */
};
LIST_OF(unit_list, struct unit);

/* A unit that a bench has drawn and not saved yet. It keeps its number, its pick and its place in
 * the sample, and what is entered on it is part of the lot from that moment. */
struct unit_in_hand {
    int64_t number, place, draw; /* number and draw are 0 on one that format 1 stored */
    const char *token;           /* of the bench that has it now */
    const char *station, *bench;
    int64_t revision;             /* of the entries; the bench counts them up */
    struct attempt_list attempts; /* the failed ones */
    struct finding_list findings;
    struct text_list photos;
    struct sightings camera;
    const char *serial, *hold, *held_by;
    struct violation_list violations;
    const char *found_by; /* who entered its defects; NULL if several did, or the bench restarted */
    bool ever_doubted;
};
LIST_OF(unit_in_hand_list, struct unit_in_hand);

/* What was found on a unit that the lot could no longer take. It is in no count. */
struct late_entry {
    const char *token;
    int64_t revision;
    struct change change; /* says what was found */
    bool holds;           /* it has a defect or a doubt, and so holds the lot until: */
    bool countersigned, disposed;
    bool from_merge; /* it is not a unit, but other work on these goods that `db copy` brought */
    int64_t number;  /* of the unit that it was seen on; 0 when a script handed it in */
    struct violation_list violations;
    int lot_revision; /* when it came */
};
LIST_OF(late_entry_list, struct late_entry);

enum verdict { VERDICT_OPEN, VERDICT_ACCEPTED, VERDICT_REJECTED };
/* NULL, "accepted", "rejected". */
const char *verdict_name(enum verdict verdict);

/* Where one class stands. */
struct tally {
    int stage;                /* 0 or 1 */
    int64_t needed;           /* units, up to the end of that stage */
    int64_t inspected, count; /* units in its sample, and the defectives among them */
    enum verdict verdict;
    bool marginal; /* accepted with a count between Ac and Re */
};

/* A finding about the whole lot: packaging, labels, mixed parts. */
struct lot_finding {
    struct violation violation;
    const char *note;
    struct signature by;
    bool withdrawn;
};
LIST_OF(lot_finding_list, struct lot_finding);

LIST_OF(decimal_list, decimal);

/* Typed values with a small sample of their own. */
struct measurement {
    const char *id, *title, *class;
    struct limit limit;
    int64_t sample_size, accept;
    bool required; /* else the lot may be accepted without it, as not tested */
    struct decimal_list values;
    int64_t count; /* worked out: values outside the limit */
    enum verdict verdict;
};
LIST_OF(measurement_list, struct measurement);

enum easing_kind {
    EASED_UNIT,           /* its defects were corrected */
    EASED_BY_UNSEEN_TEST, /* its failure gave way to a retest that was not complete */
    EASED_BY_DISMISSAL,   /* what the camera saw on it was dismissed */
    EASED_HOLD,           /* whoever held it released it */
    EASED_BY_VOIDING,     /* a doubted unit was voided with no signature */
    EASED_FINDING,        /* one about the whole lot was withdrawn */
    EASED_MEASUREMENT,    /* values outside the limit were replaced */
};

/* Something that stood against the lot and was taken back; see domain/lot/release.h. */
struct easing {
    enum easing_kind kind;
    int64_t number;                   /* of the unit */
    struct violation_list violations; /* that it had */
    size_t index;                     /* of the finding or the measurement */
    struct decimal_list values;       /* that it had */
    struct change change;
};
LIST_OF(easing_list, struct easing);

enum action {
    ACTION_RETURN,
    ACTION_SORT,
    ACTION_REWORK,
    ACTION_SCRAP,
    ACTION_USE_AS_IS,
    ACTION_COUNT
};
/* "return", "sort", "rework", "scrap", "use-as-is". */
const char *action_name(enum action action);

struct disposition {
    int64_t quantities[ACTION_COUNT];
    const char *reason;
    struct signature by;
    bool without_unfit; /* it does not release the sample's defective and damaged modules */
    bool sorted;
    int64_t good, bad;
    struct signature sorted_by;
};
LIST_OF(disposition_list, struct disposition);

/* "return 300; sort 200". */
const struct message *disposition_message(struct arena *arena,
                                          const struct disposition *disposition);
/* The units that it lets be used, as they are or after sorting. */
int64_t disposition_releases(const struct disposition *disposition);
/* Whether its sorting is recorded, and would still answer a new disposition of so many to sort. */
bool sorting_answers(const struct disposition *disposition, int64_t to_sort);

struct supplier_reply {
    const char *text;
    struct signature by;
};
LIST_OF(supplier_reply_list, struct supplier_reply);

struct nonconformance {
    const char *number, *owner, *reply, *closure; /* the last two are NULL until they come */
    int due;
    struct signature opened, replied, closed;
    struct supplier_reply_list replies; /* oldest first; `reply` and `replied` are the last's */
    bool awaits_reply;                  /* none has come since its due date was set */
};

/* "open", "answered", "closed". */
const char *nonconformance_state(const struct nonconformance *report);
bool nonconformance_is_overdue(const struct nonconformance *report, int today);

/* Where the goods stand, which is what their tag says. */
enum standing {
    STANDING_HOLD,
    STANDING_RELEASED,
    STANDING_REJECTED,
    STANDING_NOT_INSPECTED, /* released under skip-lot, with no verdict */
    STANDING_CANCELLED,
};
/* "hold", "released", "rejected", "not-inspected", "cancelled". */
const char *standing_name(enum standing standing);
/* Whether the goods are free to go, inspected or not. */
bool standing_is_released(enum standing standing);

/* The next thing that somebody must do for a lot. */
enum lot_wait {
    WAITS_FOR_NOTHING,        /* it is settled, or cancelled */
    WAITS_FOR_UNIT_IN_HAND,   /* that has entries, to be finished at its bench */
    WAITS_FOR_UNITS,          /* the sample is not complete */
    WAITS_FOR_SECOND_OPINION, /* on a held unit */
    WAITS_FOR_MEASUREMENT,    /* typed values; see lot_open_measurement() */
    WAITS_FOR_CLOSING,        /* it is decided */
    WAITS_FOR_LATE_DEFECT,    /* for an engineer to deal with it */
    WAITS_FOR_COMPARISON,     /* by an engineer, with what a copy brought */
    WAITS_FOR_COUNTERSIGNATURE,
    WAITS_FOR_DISPOSITION,
    WAITS_FOR_SORTING,
    WAITS_FOR_CERTIFICATE, /* the supplier's, without which nothing is released */
};
/* NULL for nothing; else as the API has it, such as "second-opinion". */
const char *lot_wait_name(enum lot_wait wait);

LIST_OF(test_run_list, const struct test_run *);

LIST_OF(number_list, int64_t);

/* A record that was applied. */
struct trail_entry {
    int64_t step, units_before;
    int64_t number; /* of the unit that it drew, entered or added; else 0 */
};
LIST_OF(trail, struct trail_entry);

/* See outline.h. */
struct outline {
    struct trail trail;
    struct span_list eventful; /* numbers of units whose records left a trace in the lot */
    json_t *serials;           /* all that its saved units have had, in capitals */

    bool is_sorted;                        /* these are up to date: */
    struct number_list notable, exemplars; /* the second are those that repeats repeat */
    struct span_list numbers, filled, repeat_places;

    /* An abridged lot lacks some of its repeats, and is only for adding units; see checkpoint.h. */
    bool is_abridged;
    int64_t left_out;
    struct span_list left_out_places;
};

struct lot {
    struct arena *arena;
    const char *id, *model;
    const char *spec;                         /* the digest of the stored spec */
    struct revision_mark_list spec_revisions; /* as in struct spec */
    struct delivery delivery;
    struct message_list warnings; /* given when it was opened */
    struct message_list notices;  /* what a step just did to other units; not stored */
    uint64_t pick_seed;
    struct signature opened_by, closed_by;
    struct class_plan_list plans; /* provisional until the first unit */
    struct unit_list units;       /* by number, with gaps where a bench has or had one */
    struct lot_finding_list findings;
    struct measurement_list measurements;
    struct disposition *disposition;       /* NULL when there is none */
    struct nonconformance *nonconformance; /* likewise */
    struct disposition_list superseded;    /* replaced, or lapsed on reopening; oldest first */
    struct change_list changes;            /* all but the plain recording of units */
    bool closed, cancelled, simulated, claim_waived;
    bool claim_is_early;   /* it was made while the lot was open, and not rejected */
    bool claim_answered;   /* by a reply to its nonconformance, or by the closing of that */
    bool skipped;          /* by its draw, and still: it is closed, and has no verdict */
    const char *closed_as; /* the verdict that its last closing recorded */
    int revision;          /* times reopened */

    struct skip_draw draw;
    int64_t sample_spared; /* the sample that it would have had when it was skipped */

    struct lot_attachment_list attachments; /* the withdrawn ones too */
    struct agreement agreement;
    struct change claim; /* that it was made or waived; its kind is NULL until then */

    int64_t last_saved; /* the number of the unit that was saved last */
    int64_t came_back;  /* its units that had been resubmitted when it was accepted after all */
    struct unit_in_hand_list in_hand;
    struct late_entry_list late;
    struct easing_list easings; /* since the last countersignature */
    bool ever_doubted;          /* it has had a defect or a hold, if only for a moment */
    bool goods_in_doubt; /* it was closed as accepted after a disposition had withheld some */
    bool referred;       /* its closing holds it for a countersignature */
    struct change countersignature; /* the last; its kind is NULL when there is none */
    /* What stored runs have in common: their checks, limits and fixture. */
    struct test_run_list sheets;
    struct outline outline;
    int64_t step;         /* of the last record applied */
    struct digest digest; /* over all its records; reports print it */
    struct digest last_hash;
    int64_t key;    /* in this database's derived tables; 0 until it is needed */
    bool previewed; /* the plans are today's, not the stored ones */
    bool pinned;    /* its next step is refused if `changes` has grown by then; see lot_pin() */

    /* Worked out by lot_count(). */
    struct tally *tallies; /* one for each plan */
    enum verdict verdict;
    enum standing standing;
    enum lot_wait waits_for;
    bool needs_decision;       /* it waits for more than routine inspection */
    bool rests_on_corrections; /* without its easings it would not be accepted */
    int64_t usable;            /* how many of its goods may be used now */
    int64_t units_unfit;       /* the sample's defective and damaged modules */
    int64_t units_needed, units_done, units_held;
    int64_t units_to_retest; /* of those held; see unit_awaits_retest() */
    int64_t next_place;      /* the first without a stored unit; 0 when the sample is complete */
    int64_t free_place;      /* the first that no bench keeps either; 0 when there is none */
    int64_t free_number;     /* for the next unit that is drawn */
    /* Defective units that count nowhere, and whether any of them keeps the lot on hold. */
    int64_t units_pulled;
    bool needs_disposition;
    struct text_list not_tested;
};

enum { LOT_DIGEST_DIGITS = 20 };

const struct test_run *unit_run(const struct unit *unit);
/* NULL when there is no such unit. */
struct unit *lot_unit(const struct lot *lot, int64_t number);
/* Notes a record among the lot's changes, and gives the note. */
struct change lot_add_change(struct lot *lot, const struct record *record,
                             const struct message *said);
/* The same, where programs are given another text than the message's English, unless it is NULL. */
struct change lot_add_change_as(struct lot *lot, const struct record *record, const char *what,
                                const struct message *said);
/* The units that were inspected at places beyond the sample, as after a second sample turned out
 * not to be needed. They are among units_done. */
int64_t lot_units_beyond(const struct lot *lot);
/* Counts the units against the plans and fills in all that is worked out. */
void lot_count(struct lot *lot);
/* The first measurement that must be completed before the lot can be accepted, or NULL. */
const struct measurement *lot_open_measurement(const struct lot *lot);
/* Whether an engineer must say what happens to the goods; it stays so after the disposition. */
bool lot_needs_review(const struct lot *lot);
/* Of a lot that is decided after reopening and has no new disposition: the last by which goods may
 * have left meanwhile. Else NULL. */
const struct disposition *lot_lapsed_disposition(const struct lot *lot);
/* Whether it was opened again after being closed: by an engineer, or by taking back its skip. */
bool lot_was_reopened(const struct lot *lot);
/* Only such a lot can have had a disposition, or have been resubmitted. */
bool lot_was_ever_closed(const struct lot *lot);
/* The classes whose samples include this place. */
struct text_list lot_classes_at(struct arena *arena, const struct lot *lot, int64_t place);
/* "accepted, electrical test not done"; "open" while undecided; "not inspected". */
const char *lot_verdict_text(struct arena *arena, const struct lot *lot);

/* It breaks a clause and is not voided, whether or not it is in a class's count. */
bool unit_is_defective(const struct unit *unit);
/* Whether its worst defect lies outside that class's sample, and so is not in the class's count. */
bool unit_pulled(const struct unit *unit);
/* Whether it is held only because its fixture failed a check, and not for a second opinion. */
bool unit_awaits_retest(const struct unit *unit);

#endif
