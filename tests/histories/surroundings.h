/* What the program finds around it in a worker. The linker's --wrap puts these in its way; see
 * mk/histories.mk. None of them touches a rule about lots. */
#ifndef TESTS_HISTORIES_SURROUNDINGS_H
#define TESTS_HISTORIES_SURROUNDINGS_H

#include "base/json.h"

/* Declares the program's own `name` as real_name, and what is called in its place as wrap_name. */
#define WRAP(name)                                                                                 \
    __typeof__(name) real_##name __asm__("__real_" #name);                                         \
    __typeof__(name) wrap_##name __asm__("__wrap_" #name)

/* Takes an order's station, database, folder, seed, time, typed meter and mishap. */
void surroundings_set(const json_t *order);
/* Moves the steady clock on, so that a terminal looks for news at its next tick. */
void surroundings_pass_time(void);

#endif
