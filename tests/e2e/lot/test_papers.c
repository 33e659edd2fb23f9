/* Attachments, and the terms that hold a lot for its certificate. */
#include "db/engine/transaction.h"
#include "station/workflow/papers/attachments.h"
#include "tests/support/copy_env.h"
#include "tests/support/papers_env.h"
#include "tests/support/pdf.h"
#include "tests/support/skip_env.h"

#include <string.h>

#include <stdlib.h>

static void only_a_certificate_that_stands_releases(void **state)
{
    struct test_env *env = *state;
    const char *settled = env_filled_lot(env), *lot = env_filled_lot(env),
               *pdf = env_path(env, "lot.pdf");
    const char *list = env_file(env, "list.txt", "8 pieces"),
               *coc = env_file(env, "合格证.txt", "conforms");
    LCMQC_JSON(env, 0, "lot", "close", settled);
    TERMS(env, "--certificate", "yes");
    assert_json(SHOW(env, lot), "certificate", "'missing'");
    assert_stands(LCMQC_JSON(env, 0, "lot", "close", lot), "'hold'", "'certificate'", "0");
    LCMQC_JSON(env, 0, "report", "tag", lot, "-o", pdf);
    assert_contains(pdf_words(env, pdf, 0), "on hold until the supplier's certificate");

    assert_json(ATTACH(env, lot, list, "packing-list"), "standing", "'hold'");
    LCMQC_REFUSES(env, "already has this file", "lot", "attach", lot, list, "--kind",
                  "certificate");
    LCMQC_REFUSES(env, "nothing in it", "lot", "attach", lot,
                  env_file(env, "x.txt", "\xEF\xBB\xBF\r\n"), "--kind", "certificate");
    LCMQC_REFUSES(env, "waits only for its certificate", "lot", "open", CHARACTER_MODEL,
                  "--supplier", "Winstar", "--code", "B", "--size", "8", "--resubmits", lot);
    assert_stands(ATTACH(env, settled, coc, "other"), "'released'", "null", "8");
    const json_t *json = ATTACH(env, lot, coc, "certificate");
    assert_stands(json, "'released'", "null", "8");
    assert_json(json, "attachments.1.also_on", arena_format(env->arena, "'%s'", settled));

    assert_stands(LCMQC_JSON(env, 0, "lot", "detach", lot, "2", "--reason", "unsigned"), "'hold'",
                  "'certificate'", "0");
    LCMQC_REFUSES(env, "already withdrawn", "lot", "detach", lot, "2", "--reason", "again");
    LCMQC_JSON(env, 0, "report", "lot", lot, "-o", pdf);
    assert_contains(pdf_words(env, pdf, 0), "合格证.txt");
    const json_t *changes = json_object_get(LCMQC_JSON(env, 0, "lot", "changes"), "changes");
    assert_json(json_array_get(changes, json_array_size(changes) - 1), "quantities.held", "8");
    TERMS(env, "--certificate", "no");
    assert_stands(SHOW(env, lot), "'released'", "null", "8");
    LCMQC_JSON(env, 0, "db", "verify");
}

static void a_disposition_releases_nothing_without_it(void **state)
{
    struct test_env *env = *state;
    TERMS(env, "--certificate", "yes");
    const char *bad = env_open_lot(env, CHARACTER_MODEL, 8), *good = env_filled_lot(env);
    env_reject(env, bad);
    assert_stands(LCMQC_JSON(env, 0, "lot", "dispose", bad, "--use-as-is", "3", "--sort", "5",
                             "--reason", "urgent"),
                  "'rejected'", "'sorting'", "0");
    assert_stands(LCMQC_JSON(env, 0, "lot", "sorted", bad, "--good", "4", "--bad", "1"),
                  "'rejected'", "'certificate'", "0");
    assert_stands(ATTACH(env, bad, env_file(env, "c.txt", "conforms"), "certificate"), "'rejected'",
                  "null", "7");
    LCMQC_JSON(env, 0, "lot", "close", good);
    assert_stands(
        LCMQC_JSON(env, 0, "lot", "dispose", good, "--return", "all", "--reason", "none came"),
        "'hold'", "null", "0");
}

static void a_skipped_lot_waits_for_it_too(void **state)
{
    struct test_env *env = *state;
    struct dock *dock = dock_new(env, "dock");
    dock_earn(dock, 0, 5);
    TERMS(env, "--certificate", "yes");
    const char *lot = dock_open(dock, NULL, 500)->id, *pdf = env_path(env, "tag.pdf");
    assert_stands(SHOW(env, lot), "'hold'", "'certificate'", "0");
    LCMQC_JSON(env, 0, "report", "tag", lot, "--paper", "100x50", "-o", pdf);
    assert_contains(pdf_words(env, pdf, 1), "HOLD");
    const json_t *week = LCMQC_JSON(env, 0, "report", "week");
    assert_json(week, "not_inspected.units", "500");
    assert_json(week, "on_hold.units", "500");
    assert_stands(ATTACH(env, lot, env_file(env, "c.txt", "conforms"), "certificate"),
                  "'not-inspected'", "null", "500");
}

static void a_skipped_lot_that_went_back_keeps_its_disposition(void **state)
{
    struct test_env *env = *state;
    struct dock *dock = dock_new(env, "dock");
    dock_earn(dock, 0, 5);
    TERMS(env, "--certificate", "yes");
    const char *lot = dock_open(dock, "A", 5)->id;
    const json_t *returned =
        LCMQC_JSON(env, 0, "lot", "dispose", lot, "--return", "all", "--reason", "no certificate");
    assert_json(returned, "steps.unskip", "'engineer'");
    const char *pdf = env_path(env, "report.pdf");
    LCMQC_JSON(env, 0, "nonconformance", "open", lot, "--owner", "QE", "--due", "2099-01-01");
    LCMQC_JSON(env, 0, "report", "nonconformance", lot, "-o", pdf);
    assert_contains(pdf_words(env, pdf, 1), "require a certificate");
    LCMQC_REFUSES(env, "take it back", "lot", "cancel", lot, "--reason", "x");
    LCMQC_REFUSES(env, "take it back", "lot", "finding", lot, CRUSHED);

    LCMQC_JSON(env, 0, "lot", "open", CHARACTER_MODEL, "--supplier", "Winstar", "--code", "A",
               "--size", "5", "--resubmits", lot);
    LCMQC_JSON(env, 0, "lot", "unskip", lot, "--reason", "x");
    const json_t *told = json_at(LCMQC_JSON(env, 0, "lot", "changes"), "changes");
    assert_json(json_array_get(told, json_array_size(told) - 1), "quantities.resubmitted", "5");
    LCMQC_REFUSES(env, "came back as", "lot", "cancel", lot, "--reason", "x");
    LCMQC_JSON(env, 0, "db", "verify");
}

static void new_days_reach_a_released_lot_of_which_a_part_went_back(void **state)
{
    struct test_env *env = *state;
    struct dock *dock = dock_new(env, "dock");
    TERMS(env, "--certificate", "yes", "--claim-days", "30");
    struct lot *lot = dock_open(dock, NULL, 2);
    dock_accept(dock, lot);
    LCMQC_JSON(env, 0, "lot", "dispose", lot->id, "--return", "1", "--use-as-is", "1", "--reason",
               "one has no certificate");
    assert_stands(ATTACH(env, lot->id, env_file(env, "c.txt", "conforms"), "certificate"),
                  "'released'", "null", "1");
    TERMS(env, "--claim-days", "10");
    assert_json(SHOW(env, lot->id), "claims.0.days_left", "10");
}

static void a_lot_takes_only_so_many(void **state)
{
    struct test_env *env = *state;
    struct dock *dock = dock_new(env, "dock");
    struct lot *lot = dock_open(dock, NULL, 8);
    assert_ok(env, db_begin(dock->station->db, &env->err));
    for (int i = 0; i <= LOT_ATTACHMENTS_MAX; i++) {
        const char *text = text_number(env->arena, i);
        const struct new_attachment given = {"other", "a.txt", NULL, {text, strlen(text)}};
        assert_int_equal(lot_attach(dock->station, lot, &given, &env->err),
                         i < LOT_ATTACHMENTS_MAX);
    }
    db_end(dock->station->db, false, &(struct error){0});
    assert_contains(env->err.text, "at most 200 attachments");
}

static void a_copy_keeps_the_papers_of_both_and_the_terms(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_filled_lot(env);
    ATTACH(env, lot, env_file(env, "a.txt", "another lot's"), "certificate");
    copy_to_bench(env);
    at_plant(env);
    TERMS(env, "--certificate", "yes");
    LCMQC_JSON(env, 0, "lot", "detach", lot, "1", "--reason", "wrong lot");
    ATTACH(env, lot, env_file(env, "b.txt", "8 pieces"), "packing-list");
    at_bench(env);
    assert_json(LCMQC_JSON(env, 0, "lot", "close", lot), "standing", "'released'");
    assert_contains(conflicts_text(env, copy_to_plant(env)), "waits for the certificate");
    const json_t *json = SHOW(env, lot);
    assert_stands(json, "'hold'", "'certificate'", "0");
    assert_json(json, "attachments.1.name", "'b.txt'");
    assert_settled(env, WORDS("lot", "show", lot));
}

static void terms_reach_the_lots_of_the_database_they_are_copied_to(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_filled_lot(env);
    copy_to_bench(env);
    TERMS(env, "--certificate", "yes", "--claim-days", "9");
    at_plant(env);
    TERMS(env, "--level", "II");
    const char *own = env_filled_lot(env);
    LCMQC_JSON(env, 0, "lot", "close", own);
    const char *returned = env_returned_lot(env, 2);
    copy_to_plant(env);
    assert_stands(SHOW(env, own), "'hold'", "'certificate'", "0");
    assert_json(SHOW(env, lot), "certificate", "'missing'");
    assert_json(SHOW(env, returned), "claims.0.days_left", "7");
    assert_settled(env, WORDS("claim", "list"));
}

static void a_settled_lot_follows_the_terms_when_its_goods_move(void **state)
{
    struct test_env *env = *state;
    const char *returned = env_returned_lot(env, 0), *lot = env_filled_lot(env);
    TERMS(env, "--certificate", "yes");
    assert_stands(
        LCMQC_JSON(env, 0, "lot", "dispose", returned, "--use-as-is", "all", "--reason", "urgent"),
        "'rejected'", "'certificate'", "0");
    ATTACH(env, lot, env_file(env, "c.txt", "conforms"), "certificate");
    LCMQC_JSON(env, 0, "lot", "close", lot);
    TERMS(env, "--certificate", "no");
    assert_stands(LCMQC_JSON(env, 0, "lot", "detach", lot, "1", "--reason", "unsigned"),
                  "'released'", "null", "8");
    LCMQC_JSON(env, 0, "db", "verify");
}

static const char *lot_from(struct test_env *env, const char *model, const char *supplier)
{
    static int codes;
    const char *lot =
        json_get_text(LCMQC_JSON(env, 0, "lot", "open", model, "--supplier", supplier, "--code",
                                 text_number(env->arena, ++codes), "--size", "1"),
                      "id");
    RECORD(env, 0, lot, "--looked");
    LCMQC_JSON(env, 0, "lot", "close", lot);
    return lot;
}

static void the_demand_reaches_other_models_and_spellings(void **state)
{
    struct test_env *env = *state;
    const char *waiting = env_filled_lot(env);
    copy_to_bench(env);
    at_plant(env);
    LCMQC_JSON(env, 0, "supplier", "set", "WG12864A", "--supplier", "Win-Star Co., Ltd",
               "--certificate", "yes", "--claim-days", "9", "--reason", "contract");
    assert_json(SHOW(env, waiting), "certificate", "'missing'");
    const json_t *namesake = SHOW(env, lot_from(env, "WG12864A", "Winstar"));
    assert_stands(namesake, "'hold'", "'certificate'", "0");
    assert_json(namesake, "claims.0.days_left", "9");
    assert_json(SHOW(env, lot_from(env, CHARACTER_MODEL, "Wintek")), "usable", "1");
    assert_contains(LCMQC(env, "supplier", "show", CHARACTER_MODEL, "--supplier", "Winstar").out,
                    "certificate required, as for WG12864A from Win-Star Co., Ltd");

    at_bench(env);
    const char *unaware = lot_from(env, CHARACTER_MODEL, "Winstar");
    copy_to_plant(env);
    assert_stands(SHOW(env, unaware), "'hold'", "'certificate'", "0");
    TERMS(env, "--certificate", "no");
    assert_stands(SHOW(env, unaware), "'released'", "null", "1");
    assert_json(SHOW(env, json_get_text(namesake, "id")), "usable", "0");
    LCMQC_JSON(env, 0, "db", "verify");
}

int main(void)
{
    setenv("LCMQC_SIM_DRAW", "skip", 1);
    const struct CMUnitTest tests[] = {
        ENV_TEST(only_a_certificate_that_stands_releases),
        ENV_TEST(a_disposition_releases_nothing_without_it),
        ENV_TEST(a_skipped_lot_waits_for_it_too),
        ENV_TEST(a_skipped_lot_that_went_back_keeps_its_disposition),
        ENV_TEST(new_days_reach_a_released_lot_of_which_a_part_went_back),
        ENV_TEST(a_lot_takes_only_so_many),
        ENV_TEST(a_copy_keeps_the_papers_of_both_and_the_terms),
        ENV_TEST(terms_reach_the_lots_of_the_database_they_are_copied_to),
        ENV_TEST(a_settled_lot_follows_the_terms_when_its_goods_move),
        ENV_TEST(the_demand_reaches_other_models_and_spellings),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
