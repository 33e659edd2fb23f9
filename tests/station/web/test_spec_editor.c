#include "tests/support/site_env.h"
#include "tests/support/spec_env.h"

static struct visitor engineer(struct test_env *env)
{
    env_add_accounts(env);
    return visitor_sign_in(visitor_arrive(env, true), "Quality", PASSWORD);
}

/* Takes over the fields. A visitor makes double quotes of single ones, so those are escaped. */
static const json_t *ask(struct visitor visitor, int status, const char *what, json_t *fields)
{
    struct arena *arena = visitor.env->arena;
    struct builder body = {arena};
    for (const char *at = json_compact(arena, json_keep(arena, fields)); *at; at++)
        if (*at == '\'')
            builder_add(&body, "\\u0027");
        else
            builder_bytes(&body, at, 1);
    return visitor_expect(visitor, status, arena_format(arena, "POST /spec-editor/%s", what),
                          builder_text(&body));
}

static const char *start(struct visitor visitor, const char *from, const char *name,
                         const char *like)
{
    json_t *fields = json_pack("{ss ss ss?}", "from", from, "name", name, "like", like);
    return json_get_text(ask(visitor, 200, "start", fields), "yaml");
}

static const json_t *read_text(struct visitor visitor, const char *yaml, const char *shared)
{
    return ask(visitor, 200, "read", json_pack("{ss ss?}", "yaml", yaml, "shared", shared));
}

/* NULL when there is none at that path, such as "electrical/supply". */
static const json_t *problem_at(struct test_env *env, const json_t *reading, const char *path)
{
    JSON_EACH (problem, reading, "problems") {
        struct text_list keys = json_get_texts(env->arena, problem, "path");
        if (text_equal(text_join(env->arena, &keys, "/"), path))
            return problem;
    }
    return NULL;
}

static void every_template_lacks_only_its_vendor(void **state)
{
    struct test_env *env = *state;
    struct visitor visitor = engineer(env);
    struct text_list names = json_get_texts(
        env->arena, visitor_expect(visitor, 200, "GET /spec-editor/choices", NULL), "templates");
    assert_true(names.count > 15);
    LIST_EACH (name, &names) {
        const json_t *reading = read_text(visitor, start(visitor, "template", "A-1#", *name), NULL);
        JSON_EACH (problem, reading, "problems")
            assert_true(json_get_flag(problem, "warning") ||
                        problem == problem_at(env, reading, "vendor"));
        assert_json(reading, "usable", "false");
        assert_non_null(json_at(reading, "template.entries"));
    }
}

static void blanks_hide_no_other_mistake_and_offer_an_example(void **state)
{
    struct test_env *env = *state;
    struct visitor visitor = engineer(env);
    const char *yaml = start(visitor, "part", "wh2004a-tmi-ct", NULL);
    const json_t *reading =
        read_text(visitor, spec_env_edit(env, yaml, "rows: FILL IN", "rows: four"), NULL);
    assert_json(problem_at(env, reading, "module/columns"), "suggested", "'16'");
    assert_contains(json_get_text(problem_at(env, reading, "module/rows"), "message"), "four");
    assert_json(reading, "sources.classes.major", "'criteria/winstar'");
}

static void a_variant_inherits_from_its_model_and_a_copy_stands_alone(void **state)
{
    struct test_env *env = *state;
    struct visitor visitor = engineer(env);
    const json_t *variant =
        read_text(visitor, start(visitor, "variant", "V", CHARACTER_MODEL), NULL);
    assert_json(variant, "usable", "true");
    assert_contains(json_string_value(json_at(variant, "sources.pins.1")), CHARACTER_MODEL);
    const json_t *copy = read_text(visitor, start(visitor, "copy", "C", CHARACTER_MODEL), NULL);
    assert_json(copy, "usable", "true");
    assert_null(json_at(copy, "sources.pins"));
    assert_lacks(json_get_text(copy, "yaml"), "assumptions");
    const char *begun = start(visitor, "template", "MISTYPED", "hd44780-16x2");
    visitor_expect(visitor_with(visitor, "Content-Type", "application/octet-stream"), 200,
                   "POST /specs/draft?name=MISTYPED&unfinished=true", begun);
    copy = read_text(visitor, start(visitor, "copy", "MENDED", "MISTYPED"), NULL);
    assert_true(json_is_object(json_at(copy, "template")));
    ask(visitor, 409, "start",
        json_pack("{ss ss ss}", "from", "copy", "name", "wg12864a", "like", CHARACTER_MODEL));
}

static void shared_criteria_are_checked_alone_and_tried_with_a_model(void **state)
{
    struct test_env *env = *state;
    struct visitor visitor = engineer(env);
    const char *name = "criteria/winstar", *yaml = spec_env_text(env, name);
    assert_json(read_text(visitor, yaml, name), "problems", "[]");
    const json_t *gap =
        read_text(visitor, spec_env_edit(env, yaml, "{over: 2 mm,", "{over: 3 mm,"), name);
    assert_json(problem_at(env, gap, "kinds/sealant/bands/1"), "file", "null");

    const char *strict = spec_env_edit(env, yaml, "2 mm, allowed: 3}", "2 mm, allowed: 0}");
    const json_t *users =
        ask(visitor, 200, "users", json_pack("{ss ss}", "yaml", strict, "shared", name));
    assert_json(users, "models", "['161G-BC-BW', 'WG12864A', 'WH1602C-YGH-CTK']");
    json_t *fields = json_pack("{ss ss ss s[{ss}]}", "yaml", strict, "shared", name, "model",
                               "WG12864A", "findings", "text", "sealant w=1");
    assert_json(ask(visitor, 200, "judge", fields), "verdict", "'fail'");
}

static void broken_text_has_a_line_and_an_operator_is_refused(void **state)
{
    struct test_env *env = *state;
    struct visitor visitor = engineer(env);
    const json_t *reading = read_text(visitor, "format: 1\nid: [a\n", NULL);
    assert_json(reading, "values", "null");
    assert_json(reading, "problems.0.line", "3");
    assert_json(read_text(visitor, "", NULL), "usable", "false");
    ask(visitor, 400, "simulate", json_pack("{ss}", "yaml", "format: 1"));
    ask(visitor_sign_in(visitor, "1001", "4711"), 403, "read", json_pack("{ss}", "yaml", "a: b"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(every_template_lacks_only_its_vendor),
        ENV_TEST(blanks_hide_no_other_mistake_and_offer_an_example),
        ENV_TEST(a_variant_inherits_from_its_model_and_a_copy_stands_alone),
        ENV_TEST(shared_criteria_are_checked_alone_and_tried_with_a_model),
        ENV_TEST(broken_text_has_a_line_and_an_operator_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
