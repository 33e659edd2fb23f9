/* Worked cases of the shipped criteria, on and just past every limit. */
#include "tests/support/spec_env.h"

#include <string.h>

#define GLASS " a=64 t=1.1 k=0.9 pad=2.4"

/* `outcome` lists the broken clauses with their class; "" is a pass. */
struct worked_case {
    const char *findings, *outcome;
};

static const char *outcome_of(struct test_env *env, const struct judgment *judgment)
{
    struct text_list parts = {0};
    LIST_EACH (violation, &judgment->violations)
        text_list_add_once(env->arena, &parts,
                           arena_format(env->arena, "%s %s", violation->clause, violation->class));
    return text_join(env->arena, &parts, ", ");
}

static void check_cases(struct test_env *env, const char *model, const struct worked_case *cases)
{
    const struct spec *spec = spec_env_load(env, model);
    for (const struct worked_case *c = cases; c->findings; c++) {
        const struct judgment *judgment = spec_env_judge(env, spec, c->findings);
        const char *outcome = judgment ? outcome_of(env, judgment) : env->err.text;
        if (!text_equal(outcome, c->outcome))
            fail_msg("%s %s: \"%s\", expected \"%s\"", model, c->findings, outcome, c->outcome);
    }
}

static const struct worked_case shared_cases[] = {
    {"", ""},
    {"spot d=0.1|spot d=0.1|spot d=100um|spot d=0.01|spot d=0.1", ""},
    {"spot d=0.100001|spot x=0.1 y=0.3", ""},
    {"spot d=0.100001|spot x=0.1 y=0.3|spot d=0.12", "3.1 minor"},
    {"spot x=0.1 y=0.100001|spot d=0.12|spot d=0.12", "3.1 minor"},
    {"spot d=0.12|spot d=0.12|spot x=0.1 y=0.4", ""},
    {"spot d=0.201|spot d=0.24", "3.1 minor"},
    {"spot x=0.25 y=0.250001", "3.1 minor"},
    {"lit-spot d=0.25|lit-spot d=0.25|lit-spot d=0.25", ""},
    {"lit-spot d=0.01|lit-spot d=0.01|lit-spot d=0.01|lit-spot d=0.01", "2.1 minor"},
    {"lit-spot d=0.26", "2.1 minor"},
    {"line len=60 w=20um|line len=3 w=0.03|line len=2.5 w=0.05", ""},
    {"line len=3.001 w=0.021", "3.2 minor"},
    {"scratch len=2.501 w=0.030001", "5 minor"},
    {"line len=2 w=0.025|scratch len=2 w=0.04|scratch len=2 w=0.04", "3.2 minor, 5 minor"},
    {"scratch len=0.44 w=0.06", ""},
    {"scratch len=0.45 w=0.06", "3.1 minor"},
    {"line len=0.2 w=0.1|spot d=0.15|spot d=0.15", "3.1 minor"},
    {"line len=0.2 w=0.1|line len=2 w=0.04|line len=2 w=0.04", ""},
    {"bubble d=0.2|bubble d=0.4|bubble d=1|bubble d=1", ""},
    {"bubble d=0.6|bubble d=0.6|bubble d=0.6", "4 minor"},
    {"bubble d=0.21|bubble d=0.21|bubble d=0.21|bubble d=0.9", "4 minor"},
    {"bubble d=1.01", "4 minor"},
    {"spot d=0.01 at=0:0|bubble d=0.01 at=1.8:2.4|line len=1 w=0.01 at=1:1", "2.2 minor"},
    {"spot d=0.01 at=0:0|bubble d=0.01 at=1.8:2.400001|line len=1 w=0.01 at=1:1", ""},
    {"spot d=0.01 at=0:0|spot d=0.01 at=2:0|spot d=0.01 at=4:0", ""},
    {"spot d=0.01|spot d=0.01|spot d=0.01|spacing close=yes", "2.2 minor"},
    {"spot d=0.01|spot d=0.01|spacing close=yes", ""},
    {"spot d=0.01 at=0:0|spot d=0.01 at=0:0|spot d=0.01 near=1:0", "2.2 minor"},
    {"spot d=0.01 at=0:0|spot d=0.01 at=0:0|spot d=0.01 near=1.1:0|spacing close=no", ""},
    {"spot d=0.01|spot d=0.01|spot d=0.01|spacing close=yes|spacing close=no", "2.2 minor"},
    {"spot d=0.01 at=0:0|spot d=0.01 at=0:0|spot d=0.01 at=0:0|spacing close=no", "2.2 minor"},
    {"chip x=8 y=5 z=0.55" GLASS, ""},
    {"chip x=8 y=5 z=0.55 a=64 t=1.1", ""},
    {"chip x=8 y=0.3 z=2.2" GLASS, ""},
    {"chip x=8 y=0.300001 z=0.551" GLASS, "6.1 minor"},
    {"chip x=1 y=0.1 z=2.21" GLASS, "6.1 minor"},
    {"chip x=4 y=0.1 z=0.1" GLASS "|chip x=4 y=0.1 z=0.1" GLASS, ""},
    {"chip x=4 y=0.1 z=0.1" GLASS "|chip x=4.001 y=0.1 z=0.1" GLASS, "6.1 minor"},
    {"chip x=2 y=0.1 z=0.1" GLASS "|chip x=2 y=0.1 z=0.1 a=24 t=1.1", "6.1 minor"},
    {"chip x=1 y=0.1 z=0.1 in-view=YES" GLASS, "6.1 minor"},
    {"chip x=1 y=0.1 z=0.1 in-view=no at=-2:3" GLASS, ""},
    {"pad-chip x=8 y=0.5 z=1.1" GLASS "|ledge-chip x=8 y=2.4 z=1.1" GLASS, ""},
    {"pad-chip x=1 y=0.1 z=1.11" GLASS, "6.2.1 minor"},
    {"pad-chip x=8.01 y=0.1 z=1" GLASS, "6.2.1 minor"},
    {"ledge-chip x=1 y=2.41 z=1" GLASS, "6.2.2 minor"},
    {"protrusion x=64 y=0.8" GLASS "|protrusion x=1 y=0.1 a=64 pad=0.3", ""},
    {"protrusion x=1 y=0.801" GLASS, "6.2.3 minor"},
    {"cob-pinhole d=0.2|sealant w=2|sealant w=2|sealant w=2|copper-scrape x=0.8 y=2.5", ""},
    {"cob-pinhole d=0.21", "10.1 minor"},
    {"sealant w=2.1", "10.4 minor"},
    {"sealant w=0.1|sealant w=0.1|sealant w=0.1|sealant w=0.1", "10.4 minor"},
    {"copper-scrape x=0.8 y=2.500001", "10.9 minor"},
    {"clause 12.1|clause 12.10 at=3:4", "12.10 major, 12.1 minor"},
    {"clause 07", "7 minor"},
    {"other class=Major note=smells burnt, d=3", "other major"},
    {" SPOT  D = 0,26 mm ", "3.1 minor"},
    {"spot x=200 µm, y=0.3 y=300um", ""},
    {"ｓｐｏｔ　ｄ＝０．２６", "3.1 minor"},
    {0},
};

static void judges_the_three_models_that_share_criteria(void **state)
{
    check_cases(*state, CHARACTER_MODEL, shared_cases);
    check_cases(*state, "WG12864A", shared_cases);
    check_cases(*state, "161G-BC-BW", shared_cases);
}

static void judges_the_cosmetic_criteria(void **state)
{
    const struct worked_case cases[] = {
        {"spot x=0.2 y=0.4|spot d=0.3", ""},
        {"spot d=0.3|spot d=0.3|scratch len=0.5 w=0.01", "1A minor"},
        {"spot d=.2|spot d=.2|spot d=.2|spot d=.2|spot d=.2|spot d=.2", ""},
        {"spot d=.2|spot d=.2|spot d=.2|spot d=.2|spot d=.2|spot d=.2|spot d=.11", "1A minor"},
        {"scratch len=0.6 w=0.01", "1A minor"},
        {"faint-spot d=0.7|faint-spot d=0.51|faint-spot d=0.5", ""},
        {"faint-spot d=0.71", "1B minor"},
        {"bubble d=1.5|bubble d=1", ""},
        {"bubble d=1.5|bubble d=1.01", "2 minor"},
        {"spot d=0.2 at=6:3|faint-spot d=0.3 at=34.8:11.4", "4 minor"},
        {"spot d=0.2 at=6:3|faint-spot d=0.3 at=34.8:11.401|bubble d=0.3 at=7:4", ""},
        {"clause DEAD", "dead major"},
        {0},
    };
    check_cases(*state, "WH1602A-YGB-CP", cases);
}

static void judges_zones_and_totals(void **state)
{
    const struct worked_case cases[] = {
        {"spot d=0.3|bubble d=0.25|spot d=0.1", ""},
        {"spot d=0.3|bubble d=0.26", "3 minor"},
        {"bubble d=0.31", "3 minor"},
        {"spot d=0.11|line len=9 w=0.016|pinhole d=0.15", "14.1 minor"},
        {"spot d=0.11|line len=9 w=0.015|pinhole d=0.28|spot d=5 zone=b", ""},
        {"spot d=5 zone=A", "3 minor"},
        {"scratch len=0.6 w=0.051", "3 minor"},
        {"pinhole d=0.281", "7 minor"},
        {"spot d=0.2 at=0:0|pinhole d=0.2 at=8:6", "14.2 minor"},
        {"spot d=0.2 at=0:0|pinhole d=0.2 at=8:6 zone=B", ""},
        {"chip x=30 y=0.2 z=1 t=1|chip x=2 y=0.5 z=1 t=1", ""},
        {"corner-chip x=3 y=2 z=1 t=1", ""},
        {"chip x=2.1 y=0.21 z=1 t=1", "6 minor"},
        {"corner-chip x=1 y=1 z=1 t=1 ito=yes", "6 minor"},
        {"protrusion y=0.4|tab-shift w1=0.1 w=0.3 h1=0 h=2", ""},
        {"protrusion x=3 y=0.41|tab-shift w1=0.11 w=0.3 h1=0 h=2", "12 minor, 13.1 minor"},
        {0},
    };
    check_cases(*state, "WC0802B-SFYLYHC06", cases);
}

static void gives_each_clause_its_class(void **state)
{
    struct test_env *env = *state;
    struct text_list major = {0};
    const struct spec *spec = spec_env_load(env, CHARACTER_MODEL);
    LIST_EACH (clause, criteria_clauses(spec->criteria))
        if (text_equal(clause->class, "major"))
            text_list_add(env->arena, &major, clause->id);
    assert_string_equal(text_join(env->arena, &major, " "),
                        "1.1 1.2 1.3 1.4 1.5 1.6 1.7 1.8 8.1 8.3 9.2 10.3 10.6 10.7 11.4 12.2 12.7 "
                        "12.8 12.9 12.10 12.11");
}

static void says_why(void **state)
{
    static const char *const cases[][2] = {
        {"spot d=0.2|spot d=0.15|spot d=0.11", "3 spots of 0.10 to 0.20 mm, 2 allowed"},
        {"spot d=0.3", "1 spot over 0.25 mm, 0 allowed"},
        {"bubble d=.3|bubble d=.3|bubble d=.6|bubble d=.6", "4 bubbles in all, 3 allowed"},
        {"scratch len=4 w=0.03", "scratch longer than the 3.00 mm allowed at its width"},
        {"chip x=1 y=0.4 z=1" GLASS, "chip: width 0.40 mm, 0.30 mm (k/3) allowed"},
        {"copper-scrape x=2 y=1.5", "copper scrape: x*y 3.00 mm², 2.00 mm² allowed"},
        {"other class=minor note=Vết {note} ×2", "Vết {note} ×2"},
    };
    struct test_env *env = *state;
    const struct spec *spec = spec_env_load(env, CHARACTER_MODEL);
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const struct judgment *judgment = spec_env_judge(env, spec, cases[i][0]);
        assert_ok(env, judgment);
        assert_int_equal(judgment->violations.count, 1);
        assert_string_equal(message_text(env->arena, judgment->violations.items[0].reason),
                            cases[i][1]);
    }
}

static void asks_about_spacing_only_when_it_could_matter(void **state)
{
    static const struct {
        const char *findings;
        size_t questions;
    } cases[] = {
        {"spot d=0.1|spot d=0.1", 0},
        {"spot d=0.1|spot d=0.1|spot d=0.1", 1},
        {"spot d=0.1|spot d=0.1|spot d=0.1|spacing close=no", 0},
        {"spot d=0.1 at=0:0|spot d=0.1 at=9:0|spot d=0.1", 0},
        {"spot d=0.1 at=0:0|spot d=0.1 at=2:0|spot d=0.1", 1},
        {"spot d=0.1 near=0:0|spot d=0.1 near=0:0|spot d=0.1 near=0:0", 1},
        {"spot d=0.1 near=0:0|spot d=0.1 near=0:0|spot d=0.1 near=7:0", 1},
        {"spot d=0.1 near=0:0|spot d=0.1 near=0:0|spot d=0.1 near=7.1:0", 0},
        {"spot d=0.1|spot d=0.1|cob-pinhole d=0.1", 0},
    };
    struct test_env *env = *state;
    const struct spec *spec = spec_env_load(env, CHARACTER_MODEL);
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const struct judgment *judgment = spec_env_judge(env, spec, cases[i].findings);
        assert_int_equal(judgment->questions.count, cases[i].questions);
        assert_int_equal(judgment->not_tested.count, cases[i].questions);
        assert_null(judgment_class(judgment));
    }
}

static void refuses_findings_by_name(void **state)
{
    static const char *const cases[][2] = {
        {"spot", "add d="},
        {"spot x=0.2", "add y="},
        {"spot 0.2", "expected key=value"},
        {"spot d=0.2 x=0.1 y=0.3", "either d="},
        {"spot d=0.2 d=0.3", "both 0.2 and 0.3"},
        {"spot d=-0.2", "above 0"},
        {"spot d=0", "above 0"},
        {"spot d=1e-1", "wrong unit"},
        {"spot d=0.2mA", "wrong unit"},
        {"spot d=", "not a number"},
        {"spot d==", "not a number"},
        {"spot d=0.1..0.3", "more than one size band"},
        {"spot d=0.2..0.1", "not a band"},
        {"line w=0.02..0.03 len=1..5", "more than one size band"},
        {"spot d=0.2 at=3", "at=X:Y"},
        {"spot d=0.2 zone=B", "unknown key \"zone\""},
        {"spt d=0.2", "did you mean \"spot\""},
        {"=", "unknown kind"},
        {"line w=0.03", "add len="},
        {"chip x=1 y=1 z=1 t=1.1 k=1", "glass side length is needed: add a="},
        {"chip x=1 y=1 z=1 a=60 t=1.1", "seal width is needed: add k="},
        {"chip x=1 z=0.1" GLASS, "add y="},
        {"chip x=1..2 y=1 z=1" GLASS, "not a number"},
        {"clause 99", "no clause \"99\""},
        {"clause", "one clause's number"},
        {"spacing", "close=yes"},
        {"spacing close=maybe", "maybe"},
        {"other note=odd", "other class=major"},
        {"other class=huge note=odd", "huge"},
    };
    struct test_env *env = *state;
    const struct spec *spec = spec_env_load(env, CHARACTER_MODEL);
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_null(spec_env_judge(env, spec, cases[i][0]));
        assert_contains(env->err.text, cases[i][1]);
        assert_int_equal(env->err.kind, ERROR_INPUT);
    }
    struct finding_list many = {0};
    for (int i = 0; i <= FINDINGS_MAX; i++)
        *LIST_PUSH(env->arena, &many) = finding_from_text(env->arena, "spot d=0.01");
    assert_null(criteria_judge(env->arena, spec, &many, NULL, &env->err));
}

static void takes_the_glass_from_the_spec_first(void **state)
{
    struct test_env *env = *state;
    const char *path = spec_env_copy(env, CHARACTER_MODEL, NULL, "glass: {a: 8 mm, t: 1 mm}");
    check_cases(env, path,
                (const struct worked_case[]){
                    {"chip x=1 y=1 z=0.5", ""}, {"chip x=1.1 y=1 z=0.5 a=80", "6.1 minor"}, {0}});
    const struct spec *spec = spec_env_load(env, path);
    LIST_EACH (kind, criteria_kinds(spec->criteria))
        LIST_EACH (field, &kind->fields)
            assert_int_equal(field->glass, strstr("k pad", field->key) != NULL);
}

static void counts_failed_checks_under_clauses(void **state)
{
    static const char *const cases[][2] = {
        {"no-answer", "1.4 major"},         {"read-back", "1.3 major"},
        {"logic-current", "1.5 major"},     {"no-backlight", "8.3 major"},
        {"backlight-current", "1.5 major"}, {"unheard-of", "unheard-of major"},
    };
    struct test_env *env = *state;
    const struct spec *spec = spec_env_load(env, CHARACTER_MODEL);
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct check checks[] = {{"a", RESULT_NOT_TESTED},
                                 {"b", RESULT_FAIL, cases[i][0]},
                                 {"c", RESULT_FAIL, cases[i][0]}};
        struct test_run run = {.checks = {checks, COUNT_OF(checks)}};
        const struct judgment *judgment = criteria_judge(env->arena, spec, NULL, &run, &env->err);
        assert_int_equal(judgment->violations.count, 1);
        assert_string_equal(outcome_of(env, judgment), cases[i][1]);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(judges_the_three_models_that_share_criteria),
        ENV_TEST(judges_the_cosmetic_criteria),
        ENV_TEST(judges_zones_and_totals),
        ENV_TEST(gives_each_clause_its_class),
        ENV_TEST(says_why),
        ENV_TEST(asks_about_spacing_only_when_it_could_matter),
        ENV_TEST(refuses_findings_by_name),
        ENV_TEST(takes_the_glass_from_the_spec_first),
        ENV_TEST(counts_failed_checks_under_clauses),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
