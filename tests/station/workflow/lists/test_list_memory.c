/* What one import leaves for the next: lots that are not opened twice, and a plant's choices. */
#include "station/workflow/lists/layouts.h"
#include "tests/support/lists.h"

#define IMPORT(text, ...)                                                                          \
    list_import(env, station, text_bytes(text),                                                    \
                (struct receiving_options){.dry_run = false, __VA_ARGS__})
#define IMPORT_LOG(text, ...)                                                                      \
    log_import(env, station, text_bytes(text), (struct log_options){.dry_run = false, __VA_ARGS__})
#define ONE(text)                                                                                  \
    {                                                                                              \
        (const char *[]){text}, 1                                                                  \
    }
/* As a release did that knew fewer headers. */
#define WITHOUT(field) .table.given.columns = ONE(field "="), .once = true

#define HEAD ",Date,Vendor,Model,Lot,Qty\n"
#define GOODS ",2026-03-16,Acme,WG12864A,A,500\n"

static void a_second_receipt_gets_its_own_lot(void **state)
{
    struct test_env *env = *state;
    struct station *station = list_station(env);
    assert_string_equal(IMPORT("ID" HEAD "PR-0001" GOODS).lots, "A 500");
    assert_string_equal(IMPORT("ID" HEAD "PR-0002" GOODS).lots, "A 500");
    assert_string_equal(IMPORT("ID" HEAD "PR-0001" GOODS "PR-0002" GOODS).lots, "");
}

static void an_unknown_column_that_differs_is_asked_about(void **state)
{
    struct test_env *env = *state;
    struct station *station = list_station(env);
    assert_string_equal(IMPORT("Beleg" HEAD "WE-101" GOODS).lots, "A 500");
    assert_string_equal(IMPORT("Beleg" HEAD "WE-101" GOODS).lots, "");
    assert_contains(IMPORT("Beleg" HEAD "WE-102" GOODS).lots, "--column \"receipt=beleg\"");
    assert_string_equal(IMPORT("Beleg" HEAD "WE-102" GOODS, WITHOUT("receipt")).lots, "");
    assert_string_equal(
        IMPORT("Beleg" HEAD "WE-102" GOODS, .table.given.columns = ONE("receipt=beleg")).lots,
        "A 500");
    assert_string_equal(IMPORT("Beleg" HEAD "WE-101" GOODS "WE-102" GOODS "WE-103" GOODS).lots,
                        "A 500");
    assert_string_equal(IMPORT("ID" HEAD "7,2026-03-17,Acme,WG12864A,B,5\n").lots, "B 5");
    assert_contains(IMPORT("ID" HEAD "8,2026-03-17,Acme,WG12864A,B,5\n").lots, "receipt=id");
}

static void a_plainer_import_is_not_repeated(void **state)
{
    struct test_env *env = *state;
    struct station *station = list_station(env);
    assert_string_equal(IMPORT("ID" HEAD "PR-0001" GOODS, WITHOUT("receipt")).lots, "A 500");
    struct told told = IMPORT("ID" HEAD "PR-0001" GOODS);
    assert_string_equal(told.lots, "");
    assert_contains(told.notes, "now taken for PR-0001");
    assert_string_equal(IMPORT("ID" HEAD "PR-0002" GOODS).lots, "A 500");
    assert_string_equal(IMPORT("ID" HEAD "PR-0001" GOODS).notes, "row 2 -\n");

    const char *lined =
        "GRN,Item,Material,Vendor,Lot,Qty\nG-7,1,WG12864A,Acme,B,60\nG-7,2,WG12864A,Acme,B,40\n";
    assert_string_equal(IMPORT(lined, WITHOUT("line")).lots, "B 60; B 40");
    assert_string_equal(IMPORT(lined).lots, "");
    const char *boxed = "入库日期,Vendor,Model,Lot,Qty,Unit\n2026-03-16,Acme,WG12864A,C,3,KPCS\n";
    assert_string_equal(IMPORT(boxed, WITHOUT("unit")).lots, "C 3");
    told = IMPORT(boxed);
    assert_string_equal(told.lots, "");
    assert_contains(told.notes, "but the list now says 3000 units");

    const char *log = "Date,Model,Vendor,批次,Qty,Unit,Sampled,Defects,Result\n2024-03-19,X1,Acme,"
                      "A,3,KPCS,2,0,OK\n";
    assert_string_equal(IMPORT_LOG(log, WITHOUT("code")).lots, "- 3000 0");
    assert_string_equal(IMPORT_LOG(log).lots, "");
    log = "Date,Model,Vendor,Lot,Qty,Unit,Sampled,Defects,Result\n2024-03-20,X1,Acme,A,3,KPCS,2,0,"
          "OK\n";
    assert_string_equal(IMPORT_LOG(log, WITHOUT("unit")).lots, "A 3 0");
    assert_contains(IMPORT_LOG(log).lots, "history withdraw");
}

static void a_corrected_batch_opens_no_second_lot(void **state)
{
    struct test_env *env = *state;
    struct station *station = list_station(env);
#define LINED "GRN,Line" HEAD "G-1,1,2026-03-16,Acme,WG12864A,"
    assert_string_equal(IMPORT(LINED "A2611,500\n").lots, "A2611 500");
    struct told told = IMPORT(LINED "A2617,500\n");
    assert_string_equal(told.lots, "");
    assert_contains(told.notes, "opened with the lot code A2611, but the list now says A2617");
    /* Beside the first, it is another batch of the line. */
    assert_string_equal(IMPORT(LINED "A2617,500\nG-1,1,2026-03-16,Acme,WG12864A,A2611,500\n").lots,
                        "A2617 500");
    told = IMPORT(LINED "A2620,120\n");
    assert_string_equal(told.lots, "A2620 120");
    assert_contains(told.notes, "may be the same delivery");
}

static void a_reversal_of_an_opened_lot_is_warned_of(void **state)
{
    struct test_env *env = *state;
    struct station *station = list_station(env);
#define BACK ",2026-03-16,Acme,WG12864A,A,-500\n"
    assert_string_equal(IMPORT("GRN" HEAD "G-1" GOODS).lots, "A 500");
    assert_contains(IMPORT("GRN" HEAD "G-1" GOODS "G-2" BACK).notes,
                    "cancel that if its goods are gone");
    /* It does not take back what was posted after it. */
    assert_string_equal(IMPORT("GRN" HEAD "G-3" GOODS "G-2" BACK).lots, "A 500");
    const char *twice = "GRN" HEAD "G-4" GOODS "G-4" GOODS;
    assert_string_equal(IMPORT(twice, .equal_rows = "add").lots, "A 1000");
    assert_string_equal(IMPORT(twice).lots, "");
}

static void a_layout_is_explained_once(void **state)
{
    struct test_env *env = *state;
    struct station *station = list_station(env);
#define ODD "Vendor;Model;Lot;Anzahl;Unit;Date\n\xB5\xD8;WG12864A;"
    struct table_choice choice = {"Big5", "mdy", "comma", ONE("size=Anzahl"), ONE("box=10")};
    const char *first = ODD "A;1.200;Box;03/04/2026\n", *next = ODD "B;2.000;pcs;05/06/2026\n";
    list_import(env, station, text_bytes(first),
                (struct receiving_options){{choice}, .dry_run = true});
    assert_contains(IMPORT(next).lots, "--encoding");
    struct told told = IMPORT(first, .table.given = choice);
    assert_json(told.json, "reading.columns.3", "{'column':4,'header':'Anzahl','fields':['size']}");
    assert_json(told.json, "reading.units", "['box of 10 pieces']");
    assert_json(told.json, "reading.decimal", "'comma'");
    assert_json(told.json, "reading.date_order", "'mdy'");

    told = IMPORT(next);
    assert_string_equal(told.lots, "B 2000");
    assert_json(told.json, "lots.0.date", "'2026-05-06'");
    assert_json(told.json, "lots.0.supplier", "'華'");
    assert_json(told.json, "reading.remembered", "true");
    assert_json(IMPORT(ODD "C;5;pcs;05/06/2026\n\xB5\xD8;WG12864A;D;5;pcs;25/06/2026\n").json,
                "lots.0.date", "'2026-06-05'");
    assert_contains(IMPORT(ODD "E;5;Box;2026-03-04\n").lots, "--unit");

    const char *id = json_get_text(json_at(told.json, "reading"), "layout");
    assert_contains(LCMQC(env, "list-layout", "list").out, "--column size=Anzahl");
    LCMQC_JSON(env, 0, "list-layout", "forget", id);
    assert_contains(IMPORT(next).lots, "--encoding");
    assert_false(layouts_forget(station, id, &env->err));
}

static void a_remembered_choice_that_does_not_fit_is_asked_about(void **state)
{
    struct test_env *env = *state;
    struct station *station = list_station(env);
#define PLAIN "Vendor,Model,Lot,Qty,Date,Kind\nAcme,WG12864A,"
    struct table_choice choice = {NULL, "dmy", "comma", ONE("unit=")};
    assert_string_equal(IMPORT(PLAIN "A,1.200,03/04/2024,Box\n", .table.given = choice).lots,
                        "A 1200");
    assert_string_equal(IMPORT(PLAIN "B,2.400,05/04/24,Box\n").lots, "B 2400");
    assert_contains(IMPORT(PLAIN "C,\"2,000\",2024-04-05,Box\n").lots, "--decimal");
    assert_contains(IMPORT(PLAIN "C,20,24/04/15,Box\n").lots, "--date-order ymd");
    assert_contains(IMPORT(PLAIN "C,2,2024-04-05,KPCS\n").lots, "--column unit=@6");
    struct table_choice point = {.decimal = "point"};
    assert_string_equal(IMPORT(PLAIN "G,\"2,000\",2024-04-05,\n", .table.given = point).lots,
                        "G 2000");
    assert_contains(IMPORT(PLAIN "H,3.000,2024-04-05,\n").lots, "--decimal");
    assert_string_equal(IMPORT(PLAIN "H,3.000,2024-04-05,\n", .table.given = point).lots, "H 3");
    assert_string_equal(IMPORT(PLAIN "I,4.000,2024-04-05,\n").lots, "I 4");

#define BLANK "Vendor,Model,Lot,Qty,Unit\nAcme,WG12864A,D,3,KPCS\nAcme,WG12864A,"
    assert_string_equal(IMPORT(BLANK "E,2,\n", .table.given.units = ONE("none=1")).lots,
                        "D 3000; E 2");
    assert_contains(IMPORT(BLANK "F,2,\n").lots, "--unit none=N");
}

static void a_plant_adds_its_own_headers_and_units(void **state)
{
    struct test_env *env = *state;
    const char *list = env_file(
        env, "list.csv", "Vendor,Model,Lot,Qty,Gezählt,Unit,Bin\nAcme,WG12864A,A,9,2,Stange,7\n");
    env_file(env, "lists.yaml", "receiving:\n  size: [Gezählt]\nunits:\n  25: [Stange]\n");
    const char *said = LCMQC(env, "lot", "import", list).out;
    assert_contains(said, "A       50");
    assert_contains(said, "size      Gezählt");
    assert_contains(said, "Columns left out: Qty; Bin.");
    assert_contains(said, "in stange of 25 pieces");
    env_file(env, "lists.yaml", "receiving:\n  sise: [Gezählt]\n");
    LCMQC_REFUSES(env, "lists.yaml:2: sise: unknown key (did you mean \"size\"?)", "lot", "import",
                  list);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(a_second_receipt_gets_its_own_lot),
        ENV_TEST(an_unknown_column_that_differs_is_asked_about),
        ENV_TEST(a_plainer_import_is_not_repeated),
        ENV_TEST(a_corrected_batch_opens_no_second_lot),
        ENV_TEST(a_reversal_of_an_opened_lot_is_warned_of),
        ENV_TEST(a_layout_is_explained_once),
        ENV_TEST(a_remembered_choice_that_does_not_fit_is_asked_about),
        ENV_TEST(a_plant_adds_its_own_headers_and_units),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
