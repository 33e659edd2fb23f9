/* What a changed spec means for the next lot, its first article and the history. */
#include "station/workflow/specs/lots.h"
#include "tests/support/first_article_env.h"
#include "tests/support/history_env.h"
#include "tests/support/lot_env.h"
#include "tests/support/revision_env.h"

#include <stdio.h>

#define MODEL CHARACTER_MODEL

static const char *file_with(struct test_env *env, const char *old, const char *new)
{
    return env_file(env, "model.yaml", revision_env_model(env, old, new));
}

static const char *warnings_with(struct test_env *env, const char *old, const char *new)
{
    return revision_env_warnings(env, revision_env_lot(env, file_with(env, old, new)));
}

static const char *version_line(struct test_env *env)
{
    return arena_format(env->arena, "version: %s", spec_env_load(env, MODEL)->version);
}

static void approve_first_article(struct test_env *env, const char *model)
{
    LCMQC_JSON(env, 0, "first-article", "close", first_article_env_open(env, model, "1"),
               "--decision", "conditional", "--summary", "as seen");
}

static bool are_same(struct test_env *env, const json_t *a, const json_t *b)
{
    bool same = false;
    assert_ok(env, specs_are_same_revision(env_station(env, "Ann"), json_get_text(a, "spec"),
                                           json_get_text(b, "spec"), &same, &env->err));
    return same;
}

static void a_changed_limit_is_named_once_and_a_mere_rewording_never(void **state)
{
    struct test_env *env = *state;
    approve_first_article(env, MODEL);
    json_t *first = revision_env_lot(env, MODEL);
    const char *reworded =
        spec_env_edit(env, revision_env_model(env, "85.0 ± 0.5 mm", "85.00 ±0.50 mm  # issue B"),
                      NULL, "translations: {vi: {yellow-green: lục vàng}}\n");
    json_t *alike = revision_env_lot(env, env_file(env, "reworded.yaml", reworded));
    assert_json(alike, "warnings", "[]");
    assert_true(are_same(env, first, alike));
    assert_string_equal(warnings_with(env, version_line(env), "version: other"), "");

    json_t *doubled = revision_env_lot(env, file_with(env, "max: 1.5 mA", "max: 3 mA"));
    const char *said = revision_env_warnings(env, doubled);
    assert_contains(said, json_get_text(alike, "id"));
    assert_contains(said, "electrical / logic-current / max was 1.5 mA, and is 3 mA");
    assert_lacks(said, "first article");
    assert_false(are_same(env, first, doubled));
    assert_string_equal(warnings_with(env, "max: 1.5 mA", "max: 3 mA"), "");
}

static void a_station_that_missed_the_newer_file_is_told(void **state)
{
    struct test_env *env = *state;
    revision_env_lot(env, MODEL);
    assert_lacks(warnings_with(env, version_line(env), "version: 30"), "already had");
    assert_contains(revision_env_warnings(env, revision_env_lot(env, MODEL)),
                    "already had version 30");
    warnings_with(env, version_line(env), "version: 30");
    revision_env_approve(env, MODEL, revision_env_model(env, version_line(env), "version: 4"));
    assert_lacks(revision_env_warnings(env, revision_env_lot(env, MODEL)), "already had");
}

static void a_limit_hides_behind_neither_spelling_nor_many_changes(void **state)
{
    struct test_env *env = *state;
    revision_env_lot(env, MODEL);
    const char *text = revision_env_model(env, "id: " MODEL, "id: wh1602c-ygh-ctk");
    text = spec_env_edit(env, text, "max: 1.5 mA", "max: 3 mA");
    text = spec_env_edit(env, text, version_line(env),
                         arena_format(env->arena, "%s.0", version_line(env)));
    const char *said =
        revision_env_warnings(env, revision_env_lot(env, env_file(env, "a.yaml", text)));
    assert_contains(said, ": electrical / logic-current / max was 1.5 mA, and is 3 mA\n");

    text = spec_env_edit(env, text, "controllers/st7066u", "controllers/splc780");
    text = spec_env_edit(env, text, NULL, "classes: {minor: {aql: 6.5}}\n");
    said = revision_env_warnings(env, revision_env_lot(env, env_file(env, "a.yaml", text)));
    assert_contains(said, "classes / minor / aql was 2.5, and is 6.5");
    assert_contains(said, "more changes, under ");
    assert_contains(json_compact(env->arena, revision_env_draft(env, MODEL, text)),
                    "but keeps the version");
}

static void approved_criteria_outrank_their_file_by_any_path_and_approve_no_model(void **state)
{
    struct test_env *env = *state;
    const char *name = "criteria/winstar";
    revision_env_approve(env, name,
                         spec_env_edit(env, spec_env_text(env, name), "aql: 2.5", "aql: 1.5"));
    json_t *lot = NULL;
    for (const char *const *path =
             WORDS("./criteria/winstar", "criteria//winstar.yaml", "../specs/criteria/winstar",
                   "criteria/../criteria/./winstar");
         *path; path++) {
        lot = revision_env_lot(env, file_with(env, name, *path));
        assert_json(lot, "classes.minor.aql", "1.5");
    }
    assert_contains(LCMQC(env, "lot", "show", json_get_text(lot, "id")).out,
                    MODEL " is a file with no approval");
}

static void another_design_needs_a_new_first_article(void **state)
{
    struct test_env *env = *state;
    static const char *const edits[][3] = {
        {"controller: HD44780 or equivalent", "controller: SPLC780D", "another controller"},
        {"15: A, 16: K", "15: K, 16: A", "other pins"},
        {"85.0 ± 0.5", "85.0 ± 0.9", "other dimensions"}};
    approve_first_article(env, MODEL);
    for (size_t i = 0; i < COUNT_OF(edits); i++) {
        const char *said = warnings_with(env, edits[i][0], edits[i][1]);
        assert_contains(said, "needs a new first article");
        assert_contains(said, edits[i][2]);
    }
    revision_env_approve(env, MODEL, revision_env_model(env, edits[1][0], edits[1][1]));
    assert_contains(revision_env_warnings(env, revision_env_lot(env, MODEL)), "other pins");
    approve_first_article(env, file_with(env, NULL, NULL));
    assert_json(revision_env_lot(env, MODEL), "warnings", "[]");
    revision_env_approve(env, MODEL, revision_env_model(env, NULL, NULL));
    assert_lacks(revision_env_warnings(env, revision_env_lot(env, MODEL)), "first");
}

static json_t *import_with(struct test_env *env, const char *form, const char *datasheet)
{
    assert_ok(env, file_make_folders(env_path(env, "forms"), &env->err));
    env_file(env, "forms/winstar-lcm.yaml", form);
    return LCMQC_JSON(env, 0, "spec", "import", file_with(env, NULL, NULL), "--datasheet",
                      env_file(env, "sheet.pdf", datasheet));
}

static void all_that_a_revision_keeps_is_in_its_difference(void **state)
{
    /* The text, and the datasheet and the form with their names. Another needs comparing too. */
    assert_int_equal(sizeof(struct revision_content), 5 * sizeof(const char *));
    struct test_env *env = *state;
    const char *shipped = spec_env_text(env, "forms/winstar-lcm");
    const char *own = spec_env_edit(env, shipped, "measure: pcb-thickness", "shows: pcb-thickness");
    const char *place = "'form / sections / 2 / lines / 2.7 / measure'";
    import_with(env, shipped, "%PDF-1.4 A");
    LCMQC_JSON(env, 0, "spec", "approve", MODEL, "--reason", "first");
    json_t *review = import_with(env, own, "%PDF-1.4 B");
    assert_json(review, "changes.0.place", place);
    assert_json(review, "changes.2.place", "'datasheet'");
    LCMQC_JSON(env, 0, "spec", "approve", MODEL, "--reason", "second");
    assert_json(LCMQC_JSON(env, 0, "spec", "review", MODEL, "--revision", "2"), "changes.0.place",
                place);
    assert_json(LCMQC_JSON(env, 0, "spec", "diff", (MODEL "@1"), MODEL), "changes.0.place", place);
    const char *lot = json_get_text(revision_env_lot(env, MODEL), "id");
    assert_json(LCMQC_JSON(env, 0, "spec", "diff", lot, MODEL), "changes", "[]");

    const char *variant = "format: 1\nid: V\nvariant-of: " MODEL "\ndescription: D\nversion: 1\n";
    assert_int_equal(remove(env_path(env, "forms/winstar-lcm.yaml")), 0);
    revision_env_approve(env, "V", variant);
    assert_lacks(LCMQC(env, "spec", "diff", MODEL, "V").out, "form /");
    review = revision_env_draft(env, "V", spec_env_edit(env, variant, NULL, "form: ours\n"));
    assert_contains(json_compact(env->arena, review), "form ours was not found");
    review = import_with(env, shipped, "%PDF-1.4 B");
    assert_json(review, "state", "'draft'");
    assert_json(review, "changes.1.place", place);
}

static void two_files_with_one_id_are_reported_until_a_revision_outranks_both(void **state)
{
    struct test_env *env = *state;
    const char *text = revision_env_model(env, "max: 1.5 mA", "max: 3 mA");
    env_file(env, MODEL ".yaml", text);
    const char *copy = env_file(env, "copy (2).yaml", text);
    const char *const *const commands[] = {
        WORDS(env_program(), "--json", "--specs", env->folder, "spec", "list"),
        WORDS(env_program(), "--json", "--specs", env->folder, "spec", "check", MODEL),
        WORDS(env_program(), "--json", "--specs", env->folder, "lot", "open", MODEL, "--supplier",
              "Winstar", "--code", "A", "--size", "8")};
    for (size_t i = 0; i < COUNT_OF(commands); i++)
        assert_contains(env_run(env, NULL, commands[i]).out, "copy (2).yaml have the id " MODEL);
    revision_env_approve(env, MODEL, revision_env_model(env, NULL, NULL));
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        struct output output = env_run(env, NULL, commands[i]);
        assert_lacks(output.out, "have the id");
        assert_contains(i < 2 ? output.out : output.err, "outranks the file");
    }
    json_t *by_path = revision_env_lot(env, copy);
    assert_json(by_path, "spec_revision.revision", "'1'");
    assert_contains(revision_env_warnings(env, by_path), "outranks the file");
}

static void history_is_filtered_by_revision_version_or_digest(void **state)
{
    struct test_env *env = *state;
    json_t *lots[3] = {revision_env_lot(env, file_with(env, version_line(env), "version: B"))};
    for (int i = 1; i < 3; i++) {
        revision_env_approve(env, MODEL, revision_env_model(env, NULL, i == 1 ? "# 1\n" : "# 2\n"));
        lots[i] = revision_env_lot(env, MODEL);
    }
    RECORD(env, 1, json_get_text(lots[2], "id"), "--looked", "--finding", BIG_SPOT);
    const char *const filters[] = {"file", "1", "2"};
    for (size_t i = 0; i < COUNT_OF(filters); i++)
        assert_rows(env, HISTORY(env, "lots", "--revision", filters[i]), "lot",
                    json_get_text(lots[i], "id"));
    for (const char *const *filter = WORDS("vb", "vB.0", json_get_text(lots[0], "spec")); *filter;
         filter++)
        assert_rows(env, HISTORY(env, "lots", "--revision", *filter), "lot",
                    json_get_text(lots[0], "id"));
    assert_rows(env, HISTORY(env, "pareto", "--revision", "2"), "units", "1");
    assert_json(HISTORY(env, "pareto", "--revision", "1"), "rows", "[]");
    assert_contains(LCMQC(env, "history", "units", "--revision", "9").out, "match --revision 9");
    LCMQC_JSON(env, 0, "db", "verify");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(a_changed_limit_is_named_once_and_a_mere_rewording_never),
        ENV_TEST(a_station_that_missed_the_newer_file_is_told),
        ENV_TEST(a_limit_hides_behind_neither_spelling_nor_many_changes),
        ENV_TEST(approved_criteria_outrank_their_file_by_any_path_and_approve_no_model),
        ENV_TEST(another_design_needs_a_new_first_article),
        ENV_TEST(all_that_a_revision_keeps_is_in_its_difference),
        ENV_TEST(two_files_with_one_id_are_reported_until_a_revision_outranks_both),
        ENV_TEST(history_is_filtered_by_revision_version_or_digest),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
