/* The tests of one unit, and the rule that a check which failed is cleared only by passing it. */
#ifndef DOMAIN_LOT_ATTEMPT_H
#define DOMAIN_LOT_ATTEMPT_H

#include "domain/judging/test_run.h"
#include "domain/record.h"

struct attempt {
    const struct test_run *run;
    const char *reason; /* why it was tested again; NULL for the first attempt */
    struct signature by;
    bool unviewed; /* a retest in which neither a person nor a camera was shown the glass */
};
LIST_OF(attempt_list, struct attempt);

/* A check that failed in one of the earlier attempts, has not passed since, and that `run` did not
 * judge; NULL when there is none. With an `id`, only that check is looked for. */
const struct check *attempts_uncleared(const struct attempt_list *earlier,
                                       const struct test_run *run, const char *id);
/* The run with each such check marked as failed: a copy in the arena, unless there is none. */
const struct test_run *attempts_carry_failures(struct arena *arena,
                                               const struct attempt_list *earlier,
                                               const struct test_run *run);

#endif
