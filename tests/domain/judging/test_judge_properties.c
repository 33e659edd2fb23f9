/* What must hold for any findings, on seeded random ones. */
#include "base/values/random.h"
#include "tests/support/spec_env.h"

#include <string.h>

enum { ROUNDS = 150, MARKS_MOST = 6, MICROMETRE = 1000 };

static const char *const models[] = {CHARACTER_MODEL, "WH1602A-YGB-CP", "WC0802B-SFYLYHC06",
                                     "examples/EASTRISING-ERMC4004-1.yaml"};

static const char *random_length(struct arena *arena, struct random *random, uint64_t most_um)
{
    return decimal_text(arena, (decimal)(1 + random_below(random, most_um / 5)) * 5 * MICROMETRE);
}

static const char *random_finding(struct arena *arena, struct random *random,
                                  const struct spec *spec)
{
    const struct finding_kind_list *kinds = criteria_kinds(spec->criteria);
    const struct clause_list *clauses = criteria_clauses(spec->criteria);
    uint64_t sort = random_below(random, 40);
    if (sort == 0)
        return arena_format(arena, "clause %s",
                            clauses->items[random_below(random, clauses->count)].id);
    if (sort < 5)
        return sort % 2 ? "spacing close=yes" : "spacing close=no";
    const struct finding_kind *kind = &kinds->items[random_below(random, kinds->count)];
    struct builder text = {.arena = arena};
    builder_add(&text, "%s", kind->name);
    LIST_EACH (field, &kind->fields)
        builder_add(&text, " %s=%s", field->key,
                    field->yes_no ? (random_below(random, 8) ? "no" : "yes")
                                  : random_length(arena, random,
                                                  field->glass                  ? 6000
                                                  : text_equal(field->key, "w") ? 60
                                                                                : 300));
    if (random_below(random, 2)) {
        builder_add(&text, " at=%s", random_length(arena, random, 40000));
        builder_add(&text, ":%s", random_length(arena, random, 4000));
    }
    return builder_text(&text);
}

static const struct judgment *judge(struct test_env *env, const struct spec *spec,
                                    const struct text_list *findings)
{
    struct finding_list read = findings_from_texts(env->arena, findings);
    const struct judgment *judgment = criteria_judge(env->arena, spec, &read, NULL, &env->err);
    assert_ok(env, judgment);
    return judgment;
}

static const char *whole(struct test_env *env, const struct judgment *judgment)
{
    return json_compact(env->arena, json_keep(env->arena, judgment_to_json(judgment, NULL)));
}

static void order_never_matters(void **state)
{
    struct test_env *env = *state;
    struct random random = {1};
    for (size_t m = 0; m < COUNT_OF(models); m++) {
        const struct spec *spec = spec_env_load(env, models[m]);
        for (int round = 0; round < ROUNDS; round++) {
            struct text_list findings = {0};
            for (int i = 0; i < MARKS_MOST; i++)
                text_list_add(env->arena, &findings, random_finding(env->arena, &random, spec));
            const char *first = whole(env, judge(env, spec, &findings));
            for (size_t i = findings.count; i > 1; i--) {
                const char **other = &findings.items[random_below(&random, i)], *moved = *other;
                *other = findings.items[i - 1];
                findings.items[i - 1] = moved;
            }
            assert_string_equal(whole(env, judge(env, spec, &findings)), first);
        }
    }
}

static bool breaks(const struct judgment *judgment, const char *clause)
{
    LIST_EACH (violation, &judgment->violations)
        if (text_equal(violation->clause, clause))
            return true;
    return false;
}

static void another_finding_never_mends_a_clause(void **state)
{
    struct test_env *env = *state;
    struct random random = {2};
    for (size_t m = 0; m < COUNT_OF(models); m++) {
        const struct spec *spec = spec_env_load(env, models[m]);
        int passes = 0, fails = 0;
        for (int round = 0; round < ROUNDS; round++) {
            struct text_list findings = {0};
            const struct judgment *before = judge(env, spec, &findings);
            for (int i = 0; i < MARKS_MOST; i++) {
                text_list_add(env->arena, &findings, random_finding(env->arena, &random, spec));
                const struct judgment *after = judge(env, spec, &findings);
                LIST_EACH (violation, &before->violations)
                    if (!breaks(after, violation->clause))
                        fail_msg("%s: %s", models[m], text_join(env->arena, &findings, "|"));
                *(after->violations.count ? &fails : &passes) += 1;
                before = after;
            }
        }
        assert_true(passes > ROUNDS / 2 && fails > ROUNDS / 2);
    }
}

static void mangled_findings_are_judged_or_refused(void **state)
{
    static const char noise[] = " =.:,-0a\xC2\xB5\xFF";
    struct test_env *env = *state;
    struct random random = {3};
    const struct spec *spec = spec_env_load(env, CHARACTER_MODEL);
    for (int round = 0; round < 10 * ROUNDS; round++) {
        char *text = arena_text(env->arena, random_finding(env->arena, &random, spec));
        for (int i = 0; i < 3; i++) {
            size_t at = random_below(&random, strlen(text));
            text[at] = noise[random_below(&random, sizeof noise - 1)];
        }
        if (!spec_env_judge(env, spec, text))
            assert_contains(env->err.text, "finding \"");
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(order_never_matters),
        ENV_TEST(another_finding_never_mends_a_clause),
        ENV_TEST(mangled_findings_are_judged_or_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
