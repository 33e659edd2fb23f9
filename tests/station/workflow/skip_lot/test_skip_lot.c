/* Skip-lot as its users meet it. Their databases are simulated, so the draw can be staged. */
#include "db/engine/sql.h"
#include "tests/support/pdf.h"
#include "tests/support/site_env.h"
#include "tests/support/skip_env.h"

#include <stdlib.h>
#include <string.h>

#define OF_WINSTAR CHARACTER_MODEL, "--supplier", "Winstar"
#define OPEN(env, ...) LCMQC_JSON((env), 0, "lot", "open", OF_WINSTAR, __VA_ARGS__)
#define APPROVE "skip-lot", "approve", OF_WINSTAR, "--reason", "earned", "--after", "2"

static void assert_ended(struct dock *dock, const char *why)
{
    assert_int_equal(dock_open(dock, NULL, 2)->draw.outcome, SKIP_NOT_IN_FORCE);
    const json_t *view = dock_view(dock), *changes = json_at(view, "changes");
    assert_json(view, "in_force", "null");
    assert_json(view, "accepted_in_a_row", "0");
    assert_contains(json_get_text(json_array_get(changes, json_array_size(changes) - 1), "what"),
                    why);
}

static void a_skipped_lot_is_nowhere_accepted(void **state)
{
    struct test_env *env = *state;
    struct dock *dock = dock_new(env, "dock");
    dock_earn(dock, 0, 5);
    const json_t *lot = OPEN(env, "--code", "S1", "--size", "500");
    const char *id = json_get_text(lot, "id"), *pdf = env_path(env, "paper.pdf");
    assert_json(lot, "verdict", "null");
    assert_json(lot, "standing", "'not-inspected'");
    assert_json(lot, "usable", "500");
    assert_json(lot, "units_needed", "0");
    LCMQC_REFUSES(env, "was skipped", "lot", "close", id);
    LCMQC_REFUSES(env, "lot unskip", "lot", "inspect", id, "--fixture", "sim");
    LCMQC_REFUSES(env, "was skipped", "unit", "record", id, "--fixture", "sim", "--looked");
    const char *const *const papers[] = {
        WORDS(env_program(), "report", "tag", id, "-o", pdf),
        WORDS(env_program(), "report", "tag", id, "-o", pdf, "--paper", "100x50"),
        WORDS(env_program(), "report", "lot", id, "-o", pdf)};
    for (size_t i = 0; i < COUNT_OF(papers); i++) {
        assert_int_equal(env_run(env, NULL, papers[i]).status, 0);
        assert_contains(pdf_words(env, pdf, 1), "NOT INSPECTED");
        assert_lacks(text_fold(env->arena, pdf_words(env, pdf, 1)), "accepted");
        assert_lacks(pdf_words(env, pdf, 1), "✔");
    }
    assert_contains(LCMQC(env, "history", "suppliers").out, "Not inspected");
    assert_contains(LCMQC(env, "lot", "list", "--standing", "not-inspected").out, "not inspected");
    const json_t *fed = json_at(LCMQC_JSON(env, 0, "lot", "changes"), "changes");
    fed = json_array_get(fed, json_array_size(fed) - 1);
    assert_json(fed, "standing", "'not-inspected'");
    assert_json(fed, "quantities.released", "500");
    const json_t *score = json_at(LCMQC_JSON(env, 0, "history", "suppliers"), "rows.0");
    assert_json(score, "accepted", "2");
    assert_json(score, "open", "0");
    assert_json(score, "not_inspected", "1");
    int64_t count;
    assert_ok(env, sql_number(dock->station->db,
                              "SELECT count(*) FROM v_lots"
                              " WHERE standing = 'not-inspected' AND verdict IS NULL",
                              NULL, &count, &env->err));
    assert_int_equal(count, 1);
    assert_json(dock_view(dock), "saving.units", "80");
    assert_json(dock_view(dock), "saving.hours", "null");
    LCMQC_JSON(env, 0, "db", "verify");
}

static void hours_come_from_the_recorded_times(void **state)
{
    struct test_env *env = *state;
    struct dock *dock = dock_new(env, "dock");
    dock_accept(dock, dock_open(dock, NULL, 13));
    dock_earn(dock, 0, 5);
    /* 45 s from unit to unit, and lunch before the last of 13. */
    assert_ok(env, sql_run(dock->station->db,
                           "UPDATE history_unit SET moment = number * 45 + (number / 13) * 3600",
                           NULL, &env->err));
    dock_open(dock, NULL, 500);
    assert_json(dock_view(dock), "saving.seconds_per_unit", "45.0");
    assert_contains(LCMQC(env, "skip-lot", "show", OF_WINSTAR).out, "80 units, or 1.0 hours");
}

static void cancelling_gives_no_second_draw(void **state)
{
    struct test_env *env = *state;
    struct dock *dock = dock_new(env, "dock"), *other = dock_new(env, "other");
    dock_earn(dock, 0, 1);
    struct lot *skipped = dock_open(dock, NULL, 4), *chosen = dock_open(dock, "X", 4);
    assert_int_equal(chosen->draw.outcome, SKIP_GAP_LOTS);
    assert_int_equal(dock_open(other, "X2", 4)->draw.outcome, SKIP_WAITING);
    assert_ok(env, lot_cancel(dock->station, skipped, "oops", &env->err));
    assert_ok(env, lot_cancel(dock->station, chosen, "oops", &env->err));
    assert_int_equal(skipped->usable, 0);
    dock_accept(other, dock_open(other, "a part", 1));
    const char *list =
        env_file(env, "list.csv", "Model,Supplier,Lot,Quantity\n" CHARACTER_MODEL ",winstar,Y,3\n");
    assert_json(LCMQC_JSON(env, 0, "lot", "import", list), "lots.0.skipped", "false");
    dock_accept(dock, dock_open(dock, "another", 3));
    struct lot *again = dock_open(dock, "x", 5);
    assert_int_equal(again->draw.outcome, SKIP_SEEN_BEFORE);
    dock_accept(dock, again);
    assert_true(dock_open(dock, "x", 5)->skipped);
}

static void a_dry_run_tells_nothing_and_draws_nothing(void **state)
{
    struct test_env *env = *state;
    dock_earn(dock_new(env, "dock"), 0, 1);
    const char *list = env_file(env, "list.csv",
                                "Model,Supplier,Lot,Quantity\n" CHARACTER_MODEL ",Winstar,Y,500\n");
    const json_t *dry = LCMQC_JSON(env, 0, "lot", "import", list, "--dry-run");
    assert_json(dry, "lots.0.skipped", "false");
    assert_json(dry, "lots.0.units_needed", "80");
    assert_json(LCMQC_JSON(env, 0, "lot", "import", list), "lots.0.skipped", "true");
}

static void people_at_once_share_one_gap(void **state)
{
    struct test_env *env = *state;
    dock_earn(dock_new(env, "dock"), 0, 2);
    const char *script = "for i in 1 2 3 4 5; do LCMQC_STATION=s$i \"$0\" lot open " CHARACTER_MODEL
                         " --supplier Winstar --code P$i --size 9 & done; wait";
    env_run(env, NULL, WORDS("sh", "-c", script, env_program()));
    const json_t *all = LCMQC_JSON(env, 0, "lot", "list");
    int skipped = 0;
    JSON_EACH (lot, all, "lots")
        skipped += json_get_flag(lot, "skipped");
    assert_int_equal(json_array_size(json_at(all, "lots")), 7);
    assert_int_equal(skipped, 2);
}

static void a_skip_can_be_taken_back_and_damage_ends_it(void **state)
{
    struct test_env *env = *state;
    struct dock *dock = dock_new(env, "dock");
    dock_earn(dock, 0, 5);
    const char *doubted = dock_open(dock, NULL, 8)->id, *damaged = dock_open(dock, NULL, 8)->id;
    const json_t *lot = LCMQC_JSON(env, 0, "lot", "unskip", doubted, "--reason", "damp");
    assert_json(lot, "standing", "'hold'");
    assert_json(lot, "usable", "0");
    assert_json(lot, "units_needed", "8");
    LCMQC_REFUSES(env, "not a skipped lot", "lot", "unskip", doubted, "--reason", "damp");
    assert_json(LCMQC_JSON(env, 0, "lot", "finding", damaged, CRUSHED), "standing", "'rejected'");
    assert_json(LCMQC_JSON(env, 0, "lot", "finding", damaged, CRUSHED, "--withdraw", "wrong lot"),
                "standing", "'hold'");
    assert_ended(dock, damaged);
    LCMQC_REFUSES(env, "and has 0", APPROVE);
}

static void a_late_defect_ends_it(void **state)
{
    struct test_env *env = *state;
    struct dock *dock = dock_new(env, "dock");
    struct lot *lot = dock_open(dock, NULL, 1);
    dock_accept(dock, lot);
    dock_earn(dock, 0, 5);
    struct unit_entry late = dock->good;
    late.token = "late";
    late.hold = "a crack";
    assert_null(unit_save(dock->station, lot, &late, &env->err));
    assert_ended(dock, lot->id);
}

static void tightening_ends_it(void **state)
{
    struct test_env *env = *state;
    struct dock *dock = dock_new(env, "dock");
    dock_earn(dock, 0, 5);
    LCMQC_JSON(env, 0, "supplier", "tighten", OF_WINSTAR, "--reason", "field returns");
    assert_json(dock_view(dock), "in_force", "null");
    assert_ended(dock, "tightened");
}

static void another_spelling_ends_it_and_is_warned_of(void **state)
{
    struct test_env *env = *state;
    struct dock *dock = dock_new(env, "dock");
    dock_earn(dock, 0, 5);
    struct delivery delivery = {.supplier = "Winstar Co., Ltd", .code = "A", .size = 2};
    struct lot *bad = lot_open(env->arena, dock->station, dock->spec, &delivery, &env->err);
    dock_reject(dock, bad);
    assert_ended(dock, bad->id);
    LCMQC_JSON(env, 0, "supplier", "tighten", OF_WINSTAR, "--reason", "field returns");
    const char *list = env_file(env, "list.csv",
                                "Model,Supplier,Lot,Quantity\n" CHARACTER_MODEL
                                ",Winstar Co. Ltd,Y,3\n" CHARACTER_MODEL ",Winstar Co. Ltd,Z,4\n");
    const json_t *second = json_at(LCMQC_JSON(env, 0, "lot", "import", list), "lots.1");
    const json_t *lot = LCMQC_JSON(env, 0, "lot", "show", json_get_text(second, "id"));
    assert_contains(json_compact(env->arena, json_at(lot, "warnings")), "do not reach this lot");
}

static void a_rejected_first_article_ends_it(void **state)
{
    struct test_env *env = *state;
    struct dock *dock = dock_new(env, "dock");
    dock_earn(dock, 0, 5);
    const char *id = json_get_text(LCMQC_JSON(env, 0, "sample", "open", OF_WINSTAR), "id");
    LCMQC(env, "sample", "close", id, "--decision", "rejected");
    assert_ended(dock, "first article");
}

static void a_new_revision_ends_it_and_a_comment_does_not(void **state)
{
    struct test_env *env = *state;
    struct dock *dock = dock_new(env, "dock");
    dock_earn(dock, 0, 5);
    dock->spec = spec_env_load(env, spec_env_copy(env, CHARACTER_MODEL, NULL, "# a remark\n"));
    assert_true(dock_open(dock, NULL, 2)->skipped);
    dock->spec = spec_env_load(env, spec_env_copy(env, CHARACTER_MODEL, "max: 1.5", "max: 1.4"));
    assert_ended(dock, "new revision");
}

static void shared_criteria_that_are_taken_back_do_not_bring_it_back(void **state)
{
    struct test_env *env = *state;
    struct dock *dock = dock_new(env, "dock");
    const char *file = env_path(env, "criteria.yaml");
    const char *usual = LCMQC(env, "spec", "export", "criteria/winstar").out;
    char *tighter = arena_text(env->arena, usual);
    strstr(tighter, "aql: 2.5")[strlen("aql: ")] = '1';
    const char *texts[] = {tighter, usual};
    dock_earn(dock, 0, 5);
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        assert_ok(env, file_write(file, texts[i], strlen(texts[i]), &env->err));
        LCMQC_JSON(env, 0, "spec", "import", file, "--as", "criteria/winstar");
        LCMQC_JSON(env, 0, "spec", "approve", "criteria/winstar", "--reason", "agreed");
    }
    assert_ended(dock, "new revision");
}

static void a_resubmitted_lot_is_inspected(void **state)
{
    struct test_env *env = *state;
    struct dock *dock = dock_new(env, "dock");
    struct lot *bad = dock_open(dock, "BAD", 8);
    dock_reject(dock, bad);
    assert_ok(env, lot_close(dock->station, bad, &env->err));
    dock_earn(dock, 0, 5);
    assert_json(OPEN(env, "--code", "R", "--size", "8", "--resubmits", bad->id), "skipped",
                "false");
    assert_int_equal(dock_open(dock, "bad", 8)->draw.outcome, SKIP_SEEN_BEFORE);
}

static void accept_untested(struct test_env *env, const char *id)
{
    LCMQC_JSON(env, 0, "unit", "record", id, "--fixture", "none", "--looked");
    LCMQC_JSON(env, 0, "lot", "close", id);
}

static void lots_with_tests_left_out_count_only_if_allowed(void **state)
{
    struct test_env *env = *state;
    struct dock *dock = dock_new(env, "dock");
    accept_untested(env, dock_open(dock, NULL, 1)->id);
    dock_accept(dock, dock_open(dock, NULL, 1));
    LCMQC_REFUSES(env, "1 more had tests left out", APPROVE);
    assert_json(
        LCMQC_JSON(env, 0, "skip-lot", "show", OF_WINSTAR, "--after", "2", "--allow-untested"),
        "may_approve", "true");
    dock_earn(dock, 0, 1);
    dock_open(dock, NULL, 1);
    accept_untested(env, dock_open(dock, NULL, 1)->id);
    assert_int_equal(dock_open(dock, NULL, 1)->draw.outcome, SKIP_OWED);
}

static void only_an_engineer_approves_or_ends_it_and_anybody_takes_a_lot_back(void **state)
{
    struct test_env *env = *state;
    struct dock *dock = dock_new(env, "dock");
    dock_earn(dock, 0, 5);
    const char *unskip =
        arena_format(env->arena, "POST /lots/%s/unskip", dock_open(dock, NULL, 8)->id);
    const char *body = "{'model': '" CHARACTER_MODEL "', 'supplier': 'winstar', 'reason': 'why'}";
    env_add_accounts(env);
    struct visitor stranger = visitor_arrive(env, true);
    struct visitor shift = visitor_sign_in(stranger, "1001", "4711");
    visitor_expect(shift, 403, "POST /skip-lot/approve", body);
    visitor_expect(shift, 403, "POST /skip-lot/end", body);
    assert_json(visitor_expect(shift, 200, unskip, "{'reason': 'damp'}"), "skipped", "false");
    struct visitor engineer = visitor_sign_in(stranger, "Quality", PASSWORD);
    assert_json(visitor_expect(engineer, 200, "POST /skip-lot/approve", body), "plan.gap_lots",
                "5");
    assert_json(visitor_expect(engineer, 200, "POST /skip-lot/end", body), "in_force", "null");
}

static void a_missing_certificate_holds_a_skipped_lot(void **state)
{
    struct test_env *env = *state;
    dock_earn(dock_new(env, "dock"), 0, 5);
    LCMQC_JSON(env, 0, "supplier", "set", OF_WINSTAR, "--certificate", "yes", "--reason", "audit");
    const json_t *lot = OPEN(env, "--code", "S1", "--size", "500");
    assert_json(lot, "skipped", "true");
    assert_json(lot, "standing", "'hold'");
    assert_json(lot, "usable", "0");
}

/* With a gap of one, every second lot that has a draw is drawn. */
static void real_goods_get_a_real_draw(void **state)
{
    struct test_env *env = *state;
    struct dock *dock = dock_new(env, "dock");
    dock->fixture = env_fixture(env, "none");
    dock_accept(dock, dock_open(dock, NULL, 1));
    dock_accept(dock, dock_open(dock, NULL, 1));
    LCMQC_JSON(env, 0, APPROVE, "--dock-to-stock", "--gap-lots", "1", "--allow-untested");
    struct lot *lot = dock_open(dock, NULL, 1);
    for (int left = 80; left && lot->draw.outcome != SKIP_DRAWN; left--) {
        if (!lot->skipped)
            dock_accept(dock, lot);
        lot = dock_open(dock, NULL, 1);
    }
    assert_int_equal(lot->draw.outcome, SKIP_DRAWN);
}

int main(void)
{
    setenv("LCMQC_SIM_DRAW", "skip", 1);
    const struct CMUnitTest tests[] = {
        ENV_TEST(a_skipped_lot_is_nowhere_accepted),
        ENV_TEST(hours_come_from_the_recorded_times),
        ENV_TEST(cancelling_gives_no_second_draw),
        ENV_TEST(a_dry_run_tells_nothing_and_draws_nothing),
        ENV_TEST(real_goods_get_a_real_draw),
        ENV_TEST(people_at_once_share_one_gap),
        ENV_TEST(a_skip_can_be_taken_back_and_damage_ends_it),
        ENV_TEST(a_late_defect_ends_it),
        ENV_TEST(tightening_ends_it),
        ENV_TEST(another_spelling_ends_it_and_is_warned_of),
        ENV_TEST(a_missing_certificate_holds_a_skipped_lot),
        ENV_TEST(only_an_engineer_approves_or_ends_it_and_anybody_takes_a_lot_back),
        ENV_TEST(a_rejected_first_article_ends_it),
        ENV_TEST(a_new_revision_ends_it_and_a_comment_does_not),
        ENV_TEST(shared_criteria_that_are_taken_back_do_not_bring_it_back),
        ENV_TEST(a_resubmitted_lot_is_inspected),
        ENV_TEST(lots_with_tests_left_out_count_only_if_allowed)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
