/* Each kind of list and log that ERPs, suppliers and spreadsheets make gives the right lots, or is
 * asked about. */
#include "tests/support/lists.h"

#include <string.h>

#define HEAD "GRN,Date,Vendor,Model,Lot,"
#define ROW "G-1,2026-03-16,Acme,WG12864A,A,"
#define NEXT "G-1,2026-03-16,Acme,WG12864A,B,"
#define SHEET_HEAD "GRN|Date|Vendor|Model|Lot|"
#define SHEET_ROW "G-1|2026-03-16|Acme|WG12864A|A|"
#define LOG_HEAD "Date,Model,Vendor,Lot,Sampled,Result,"
#define LOG_ROW "2024-03-19,X1,Acme,A,32,Reject,"

#define TRY(file, ...)                                                                             \
    list_import(env, station, (file), (struct receiving_options){.dry_run = true, __VA_ARGS__})
#define TRY_TEXT(text, ...) TRY(text_bytes(text), __VA_ARGS__)
#define TRY_LOG(file) log_import(env, station, (file), (struct log_options){.dry_run = true})
#define ONE(text)                                                                                  \
    {                                                                                              \
        (const char *[]){text}, 1                                                                  \
    }

/* A list, and its lots; or after "?", a part of the question that it raises. */
typedef const char *const trial[2];

static void check(const char *file, const char *got, const char *wanted)
{
    if (*wanted == '?' ? !strstr(got, wanted + 1) : !text_equal(got, wanted))
        fail_msg("%s\ngives \"%s\", not \"%s\"", file, got, wanted);
}

static void check_lists(struct test_env *env, const trial *trials, size_t count)
{
    struct station *station = list_station(env);
    for (size_t i = 0; i < count; i++)
        check(trials[i][0], TRY_TEXT(trials[i][0]).lots, trials[i][1]);
}

static void units_are_converted_where_the_file_says_how(void **state)
{
    static const trial trials[] = {
        {HEAD "Qty,Unit\n" ROW "3,KPCS\n" NEXT "40,pcs\n", "A 3000; B 40"},
        {HEAD "Qty,UOM\n" ROW "1.5,千个\n" NEXT "2,Dozens\n", "A 1500; B 24"},
        {HEAD "Qty\n" ROW "3K\n" NEXT "1.2 万\n", "A 3000; B 12000"},
        {HEAD "Qty (KPCS)\n" ROW "3\n", "A 3000"},
        {HEAD "Qty KPCS\n" ROW "3\n", "A 3000"},
        {HEAD "数量（千个）\n" ROW "0.5\n", "A 500"},
        {HEAD "数量/千个\n" ROW "2\n", "A 2000"},
        {HEAD "Qty,\n" ROW "3,KPCS\n", "A 3000"},
        {"Goods in,Unit: KPCS\n" HEAD "Qty\n" ROW "3\n", "A 3000"},
        {"单位：北光电子\n" HEAD "Qty\n" ROW "3\n", "A 3"},
        {HEAD "Qty,Unit\n" ROW "5,Box of 100\n" NEXT "2,50 pcs/tray\n", "A 500; B 100"},
        {HEAD "Qty,UOM,Conversion Factor\n" ROW "5.0,Box,100.0\n" NEXT "7,Nos,1\n", "A 500; B 7"},
        {HEAD "Qty,UOM,Conversion Factor,Stock UOM\n" ROW "5,Box,2,Dozen\n", "A 120"},
        {HEAD "Qty (cartons),Total pcs\n" ROW "10,5000\n", "A 5000"},
        {HEAD "Cartons,Pcs/Carton\n" ROW "10,50\n", "A 500"},
        {HEAD "Qty,Qty/Box\n" ROW "500,100\n", "A 500"},
        {HEAD "Qty,Pcs per tray\n" ROW "4 trays,30\n", "A 120"},
        {HEAD "Qty,UOM,Conversion Factor,Stock UOM\n" ROW "5,Set,2,Nos\n", "A 10"},
        {HEAD "数量,主计量单位,换算率\n" ROW "500,片,100\n", "A 500"},
        {HEAD "库存单位,实收数量,采购单位\n" ROW "Pcs,3000,KPCS\n", "A 3000"},
        {HEAD "Qty,Units\n" ROW "3,KPCS\n", "A 3000"},
        {HEAD "Qty,Units\n" ROW "300,300\n", "A 300"},
        {HEAD "Qty,Packaging\n" ROW "500,Tray\n", "A 500"},
        {HEAD "Qty in unit of entry,Unit of Entry,Quantity,Base Unit of Measure\n" ROW
              "5,BOX,500,PC\n",
         "A 500"},
        {HEAD "Qty,Cartons\n" ROW "500 pcs,5 cartons\n", "A 500"},
    };
    check_lists(*state, trials, COUNT_OF(trials));
}

static void a_quantity_in_doubt_is_asked_about(void **state)
{
    static const trial trials[] = {
        {HEAD "Qty,Unit\n" ROW "5,Box\n", "?--unit \"box=N\""},
        {HEAD "Qty,Unit\n" ROW "5,Gebinde\n", "?no known unit"},
        {HEAD "Qty (trays)\n" ROW "5\n", "?--unit \"trays=N\""},
        {HEAD "Qty (Gebinde)\n" ROW "5\n", "?--unit \"gebinde=N\""},
        {HEAD "Qty\n" ROW "5 boxes\n", "?--unit \"boxes=N\""},
        {HEAD "Qty,UOM,Conversion Factor\n" ROW "5,Box,1\n", "?--unit"},
        {HEAD "Qty,UOM,Conversion Factor,Stock UOM\n" ROW "5,Carton,4,Box\n", "?--unit"},
        {HEAD "Qty,Total pcs\n" ROW "10,5000\n", "?--column size=@6 or @7"},
        {HEAD "Qty,Unit,Conversion Factor,Total pcs\n" ROW "5,Box,100,400\n", "?does not agree"},
        {HEAD "Qty,Note,Maß\n" ROW "3,,KPCS\n", "?--column unit=@8"},
        {HEAD "Qty (pcs),Unit\n" ROW "3,KPCS\n", "?and also in"},
        {HEAD "Qty,Qty really received\n" ROW "5000,150\n", "?--column size="},
        {HEAD "Qty Ordered\n" ROW "5000\n", "?no column for size"},
        {HEAD "Qty,Unit\n" ROW "0.0005,KPCS\n", "?whole number"},
        {HEAD "Qty\n" ROW "2.5\n", "?whole number"},
        {HEAD "Qty\n" ROW "500\n" ROW "500\n", "?--equal-rows add"},
        {HEAD "Qty,Unit\n" ROW "3,KPCS\n" NEXT "2,\n", "?--unit none=N"},
        {HEAD "数量,换算率\n" ROW "500,100\n", "?--column factor="},
        {HEAD "Qty,Cartons\n" ROW ",6\n", "?Qty is empty"},
        {HEAD "数量,入库数量\n" ROW "500,\n", "?is empty"},
    };
    struct test_env *env = *state;
    check_lists(env, trials, COUNT_OF(trials));
    struct station *station = list_station(env);
    assert_string_equal(TRY_TEXT(trials[0][0], .table.given.units = ONE("BOX=100")).lots, "A 500");
    assert_string_equal(TRY_TEXT(trials[7][0], .table.given.columns = ONE("size=@7")).lots,
                        "A 5000");
    assert_string_equal(TRY_TEXT(trials[7][0], .table.given.columns = ONE("size=@6")).lots, "A 10");
    assert_string_equal(TRY_TEXT(trials[9][0], .table.given.columns = ONE("unit=@8")).lots,
                        "A 3000");
    assert_string_equal(TRY_TEXT(trials[9][0], .table.given.columns = ONE("unit=")).lots, "A 3");
    assert_string_equal(TRY_TEXT(trials[15][0], .equal_rows = "add").lots, "A 1000");
    assert_string_equal(TRY_TEXT(trials[15][0], .equal_rows = "once").lots, "A 500");
}

static void what_stands_beside_a_quantity_is_heeded(void **state)
{
    static const trial trials[] = {
        {HEAD "Qty,Pcs/Ctn\n" ROW "4,50\n", "?--column factor=@7"},
        {HEAD "Qty,Packaging\n" ROW "4,Tray of 50\n", "?--column unit=@7"},
        {HEAD "Qty,Pcs/Ctn,Total Qty\n" ROW "4,50,200\n", "?--column size=@6 or @8"},
        {HEAD "箱数,数量,总数量\n" ROW "4,50,200\n", "?--column size=@7 or @8"},
        {HEAD "Qty,Unit,Total pcs\n" ROW "50,pcs,200\n", "?does not agree"},
        {HEAD "Qty,Total Quantity\n" ROW "50,200\n" NEXT "150,\n", "A 50; B 150"},
        {HEAD "Qty,Total Qty\n" ROW "50,200\n" NEXT "50,200\n", "?does not agree"},
        {HEAD "Qty,Packaging\n" ROW "480,Tray of 50\n", "A 480"},
        {HEAD "Qty,Pcs/Ctn,Cartons\n" ROW "40,50,1\n", "A 40"},
        {HEAD "Qty,Order Unit\n" ROW "4,BOX\n", "?--unit \"box=N\""},
        {HEAD "Qty,Receipt Unit\n" ROW "4,KPCS\n", "?--column unit=@7"},
        {HEAD "Qty,Note,Description\n" ROW "4,,KPCS\n", "?--column unit=@8"},
        {HEAD "Qty,Note,Maß\n" ROW "4,,KPCS\n" NEXT "9,,kg\n", "?--column unit=@8"},
        {HEAD "Qty\n" ROW "3 KPCS\n" NEXT "2\n", "?--unit none=N"},
        {HEAD "Qty,\n" ROW "3,KPCS\n" NEXT "2,\n", "?--unit none=N"},
        {HEAD "Qty,Unit,Pcs/Box\n" ROW "3,Box,50\n" NEXT "2,,50\n", "?--unit none=N"},
        {HEAD "Qty\n" ROW "40\n" HEAD "Qty (KPCS)\n" NEXT "3\n", "?row 3: it is a second header"},
    };
    struct test_env *env = *state;
    check_lists(env, trials, COUNT_OF(trials));
    struct station *station = list_station(env);
    assert_string_equal(TRY_TEXT(trials[0][0], .table.given.columns = ONE("factor=@7")).lots,
                        "A 200");
    assert_string_equal(TRY_TEXT(trials[0][0], .table.given.columns = ONE("per-pack=")).lots,
                        "A 4");
    assert_string_equal(TRY_TEXT(trials[1][0], .table.given.columns = ONE("unit=@7")).lots,
                        "A 200");
    assert_string_equal(TRY_TEXT(trials[2][0], .table.given.columns = ONE("size=@8")).lots,
                        "A 200");
}

static void two_numbers_in_a_cell_are_not_one(void **state)
{
#define PAGE "<table><tr><td>Vendor<td>Model<td>Lot<td>Qty<tr><td>S<td>WG12864A<td>A<td>"
    static const trial trials[] = {
        {HEAD "Qty\n" ROW "\"120\n240\"\n", "?more than one number"},
        {HEAD "Qty\n" ROW "120²\n", "?more than one number"},
        {PAGE "4<br>120", "?more than one number"},
        {PAGE "<del>120</del> 110", "?more than one number"},
        {PAGE "120<sup>2</sup>", "?more than one number"},
        {PAGE "<span style='display: none'><span>0</span>120</span>120", "A 120"},
        {PAGE "<div>1 200</div><div>pcs</div>", "A 1200"},
    };
    check_lists(*state, trials, COUNT_OF(trials));
}

static void received_outranks_ordered(void **state)
{
    static const trial trials[] = {
        {HEAD "数量,实收数量\n" ROW "5000,150\n", "A 150"},
        {HEAD "Qty,Received\n" ROW "5000,150\n", "A 150"},
        {HEAD "Ordered,Received\n" ROW "5000,150\n" NEXT "80,0\n", "A 150"},
        {HEAD "Qty (ordered),Qty (received)\n" ROW "5000,150\n" NEXT "80,\n", "A 150"},
        {HEAD "数量 Qty,实收数量 Received Qty\n" ROW "5000,150\n", "A 150"},
        {HEAD "Qty,\n,,,,,Ordered,Received\n" ROW "5000,150\n", "A 150"},
        {",,,,,Ordered,Received\n" HEAD "Qty,Qty\n" ROW "5000,150\n", "A 150"},
        {HEAD "Qty\n,,,,,(KPCS)\n" ROW "2\n", "A 2000"},
        {HEAD "Qty,\n,,,,,Good,Bad\n" ROW "140,10\n", "?no column for size"},
        {HEAD "Qty,\nMarch 2026\n,,,,,Ordered,Received\n" ROW "5000,150\n",
         "?further row of the header"},
        {"Supplier,Acme\n" HEAD "Qty\n" ROW "5\n", "A 5"},
    };
    check_lists(*state, trials, COUNT_OF(trials));
}

static void one_number_format_holds_for_a_file(void **state)
{
#define SEMI "Model;Vendor;Lot;Qty;Price\nWG12864A;Acme;A;"
#define THEN "\nWG12864A;Acme;B;"
    static const trial trials[] = {
        {SEMI "500,000" THEN "1.200,000", "A 500; B 1200"},
        {SEMI "1.200" THEN "50,00", "A 1200; B 50"},
        {SEMI "500.000" THEN "1,200.000", "A 500; B 1200"},
        {SEMI "500,000;5,10", "A 500"},
        {SEMI "1.200;5,10", "A 1200"},
        {SEMI "3,000" THEN "500", "A 3000; B 500"},
        {SEMI "1,200" THEN "3,000", "A 1200; B 3000"},
        {"Model;Vendor;Lot;Qty;Unit\nWG12864A;Acme;A;500,000;PC" THEN "5;EA", "?--decimal"},
        {SEMI "500,000" THEN "50,000", "?--decimal"},
        {SEMI "1,200" THEN "5,00", "?whole number"},
        {SEMI "1,500 KPCS", "?--decimal"},
        {SEMI "2,000" THEN "1.200,00\nWG12864A;Acme;C;1,200.00", "?--decimal"},
        {HEAD "Qty\n" ROW "\"5,000\"\n", "A 5000"},
        {HEAD "Qty,Carton No\n" ROW "\"2,000\",\"21,22\"\n", "A 2000"},
        {HEAD "Qty,Price\n" ROW "\"2,000\",\"4,20\"\n", "?--decimal"},
    };
    check_lists(*state, trials, COUNT_OF(trials));
}

static void the_usual_systems_need_no_options(void **state)
{
    static const struct {
        const char *list, *lots, *last, *note;
    } trials[] = {
        {"ID,Supplier,Date,Status,Item Code (Items),Batch No (Items),Received Quantity (Items),"
         "UOM (Items),Conversion Factor (Items),Received Qty in Stock UOM (Items)\n"
         "PR-0006,Bolt,2026-03-15,Cancelled,WG12864A,X,9,Nos,1,9\n"
         "PR-0007,Acme,2026-03-16,To Bill,FREIGHT,,1,Nos,1,1\n,,,,WG12864A,A,4.0,Box,25.0,100.0\n",
         "A 100", "Acme PR-0007", "row 2 cancelled\nrow 3 freight"},
        {"Reference,Contact,Scheduled Date,Operations/Product,Operations/Lot/Serial Number,"
         "Operations/Demand,Operations/Quantity,Operations/Unit of Measure\n"
         "WH/OUT/003,Client,2026-03-02 10:00:00,[WG12864A] LCD,X,9,9,Units\n"
         "WH/IN/0031,Acme,2026-03-16 08:30:00,[WG12864A] LCD,A,600.0,500.0,Units\n"
         ",,,[410-5] WH1602A-YGB-CP,B,300.0,300.0,Units\n",
         "A 500; B 300", "Acme WH/IN/0031", "row 2 another movement"},
        {"Material,Movement Type,Material Document,Item,Posting Date,Qty in unit of entry,"
         "Unit of Entry,Batch,Vendor\nWG12864A,102,5000000012,1,15.03.2026,700-,PC,A,77\n"
         "WG12864A,101,5000000011,1,15.03.2026,700,PC,A,77\nWG12864A,261,4900000001,1,16.03.2026,5-"
         ",PC,A,\n"
         "WG12864A,101,5000000013,1,16.03.2026,70,PC,A,77\n",
         "A 70", "77 5000000013", "row 3 reversed or returned by row 2"},
        {"16.03.2026   Material Document List   1\n---------\n"
         "|Material|MvT|Mat. Doc. |Item|Pstng Date| Quantity|BUn|Batch|Vendor|\n|---------|\n"
         "|WG12864A|101|5000000011|   1|01.03.2026|2.400,000|PC |A    |77    |\n"
         "|WG12864A|101|5000000013|   1|16.03.2026|   60,000|PC |B    |77    |\n"
         "|*       |   |          |    |          |2.460,000|PC |     |      |\n",
         "A 2400; B 60", "77 5000000013", "row 7 a total"},
        {"日期,单据编号,供应商,物料编码,物料名称,规格型号,库存单位,应收数量,实收数量,批号\n"
         "2026/3/16,CGRK0009,北光,1.01.7,模组,WG12864A,Pcs,900,870,A\n合 计,,,,,,,900,870,\n",
         "A 870", "北光 CGRK0009", "row 3 a total"},
        {"入库单号,入库日期,供应商名称,存货编码,规格型号,主计量单位,入库数量,批次\n"
         "RK0004,26年3月16日,北光,0107,WG12864A,片,320,A\nRK0005,26年3月17日,北光,0107,WG12864A,片,"
         "-20,A\n",
         "A 320", "北光 RK0004", "a return or reversal of 20 units"},
        {"進貨單號,進貨日期,廠商名稱,品號,品名,規格,進貨數量,單位,批號\n"
         "3401-0316,115/03/16,華凌,3L07,模組,WG12864A,2,仟個,A\n3401-0316,,,9Z01,運費,,1,式,\n",
         "A 2000", "華凌 3401-0316", "row 3 freight"},
    };
    struct test_env *env = *state;
    struct station *station = list_station(env);
    for (size_t i = 0; i < COUNT_OF(trials); i++) {
        struct told told = TRY_TEXT(trials[i].list);
        check(trials[i].list, told.lots, trials[i].lots);
        const json_t *lots = json_at(told.json, "lots");
        const json_t *last = json_array_get(lots, json_array_size(lots) - 1);
        assert_string_equal(arena_format(env->arena, "%s %s", json_get_text(last, "supplier"),
                                         json_get_text(last, "receipt")),
                            trials[i].last);
        assert_json(last, "date", "'2026-03-16'");
        assert_contains(told.notes, trials[i].note);
    }
}

static void a_maker_is_not_the_supplier(void **state)
{
    struct test_env *env = *state;
    struct station *station = list_station(env);
    const char *order = "LCSC Part Number,Manufacture Part Number,Manufacturer,Package,Quantity,"
                        "Date Code / Lot No.\nC1,WG12864A,Winstar,-,25,2607\n";
    struct told told = TRY_TEXT(order, .supplier = "LCSC");
    assert_string_equal(told.lots, "2607 25");
    assert_json(told.json, "lots.0.supplier", "'LCSC'");
    assert_contains(TRY_TEXT(order).lots, "--supplier");
    told = TRY_TEXT("Model,Manufacturer,Contact,Lot,Qty\nWG12864A,Winstar,Ms Lin,A,5\n");
    assert_json(told.json, "lots.0.supplier", "'Winstar'");
    assert_contains(told.notes, "\"Manufacturer\" is taken for it");
}

static void chinese_and_taiwanese_dates_are_read(void **state)
{
    static const char *const spellings[] = {"26年3月16日",
                                            "115/03/16",
                                            "115.3.16",
                                            "1150316",
                                            "民國115年3月16日",
                                            "2026/3/16 下午 02:05:00",
                                            "2026年3月16日 星期一",
                                            "2026年03月16日 14时05分"};
    struct test_env *env = *state;
    struct station *station = list_station(env);
    for (size_t i = 0; i < COUNT_OF(spellings); i++) {
        struct told told = TRY_TEXT(arena_format(
            env->arena, "Model,Vendor,Lot,Qty,Date\nWG12864A,S,A,5,%s\n", spellings[i]));
        check(spellings[i], told.lots, "A 5");
        assert_json(told.json, "lots.0.date", "'2026-03-16'");
    }
}

static void workbooks_are_read_as_a_person_sees_them(void **state)
{
    static const char *const trials[][3] = {
        {SHEET_HEAD "Qty\n|||||Ordered|Received\n" SHEET_ROW "#5000|#150",
         "A1:A2 B1:B2 C1:C2 D1:D2 E1:E2 F1:G1", "A 150"},
        {"|||||Qty (KPCS)\n" SHEET_HEAD "Ordered|Received\n" SHEET_ROW "#5|#1.5", "F1:G1",
         "A 1500"},
        {"Goods in\n" SHEET_HEAD "Qty\n" SHEET_ROW "#5", "A1:F1", "A 5"},
        {SHEET_HEAD "Qty\n" SHEET_ROW "#500\nG-1|2026-03-16|Acme|WG12864A|B", "F2:F3",
         "?is merged with the row above"},
        {SHEET_HEAD "Qty\nG|2026-03-16|S|WG12864A|#2611.1~0.00|#1200~#,##0", "", "2611.10 1200"},
        {SHEET_HEAD "Qty\nG|2026-03-16|S|WG12864A|#26117~0000\\-0|#3~0\" KPCS\"", "",
         "2611-7 3000"},
        {SHEET_HEAD "Qty\n" SHEET_ROW "#2400~#,##0,\"K\"", "", "A 2400"},
        {SHEET_HEAD "Qty\n" SHEET_ROW "#24000~0\\.0,\"万\"", "", "A 24000"},
        {SHEET_HEAD "Qty\n" SHEET_ROW "#24000~0.00,,\"M\"", "", "A 24000"},
        {SHEET_HEAD "Qty (KPCS)\n" SHEET_ROW "#2400~0.0,", "", "A 2400"},
        {SHEET_HEAD "Qty (boxes)|Total pcs\n" SHEET_ROW
                    "#2|#500\nG-1|2026-03-16|Acme|WG12864A|B|#3",
         "G2:G3", "?--unit"},
        {SHEET_HEAD "Qty\n" SHEET_ROW "=5*100", "", "?formula with no stored value"},
        {SHEET_HEAD "Qty\n" SHEET_ROW "#500\n|||||=SUM(F2:F2)", "", "A 500"},
    };
    struct test_env *env = *state;
    struct station *station = list_station(env);
    for (size_t i = 0; i < COUNT_OF(trials); i++)
        check(trials[i][0], TRY(workbook_of(env, trials[i][0], trials[i][1])).lots, trials[i][2]);

    struct bytes book = workbook_of(
        env, SHEET_HEAD "Qty\n" SHEET_ROW "#500\n!G-2|2026-03-16||WG12864A|11-Mar|#200", "C2:C3");
    struct told told = TRY(book, .supplier = "Bolt");
    assert_json(told.json, "lots.1.supplier", "'Acme'");
    assert_contains(told.notes, "row 3 is hidden");
    assert_contains(told.notes, "\"11-Mar\" reads like a date");
    assert_string_equal(TRY(book, .table.skip_rows = ONE("3")).lots, "A 500");
    book = workbook_edited(env, book, "><v>500</v>",
                           " t=\"inlineStr\"><v>500</v><is><t>500</t></is>", '\\');
    assert_string_equal(TRY(book).lots, "A 500; 11-Mar 200");
}

static struct bytes file_bytes(struct test_env *env, const char *path)
{
    struct bytes bytes;
    assert_ok(env, file_read(env->arena, path, TABLE_FILE_MAX, &bytes, &env->err));
    return bytes;
}

static void old_workbooks_are_read_as_a_person_sees_them(void **state)
{
    struct test_env *env = *state;
    struct station *station = list_station(env);
    assert_true(json_equal(json_at(TRY(file_bytes(env, "examples/receiving.xls")).json, "lots"),
                           json_at(TRY(file_bytes(env, "examples/receiving.csv")).json, "lots")));
    /* It has a header of two rows, a merged supplier, formats, a hidden row and a hidden sheet. */
    struct bytes book = file_bytes(env, "tests/station/workflow/lists/excel-97.xls");
    struct told told = TRY(book);
    assert_string_equal(told.lots, "2611.10 150; L009 1200");
    assert_json(told.json, "lots.1.supplier", "'北光'");
    assert_contains(told.notes, "row 5 is hidden");
    assert_contains(told.notes, "reversal of 7 units");
    assert_contains(TRY(book, .table.sheet = "Formula").lots, "formula with no stored value");
    static const char empty_result[] = "\3\0\0\0\0\0\xFF\xFF";
    char *result = memmem(book.data, book.size, empty_result, 8);
    memcpy(result, &(double){500}, 8);
    assert_string_equal(TRY(book, .table.sheet = "Formula").lots, "F1 500");
}

static void web_pages_are_read_under_any_name(void **state)
{
#define CELLS "<td>Vendor<td>Model<td>Lot<td>Qty"
    static const trial trials[] = {
        {"<html><body><table><tr><td>Vendor</td><td>Model</td><td>Lot</td><td>Qty</td></tr>"
         "<tr><td>Acme</td><td>WG12864A</td><td>A</td><td>500</td></tr></table></body></html>",
         "A 500"},
        {"<style>td{a:'<tr>'}</style><TABLE><TR>" CELLS "</TABLE><!-- <tr><td>x --><table>\n"
         "<tr><td rowspan=2 "
         "title='a>b'>S<td><b>WG</b>12864A<td>A&amp;&#66;<td>1&nbsp;200<tr><td>WG12864A<td>C<td>5",
         "A&B 1200; C 5"},
        {"<table><tr><th rowspan=2>Vendor<th rowspan=2>Model<th rowspan=2>Lot<th colspan=\"2\">Qty"
         "<tr><th>Ordered<th>Received<tr><td>S<td>WG12864A<td>A<td>900<td>90</table>",
         "A 90"},
        {"<html><meta charset=gb2312><table><tr>" CELLS "<tr><td>S<td>WG12864A<td>\xB1\xB1<td>5",
         "北 5"},
        {"MIME-Version: 1.0\nContent-Transfer-Encoding: quoted-printable\n\n<html><table><tr>" CELLS
         "<tr><td class=3Dx>S<td>WG12=\n864A<td>=E5=8C=97<td>5</table>",
         "北 5"},
        {"<?xml version='1.0'?><Workbook><Worksheet "
         "ss:Name='In'><Table><Row><Cell><Data>Vendor</Data></Cell>"
         "<Cell><Data>Model</Data></Cell><Cell><Data>Lot</Data></Cell><Cell "
         "ss:Index='6'><Data>Qty</Data></Cell></Row>"
         "<Row><Cell><Data>S</Data></Cell><Cell><Data>WG12864A</Data></Cell><Cell><Data>A</Data></"
         "Cell><Cell/><Cell/>"
         "<Cell><Data ss:Type='Number'>500.000</Data></Cell></Row></Table></Worksheet></Workbook>",
         "A 500"},
        {"<html><frameset><frame src='sheet001.htm'></frameset></html>", "?no table in it"},
    };
    check_lists(*state, trials, COUNT_OF(trials));
}

static void old_logs_are_read_by_the_same_rules(void **state)
{
    static const trial trials[] = {
        {LOG_HEAD "Qty,Unit,Defects\n" LOG_ROW "3,KPCS,2\n", "A 3000 2"},
        {LOG_HEAD "Qty,Total Qty,Defects\n" LOG_ROW "50,200,2\n", "?--column quantity=@7 or @8"},
        {LOG_HEAD "Qty,Defects\n" LOG_ROW "280,\"1\n002\"\n", "?more than one number"},
        {LOG_HEAD "Qty,Unit,Defects\n" LOG_ROW "50,Box,2\n", "?--unit"},
        {LOG_HEAD "数量,实收数量,Defects\n" LOG_ROW "5000,150,2\n" LOG_ROW "-50,-50,0\n",
         "A 150 2"},
        {LOG_HEAD "Qty,Defects %,Defects\n" LOG_ROW "280,25,8\n,X2,,B,32,Accept,300,0,0\n",
         "A 280 8; B 300 0"},
        {LOG_HEAD "Qty,Defects,Major\n" LOG_ROW "280,2,3\n", "?one class has 3"},
        {"供应商编码,供应商名称,供应商批次号,产品物料编码,规格型号,单位,最低检测数,最大不合格数,"
         "本次接收数量,本次检测数量,"
         "不合格数,严重缺陷率,致命缺陷数量,严重缺陷数量,轻微缺陷数量,检测结果,来料日期,检测日期,"
         "单据状态\n"
         "V7,北光,A,IF7,WG12864A,PCS,32,1,280.00,32,0,0,0,0,0,ACCEPT,2024-03-01 "
         "00:00:00,2024-03-02 09:10:00,FINISHED\n"
         "V7,北光,B,IF7,WG12864A,PCS,32,1,280.00,32,3,6,0,2,3,REJECT,2024-03-08 "
         "00:00:00,2024-03-09 09:10:00,FINISHED\n",
         "A 280 0; B 280 3"},
    };
    struct test_env *env = *state;
    struct station *station = list_station(env);
    for (size_t i = 0; i < COUNT_OF(trials); i++)
        check(trials[i][0], TRY_LOG(text_bytes(trials[i][0])).lots, trials[i][1]);
#define SHEET_LOG "Date|Model|Vendor|Lot|Qty|Sampled|Result|Defects\n"
#define SHEET_LOT "2024-03-19|X1|Acme|A|#280|#32|Reject|"
    struct bytes book = workbook_of(
        env, SHEET_LOG "|||||||Cr|Maj|Min\n" SHEET_LOT "#0|#4|#2\n" SHEET_LOT "#0|#0|#1", "H1:J1");
    assert_string_equal(TRY_LOG(book).lots, "A 280 6; A 280 1");
    book = workbook_of(env, SHEET_LOG SHEET_LOT "=4+2", "");
    assert_contains(TRY_LOG(book).lots, "Defects is a formula with no stored value");
    assert_contains(TRY_LOG(workbook_edited(env, book, "</f><v>0</v>", "</f><v/>", '/')).lots,
                    "no stored value");
    assert_string_equal(
        TRY_LOG(workbook_edited(env, book, "</f><v>0</v>", "</f><v>6</v>", '/')).lots, "A 280 6");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(units_are_converted_where_the_file_says_how),
        ENV_TEST(a_quantity_in_doubt_is_asked_about),
        ENV_TEST(what_stands_beside_a_quantity_is_heeded),
        ENV_TEST(two_numbers_in_a_cell_are_not_one),
        ENV_TEST(received_outranks_ordered),
        ENV_TEST(one_number_format_holds_for_a_file),
        ENV_TEST(the_usual_systems_need_no_options),
        ENV_TEST(a_maker_is_not_the_supplier),
        ENV_TEST(chinese_and_taiwanese_dates_are_read),
        ENV_TEST(workbooks_are_read_as_a_person_sees_them),
        ENV_TEST(old_workbooks_are_read_as_a_person_sees_them),
        ENV_TEST(web_pages_are_read_under_any_name),
        ENV_TEST(old_logs_are_read_by_the_same_rules),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
