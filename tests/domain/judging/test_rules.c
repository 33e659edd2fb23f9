/* Worked cases of rules by power, clusters, zones, dots, readings and conditional classes. */
#include "domain/judging/entering.h"
#include "specs/specs.h"
#include "tests/support/spec_env.h"

#define GLASS " a=64 t=1.1 k=0.9 pad=2.4"
#define SPECK "spot d=0.05"
#define SIX(finding) finding "|" finding "|" finding "|" finding "|" finding "|" finding

/* `outcome` lists the broken clauses with their class, then after a ? what was not tested. One that
 * starts with ! is part of a refusal. */
struct worked_case {
    const char *findings, *outcome;
};

static const char *outcome_of(struct test_env *env, const struct judgment *judgment)
{
    struct text_list parts = {0};
    LIST_EACH (violation, &judgment->violations)
        text_list_add_once(env->arena, &parts,
                           arena_format(env->arena, "%s %s", violation->clause, violation->class));
    LIST_EACH (name, &judgment->not_tested)
        text_list_add(env->arena, &parts, arena_format(env->arena, "?%s", *name));
    return text_join(env->arena, &parts, ", ");
}

static void check_cases(struct test_env *env, const struct spec *spec,
                        const struct worked_case *cases)
{
    for (const struct worked_case *c = cases; c->findings; c++) {
        const struct judgment *judgment = spec_env_judge(env, spec, c->findings);
        const char *outcome = judgment ? outcome_of(env, judgment) : env->err.text;
        if (!judgment && c->outcome[0] == '!')
            assert_contains(outcome, c->outcome + 1);
        else if (!text_equal(outcome, c->outcome))
            fail_msg("%s: \"%s\", expected \"%s\"", c->findings, outcome, c->outcome);
    }
}

static const struct spec *common_stn(struct test_env *env)
{
    return spec_env_load(
        env, spec_env_copy(env, CHARACTER_MODEL, "criteria/winstar", "criteria/common-stn"));
}

static const struct spec *with(struct test_env *env, const char *more)
{
    return spec_env_load(env, spec_env_copy(env, CHARACTER_MODEL, NULL, more));
}

static void the_common_template_stands_in_for_another(void **state)
{
    static const struct worked_case cases[] = {
        {"spot d=0.2 at=0:0|bubble d=1 at=24:18", "2.8 minor"},
        {"spot d=0.2 at=0:0|bubble d=1 at=24:18.000001", ""},
        {"spot d=0.2 at=0:0|faint-spot d=0.5 lit=yes at=6:8", "2.7 minor"},
        {"spot d=0.2 lit=yes at=0:0|spot d=0.2 lit=yes at=6:8.000001", ""},
        {"spot d=0.2|spot d=0.2", "?spacing (clause 2.8), ?spacing (clause 2.7)"},
        {"spot d=0.2|spot d=0.2|spacing rule=unpowered close=no", ""},
        {"spot d=0.2|spot d=0.2|spacing rule=powered close=no", "?spacing (clause 2.8)"},
        {"spot d=0.2|spot d=0.2|spot d=0.2 lit=yes|spacing rule=unpowered close=no",
         "?spacing (clause 2.7)"},
        {"spot d=0.2|spot d=0.2 lit=yes|spacing close=yes", "2.7 minor"},
        {"spacing rule=near close=no", "!powered"},
        {SIX(SPECK), ""},
        {SIX(SPECK) "|" SPECK, "?clusters (clause 2.9)"},
        {SIX(SPECK) "|" SPECK " zone=B", ""},
        {SIX(SPECK) "|" SPECK "|spacing rule=circle-5 close=yes", "2.9 minor"},
        {SIX(SPECK " at=0:0") "|" SPECK " at=3:4", "2.9 minor"},
        {SIX(SPECK " at=0:0") "|" SPECK " at=3:4.000001", ""},
        {SIX(SPECK " at=0:0") "|" SPECK " near=6:0", "?clusters (clause 2.9)"},
        {SIX(SPECK " near=0:0") "|" SPECK " near=1:0", "2.9 minor"},
        {SIX(SPECK " near=0:0") "|" SPECK " near=1.000001:0", "?clusters (clause 2.9)"},
        {SIX(SPECK " near=0:0") "|" SPECK " near=9:0", "?clusters (clause 2.9)"},
        {SIX(SPECK " near=0:0") "|" SPECK " near=9.000001:0", ""},
        /* Each is within 5 mm of the others, but no circle of 5 mm holds the triangle. */
        {SPECK " at=0:0|" SPECK " at=0:0|" SPECK " at=0:0|" SPECK " at=4.9:0|" SPECK
               " at=4.9:0|" SPECK " at=2.45:4.2|" SPECK " at=2.45:4.2",
         ""},
        {"line len=5 w=0.05", ""},
        {"line len=2.001 w=0.051", "2.4 minor"},
        {"faint-line len=0.8 w=0.6", ""},
        {"faint-line len=2.001 w=0.501", "2.2 minor"},
        {SIX("spot d=0.2") "|spot d=0.3|spot d=0.3|bubble d=1|bubble d=1|spacing close=no", ""},
        {SIX("spot d=0.2") "|spot d=0.3|spot d=0.3|bubble d=1|bubble d=1|bubble d=1|spacing "
                           "close=no",
         "2.6 minor"},
        {"brightness r1=150 r2=300 r3=200 r4=200 r5=200", ""},
        {"contrast r1=3 r2=3 r3=2 r4=3 r5=4.000001", "2.12 minor"},
        {"brightness r1=1 r2=1 r3=1 r4=1", "!reading 5"},
        {"brightness r1=1 r2=1 r3=1 r4=1 r5=0", "!above 0"},
        {"dot-size size=0.475 drawn=0.5|dot-size size=0.525 drawn=0.5", ""},
        {"dot-size size=0.474999 drawn=0.5", "2.10 minor"},
        {"bare-copper x=0.5 y=0.499999|metal-speck d=0.2|spot d=2 zone=B", ""},
        {"bare-copper d=0.5 zone=B", "3.6 minor"},
        {"fillet h=0.4 part=1 zone=B", "3.10 minor"},
        {"clause 3.3", "3.3 major, ?electrical test"},
        {0}};
    check_cases(*state, common_stn(*state), cases);
}

static const char *with_run(struct test_env *env, const char *findings, enum fixture_kind fixture,
                            enum result result)
{
    struct check check = {"logic-current", result};
    struct test_run run = {{fixture}, {&check, 1}};
    struct text_list texts = text_split(env->arena, findings, "|");
    struct finding_list list = findings_from_texts(env->arena, &texts);
    return outcome_of(env, criteria_judge(env->arena, common_stn(env), &list, &run, &env->err));
}

static void only_a_passed_test_earns_the_milder_class(void **state)
{
    struct test_env *env = *state;
    const char *untested = "3.3 major, ?electrical test";
    assert_string_equal(with_run(env, "clause 3.3", FIXTURE_REAL, RESULT_PASS), "3.3 minor");
    assert_string_equal(with_run(env, "clause 3.3", FIXTURE_REAL, RESULT_FAIL),
                        "1.3 major, 3.3 major");
    assert_string_equal(with_run(env, "clause 3.3|clause 1.2", FIXTURE_REAL, RESULT_PASS),
                        "1.2 major, 3.3 major");
    assert_string_equal(with_run(env, "clause 3.3", FIXTURE_NONE, RESULT_PASS), untested);
    assert_string_equal(with_run(env, "clause 3.3", FIXTURE_REAL, RESULT_RECORDED), untested);
}

static void zones_dots_and_strict_limits(void **state)
{
    static const char more[] =
        "zones: {counted: [A, B], ignored: C}\n"
        "clauses: {tint: {class: minor, title: Tint, advisory: yes}}\n"
        "kinds:\n"
        "  spot:\n"
        "    {clause: 3.1, shape: round, bands: [{under: 0.2 mm, allowed: 1}, {from: 0.2 mm, "
        "allowed: 0}],\n"
        "     zones: {B: {bands: [{up-to: 0.5 mm, allowed: 2}, {over: 0.5 mm, allowed: 0}]}}}\n"
        "  hair: {clause: 3.2, shape: line, bands: [{shorter-than: 3 mm, allowed: 1}]}\n"
        "  nick: {clause: 6.1, sizes: {x: length}, rules: [{each: x < 2}]}\n"
        "  haze: {clause: tint, shape: round, bands: [{allowed: 0}]}\n"
        "  bright-dot: {clause: 1.2, shape: dots, groups: {1: 1, 2: 0}}\n"
        "  dark-dot: {clause: 2.1, shape: dots, groups: {1: any, 2: 1, 3: 0}, total: 4}\n"
        "total: {dots: {clause: 1.1, kinds: [bright-dot, dark-dot], zones: A, allowed: 4}}\n"
        "spacing: {dots: {clause: 1.8, kinds: bright-dot, marks: 2, closer-than: 5 mm}}\n";
    static const struct worked_case cases[] = {
        {"spot d=0.199999|spot d=0.5 zone=B at=9:0|spot d=0.5 zone=b at=20:0|spot d=9 zone=C", ""},
        {"spot d=0.2", "3.1 minor"},
        {"spot d=0.20..", "3.1 minor"},
        {"line len=0.8 w=0.1 zone=B", ""},
        {"spot d=0.4 zone=B|spot d=0.4 zone=B|spot d=0.4 zone=B|spacing close=no", "3.1 minor"},
        {"cob-pinhole d=0.3 zone=C|sealant w=3 zone=C", "10.1 minor, 10.4 minor"},
        {"hair len=2.999999 w=1|nick x=1.999999", ""},
        {"hair len=3 w=1|nick x=2", "3.2 minor, 6.1 minor"},
        {"haze d=1|clause tint", ""},
        {"bright-dot dots=1|dark-dot dots=2|dark-dot dots=1", ""},
        {"bright-dot dots=2", "1.2 major"},
        {"bright-dot dots=1|dark-dot dots=2|dark-dot dots=1|dark-dot dots=1", "1.1 major"},
        {"bright-dot dots=1|dark-dot dots=2|dark-dot dots=1|dark-dot dots=1 zone=B", ""},
        {"dark-dot dots=2|dark-dot dots=2", "2.1 minor"},
        {"dark-dot dots=4", "2.1 minor"},
        {"dark-dot", "!dots="},
        {"dark-dot dots=1.5", "!dots"},
        {"bright-dot dots=1 at=0:0|bright-dot dots=1 at=3:4", "1.2 major"},
        {"bright-dot dots=1 at=0:0|bright-dot dots=1 at=3:3.999999", "1.2 major, 1.8 major"},
        {0}};
    struct test_env *env = *state;
    const struct spec *spec = with(env, more);
    check_cases(env, spec, cases);
    assert_string_equal(
        message_text(env->arena, spec_env_judge(env, spec, "clause tint")->observations.items[0]),
        "Advisory only, clause tint: Tint");
}

static void the_shipped_models_follow_their_sheets(void **state)
{
    static const struct worked_case shared[] = {
        {"ledge-chip x=1 y=1 z=1 ito=yes" GLASS, "6.2.2 minor"},
        {"ledge-chip x=1 y=1 z=1 ito=no" GLASS, ""},
        {"ledge-chip x=1 y=1 z=1" GLASS, "?ito (clause 6.2.2)"},
        {"chip x=8 y=1 z=0.5" GLASS "|corner-chip x=8 y=1 z=0.5" GLASS, ""},
        {"corner-chip x=4 y=1 z=0.5" GLASS "|corner-chip x=4.1 y=1 z=0.5" GLASS, "6.1 minor"},
        {"scratch d=0.25", ""},
        {"scratch x=0.2 y=0.3|spot d=0.25", "3.1 minor"},
        {"scratch d=0.2 w=0.1", "!not both"},
        {"clause 10.7", "10.7 minor"},
        {0}};
    /* Its active area runs from 4.9:2.25 to 61.1:13.75. */
    static const struct worked_case bordered[] = {
        {"spot d=1 zone=B|bubble d=2 at=3.899999:8|spot d=1 at=30:14.250001", ""},
        {"bubble d=2 at=3.9:8", "2 minor"},
        {"spot d=1 near=3:8", "1A minor"},
        {"spot d=1 at=1:1 zone=A", "1A minor"},
        {"spot d=0.30.. at=1:1", "1A minor"},
        {"spot d=1 at=66:16|spot d=1 near=68:8", ""},
        {"spot d=1 at=66.000001:8", "1A minor"},
        {"spot d=1 at=30:80", "1A minor"},
        {"spot d=1 zone=B at=4.4:8|spot d=1 zone=B near=6.4:8|spot d=1 zone=B at=4.5:1.85", ""},
        {"scratch len=9 w=0.1 zone=B at=4.9:8|spot d=0.30.. zone=B at=4.75:8", ""},
        {"scratch len=9 w=0.1 zone=B at=4.900001:8", "!into the active area"},
        {"spot d=1 zone=B at=4.400001:8", "!into the active area"},
        {"spot d=10 zone=B at=30:15", "!into the active area"},
        {"spot d=1 zone=B near=30:8", "!into the active area"},
        {"scratch len=9 w=0.1 at=1:8", "1A minor"},
        {0}};
    static const struct worked_case wincom[] = {
        {"spot d=0.15|chip x=1 y=0.2 z=1 t=1", ""},
        {"spot d=0.15|chip x=1 y=0.2 z=1 t=1|pad-chip x=1 y=0.2 z=1 t=1", "14.1 minor"},
        {0}};
    /* A model that names its own zones still loads, and then has no border. */
    static const struct worked_case renamed[] = {
        {"spot d=1 zone=C", ""}, {"spot d=1 at=1:1", "1A minor"}, {0}};
    const char *own_zones =
        spec_env_copy(*state, "WH1602A-YGB-CP", NULL, "zones: {counted: A, ignored: C}\n");
    check_cases(*state, spec_env_load(*state, own_zones), renamed);
    check_cases(*state, spec_env_load(*state, "WG12864A"), shared);
    check_cases(*state, spec_env_load(*state, "WH1602A-YGB-CP"), bordered);
    check_cases(*state, spec_env_load(*state, "WC0802B-SFYLYHC06"), wincom);
}

static void mistakes_in_these_rules_are_named(void **state)
{
    static const char *const cases[][2] = {
        {"kinds: {a: {clause: 4, shape: round, bands: [{under: 1 mm, allowed: 1}, {over: 1 mm, "
         "allowed: 0}]}}",
         "exactly 1.00 mm"},
        {"kinds: {a: {clause: 4, shape: dots, groups: {2: 1}}}", "1, 2, 3"},
        {"kinds: {a: {clause: 4, shape: dots}}", "total"},
        {"kinds: {a: {clause: 4, shape: dots, total: 1, zones: {B: {total: 2}}}}", "unknown zone"},
        {"kinds: {a: {clause: 4, readings: 5, rules: [{each: r6 < 2}]}}", "unknown size"},
        {"spacing: {a: {clause: 4, kinds: spot, marks: 2, within: 1 mm, circle: 1 mm}}", "one of"},
        {"clauses: {a: {class: minor, if-working: major, title: A}}", "milder"},
        {"clauses: {1.4: {class: major, advisory: yes, title: A}}", "always counts"}};
    struct test_env *env = *state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const char *path = spec_env_copy(env, CHARACTER_MODEL, NULL, cases[i][0]);
        assert_null(spec_load(env->arena, path, NULL, &env->err));
        assert_contains(env->err.text, cases[i][1]);
    }
}

static void a_new_mark_reopens_only_the_questions_that_it_bears_on(void **state)
{
    struct test_env *env = *state;
    struct text_list texts = text_split(env->arena,
                                        "spot d=0.2|spot d=0.2|spacing rule=unpowered "
                                        "close=no|spacing rule=powered close=no|spot d=0.3 lit=yes",
                                        "|");
    struct finding_list after = findings_from_texts(env->arena, &texts), before = {after.items, 4};
    struct finding_list kept =
        findings_without_outdated_answer(env->arena, common_stn(env), &before, &after);
    assert_string_equal(
        findings_line(env->arena, &kept),
        "spot d=0.2; spot d=0.2; spacing rule=unpowered close=no; spot d=0.3 lit=yes");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(the_common_template_stands_in_for_another),
        ENV_TEST(only_a_passed_test_earns_the_milder_class),
        ENV_TEST(zones_dots_and_strict_limits),
        ENV_TEST(the_shipped_models_follow_their_sheets),
        ENV_TEST(mistakes_in_these_rules_are_named),
        ENV_TEST(a_new_mark_reopens_only_the_questions_that_it_bears_on),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
