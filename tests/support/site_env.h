/* The web site on the test environment's database, asked without sockets. */
#ifndef TESTS_SUPPORT_SITE_ENV_H
#define TESTS_SUPPORT_SITE_ENV_H

#include "station/web/site.h"
#include "tests/support/env.h"

#define PASSWORD "correct horse"

/* Adds Admin, Quality (an engineer) and Day shift (an operator with badge 1001 and PIN 4711), and
 * leaves their password in LCMQC_PASSWORD. */
void env_add_accounts(struct test_env *env);

struct visitor {
    struct test_env *env;
    struct site *site;
    struct pair_list headers; /* sent with each request; these go before the usual ones */
    struct site **owner;      /* from which the site is closed */
};
/* On `sim`, with no settling time. The site is closed with the test environment. */
struct visitor visitor_arrive(struct test_env *env, bool local);
/* Stops the site and starts another. Other visitors of the old one must not be used again. */
void visitor_restart(struct visitor *visitor);
struct visitor visitor_with(struct visitor visitor, const char *header, const char *value);
struct visitor visitor_sign_in(struct visitor visitor, const char *who, const char *secret);

struct answered {
    int status;
    const char *text;
    const json_t *json;
    struct pair_list headers;
};
/* `line` is "GET /lots?state=open", with nothing escaped. The body is JSON with single quotes. */
struct answered visitor_send(struct visitor visitor, const char *line, const char *body);
/* Expects the status, and gives the JSON. */
const json_t *visitor_expect(struct visitor visitor, int status, const char *line,
                             const char *body);

#endif
