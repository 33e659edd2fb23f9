/* What the rest of the program does with a spec that has loaded. */
#ifndef TESTS_FUZZ_USE_SPEC_H
#define TESTS_FUZZ_USE_SPEC_H

#include "domain/spec/spec.h"
#include "tests/fuzz/fuzz.h"

/* Requires that it reads the same from its stored form, and that each size band that it offers can
 * be judged. */
void use_spec(struct arena *arena, const struct spec *spec);

#endif
