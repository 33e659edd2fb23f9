#include "tests/support/first_article_env.h"

const char *first_article_env_open(struct test_env *env, const char *model, const char *pieces)
{
    return json_get_text(LCMQC_JSON(env, 0, "first-article", "open", model, "--supplier", "Winstar",
                                    "--pieces", pieces),
                         "id");
}

json_t *first_article_env_item(const json_t *article, const char *id)
{
    const char *const lists[] = {"items", "optical"};
    for (size_t i = 0; i < COUNT_OF(lists); i++)
        JSON_EACH (item, article, lists[i])
            if (text_equal(json_get_text(item, "id"), id))
                return (json_t *)item;
    fail_msg("there is no item %s", id);
    return NULL;
}

void first_article_env_pass_the_rest(struct test_env *env, const char *id)
{
    struct builder keys = {.arena = env->arena};
    for (int i = 0; i < 40; i++)
        builder_add(&keys, "p\n");
    struct output walk =
        env_run(env, builder_text(&keys), WORDS(env_program(), "first-article", "walk", id));
    assert_int_equal(walk.status, 0);
    assert_contains(walk.out, " 0 open");
}
