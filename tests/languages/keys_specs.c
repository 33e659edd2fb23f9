/* Finds the words of the shipped specs that reach an operator or a document's labels. */
#include "domain/first_article/form.h"
#include "domain/judging/rules.h"
#include "domain/spec/texts.h"
#include "specs/specs.h"
#include "specs/substances.h"
#include "tests/languages/keys.h"
#include "tests/support/spec_env.h"

#include <ctype.h>
#include <string.h>

static void add_all(json_t *keys, struct text_list texts, const char *place)
{
    LIST_EACH (text, &texts)
        keys_add(keys, *text, place);
}

/* "40 ms" and "HD44780" are the same in any language. */
static bool has_words(const char *start)
{
    for (const char *text = start; *text; text++)
        if (isalpha((unsigned char)*text) && strspn(text + 1, "abcdefghijklmnopqrstuvwxyz") >= 2)
            return true;
    return strstr(start, "at ") || strstr(start, " to ") || strstr(start, " or ");
}

static void add_model(struct arena *arena, json_t *keys, const struct spec *spec)
{
    const char *place = "the models in specs/", *text;
    json_t *texts = json_keep(arena, json_object()), *unused;
    spec_texts(texts, spec);
    json_object_foreach (texts, text, unused)
        keys_add(keys, has_words(text) ? text : NULL, place);
    /* An id is a key because a verdict names it as not tested. */
    struct untested_name_list names = criteria_untested_names(arena, spec->criteria);
    LIST_EACH (name, &names)
        keys_add(keys, name->id, place);
    LIST_EACH (measurement, &spec->scheme.measurements)
        keys_add(keys, measurement->limit, place);
    LIST_EACH (pattern, &spec->patterns)
        keys_add(keys, arena_format(arena, "pattern %s", pattern->id), place);
}

static void add_form(json_t *keys, const struct form *form)
{
    const char *place = "specs/forms/";
    keys_add(keys, form->title, place);
    LIST_EACH (section, &form->sections) {
        keys_add(keys, section->title, place);
        LIST_EACH (line, &section->lines)
            keys_add(keys, line->title, place);
    }
    add_all(keys, form->signatures, place);
}

/* "16x2" and "LED" are the same in any language. */
static void add_meanings(json_t *keys, struct text_list meanings, const char *place)
{
    LIST_EACH (meaning, &meanings)
        if (strpbrk(*meaning, "aeiou"))
            keys_add(keys, *meaning, place);
}

/* A wrong label is refused with the traits in which it differs. */
static void add_part_numbers(struct test_env *env, json_t *keys, const char *path)
{
    struct problems problems = {.arena = env->arena};
    NODE_EACH (field, node_get(node_load(path, &problems), "fields")) {
        const struct node *tells = node_get(field, "tells");
        add_all(keys, node_texts(tells ? tells : node_get(field, "name")), path);
        NODE_EACH (code, node_get(field, "codes"))
            add_meanings(keys, node_texts(code), path);
    }
    assert_ok(env, problems_clear(&problems, &env->err));
}

/* Some font pages are there only for a user's own models. */
static void add_patterns(struct test_env *env, json_t *keys, const char *path)
{
    struct problems problems = {.arena = env->arena};
    NODE_EACH (pattern, node_get(node_load(path, &problems), "patterns")) {
        keys_add(keys, node_text(node_get(pattern, "title"), NULL), path);
        keys_add(keys, node_text(node_get(pattern, "look-for"), NULL), path);
    }
    assert_ok(env, problems_clear(&problems, &env->err));
}

void keys_of_specs(struct test_env *env, json_t *keys)
{
    struct text_list ids = spec_ids(env->arena, NULL);
    LIST_EACH (id, &ids) {
        const struct spec *spec = spec_load(env->arena, *id, NULL, &env->err);
        const struct form *form = spec ? form_load(env->arena, spec, NULL, &env->err) : NULL;
        assert_ok(env, form);
        if (!form)
            return;
        add_model(env->arena, keys, spec);
        add_form(keys, form);
    }
    /* No shipped model has these criteria. */
    add_model(env->arena, keys,
              spec_env_load(env, spec_env_copy(env, CHARACTER_MODEL, "criteria/winstar",
                                               "criteria/common-stn")));
    struct text_list patterns = file_list(env->arena, "specs/patterns", ".yaml");
    LIST_EACH (path, &patterns)
        add_patterns(env, keys, *path);
    struct substance_list substances = {0};
    assert_ok(env, substances_load(env->arena, NULL, &substances, &env->err));
    LIST_EACH (substance, &substances)
        keys_add(keys, substance->limit.title, "specs/common/substances.yaml");
    struct text_list schemes = file_list(env->arena, "specs/part-numbers", ".yaml");
    LIST_EACH (path, &schemes)
        add_part_numbers(env, keys, *path);
}
