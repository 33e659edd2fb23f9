/* First articles through the command line. */
#ifndef TESTS_SUPPORT_FIRST_ARTICLE_ENV_H
#define TESTS_SUPPORT_FIRST_ARTICLE_ENV_H

#include "tests/support/env.h"

/* Opens one from the supplier Winstar, and gives its id. */
const char *first_article_env_open(struct test_env *env, const char *model, const char *pieces);
/* A line of the form or an optical reading, in what `first-article show` gave. */
json_t *first_article_env_item(const json_t *article, const char *id);
/* Passes every open line, through the guided walk. */
void first_article_env_pass_the_rest(struct test_env *env, const char *id);

/* Runs `first-article set`, expects it to be stored, and gives that item. */
#define FIRST_ARTICLE_SET(env, id, item, ...)                                                      \
    first_article_env_item(                                                                        \
        LCMQC_JSON((env), 0, "first-article", "set", (id), (item), __VA_ARGS__), (item))

#endif
