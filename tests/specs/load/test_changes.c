/* No change of what a spec requires goes unsaid. */
#include "domain/spec/compare.h"
#include "specs/specs.h"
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

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(each_value_of_a_shipped_model_counts),
        ENV_TEST(a_change_in_a_file_is_named_where_it_takes_effect),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
