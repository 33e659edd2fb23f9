/* Finding, merging and storing specs, and what the shipped ones say. */
#include "domain/spec/json.h"
#include "specs/specs.h"
#include "tests/support/spec_env.h"

#include <string.h>

static const char *limit_of(struct test_env *env, const struct spec *spec, const char *id)
{
    const struct spec_limit *limit = spec_limit_find(&spec->limits, id);
    return limit ? limit_text(env->arena, &limit->limit) : "none";
}

static void the_shipped_models_have_their_sheets_figures(void **state)
{
    static const char *const rows[][6] = {
        {"161G-BC-BW", "4.5 to 5.5 V", "1 to 1.5 mA", "100 to 190 mA", "3.7 to 5.6 V",
         "79.7 to 80.3 mm"},
        {"WC0802B-SFYLYHC06", "4.75 to 5.25 V", "at most 2.4 mA", "50 to 70 mA", "at most 6 V",
         "typically 46.5 mm"},
        {"WG12864A", "4.5 to 5.5 V", "at most 27 mA", "264 to 420 mA", "7.6 to 10.6 V",
         "92.7 to 93.3 mm"},
        {"WH1602A-YGB-CP", "4.5 to 5.5 V", "at most 2.4 mA", "65 to 195 mA", "3.5 to 4.2 V",
         "83.7 to 84.3 mm"},
        {CHARACTER_MODEL, "4.5 to 5.5 V", "1 to 1.5 mA", "80 to 150 mA", "3.2 to 5.2 V",
         "84.5 to 85.5 mm"},
    };
    static const char *const limits[] = {"supply", "logic-current", "backlight-current",
                                         "lcd-supply", "module-width"};
    struct test_env *env = *state;
    for (size_t i = 0; i < COUNT_OF(rows); i++)
        for (size_t j = 0; j < COUNT_OF(limits); j++)
            assert_string_equal(limit_of(env, spec_env_load(env, rows[i][0]), limits[j]),
                                rows[i][j + 1]);
}

static void every_shipped_model_is_clean_and_survives_storing(void **state)
{
    struct test_env *env = *state;
    struct text_list ids = spec_ids(env->arena, NULL);
    assert_true(ids.count >= 5);
    LIST_EACH (id, &ids) {
        struct problems problems = {.arena = env->arena};
        const struct spec *spec = spec_check(*id, NULL, &problems);
        assert_int_equal(problems.count, 0);
        assert_string_equal(spec->id, *id);
        const struct spec *stored = spec_from_bundle(env->arena, spec->bundle, &env->err);
        assert_ok(env, stored);
        assert_true(json_equal(json_keep(env->arena, spec_to_json(spec)),
                               json_keep(env->arena, spec_to_json(stored))));
    }
    assert_null(spec_from_bundle(env->arena, "{\"format\":\"2\"}", &env->err));
    assert_null(spec_from_bundle(env->arena, "{", &env->err));
}

/* The file stays as it is for ever: lots in the field hold bundles like it. */
static void a_spec_stored_by_the_first_release_still_reads(void **state)
{
    struct test_env *env = *state;
    struct bytes bytes;
    assert_ok(env, file_read(env->arena, "tests/specs/load/stored-spec-1.json", NODE_FILE_MAX,
                             &bytes, &env->err));
    const struct spec *spec = spec_from_bundle(env->arena, bytes.data, &env->err);
    assert_ok(env, spec);
    assert_string_equal(limit_of(env, spec, "logic-current"), "1 to 1.5 mA");
    assert_string_equal(judgment_class(spec_env_judge(env, spec, "spot d=0.26")), "minor");
}

static void only_values_decide_the_digest(void **state)
{
    struct test_env *env = *state;
    const char *digest = spec_env_load(env, "wh1602c-ygh-ctk")->digest;
    struct builder windows = {.arena = env->arena};
    builder_add(&windows, "\xEF\xBB\xBF# a remark\r\n");
    for (const char *at = spec_env_text(env, "models/" CHARACTER_MODEL); *at; at++)
        builder_add(&windows, *at == '\n' ? " \r%c" : "%c", *at);
    assert_string_equal(spec_env_load(env, env_file(env, "x.yml", windows.text))->digest, digest);
    assert_string_not_equal(
        spec_env_load(env, spec_env_copy(env, CHARACTER_MODEL, "1.5 mA", "1.6 mA"))->digest,
        digest);
}

static void pasted_spaces_and_capitals_do_not_matter(void **state)
{
    struct test_env *env = *state;
    const char *path = spec_env_copy(env, CHARACTER_MODEL, "vendor: ", "vendor:\xC2\xA0");
    assert_string_equal(spec_env_load(env, path)->vendor, "Winstar");
    path = spec_env_copy(env, CHARACTER_MODEL, NULL, "clauses: {7: {class: MAJOR, title: Crack}}");
    assert_string_equal(judgment_class(spec_env_judge(env, spec_env_load(env, path), "clause 7")),
                        "major");
}

static void reads_quantities_as_people_type_them(void **state)
{
    static const char *const cases[][4] = {
        {"max: 1.5 mA", "max: 1,6mA", "logic-current", "1 to 1.6 mA"},
        {"max: 1.5 mA", "max: 1600 µA", "logic-current", "1 to 1.6 mA"},
        {"85.0 ± 0.5 mm", "85 mm +/- 200µm", "module-width", "84.8 to 85.2 mm"},
        {"85.0 ± 0.5 mm", "85,0+-0,1mm", "module-width", "84.9 to 85.1 mm"},
        {"frame-width: 71.2 mm", "tab: {title: Tab, unit: mm, max: 2 cm}", "tab", "at most 20 mm"},
    };
    struct test_env *env = *state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const char *path = spec_env_copy(env, CHARACTER_MODEL, cases[i][0], cases[i][1]);
        assert_string_equal(limit_of(env, spec_env_load(env, path), cases[i][2]), cases[i][3]);
    }
}

static void a_model_overrides_and_omits_what_it_includes(void **state)
{
    struct test_env *env = *state;
    const struct spec *spec = spec_env_load(
        env, spec_env_copy(env, CHARACTER_MODEL, NULL,
                           "classes: {major: {aql: '0,4'}}\npatterns: {all-on: omit}\n"
                           "sampling: {double: yes}\nclauses: {7: {class: major, title: Crack}}"));
    assert_string_equal(spec->scheme.classes.items[0].aql, "0.40");
    assert_string_equal(spec->scheme.classes.items[1].aql, "2.5");
    assert_true(spec->scheme.double_plans);
    assert_string_equal(spec->patterns.items[0].id, "all-off");
    assert_string_equal(judgment_class(spec_env_judge(env, spec, "clause 7")), "major");
}

static void the_users_folder_goes_first(void **state)
{
    struct test_env *env = *state;
    spec_env_copy(env, CHARACTER_MODEL, "id: " CHARACTER_MODEL, "id: Sixth");
    env_file(env, "winstar.yaml",
             spec_env_edit(env, spec_env_text(env, "criteria/winstar"), "aql: 2.5", "aql: 1.5"));
    struct text_list ids = spec_ids(env->arena, env->folder);
    assert_int_equal(ids.count, spec_ids(env->arena, NULL).count + 1);
    assert_true(text_list_find(&ids, "Sixth") >= 0);
    const char *const models[] = {"SIXTH", "WG12864A"};
    for (size_t i = 0; i < COUNT_OF(models); i++) {
        const struct spec *spec = spec_load(env->arena, models[i], env->folder, &env->err);
        assert_ok(env, spec);
        assert_string_equal(spec->scheme.classes.items[1].aql, "1.5");
    }
    assert_null(spec_load(env->arena, "copy", env->folder, &env->err));
    assert_contains(env->err.text, "has the id Sixth");
    env_file(env, "twin.yaml", "id: sixth");
    assert_null(spec_load(env->arena, "Sixth", env->folder, &env->err));
    assert_contains(env->err.text, "both");
    env_file(env, "WG12864A.yaml", "id: [");
    assert_null(spec_load(env->arena, "WG12864A", env->folder, &env->err));
    assert_contains(env->err.text, "not valid YAML");
    assert_null(spec_load(env->arena, "WH1602", NULL, &env->err));
    assert_int_equal(env->err.kind, ERROR_NOT_FOUND);
}

static json_t *module_of(struct test_env *env, const char *model, const char *const *edits)
{
    const char *text = spec_env_text(env, arena_format(env->arena, "models/%s", model));
    for (; *edits; edits += 2)
        text = spec_env_edit(env, text, edits[0], edits[1]);
    const struct spec *spec = spec_env_load(env, env_file(env, "made-up.yaml", text));
    return json_at(json_keep(env->arena, spec_to_json(spec)), "module");
}

static void other_geometries_need_only_a_file(void **state)
{
    struct test_env *env = *state;
    json_t *module = module_of(env, "161G-BC-BW", WORDS(NULL));
    assert_json(module, "segments.1",
                "{'row':0,'column':8,'length':8,'address':64,'controller':0}");
    module = module_of(env, CHARACTER_MODEL,
                       WORDS("columns: 16", "columns: 40", "rows: 2", "rows: 4", "[00h, 40h]",
                             "[0x00, 0x40, E2 00h, E2 40h]", "16: K", "16: LED-, 17: e2"));
    assert_json(module, "chips", "2");
    assert_json(module, "segments.3",
                "{'row':3,'column':0,'length':40,'address':64,'controller':1}");
    assert_json(module_of(env, "WG12864A", WORDS(NULL)), "selects", "[1,2]");
    module = module_of(
        env, "WG12864A",
        WORDS("columns: 128", "columns: 192", "-high", "-low", "20: K", "20: K, 21: CS3"));
    assert_json(module, "selects", "[6,5,3]");
    module = module_of(env, "WG12864A",
                       WORDS("columns: 128", "columns: 192", "active-high",
                             ("{chip1: {CS1: low, CS2: low}, chip2: {CS1: low, CS2: high},\n"
                              "    chip3: {CS1: high, CS2: low}, none: {CS1: high, CS2: high}}")));
    assert_json(module, "selects", "[0,2,1]");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(the_shipped_models_have_their_sheets_figures),
        ENV_TEST(every_shipped_model_is_clean_and_survives_storing),
        ENV_TEST(a_spec_stored_by_the_first_release_still_reads),
        ENV_TEST(only_values_decide_the_digest),
        ENV_TEST(pasted_spaces_and_capitals_do_not_matter),
        ENV_TEST(reads_quantities_as_people_type_them),
        ENV_TEST(a_model_overrides_and_omits_what_it_includes),
        ENV_TEST(the_users_folder_goes_first),
        ENV_TEST(other_geometries_need_only_a_file),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
