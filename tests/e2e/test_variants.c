/* Specs that state only a difference, and part numbers that end in #. */
#include "station/workflow/receiving/labels/own_fields.h"
#include "tests/support/lot_env.h"
#include "tests/support/spec_env.h"

#include <string.h>

#define WHITE "WH1602C-TGH-CTK"
#define MARKED "WH1602C-YGH-CTK#"
#define HERE(env, status, ...) LCMQC_JSON((env), (status), __VA_ARGS__, "--specs", (env)->folder)
#define OPEN "lot", "open", "--supplier", "Winstar", "--size", "8"

static const char *variant(struct test_env *env, const char *id, const char *of, const char *rest)
{
    return env_file(
        env, arena_format(env->arena, "%s.yaml", id),
        arena_format(env->arena,
                     "format: 1\nid: %s\nvariant-of: %s\ndescription: D\nversion: 1\n%s", id, of,
                     rest));
}

static const char *text_of(struct test_env *env, const json_t *made)
{
    struct bytes bytes;
    assert_ok(env, file_read(env->arena, json_get_text(made, "file"), 1 << 16, &bytes, &env->err));
    return bytes.data;
}

/* Fills each blank with the figure beside it. */
static const char *filled(struct test_env *env, const char *text)
{
    while (strstr(text, "FILL IN  # "))
        text = spec_env_edit(env, text, "FILL IN  # ", "");
    return text;
}

static void another_colour_asks_only_for_the_backlight(void **state)
{
    struct test_env *env = *state;
    json_t *made = HERE(env, 0, "spec", "new", WHITE);
    assert_json(made, "blanks", "2");
    assert_json(made, "like", "'" CHARACTER_MODEL "'");
    LCMQC_REFUSES(env, "must be filled in", "judge", WHITE, "--specs", env->folder);
    const char *text = spec_env_edit(env, text_of(env, made), "backlight-current: FILL IN",
                                     "backlight-current: {min: 12 mA, max: 20 mA, at: 3.5 V}");
    text = spec_env_edit(env, text, "backlight-voltage: FILL IN", "backlight-voltage: omit");
    const char *path = env_file(env, WHITE ".yaml", text);
    assert_json(HERE(env, 0, "spec", "check", WHITE), "problems", "[]");
    const char *shown = LCMQC(env, "spec", "show", path).out;
    assert_contains(shown, "white");
    assert_contains(shown, "Figures that this variant does not state: " CHARACTER_MODEL);
    for (const char *const *word = WORDS("yellow-green", "570 nm", "no title page", "100,000 h");
         *word; word++)
        assert_lacks(shown, *word);
    const char *lot = env_open_lot(env, path, 2);
    RECORD(env, 0, lot, "--looked");
    RECORD(env, 1, lot, "--looked", "--fault", "backlight-current:100mA");
    assert_json(LCMQC_JSON(env, 0, "spec", "show", lot), "variant_of", "'" CHARACTER_MODEL "'");
    LCMQC_JSON(env, 0, "db", "verify");
}

static void each_difference_has_its_own_blanks(void **state)
{
    struct test_env *env = *state;
    static const struct {
        const char *number, *blanks, *has;
        bool variant;
    } cases[] = {
        {"WH1602C-YYH-CTK", "0", "contrast-ratio: omit", true},
        {"WH1602C-YGK-CTK", "0", "view-angle-up: omit", true},
        {"WH1602C-YGH-CT", "2", "backlight-current: FILL IN", true},
        {"WH1602C-TMI-CT#", "3", "include: [patterns/negative]", true},
        {"WH1602C-YGB-CTK", NULL, "include: FILL IN"},
        {"WH1602C-WGH-CTK", NULL, "include: FILL IN"},
        {"WH1602C-YGH-CTKV", NULL, "include: FILL IN"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const char *name = arena_format(env->arena, "%zu.yaml", i);
        json_t *made =
            LCMQC_JSON(env, 0, "spec", "new", cases[i].number, "-o", env_path(env, name));
        assert_int_equal(json_get_flag(made, "variant"), cases[i].variant);
        assert_contains(text_of(env, made), cases[i].has);
        if (!cases[i].variant)
            continue;
        assert_json(made, "blanks", cases[i].blanks);
        const char *path = env_file(env, name, filled(env, text_of(env, made)));
        assert_json(LCMQC_JSON(env, 0, "spec", "check", path), "problems", "[]");
    }
}

static void another_supply_inherits_no_figure_of_the_old_one(void **state)
{
    struct test_env *env = *state;
    const char *path = variant(env, "LOW", CHARACTER_MODEL, "electrical: {supply: 3.3 ± 0.3 V}\n");
    const char *said = LCMQC(env, "spec", "check", path).out;
    for (const char *const *word =
             WORDS("timing / cycle", "electrical / logic-current", "backlight-current",
                   "absolute-maximum / supply", "output-high");
         *word; word++)
        assert_contains(said, *word);
    assert_lacks(said, "input-high");
    LCMQC_REFUSES(env, "do not hold for this variant", "test", path, "--fixture", "sim");

    json_t *made =
        HERE(env, 0, "spec", "new", "LOW2", "--like", CHARACTER_MODEL, "--supply", "3,3V");
    assert_json(made, "blanks", "6");
    path = env_file(env, "LOW2.yaml", filled(env, text_of(env, made)));
    assert_json(LCMQC_JSON(env, 0, "spec", "check", path), "problems", "[]");
    const struct spec *spec = spec_env_load(env, path);
    assert_int_equal(spec_limit_find(&spec->limits, "input-high")->limit.min, 2310000);
    assert_null(spec_limit_find(&spec->limits, "output-high"));
    LCMQC_JSON(env, 0, "test", path, "--fixture", "sim");
    LCMQC_REFUSES(env, "give the supply as", "spec", "new", "X", "--like", CHARACTER_MODEL,
                  "--supply", "low");
    LCMQC_REFUSES(env, "--like", "spec", "new", "X", "--supply", "3.3V");
}

static void a_variant_needs_a_model_to_end_at(void **state)
{
    struct test_env *env = *state;
    variant(env, "B", "A", "");
    LCMQC_REFUSES(env, "leads back to itself", "spec", "show", variant(env, "A", "B", ""));
    LCMQC_REFUSES(env, "unknown model \"NONE\"", "spec", "show", variant(env, "A", "NONE", ""));
    LCMQC_REFUSES(env, "an id is", "spec", "show", variant(env, "A", "../B", ""));
    for (const char *const *sort = WORDS("none", "rgb", "EL"); *sort; sort++)
        LCMQC_REFUSES(env, "has other pins", "spec", "new", "C", "--like", CHARACTER_MODEL,
                      "--backlight", *sort, "--specs", env->folder);
    variant(env, "A", "161G-BC-BW", "");
    assert_json(HERE(env, 0, "spec", "show", "B"), "part_numbers", "[]");
}

static void a_trailing_hash_names_the_model_unless_one_has_it(void **state)
{
    struct test_env *env = *state;
    const char *label = "[)>\03606\0351P" MARKED "\0351TB\035Q8\036\004";
    const char *plain = "'" CHARACTER_MODEL "'";
    assert_json(LCMQC_JSON(env, 0, "spec", "show", MARKED), "id", plain);
    json_t *decoded = LCMQC_JSON(env, 0, "spec", "decode", MARKED, "--ordered", CHARACTER_MODEL);
    assert_json(decoded, "unknown", "[]");
    assert_json(decoded, "difference", "null");
    assert_json(LCMQC_JSON(env, 0, OPEN, "--code", "A", "--label", MARKED), "model", plain);
    assert_json(LCMQC_JSON(env, 0, OPEN, CHARACTER_MODEL, "--label", label), "model", plain);
    LCMQC_REFUSES(env, "backlight is white", OPEN, "--code", "C", "--label", "WH1602C-TGH-CTK#");
    const char *list =
        env_file(env, "list.csv", "Part number,Supplier,Lot,Qty\n" MARKED ",Winstar,D,8\n");
    assert_json(LCMQC_JSON(env, 0, "lot", "import", list), "lots.0.model", plain);
    assert_json(LCMQC_JSON(env, 0, "history", "lots", "--model", MARKED), "rows.0.model", plain);

    assert_json(HERE(env, 0, "spec", "new", MARKED), "blanks", "0");
    assert_json(HERE(env, 0, OPEN, "--code", "E", "--label", MARKED), "model", "'" MARKED "'");
    LCMQC_REFUSES(env, "is not", OPEN, MARKED, "--code", "F", "--label", CHARACTER_MODEL, "--specs",
                  env->folder);
    LCMQC_REFUSES(env, "is not", OPEN, CHARACTER_MODEL, "--code", "F", "--label", MARKED, "--specs",
                  env->folder);
}

static void a_trailing_hash_parts_no_fields_of_a_label(void **state)
{
    struct test_env *env = *state;
    static const char *const cases[][2] = {
        {MARKED " L7 100", " "}, {MARKED ",L7", ","}, {CHARACTER_MODEL "#L7#100#", "#"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct own_fields split;
        assert_true(own_fields_split(env->arena, cases[i][0], NULL, &split));
        assert_string_equal(split.separator, cases[i][1]);
    }
}

/* It is approved for all stations, so it cannot rest on one station's file. */
static void a_variant_in_the_database_rests_on_an_approved_model(void **state)
{
    struct test_env *env = *state;
    const char *base = variant(env, "A", CHARACTER_MODEL, "max-age-months: 7\n");
    const char *path = variant(env, "B", "A", "");
    LCMQC_REFUSES(env, "other stations may lack", "spec", "import", path);
    LCMQC_JSON(env, 0, "spec", "import", base);
    LCMQC_JSON(env, 0, "spec", "approve", "A", "--reason", "new");
    LCMQC_JSON(env, 0, "spec", "import", path);
    LCMQC_JSON(env, 0, "spec", "approve", "B", "--reason", "new");
    assert_json(LCMQC_JSON(env, 0, "spec", "show", "B#"), "max_age_months", "7");
}

static void approve(struct test_env *env, const char *id, const char *path)
{
    LCMQC_JSON(env, 0, "spec", "import", path, "--as", id);
    LCMQC_JSON(env, 0, "spec", "approve", id, "--reason", "r");
}

static void a_variant_follows_its_model_and_that_models_criteria(void **state)
{
    struct test_env *env = *state;
    approve(env, "Z", variant(env, "Z", CHARACTER_MODEL, "max-age-months: 7\n"));
    approve(env, "A", variant(env, "A", "Z", ""));
    approve(env, "Z", variant(env, "Z", CHARACTER_MODEL, "max-age-months: 8\n"));
    assert_json(LCMQC_JSON(env, 0, "spec", "show", "A"), "max_age_months", "8");

    const char *criteria = spec_env_text(env, "criteria/winstar");
    approve(env, "criteria/winstar",
            env_file(env, "c.yaml", spec_env_edit(env, criteria, "aql: 2.5", "aql: 1.5")));
    json_t *lot = LCMQC_JSON(env, 0, OPEN, "A", "--code", "C");
    assert_json(lot, "classes.minor.aql", "1.5");
    assert_json(lot, "spec_includes.0.name", "'Z'");
    assert_json(lot, "spec_includes.0.revision", "'3'");

    LCMQC_REFUSES(env, "leads back to itself", "spec", "import", variant(env, "Z", "z", ""));
    LCMQC_JSON(env, 0, "spec", "import", variant(env, "Z", "A", ""));
    LCMQC_REFUSES(env, "leads back to itself", "spec", "approve", "Z", "--reason", "r");
}

static void a_model_stands_in_for_no_shared_file_of_its_name(void **state)
{
    struct test_env *env = *state;
    approve(env, "A", variant(env, "A", CHARACTER_MODEL, ""));
    approve(env, "Winstar", variant(env, "Winstar", CHARACTER_MODEL, ""));
    approve(env, "Winstar", variant(env, "Winstar", CHARACTER_MODEL, "max-age-months: 7\n"));
    for (const char *const *model = WORDS("A", "Winstar", CHARACTER_MODEL); *model; model++)
        assert_json(LCMQC_JSON(env, 0, "spec", "show", *model), "notices", "[]");
    assert_json(LCMQC_JSON(env, 0, "spec", "revisions", "A"), "revision.revision", "'1'");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(another_colour_asks_only_for_the_backlight),
        ENV_TEST(each_difference_has_its_own_blanks),
        ENV_TEST(another_supply_inherits_no_figure_of_the_old_one),
        ENV_TEST(a_variant_needs_a_model_to_end_at),
        ENV_TEST(a_trailing_hash_names_the_model_unless_one_has_it),
        ENV_TEST(a_trailing_hash_parts_no_fields_of_a_label),
        ENV_TEST(a_variant_in_the_database_rests_on_an_approved_model),
        ENV_TEST(a_variant_follows_its_model_and_that_models_criteria),
        ENV_TEST(a_model_stands_in_for_no_shared_file_of_its_name),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
