/* A test's environment: an arena, a scratch folder and a fresh database, and ways to run the
 * program there. Tests run from the project's root. */
#ifndef TESTS_SUPPORT_ENV_H
#define TESTS_SUPPORT_ENV_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>
#include <sys/types.h>

#include "base/files/file.h"
#include "base/json.h"

struct test_env {
    struct arena *arena;
    const char *folder;
    const char *db; /* also in LCMQC_DB */
    struct error err;
};

int env_setup(void **state);
int env_teardown(void **state);
/* For a test that starts with `struct test_env *env = *state;` */
#define ENV_TEST(test) cmocka_unit_test_setup_teardown(test, env_setup, env_teardown)

/* Another empty database: a file, or a schema on the server that LCMQC_TEST_POSTGRES names. */
const char *env_new_db(struct test_env *env);
const char *env_path(struct test_env *env, const char *name);
/* Writes a file in the scratch folder, and gives its path. */
const char *env_file(struct test_env *env, const char *name, const char *text);

struct output {
    int status; /* 128 + the signal when it was killed */
    const char *out, *err;
};

#define WORDS(...) ((const char *const[]){__VA_ARGS__, NULL})
/* The program under test, built with the sanitizers. */
const char *env_program(void);
/* The same as it ships, for a test that names it as a prerequisite in mk/. */
const char *env_shipped_program(struct test_env *env);
/* The word for `env` that puts the stand-in for the kernel's GPIO under a program. */
const char *env_shim(struct test_env *env);
/* Runs any program to its end, with `input` (or nothing) on its standard input. */
struct output env_run(struct test_env *env, const char *input, const char *const *words);
#define LCMQC(env, ...) env_run((env), NULL, WORDS(env_program(), __VA_ARGS__))

/* Runs lcmqc with --json, expects the exit status, and gives what it printed. */
#define LCMQC_JSON(env, status, ...)                                                               \
    env_json((env), (status), WORDS(env_program(), "--json", __VA_ARGS__))
json_t *env_json(struct test_env *env, int status, const char *const *words);
/* Expects lcmqc to exit with 2 and to say `part` on standard error. */
#define LCMQC_REFUSES(env, part, ...) env_refused((part), LCMQC((env), __VA_ARGS__))
void env_refused(const char *part, struct output output);

/* A member by its path, as "classes.major.count" or "lots.0.id"; NULL when absent. */
json_t *json_at(const json_t *json, const char *path);
/* Compares that member with JSON text: assert_json(lot, "verdict", "\"accepted\""). Single quotes
 * may stand for double ones. */
#define assert_json(json, path, expected) check_json((json), (path), (expected), __FILE__, __LINE__)
#define assert_contains(text, part) check_contains((text), (part), true, __FILE__, __LINE__)
#define assert_lacks(text, part) check_contains((text), (part), false, __FILE__, __LINE__)
/* For a call that gives false or NULL and fills env->err. */
#define assert_ok(env, call) check_ok((env), (call), __FILE__, __LINE__)

void check_json(const json_t *json, const char *path, const char *expected, const char *file,
                int line);
void check_contains(const char *text, const char *part, bool wanted, const char *file, int line);
void check_ok(const struct test_env *env, bool ok, const char *file, int line);

#endif
