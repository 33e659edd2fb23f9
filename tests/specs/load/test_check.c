/* Each mistake that a spec can hold is found, with its file and line. */
#include "base/values/random.h"
#include "domain/spec/json.h"
#include "specs/specs.h"
#include "tests/support/spec_env.h"

#include <string.h>

/* The problem is expected on the line where `near` is, or else where the change was made. */
struct mistake {
    const char *old, *new, *message, *near;
};

static int line_of(const char *text, const char *part)
{
    int line = 1;
    assert_contains(text, part);
    for (const char *at = text, *end = strstr(text, part); at < end; at++)
        line += *at == '\n';
    return line;
}

static void check_mistakes(struct test_env *env, const char *model, const char *file,
                           const char *name, const struct mistake *mistakes)
{
    const char *path = spec_env_copy(env, model, NULL, "");
    for (const struct mistake *mistake = mistakes; mistake->new; mistake++) {
        const char *text = spec_env_edit(env, spec_env_text(env, file), mistake->old, mistake->new);
        const char *changed = env_file(env, name, text);
        int line = line_of(text, text_or(mistake->near, mistake->new));
        struct problems problems = {.arena = env->arena};
        struct builder all = {.arena = env->arena};
        bool found = false;
        if (spec_check(path, NULL, &problems))
            fail_msg("\"%s\" was accepted", mistake->new);
        LIST_EACH (problem, &problems) {
            builder_add(&all, "\n%s:%d: %s", problem->file, problem->line, problem->message);
            found = found || (!problem->warning && problem->line == line &&
                              text_equal(problem->file, changed) &&
                              strstr(problem->message, mistake->message));
        }
        if (!found)
            fail_msg("no \"%s\" on line %d:%s", mistake->message, line, builder_text(&all));
    }
}

static void finds_mistakes_in_a_character_model(void **state)
{
    const struct mistake mistakes[] = {
        {"vendor:", "vender:", "did you mean \"vendor\""},
        {"logic-current:", "logic-curent:", "did you mean \"logic-current\""},
        {"  columns:", "\tcolumns:", "the tab that indents line 11"},
        {"max: 1.5 mA", "mxa: 1.5 mA", "unknown key"},
        {NULL, "version: 99", "repeated key"},
        {"max: 1.5 mA", "max: 1.5 V", "wrong unit"},
        {"max: 1.5 mA", "max: 1.50", "needs a unit"},
        {"min: 80 mA", "min: 180 mA", "min 180 mA is above max 150 mA"},
        {"typical: 1.2 mA", "typical: 12 mA", "outside the limit"},
        {"  lcd-supply:", "  supply: {min: 4.5 V, max: 7.5 V}\n  lcd-supply:",
         "7.5 V is above the absolute maximum rating of 7 V"},
        {"  lcd-supply:", "  supply: {typical: 5 V}\n  lcd-supply:", "both a min and a max"},
        {"at: 4.2 V", "at: 42 V", "outside the limits of backlight-voltage"},
        {"{typical: 3}", "{condition: dark}", "give a min, a typical or a max"},
        {"85.0 ± 0.5 mm", "85.0 ± 0 mm", "above zero"},
        {"  frame-width:", "  rise-time: 3 ms\n  frame-width:", "already given"},
        {"  frame-width:", "  tab: {title: Tab, unit: ell, max: 3}\n  frame-width:",
         "unknown unit"},
        {"12: DB5", "12: DB4", "DB4 is used twice: it is already on pin 11"},
        {"12: DB5", "11: DB5", "repeated key"},
        {"12: DB5", "011: DB5", "pin 11 is used twice"},
        {"12: DB5", "12: NC", "DB5 is missing", "pins:"},
        {"16: K", "17: K", "pin 16 is missing", "pins:"},
        {", 16: K", " ", "K is missing", "pins:"},
        {"16: K", "16: K, 17: CS1", "nothing under \"module\" uses", "pins:"},
        {"6: E,", "6: ENABLE,", "unknown signal"},
        {"[00h, 40h]", "[00h]", "1 given for 2 rows"},
        {"[00h, 40h]", "[00h, 08h]", "overlap"},
        {"[00h, 40h]", "[00h, 60h]", "past the end"},
        {"[00h, 40h]", "[00h, E2 00h]", "E2 is missing", "pins:"},
        {"format: 1", "format: 2", "newer lcmqc"},
        {"id: WH1602C-YGH-CTK", "id: a/b", "an id is"},
        {"criteria/winstar", "criteria/none", "\"criteria/none\" is neither"},
        {"36.0 mm", "FILL IN", "must be filled in"},
        {NULL, "timing: {cycle: 2 s}", "from 0 to 1 ms"},
        {NULL, "glass: {q: 1 mm}", "unknown key"},
        {NULL, "glass: {t: 0 mm}", "above 0"},
        {NULL, "sampling: {level: IV}", "IV"},
        {NULL, "classes: {minor: {aql: 2.4}}", "2.4"},
        {NULL, "classes: {minor: {aql: 15}}", "above 10"},
        {NULL, "classes: {minor: {aql: 1.0, table: []}}", "scheme: table"},
        {NULL, "measurements: {dot-width: {class: major, sample: 5}}", "no limit of this id"},
        {NULL, "measurements: {pin-pad: {class: major, sample: 5, accept: 5}}", "less than"},
        {0},
    };
    check_mistakes(*state, CHARACTER_MODEL, "models/" CHARACTER_MODEL, "copy.yaml", mistakes);
}

#define TABLE(rows) "classes: {major: {table: [" rows "]}}\nsampling: {scheme: table}"

static void finds_mistakes_in_selects_and_tables(void **state)
{
    const struct mistake mistakes[] = {
        {"columns: 128", "columns: 192", "CS3 is missing", "selects:"},
        {"columns: 128", "columns: 100", "multiple of 64"},
        {"active-high", "{chip1: {CS1: low, CS2: low}, chip2: {CS1: low, CS2: low}}", "used twice"},
        {"active-high", "{chip1: {CS1: low}}", "\"CS2\" is missing"},
        {"18: VOUT", "18: NC", "VOUT is missing", "pins:"},
        {"{min: -10 V, max", "{min: -11 V, max", "beyond the absolute maximum"},
        {NULL, "patterns: {f: {kind: font, title: F, look-for: F, first-code: 41h}}", "no font"},
        {NULL, TABLE("{from: 1, to: 9, sample: 3, accept: 0}, {from: 11, sample: 3, accept: 0}"),
         "gap"},
        {NULL, TABLE("{from: 1, to: 9, sample: 3, accept: 0}, {from: 9, sample: 3, accept: 0}"),
         "overlap"},
        {NULL, TABLE("{from: 1, sample: 3, accept: 0}, {from: 9, sample: 3, accept: 0}"),
         "overlap"},
        {NULL, TABLE("{from: 1, sample: 3, accept: 3}"), "ever rejected"},
        {0},
    };
    check_mistakes(*state, "WG12864A", "models/WG12864A", "copy.yaml", mistakes);
}

static void finds_mistakes_in_criteria_beside_the_model(void **state)
{
    const struct mistake mistakes[] = {
        {"over: 0.10 mm", "over: 0.09 mm", "bands overlap"},
        {"over: 0.10 mm", "over: 0.11 mm", "gap from 0.10 to 0.11 mm"},
        {"{up-to: 0.10 mm", "{over: 0.05 mm, up-to: 0.10 mm", "gap from 0.00 to 0.05 mm"},
        {"{over: 1.00 mm,", "{over: 1.00 mm, up-to: 4 mm,", "nothing covers sizes over 4.00 mm"},
        {"over: 0.20 mm, up-to: 0.25 mm", "over: 0.20 mm, up-to: 0.15 mm", "empty"},
        {"as: spot", "as: line", "not a round kind"},
        {"counted-with: line", "counted-with: scratch", "bands of its own"},
        {"clause: 3.1", "clause: 3.9", "unknown clause"},
        {"class: major", "class: mayor", "did you mean \"major\""},
        {"seen: all-on}", "seen: allon}", "all-on"},
        {"no-answer:", "no-anser:", "did you mean \"no-answer\""},
        {"z <= 2*t", "z <= 2*q", "unknown size \"q\""},
        {"z <= 2*t", "z <= 2t", "expected + - * or /"},
        {"together: x <= a/8", "together: x >= a/8", "with <= or <"},
        {"x <= a/8", "x <= a/0", "divides by zero"},
        {"never: in-view", "never: inview", "unknown question"},
        {"[lit-spot,", "[chip,", "not a kind with size bands"},
        {"  sealant:", "  other:", "another meaning"},
        {"format: 1", "id: X\nformat: 1", "unknown key"},
        {0},
    };
    check_mistakes(*state, CHARACTER_MODEL, "criteria/winstar", "winstar.yaml", mistakes);
}

static void a_warning_leaves_the_spec_usable(void **state)
{
    struct test_env *env = *state;
    static const char *const cases[][3] = {
        {", max: 1.5 mA", "", "no current is ever too high"},
        {NULL, "patterns: {all-on: omit, checkerboard: omit}", "a dead dot may go unseen"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct problems problems = {.arena = env->arena};
        const char *path = spec_env_copy(env, CHARACTER_MODEL, cases[i][0], cases[i][1]);
        assert_non_null(spec_check(path, NULL, &problems));
        assert_int_equal(problems.count, 1);
        assert_true(problems.items[0].warning);
        assert_contains(problems.items[0].message, cases[i][2]);
    }
}

/* Swaps one value of a stored spec for something of another sort. */
static void damage(json_t *json, struct random *random)
{
    static const char *const junk[] = {"\"\"",    "\"x\"", "\"-1 mm\"", "\"0\"",         "[]",
                                       "[\"x\"]", "[[]]",  "{}",        "{\"x\": \"y\"}"};
    size_t size = json_object_size(json) + json_array_size(json);
    size_t index = random_below(random, size);
    void *member = json_object_iter(json);
    for (size_t i = 0; member && i < index; i++)
        member = json_object_iter_next(json, member);
    json_t *child = member ? json_object_iter_value(member) : json_array_get(json, index);
    if (json_object_size(child) + json_array_size(child) && random_below(random, 5)) {
        damage(child, random);
        return;
    }
    json_t *value = json_loads(junk[random_below(random, COUNT_OF(junk))], JSON_DECODE_ANY, NULL);
    if (member)
        json_object_iter_set_new(json, member, value);
    else
        json_array_set_new(json, index, value);
}

static void a_damaged_spec_is_refused_or_can_be_used(void **state)
{
    struct test_env *env = *state;
    struct random random = {4};
    struct text_list ids = spec_ids(env->arena, NULL);
    struct text_list texts = text_split(env->arena, "spot d=0.2|scratch len=1 w=0.1", "|");
    struct finding_list findings = findings_from_texts(env->arena, &texts);
    LIST_EACH (id, &ids) {
        const char *bundle = spec_env_load(env, *id)->bundle;
        for (int round = 0; round < 60; round++) {
            struct arena *arena = arena_new();
            json_t *json = json_keep(arena, json_loads(bundle, 0, NULL));
            damage(round % 3 ? json : json_object_get(json, "kinds"), &random);
            const struct spec *spec = spec_from_bundle(arena, json_compact(arena, json), &env->err);
            if (spec) {
                assert_non_null(json_keep(arena, spec_to_json(spec)));
                assert_ok(env, criteria_judge(arena, spec, &findings, NULL, &env->err));
            }
            arena_free(arena);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(finds_mistakes_in_a_character_model),
        ENV_TEST(finds_mistakes_in_selects_and_tables),
        ENV_TEST(finds_mistakes_in_criteria_beside_the_model),
        ENV_TEST(a_warning_leaves_the_spec_usable),
        ENV_TEST(a_damaged_spec_is_refused_or_can_be_used),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
