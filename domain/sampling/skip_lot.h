/* Skip-lot inspection of one supplier's model: which lots may go to stock unseen. The plan is
 * SkSP-2, with an engineer's approval and a longest gap; docs/skip-lot.md gives the reasons. */
#ifndef DOMAIN_SAMPLING_SKIP_LOT_H
#define DOMAIN_SAMPLING_SKIP_LOT_H

#include "base/message.h"
#include "domain/record.h"

struct skip_plan {
    int64_t after;    /* accepted lots in a row that earn it */
    int64_t one_in;   /* the chance of being drawn; 0 is dock-to-stock, see skip_odds() */
    int64_t gap_lots; /* the most that are skipped in a row */
    int64_t gap_days; /* the longest since an inspected lot was accepted */
};
/* "1 lot in 4 is drawn for inspection; ..." */
const struct message *skip_plan_message(struct arena *arena, const struct skip_plan *plan);
/* A new object, and back. */
json_t *skip_plan_to_json(const struct skip_plan *plan);
struct skip_plan skip_plan_from_json(const json_t *json);

/* What became of a lot when it was opened. All after SKIP_SKIPPED are inspected. */
enum skip_outcome {
    SKIP_NOT_IN_FORCE,
    SKIP_SKIPPED,
    SKIP_DRAWN,
    SKIP_GAP_LOTS,
    SKIP_GAP_DAYS,
    SKIP_WAITING,     /* for the result of a lot that was drawn or reopened */
    SKIP_OWED,        /* in place of an inspection that did not take place */
    SKIP_SEEN_BEFORE, /* it may be the goods of a lot that was not released */
};
/* As records and the API have it; NULL when not in force. */
const char *skip_outcome_name(enum skip_outcome outcome);

struct skip_draw {
    enum skip_outcome outcome;
    int64_t number, one_in; /* 1 is inspected; the number is 0 where chance had no part */
    const char *approver;
};
/* NULL when skip-lot was not in force. */
const struct message *skip_draw_message(struct arena *arena, const struct skip_draw *draw);
/* A new object, or null; and back, with texts that live as long as the JSON. */
json_t *skip_draw_to_json(const struct skip_draw *draw);
struct skip_draw skip_draw_from_json(const json_t *json);

struct skip_state {
    bool in_force;
    struct skip_plan plan;
    const char *model, *supplier;
    const char *spec;          /* the digest of the spec that it was approved for */
    struct signature approved; /* without a station */
    struct text_list untested; /* checks that the engineer lets an inspection leave out */

    int64_t in_a_row;          /* skipped since the last draw for inspection */
    int accepted_on, received; /* the days of the last inspection that counted */
    struct text_list awaited;  /* lots that were drawn or reopened, and have no result yet */
    int64_t owed;              /* units of lots that must be accepted before the next draw */
    struct text_list marks;    /* of goods that get no draw; see skip_marks() */

    int64_t lots_spared, units_spared; /* ever; the units are those of their samples */
};
/* A new object, and back. */
json_t *skip_state_to_json(const struct skip_state *state);
struct skip_state skip_state_from_json(struct arena *arena, const json_t *json);

/* What the rules need to know of a lot. */
struct skip_lot {
    const char *id;
    struct text_list marks;
    int64_t size;
    int received;
    enum skip_outcome outcome;
    bool seen_before; /* on other grounds than the state's marks */
};
/* What goods are known by when they come again. Either text may be NULL. */
struct text_list skip_marks(struct arena *arena, const char *code, const char *receipt);
/* Only the latest are kept, so that the state has a bounded size. */
void skip_remember(struct arena *arena, struct skip_state *state, const struct text_list *marks);
bool skip_knows(const struct skip_state *state, const struct text_list *marks);

/* Why a lot that is opened today must be inspected whatever the draw; SKIP_SKIPPED when only the
 * draw decides. */
enum skip_outcome skip_due(const struct skip_state *state, const struct skip_lot *lot, int today);
/* The next lot is drawn with a chance of one in so many. Dock-to-stock draws evenly among the
 * places that are left up to the end of the gap, so no count of lots shows one that is sure to be
 * skipped. */
int64_t skip_odds(const struct skip_state *state);
/* Decides a lot and notes that in the state. `chance` is evenly spread over all its values. */
struct skip_draw skip_decide(struct arena *arena, struct skip_state *state,
                             const struct skip_lot *lot, int today, uint64_t chance);
/* An inspected lot was accepted. It is no evidence when it was cut short by more than the approval
 * allows, and `is_first` is false when it is closed again after reopening. */
void skip_accept(struct skip_state *state, const struct skip_lot *lot, int today,
                 const struct text_list *not_tested, bool is_first);
/* An accepted lot is in doubt again, so nothing is skipped until it has its result. */
void skip_reopen(struct arena *arena, struct skip_state *state, const struct skip_lot *lot);
void skip_cancel(struct arena *arena, struct skip_state *state, const struct skip_lot *lot);

#endif
