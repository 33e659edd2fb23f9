/* Lots go through the real workflow and database, and their documents are read back. */
#include "base/values/date.h"
#include "reports/lot/documents.h"
#include "station/workflow/lot/unit.h"
#include "station/workflow/tags.h"
#include "tests/support/pdf.h"
#include "tests/support/workbook.h"

#include <qrencode.h>
#include <string.h>

#define MODEL "WH1602C-YGH-CTK"
#define SUPPLIER "華凌光電股份有限公司"

struct inspection {
    struct test_env *env;
    struct arena *arena;
    struct station *station;
    struct lot *lot;
};

static void free_station(void *station)
{
    station_free(station);
}

static struct inspection open_lot(struct test_env *env, const char *model, struct delivery delivery)
{
    struct config config;
    assert_ok(env, config_load(env->arena, &config, &env->err));
    config.company = "Example Instruments";
    struct inspection job = {env, env->arena, station_new(&config, "Nguyễn Thị Hoa")};
    arena_defer(env->arena, free_station, job.station);
    const struct spec *spec = station_spec(job.station, model, &env->err);
    assert_ok(env, spec);
    job.lot = lot_open(env->arena, job.station, spec, &delivery, &env->err);
    assert_ok(env, job.lot);
    return job;
}

/* Its logic current climbs from 1.1 mA in steps, and its backlight has no meter. */
static struct test_run *next_run(struct inspection *job)
{
    struct test_run *run = ARENA_NEW(job->arena, struct test_run);
    run->fixture = (struct fixture_stamp){FIXTURE_REAL, "nest-A"};
    *LIST_PUSH(job->arena, &run->fixture.calibrations) = (struct calibration){"DMM 7", 1000, 1365};
    *LIST_PUSH(job->arena, &run->checks) = (struct check){"read-back", RESULT_PASS};
    *LIST_PUSH(job->arena, &run->checks) =
        (struct check){"logic-current", RESULT_PASS, .has_value = true,
                       .value = 1100000 + 50000 * (decimal)(job->lot->units.count % 5),
                       .limit = {DIMENSION_CURRENT, .has_min = true, .has_max = true,
                                 .min = 1000000, .max = 1500000}};
    *LIST_PUSH(job->arena, &run->checks) =
        (struct check){"backlight-current", .detail = message_plain(job->arena, "no meter")};
    return run;
}

static void record(struct inspection *job, const char *finding, struct unit_entry entry)
{
    if (finding)
        *LIST_PUSH(job->arena, &entry.findings) = finding_from_text(job->arena, finding);
    *LIST_PUSH(job->arena, &entry.attempts) =
        (struct attempt){next_run(job), entry.attempts.count ? "reseated" : NULL};
    assert_ok(job->env, unit_save(job->station, job->lot, &entry, &job->env->err));
}

static void fill_to(struct inspection *job, size_t units)
{
    while (job->lot->units.count < units)
        record(job, NULL, (struct unit_entry){0});
}

static const char *save(struct inspection *job, const char *name, struct bytes bytes)
{
    const char *path = env_path(job->env, name);
    assert_ok(job->env, file_write(path, bytes.data, bytes.size, &job->env->err));
    return path;
}

static const char *print(struct inspection *job, enum document_kind kind, bool risk)
{
    struct bytes pdf;
    assert_ok(job->env,
              documents_lot(job->arena, job->station, job->lot, kind,
                            &(struct document_options){.risk = risk}, &pdf, &job->env->err));
    return save(job, "paper.pdf", pdf);
}

static const char *print_tag(struct inspection *job, const char *language)
{
    struct bytes pdf;
    const struct tag_options options = {{.language = language}};
    assert_ok(job->env,
              tags_print(job->arena, job->station, job->lot, &options, &pdf, &job->env->err));
    return save(job, "paper.pdf", pdf);
}

static const char *store_photo(struct inspection *job)
{
    struct image dark = {640, 480, arena_alloc(job->arena, (size_t)640 * 480, 3)};
    struct bytes jpeg;
    assert_ok(job->env, image_encode(job->arena, &dark, &jpeg, &job->env->err));
    const char *id = attachment_put(job->arena, job->station->db, jpeg, "Mei", &job->env->err);
    assert_ok(job->env, id);
    return id;
}

static void an_accepted_lot_is_told_on_page_one(void **state)
{
    struct test_env *env = *state;
    struct inspection job =
        open_lot(env, MODEL, (struct delivery){SUPPLIER, "0024E10", 500, 5, .po = "PO-88"});
    record(&job, "spot d=0.3", (struct unit_entry){0});
    record(&job, "spot d=0.15", (struct unit_entry){0});
    fill_to(&job, 62);
    record(&job, "bubble d=1.2", (struct unit_entry){0});
    fill_to(&job, 80);
    assert_ok(env, lot_close(job.station, job.lot, &env->err));

    const char *path = print(&job, DOCUMENT_LOT_REPORT, false), *first = pdf_words(env, path, 1);
    assert_contains(first, "ACCEPTED");
    assert_contains(first, lot_verdict_text(env->arena, job.lot) + 1);
    assert_contains(first, "The goods are released.");
    assert_contains(first, "Supplier " SUPPLIER " Supplier's lot 0024E10");
    assert_contains(first, "major 0.65 II, H normal 80 1 2 80 0 accepted");
    assert_contains(first, "minor 2.5 II, H normal 50 3 4 50 1 accepted");
    assert_contains(first, message_text(env->arena, job.lot->plans.items[0].why) + 1);
    assert_contains(first, "outside that class's sample: unit 63 (clause 4)");
    assert_contains(first, "Quality manager");
    const char *digest = digest_text(env->arena, &job.lot->digest, LOT_DIGEST_DIGITS);
    assert_contains(pdf_words(env, path, pdf_pages(env, path)), digest);

    const char *all = pdf_words(env, path, 0);
    assert_contains(all, "1 to 1.5 mA 80 1.1 mA 1.2 mA 1.3 mA 0");
    assert_contains(all, "1.3 pass *");
    assert_contains(all, "on 80 of 80 units: no meter");
    assert_contains(all, "Not inspected: 420 of the lot's 500 units.");
    assert_contains(all, "DMM 7: calibrated 1972-09-27, due 1973-09-27 (OVERDUE when used) 80");
    assert_contains(all, "is a misprint");
    assert_lacks(all, "SIMULATED");
    assert_lacks(all, "one time in ten");
    assert_contains(pdf_words(env, print(&job, DOCUMENT_LOT_REPORT, true), 0),
                    "A lot that is 4.8 % defective is accepted one time in ten.");

    const char *tag = pdf_words(env, print_tag(&job, NULL), 0);
    assert_contains(tag, "ACCEPTED");
    assert_contains(tag, "Keep clean and in an antistatic container.");
    assert_contains(tag, "Storage temperature: -30 to 80 °C");
    assert_contains(tag, digest);
    assert_contains(tag, "2 defective units of the sample (no. 1, 63)");
}

static struct inspection eventful_lot(struct test_env *env)
{
    struct inspection job = open_lot(env, MODEL, (struct delivery){"=1+1", "00123", 500});
    struct error *err = &env->err;
    struct unit_entry photographed = {.serial = "SN-1"}, retested = {.serial = "SN-3"};
    text_list_add(env->arena, &photographed.photos, store_photo(&job));
    record(&job, "clause 1.1", photographed);
    record(&job, NULL, (struct unit_entry){.hold = "uneven backlight?"});
    struct test_run *failed = next_run(&job);
    failed->checks.items[0] = (struct check){"read-back", RESULT_FAIL, "read-back"};
    failed->diagnosis = message_plain(env->arena, "DB3 is stuck low");
    *LIST_PUSH(env->arena, &retested.attempts) = (struct attempt){failed};
    record(&job, NULL, retested);
    record(&job, "spot d=1.5", (struct unit_entry){0});
    record(&job, "bubble d=2", (struct unit_entry){0});
    record(&job, "clause 1.1", (struct unit_entry){0});
    record(&job, "spot d=0.4", (struct unit_entry){0});
    assert_ok(env, unit_release(job.station, job.lot, 2, "matches the limit sample", err));
    assert_ok(env, unit_void(job.station, job.lot, 5, "dropped it", err));
    assert_ok(env, lot_add_finding(job.station, job.lot, "12.10", "two cartons crushed", err));
    assert_ok(env, lot_close(job.station, job.lot, err));
    assert_ok(env, lot_reopen(job.station, job.lot, "unit 4 was keyed wrongly", err));
    struct finding right_size = finding_from_text(env->arena, "spot d=0.15");
    struct finding_list right = {&right_size, 1, 1};
    assert_ok(env, unit_correct(job.station, job.lot, 4, &right, NULL, "typed 1.5", err));
    assert_ok(env, lot_close(job.station, job.lot, err));
    const int64_t parts[ACTION_COUNT] = {[ACTION_RETURN] = 300, [ACTION_USE_AS_IS] = 200};
    assert_ok(env, lot_dispose(job.station, job.lot, parts, "the line needs 200", err));
    assert_ok(env, nonconformance_open(job.station, job.lot, "Иван Петров",
                                       moment_day(moment_now()) + 14, err));
    return job;
}

static size_t most_ink(struct test_env *env, const char *path, int from_page)
{
    size_t most = 0;
    for (int page = pdf_pages(env, path); page >= from_page; page--) {
        size_t ink = pixels_ink(pdf_pixels(env, path, page, 36), 0, 0, 999, 999);
        most = ink > most ? ink : most;
    }
    return most;
}

static void a_rejected_lot_keeps_everything_that_happened(void **state)
{
    struct test_env *env = *state;
    struct inspection job = eventful_lot(env);
    const char *path = print(&job, DOCUMENT_LOT_REPORT, false);
    const char *first = pdf_words(env, path, 1), *all = pdf_words(env, path, 0);
    assert_contains(first, "REJECTED");
    assert_contains(first, "revision 1");
    assert_contains(first, "return 300, use as is 200");
    assert_contains(first, "two cartons crushed");
    assert_contains(first, "1 unit voided");
    assert_contains(all, "major 2 1, 6");
    assert_contains(all, "minor 1 7");
    const char *told[] = {
        "Test 1 failed, DB3 is stuck low", "reseated",           "uneven backlight?",
        "matches the limit sample",        "dropped it",         "typed 1.5",
        "unit 4 was keyed wrongly",        "the line needs 200", "Unit 1: fail, major"};
    for (size_t i = 0; i < COUNT_OF(told); i++)
        assert_contains(all, told[i]);
    /* The black photo covers 80 x 60 pixels. */
    assert_true(most_ink(env, path, 2) > 4500);

    path = print(&job, DOCUMENT_NONCONFORMANCE, false);
    all = pdf_words(env, path, 0);
    assert_contains(all, job.lot->nonconformance->number);
    assert_contains(all, "Owner Иван Петров");
    assert_contains(all, "1 SN-1 fail, major");
    assert_contains(all, "Unit 1: fail, major");
    assert_contains(all, "Root cause");
    assert_lacks(all, "dropped it");
    struct text_list late = {0};
    text_list_add(env->arena, &late, store_photo(&job));
    assert_lacks(all, "Unit 6: fail, major");
    assert_ok(env, unit_add_photos(job.station, job.lot, 6, &late, &env->err));
    assert_false(unit_add_photos(job.station, job.lot, 6, &late, &env->err));
    assert_contains(pdf_words(env, print(&job, DOCUMENT_NONCONFORMANCE, false), 0),
                    "Unit 6: fail, major");

    path = print_tag(&job, NULL);
    assert_contains(pdf_words(env, path, 1), "REJECTED");
    assert_lacks(pdf_words(env, path, 1), "Storage conditions");
    assert_true(pixels_ink(pdf_pixels(env, path, 1, 72), 42, 100, 511, 140) > 511 * 140 * 2 / 3);
}

static const char *print_in_chinese(struct inspection *job, enum document_kind kind)
{
    job->station->config.language = "zh-Hans";
    return print(job, kind, false);
}

static void sorted_goods_get_a_tag_of_their_own(void **state)
{
    struct test_env *env = *state;
    struct inspection job = eventful_lot(env);
    const int64_t parts[ACTION_COUNT] = {[ACTION_RETURN] = 300, [ACTION_SORT] = 200};
    assert_ok(env, lot_dispose(job.station, job.lot, parts, "urgent", &env->err));
    const char *path = print_tag(&job, NULL);
    assert_int_equal(pdf_pages(env, path), 1);
    assert_contains(pdf_words(env, path, 1), "return 300, sort 200");

    assert_ok(env, lot_record_sorting(job.station, job.lot, 180, 20, &env->err));
    path = print_tag(&job, NULL);
    const char *rest = pdf_words(env, path, 1), *good = pdf_words(env, path, 2);
    assert_lacks(pdf_words(env, path, 0), "sort 200");
    assert_contains(rest, "REJECTED");
    assert_contains(rest, "return 300, sorted as bad 20.");
    assert_contains(rest, "Quantity 320");
    assert_contains(good, "RELEASED");
    assert_contains(good, "sorted as good 180.");
    assert_contains(good, "Quantity 180");
    assert_contains(good, "Verdict rejected");
    assert_int_equal(pdf_pages(env, print_tag(&job, "zh-Hant")), 2);

    /* With no good unit, no page says that anything may be used. */
    assert_ok(env, lot_record_sorting(job.station, job.lot, 0, 200, &env->err));
    assert_int_equal(pdf_pages(env, print_tag(&job, NULL)), 1);
}

static void a_supplier_reads_every_reply_and_sees_each_defective_unit(void **state)
{
    struct test_env *env = *state;
    struct inspection job = open_lot(env, MODEL, (struct delivery){SUPPLIER, "A", 500});
    struct unit_entry entry = {0};
    while (entry.photos.count < 20) {
        struct bytes jpeg;
        struct image speck = {8 + (int)entry.photos.count, 6, arena_alloc(env->arena, 200, 3)};
        assert_ok(env, image_encode(env->arena, &speck, &jpeg, &env->err));
        text_list_add(env->arena, &entry.photos,
                      attachment_put(env->arena, job.station->db, jpeg, "Mei", &env->err));
    }
    record(&job, NULL, entry);
    for (int i = 0; i < 5; i++)
        record(&job, "spot d=1.5", entry);
    record(&job, "clause 1.1", (struct unit_entry){0});
    assert_ok(env, lot_close(job.station, job.lot, &env->err));
    assert_ok(
        env, nonconformance_open(job.station, job.lot, "Mei", moment_day(moment_now()), &env->err));
    assert_ok(env, nonconformance_reply(job.station, job.lot, "stock contained", &env->err));
    assert_ok(env, nonconformance_reply(job.station, job.lot, "a worn stencil", &env->err));

    const char *all = pdf_words(env, print_in_chinese(&job, DOCUMENT_NONCONFORMANCE), 0);
    const char *told[] = {"stock contained",    "a worn stencil", "Unit 6: fail",
                          "records: 40 photos", "已回复",         "未拍照片"};
    for (size_t i = 0; i < COUNT_OF(told); i++)
        assert_contains(all, told[i]);
    assert_lacks(all, "Unit 1: pass");
}

static void a_language_repeats_headings_and_defect_names(void **state)
{
    struct test_env *env = *state;
    struct inspection job = eventful_lot(env);
    json_t *catalogue =
        json_pack("{ss ss ss ss}", "Rejected", "拒收", "REJECTED", "不合格", "The lot", "Lô hàng",
                  job.lot->units.items[0].judgment.violations.items[0].title, "缺劃");
    struct lot_dossier dossier = {job.lot,
                                  lot_spec(job.station, job.lot, &env->err),
                                  {.catalogue = json_keep(env->arena, catalogue)}};
    struct bytes pdf;
    assert_ok(env, lot_report_pdf(env->arena, &dossier, &pdf, &env->err));
    const char *first = pdf_words(env, save(&job, "report.pdf", pdf), 1);
    assert_contains(first, "REJECTED / 拒收");
    assert_contains(first, "The lot / Lô hàng");
    assert_contains(first, "/ 缺劃 (major)");
    assert_ok(env, lot_tag_pdf(env->arena, &dossier, &pdf, &env->err));
    assert_contains(pdf_words(env, save(&job, "tag.pdf", pdf), 1), "REJECTED 不合格");
}

static void the_workbook_has_every_unit_with_text_as_text(void **state)
{
    struct test_env *env = *state;
    struct inspection job = eventful_lot(env);
    struct bytes xlsx;
    assert_ok(env, documents_lot_workbook(env->arena, job.station, job.lot, WORKBOOK_FOR_US, &xlsx,
                                          &env->err));
    const char *path = save(&job, "lot.xlsx", xlsx);
    const char *lot = workbook_part(env, path, "xl/worksheets/sheet1.xml");
    assert_contains(lot, "<t>=1+1</t>");
    assert_contains(lot, "<t>00123</t>");
    assert_contains(lot, digest_text(env->arena, &job.lot->digest, LOT_DIGEST_DIGITS));
    const char *units = workbook_part(env, path, "xl/worksheets/sheet3.xml");
    assert_contains(units, "<row r=\"8\"");
    assert_lacks(units, "<row r=\"9\"");
    assert_contains(units, "<v>1.25</v>");
    assert_contains(units, "<t>voided</t>");
}

/* Finds the code by its dark extent, right of the lot's name, and reads the middle of each dot. */
static void check_qr_code(struct pixels pixels, const char *text)
{
    enum { GAP = 30 }; /* wider than a blank row or column that a code may have inside it */
    int left = pixels.width * 66 / 100, top = pixels.height * 38 / 100, side = 0;
    while (!pixels_ink(pixels, left, top, 1, 300))
        left++;
    while (pixels_ink(pixels, left, top - 1, 300, GAP))
        top--;
    while (!pixels_ink(pixels, left, top, 300, 1))
        top++;
    while (pixels_ink(pixels, left + side, top, GAP, 340))
        side++;
    QRcode *code = QRcode_encodeString8bit(text, 0, QR_ECLEVEL_Q);
    for (int i = 0; i < code->width * code->width; i++) {
        int x = left + side * (2 * (i % code->width) + 1) / (2 * code->width);
        int y = top + side * (2 * (i / code->width) + 1) / (2 * code->width);
        assert_int_equal(pixels_ink(pixels, x, y, 1, 1), code->data[i] & 1);
    }
    QRcode_free(code);
}

static void open_and_cancelled_lots_are_marked(void **state)
{
    struct test_env *env = *state;
    struct inspection job = open_lot(env, "WC0802B-SFYLYHC06", (struct delivery){"Wincom", "A", 5});
    const char *path = print(&job, DOCUMENT_LOT_REPORT, false);
    assert_contains(pdf_words(env, path, 1), "OPEN The lot is still open, with 0 of 5 units");
    assert_contains(pdf_words(env, path, 2), "(open)");
    assert_contains(pdf_words(env, path, 2), "No unit has been inspected.");
    struct bytes pdf;
    assert_false(documents_lot(env->arena, job.station, job.lot, DOCUMENT_NONCONFORMANCE, NULL,
                               &pdf, &env->err));
    assert_contains(env->err.text, "nothing nonconforming");

    fill_to(&job, 5);
    assert_contains(pdf_words(env, print(&job, DOCUMENT_LOT_REPORT, true), 1), "NOT YET CLOSED");
    path = print_tag(&job, NULL);
    assert_contains(pdf_words(env, path, 1), "HOLD");
    check_qr_code(pdf_pixels(env, path, 1, 144), job.lot->id);

    struct text_list values = text_split(env->arena, "0.001 999", " ");
    assert_ok(env, lot_measure(job.station, job.lot, "tab-strength", &values, NULL, &env->err));
    path = print(&job, DOCUMENT_LOT_REPORT, false);
    assert_contains(pdf_words(env, path, 1), "1 of 2 outside the limit");
    assert_contains(pdf_words(env, path, 0), "0.001 (outside); 999");

    assert_ok(env, lot_cancel(job.station, job.lot, "wrong model", &env->err));
    const char *first = pdf_words(env, print(&job, DOCUMENT_LOT_REPORT, false), 1);
    assert_contains(first, "CANCELLED");
    assert_lacks(first, "accepted Plans");
    assert_false(
        tags_print(env->arena, job.station, job.lot, &(struct tag_options){0}, &pdf, &env->err));
    assert_int_equal(env->err.kind, ERROR_REFUSED);
}

static const char *first_page_with(struct test_env *env, const char *id, const char *sampling)
{
    struct bytes model;
    assert_ok(env, file_read(env->arena, "specs/models/" MODEL ".yaml", 99999, &model, &env->err));
    const char *text = arena_format(env->arena, "%s%s", model.data, sampling);
    struct inspection job = open_lot(env, env_file(env, id, text), (struct delivery){id, "A", 500});
    record(&job, "clause 1.1", (struct unit_entry){0});
    return pdf_words(env, print(&job, DOCUMENT_LOT_REPORT, true), 1);
}

static void double_plans_and_a_buyers_table_are_shown(void **state)
{
    const char *first = first_page_with(*state, "double.yaml", "sampling: {double: yes}\n");
    assert_contains(first, "major 0.65 II, H normal 50 + 50 0 1 2 2 1 1 undecided");
    assert_contains(first, "calls for the second");
    first = first_page_with(*state, "table.yaml",
                            "sampling: {scheme: table}\nclasses:\n"
                            "  major: {table: [{from: 1, sample: 13, accept: 0}]}\n"
                            "  minor: {table: [{from: 1, sample: 8, accept: 0}]}\n");
    assert_contains(first, "own table normal 13 0 1 1 1 rejected");
    assert_lacks(first, "MIL-STD");
}

static const char *repeated(struct arena *arena, const char *piece, int times)
{
    struct builder text = {.arena = arena};
    while (times--)
        builder_add(&text, "%s", piece);
    return builder_text(&text);
}

static void two_thousand_units_and_the_longest_names_fit(void **state)
{
    struct test_env *env = *state;
    const char *wide = repeated(env->arena, "W", TEXT_NAME_MAX);
    struct inspection job =
        open_lot(env, MODEL,
                 (struct delivery){repeated(env->arena, "華", TEXT_NAME_MAX), wide, 600000,
                                   .receipt = wide, .po = wide, .our_part = wide});
    job.station->actor = wide;
    record(&job, "spot d=0.3", (struct unit_entry){.serial = wide});
    job.station->actor = "Mei";
    record(&job, NULL, (struct unit_entry){0});
    struct lot *lot = job.lot;
    while (lot->units.count < 2000) {
        struct unit copy = lot->units.items[lot->units.count % 100 != 0];
        copy.number = copy.place = (int64_t)lot->units.count + 1;
        *LIST_PUSH(lot->arena, &lot->units) = copy;
    }
    lot->outline.is_sorted = false;
    lot_count(lot);
    job.station->config.letter_paper = true;

    const char *path = print(&job, DOCUMENT_LOT_REPORT, false);
    const char *first = pdf_words(env, path, 1);
    assert_contains(first, "Pulled, and not in the count");
    assert_contains(first, "Quality manager");
    assert_contains(pdf_words(env, path, 0), " 2000 Mei ");
    assert_in_range(pdf_pages(env, path), 30, 60);
    assert_int_equal(pixels_ink(pdf_pixels(env, path, 1, 72), 573, 0, 40, 792), 0);
    assert_int_equal(pdf_pages(env, print_tag(&job, NULL)), 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(an_accepted_lot_is_told_on_page_one),
        ENV_TEST(a_rejected_lot_keeps_everything_that_happened),
        ENV_TEST(sorted_goods_get_a_tag_of_their_own),
        ENV_TEST(a_supplier_reads_every_reply_and_sees_each_defective_unit),
        ENV_TEST(a_language_repeats_headings_and_defect_names),
        ENV_TEST(the_workbook_has_every_unit_with_text_as_text),
        ENV_TEST(open_and_cancelled_lots_are_marked),
        ENV_TEST(double_plans_and_a_buyers_table_are_shown),
        ENV_TEST(two_thousand_units_and_the_longest_names_fit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
