/* No change of what a spec requires goes unsaid. */
#include "domain/spec/compare.h"
#include "domain/spec/version.h"
#include "specs/load/load.h"
#include "tests/support/spec_env.h"

/* The sections that judge nothing. */
#define WORDING "translations description version assumptions precautions terms"

/* Alters each value under `json`, and gives their number. */
static size_t alter_all(struct arena *arena, json_t *json)
{
    if (json_is_string(json))
        return json_string_set(json, arena_format(arena, "%s1", json_string_value(json))) == 0;
    size_t count = 0, index;
    const char *key;
    json_t *child;
    json_object_foreach (json, key, child)
        count += alter_all(arena, child);
    json_array_foreach (json, index, child)
        count += alter_all(arena, child);
    return count;
}

static void each_value_of_a_shipped_model_counts(void **state)
{
    struct test_env *env = *state;
    struct arena *arena = env->arena;
    struct text_list ids = spec_ids(arena, NULL), wording = text_split(arena, WORDING, " ");
    assert_true(ids.count >= 5);
    LIST_EACH (id, &ids) {
        const struct spec *spec = spec_env_load(env, *id);
        json_t *tree = json_keep(arena, json_loads(spec->bundle, 0, NULL)), *section;
        const char *key;
        size_t values = 0;
        json_object_foreach (tree, key, section) {
            size_t altered = alter_all(arena, section);
            values += text_list_find(&wording, key) < 0 ? altered : 0;
        }
        struct spec other = *spec;
        other.bundle = json_compact(arena, tree);
        other.digest = "another";
        assert_true(values > 100);
        assert_int_equal(spec_requirement_changes(arena, spec, &other).count, values);
    }
}

#define LETTERED "clauses: {9.1A: {class: minor, title: A}, 9.10A: {class: major, title: B}}\n"

static void a_change_in_a_file_is_named_where_it_takes_effect(void **state)
{
    static const struct {
        const char *before, *after, *place;
    } edits[] = {
        {"kinds: {own: {like: spot}}", "kinds: {own: {like: bubble}}", "kinds / own / bands"},
        {"clauses: {own: {like: 4, title: T}, 4: {class: minor, title: T}}",
         "clauses: {own: {like: 4, title: T}, 4: {class: major, title: T}}",
         "clauses / own / class"},
        {"", "zones: {border: omit}", "zones / border"},
        {"zones: {counted: [A, C]}", "zones: {counted: [C, A]}", "zones / counted / 1"},
        {"", "camera: {weak-dot: omit}", "camera / weak-dot"},
        {"", "golden: {brightness: 90 %}", "golden"},
        {"golden: {colour: 3 %}", "golden: {colour: 30 %}", "golden / colour"},
        {LETTERED "failures: {read-back: 9.10A}", LETTERED "failures: {read-back: 9.1A}",
         "failures / read-back"},
    };
    struct test_env *env = *state;
    for (size_t i = 0; i < COUNT_OF(edits); i++) {
        const struct spec *before =
            spec_env_load(env, spec_env_copy(env, "WH1602A-YGB-CP", NULL, edits[i].before));
        const struct spec *after =
            spec_env_load(env, spec_env_copy(env, "WH1602A-YGB-CP", NULL, edits[i].after));
        struct spec_change_list changes = spec_requirement_changes(env->arena, before, after);
        struct text_list places = {0};
        LIST_EACH (change, &changes)
            text_list_add(env->arena, &places, change->place);
        assert_contains(text_join(env->arena, &places, "\n"), edits[i].place);
    }
}

#define VARIANT "format: 1\nid: V\nvariant-of: " CHARACTER_MODEL "\ndescription: D\nversion: 1\n"

/* A key that names a file needs more than its line here: see spec_difference(). */
static const struct {
    const char *key, *value;
} keys[] = {
    {"vendor", "Acme"},
    {"form", "ours"},
    {"part-numbers", "[V-1]"},
    {"module", "{columns: 8}"},
    {"pins", "{17: NC}"},
    {"timing", "{cycle: 2000 ns}"},
    {"electrical", "{input-low: {max: 0.5 V}}"},
    {"optical", "{luminance: omit}"},
    {"mechanical", "{pin-pad: 2 mm}"},
    {"environment", "{operating-humidity: {max: 77 %}}"},
    {"absolute-maximum", "{supply: {max: 6 V}}"},
    {"substances", "{Cd: {max: 50 ppm}}"},
    {"facts", "{duty: 1/8}"},
    {"inspection-conditions", "[In daylight.]"},
    {"storage-conditions", "[Dry.]"},
    {"max-age-months", "7"},
    {"claim-days", "7"},
    {"functional-claim-days", "7"},
    {"patterns", "{border: omit}"},
    {"sampling", "{level: I}"},
    {"classes", "{minor: {aql: 1.5}}"},
    {"measurements", "{pin-pad: {class: major, sample: 5, accept: 0}}"},
    {"clauses", "{99: {class: minor, title: T}}"},
    {"failures", "{read-back: 1.8}"},
    {"kinds", "{own: {like: spot}}"},
    {"glass-terms", "{q: depth of seal}"},
    {"glass", "{t: 1 mm}"},
    {"zones", "{counted: [A, Z]}"},
    {"precautions", "{own: {text: Careful.}}"},
    {"camera", "{weak-dot: omit}"},
    {"golden", "{colour: 9 %}"},
    {"spacing", "omit"},
    {"total", "{clause: 1.8, kinds: [spot], allowed: 9}"},
    {"reliability", "{own: {title: T, condition: C}}"},
    {"assumptions", "[{about: A, value: V, reason: R}]"},
    {"translations", "{vi: {D: E}}"},
    {"id", "W"},
    {"description", "E"},
    {"version", "2"},
    {"variant-of", "WG12864A"},
};

static const struct spec *variant_with(struct test_env *env, const char *key, const char *value)
{
    struct builder text = {.arena = env->arena};
    struct text_list lines = text_split(env->arena, VARIANT, "\n");
    LIST_EACH (line, &lines)
        if (!text_starts(*line, arena_format(env->arena, "%s:", key)))
            builder_add(&text, "%s\n", *line);
    builder_add(&text, "%s: %s\n", key, value);
    return spec_env_load(env, env_file(env, "V.yaml", builder_text(&text)));
}

static void every_key_that_a_file_may_have_shows_in_the_difference(void **state)
{
    struct test_env *env = *state;
    struct arena *arena = env->arena;
    const struct spec *plain = variant_with(env, "format", "1");
    struct text_list tried = text_split(arena, "format", " ");
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        struct spec_change_list changes =
            spec_diff(arena, plain, variant_with(env, keys[i].key, keys[i].value));
        LIST_EACH (change, &changes)
            if (text_equal(text_split(arena, change->place, "/").items[0], keys[i].key))
                text_list_add_once(arena, &tried, keys[i].key);
    }
    struct text_list allowed = text_split(arena, SPEC_MODEL_KEYS " " SPEC_SHARED_KEYS, " ");
    LIST_EACH (key, &allowed)
        if (text_list_find(&tried, *key) < 0)
            fail_msg("no change of \"%s\" was shown", *key);
}

static void a_moved_item_does_not_hide_behind_an_added_one(void **state)
{
    struct test_env *env = *state;
    struct spec_change_list changes =
        spec_diff(env->arena, variant_with(env, "part-numbers", "[A1, B1]"),
                  variant_with(env, "part-numbers", "[B1, A1, C1]"));
    assert_int_equal(changes.count, 1);
    assert_string_equal(changes.items[0].after, "B1, A1, C1");
}

static void a_version_is_the_same_however_it_is_spelled(void **state)
{
    struct test_env *env = *state;
    for (const char *const *same =
             WORDS("2.0", "2,00", "02", "2.", "2.0.0", "V2", "Rev. 2", "version 2.0", "２", "(2)");
         *same; same++)
        assert_true(versions_are_same(env->arena, "2", *same));
    assert_true(versions_are_same(env->arena, "1-b", "Issue 1B"));
    static const char *const others[][2] = {{"2", "20"},     {"2", "2.1"},  {"2", "2a"},
                                            {"1.1", "1.10"}, {"1.1", "11"}, {"1.01", "1.1"},
                                            {"0.1", "1"},    {"R", "V"},    {"甲", "乙"}};
    for (size_t i = 0; i < COUNT_OF(others); i++)
        assert_false(versions_are_same(env->arena, others[i][0], others[i][1]));
}

static void only_numbers_and_single_letters_have_an_order(void **state)
{
    struct test_env *env = *state;
    static const char *const rising[][2] = {
        {"2", "10"}, {"1.9", "v1.10"}, {"0.9", "1"}, {"2", "2a"}, {"Rev. a", "B"}};
    for (size_t i = 0; i < COUNT_OF(rising); i++) {
        assert_true(version_is_older(env->arena, rising[i][0], rising[i][1]));
        assert_false(version_is_older(env->arena, rising[i][1], rising[i][0]));
    }
    assert_false(version_is_older(env->arena, "2", "2.0"));
    assert_false(version_is_older(env->arena, "2", "draft"));
    assert_false(version_is_older(env->arena, "final", "trial"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(each_value_of_a_shipped_model_counts),
        ENV_TEST(a_change_in_a_file_is_named_where_it_takes_effect),
        ENV_TEST(every_key_that_a_file_may_have_shows_in_the_difference),
        ENV_TEST(a_moved_item_does_not_hide_behind_an_added_one),
        ENV_TEST(a_version_is_the_same_however_it_is_spelled),
        ENV_TEST(only_numbers_and_single_letters_have_an_order),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
