/* The two compact forms in which readings are kept. */
#ifndef DB_HISTORY_PACKING_H
#define DB_HISTORY_PACKING_H

#include "base/files/file.h"
#include "domain/lot/lot.h"

/* One measurement through a lot: the values' common divisor, then each step from the value before,
 * in units of it. Each number has its sign in the lowest bit, and takes 7 bits a byte. */
struct bytes series_pack(struct arena *arena, const struct decimal_list *values);
/* Adds to the list. */
void series_unpack(struct arena *arena, struct bytes packed, struct decimal_list *values);

/* One unit's readings as a JSON list, which SQL can read; NULL when the run has none. */
const char *readings_pack(struct arena *arena, const struct test_run *run);
/* Adds to the list. Takes NULL. */
void readings_unpack(struct arena *arena, const char *packed, struct decimal_list *values);

#endif
