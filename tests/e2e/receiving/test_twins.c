/* One delivery, one lot: what `lot open` says of a lot that exists. */
#include "tests/support/env.h"

#define GOODS(code) "WG12864A", "--supplier", "Winstar", "--code", code, "--size", "9"
#define OPEN(env, ...) LCMQC_JSON(env, 0, "lot", "open", __VA_ARGS__)
#define ID(env, ...) json_get_text(OPEN(env, __VA_ARGS__), "id")
#define WARNINGS(env, ...) warnings_once(env, OPEN(env, __VA_ARGS__))

/* Cancels the lot, so that it is not the next one's twin. */
static const char *warnings_once(struct test_env *env, const json_t *lot)
{
    LCMQC_JSON(env, 0, "lot", "cancel", json_get_text(lot, "id"), "--reason", "only asked");
    return json_compact(env->arena, json_object_get(lot, "warnings"));
}

static const char *named(struct test_env *env, const char *id)
{
    return arena_format(env->arena, "lot %s of", id);
}

static void an_open_lot_is_a_twin_unless_the_receipts_differ(void **state)
{
    struct test_env *env = *state;
    const char *lot = named(env, ID(env, GOODS("A1"), "--receipt", "GR-1", "--date", "2024-03-04"));
    assert_contains(WARNINGS(env, GOODS("a1 ")), lot);
    assert_contains(WARNINGS(env, GOODS("A1")), "was already open with the same code A1");
    assert_contains(
        WARNINGS(env, "WG12864A", "--supplier", "WINSTAR Co., Ltd", "--code", "A1", "--size", "5"),
        lot);
    assert_contains(WARNINGS(env, "WG12864A", "--supplier", "Winst", "--code", "A1", "--size", "5"),
                    lot);
    assert_lacks(WARNINGS(env, GOODS("A1"), "--receipt", "GR-2"), "same");
    assert_lacks(WARNINGS(env, GOODS("A2")), "same");
    assert_lacks(WARNINGS(env, "WG12864A", "--supplier", "Wincom", "--code", "A1", "--size", "9"),
                 "same");
    assert_lacks(
        WARNINGS(env, "WH1602A-YGB-CP", "--supplier", "Winstar", "--code", "A1", "--size", "9"),
        "same");
}

static void a_listed_lot_is_the_twin_of_its_carton(void **state)
{
    struct test_env *env = *state;
    const char *list = env_file(env, "list.csv",
                                "Receipt,Line,Model,Supplier,Lot,Qty,Date\n"
                                "GR-7,1,WG12864A,Winstar,A1,9,2024-03-04\n");
    const char *lot = named(
        env, json_string_value(json_at(LCMQC_JSON(env, 0, "lot", "import", list), "lots.0.id")));
    assert_contains(
        WARNINGS(env, "--supplier", "Winstar", "--label", "[)><RS>06<GS>1PWG12864A<GS>1TA1<GS>Q3"),
        lot);
    assert_contains(WARNINGS(env, GOODS("A1"), "--receipt", "gr-7"), lot);
    assert_contains(WARNINGS(env, GOODS("A7"), "--receipt", "GR-7"),
                    "has the same receipt under the code A1");
    assert_lacks(WARNINGS(env, "WG12864A", "--supplier", "Winstar", "--code", "A7", "--size", "8",
                          "--receipt", "GR-7"),
                 "same");
}

static void a_released_lot_is_a_twin_for_a_week(void **state)
{
    struct test_env *env = *state;
    const char *lot = ID(env, "WG12864A", "--supplier", "Winstar", "--code", "A1", "--size", "1",
                         "--date", "2024-03-04");
    LCMQC_JSON(env, 0, "unit", "record", lot, "--fixture", "sim", "--looked");
    LCMQC_JSON(env, 0, "lot", "close", lot);
    assert_contains(WARNINGS(env, GOODS("A1"), "--date", "2024-03-11"), "was already released");
    assert_lacks(WARNINGS(env, GOODS("A1"), "--date", "2024-03-12"), "same");
}

static void a_rejected_lot_is_a_twin_under_any_receipt(void **state)
{
    struct test_env *env = *state;
    const char *lot = ID(env, GOODS("A1"), "--receipt", "GR-1", "--date", "2024-03-04");
    LCMQC_JSON(env, 0, "lot", "finding", lot, "12.10");
    assert_contains(WARNINGS(env, GOODS("A1"), "--receipt", "GR-2"), "was rejected");
    LCMQC_JSON(env, 1, "lot", "close", lot);
    assert_lacks(WARNINGS(env, GOODS("A1"), "--resubmits", lot), "same");
    LCMQC_JSON(env, 0, "lot", "dispose", lot, "--return", "9", "--reason", "bad");
    assert_lacks(WARNINGS(env, GOODS("A1"), "--date", "2024-09-04"), "same");

    const char *again = ID(env, GOODS("A1"), "--receipt", "GR-2", "--date", "2024-05-04");
    const char *report = env_path(env, "lot.pdf");
    assert_int_equal(LCMQC(env, "report", "lot", again, "-o", report).status, 0);
    assert_contains(env_run(env, NULL, WORDS("pdftotext", report, "-")).out,
                    arena_format(env->arena, "%s of 2024-03-04, with the same code A1", lot));
}

static void a_rejected_lot_counts_until_all_of_it_is_resubmitted(void **state)
{
    struct test_env *env = *state;
    const char *lot = ID(env, GOODS("A1"));
    LCMQC_JSON(env, 0, "lot", "finding", lot, "12.10");
    LCMQC_JSON(env, 1, "lot", "close", lot);
    OPEN(env, "WG12864A", "--supplier", "Winstar", "--code", "A1", "--size", "1", "--resubmits",
         lot);
    assert_contains(WARNINGS(env, GOODS("A1")), "was rejected");
    const char *list =
        env_file(env, "list.csv", "Receipt,Model,Supplier,Lot,Qty\nGR-8,WG12864A,Winstar,A1,8\n");
    assert_contains(LCMQC(env, "lot", "import", list, "--dry-run").err, "was rejected");
    OPEN(env, "WG12864A", "--supplier", "Winstar", "--code", "A1", "--size", "8", "--resubmits",
         lot);
    assert_lacks(WARNINGS(env, GOODS("A1")), "was rejected");
}

static void a_held_lot_is_a_twin_under_any_receipt(void **state)
{
    struct test_env *env = *state;
    const char *lot = ID(env, GOODS("A1"), "--receipt", "GR-1");
    LCMQC_JSON(env, 0, "unit", "record", lot, "--fixture", "sim", "--looked");
    LCMQC_JSON(env, 0, "unit", "hold", lot, "1", "--reason", "unsure");
    assert_contains(WARNINGS(env, GOODS("A1"), "--receipt", "GR-2"), "is held for a decision");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(an_open_lot_is_a_twin_unless_the_receipts_differ),
        ENV_TEST(a_listed_lot_is_the_twin_of_its_carton),
        ENV_TEST(a_released_lot_is_a_twin_for_a_week),
        ENV_TEST(a_rejected_lot_is_a_twin_under_any_receipt),
        ENV_TEST(a_rejected_lot_counts_until_all_of_it_is_resubmitted),
        ENV_TEST(a_held_lot_is_a_twin_under_any_receipt),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
