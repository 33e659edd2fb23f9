/* The table of rules, and the subjects that are neither lots, suppliers nor accounts. */
#include "station/workflow/first_article/approval.h"
#include "station/workflow/merge/merge.h"
#include "tests/support/copy_env.h"
#include "tests/support/first_article_env.h"
#include "tests/support/history_env.h"
#include "tests/support/lot_env.h"

/* Another test holds that page to the kinds in the source. */
static void every_subject_in_the_manual_has_a_rule(void **state)
{
    struct test_env *env = *state;
    const char *found =
        env_run(env, NULL, WORDS("grep", "-oP", "`\\K[a-z-]+/", "docs/records.md")).out;
    struct text_list prefixes = text_split(env->arena, found, "\n");
    assert_true(text_list_find(&prefixes, "account/") >= 0);
    LIST_EACH (prefix, &prefixes)
        if (!merge_has_rule(*prefix))
            fail_msg("station/workflow/merge/merge.c has no rule for %s", *prefix);
    assert_false(merge_has_rule("thing/"));
}

static void note(struct test_env *env, int value)
{
    struct db *db = station_db(env_station(env, "office"), &env->err);
    assert_ok(env, journal_append(db, "thing/a", "thing.noted", "x", json_pack("{si}", "n", value),
                                  &env->err));
}

static const json_t *last_body(struct test_env *env, const char *subject)
{
    const struct record *last;
    assert_ok(env, journal_last(env->arena, station_db(env_station(env, "office"), &env->err),
                                subject, &last, &env->err));
    return last->body;
}

static void a_subject_with_no_rule_stays_as_in_the_target(void **state)
{
    struct test_env *env = *state;
    note(env, 1);
    at_bench(env);
    note(env, 2);
    note(env, 3);
    assert_contains(conflicts_text(env, copy_to_plant(env)), "thing/a: it was changed in both");
    copy_to_bench(env);
    assert_json(last_body(env, "thing/a"), "n", "1");
}

#define TEACH(env, scan, supplier, lot)                                                            \
    LCMQC_JSON(env, 0, "label-layout", "teach", scan, "--supplier", supplier, "--part", "1",       \
               "--lot", lot)

static void a_label_taught_in_two_ways_is_forgotten(void **state)
{
    struct test_env *env = *state;
    TEACH(env, "WG12864A;1;2", "Acme", "2");
    TEACH(env, "WG12864A;1;2", "Bolt", "2");
    at_bench(env);
    TEACH(env, "WG12864A;1;2", "Acme", "3");
    TEACH(env, "WG12864A;7;8", "Bolt", "2");
    const char *conflicts = conflicts_text(env, copy_to_plant(env));
    assert_contains(conflicts, "label/acme/");
    assert_lacks(conflicts, "label/bolt/");
    json_t *layouts = json_at(LCMQC_JSON(env, 0, "label-layout", "list"), "layouts");
    assert_int_equal(json_array_size(layouts), 1);
    assert_json(layouts, "0.supplier", "'Bolt'");
}

static void a_list_explained_in_two_ways_is_asked_about_again(void **state)
{
    struct test_env *env = *state;
    const char *list = env_file(env, "list.csv", "Vendor,Model,Lot,Soll,Ist\n");
    LCMQC_JSON(env, 0, "lot", "import", list, "--column", "size=Soll");
    at_bench(env);
    LCMQC_JSON(env, 0, "lot", "import", list, "--column", "size=Ist");
    assert_contains(conflicts_text(env, copy_to_plant(env)), "layout/");
    LCMQC_REFUSES(env, "no column for size", "lot", "import", list);
}

static void a_part_with_two_models_has_none(void **state)
{
    struct test_env *env = *state;
    LCMQC_JSON(env, 0, "part", "map", "410-1", "WG12864A");
    LCMQC_JSON(env, 0, "part", "map", "410-2", "WG12864A");
    at_bench(env);
    LCMQC_JSON(env, 0, "part", "map", "410-1", CHARACTER_MODEL);
    LCMQC_JSON(env, 0, "part", "map", "410-2", "WG12864A");
    assert_string_equal(conflicts_text(env, copy_to_plant(env)),
                        "part/410-1: WG12864A in the target, " CHARACTER_MODEL
                        " in the source; it has no model until an engineer maps it again\n");
    assert_settled(env, WORDS("part", "list"));
    json_t *parts = json_at(LCMQC_JSON(env, 0, "part", "list"), "parts");
    assert_int_equal(json_array_size(parts), 1);
    assert_json(parts, "0.part", "'410-2'");
}

static void a_glass_size_with_two_values_is_asked_for_again(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 500);
    RECORD(env, 0, lot, "--looked", "--finding", "chip x=3 y=0.4 z=0.6 a=71.2 t=1.1 k=1.2");
    at_bench(env);
    RECORD(env, 0, env_open_lot(env, CHARACTER_MODEL, 400), "--looked", "--finding",
           "chip x=3 y=0.4 z=0.6 a=71.2 t=1.1 k=2.1");
    assert_contains(conflicts_text(env, copy_to_plant(env)), "k is 1.2 in the target, 2.1 in the");
    LCMQC_REFUSES(env, "chip", "unit", "record", lot, "--fixture", "sim", "--looked", "--finding",
                  "chip x=3 y=0.6 z=0.6");
    RECORD(env, 1, lot, "--looked", "--finding", "chip x=3 y=0.6 z=0.6 k=1.2");
}

static void a_failed_fixture_check_outweighs_passes_elsewhere(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 8);
    LCMQC_JSON(env, 1, "fixture", "check", CHARACTER_MODEL, "--fixture", "sim", "--fault",
               "stuck-low:DB3");
    at_bench(env);
    for (int i = 0; i < 2; i++)
        LCMQC_JSON(env, 0, "fixture", "check", CHARACTER_MODEL, "--fixture", "sim");
    assert_contains(conflicts_text(env, copy_to_plant(env)), "it stands as failed");
    copy_to_bench(env);
    LCMQC_REFUSES(env, "has failed", "unit", "record", lot, "--fixture", "sim", "--looked");
}

static void import_log(struct test_env *env, const char *name, const char *second_result)
{
    const char *log =
        arena_format(env->arena,
                     "Date,Part,Supplier,Quantity,Sampled,Defects,Result\n"
                     "2024-01-09,X1,Acme,500,80,1,Accept\n2024-02-09,X1,Acme,500,80,%s\n",
                     second_result);
    HISTORY(env, "import", env_file(env, name, log));
}

static void an_old_log_in_both_counts_once_with_its_worse_result(void **state)
{
    struct test_env *env = *state;
    import_log(env, "plant.csv", "0,Accept");
    at_bench(env);
    import_log(env, "bench.csv", "5,Reject");
    json_t *copied = copy_to_plant(env);
    assert_int_equal(json_array_size(json_at(copied, "conflicts")), 1);
    assert_json(copied, "conflicts.0.outcome", "'it stands as rejected with 5 defective of 80'");
    assert_settled(env, WORDS("history", "suppliers"));
    import_log(env, "bench.csv", "5,Reject");
    assert_rows(env, HISTORY(env, "lots"), "defective verdict", "1 accepted, 5 rejected");
    HISTORY(env, "withdraw", "plant.csv", "--reason", "wrong file");
    copy_to_bench(env);
    assert_json(HISTORY(env, "lots"), "rows", "[]");
    LCMQC_JSON(env, 0, "db", "verify");
}

static bool is_approved(struct test_env *env)
{
    struct approval approval;
    struct station *station = env_station(env, "office");
    const struct spec *spec = station_spec(station, CHARACTER_MODEL, &env->err);
    assert_ok(env, spec);
    assert_ok(env, approval_find(env->arena, station, spec, "Winstar", &approval, &env->err));
    return approval.stands;
}

static void decide(struct test_env *env, const char *id, const char *decision)
{
    LCMQC_JSON(env, text_equal(decision, "rejected"), "first-article", "close", id, "--decision",
               decision, "--summary", "as seen");
}

static void a_rejected_first_article_outweighs_an_approved_one(void **state)
{
    struct test_env *env = *state;
    decide(env, first_article_env_open(env, CHARACTER_MODEL, "1"), "rejected");
    at_bench(env);
    for (int i = 0; i < 2; i++)
        decide(env, first_article_env_open(env, CHARACTER_MODEL, "1"), "conditional");
    assert_contains(conflicts_text(env, copy_to_plant(env)), "it stands as not approved");
    assert_false(is_approved(env));
}

static void a_first_article_worked_on_in_both_keeps_both_versions(void **state)
{
    struct test_env *env = *state;
    const char *id = first_article_env_open(env, CHARACTER_MODEL, "1");
    copy_to_bench(env);
    FIRST_ARTICLE_SET(env, id, "1.2", "--pass", "--remark", "seen on the bench");
    decide(env, id, "conditional");
    at_plant(env);
    FIRST_ARTICLE_SET(env, id, "1.2", "--pass", "--remark", "seen in the plant");
    const char *outcome = json_string_value(json_at(copy_to_plant(env), "conflicts.0.outcome"));
    struct text_list words = text_split(env->arena, outcome, " ");
    const char *aside = words.items[words.count - 1];
    assert_settled(env, WORDS("first-article", "show", id));
    assert_false(is_approved(env));
    assert_contains(LCMQC(env, "--json", "first-article", "show", id).out, "seen in the plant");
    assert_contains(LCMQC(env, "--json", "first-article", "show", aside).out, "seen on the bench");
    LCMQC_REFUSES(env, "can only be read", "first-article", "reopen", aside, "--reason", "x");
    decide(env, id, "conditional");
    assert_true(is_approved(env));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(every_subject_in_the_manual_has_a_rule),
        ENV_TEST(a_subject_with_no_rule_stays_as_in_the_target),
        ENV_TEST(a_label_taught_in_two_ways_is_forgotten),
        ENV_TEST(a_list_explained_in_two_ways_is_asked_about_again),
        ENV_TEST(a_part_with_two_models_has_none),
        ENV_TEST(a_glass_size_with_two_values_is_asked_for_again),
        ENV_TEST(a_failed_fixture_check_outweighs_passes_elsewhere),
        ENV_TEST(an_old_log_in_both_counts_once_with_its_worse_result),
        ENV_TEST(a_rejected_first_article_outweighs_an_approved_one),
        ENV_TEST(a_first_article_worked_on_in_both_keeps_both_versions),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
