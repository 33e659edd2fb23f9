/* Holds openapi.yaml against the routes, and its schemas against real replies. */
#include "base/files/node.h"
#include "station/web/route.h"
#include "tests/support/lot_env.h"
#include "tests/support/site_env.h"

#include <libgen.h>
#include <string.h>

static const struct node *load(struct test_env *env)
{
    struct problems *problems = problems_new(env->arena);
    const char *build = dirname(arena_text(env->arena, env_program()));
    const struct node *root =
        node_load(arena_format(env->arena, "%s/openapi.yaml", build), problems);
    assert_ok(env, problems_clear(problems, &env->err));
    return root;
}

/* Follows keys, and each $ref on the way. */
static const struct node *walk(struct arena *arena, const struct node *root,
                               const struct node *node, const char *const *keys)
{
    for (;; node = node_get(node, *keys++)) {
        const char *reference = node_text(node_get(node, "$ref"), NULL);
        if (reference) {
            struct text_list steps = text_split(arena, reference, "#/");
            text_list_add(arena, &steps, NULL);
            node = walk(arena, root, root, steps.items);
            assert_non_null(node);
        }
        if (!keys || !*keys)
            return node;
    }
}

static void add_field(struct builder *text, const char *name, const char *type, bool required)
{
    builder_add(text, " %s%s:%s", required ? "!" : "", name, type);
}

static const char *route_text(struct arena *arena, const struct route *route)
{
    static const char *const types[] = {"string", "integer", "boolean", "array", "object", "array"};
    struct builder text = {arena};
    struct route_field_list fields = route_fields(arena, route);
    builder_add(&text, "%s %s%s%s", route->method, route->path, route->open ? " open" : "",
                route->upload_max         ? " upload"
                : route_takes_json(route) ? " json"
                                          : "");
    LIST_EACH (field, &fields)
        add_field(&text, field->name, types[field->type], field->required);
    return builder_text(&text);
}

static const char *operation_text(struct arena *arena, const struct node *root, const char *path,
                                  const struct node *operation)
{
    struct builder text = {arena};
    const struct node *content = walk(arena, root, operation, WORDS("requestBody", "content"));
    const struct node *body = walk(arena, root, content, WORDS("application/json", "schema"));
    struct text_list required = node_texts(node_get(body, "required"));
    char *method = arena_text(arena, operation->key);
    for (char *letter = method; *letter; letter++)
        *letter += 'A' - 'a';
    builder_add(&text, "%s %s%s%s", method, path, node_get(operation, "security") ? " open" : "",
                body      ? " json"
                : content ? " upload"
                          : "");
    NODE_EACH (field, node_get(body, "properties"))
        add_field(&text, field->key, node_text(walk(arena, root, field, WORDS("type")), "?"),
                  text_list_find(&required, field->key) >= 0);
    NODE_EACH (given, node_get(operation, "parameters")) {
        const struct node *parameter = walk(arena, root, given, NULL);
        if (text_equal(node_text(node_get(parameter, "in"), NULL), "query"))
            add_field(&text, node_text(node_get(parameter, "name"), "?"),
                      node_text(walk(arena, root, parameter, WORDS("schema", "type")), "?"),
                      node_flag(node_get(parameter, "required"), false));
    }
    return builder_text(&text);
}

static void every_route_is_described_with_its_fields_and_nothing_else_is(void **state)
{
    struct test_env *env = *state;
    const struct node *root = load(env);
    struct text_list described = {0}, served = {0};
    NODE_EACH (path, node_get(root, "paths"))
        NODE_EACH (operation, path)
            text_list_add(env->arena, &described,
                          operation_text(env->arena, root, path->key, operation));
    for (const struct route *const *group = route_groups; *group; group++)
        for (const struct route *route = *group; route->path; route++)
            text_list_add(env->arena, &served, route_text(env->arena, route));
    LIST_EACH (text, &served)
        if (text_list_find(&described, *text) < 0)
            fail_msg("openapi.yaml lacks %s", *text);
    LIST_EACH (text, &described)
        if (text_list_find(&served, *text) < 0)
            fail_msg("no route serves %s", *text);
}

static void check_value(struct arena *arena, const struct node *root, const struct node *schema,
                        const json_t *value, const char *where)
{
    static const char *const types[] = {"object", "array",   "string",  "integer",
                                        "number", "boolean", "boolean", "null"};
    schema = walk(arena, root, schema, NULL);
    struct text_list allowed = node_texts(node_get(schema, "type"));
    if (!value || (text_list_find(&allowed, types[json_typeof(value)]) < 0 &&
                   !(json_is_integer(value) && text_list_find(&allowed, "number") >= 0))) {
        fail_msg("%s is %s", where, value ? types[json_typeof(value)] : "absent");
        return;
    }
    struct text_list choices = node_texts(node_get(schema, "enum"));
    if (choices.count && json_is_string(value) &&
        text_list_find(&choices, json_string_value(value)) < 0)
        fail_msg("%s is \"%s\", which its enum lacks", where, json_string_value(value));
    size_t index;
    const char *key;
    json_t *item;
    const struct node *each =
        node_get(schema, json_is_array(value) ? "items" : "additionalProperties");
    json_array_foreach (each ? value : NULL, index, item)
        check_value(arena, root, each, item, where);
    json_object_foreach (each ? (json_t *)value : NULL, key, item)
        check_value(arena, root, each, item, where);
    struct text_list required = node_texts(node_get(schema, "required"));
    LIST_EACH (name, &required)
        if (json_is_object(value) && !json_object_get(value, *name))
            fail_msg("%s lacks %s", where, *name);
    NODE_EACH (member, node_get(schema, "properties"))
        if (json_object_get(value, member->key))
            check_value(arena, root, member, json_object_get(value, member->key),
                        arena_format(arena, "%s.%s", where, member->key));
}

/* Of an object in a reply, a program must know which members it can count on. */
static void check_required(struct arena *arena, const struct node *schema, const char *where)
{
    if (node_get(schema, "properties") && !node_get(schema, "required"))
        fail_msg("%s names no required member", where);
    NODE_EACH (part, schema)
        check_required(arena, part, arena_format(arena, "%s.%s", where, text_or(part->key, "")));
}

static bool takes_key(struct arena *arena, const struct node *root, const struct node *operation)
{
    NODE_EACH (given, node_get(operation, "parameters"))
        if (text_equal(node_text(walk(arena, root, given, WORDS("name")), NULL), "Idempotency-Key"))
            return true;
    return false;
}

static void replies_name_their_required_members_and_steps_their_key(void **state)
{
    struct test_env *env = *state;
    const struct node *root = load(env), *components = node_get(root, "components");
    check_required(env->arena, node_get(components, "schemas"), "schemas");
    check_required(env->arena, node_get(components, "responses"), "responses");
    NODE_EACH (path, node_get(root, "paths")) {
        NODE_EACH (operation, path)
            check_required(env->arena, node_get(operation, "responses"), path->key);
        const struct node *post = node_get(path, "post");
        if (post && !node_get(post, "security") && !takes_key(env->arena, root, post))
            fail_msg("POST %s lacks the Idempotency-Key header", path->key);
    }
}

/* The line with each {name} replaced, and with the query that `values` has under the path. */
static const char *filled(struct arena *arena, const char *path, const json_t *values)
{
    struct builder line = {arena};
    struct text_list words = text_split(arena, path, "/");
    builder_add(&line, "GET ");
    LIST_EACH (word, &words)
        builder_add(&line, "/%s", text_or(json_get_text(values, *word), *word));
    builder_add(&line, "%s", text_or(json_get_text(values, path), ""));
    return builder_text(&line);
}

static void each_json_reply_to_a_get_fits_its_schema(void **state)
{
    struct test_env *env = *state;
    struct arena *arena = env->arena;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 1);
    RECORD(env, 1, lot, "--looked", "--finding", "spot d=0.3");
    LCMQC_JSON(env, 1, "lot", "close", lot);
    LCMQC_JSON(env, 0, "nonconformance", "open", lot, "--owner", "O", "--due", "2199-01-01");
    LCMQC_JSON(env, 0, "part", "map", "410-1", "WG12864A");
    LCMQC_JSON(env, 0, "label-layout", "teach", "410-1;5", "--supplier", "S", "--part", "1");
    const char *sample = json_get_text(
        LCMQC_JSON(env, 0, "sample", "open", "WG12864A", "--supplier", "Winstar"), "id");
    LCMQC_JSON(env, 0, "reliability", "start", sample, "hot-storage", "--pieces", "1");
    LCMQC_JSON(env, 0, "spec", "import", "specs/criteria/winstar.yaml");
    env_add_accounts(env);
    const json_t *values = json_keep(
        arena, json_pack("{ss ss ss ss ss ss ss ss}", "{lot}", lot, "{sample}", sample, "{number}",
                         "1", "{bench}", "1", "{model}", "WG12864A", "{code}", "vi", "{question}",
                         "lots", "/supplies/detail", "?model=WG12864A&supplier=New"));
    for (const char *const *path = WORDS("/specs/revisions", "/specs/text", "/specs/review"); *path;
         path++)
        json_put_text((json_t *)values, *path, "?name=criteria/winstar");
    json_put_text((json_t *)values, "/skip-lot", "?model=WG12864A&supplier=New");
    json_put_text((json_t *)values, "/plan", "?lot_size=500&aql=0.65&standard=c0&at_percent=2");
    struct visitor admin = visitor_sign_in(visitor_arrive(env, true), "Admin", PASSWORD);
    const struct node *root = load(env);
    int checked = 0;
    NODE_EACH (path, node_get(root, "paths")) {
        const struct node *schema =
            walk(arena, root, path,
                 WORDS("get", "responses", "200", "content", "application/json", "schema"));
        if (schema)
            check_value(arena, root, schema,
                        visitor_expect(admin, 200, filled(arena, path->key, values), NULL),
                        path->key);
        checked += schema != NULL;
    }
    assert_true(checked > 15);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(every_route_is_described_with_its_fields_and_nothing_else_is),
        ENV_TEST(replies_name_their_required_members_and_steps_their_key),
        ENV_TEST(each_json_reply_to_a_get_fits_its_schema),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
