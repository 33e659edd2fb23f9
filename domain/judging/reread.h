/* Stored readings, held against the limits of another spec than the one that they were taken by. */
#ifndef DOMAIN_JUDGING_REREAD_H
#define DOMAIN_JUDGING_REREAD_H

#include "domain/judging/test_run.h"
#include "domain/spec/spec.h"

/* A copy of the run, with each reading whose limit differs between the specs judged by `now`.
 * Returns NULL and fills err when the readings do not tell, as when `now` asks for another supply
 * or feeds the backlight differently. */
struct test_run *test_run_reread(struct arena *arena, const struct test_run *run,
                                 const struct spec *then, const struct spec *now,
                                 struct error *err);

#endif
