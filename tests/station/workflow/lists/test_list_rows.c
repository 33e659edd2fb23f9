/* Which rows of a list are deliveries of displays, and which rows of a log are one lot. */
#include "tests/support/lists.h"

#include <string.h>

#define HEAD "GRN,Date,Vendor,Model,Lot,Qty"
#define ROW "\nG-1,2026-03-16,Acme,WG12864A,A,500"
#define NEXT "\nG-2,2026-03-17,Acme,WG12864A,B,40"
#define IMPORT(text) list_import(env, station, text_bytes(text), (struct receiving_options){0})
#define TRY_LOG(file) log_import(env, station, (file), (struct log_options){.dry_run = true})

/* A file; its lots, or after "?" a part of its refusal; and a part of its notes, or after "!" what
 * they must not hold. */
typedef const char *const trial[3];

static void check(trial tried, struct told told)
{
    const char *lots = tried[1], *note = text_or(tried[2], ""), *notes = text_or(told.notes, "");
    bool right = *lots == '?' ? strstr(told.lots, lots + 1) != NULL : text_equal(told.lots, lots);
    bool noted = *note == '!' ? !strstr(notes, note + 1) : strstr(notes, note) != NULL;
    if (!right || !noted)
        fail_msg("%s\ngives \"%s\" and \"%s\", not \"%s\" and \"%s\"", tried[0], told.lots, notes,
                 lots, note);
}

static void check_lists(struct test_env *env, const trial *trials, size_t count)
{
    struct station *station = list_station(env);
    for (size_t i = 0; i < count; i++)
        check(trials[i], list_import(env, station, text_bytes(trials[i][0]),
                                     (struct receiving_options){.dry_run = true}));
}

static void goods_that_mention_freight_are_not_freight(void **state)
{
#define OTHER HEAD ",Description" ROW ",LCD\nG-1,2026-03-16,Acme,"
    static const trial trials[] = {
        {OTHER "77-1,C,30,Panel by air freight", "?unknown part 77-1"},
        {OTHER "77-1,,30,Panel incl. shipping", "?unknown part 77-1"},
        {OTHER "77-1,,30,模组(含运费)", "?unknown part 77-1"},
        {OTHER "WG12864A-X,,30,by air freight", "?is not WG12864A"},
        {OTHER "77-1,-,1,Air freight", "A 500", "row 3 freight"},
        {OTHER "77-1,X,1,运费", "A 500", "row 3 freight"},
    };
    check_lists(*state, trials, COUNT_OF(trials));
}

static void a_subtotal_is_no_lot(void **state)
{
    static const trial trials[] = {
        {HEAD ROW "\n,,,WG12864A,小 计,500", "A 500", "row 3 a total"},
        {HEAD ROW "\n,,Acme,WG12864A,Sub-total:,500", "A 500", "row 3 a total"},
        {HEAD ROW "\nG-1,2026-03-16,Acme,WG12864A,A Total,500", "A 500", "row 3 a total"},
        {HEAD "\nG-1,2026-03-16,Total,WG12864A,SUM 26,5", "SUM 26 5"},
        {HEAD ROW "\n,,,WG12864A,Sum,500", "A 500; Sum 500", "if its row is a total"},
    };
    check_lists(*state, trials, COUNT_OF(trials));
}

static void returns_open_no_lot(void **state)
{
    static const trial trials[] = {
        {HEAD ",单据类型" ROW ",采购入库单" NEXT ",标准采购退料单", "A 500", "reversal of 40"},
        {HEAD ",Transaction Type" ROW ",Receipt" NEXT ",Return to supplier", "A 500",
         "reversal of 40"},
        {HEAD ",Status" ROW ",Received" NEXT ",Returned", "A 500", "reversal of 40"},
        {HEAD ",Type" ROW ",128" NEXT ",Non-returnable", "A 500; B 40"},
        {HEAD ROW "\nGoods returned" NEXT "\nReceipts\nG-3,2026-03-18,Acme,WG12864A,C,7",
         "A 500; C 7", "reversal of 40"},
        {"采购退料单\n" HEAD ROW, "A 500", "is headed \"采购退料单\""},
        {HEAD ROW "\nReturns need our consent." NEXT, "A 500; B 40"},
    };
    check_lists(*state, trials, COUNT_OF(trials));
}

static void goods_that_have_not_come_open_no_lot(void **state)
{
    static const trial trials[] = {
        {HEAD ",Status" ROW ",Done" NEXT ",In transit", "A 500", "row 3, WG12864A: not arrived"},
        {HEAD ",Status" ROW ",Done\nWH/IN/4,,Acme,WG12864A,,9,Ready", "A 500", "not arrived"},
        {HEAD ROW "\nOn order:" NEXT, "A 500", "not arrived"},
        {HEAD ",Status" ROW ",Waiting", "A 500", "the status \"Waiting\""},
        {HEAD ",Status" ROW ",已审核", "A 500", "!status"},
    };
    check_lists(*state, trials, COUNT_OF(trials));
}

static void goods_for_a_display_are_not_the_display(void **state)
{
#define SPECIFIED "供应商,批号,数量,物料编码,规格型号,物料名称\n北光,A,5,3.07,WG12864A,"
    static const trial trials[] = {
        {SPECIFIED "背光模组", "?unknown part 3.07"},
        {SPECIFIED "铁框", "?unknown part 3.07"},
        {SPECIFIED "液晶模组(带背光)", "A 5", "!not mapped"},
        {SPECIFIED "配件", "A 5", "\"3.07\" is not mapped"},
        {HEAD "\nG-1,2026-03-16,Acme,[FR-2] WG12864A,A,5", "A 5", "\"FR-2\" is not mapped"},
        {HEAD ",Description" ROW ",Bezel", "A 500", "reads like other goods"},
    };
    check_lists(*state, trials, COUNT_OF(trials));
}

static void blocked_stock_is_one_delivery(void **state)
{
    struct test_env *env = *state;
    struct station *station = list_station(env);
    struct told told = IMPORT(HEAD ",MvT" ROW ",103\nG-2,2026-03-17,Acme,WG12864A,A,300,105"
                                   "\nG-3,2026-03-17,Acme,WG12864A,B,40,105");
    assert_string_equal(told.lots, "A 500; B 40");
    assert_contains(told.notes, "row 3 releases the goods of row 2");
    assert_contains(IMPORT(HEAD ",MvT\nG-4,2026-03-18,Acme,WG12864A,A,200,105").notes,
                    "may be the same delivery");
}

static void a_later_list_names_the_lots_that_it_changes(void **state)
{
    struct test_env *env = *state;
    struct station *station = list_station(env);
    const char *id = json_get_text(
        json_array_get(json_at(IMPORT(HEAD ",Status" ROW ",Done").json, "lots"), 0), "id");
    const char *named = arena_format(env->arena, "is cancelled, but has lot %s", id);
    assert_contains(IMPORT(HEAD ",Status" ROW ",Cancelled").notes, named);
    assert_contains(IMPORT(HEAD ",Status\nG-1,,Acme,WG12864A,A,0,Void").notes, named);

#define UNNUMBERED "Date,Vendor,Model,Qty,Lot\n2026-03-20,Bolt,WG12864A,60,"
    assert_string_equal(IMPORT(UNNUMBERED "K1").lots, "K1 60");
    check((trial){"corrected", "K7 60", "in all but its lot code, which was K1"},
          IMPORT(UNNUMBERED "K7"));
    check((trial){"beside both", "K8 60", "!in all but"},
          IMPORT(UNNUMBERED "K1\n2026-03-20,Bolt,WG12864A,60,K7\n2026-03-20,Bolt,WG12864A,60,K8"));
}

static void a_short_receipt_number_is_not_overlooked(void **state)
{
    struct test_env *env = *state;
    struct station *station = list_station(env);
#define AFTER(header, number, code)                                                                \
    header ",Date,Vendor,Model,Lot,Qty\n" number ",2026-03-16,Acme,WG12864A," code ",5"
    IMPORT(AFTER("Packing Slip", "8", "A"));
    assert_contains(IMPORT(AFTER("Packing Slip", "9", "A")).lots, "receipt=packing slip");
    IMPORT(AFTER("Truck", "T1", "B"));
    assert_contains(IMPORT(AFTER("Truck", "T2", "B")).notes, "receipt=truck");
    struct receiving_options told = {.table.given.columns = {(const char *[]){"receipt=truck"}, 1}};
    assert_string_equal(list_import(env, station, text_bytes(AFTER("Truck", "T2", "B")), told).lots,
                        "B 5");
    IMPORT(AFTER("No.", "1", "C"));
    check((trial){"renumbered", "", "!receipt="}, IMPORT(AFTER("No.", "2", "C")));
}

static void a_log_loses_no_defects(void **state)
{
#define LOG "Date,Model,Vendor,Lot,Qty,Sampled,Result,"
#define LOT "\n2024-03-19,X1,Acme,A,280,32,NG,"
#define UNCODED "\n2024-03-19,X1,Acme,,280,32,NG,"
#define BELOW "\n,,,,,,,"
    static const trial trials[] = {
        {LOG "Major,Minor Defects Qty" LOT "1,3", "A 280 4"},
        {LOG "Major,Minor ones seen" LOT "1,3", "?--column minor=@9"},
        {LOG "Major,Minor AQL" LOT "1,4", "A 280 1"},
        {LOG "Defects,Other defects" LOT "0,3", "A 280 0", "seems to count defects"},
        {LOG "严重不良,主要不良,次要不良" LOT "1,2,4", "A 280 7"},
        {LOG "不良数,主要不良" LOT "2,划伤", "A 280 2"},
        {LOG "Defects," BELOW "Looks,Function" LOT "2,3", "A 280 5", "is added into it"},
        {LOG "Defects," BELOW "Major,Other" LOT "2,3", "A 280 5"},
        {LOG "Defects," BELOW "Looks,Function" LOT "2,some", "?no count of defects"},
        {LOG "Defect type,Defects" LOT "Dent,2" BELOW "Dot,3" BELOW "Total,5", "A 280 5",
         "lot of row 2"},
        {LOG "Defect type,Defects" LOT "Dent,2" BELOW ",2", "A 280 2", "remark"},
        {LOG "Defect type,Defects" LOT "Dent,30" BELOW "Dot,30", "A 280 32"},
        {LOG "Defect type,Defects" LOT "Dent,2" LOT "Dot,3", "A 280 5", "--column defect="},
        {LOG "Defect type,Defects" LOT "Dent,2" LOT "Dent,3", "A 280 2; A 280 3"},
        {LOG "Defect type,Defects" UNCODED "Dent,2" UNCODED "Dot,3", "- 280 2; - 280 3",
         "separate lots"},
        {LOG "Defects" LOT "2\n,X1,,合计,280,32,,2", "A 280 2", "a total"},
    };
    struct test_env *env = *state;
    struct station *station = list_station(env);
    for (size_t i = 0; i < COUNT_OF(trials); i++)
        check(trials[i], TRY_LOG(text_bytes(trials[i][0])));
#define SHEET                                                                                      \
    "Date|Model|Vendor|Lot|Qty|Sampled|Result|Defect type|Defects\n"                               \
    "2024-03-19|X1|Acme|A|#280|#32|NG|Dent|#4\n|||||||Dot"
#define MERGED "A2:A3 B2:B3 C2:C3 D2:D3 E2:E3 F2:F3 G2:G3"
    assert_string_equal(TRY_LOG(workbook_of(env, SHEET, MERGED " I2:I3")).lots, "A 280 4");
    assert_string_equal(TRY_LOG(workbook_of(env, SHEET "|#2", MERGED)).lots, "A 280 6");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(goods_that_mention_freight_are_not_freight),
        ENV_TEST(a_subtotal_is_no_lot),
        ENV_TEST(returns_open_no_lot),
        ENV_TEST(goods_that_have_not_come_open_no_lot),
        ENV_TEST(goods_for_a_display_are_not_the_display),
        ENV_TEST(blocked_stock_is_one_delivery),
        ENV_TEST(a_later_list_names_the_lots_that_it_changes),
        ENV_TEST(a_short_receipt_number_is_not_overlooked),
        ENV_TEST(a_log_loses_no_defects),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
