/* What the stored checks of a fixture (fixture_check.h) mean for testing on it. */
#ifndef STATION_WORKFLOW_FIXTURE_STANDING_H
#define STATION_WORKFLOW_FIXTURE_STANDING_H

#include "fixtures/fixture.h"
#include "station/workflow/station.h"

/* Refuses (ERROR_REFUSED) after a failed check, or when the wiring file sets an interval and the
 * last good check cannot be shown to be younger. It reads one record unless it refuses. */
bool fixture_check_allows(struct station *station, const struct fixture *fixture,
                          struct error *err);

struct fixture_standing {
    const struct record *last; /* the newest check, or NULL */
    bool passed;
    int64_t due; /* when that check stops holding; 0 for never */
    /* NULL when testing is allowed; else why not, naming the lots. */
    const struct message *blocked;
    struct text_list lots;
};
bool fixture_check_standing(struct arena *arena, struct station *station,
                            const struct fixture *fixture, int64_t now,
                            struct fixture_standing *standing, struct error *err);
/* Every check of this fixture at this station, oldest first. Bodies hold passed, model, outcome (a
 * message), empty and golden (test runs), and clock (a clock_mark()). */
bool fixture_check_history(struct arena *arena, struct station *station,
                           const struct fixture *fixture, struct record_list *checks,
                           struct error *err);
/* The journal's subject for those checks. */
const char *fixture_check_subject(struct arena *arena, const struct station *station,
                                  const struct fixture *fixture);
/* Adds the ids of the lots that had a unit tested on it after its last passed check. */
bool fixture_lots_since_good_check(struct arena *arena, struct station *station,
                                   const struct fixture *fixture, struct text_list *lots,
                                   struct error *err);

#endif
