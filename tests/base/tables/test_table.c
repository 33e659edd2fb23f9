#include "base/tables/table.h"
#include "base/values/date.h"
#include "base/values/random.h"
#include "tests/support/env.h"

#include <inttypes.h>
#include <string.h>
#include <xlsxwriter.h>
#include <zip.h>

enum { CODE, SIZE, DATE };
static const struct table_column columns[] = {{"code", "lot no|batch", true},
                                              {"size", "qty received|qty", true, HOLDS_COUNT},
                                              {"date", "received|date", .holds = HOLDS_DATE}};

/* "A1 1200 2026-03-04;" for each row, or the error. */
static const char *read_bytes(struct test_env *env, struct bytes bytes,
                              struct table_options options)
{
    struct error *err = &env->err;
    struct table *table = table_open(env->arena, "list", bytes, columns, 3, &options, err);
    struct builder rows = {.arena = env->arena};
    for (bool found; table && table_next(table, &found, err);) {
        const char *code;
        int64_t size;
        int day = 0;
        if (!found)
            return builder_text(&rows);
        if (!table_code(table, CODE, &code, err) ||
            !table_count(table, SIZE, 1, 9999999, &size, err) ||
            (table_header(table, DATE) && !table_day(table, DATE, &day, err)))
            break;
        builder_add(&rows, "%s %" PRId64 "%s%s;", text_or(code, "-"), size, day ? " " : "",
                    day ? day_text(env->arena, day) : "");
    }
    assert_int_equal(err->kind, ERROR_INPUT);
    return err->text;
}

#define READ(text, ...)                                                                            \
    read_bytes(env, (struct bytes){(text), strlen(text)},                                          \
               (struct table_options){.kind = NULL, __VA_ARGS__})

static void finds_the_table_in_text_as_people_save_it(void **state)
{
    struct test_env *env = *state;
    static const char *const files[] = {
        "Lot,Qty\n0024E10,1200\nB 2,5\n",
        "\xEF\xBB\xBFLOT NO.;QTY (pcs)\r\n0024E10;1 200\r\nB 2;5,00",
        "Receiving, March\n\nquantity checked\tx\nQty\tBatch #\n1,200\t0024E10\n\t\n5 pcs\tB 2\n",
        "sep=,\n\"Lot_Number\" , \"Qty\"\n\"=\"\"0024E10\"\"\",\"1,200\"\n B 2 , 5.0,,\n",
        "Note,Lot,Qty\n2.4\" TFT,0024E10,1200\n\"two\nlines\",=\"B 2\",5\nGrand Total,,1205\n",
        ("Lot,Qty,Qty Received,Note\n---,---,---\n0024E10,9,1200,\"A\" grade\n"
         "Lot,Qty,Qty Received,Note\nB 2,9,５,\nTotal:,18,1205,\n"),
        "批号,Lot|Qty\nLot|Qty\n0024E10|1'200\nB 2|5\n合计|1205\n",
    };
    for (size_t i = 0; i < COUNT_OF(files); i++)
        assert_string_equal(READ(files[i]), "0024E10 1200;B 2 5;");
    static const char wide[] = "\xFF\xFEL\0o\0t\0\t\0Q\0t\0y\0\r\0\n\0\xEF\x83\t\0"
                               "7\0";
    assert_string_equal(
        read_bytes(env, (struct bytes){wide, sizeof wide - 1}, (struct table_options){0}), "華 7;");
    assert_string_equal(READ("Lot,Qty\nTotal Displays,7\n"), "Total Displays 7;");
}

static void reads_dates_in_their_usual_spellings(void **state)
{
    struct test_env *env = *state;
    static const char *const spellings[] = {"2026-03-04",
                                            "2026/3/4",
                                            "2026.03.04",
                                            "20260304",
                                            "46085",
                                            "46085.75",
                                            "4 Mar 2026",
                                            "04-MAR-26",
                                            "March 4th, 2026",
                                            "Wed, 4 March 2026",
                                            "04Mar2026",
                                            "04.03.2026",
                                            "2026年3月4日",
                                            "2026-03-04 2:05 PM",
                                            "2026-03-04T23:05:00+08:00"};
    for (size_t i = 0; i < COUNT_OF(spellings); i++) {
        const char *file = arena_format(env->arena, "Lot;Qty;Date\nA;1;%s\n", spellings[i]);
        assert_string_equal(READ(file), "A 1 2026-03-04;");
    }
    static const char *const bad[] = {"2026-02-30", "13/13/2026", "soon",
                                      "2611",       "3/4",        "2026-03-04-05"};
    for (size_t i = 0; i < COUNT_OF(bad); i++) {
        const char *file = arena_format(env->arena, "Lot;Qty;Date\nA;1;%s\n", bad[i]);
        assert_contains(READ(file), "is not a date");
    }
}

static void never_guesses_between_day_and_month(void **state)
{
    struct test_env *env = *state;
#define FIRST "Lot,Qty,Date\nA,1,03/04/2026\n"
    assert_string_equal(READ(FIRST),
                        "list row 2: Date \"03/04/2026\" is ambiguous: it may be "
                        "2026-04-03 (--date-order dmy) or 2026-03-04 (--date-order mdy)");
    assert_string_equal(READ(FIRST, .given.date_order = "mdy"), "A 1 2026-03-04;");
    assert_string_equal(READ(FIRST "B,1,13/04/2026\n"), "A 1 2026-04-03;B 1 2026-04-13;");
    assert_string_equal(READ(FIRST "B,1,4/13/2026\n"), "A 1 2026-03-04;B 1 2026-04-13;");
    assert_contains(READ(FIRST "B,1,2026-04-13\nC,1,13 Apr 2026\n"), "ambiguous");
    assert_contains(READ(FIRST "B,1,13/04/2026\nC,1,04/13/2026\n"), "ambiguous");
    assert_contains(READ(FIRST "B,1,13/04/2026\n", .given.date_order = "mdy"), "row 3");
    assert_contains(READ("Lot,Qty,Date\nA,1,26/03/04\n"), "--date-order ymd");
}

static void names_the_row_and_the_cause(void **state)
{
    struct test_env *env = *state;
    static const char *const cases[][2] = {
        {"", "list is empty"},
        {"a,b\n1,2\n", "no row is a header that names the columns code, size"},
        {"Title\nLot,Menge\n", "list row 2: the header has no column for size"},
        {"Lot,Qty,QTY\n", "both \"Qty\" and \"QTY\""},
        {"Lot,Qty\nA,1,200\n", "row 2: it has more cells than the header"},
        {"Lot,Qty\n\"x\ny\",1\n\"A,1\nB,2\n", "row 4: a quote is opened and never closed"},
        {"Lot,Qty\n\"A,1\n\"B\",2\n", "row 2: a quote is opened and never closed"},
        {"Lot,Qty\n6.93E+12,1\n", "changed by a spreadsheet"},
        {"Lot,Qty\n#N/A,1\n", "a spreadsheet's error"},
        {"Lot,Qty\nA,\n", "row 2: Qty is empty"},
        {"Lot;Qty\nA;1,15\n", "whole number"},
        {"Lot;Qty\nA;1.200\n", "--decimal comma"},
        {"Lot,Qty\nA,1.235E+03\n", "whole number"},
        {"Lot,Qty\nA,3 boxes\n", "whole number"},
        {"Lot,Qty\n\xB5\xD8,1\n", "--encoding"},
        {"\xD0\xCF\x11\xE0", "old .xls"},
        {"PK\3\4 and no more", "damaged"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_contains(READ(cases[i][0]), cases[i][1]);
    const char *long_cell = arena_format(env->arena, "Lot,Qty\nA%*s,1\n", TABLE_CELL_MAX, "B");
    assert_contains(READ(long_cell), "row 2: a cell is longer than the limit");
}

static void options_settle_what_is_unclear(void **state)
{
    struct test_env *env = *state;
    assert_string_equal(READ("Lot;Qty\nA;1.200\nB;5,000\n", .given.decimal = "comma"),
                        "A 1200;B 5;");
    assert_string_equal(READ("Lot;Qty\nA;1,200\nB;5.000\n", .given.decimal = "point"),
                        "A 1200;B 5;");
    assert_contains(READ("Lot;Qty\nA;1,200\n", .given.decimal = "comma"), "whole number");
    assert_string_equal(READ("Lot;Qty\nA;1.200.000\n"), "A 1200000;");
    assert_string_equal(READ("Lot,Qty\n\xB5\xD8,1\n", .given.encoding = "Big5"), "華 1;");
    const char *pair = "size=Menge";
    assert_string_equal(READ("Lot,Qty,Menge\nA,1,2\n", .given.columns = {&pair, 1}), "A 2;");
    pair = "sise=Menge";
    assert_contains(READ("Lot,Qty\n", .given.columns = {&pair, 1}), "did you mean \"size\"");
}

static struct bytes bytes_of(struct test_env *env, const char *path)
{
    struct bytes bytes;
    assert_ok(env, file_read(env->arena, path, TABLE_FILE_MAX, &bytes, &env->err));
    return bytes;
}

static lxw_worksheet *add_sheet(lxw_workbook *book, const char *name)
{
    lxw_worksheet *sheet = workbook_add_worksheet(book, name);
    worksheet_write_string(sheet, 0, 0, "Goods received", NULL);
    worksheet_write_string(sheet, 2, 1, "Batch", NULL);
    worksheet_write_string(sheet, 2, 3, "Qty", NULL);
    worksheet_write_string(sheet, 2, 27, "Received", NULL);
    return sheet;
}

static void add_number_row(lxw_workbook *book, lxw_worksheet *sheet, lxw_row_t row, double code,
                           const char *shown)
{
    lxw_format *format = workbook_add_format(book), *date = workbook_add_format(book);
    format_set_num_format(format, shown);
    format_set_num_format_index(date, 14);
    worksheet_write_number(sheet, row, 1, code, format);
    worksheet_write_number(sheet, row, 3, 1199.9999999999998, NULL);
    worksheet_write_number(sheet, row, 27, 46085.5, date);
}

static struct bytes workbook_bytes(struct test_env *env, bool inline_strings)
{
    const char *path = env_path(env, "book.xlsx");
    lxw_workbook *book =
        workbook_new_opt(path, &(lxw_workbook_options){.constant_memory = inline_strings,
                                                       .tmpdir = (char *)env->folder});
    worksheet_write_string(workbook_add_worksheet(book, "Cover"), 0, 0, "Lot", NULL);
    lxw_worksheet *sheet = add_sheet(book, "March");
    worksheet_write_string(sheet, 3, 1, "0024E10 <&>", NULL);
    worksheet_write_formula_num(sheet, 3, 3, "=2+3", NULL, 5);
    worksheet_write_string(sheet, 3, 27, "4 Mar 2026", NULL);
    add_number_row(book, sheet, 5, 123, "000000");
    add_number_row(book, sheet, 6, 693000000000001, "[Red]0\" d\"");
    static const char *const spoilt[][2] = {{"Power", "0.00E+00"}, {"Day", "d-mmm"}};
    for (size_t i = 0; i < COUNT_OF(spoilt); i++) {
        sheet = add_sheet(book, spoilt[i][0]);
        add_number_row(book, sheet, 3, i ? 46085 : 24e10, spoilt[i][1]);
        worksheet_hide(sheet);
    }
    assert_int_equal(workbook_close(book), LXW_NO_ERROR);
    return bytes_of(env, path);
}

static void reads_workbooks_as_they_are_shown(void **state)
{
    struct test_env *env = *state;
    for (int inline_strings = 0; inline_strings < 2; inline_strings++) {
        struct bytes bytes = workbook_bytes(env, inline_strings);
        assert_string_equal(
            read_bytes(env, bytes, (struct table_options){0}),
            "0024E10 <&> 5 2026-03-04;000123 1200 2026-03-04;693000000000001 d 1200 2026-03-04;");
        assert_contains(read_bytes(env, bytes, (struct table_options){.sheet = "power"}),
                        "row 4: Batch \"2.40E+11\" was changed by a spreadsheet");
        assert_contains(read_bytes(env, bytes, (struct table_options){.sheet = "Day"}),
                        "was changed");
        assert_contains(read_bytes(env, bytes, (struct table_options){.sheet = "Marc"}),
                        "\"March\"");
    }
}

/* The workbook above with one part replaced. */
static struct bytes workbook_with(struct test_env *env, const char *part, const char *xml)
{
    workbook_bytes(env, false);
    zip_t *zip = zip_open(env_path(env, "book.xlsx"), 0, NULL);
    assert_true(zip_file_add(zip, part, zip_source_buffer(zip, xml, strlen(xml), 0),
                             ZIP_FL_OVERWRITE) >= 0);
    assert_int_equal(zip_close(zip), 0);
    return bytes_of(env, env_path(env, "book.xlsx"));
}

#define READ_WITH(part, xml)                                                                       \
    read_bytes(env, workbook_with(env, (part), (xml)), (struct table_options){0})
#define MARCH "xl/worksheets/sheet2.xml"
#define INLINE(text) "<x:c t='inlineStr'><x:is>" text "</x:is></x:c>"

static void reads_what_other_programs_write(void **state)
{
    struct test_env *env = *state;
    assert_string_equal(
        READ_WITH(MARCH,
                  "<x:worksheet><x:row>" INLINE("<x:t>Lot</x:t>")
                      INLINE("<x:t>Qty</x:t>") "</x:row><x:row/><x:row>" INLINE(
                          "<x:r><x:t>A</x:t></x:r> "
                          "<x:r><x:t>1</x:t></x:r><x:rPh><x:t>z</x:t></x:rPh>") "<x:c><x:v>7</"
                                                                                "x:v></x:c></"
                                                                                "x:row></"
                                                                                "x:worksheet>"),
        "A1 7;");
    assert_contains(READ_WITH("xl/workbook.xml",
                              "<w><workbookPr date1904='1'/><sheet name='M' r:id='rId2'/></w>"),
                    "000123 1200 2030-03-05;");
    assert_contains(READ_WITH("xl/workbook.xml",
                              "<w><sheet name='M' r:id='rId2'/><sheet name='P' r:id='rId3'/></w>"),
                    "(M, P); choose with --sheet");
}

static void refuses_workbooks_beyond_the_limits(void **state)
{
    struct test_env *env = *state;
    assert_contains(READ_WITH(MARCH, "<!DOCTYPE w [<!ENTITY a 'b'>]><w/>"), "document type");
    assert_contains(READ_WITH(MARCH, "<w><row><c t='s'><v>999</v></c></row></w>"), "damaged");
    assert_contains(READ_WITH(MARCH, "<w><row><c r='XFD1'><v>1</v></c></row></w>"), "1024 columns");
    assert_contains(READ_WITH(MARCH, "<w><row r='99999999999999999999'/></w>"), "1048576 rows");
    assert_contains(READ_WITH(MARCH, "<w><row>"), "damaged");
    assert_contains(READ_WITH(MARCH, "<w><row><c r='XFD1'/><c/></row></w>"), "wider than");
    assert_contains(READ_WITH(MARCH, arena_format(env->arena, "<w a='%2000000s'/>", "")), "1 MiB");

    /* The unpacked size stands 22 bytes before a part's name in the zip file's directory. */
    struct bytes bytes = workbook_bytes(env, false);
    char *name = memmem(bytes.data, bytes.size, MARCH, strlen(MARCH));
    name = memmem(name + 1, bytes.size - (size_t)(name + 1 - bytes.data), MARCH, strlen(MARCH));
    name[-22 + 3] = 0x20;
    assert_contains(read_bytes(env, bytes, (struct table_options){0}), "limit of 256 MiB");
}

static void a_damaged_file_is_read_or_refused(void **state)
{
    struct test_env *env = *state;
    static const char text[] =
        "Lot,Qty,Date\n\"A,1\",\"1,200\",13/04/2026\n=\"B\",5 pcs,4 Mar 26\n";
    struct bytes files[] = {{text, sizeof text - 1}, workbook_bytes(env, false)};
    struct random random = {376};
    int refused = 0;
    struct table_options options = {.words = table_words_load(env->arena, NULL, &env->err)};
    for (int trial = 0; trial < 600; trial++) {
        struct bytes whole = files[trial % 4 == 0];
        char *copy = arena_slice(env->arena, whole.data, whole.size);
        for (int i = 0; i < 2; i++)
            copy[random_below(&random, whole.size)] = "\",;\n=.0/\xFF("[random_below(&random, 11)];
        refused += read_bytes(env, (struct bytes){copy, whole.size}, options) == env->err.text;
    }
    assert_in_range(refused, 100, 590);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(finds_the_table_in_text_as_people_save_it),
        ENV_TEST(reads_dates_in_their_usual_spellings),
        ENV_TEST(never_guesses_between_day_and_month),
        ENV_TEST(names_the_row_and_the_cause),
        ENV_TEST(options_settle_what_is_unclear),
        ENV_TEST(reads_workbooks_as_they_are_shown),
        ENV_TEST(reads_what_other_programs_write),
        ENV_TEST(refuses_workbooks_beyond_the_limits),
        ENV_TEST(a_damaged_file_is_read_or_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
