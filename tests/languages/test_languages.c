/* Each language file translates every key that the program uses, and no other. */
#include "base/language.h"
#include "domain/judging/criteria.h"
#include "specs/parts/part.h"
#include "specs/specs.h"
#include "tests/languages/keys.h"

#include <stdio.h>
#include <string.h>

/* The page fetches a language whole. */
enum { LANGUAGE_FILE_MAX = 90000 };

/* Whether each {name} of one text is in the other. */
static bool keeps_values(struct arena *arena, const char *from, const char *to)
{
    for (const char *at = strchr(from, '{'); at; at = strchr(at + 1, '{'))
        if (!strstr(to, arena_slice(arena, at, strcspn(at, "}") + (strchr(at, '}') != NULL))))
            return false;
    return true;
}

static const char *quoted(struct arena *arena, const char *text)
{
    return json_compact(arena, json_keep(arena, json_text(text)));
}

/* As lines of YAML; "" when all is well. */
static const char *faults_of(struct arena *arena, json_t *keys, json_t *catalogue)
{
    struct builder faults = {.arena = arena};
    const char *key, *place = NULL;
    json_t *value;
    json_object_foreach (keys, key, value) {
        const char *translation = json_get_text(catalogue, key);
        if (!translation) {
            if (!text_equal(place, json_string_value(value)))
                builder_add(&faults, "# Missing, from %s\n", json_string_value(value));
            place = json_string_value(value);
            builder_add(&faults, "%s: \"\"\n", quoted(arena, key));
        } else if (!keeps_values(arena, key, translation) ||
                   !keeps_values(arena, translation, key)) {
            builder_add(&faults, "# Its values in braces differ: %s\n", quoted(arena, key));
        }
    }
    json_object_foreach (catalogue, key, value)
        if (!json_object_get(keys, key))
            builder_add(&faults, "# Nothing uses it: %s\n", quoted(arena, key));
    return builder_text(&faults);
}

static void every_language_has_every_key(void **state)
{
    struct test_env *env = *state;
    json_t *keys = json_keep(env->arena, json_object());
    keys_add(keys, LANGUAGE_NAME, "base/language.h");
    keys_of_sources(env, keys);
    keys_of_specs(env, keys);
    struct text_list codes = language_codes(env->arena), wrong = {0};
    assert_true(codes.count > 1);
    for (size_t i = 1; i < codes.count; i++) {
        const char *path = arena_format(env->arena, "languages/%s.yaml", codes.items[i]);
        json_t *catalogue = language_load(env->arena, codes.items[i], &env->err);
        assert_ok(env, catalogue);
        assert_ok(env,
                  file_read(env->arena, path, LANGUAGE_FILE_MAX, &(struct bytes){0}, &env->err));
        const char *faults = faults_of(env->arena, keys, catalogue);
        if (!*faults)
            continue;
        fprintf(stderr, "\n# %s\n%s", path, faults);
        text_list_add(env->arena, &wrong, path);
    }
    assert_string_equal(text_join(env->arena, &wrong, " "), "");
}

static const char *found_in(struct test_env *env, const char *path, const char *source)
{
    json_t *keys = json_keep(env->arena, json_object()), *place;
    struct text_list found = {0};
    const char *key;
    keys_of_source(env, keys, path, source);
    json_object_foreach (keys, key, place)
        text_list_add(env->arena, &found, key);
    return text_join(env->arena, &found, "|");
}

static void keys_are_found_however_they_are_written(void **state)
{
    struct test_env *env = *state;
    assert_string_equal(found_in(env, "a.c",
                                 "/* TERM(\"comment\") */ c = '\"'; puts(\"TERM(\\\"text\\\")\");\n"
                                 "MESSAGE(of(a, \"arena\"), \"two \"\n \"\\\"parts\\\"\", \"name\","
                                 " TERM(\"inner\")); MY_TERM(\"other\"); t(\"script\");\n"
                                 "MESSAGE(a, n ? \"one\" : \"many\");\n"
                                 "ANSWER_TABLE(a, \"key\", \"Title\", {\"key\", \"Column\"});"),
                        "two \"parts\"|inner|one|many|Title|Column");
    assert_string_equal(found_in(env, "a.js",
                                 "// t('comment')\nsplit('no'); x.t('member'); t(variable);\n"
                                 "`it's ${name}`;\n`${t('in {a}', { a: 'value' })}`;\n"
                                 "t(\n  \"the unit's\",\n); term('later')"),
                        "in {a}|the unit's|later");
}

static void each_kind_of_fault_is_named(void **state)
{
    struct test_env *env = *state;
    json_t *keys = json_keep(env->arena, json_pack("{ss ss ss ss}", "a: b", "a.c", "{n} lost",
                                                   "a.c", "added", "a.c", "{a} to {@b}", "a.c"));
    json_t *catalogue =
        json_keep(env->arena, json_pack("{ss ss ss ss}", "{n} lost", "n", "added", "{n}",
                                        "{a} to {@b}", "{@b} {a}", "old", "x"));
    assert_string_equal(faults_of(env->arena, keys, catalogue),
                        "# Missing, from a.c\n\"a: b\": \"\"\n"
                        "# Its values in braces differ: \"{n} lost\"\n"
                        "# Its values in braces differ: \"added\"\n"
                        "# Nothing uses it: \"old\"\n");
}

static const char *in_chinese(struct test_env *env, const struct message *message)
{
    return message_translate(env->arena, message, language_load(env->arena, "zh-Hant", &env->err));
}

static void refusals_are_translated_through_and_through(void **state)
{
    struct test_env *env = *state;
    struct arena *arena = env->arena;
    const struct spec *spec = spec_load(arena, "WH1602C-YGH-CTK", NULL, &env->err);
    struct text_list findings = text_split(arena, "spot d=0.2V", ";");
    struct error err;
    assert_null(criteria_judge(arena, spec, &findings, NULL, &err));
    assert_string_equal(in_chinese(env, error_message(arena, &err)),
                        "「0.2V」單位有誤：應為長度單位，如 mm");

    error_from_message(&err, ERROR_INPUT,
                       part_difference(arena, NULL, "WH1602C-YGH-CTK", "WH1602C-TMH-CTK"));
    assert_string_equal(in_chinese(env, error_message(arena, &err)),
                        "背光為白色，訂購的是黃綠色; LCD 模式為STN 負顯藍色，訂購的是STN 正顯灰色");
}

int main(void)
{
    const struct CMUnitTest tests[] = {ENV_TEST(every_language_has_every_key),
                                       ENV_TEST(keys_are_found_however_they_are_written),
                                       ENV_TEST(each_kind_of_fault_is_named),
                                       ENV_TEST(refusals_are_translated_through_and_through)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
