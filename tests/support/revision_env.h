/* Specs in the database, through the command line. */
#ifndef TESTS_SUPPORT_REVISION_ENV_H
#define TESTS_SUPPORT_REVISION_ENV_H

#include "tests/support/spec_env.h"

/* CHARACTER_MODEL's text with one edit (see spec_env_edit()), or unchanged for two NULLs. */
const char *revision_env_model(struct test_env *env, const char *old, const char *new);
/* Saves a text as the draft of that name, and gives its review. */
json_t *revision_env_draft(struct test_env *env, const char *name, const char *text);
/* Saves and approves it, and gives the revisions. */
json_t *revision_env_approve(struct test_env *env, const char *name, const char *text);
/* Opens a lot from Winstar. `model` may be a path. */
json_t *revision_env_lot(struct test_env *env, const char *model);
/* A lot's warnings, a line for each. */
const char *revision_env_warnings(struct test_env *env, const json_t *lot);

#endif
