/* Which steps are open to a lot and its units now, and which of them an engineer must sign. The
 * workflow refuses by these rules, and the server lists the open steps for the page by the same. */
#ifndef DOMAIN_LOT_STEPS_H
#define DOMAIN_LOT_STEPS_H

#include "domain/lot/lot.h"

enum step_kind {
    STEP_INSPECT,
    STEP_CONFIRM,
    STEP_ADD_FINDING,
    STEP_WITHDRAW_FINDING,
    STEP_MEASURE,
    STEP_CLOSE,
    STEP_CANCEL,
    STEP_REOPEN,
    STEP_UNSKIP,
    STEP_COUNTERSIGN,
    STEP_DISPOSE,
    STEP_RECORD_SORTING,
    STEP_OPEN_NONCONFORMANCE,
    STEP_RECORD_REPLY,
    STEP_CLOSE_NONCONFORMANCE,
    STEP_ATTACH, /* or withdraw an attachment */
    STEP_CLAIM,
    STEP_WAIVE_CLAIM,
    /* From here on, a step is about one stored unit. */
    STEP_CORRECT,
    STEP_HOLD,
    STEP_RELEASE,
    STEP_RETEST,
    STEP_VOID,
    STEP_WRITE_OFF,
    STEP_ADD_PHOTO,
    STEP_KIND_COUNT,
};

bool step_is_about_unit(enum step_kind kind);
/* Why the step cannot be taken now, in the arena; NULL when it can. `unit` is one of the lot's for
 * a step about a unit, and else is not looked at. */
const struct message *step_refusal(struct arena *arena, const struct lot *lot, enum step_kind kind,
                                   const struct unit *unit);
/* What an engineer would be signing, such as "reopen a lot"; NULL when anybody may take the step.
 * `unit` may be NULL. */
const char *step_signature(const struct lot *lot, enum step_kind kind, const struct unit *unit);

/* A new object with a member for each open step of the unit, or with NULL of the lot as a whole.
 * Its value is "open" when this person may take it alone, and "engineer" when one must sign. */
json_t *steps_to_json(const struct lot *lot, const struct unit *unit, bool is_engineer);

/* Says where an unfinished unit is, and how to finish it. */
const struct message *unfinished_message(struct arena *arena, const struct lot *lot,
                                         const struct unit_in_hand *unit);

#endif
