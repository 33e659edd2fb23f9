/* Small lots of the character model, Winstar's terms, and files to attach. */
#ifndef TESTS_SUPPORT_PAPERS_ENV_H
#define TESTS_SUPPORT_PAPERS_ENV_H

#include "tests/support/lot_env.h"

#define TERMS(env, ...)                                                                            \
    LCMQC_JSON(env, 0, "supplier", "set", CHARACTER_MODEL, "--supplier", "Winstar", "--reason",    \
               "contract", __VA_ARGS__)
#define ATTACH(env, lot, path, kind) LCMQC_JSON(env, 0, "lot", "attach", lot, path, "--kind", kind)
#define assert_stands(json, standing, waits_for, usable)                                           \
    do {                                                                                           \
        const json_t *lot_json = (json);                                                           \
        assert_json(lot_json, "standing", standing);                                               \
        assert_json(lot_json, "waits_for", waits_for);                                             \
        assert_json(lot_json, "usable", usable);                                                   \
    } while (0)

/* Writes a black square as a JPEG in the scratch folder, and gives its path. */
const char *env_photo(struct test_env *env, const char *name, int side);

/* Each gives the id of an open lot of 8: with all its units passed, or received so many days ago.
 */
const char *env_filled_lot(struct test_env *env);
const char *env_lot_of_age(struct test_env *env, const char *supplier, int days);
/* Records a unit that fails its test, and closes the lot. */
void env_reject(struct test_env *env, const char *lot);
/* A lot of that age which was rejected and sent back. */
const char *env_returned_lot(struct test_env *env, int days_old);

#endif
