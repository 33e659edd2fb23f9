#include "reports/sheets/sheet.h"
#include "tests/support/workbook.h"

#include <math.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <time.h>

enum { MARCH_4_2026 = 20516 };

static const char *write_sample(struct test_env *env, const char *name, enum sheet_format format)
{
    setenv("TZ", "CST-8", 1);
    tzset();
    struct sheet *sheet = sheet_open(env->arena, env_path(env, name), format, &env->err);
    assert_ok(env, sheet);
    SHEET_TABLE(sheet, "Lots: a/b", {"Supplier"}, {"Code"}, {"Value"}, {"When"});
    SHEET_ROW(sheet, CELL_TEXT("=1+1"), CELL_TEXT("00123"), CELL_DECIMAL(8200000),
              CELL_DAY(MARCH_4_2026));
    SHEET_ROW(sheet, CELL_TEXT("2.4\" TFT, 華凌"), CELL_TEXT("0024E10"), CELL_PERCENT(0.25),
              CELL_MOMENT(MARCH_4_2026 * 86400L + 4 * 3600L));
    SHEET_ROW(sheet, CELL_TEXT("bad\xFF\x01\xEF\xBF\xBF\r\nline"), CELL_TEXT("3.10"),
              CELL_NUMBER(NAN), CELL_TEXT(NULL));
    SHEET_ROW(sheet, CELL_TEXT("<r>&</r>"), CELL_TEXT("3.1"), CELL_NUMBER(-2), CELL_TEXT("123"));
    sheet_chart(sheet, &(struct sheet_chart){SHEET_CHART_COLUMNS, "=Values", 0, {2}, 1});
    SHEET_TABLE(sheet, "Lots: a/b", {"Other"});
    assert_false(file_exists(env_path(env, name)));
    assert_ok(env, sheet_finish(sheet, &env->err));
    return env_path(env, name);
}

static void csv_keeps_text_as_text(void **state)
{
    struct test_env *env = *state;
    struct bytes file;
    assert_ok(env,
              file_read(env->arena, write_sample(env, "a.csv", SHEET_CSV), 999, &file, &env->err));
    assert_string_equal(file.data, "\uFEFFSupplier,Code,Value,When\r\n"
                                   "'=1+1,'00123,8.2,2026-03-04\r\n"
                                   "\"2.4\"\" TFT, 華凌\",'0024E10,25,2026-03-04 12:00:00\r\n"
                                   "\"bad\uFFFD\uFFFD\uFFFD\nline\",'3.10,,\r\n"
                                   "<r>&</r>,3.1,-2,123\r\n"
                                   "\r\nOther\r\n");
}

static void xlsx_has_real_numbers_and_dates_and_keeps_text(void **state)
{
    struct test_env *env = *state;
    const char *path = write_sample(env, "a.xlsx", SHEET_XLSX);
    const char *xml = workbook_part(env, path, "xl/worksheets/sheet1.xml");
    assert_contains(xml, "t=\"inlineStr\"><is><t>=1+1</t>");
    assert_contains(xml, "t=\"inlineStr\"><is><t>00123</t>");
    assert_contains(xml, "&lt;r&gt;&amp;&lt;/r&gt;");
    assert_contains(xml, "<v>46085</v>");
    assert_contains(xml, "<v>46085.5</v>");
    assert_contains(xml, "<v>0.25</v>");
    assert_contains(xml, "state=\"frozen\"");
    assert_lacks(xml, "<f>");
    assert_lacks(xml, "r=\"C4\"");
    assert_contains(workbook_part(env, path, "xl/charts/chart1.xml"), "!$C$2:$C$5");
    assert_contains(workbook_part(env, path, "xl/workbook.xml"), "name=\"Lots  a b 2\"");
}

static void an_unfinished_or_failed_file_leaves_nothing(void **state)
{
    struct test_env *env = *state;
    const char *folder = env_path(env, "out");
    assert_ok(env, file_make_folders(folder, &env->err));
    struct rlimit usual;
    getrlimit(RLIMIT_FSIZE, &usual);
    signal(SIGXFSZ, SIG_IGN);
    for (int round = 0; round < 4; round++) {
        struct arena *arena = arena_new();
        struct sheet *sheet = sheet_open(arena, env_path(env, "out/a"), round % 2, &env->err);
        assert_ok(env, sheet);
        setrlimit(RLIMIT_FSIZE, &(struct rlimit){40000, usual.rlim_max});
        SHEET_TABLE(sheet, "Rows", {"Text"});
        for (int i = 0; i < 3000; i++)
            SHEET_ROW(sheet, CELL_TEXT("rows that pack very well"));
        bool finished = round >= 2 && sheet_finish(sheet, &env->err);
        setrlimit(RLIMIT_FSIZE, &usual);
        arena_free(arena);
        assert_false(finished);
        assert_string_equal(env_run(env, NULL, WORDS("ls", "-A", folder)).out, "");
    }
    assert_contains(env->err.text, "File too large");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(csv_keeps_text_as_text),
        ENV_TEST(xlsx_has_real_numbers_and_dates_and_keeps_text),
        ENV_TEST(an_unfinished_or_failed_file_leaves_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
