#include "tests/support/env.h"

#include <unistd.h>

#define HEADER "Receipt,Date,Supplier,Part No,Lot,Qty\n"
#define FIRST "R1,2026-03-04,Winstar,WG12864A,A1,500\n"

static json_t *import(struct test_env *env, const char *list)
{
    return LCMQC_JSON(env, 0, "lot", "import", env_file(env, "list.csv", list));
}

static size_t count_at(const json_t *json, const char *path)
{
    return json_array_size(json_at(json, path));
}

static size_t lots_stored(struct test_env *env)
{
    return count_at(LCMQC_JSON(env, 0, "lot", "list"), "lots");
}

static void the_sample_lists_give_the_same_lots(void **state)
{
    struct test_env *env = *state;
    json_t *text = LCMQC_JSON(env, 0, "lot", "import", "examples/receiving.csv", "--dry-run");
    json_t *book = LCMQC_JSON(env, 0, "lot", "import", "examples/receiving.xlsx", "--dry-run");
    assert_true(json_equal(json_at(text, "lots"), json_at(book, "lots")));
    assert_json(text, "lots.0",
                "{'id':null,'model':'WH1602A-YGB-CP','supplier':'Winstar','code':'0024E10',"
                "'size':1200,'date':'2026-03-16','receipt':'GR-1041','units_needed':80,"
                "'skipped':false}");
    assert_int_equal(lots_stored(env), 0);

    assert_contains(LCMQC(env, "lot", "import", "examples/receiving.xlsx").out, "Opened 4 lots");
    json_t *again = LCMQC_JSON(env, 0, "lot", "import", "examples/receiving.csv");
    assert_json(again, "lots", "[]");
    json_t *lot =
        LCMQC_JSON(env, 0, "lot", "show", json_get_text(json_at(again, "repeated.1"), "lot"));
    assert_json(lot, "code", "'A2609-2'");
    assert_json(lot, "cartons", "10");
    assert_json(lot, "po", "'PO-7730'");
}

static void reads_a_list_as_an_office_saves_it(void **state)
{
    struct test_env *env = *state;
    json_t *result = import(env, "\xEF\xBB\xBFGoods in, March\r\n;;;;\r\n"
                                 "QTY;vendor;P/N;Batch;Received\r\n"
                                 "1 200;Winstar;wg12864a;0024E10;04/03/2026\r\n;;;;\r\n"
                                 "80;WINSTAR ;WH1602A–YGB–CP;007;25/03/2026\r\n"
                                 "1 280;;;;\r\nPrinted by the ERP\r\n");
    assert_int_equal(count_at(result, "lots"), 2);
    assert_json(result, "lots.0.size", "1200");
    assert_json(result, "lots.0.date", "'2026-03-04'");
    assert_json(result, "lots.1.supplier", "'Winstar'");
    assert_json(result, "lots.1.code", "'007'");
    assert_json(result, "remarks",
                "[{'row':7,'text':'1 280'},{'row':8,'text':'Printed by the ERP'}]");
    const char *bare = env_file(env, "bare.csv", "Model,Lot,Qty\nWG12864A,A,9\n");
    LCMQC_REFUSES(env, "no column for supplier", "lot", "import", bare);
    result = LCMQC_JSON(env, 0, "lot", "import", bare, "--supplier", "Acme");
    assert_json(result, "lots.0.supplier", "'Acme'");
    assert_contains(json_string_value(json_at(result, "warnings.0")), "dated today");
}

static void one_bad_row_opens_nothing(void **state)
{
    struct test_env *env = *state;
    static const char *const cases[][2] = {
        {"R2,2026-03-04,Winstar,WG12864A,A2,0\n", "row 3: Qty must be a whole number"},
        {"R2,2026-03-04,Winstar,WG12864A,,5\n", "row 3: Lot is empty"},
        {"R2,2026-03-04,Winstar,,A2,5\n", "row 3: Part No is empty"},
        {",,,WG12864A,,\n", "row 3: Qty is empty"},
        {"R2,2026-03-04,,WG12864A,A2,5\n", "row 3: Supplier is empty"},
        {"R2,03/04/2026,Winstar,WG12864A,A2,5\n", "--date-order"},
        {"R2,2026-03-04,Winstar,WH1602A-YGB-CT,A2,5\n", "is not WH1602A-YGB-CP"},
        {"R2,2026-03-04,Win\x1Bstar,WG12864A,A2,5\n", "row 3: the supplier"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const char *list = arena_format(env->arena, HEADER FIRST "%s", cases[i][0]);
        LCMQC_REFUSES(env, cases[i][1], "lot", "import", env_file(env, "list.csv", list));
    }
    assert_int_equal(lots_stored(env), 0);
}

static void a_line_never_opens_twice(void **state)
{
    struct test_env *env = *state;
    LCMQC_JSON(env, 0, "lot", "open", "WG12864A", "--supplier", "Winstar", "--code", "A1", "--size",
               "500", "--receipt", "r1", "--date", "2026-03-04");
    /* A reused code on another receipt, a split delivery, and a row exported twice. */
    const char *list = HEADER FIRST "R2,2026-03-05,Winstar,WG12864A,A1,500\n"
                                    "R2,2026-03-05,Winstar,WG12864A,A1,200\n"
                                    "R2,2026-03-05,Winstar,WG12864A,A1,200\n";
    const char *path = env_file(env, "twice.csv", list);
    json_t *result = LCMQC_JSON(env, 0, "lot", "import", path, "--equal-rows", "once");
    assert_int_equal(count_at(result, "lots"), 2);
    assert_json(result, "passed_over.0.note", "'the same as row 4'");
    assert_json(LCMQC_JSON(env, 0, "lot", "import", path, "--equal-rows", "once"), "lots", "[]");
    assert_json(import(env, HEADER "R2,2026-03-05,Winstar,WG12864A,A1,200\n"), "lots", "[]");
    assert_json(import(env, HEADER "R1,2026-03-04,Winstar,WG12864A,A1,480\n"), "repeated.0.note",
                "'opened with 500 units from Winstar on 2026-03-04, but the list now says 480 "
                "units from Winstar on 2026-03-04'");

    list = "Receipt,Line,Supplier,Model,Lot,Qty\nR1,1,Winstar,WG12864A,A1,500\n"
           "R1,2,Winstar,WG12864A,A1,500\n";
    assert_int_equal(count_at(import(env, list), "lots"), 1);
    assert_json(import(env, list), "lots", "[]");
    assert_int_equal(lots_stored(env), 4);
}

static void every_part_of_a_split_delivery_gets_its_lot(void **state)
{
    struct test_env *env = *state;
#define LATER "R1,2026-03-09,Winstar,WG12864A,A1,500\n"
#define SMALLER "R1,2026-03-04,Winstar,WG12864A,A1,200\n"
    const char *first = json_get_text(json_at(import(env, HEADER FIRST), "lots.0"), "id");
    assert_contains(json_string_value(json_at(import(env, HEADER LATER), "warnings.0")),
                    "opened no new one");
    /* Newest first, as many exports are. */
    json_t *result = import(env, HEADER LATER SMALLER FIRST);
    assert_int_equal(count_at(result, "lots"), 2);
    assert_json(result, "lots.0.date", "'2026-03-09'");
    assert_json(result, "lots.1.size", "200");
    assert_json(import(env, HEADER FIRST SMALLER LATER), "lots", "[]");
    LCMQC_JSON(env, 0, "lot", "cancel", first, "--reason", "never came");
    assert_json(import(env, HEADER SMALLER LATER), "lots", "[]");

    LCMQC_JSON(env, 0, "lot", "open", "WG12864A", "--supplier", "Winstar", "--code", "B", "--size",
               "70", "--receipt", "R7");
    result = import(env, HEADER
                    "R7,2026-03-04,Winstar,WG12864A,B,30\nR7,2026-03-04,Winstar,WG12864A,B,70\n");
    assert_int_equal(count_at(result, "lots"), 1);
    assert_json(result, "lots.0.size", "30");
}

static void no_delivery_is_dropped_or_shrunk_in_silence(void **state)
{
    struct test_env *env = *state;
    json_t *result = import(env, "Lot,Supplier,Model,Qty\nSUM,Winstar,WG12864A,500\nSum,,,500\n");
    assert_int_equal(count_at(result, "lots"), 1);
    assert_json(result, "lots.0.code", "'SUM'");
    LCMQC_REFUSES(
        env, "row 2: Qty \"1\" may be half of a number", "lot", "import",
        env_file(env, "typed.csv", "Lot,Supplier,Model,Qty,Note\nA,Winstar,WG12864A,1,200,\n"));
}

static void a_list_without_receipts_is_known_by_its_rows(void **state)
{
    struct test_env *env = *state;
#define TODAY "Date,Supplier,Model,Lot,Qty\n2026-03-04,Winstar,WG12864A,A1,500\n"
    const char *id = json_get_text(json_at(import(env, TODAY), "lots.0"), "id");
    json_t *tomorrow = import(env, TODAY "2026-03-05,Winstar,WG12864A,A1,500\n");
    assert_int_equal(count_at(tomorrow, "lots"), 1);
    assert_json(tomorrow, "lots.0.date", "'2026-03-05'");
    LCMQC_JSON(env, 0, "lot", "cancel", id, "--reason", "opened by mistake");
    assert_int_equal(count_at(import(env, TODAY), "lots"), 1);
}

static void our_part_numbers_map_to_models(void **state)
{
    struct test_env *env = *state;
    const char *list = env_file(env, "erp.csv",
                                HEADER "R1,2026-03-04,Winstar,410-0023,A1,500\n"
                                       "R1,soon,Bolts Ltd,900-0001,,2.5 kg\n"
                                       "R1,2026-03-04,Winstar,WH1602A-TMI-CP,A2,50\n");
    LCMQC_REFUSES(env, "unknown part 410-0023", "lot", "import", list);
    LCMQC_JSON(env, 0, "part", "map", "410-0023", "wg12864a");
    assert_contains(LCMQC(env, "part", "list").out, "410-0023  WG12864A");
    LCMQC_REFUSES(env, "--skip-unknown", "lot", "import", list);
    json_t *result = LCMQC_JSON(env, 0, "lot", "import", list, "--skip-unknown");
    assert_json(result, "lots.0.model", "'WG12864A'");
    assert_json(result, "skipped.0", "{'row':3,'text':'900-0001'}");
    assert_json(result, "skipped.1.note", "'like WH1602A-YGB-CP: is it a wrong part?'");
    const char *id = json_get_text(json_at(result, "lots.0"), "id");
    assert_json(LCMQC_JSON(env, 0, "lot", "show", id), "our_part", "'410-0023'");

    list =
        env_file(env, "both.csv", "Part No,MPN,Vendor,Lot,Qty\n410-0023,161G-BC-BW,Winstar,A,9\n");
    LCMQC_REFUSES(env, "our part 410-0023: part 161G-BC-BW is not WG12864A", "lot", "import", list,
                  "--skip-unknown");
    LCMQC_REFUSES(env, "maker's number", "part", "map", "161G-BC-BW", "WG12864A");
    LCMQC_JSON(env, 0, "part", "forget", "410-0023");
    assert_json(LCMQC_JSON(env, 0, "part", "list"), "parts", "[]");
    LCMQC_REFUSES(env, "not mapped", "part", "forget", "410-0023");
}

static void refuses_a_file_above_the_limits(void **state)
{
    struct test_env *env = *state;
    const char *path = env_file(env, "huge.csv", HEADER);
    assert_int_equal(truncate(path, (64 << 20) + 1), 0);
    LCMQC_REFUSES(env, "limit of 64 MiB", "lot", "import", path);
    struct builder list = {.arena = env->arena};
    builder_add(&list, HEADER);
    for (int row = 0; row <= 200000; row++)
        builder_bytes(&list, "R\n", 2);
    LCMQC_REFUSES(env, "limit of 200000 rows", "lot", "import",
                  env_file(env, "long.csv", list.text));
    assert_false(file_exists(env->db));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(the_sample_lists_give_the_same_lots),
        ENV_TEST(reads_a_list_as_an_office_saves_it),
        ENV_TEST(one_bad_row_opens_nothing),
        ENV_TEST(a_line_never_opens_twice),
        ENV_TEST(every_part_of_a_split_delivery_gets_its_lot),
        ENV_TEST(no_delivery_is_dropped_or_shrunk_in_silence),
        ENV_TEST(a_list_without_receipts_is_known_by_its_rows),
        ENV_TEST(our_part_numbers_map_to_models),
        ENV_TEST(refuses_a_file_above_the_limits),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
