/* The keys that a language file must translate, gathered from the checkout. */
#ifndef TESTS_LANGUAGES_KEYS_H
#define TESTS_LANGUAGES_KEYS_H

#include "tests/support/env.h"

/* Keys are those of a JSON object, in the order found; each value says where it was first seen.
 * NULL is left out. */
void keys_add(json_t *keys, const char *key, const char *place);

/* From one source: C, or JavaScript when the path ends in .js. */
void keys_of_source(struct test_env *env, json_t *keys, const char *path, const char *text);
void keys_of_sources(struct test_env *env, json_t *keys);
/* From the shipped models, their forms, and the schemes of part numbers. */
void keys_of_specs(struct test_env *env, json_t *keys);

#endif
