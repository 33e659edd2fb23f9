/* Two databases that are copied into each other: the test environment's, which is the plant's, and
 * a bench's file. Commands go to the one that was last chosen. */
#ifndef TESTS_SUPPORT_COPY_ENV_H
#define TESTS_SUPPORT_COPY_ENV_H

#include "tests/support/env.h"

void at_plant(struct test_env *env);
void at_bench(struct test_env *env);

/* Each copies as "Admin", chooses the target, and gives what `db copy --json` printed. */
json_t *copy_to_plant(struct test_env *env);
json_t *copy_to_bench(struct test_env *env);
/* After a copy to the plant: copies back, and expects no conflict, nothing more to copy either way,
 * both databases intact, and the same answer from both to a command, given as WORDS(...). */
void assert_settled(struct test_env *env, const char *const *command);
/* The conflicts of a copy, a line for each: "subject: conflict; outcome". */
const char *conflicts_text(struct test_env *env, const json_t *copied);

#endif
