/* A supplier who earns skip-lot, made quickly through the workflow. Lots are of CHARACTER_MODEL
 * from Winstar, in the database that LCMQC_DB names when the dock is made. */
#ifndef TESTS_SUPPORT_SKIP_ENV_H
#define TESTS_SUPPORT_SKIP_ENV_H

#include "station/workflow/skip_lot/skip_lot.h"
#include "tests/support/lot_env.h"

#define CRUSHED "12.10" /* a clause about the whole lot */

struct dock {
    struct test_env *env;
    struct station *station;
    const struct spec *spec;
    struct fixture *fixture;
    struct unit_entry good;
    int codes;
};

struct dock *dock_new(struct test_env *env, const char *station);
/* A code of NULL is one that this dock has not used. */
struct lot *dock_open(struct dock *dock, const char *code, int64_t size);
/* Fills the sample with good units, and closes the lot. */
void dock_accept(struct dock *dock, struct lot *lot);
/* Leaves it open. */
void dock_reject(struct dock *dock, struct lot *lot);
/* Has two lots accepted, and approves the plan on them; a `one_in` of 0 is dock-to-stock. */
void dock_earn(struct dock *dock, int64_t one_in, int64_t gap_lots);
json_t *dock_view(struct dock *dock);

#endif
