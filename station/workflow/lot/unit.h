/* Storing a unit, and what may happen to it afterwards. The rules of station/workflow/lot/lot.h
 * hold. */
#ifndef STATION_WORKFLOW_LOT_UNIT_H
#define STATION_WORKFLOW_LOT_UNIT_H

#include "fixtures/fixture.h"
#include "station/workflow/lot/lot.h"

enum { UNIT_PHOTOS_MAX = 20 };

/* A unit that has been tested and looked at. */
struct unit_entry {
    const char *serial, *token; /* each may be NULL */
    struct attempt_list attempts;
    struct text_list findings, photos;
    struct text_list unseen; /* ids of patterns that nobody saw */
    const char *hold;        /* why it needs a second opinion, or NULL */
};

/* Refuses now what unit_save() would refuse later: a closed or complete lot, a serial that was seen
 * before, a blocked fixture or one of the wrong kind. Then selects the lot's model on the fixture.
 */
bool unit_prepare(struct station *station, struct lot *lot, struct fixture *fixture,
                  const char *serial, struct error *err);
/* Stores a failed attempt at once, so that restarting the station cannot make it go away. */
bool unit_keep_attempt(struct station *station, struct lot *lot, const struct attempt *attempt,
                       struct error *err);
/* Refuses a fixture at which such a unit waits, for a front that cannot take it up again. */
bool unit_bench_is_free(struct station *station, const struct lot *lot, struct fixture *fixture,
                        struct error *err);
/* Stores the unit that has waited longest as failed, for when its bench cannot. */
struct unit *unit_confirm(struct station *station, struct lot *lot, struct error *err);
/* Judges the entry and stores it, durably, as the lot's next unit. An entry whose token is already
 * stored gives that unit. The unit lives in the lot, until its next change. When the database
 * server is away, the entry is kept on the station and the error is ERROR_OFFLINE. */
struct unit *unit_save(struct station *station, struct lot *lot, const struct unit_entry *entry,
                       struct error *err);

/* Call before testing a stored unit again. It refuses what unit_store_retest() would, and selects
 * the lot's model on the fixture. */
bool unit_may_retest(struct station *station, struct lot *lot, int64_t number,
                     struct fixture *fixture, struct error *err);
/* Stores a further run, within the spec's limit of retests. A unit that failed showed no patterns;
 * `looked` states that someone has now seen them, else they stay not tested. */
bool unit_store_retest(struct station *station, struct lot *lot, int64_t number,
                       const struct test_run *run, bool looked, const char *reason,
                       struct error *err);
/* Frees its place for a replacement. Voiding a failed or held unit needs an engineer. */
bool unit_void(struct station *station, struct lot *lot, int64_t number, const char *reason,
               struct error *err);
/* Lets the sample go without a voided unit, where the lot has none left to draw. Needs an engineer.
 */
bool unit_write_off(struct station *station, struct lot *lot, int64_t number, const char *reason,
                    struct error *err);
bool unit_hold(struct station *station, struct lot *lot, int64_t number, const char *reason,
               struct error *err);
/* Ends a hold with the second opinion. */
bool unit_release(struct station *station, struct lot *lot, int64_t number, const char *reason,
                  struct error *err);
/* Replaces the findings and the serial, each unless NULL, and judges the unit again. */
bool unit_correct(struct station *station, struct lot *lot, int64_t number,
                  const struct text_list *findings, const char *serial, const char *reason,
                  struct error *err);

#endif
