#include "tests/support/env.h"

#include "base/values/random.h"

#include <fcntl.h>
#include <ftw.h>
#include <inttypes.h>
#include <libpq-fe.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

const char *env_new_db(struct test_env *env)
{
    const char *server = getenv("LCMQC_TEST_POSTGRES");
    const char *name = arena_format(env->arena, "test_%016" PRIx64, random_seed());
    if (text_empty(server))
        return env_path(env, arena_format(env->arena, "%s.db", name));
    PGconn *connection = PQconnectdb(server);
    PGresult *result = PQexec(connection, arena_format(env->arena, "CREATE SCHEMA %s", name));
    if (PQresultStatus(result) != PGRES_COMMAND_OK)
        fail_msg("%s", PQerrorMessage(connection));
    PQclear(result);
    PQfinish(connection);
    return arena_format(env->arena, "%s&options=-csearch_path%%3D%s", server, name);
}

int env_setup(void **state)
{
    struct arena *arena = arena_new();
    struct test_env *env = ARENA_NEW(arena, struct test_env);
    env->arena = arena;
    env->folder =
        mkdtemp(arena_format(arena, "%s/lcmqc-test-XXXXXX", text_or(getenv("TMPDIR"), "/tmp")));
    if (!env->folder)
        return -1;
    env->db = env_new_db(env);
    setenv("LCMQC_DB", env->db, 1);
    setenv("LCMQC_STATION", "bench-1", 1);
    setenv("LCMQC_CONFIG", env_file(env, "config.yaml", "paper: A4\n"), 1);
    unsetenv("COLUMNS");
    setenv("XDG_DATA_HOME", env->folder, 1);
    *state = env;
    return 0;
}

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *walk)
{
    (void)status, (void)type, (void)walk;
    return remove(path);
}

int env_teardown(void **state)
{
    struct test_env *env = *state;
    const char *folder = env->folder;
    char path[4096];
    snprintf(path, sizeof path, "%s", folder);
    arena_free(env->arena);
    return nftw(path, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
}

const char *env_path(struct test_env *env, const char *name)
{
    return arena_format(env->arena, "%s/%s", env->folder, name);
}

const char *env_file(struct test_env *env, const char *name, const char *text)
{
    const char *path = env_path(env, name);
    FILE *file = fopen(path, "w");
    assert_non_null(file);
    fputs(text, file);
    assert_int_equal(fclose(file), 0);
    return path;
}

const char *env_program(void)
{
    return text_or(getenv("LCMQC"), "build/lcmqc-checked");
}

const char *env_shipped_program(struct test_env *env)
{
    return arena_format(env->arena, "%s/lcmqc", text_or(getenv("LCMQC_BUILD"), "build"));
}

const char *env_shim(struct test_env *env)
{
    return arena_format(env->arena, "LD_PRELOAD=%s/gpio-shim.so",
                        text_or(getenv("LCMQC_BUILD"), "build"));
}

static const char *read_back(struct test_env *env, const char *path)
{
    struct bytes bytes = {""};
    assert_ok(env, file_read(env->arena, path, 1 << 28, &bytes, &env->err));
    return bytes.data;
}

struct output env_run(struct test_env *env, const char *input, const char *const *words)
{
    const char *in = env_file(env, ".in", text_or(input, ""));
    const char *out = env_path(env, ".out"), *err = env_path(env, ".err");
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, 0, in, O_RDONLY, 0);
    posix_spawn_file_actions_addopen(&actions, 1, out, O_WRONLY | O_CREAT | O_TRUNC, 0600);
    posix_spawn_file_actions_addopen(&actions, 2, err, O_WRONLY | O_CREAT | O_TRUNC, 0600);
    pid_t child = 0;
    int status = posix_spawnp(&child, words[0], &actions, NULL, (char *const *)words, environ);
    posix_spawn_file_actions_destroy(&actions);
    if (status != 0)
        fail_msg("cannot run %s: %s", words[0], strerror(status));
    assert_int_equal(waitpid(child, &status, 0), child);
    struct output output = {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status),
                            read_back(env, out), read_back(env, err)};
    if (strstr(output.err, "Sanitizer") || strstr(output.err, "runtime error:")) {
        fputs(output.err, stderr);
        fail();
    }
    return output;
}

json_t *env_json(struct test_env *env, int status, const char *const *words)
{
    struct output output = env_run(env, NULL, words);
    json_t *json = json_keep(env->arena, json_loads(output.out, 0, NULL));
    if (output.status != status || !json)
        fail_msg("%s %s: exit %d, expected %d with JSON\n%s%s", words[2], text_or(words[3], ""),
                 output.status, status, output.err, output.out);
    return json;
}

void env_refused(const char *part, struct output output)
{
    if (output.status != 2 || !strstr(output.err, part))
        fail_msg("expected exit 2 and \"%s\"; got exit %d and: %s", part, output.status,
                 output.err);
}

json_t *json_at(const json_t *json, const char *path)
{
    while (json && *path) {
        size_t length = strcspn(path, ".");
        json = json_is_array(json) ? json_array_get(json, strtoul(path, NULL, 10))
                                   : json_object_getn(json, path, length);
        path += length + (path[length] != 0);
    }
    return (json_t *)json;
}

void check_json(const json_t *json, const char *path, const char *expected, const char *file,
                int line)
{
    struct arena *arena = arena_new();
    char *text = arena_text(arena, expected);
    for (char *quote = strchr(text, '"') ? NULL : text; quote && (quote = strchr(quote, '\''));)
        *quote = '"';
    const json_t *actual = json_at(json, path);
    bool same = json_equal(actual, json_keep(arena, json_loads(text, JSON_DECODE_ANY, NULL)));
    if (!same)
        print_error("%s is %s, expected %s\n", path,
                    actual ? json_compact(arena, actual) : "absent", text);
    arena_free(arena);
    if (!same)
        _fail(file, line);
}

void check_contains(const char *text, const char *part, bool wanted, const char *file, int line)
{
    if (text && (strstr(text, part) != NULL) == wanted)
        return;
    fprintf(stderr, "\"%s\" should%s be in:\n%s\n", part, wanted ? "" : " not",
            text ? text : "NULL");
    _fail(file, line);
}

void check_ok(const struct test_env *env, bool ok, const char *file, int line)
{
    if (ok)
        return;
    print_error("%s\n", env->err.text);
    _fail(file, line);
}
