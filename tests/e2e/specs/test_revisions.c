/* Drafts and approvals of specs and shared files. */
#include "tests/support/copy_env.h"
#include "tests/support/pdf.h"
#include "tests/support/revision_env.h"
#include "tests/support/site_env.h"

#define MODEL CHARACTER_MODEL
#define CRITERIA "criteria/winstar"

static const char *with_current(struct test_env *env, const char *most)
{
    return revision_env_model(env, "max: 1.5 mA", arena_format(env->arena, "max: %s mA", most));
}

static const char *with_aql(struct test_env *env, const char *aql)
{
    return spec_env_edit(env, spec_env_text(env, CRITERIA), "aql: 2.5",
                         arena_format(env->arena, "aql: %s", aql));
}

static void a_new_model_counts_from_its_approval_and_comes_out_as_it_went_in(void **state)
{
    struct test_env *env = *state;
    const char *text = arena_format(env->arena, "\xEF\xBB\xBF# 第二版\r\n%s",
                                    revision_env_model(env, "id: " MODEL, "id: NEW-1"));
    const char *path = env_file(env, "new.yaml", text), *out = env_path(env, "out.pdf");
    LCMQC_JSON(env, 0, "--operator", "Ann", "spec", "import", path, "--datasheet",
               env_file(env, "sheet.pdf", "%PDF A"));
    LCMQC_REFUSES(env, "only a draft", "lot", "open", "NEW-1", "--supplier", "W", "--code", "A",
                  "--size", "8");
    LCMQC_JSON(env, 0, "--operator", "Ann", "spec", "approve", "new-1", "--reason", "issue A");
    assert_contains(LCMQC(env, "spec", "list").out, "NEW-1");
    assert_string_equal(LCMQC(env, "spec", "export", "NEW-1").out, text);
    assert_json(LCMQC_JSON(env, 0, "spec", "import", path), "state", "'approved'");

    json_t *lot = revision_env_lot(env, "new-1");
    assert_json(lot, "spec_revision.revision", "'1'");
    LCMQC_JSON(env, 0, "report", "lot", json_get_text(lot, "id"), "-o", out);
    assert_contains(pdf_words(env, out, 0), "Revision 1 of NEW-1, approved by Ann");

    LCMQC_JSON(env, 0, "spec", "attach", "NEW-1", env_file(env, "b.pdf", "%PDF B"));
    json_t *after = LCMQC_JSON(env, 0, "spec", "approve", "NEW-1", "--reason", "issue B");
    assert_json(after, "revisions.1.state", "'superseded'");
    LCMQC_JSON(env, 0, "spec", "datasheet", "NEW-1", "--revision", "1", "-o", out);
    assert_string_equal(env_run(env, NULL, WORDS("cat", out)).out, "%PDF A");
    LCMQC_JSON(env, 0, "db", "verify");
}

static void a_running_server_knows_a_model_that_another_station_approves(void **state)
{
    struct test_env *env = *state;
    revision_env_draft(env, "NEW-1", revision_env_model(env, "id: " MODEL, "id: NEW-1"));
    const char *seen = json_get_text(LCMQC_JSON(env, 0, "spec", "review", "NEW-1"), "seen");
    env_add_accounts(env);
    struct visitor bench = visitor_sign_in(visitor_arrive(env, true), "1001", "4711");
    const char *delivery = "{'model': 'NEW-1', 'supplier': 'W', 'code': 'A', 'size': 8}";
    assert_lacks(visitor_send(bench, "GET /models", NULL).text, "NEW-1");
    visitor_expect(bench, 409, "POST /lots", delivery);
    LCMQC_JSON(env, 0, "--operator", "Quality", "spec", "approve", "NEW-1", "--reason", "r",
               "--seen", seen);
    assert_contains(visitor_send(bench, "GET /models", NULL).text, "NEW-1");
    assert_json(visitor_expect(bench, 200, "POST /lots", delivery), "spec_revision.approved_by",
                "'Quality'");
}

static void nobody_replaces_or_approves_what_they_have_not_seen(void **state)
{
    struct test_env *env = *state;
    const char *bobs = env_file(env, "bob.yaml", with_current(env, "3"));
    json_t *first = revision_env_draft(env, MODEL, with_current(env, "2"));
    const char *stamp = json_get_text(first, "stamp");
    LCMQC_REFUSES(env, "which this would replace", "--operator", "Bob", "spec", "import", bobs);
    json_t *second =
        LCMQC_JSON(env, 0, "--operator", "Bob", "spec", "import", bobs, "--based-on", stamp);
    LCMQC_REFUSES(env, "since you read it, last by Bob", "spec", "import",
                  env_file(env, "late.yaml", with_current(env, "4")), "--based-on", stamp);
    LCMQC_REFUSES(env, "saved by Bob", "spec", "approve", MODEL, "--reason", "r");
    LCMQC_REFUSES(env, "since you reviewed it", "spec", "approve", MODEL, "--reason", "r", "--seen",
                  json_get_text(first, "seen"));
    revision_env_approve(env, CRITERIA, with_aql(env, "1.5"));
    LCMQC_REFUSES(env, "since you reviewed it", "spec", "approve", MODEL, "--reason", "r", "--seen",
                  json_get_text(second, "seen"));
    assert_json(revision_env_lot(env, MODEL), "spec_revision", "null");

    const char *seen = json_get_text(LCMQC_JSON(env, 0, "spec", "review", MODEL), "seen");
    const char *body =
        arena_format(env->arena, "{'name': '" MODEL "', 'seen': '%s', 'reason': 'r'}", seen);
    env_add_accounts(env);
    struct visitor stranger = visitor_arrive(env, true);
    visitor_expect(visitor_sign_in(stranger, "1001", "4711"), 403, "POST /specs/approve", body);
    struct visitor engineer = visitor_sign_in(stranger, "Quality", PASSWORD);
    const json_t *after = visitor_expect(engineer, 200, "POST /specs/approve", body);
    assert_json(after, "revisions.0.drafted_by", "'Bob'");
    assert_json(after, "revisions.0.approved_by", "'Quality'");
    visitor_expect(engineer, 409, "POST /specs/approve", body);
}

static void shared_criteria_give_each_approved_model_a_revision_or_are_refused(void **state)
{
    struct test_env *env = *state;
    revision_env_approve(env, MODEL, revision_env_model(env, NULL, NULL));
    json_t *broken = revision_env_draft(env, CRITERIA, "format: 1\nsampling: {level: II}\n");
    assert_contains(json_get_text(broken, "refusal"), "would break the approved model " MODEL);
    LCMQC_REFUSES(env, "would break", "spec", "approve", CRITERIA, "--reason", "r");

    json_t *review = revision_env_draft(env, CRITERIA, with_aql(env, "1.5"));
    assert_contains(json_compact(env->arena, json_at(review, "affects")),
                    "{\"model\":\"" MODEL "\",\"source\":\"database\",\"problem\":null,\"changes\":"
                    "[{\"place\":\"classes / minor / aql\",\"before\":\"2.5\",\"after\":\"1.5\"}]");
    assert_json(revision_env_lot(env, MODEL), "classes.minor.aql", "2.5");
    LCMQC_JSON(env, 0, "spec", "approve", CRITERIA, "--reason", "tighter");
    json_t *followed = LCMQC_JSON(env, 0, "spec", "review", MODEL);
    assert_json(followed, "follows", "'" CRITERIA "'");
    assert_json(followed, "changes.0.after", "'1.5'");
    for (const char *const *model = WORDS(MODEL, "WG12864A"); *model; model++) {
        json_t *lot = revision_env_lot(env, *model);
        assert_json(lot, "classes.minor.aql", "1.5");
        assert_json(lot, "spec_includes.0.name", "'" CRITERIA "'");
    }
}

static void a_revision_needs_no_file_of_one_station(void **state)
{
    struct test_env *env = *state;
    assert_ok(env, file_make_folders(env_path(env, "own/forms"), &env->err));
    const char *form =
        spec_env_edit(env, spec_env_text(env, "forms/winstar-lcm"), "title: ", "title: Our ");
    env_file(env, "own/forms/ours.yaml", form);
    const char *shared = env_file(env, "own/house.yaml", "format: 1\nform: ours\n");
    const char *model = env_file(
        env, "own/m.yaml", revision_env_model(env, "wide-temperature", "wide-temperature, house"));
    LCMQC_REFUSES(env, "which other stations may lack", "spec", "import", model);
    LCMQC_JSON(env, 0, "spec", "import", shared);
    LCMQC_REFUSES(env, "which other stations may lack", "spec", "import", model);
    LCMQC_JSON(env, 0, "spec", "approve", "house", "--reason", "r");
    LCMQC_JSON(env, 0, "spec", "import", model);
    env_run(env, NULL, WORDS("rm", "-r", env_path(env, "own")));
    LCMQC_JSON(env, 0, "spec", "approve", MODEL, "--reason", "r");
    const char *sheet = env_path(env, "blank.pdf");
    LCMQC_JSON(env, 0, "report", "feedback", "--blank", MODEL, "-o", sheet);
    assert_contains(pdf_words(env, sheet, 1), "Our ");
}

static void a_draft_is_withdrawn_and_an_earlier_revision_comes_back(void **state)
{
    struct test_env *env = *state;
    LCMQC_REFUSES(env, "bad.yaml:", "spec", "import",
                  env_file(env, "bad.yaml", revision_env_model(env, "rows: 2", "rows: two")));
    revision_env_approve(env, MODEL, with_current(env, "2"));
    revision_env_approve(env, MODEL, with_current(env, "3"));
    revision_env_draft(env, MODEL, with_current(env, "4"));
    LCMQC_REFUSES(env, "approve or withdraw that first", "spec", "restore", MODEL, "1");
    assert_json(LCMQC_JSON(env, 0, "spec", "withdraw", MODEL, "--reason", "a slip"),
                "revisions.0.state", "'withdrawn'");
    LCMQC_REFUSES(env, "has no draft", "spec", "approve", MODEL, "--reason", "r");
    assert_json(LCMQC_JSON(env, 0, "spec", "restore", MODEL, "1"), "changes.0.after", "'2 mA'");
    json_t *after = LCMQC_JSON(env, 0, "spec", "approve", MODEL, "--reason", "back");
    assert_json(after, "revision.revision", "'3'");
    assert_json(after, "revisions.0.restores", "'1'");
    const char *first = MODEL "@1";
    assert_json(LCMQC_JSON(env, 0, "spec", "diff", first, MODEL), "changes", "[]");
}

static void approvals_in_two_databases_are_settled_alike_and_lots_warn(void **state)
{
    struct test_env *env = *state;
    revision_env_approve(env, MODEL, with_current(env, "2"));
    copy_to_bench(env);
    revision_env_approve(env, MODEL, with_current(env, "3"));
    revision_env_draft(env, MODEL, with_current(env, "5"));
    at_plant(env);
    revision_env_approve(env, MODEL, with_current(env, "4"));
    revision_env_draft(env, MODEL, with_current(env, "6"));
    const char *conflicts = conflicts_text(env, copy_to_plant(env));
    assert_contains(conflicts, "each new lot warns");
    assert_contains(conflicts, "both had a draft");
    assert_settled(env, WORDS("spec", "revisions", MODEL));
    at_bench(env);
    assert_string_equal(LCMQC(env, "spec", "export", MODEL).out, with_current(env, "4"));
    assert_contains(revision_env_warnings(env, revision_env_lot(env, MODEL)), "in two databases");

    json_t *after = LCMQC_JSON(env, 0, "spec", "approve", MODEL, "--reason", "settled");
    assert_json(after, "revision.revision", "'3'");
    at_plant(env);
    revision_env_approve(env, CRITERIA, with_aql(env, "1.5"));
    assert_contains(LCMQC(env, "spec", "revisions", MODEL).err, "in two databases");
    assert_contains(conflicts_text(env, copy_to_bench(env)), "each new lot warns");
    assert_string_equal(LCMQC(env, "spec", "export", MODEL).out, with_current(env, "6"));
    assert_contains(revision_env_warnings(env, revision_env_lot(env, MODEL)),
                    "approved without revision 1 of " CRITERIA);
    LCMQC_JSON(env, 0, "spec", "restore", MODEL, json_get_text(json_at(after, "revision"), "key"));
    LCMQC_JSON(env, 0, "spec", "approve", MODEL, "--reason", "with the criteria");
    json_t *lot = revision_env_lot(env, MODEL);
    assert_lacks(revision_env_warnings(env, lot), "approved with");
    assert_lacks(revision_env_warnings(env, lot), "in two databases");
    assert_json(lot, "classes.minor.aql", "1.5");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(a_new_model_counts_from_its_approval_and_comes_out_as_it_went_in),
        ENV_TEST(a_running_server_knows_a_model_that_another_station_approves),
        ENV_TEST(nobody_replaces_or_approves_what_they_have_not_seen),
        ENV_TEST(shared_criteria_give_each_approved_model_a_revision_or_are_refused),
        ENV_TEST(a_revision_needs_no_file_of_one_station),
        ENV_TEST(a_draft_is_withdrawn_and_an_earlier_revision_comes_back),
        ENV_TEST(approvals_in_two_databases_are_settled_alike_and_lots_warn),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
