#include "tests/support/spec_env.h"

#include "specs/specs.h"

#include <string.h>

const struct spec *spec_env_load(struct test_env *env, const char *model)
{
    const struct spec *spec = spec_load(env->arena, model, NULL, &env->err);
    assert_ok(env, spec);
    return spec;
}

const char *spec_env_text(struct test_env *env, const char *name)
{
    struct bytes bytes;
    assert_ok(env, file_read(env->arena, arena_format(env->arena, "specs/%s.yaml", name),
                             NODE_FILE_MAX, &bytes, &env->err));
    return bytes.data;
}

const char *spec_env_edit(struct test_env *env, const char *text, const char *old, const char *new)
{
    if (!old)
        return arena_format(env->arena, "%s%s\n", text, new);
    assert_contains(text, old);
    const char *at = strstr(text, old);
    return arena_format(env->arena, "%.*s%s%s", (int)(at - text), text, new, at + strlen(old));
}

const char *spec_env_copy(struct test_env *env, const char *model, const char *old, const char *new)
{
    const char *text = spec_env_text(env, arena_format(env->arena, "models/%s", model));
    return env_file(env, "copy.yaml", spec_env_edit(env, text, old, new));
}

struct judgment *spec_env_judge(struct test_env *env, const struct spec *spec, const char *findings)
{
    struct text_list texts = text_split(env->arena, findings, "|");
    struct finding_list list = findings_from_texts(env->arena, &texts);
    return criteria_judge(env->arena, spec, &list, NULL, &env->err);
}
