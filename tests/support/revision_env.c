#include "tests/support/revision_env.h"

const char *revision_env_model(struct test_env *env, const char *old, const char *new)
{
    return spec_env_edit(env, spec_env_text(env, "models/" CHARACTER_MODEL), old, text_or(new, ""));
}

json_t *revision_env_draft(struct test_env *env, const char *name, const char *text)
{
    return LCMQC_JSON(env, 0, "spec", "import", env_file(env, "draft.txt", text), "--as", name);
}

json_t *revision_env_approve(struct test_env *env, const char *name, const char *text)
{
    revision_env_draft(env, name, text);
    return LCMQC_JSON(env, 0, "spec", "approve", name, "--reason", "as the sheet says");
}

json_t *revision_env_lot(struct test_env *env, const char *model)
{
    static int opened;
    return LCMQC_JSON(env, 0, "lot", "open", model, "--supplier", "Winstar", "--code",
                      arena_format(env->arena, "R%d", ++opened), "--size", "8");
}

const char *revision_env_warnings(struct test_env *env, const json_t *lot)
{
    struct text_list warnings = json_get_texts(env->arena, lot, "warnings");
    return text_join(env->arena, &warnings, "\n");
}
