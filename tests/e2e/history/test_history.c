/* The questions, asked of one small past whose answers are worked out by hand. */
#include "db/db.h"
#include "db/engine/sql.h"
#include "tests/support/history_env.h"
#include "tests/support/pdf.h"
#include "tests/support/workbook.h"

#include <math.h>
#include <string.h>

/* 80 units for major defects and 50 for minor. The good readings are 100 and 104 mA in turn. */
static void make_accepted_lot(struct test_env *env, struct station *station)
{
    struct delivery delivery = {"Winstar", "00123", 500};
    text_list_add(env->arena, &delivery.date_codes, "2352");
    struct lot *lot = history_env_lot(env, station, "2024-01-15", delivery);
    for (int number = 1; number <= 81; number++) {
        int place = number > 11 ? number - 1 : number;
        struct made_unit unit = {.serial = arena_format(env->arena, "SN%03d", number),
                                 .backlight = (place % 2 ? 100 : 104) * DECIMAL_ONE};
        unit.finding = number == 3 || number == 11 || number == 60 ? BIG_SPOT : NULL;
        unit.other_finding = number == 3 ? BIG_SPOT : number == 7 ? "clause 9.1" : NULL;
        unit.stuck_pin = number == 5 ? "DB3" : NULL;
        unit.cleared_pin = number == 9 ? "DB5" : NULL;
        history_env_unit(env, station, lot, unit);
        if (number == 11)
            assert_ok(env, unit_void(station, lot, 11, "we dropped it", &env->err));
    }
    assert_ok(env, unit_correct(station, lot, 7, &(struct finding_list){0}, NULL, "it was dust",
                                &env->err));
    assert_ok(env, lot_close(station, lot, &env->err));
}

static struct lot *make_short_lot(struct test_env *env, struct station *station, const char *date,
                                  struct delivery delivery, int units)
{
    struct lot *lot = history_env_lot(env, station, date, delivery);
    for (int number = 1; number <= units; number++)
        history_env_unit(env, station, lot,
                         (struct made_unit){
                             "nest-2", .finding = number == 2 || number == 4 ? "clause 1.1" : NULL,
                             .other_finding = number == 4 || number == 6 ? BIG_SPOT : NULL,
                             .cleared_pin = number > 6 ? "E" : NULL});
    return lot;
}

/* Ann accepts a lot from Winstar. Bo rejects one from "=1+1" after 11 units, of which one is held;
 * inspects 4 units of its resubmission; and cancels another lot after 4. */
static int make_past(void **state)
{
    if (env_setup(state) != 0)
        return -1;
    struct test_env *env = *state;
    struct station *station = history_env_station(env, "Ann");
    make_accepted_lot(env, station);
    station->actor = "Bo";
    struct lot *lot =
        make_short_lot(env, station, "2024-04-10", (struct delivery){"=1+1", "B7", 500}, 11);
    assert_ok(env, unit_hold(station, lot, 6, "unsure", &env->err) &&
                       lot_close(station, lot, &env->err));
    make_short_lot(env, station, "2024-04-20",
                   (struct delivery){"=1+1", "B7", 500, .resubmits = lot->id}, 4);
    lot = make_short_lot(env, station, "2024-04-21", (struct delivery){"Winstar", "oops", 500}, 4);
    assert_ok(env, lot_cancel(station, lot, "wrong model", &env->err));
    return 0;
}

static void the_pareto_counts_units_against_their_own_class(void **state)
{
    struct test_env *env = *state;
    /* Two of the three spotted units lie within the 50 + 10 sampled for minor defects. */
    assert_rows(env, HISTORY(env, "pareto"), "defect units lots cumulative_percent inspected ppm",
                "3.1 3 2 50 60 33333, 1.1 2 1 83.3333 90 22222, 1.3 1 1 100 90 11111");
    assert_rows(env, HISTORY(env, "pareto", "--resubmitted"), "defect units",
                "3.1 4, 1.1 4, 1.3 1");
    assert_rows(env, HISTORY(env, "pareto", "--by", "pin"), "defect units", "DB3 1");
    assert_rows(env, HISTORY(env, "pareto", "--by", "defect", "--class", "minor"), "defect units",
                "spot 3");
    struct output shown = LCMQC(env, "history", "pareto");
    assert_contains(shown.out, "Spot or contamination");
    assert_contains(shown.out, "3  ████████████ ");
    assert_contains(shown.out, "SIMULATED");
}

static void every_filter_narrows_the_answer(void **state)
{
    static const char *const cases[][4] = {
        /* option, value, the failing units, the lots' codes */
        {"--model", "wh1602c-ygh-ctk", "3, 5, 60, 2, 4, 2, 4", "00123, B7, B7"},
        {"--supplier", " WINSTAR", "3, 5, 60", "00123"},
        {"--from", "2024-04-20", "2, 4", "B7"},
        {"--to", "2024-Q1", "3, 5, 60", "00123"},
        {"--period", "2024-W15", "2, 4", "B7"},
        {"--code", "b7", "2, 4, 2, 4", "B7, B7"},
        {"--date-code", "2352", "3, 5, 60", "00123"},
        {"--serial", "sn060", "60", "00123"},
        {"--clause", "1.3", "5", "00123"},
        {"--kind", "Spot", "3, 60, 4, 4", "00123, B7, B7"},
        {"--class", "major", "5, 2, 4, 2, 4", "00123, B7, B7"},
        {"--operator", "bo", "2, 4, 2, 4", "B7, B7"},
        {"--fixture", "nest-1", "3, 5, 60", "00123"},
        {"--station", "bench-2", "", ""},
        {"--source", "imported", "", ""}};
    struct test_env *env = *state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_rows(env, HISTORY(env, "units", "--verdict", "fail", cases[i][0], cases[i][1]),
                    "number", cases[i][2]);
        assert_rows(env, HISTORY(env, "lots", cases[i][0], cases[i][1]), "code", cases[i][3]);
    }
    assert_rows(env, HISTORY(env, "lots", "--verdict", "accepted"), "code inspected defective",
                "00123 80 3");
    assert_rows(env, HISTORY(env, "units", "--verdict", "voided"), "serial backlight-current",
                "SN011 100");
    assert_rows(env, HISTORY(env, "units", "--limit", "2"), "number clauses resubmitted",
                "3 - yes, 4 1.1, 3.1 yes");
}

static void the_scorecard_has_honest_denominators(void **state)
{
    struct test_env *env = *state;
    json_t *answer = HISTORY(env, "suppliers");
    assert_rows(
        env, answer,
        "supplier lots acceptance_percent inspected defective ppm major_ppm minor_ppm severity",
        "=1+1 1 0 10 2 200000 200000 0 normal, Winstar 1 100 80 3 37500 12500 20000 normal");
    /* The exact 95 % interval for 2 of 10, as binomial tables give it: 0.0252 to 0.5561. */
    assert_near(json_number_value(json_at(answer, "rows.0.ppm_low")), 25200, 50);
    assert_near(json_number_value(json_at(answer, "rows.0.ppm_high")), 556100, 50);
    assert_json(answer, "rows.1.top_defects",
                "'3.1 Spot or contamination (2), 1.3 Display malfunction (1)'");
    /* Lots with none of a defect stay in its denominator. */
    assert_rows(env, HISTORY(env, "suppliers", "--clause", "1.1"), "supplier inspected defective",
                "=1+1 10 2, Winstar 80 0");
    assert_rows(env, HISTORY(env, "trend", "--by", "month", "--kind", "spot"),
                "period inspected defective", "2024-01 50 1, 2024-04 10 1");
}

static void the_trend_limits_follow_the_sample_size(void **state)
{
    struct test_env *env = *state;
    json_t *answer = HISTORY(env, "trend", "--by", "week");
    double centre = 5.0 / 90;
    assert_rows(env, answer, "period percent lcl out_of_control",
                "2024-W03 3.75 0 -, 2024-W15 20 0 -");
    assert_near(json_number_value(json_at(answer, "rows.0.ucl")),
                100 * (centre + 3 * sqrt(centre * (1 - centre) / 80)), 1e-9);
    assert_near(json_number_value(json_at(answer, "rows.1.ucl")),
                100 * (centre + 3 * sqrt(centre * (1 - centre) / 10)), 1e-9);
}

static void capability_is_worked_out_or_explained(void **state)
{
    struct test_env *env = *state;
    json_t *answer = HISTORY(env, "capability");
    double sigma = 2 * sqrt(80.0 / 79);
    assert_rows(env, answer, "measurement n mean lsl usl",
                "backlight-current 80 102 80 150, logic-current 80 1.02 - 1.5");
    assert_near(json_number_value(json_at(answer, "rows.0.sigma")), sigma, 1e-9);
    assert_near(json_number_value(json_at(answer, "rows.0.pp")), 70 / (6 * sigma), 1e-9);
    assert_near(json_number_value(json_at(answer, "rows.0.cpk")), 22 / (3 * sigma), 1e-9);
    assert_near(json_number_value(json_at(answer, "rows.1.ppk")), 48 / (3 * sigma), 1e-9);
    assert_json(answer, "rows.1.pp", "null");
    answer = HISTORY(env, "capability", "backlight-current", "--verdict", "fail");
    assert_rows(env, answer, "n cpk ppk note", "3 - - too few values: an index needs 30");
    assert_rows(env, json_at(answer, "details.0"), "from count", "100 3");
    assert_rows(env, json_at(answer, "details.1"), "date mean", "2024-01-15 100");
}

static void a_worn_socket_stands_out(void **state)
{
    struct test_env *env = *state;
    json_t *answer = HISTORY(env, "yield");
    assert_rows(env, answer,
                "fixture tested yield_percent retests recovered stands_out cleared_pins",
                "nest-2 10 50 5 5 yes E (5), nest-1 80 97.5 1 1 - DB5 (1)");
    assert_rows(env, json_at(answer, "details.0"), "operator recovered", "Bo 5, Ann 1");
}

static void a_trace_tells_corrections_and_every_attempt(void **state)
{
    struct test_env *env = *state;
    json_t *answer = HISTORY(env, "trace", "sn007");
    assert_rows(env, answer, "operator kind reason",
                "Ann lot.opened -, Ann unit.tested -, Ann unit.recorded -, Ann unit.corrected it "
                "was dust, Ann lot.closed -");
    assert_contains(json_string_value(json_at(answer, "rows.2.what")), "clause 9.1");
    const char *shown = LCMQC(env, "history", "trace", "SN009").out;
    assert_contains(shown, "test 1 on nest-1 failed: DB5 is stuck low");
    assert_contains(shown, "reseated");
    assert_contains(shown, "80 to 150 mA");
    const char *lot = json_string_value(json_at(answer, "rows.0.lot"));
    assert_contains(LCMQC(env, "history", "trace", lot).out, "we dropped it");
    assert_rows(env, json_at(HISTORY(env, "trace", "B7"), "details.0"), "date",
                "2024-04-10, 2024-04-20");
    assert_json(HISTORY(env, "trace", "SN999"), "empty", "'No serial, lot or lot code is SN999.'");
}

static void an_empty_answer_names_the_filter(void **state)
{
    struct test_env *env = *state;
    json_t *answer = HISTORY(env, "pareto", "--supplier", "Winstra", "--from", "2024");
    assert_json(answer, "rows", "[]");
    assert_contains(json_get_text(answer, "empty"),
                    "No lots match --supplier Winstra (did you mean \"Winstar\"?)");
    assert_contains(
        LCMQC(env, "history", "units", "--supplier", "Winstar", "--from", "2024-Q2").out,
        "No lots match --from 2024-Q2 among those that match --supplier Winstar.");
    assert_contains(LCMQC(env, "history", "pareto", "--supplier", "Winstar", "--clause", "1.1").out,
                    "No defects match --clause 1.1");
    assert_contains(LCMQC(env, "history", "capability", "--operator", "Bo").out,
                    "No readings match --operator Bo.");
    assert_contains(LCMQC(env, "history", "trend", "--period", "2024-04-20").out,
                    "--period 2024-04-20, but for resubmitted lots");
    assert_contains(LCMQC(env, "history", "lots", "--code", "x' OR '1'='1").out,
                    "No lots match --code");
    const char *const questions[] = {"pareto", "lots",       "units", "suppliers",
                                     "trend",  "capability", "yield"};
    const char *fresh = env_new_db(env);
    for (size_t i = 0; i < COUNT_OF(questions); i++)
        assert_json(HISTORY(env, questions[i], "--db", fresh), "empty",
                    "'No lots have been recorded.'");
}

static void bad_questions_are_refused(void **state)
{
    struct test_env *env = *state;
    LCMQC_REFUSES(env, "is not a date or a period", "history", "lots", "--from", "Q3");
    LCMQC_REFUSES(env, "is later than", "history", "lots", "--from", "2025", "--to", "2024");
    LCMQC_REFUSES(env, "did you mean \"rejected\"", "history", "lots", "--verdict", "rejectd");
    LCMQC_REFUSES(env, "unknown grouping", "history", "trend", "--by", "fortnight");
    LCMQC_REFUSES(env, "--supplier is empty", "history", "lots", "--supplier", "");
    LCMQC_REFUSES(env, ".csv, .xlsx or .pdf", "history", "lots", "-o", env_path(env, "lots.txt"));
    LCMQC_REFUSES(env, "cannot hold every unit", "history", "units", "--limit", "0", "-o",
                  env_path(env, "units.pdf"));
    LCMQC_REFUSES(env, "is not a month", "report", "supplier", "--supplier", "Winstar", "--month",
                  "2024-Q1");
}

static void spreadsheets_keep_text_as_text_and_numbers_as_numbers(void **state)
{
    struct test_env *env = *state;
    const char *csv = env_path(env, "units.csv"), *xlsx = env_path(env, "lots.xlsx");
    assert_json(HISTORY(env, "units", "-o", csv), "rows_written", "96");
    struct bytes bytes;
    assert_ok(env, file_read(env->arena, csv, 1 << 20, &bytes, &env->err));
    assert_contains(bytes.data, ",backlight-current (mA),logic-current (mA),Simulated\r\n");
    assert_contains(bytes.data, ",2024-01-15," HISTORY_MODEL ",Winstar,'00123,SN002,");
    assert_contains(bytes.data, ",104,1.04,yes\r\n");
    assert_contains(bytes.data, ",'=1+1,");

    HISTORY(env, "lots", "-o", xlsx);
    const char *sheet = workbook_part(env, xlsx, "xl/worksheets/sheet1.xml");
    assert_contains(sheet, "<t>=1+1</t>");
    assert_contains(sheet, "<t>00123</t>");
    assert_contains(sheet, "<v>45306</v>");
    assert_contains(sheet, "<v>0.0375</v>");
    assert_contains(sheet, "state=\"frozen\"");
    assert_lacks(sheet, "<f>");
    assert_contains(workbook_part(env, xlsx, "xl/charts/chart1.xml"), "$H$2:$H$4");
}

static void every_answer_makes_a_pdf_and_a_workbook(void **state)
{
    static const char *const cases[][3] = {
        {"pareto", "--resubmitted", "1.1 Missing or pale"},
        {"lots", "--limit=9", "=1+1"},
        {"units", "--code=00123", "SN081"},
        {"suppliers", "--by=model", "37500"},
        {"trend", "--by=month", "2024-04"},
        {"yield", "--by=station", "bench-1"},
        {"capability", "logic-current", "Histogram of Logic current"},
        {"trace", "SN007", "it was dust"},
        {"trend", "--supplier=Nobody", "The filter “Supplier: Nobody” leaves none."}};
    struct test_env *env = *state;
    const char *pdf = env_path(env, "answer.pdf"), *xlsx = env_path(env, "answer.xlsx");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        HISTORY(env, cases[i][0], cases[i][1], "-o", pdf);
        assert_true(pdf_pages(env, pdf) > 0);
        assert_contains(pdf_words(env, pdf, 0), cases[i][2]);
        assert_non_null(strcasestr(pdf_words(env, pdf, 1), "simulated"));
        HISTORY(env, cases[i][0], cases[i][1], "-o", xlsx);
        assert_contains(workbook_part(env, xlsx, "xl/workbook.xml"), "name=\"Notes\"");
    }
}

static void a_suppliers_report_names_nobody_else(void **state)
{
    struct test_env *env = *state;
    const char *pdf = env_path(env, "report.pdf");
    LCMQC_JSON(env, 0, "report", "supplier", "--supplier", "winstar", "--month", "2024-01",
               "--operator", "Cy", "-o", pdf);
    const char *text = pdf_text(env, pdf, 0);
    assert_contains(text, "Winstar, 2024-01");
    assert_contains(text, "3.1 Spot or contamination minor 2 1 66.67 % 66.67 % 20000");
    assert_contains(text, "00123 500 80 3 accepted");
    assert_lacks(text, "=1+1");
    assert_lacks(text, "Ann");

    LCMQC_JSON(env, 0, "report", "supplier", "--supplier", "winstar", "--period", "2024-Q1", "-o",
               pdf);
    assert_contains(pdf_text(env, pdf, 0), "Winstar, 2024-01-01 – 2024-03-31");
    const char *last_day =
        json_get_text(LCMQC_JSON(env, 0, "lot", "open", "WH1602C-YGH-CTK", "--supplier", "Winstar",
                                 "--code", "C9", "--size", "8", "--date", "2024-04-30"),
                      "id");
    LCMQC_JSON(env, 0, "report", "supplier", "--supplier", "winstar", "--from", "2024-02", "--to",
               "2024-04", "-o", pdf);
    text = pdf_text(env, pdf, 0);
    assert_contains(text, "The period before: 2023-11-01 to 2024-01-31");
    assert_lacks(text, "00123");
    LCMQC_JSON(env, 0, "lot", "cancel", last_day, "--reason", "the other tests share these lots");
    LCMQC_JSON(env, 0, "report", "supplier", "--supplier", "winstar", "--period", "2019-W01", "-o",
               pdf);
    assert_int_equal(pdf_pages(env, pdf), 1);
    LCMQC_REFUSES(env, "first day", "report", "supplier", "--supplier", "winstar", "--to", "2024");
}

static void assert_view(struct test_env *env, struct db *db, const char *sql, const char *expected)
{
    struct rows *rows = sql_query(db, sql, NULL);
    struct builder text = {.arena = env->arena};
    while (rows_next(rows))
        builder_add(&text, "%s;", rows_text(rows, 0));
    assert_ok(env, rows_end(rows, &env->err));
    assert_string_equal(builder_text(&text), expected);
}

static void the_views_agree_with_the_answers(void **state)
{
    struct test_env *env = *state;
    struct db *db = station_db(history_env_station(env, "reader"), &env->err);
    assert_view(env, db,
                "SELECT received || ' ' || code || ' ' || defective || '/' || inspected FROM "
                "v_lots WHERE resubmitted = 0 ORDER BY received",
                "2024-01-15 00123 3/80;2024-04-10 B7 2/10;");
    assert_view(env, db,
                "SELECT class || ' ' || aql || ' ' || standard || ' ' || defective || '/' ||"
                " inspected FROM v_lot_classes WHERE supplier = 'Winstar' ORDER BY class",
                "major 0.65 mil-std-105e 1/80;minor 2.5 mil-std-105e 1/50;");
    assert_view(env, db,
                "SELECT verdict || ' ' || count(recorded_at) FROM v_units GROUP BY verdict ORDER "
                "BY verdict",
                "fail 7;held 1;pass 87;voided 1;");
    assert_view(env, db,
                "SELECT clause || ' ' || sum(units) FROM v_defects WHERE resubmitted = 0 GROUP BY "
                "clause ORDER BY clause",
                "1.1 2;1.3 1;3.1 3;");
    assert_view(env, db,
                "SELECT measurement || ' ' || count(*) || ' ' || CAST(round(sum(value) * 10) AS "
                "INTEGER) FROM v_readings"
                " WHERE value < upper_limit GROUP BY measurement ORDER BY measurement",
                "backlight-current 80 81600;logic-current 80 816;");
    LCMQC_JSON(env, 0, "db", "verify");
}

static void the_manuals_queries_run(void **state)
{
    struct test_env *env = *state;
    struct db *db = db_open(env->db, "dashboard", &env->err);
    struct bytes page = {""};
    int queries = 0;
    assert_ok(env, db && file_read(env->arena, "docs/sql-views.md", 1 << 20, &page, &env->err));
    for (const char *at = page.data; (at = strstr(at, "```sql\n")); queries++) {
        at += strlen("```sql\n");
        const char *first = NULL;
        assert_ok(env, sql_text(env->arena, db, arena_slice(env->arena, at, strcspn(at, ";")), NULL,
                                &first, &env->err));
        assert_non_null(first);
    }
    assert_int_equal(queries, 2);
    db_close(db);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_pareto_counts_units_against_their_own_class),
        cmocka_unit_test(every_filter_narrows_the_answer),
        cmocka_unit_test(the_scorecard_has_honest_denominators),
        cmocka_unit_test(the_trend_limits_follow_the_sample_size),
        cmocka_unit_test(capability_is_worked_out_or_explained),
        cmocka_unit_test(a_worn_socket_stands_out),
        cmocka_unit_test(a_trace_tells_corrections_and_every_attempt),
        cmocka_unit_test(an_empty_answer_names_the_filter),
        cmocka_unit_test(bad_questions_are_refused),
        cmocka_unit_test(spreadsheets_keep_text_as_text_and_numbers_as_numbers),
        cmocka_unit_test(every_answer_makes_a_pdf_and_a_workbook),
        cmocka_unit_test(a_suppliers_report_names_nobody_else),
        cmocka_unit_test(the_views_agree_with_the_answers),
        cmocka_unit_test(the_manuals_queries_run)};
    return cmocka_run_group_tests(tests, make_past, env_teardown);
}
