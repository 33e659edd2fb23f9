#include "base/images/image.h"
#include "tests/support/lot_env.h"
#include "tests/support/pdf.h"
#include "tests/support/workbook.h"

static const char *rejected_lot(struct test_env *env, const char *fixture)
{
    const char *id = json_get_text(LCMQC_JSON(env, 0, "lot", "open", "WG12864A", "--supplier",
                                              "ООО Экран", "--code", "../A/17", "--size", "5"),
                                   "id");
    LCMQC_JSON(env, 1, "unit", "record", id, "--fixture", fixture, "--looked",
               text_equal(fixture, "sim") ? "--fault=stuck-low:DB3" : "--finding=clause 1.1");
    LCMQC_JSON(env, 1, "lot", "close", id);
    return id;
}

static void each_paper_is_written_with_the_stations_letterhead(void **state)
{
    struct test_env *env = *state;
    struct image black = {100, 100, arena_alloc(env->arena, 10000, 3)};
    struct bytes logo;
    assert_ok(env, image_encode(env->arena, &black, &logo, &env->err));
    assert_ok(env, file_write(env_path(env, "logo.jpg"), logo.data, logo.size, &env->err));
    env_file(env, "config.yaml", "company: 範例儀器\nlogo: logo.jpg\npaper: letter\n");
    const char *id = rejected_lot(env, "sim"), *path = env_path(env, "paper.PDF");

    const char *papers[] = {"lot", "nonconformance", "tag"};
    for (size_t i = 0; i < COUNT_OF(papers); i++) {
        json_t *written = LCMQC_JSON(env, 0, "report", papers[i], id, "-o", path);
        for (int page = pdf_pages(env, path); page >= 1; page--) {
            const char *text = pdf_words(env, path, page);
            assert_contains(text, "SIMULATED");
            assert_contains(text, "範例儀器");
            assert_contains(text, json_get_text(written, "digest"));
        }
        assert_contains(pdf_words(env, path, 1), "ООО Экран");
        LCMQC_JSON(env, 0, "db", "check-paper", id, json_get_text(written, "digest"));
        struct pixels pixels = pdf_pixels(env, path, 1, 72);
        assert_int_equal(pixels.width, 612);
        assert_int_equal(pixels_ink(pixels, 542, 54, 26, 26), 26 * 26);
    }
    LCMQC_JSON(env, 0, "report", "tag", id, "-o", path, "--paper", "a4", "--language", "ZH-hant");
    assert_int_equal(pdf_pixels(env, path, 1, 72).height, 842);

    LCMQC_JSON(env, 0, "report", "lot", id, "-o", path);
    assert_contains(pdf_words(env, path, 0),
                    "some checks on 1 unit that failed the automatic test");

    path = env_path(env, "lot.xlsx");
    LCMQC_JSON(env, 0, "report", "lot", id, "-o", path);
    assert_contains(workbook_part(env, path, "xl/worksheets/sheet1.xml"),
                    "no real module was tested");
}

static void a_limit_that_was_not_judged_is_named_with_each_verdict(void **state)
{
    struct test_env *env = *state;
    const char *model =
        spec_env_copy(env, CHARACTER_MODEL, "max: 150 mA, at: 4.2 V", "max: 120 mA");
    const char *id = env_open_lot(env, model, 2), *path = env_path(env, "paper.pdf");
    for (int unit = 0; unit < 2; unit++)
        assert_json(RECORD(env, 0, id, "--looked", "--fault", "backlight-current:140mA"),
                    "not_tested", "['backlight-current']");
    assert_json(LCMQC_JSON(env, 0, "lot", "close", id), "not_tested", "['backlight-current']");
    LCMQC_JSON(env, 0, "report", "tag", id, "-o", path);
    assert_contains(pdf_words(env, path, 0), "backlight-current");
    LCMQC_JSON(env, 0, "report", "lot", id, "-o", path);
    const char *report = pdf_words(env, path, 0);
    assert_contains(report, "backlight-current, on 2 of 2 units: its limit, 80 to 120 mA, was not "
                            "applied: the sheet names no test voltage");
    assert_lacks(report, "no limit");
    assert_lacks(report, "No check was left out");
    LCMQC_JSON(env, 0, "db", "verify");
}

/* Correcting the first sample's one defect makes the second sample needless. */
static void units_beyond_the_sample_are_counted_apart(void **state)
{
    struct test_env *env = *state;
    const char *model = spec_env_copy(
        env, CHARACTER_MODEL, NULL,
        "sampling: {double: yes}\nclasses:\n  major: {aql: 6.5}\n  minor: {aql: 6.5}\n");
    const char *id = env_open_lot(env, model, 50), *path = env_path(env, "tag.pdf");
    RECORD(env, 1, id, "--looked", "--finding", "spot d=1.5");
    for (int unit = 2; unit <= 6; unit++)
        RECORD(env, 0, id, "--looked");
    LCMQC_JSON(env, 0, "unit", "correct", id, "1", "--no-findings", "--reason", "dust");
    const json_t *listed = json_at(LCMQC_JSON(env, 0, "lot", "list"), "lots.0");
    assert_json(listed, "units_done", "6");
    assert_json(listed, "units_beyond", "1");
    LCMQC_JSON(env, 0, "report", "tag", id, "-o", path);
    assert_contains(pdf_words(env, path, 0), "with 5 of 5 units");
}

static void a_report_repeats_and_names_what_was_not_done(void **state)
{
    struct test_env *env = *state;
    const char *id = rejected_lot(env, "none"), *first = env_path(env, "first.pdf");
    LCMQC_JSON(env, 0, "report", "lot", id, "-o", first);
    assert_contains(pdf_words(env, first, 1), "Rejected, electrical test not done");
    assert_lacks(pdf_words(env, first, 0), "SIMULATED");

    const char *script =
        "program=$(realpath \"$0\") && cd \"$1\" && \"$program\" report lot \"$2\"";
    struct output output =
        env_run(env, NULL, WORDS("sh", "-c", script, env_program(), env->folder, id));
    const char *name = arena_format(env->arena, "%s-report.pdf", id);
    assert_contains(output.out, name);
    assert_int_equal(env_run(env, NULL, WORDS("cmp", first, env_path(env, name))).status, 0);
}

/* A copy of the program takes the scratch folder for its installation. */
static void a_language_is_a_file(void **state)
{
    struct test_env *env = *state;
    const char *id = rejected_lot(env, "none"), *path = env_path(env, "out.pdf");
    const char *program = env_path(env, "lcmqc");
    assert_int_equal(env_run(env, NULL, WORDS("cp", env_program(), program)).status, 0);
    assert_ok(env, file_make_folders(env_path(env, "specs/models"), &env->err));
    assert_ok(env, file_make_folders(env_path(env, "languages"), &env->err));
    env_file(env, "languages/vi.yaml",
             "\uFEFFThe lot: Lô hàng\r\nModel:\r\nSupplier: Nhà cung cấp\r\n");
    env_file(env, "config.yaml", "language: vi\n");
    assert_int_equal(env_run(env, NULL, WORDS(program, "report", "lot", id, "-o", path)).status, 0);
    assert_contains(pdf_words(env, path, 1), "The lot / Lô hàng Supplier / Nhà cung cấp");
    assert_contains(pdf_words(env, path, 1), "Model WG12864A");

    env_file(env, "languages/vi.yaml", "Supplier: [one, two]\n");
    env_refused("vi.yaml:1", env_run(env, NULL, WORDS(program, "report", "lot", id, "-o", path)));
}

static void bad_requests_are_refused_and_write_nothing(void **state)
{
    struct test_env *env = *state;
    const char *id = rejected_lot(env, "none"), *path = env_path(env, "out.pdf");
    LCMQC_REFUSES(env, "NOPE-1", "report", "lot", "NOPE-1", "-o", path);
    LCMQC_REFUSES(env, "A4", "report", "lot", id, "-o", path, "--paper", "A7");
    LCMQC_REFUSES(env, "language", "report", "lot", id, "-o", path, "--language", "../x");
    LCMQC_REFUSES(env, "must end in .pdf", "report", "tag", id, "-o", env_path(env, "a.xlsx"));
    LCMQC_REFUSES(env, "cannot write", "report", "lot", id, "-o", env_path(env, "no/out.pdf"));
    const char *database = env_file(env, "records.pdf", "SQLite format 3");
    LCMQC_REFUSES(env, "is a database", "report", "lot", id, "-o", database);
    env_file(env, "logo.png", "\x89PNG\r\n\x1A\n cut");
    env_file(env, "config.yaml", "logo: logo.png\n");
    LCMQC_REFUSES(env, "logo.png is damaged", "report", "lot", id, "-o", path);
    assert_false(file_exists(path));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(each_paper_is_written_with_the_stations_letterhead),
        ENV_TEST(a_limit_that_was_not_judged_is_named_with_each_verdict),
        ENV_TEST(units_beyond_the_sample_are_counted_apart),
        ENV_TEST(a_report_repeats_and_names_what_was_not_done),
        ENV_TEST(a_language_is_a_file),
        ENV_TEST(bad_requests_are_refused_and_write_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
