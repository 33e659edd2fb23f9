/* How a test of a unit is written in a lot's records.
 *
 * Most test runs of a lot differ only in their readings. So a stored run is a "sheet" (fixture,
 * checks, results, limits) and its values; a sheet is written out once, and named by its number
 * after that. */
#ifndef DOMAIN_LOT_STORED_ATTEMPT_H
#define DOMAIN_LOT_STORED_ATTEMPT_H

#include "domain/lot/lot.h"

/* Adds the attempt's run and reason to a record's body. */
void attempt_put(json_t *body, const struct lot *lot, const struct attempt *attempt);
/* The same with who made it and when, as a new object. */
json_t *attempt_stored(const struct lot *lot, const struct attempt *attempt);
/* Reads either into the list; `by` is the record's. False when it names an unknown sheet. */
bool attempt_add_stored(struct lot *lot, struct attempt_list *attempts, const json_t *json,
                        struct signature by);

#endif
