/* A stored spec or form is read as it is, whatever today's rules say of it, unless it is too
 * damaged to be used. */
#include "specs/specs.h"
#include "tests/support/lot_env.h"

/* Gives the first release's stored spec, with `value` at a path such as "electrical/supply/max".
 * A NULL value removes the member. */
static json_t *with(struct test_env *env, json_t *bundle, const char *path, const char *value)
{
    if (!bundle)
        bundle =
            json_keep(env->arena, json_load_file("tests/specs/load/stored-spec-1.json", 0, NULL));
    struct text_list keys = text_split(env->arena, path, "/");
    json_t *parent = bundle;
    for (size_t i = 0; i + 1 < keys.count; i++)
        parent = json_object_get(parent, keys.items[i]);
    const char *key = keys.items[keys.count - 1];
    if (!value) {
        assert_int_equal(json_object_del(parent, key), 0);
        return bundle;
    }
    char *text = arena_format(env->arena, "%s", value);
    for (char *at = text; *at; at++)
        if (*at == '\'')
            *at = '"';
    assert_int_equal(json_object_set_new(parent, key, json_loads(text, JSON_DECODE_ANY, NULL)), 0);
    return bundle;
}

static const struct spec *read_stored(struct test_env *env, const json_t *bundle)
{
    return spec_from_bundle(env->arena, json_compact(env->arena, bundle), &env->err);
}

/* JSON is YAML, so a bundle without its terms is a model's file. */
static void assert_file_is_refused(struct test_env *env, json_t *bundle, const char *reason)
{
    json_t *model = json_keep(env->arena, json_copy(bundle));
    json_object_del(model, "terms");
    const char *path = env_file(env, "model.yaml", json_compact(env->arena, model));
    assert_null(spec_load(env->arena, path, NULL, &env->err));
    assert_contains(env->err.text, reason);
}

static const char *open_lot(struct test_env *env, const struct spec *spec, int64_t size)
{
    struct delivery delivery = {.supplier = "Winstar", .code = "0024E10", .size = size};
    const struct lot *lot =
        lot_open(env->arena, env_station(env, "bench-1"), spec, &delivery, &env->err);
    assert_ok(env, lot);
    return lot->id;
}

static const char *const broken_rules[][3] = {
    {"retired", "'yes'", "unknown key"},
    {"electrical/logic-current/remark", "'warm'", "unknown key"},
    {"description", NULL, "\"description\" is missing"},
    {"version", NULL, "\"version\" is missing"},
    {"id", "'WH1602C old'", "an id is"},
    {"max-age-months", "'900'", "600"},
    {"sampling/retests", "'12'", "9"},
    {"timing/address-hold", "'1.1 ms'", "from 0 to 1 ms"},
    {"electrical/logic-current/typical", "'2 mA'", "outside the limit"},
    {"optical/rise-time", "{'min':'3 ms','max':'2 ms'}", "is above max"},
    {"absolute-maximum/lcd-supply", "{'max':'5 V'}", "absolute maximum rating"},
    {"measurements", "{'module-width':{'class':'major','sample':'2','accept':'2'}}", "less than"},
    {"pins/18", "'NC'", "pin 17 is missing"},
    {"kinds/other", "{'clause':'3.1','shape':'round','counted-with':'spot'}", "another meaning"},
    {"classes",
     ("{'major':{'aql':'0.65'},'minor':{'aql':'2.5'},'c':{'aql':'4.0'},'d':{'aql':'6.5'},"
      "'e':{'aql':'10'}}"),
     "from 1 to 4 classes"},
};

static json_t *with_many(struct test_env *env, json_t *bundle, const char *section,
                         const char *value)
{
    for (int i = 0; i < 51; i++)
        bundle = with(env, bundle, arena_format(env->arena, "%s/extra%d", section, i), value);
    return bundle;
}

#define EXTRA_KIND "{'clause':'3.1','shape':'round','bands':[{'allowed':'0'}]}"
#define EXTRA_PATTERN "{'kind':'rows','title':'Rows','look-for':'Gaps'}"

static void a_rule_refuses_a_file_and_not_the_same_spec_when_stored(void **state)
{
    struct test_env *env = *state;
    for (size_t i = 0; i < COUNT_OF(broken_rules); i++) {
        json_t *bundle = with(env, NULL, broken_rules[i][0], broken_rules[i][1]);
        assert_file_is_refused(env, bundle, broken_rules[i][2]);
        assert_ok(env, read_stored(env, bundle));
    }
    assert_file_is_refused(env, with_many(env, NULL, "kinds", EXTRA_KIND), "more than 50 kinds");
    assert_file_is_refused(env, with_many(env, NULL, "patterns", EXTRA_PATTERN), "1 to 40");
}

static void a_lot_whose_spec_breaks_every_rule_is_judged_and_reported(void **state)
{
    struct test_env *env = *state;
    json_t *bundle = with_many(env, NULL, "kinds", EXTRA_KIND);
    with_many(env, bundle, "patterns", EXTRA_PATTERN);
    for (size_t i = 0; i < COUNT_OF(broken_rules); i++)
        with(env, bundle, broken_rules[i][0], broken_rules[i][1]);
    const struct spec *spec = read_stored(env, bundle);
    assert_ok(env, spec);
    assert_int_equal(spec->max_age_months, 900);
    assert_int_equal(spec->scheme.retests, 12);
    assert_int_equal(spec->module.timing.address_hold, 1100000);
    assert_int_equal(spec->scheme.classes.count, 5);

    /* From here on the program has only what the database holds. */
    const char *lot = open_lot(env, spec, 3), *pdf = env_path(env, "lot.pdf");
    RECORD(env, 0, lot, "--looked", "--finding", "spot d=0.25");
    assert_json(RECORD(env, 1, lot, "--looked", "--finding", "spot d=0.26"), "class", "'minor'");
    assert_json(RECORD(env, 1, lot, "--looked", "--finding", "extra50 d=0.01"), "class", "'minor'");
    assert_json(LCMQC_JSON(env, 1, "lot", "close", lot), "standing", "'rejected'");
    LCMQC_JSON(env, 0, "report", "lot", lot, "-o", pdf);
    assert_contains(env_run(env, NULL, WORDS("pdftotext", pdf, "-")).out, "WH1602C old");
    LCMQC_JSON(env, 0, "db", "verify");
}

static void stored_classes_keep_their_ranking(void **state)
{
    struct test_env *env = *state;
    const struct spec *spec = read_stored(
        env, with(env, NULL, "classes",
                  "{'minor':{'aql':'2.5'},'major':{'aql':'0.65'},'critical':{'aql':'0.10'}}"));
    assert_ok(env, spec);
    struct text_list names = scheme_class_names(env->arena, &spec->scheme);
    assert_string_equal(text_join(env->arena, &names, " "), "minor major critical");
    assert_string_equal(judgment_class(spec_env_judge(env, spec, "clause 1.1|spot d=0.3")),
                        "minor");
}

static void a_spec_that_would_need_a_guess_is_refused(void **state)
{
    static const char *const cases[][3] = {
        {"electrical/logic-current/max", "1.5", "max: expected a text"},
        {"electrical/logic-current/max", "null", "max: expected a text"},
        {"electrical/logic-current/max", "'1.5 V'", "wrong unit"},
        {"electrical/logic-current/max", "['1.5 mA']", "expected a single value"},
        {"terms/logic-current", NULL, "logic-current: unknown key"},
        {"electrical/supply/max", NULL, "both a min and a max"},
        {"electrical/supply/max", "'9 V'", "absolute maximum rating"},
        {"mechanical/module-width", "'85 +/- 0 mm'", "above zero"},
        {"module/columns", "'0'", "columns"},
        {"module/rows", "'5000'", "rows"},
        {"module/row-addresses", "['00h','C0h']", "127"},
        {"pins/7", "'NC'", "DB0 is missing"},
        {"timing/cycle", NULL, "\"cycle\" is missing"},
        {"timing/power-on", "'1 h'", "power-on"},
        {"patterns", "{}", "patterns"},
        {"classes", "{}", "classes"},
        {"classes/major", "{}", "\"aql\" is missing"},
        {"sampling/scheme", "'skip-lot'", "skip-lot"},
        {"sampling/retests", "'-1'", "retests"},
        {"measurements", "{'module-width':{'class':'major','sample':'0'}}", "sample"},
        {"measurements", "{'tab':{'class':'major','sample':'5'}}", "no limit of this id"},
        {"clauses/3.1/class", "'cosmetic'", "unknown class"},
        {"kinds/spot/clause", "'99'", "unknown clause"},
        {"kinds/spot/bands", "[{'up-to':'1 mm','allowed':'1'}]", "gap"},
        {"kinds/spot/bands", "[{}]", "\"allowed\" is missing"},
        {"spacing/marks", "'4'", "marks"},
    };
    struct test_env *env = *state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        if (read_stored(env, with(env, NULL, cases[i][0], cases[i][1])))
            fail_msg("%s was accepted", cases[i][0]);
        assert_contains(env->err.text, cases[i][2]);
    }
}

static void a_lot_with_an_unusable_spec_says_why(void **state)
{
    struct test_env *env = *state;
    struct spec spec = *spec_env_load(env, CHARACTER_MODEL);
    spec.bundle = json_compact(env->arena, with(env, NULL, "kinds/spot/clause", "'99'"));
    spec.digest = spec_bundle_digest(env->arena, spec.bundle);
    struct output output =
        LCMQC(env, "unit", "record", open_lot(env, &spec, 3), "--fixture", "sim", "--looked");
    assert_int_equal(output.status, 3);
    assert_contains(output.err, "cannot be used: clause: unknown clause \"99\"");
}

static void assert_first_article_prints(struct test_env *env, const char *form, const char *part)
{
    struct station *station = env_station(env, "bench-1");
    const struct spec *spec = spec_env_load(env, CHARACTER_MODEL);
    assert_ok(env, station_store_spec(station, spec, &env->err));
    json_t *body = json_pack("{ss ss si ss ss}", "model", spec->id, "supplier", "Winstar", "pieces",
                             1, "spec", spec->digest, "form", form);
    assert_ok(env, journal_append(station->db, "sample/BBBBB-S1", "sample.opened", "tester", body,
                                  &env->err));
    const char *pdf = env_path(env, "form.pdf");
    LCMQC_JSON(env, 0, "report", "feedback", "BBBBB-S1", "-o", pdf);
    assert_contains(env_run(env, NULL, WORDS("pdftotext", pdf, "-")).out, part);
}

static void a_stored_form_is_read_whole(void **state)
{
    struct test_env *env = *state;
    const char *title = arena_format(env->arena, "%0150d", 7);
    struct builder text = {.arena = env->arena};
    builder_add(&text, "title: %s\nretired: yes\nsignatures: [a, b, c, d, e]\n", title);
    builder_add(&text, "sections:\n- lines:\n");
    for (int i = 0; i <= FORM_LINES_MAX; i++)
        builder_add(&text, "  - {id: %d, title: Line%d}\n", i, i);
    assert_null(form_check(env->arena, "form", text.text, &env->err));
    assert_contains(env->err.text, "(and 4 more)");
    const struct form *form = form_parse(env->arena, "form", text.text, &env->err);
    assert_ok(env, form);
    assert_string_equal(form->title, title);
    assert_int_equal(form->signatures.count, 5);
    assert_int_equal(form->sections.items[0].lines.count, FORM_LINES_MAX + 1);
    assert_first_article_prints(env, text.text, "Line200");

    static const char *const damaged[][2] = {{"{title: A}", "\"id\" is missing"},
                                             {"{id: 1, unit: ell}", "not a unit"},
                                             {"{id: 1, measure: [a, b, c, d, e]}", "at most 4"},
                                             {"{id: a}, {id: A}", "already a line"},
                                             {"{id: 1", "not valid YAML"}};
    for (size_t i = 0; i < COUNT_OF(damaged); i++) {
        const char *stored = arena_format(env->arena, "sections: [{lines: [%s]}]", damaged[i][0]);
        assert_null(form_parse(env->arena, "form", stored, &env->err));
        assert_contains(env->err.text, damaged[i][1]);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(a_rule_refuses_a_file_and_not_the_same_spec_when_stored),
        ENV_TEST(a_lot_whose_spec_breaks_every_rule_is_judged_and_reported),
        ENV_TEST(stored_classes_keep_their_ranking),
        ENV_TEST(a_spec_that_would_need_a_guess_is_refused),
        ENV_TEST(a_lot_with_an_unusable_spec_says_why),
        ENV_TEST(a_stored_form_is_read_whole),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
