#include "tests/support/copy_env.h"

#include <stdlib.h>

void at_plant(struct test_env *env)
{
    setenv("LCMQC_DB", env->db, 1);
}

void at_bench(struct test_env *env)
{
    setenv("LCMQC_DB", env_path(env, "bench.db"), 1);
}

json_t *copy_to_plant(struct test_env *env)
{
    at_plant(env);
    return LCMQC_JSON(env, 0, "db", "copy", env->db, "--db", env_path(env, "bench.db"),
                      "--operator", "Admin");
}

json_t *copy_to_bench(struct test_env *env)
{
    at_bench(env);
    return LCMQC_JSON(env, 0, "db", "copy", env_path(env, "bench.db"), "--db", env->db,
                      "--operator", "Admin");
}

static const char *answer(struct test_env *env, const char *const *command)
{
    struct text_list words = {0};
    text_list_add(env->arena, &words, env_program());
    text_list_add(env->arena, &words, "--json");
    for (; *command; command++)
        text_list_add(env->arena, &words, *command);
    text_list_add(env->arena, &words, NULL);
    LCMQC_JSON(env, 0, "db", "verify");
    return json_compact(env->arena, env_json(env, 0, words.items));
}

void assert_settled(struct test_env *env, const char *const *command)
{
    assert_json(copy_to_bench(env), "conflicts", "[]");
    const char *on_bench = answer(env, command);
    assert_json(copy_to_plant(env), "added", "0");
    assert_string_equal(answer(env, command), on_bench);
}

const char *conflicts_text(struct test_env *env, const json_t *copied)
{
    struct builder text = {.arena = env->arena};
    JSON_EACH (conflict, copied, "conflicts")
        builder_add(&text, "%s: %s; %s\n", json_get_text(conflict, "subject"),
                    json_get_text(conflict, "conflict"), json_get_text(conflict, "outcome"));
    return builder_text(&text);
}
