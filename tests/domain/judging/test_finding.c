/* A finding as text, as a struct and as JSON. */
#include "base/values/random.h"
#include "domain/judging/finding_json.h"
#include "tests/support/env.h"

#include <string.h>

#define PICK(random, list) (list)[random_below((random), COUNT_OF(list))]
enum { ROUNDS = 2000 };

static decimal random_coordinate(struct random *random)
{
    decimal step = random_below(random, 2) ? 1 : DECIMAL_ONE;
    return ((decimal)random_below(random, 2 * LENGTH_MAX + 1) - LENGTH_MAX) / step * step;
}

static struct finding random_parts(struct arena *arena, struct random *random)
{
    static const char *const kinds[] = {"spot", "chip", "clause", "other", "spacing"};
    static const char *const keys[] = {"x", "y", "len", "in-view", "zone"};
    static const char *const texts[] = {"0.2", "200 um", "0,6", "0.10..0.20", "0.25..", "yes", "B"};
    static const char *const notes[] = {NULL, "glue", "t=2 at=1:2 note=twice", "边角  崩缺"};
    struct finding parts = {PICK(random, kinds), .note = PICK(random, notes),
                            .source = (enum finding_source)random_below(random, 2)};
    if (text_equal(parts.kind, "clause"))
        parts.clause = "10.6";
    for (size_t i = 0; i < COUNT_OF(keys); i++)
        if (random_below(random, 2))
            *LIST_PUSH(arena, &parts.values) = (struct finding_value){keys[i], PICK(random, texts)};
    if (random_below(random, 2))
        parts.position = (struct finding_position){
            true, random_below(random, 2), random_coordinate(random), random_coordinate(random)};
    return parts;
}

static void assert_same_parts(const struct finding *a, const struct finding *b)
{
    assert_false(a->malformed);
    assert_string_equal(a->kind, b->kind);
    assert_true(text_equal(a->clause, b->clause) && text_equal(a->note, b->note));
    assert_int_equal(a->source, b->source);
    assert_int_equal(a->values.count, b->values.count);
    LIST_EACH (value, &b->values)
        assert_string_equal(finding_value(a, value->key), value->text);
    assert_true(a->position.given == b->position.given && a->position.rough == b->position.rough);
    assert_true(a->position.x == b->position.x && a->position.y == b->position.y);
}

static struct finding through_json(struct test_env *env, const struct finding *finding)
{
    const char *sent = json_compact(env->arena, json_keep(env->arena, finding_to_json(finding)));
    struct finding read;
    assert_ok(env, finding_from_json(env->arena, json_keep(env->arena, json_loads(sent, 0, NULL)),
                                     &read, &env->err));
    return read;
}

static struct finding through_record(struct test_env *env, struct finding finding)
{
    json_t *body = json_keep(env->arena, json_object());
    struct finding both[] = {finding_from_text(env->arena, "clause 1"), finding};
    findings_put_stored(body, &(struct finding_list){both, 2});
    struct finding_list read = findings_from_stored(env->arena, body);
    assert_int_equal(read.count, 2);
    assert_int_equal(read.items[0].source, FINDING_BY_PERSON);
    return read.items[1];
}

static void every_part_survives_text_json_and_storing(void **state)
{
    struct test_env *env = *state;
    struct random random = {11};
    for (int round = 0; round < ROUNDS; round++) {
        struct finding parts = random_parts(env->arena, &random);
        struct finding forms[] = {
            finding_from_parts(env->arena, &parts), through_json(env, &parts), {0}};
        forms[2] = through_record(env, forms[0]);
        for (size_t i = 0; i < COUNT_OF(forms); i++) {
            assert_same_parts(&forms[i], &parts);
            assert_string_equal(forms[i].text, finding_write(env->arena, &parts));
        }
    }
}

static void any_text_stays_as_it_was_typed(void **state)
{
    static const char noise[] = " =.:,;-0aN";
    struct test_env *env = *state;
    struct random random = {12};
    int malformed = 0;
    for (int round = 0; round < ROUNDS; round++) {
        struct finding parts = random_parts(env->arena, &random);
        char *text = arena_text(env->arena, finding_write(env->arena, &parts));
        text[random_below(&random, strlen(text))] = noise[random_below(&random, sizeof noise - 1)];
        if (!text_valid(text))
            continue;
        struct finding typed = finding_from_text(env->arena, text);
        malformed += typed.malformed;
        assert_string_equal(through_record(env, typed).text, text);
        assert_string_equal(through_json(env, &typed).text, text);
    }
    assert_in_range(malformed, ROUNDS / 20, ROUNDS / 2);
}

static void changed_members_win_over_an_outdated_text(void **state)
{
    struct test_env *env = *state;
    struct finding finding = finding_from_text(env->arena, "Spot  D = 0.1");
    finding.values.items[0].text = "0.9";
    assert_string_equal(through_json(env, &finding).text, "spot d=0.9");
}

static void json_is_refused_by_name(void **state)
{
    static const char *const cases[][2] = {
        {"{}", "needs its \"kind\""},
        {"{\"kind\":7}", "\"kind\" must be a text"},
        {"{\"kind\":\"spot\",\"notes\":\"x\"}", "did you mean \"note\""},
        {"{\"kind\":\"spot\",\"values\":[]}", "must be an object"},
        {"{\"kind\":\"spot\",\"values\":{\"d\":0.2}}", "\"d\" must be a text"},
        {"{\"kind\":\"spot\",\"values\":{\"d\":\"0.9 zone=B\"}}", "only its note may hold ="},
        {"{\"kind\":\"spot\",\"position\":{\"x\":1}}", "x and y"},
        {"{\"kind\":\"spot\",\"source\":\"robot\"}", "robot"},
    };
    struct test_env *env = *state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const json_t *json = json_keep(env->arena, json_loads(cases[i][0], 0, NULL));
        assert_false(finding_from_json(env->arena, json, &(struct finding){0}, &env->err));
        assert_contains(env->err.text, cases[i][1]);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(every_part_survives_text_json_and_storing),
        ENV_TEST(any_text_stays_as_it_was_typed),
        ENV_TEST(changed_members_win_over_an_outdated_text),
        ENV_TEST(json_is_refused_by_name),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
