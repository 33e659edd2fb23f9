/* Specs for tests: shipped ones, and copies with something changed. */
#ifndef TESTS_SUPPORT_SPEC_ENV_H
#define TESTS_SUPPORT_SPEC_ENV_H

#include "domain/judging/criteria.h"
#include "tests/support/env.h"

#define CHARACTER_MODEL "WH1602C-YGH-CTK"

const struct spec *spec_env_load(struct test_env *env, const char *model);
/* The text of a file under specs/, such as "criteria/winstar". */
const char *spec_env_text(struct test_env *env, const char *name);
/* With the first `old` made `new`; `old` must be there. With no `old`, `new` is added at the end.
 */
const char *spec_env_edit(struct test_env *env, const char *text, const char *old, const char *new);
/* Writes an edited copy of a shipped model, and gives its path. */
const char *spec_env_copy(struct test_env *env, const char *model, const char *old,
                          const char *new);
/* Findings are separated by |. NULL, with env->err, when they are refused. */
struct judgment *spec_env_judge(struct test_env *env, const struct spec *spec,
                                const char *findings);

#endif
