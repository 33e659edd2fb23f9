/* Strict, advisory and unmeasurable limits, from the test to the papers. */
#include "tests/support/first_article_env.h"
#include "tests/support/lot_env.h"
#include "tests/support/pdf.h"
#include "tests/support/workbook.h"

#include <string.h>

#define MODEL "WH1602A-YGB-CP"

enum { READINGS_SHEET = 5, MEASUREMENTS_SHEET };

/* A copy of the model, after replacing texts: old, new, old, new. */
static const char *edited(struct test_env *env, const char *const *edits)
{
    const char *text = spec_env_text(env, "models/" MODEL);
    for (; *edits; edits += 2)
        text = spec_env_edit(env, text, edits[0], edits[1]);
    return env_file(env, "copy.yaml", text);
}

static const char *report_of(struct test_env *env, const char *lot)
{
    const char *path = env_path(env, "lot.pdf");
    LCMQC_JSON(env, 0, "report", "lot", lot, "-o", path);
    return pdf_words(env, path, 0);
}

static const char *sheet_of(struct test_env *env, const char *lot, int number)
{
    const char *path = env_path(env, "lot.xlsx");
    LCMQC_JSON(env, 0, "report", "lot", lot, "-o", path);
    return workbook_part(env, path, arena_format(env->arena, "xl/worksheets/sheet%d.xml", number));
}

static void a_value_on_a_strict_bound_is_outside_everywhere(void **state)
{
    struct test_env *env = *state;
    const char *model = edited(env, WORDS("max: 2.4 mA", "below: 2.4 mA"));
    const char *lot = env_open_lot(env, model, 2);
    RECORD(env, 0, lot, "--looked", "--fault", "logic-current:2.399999mA");
    RECORD(env, 1, lot, "--looked", "--fault", "logic-current:2.4mA");
    LCMQC_JSON(env, 1, "lot", "close", lot);
    assert_contains(report_of(env, lot), "it must be less than 2.4 mA");
    const char *readings = sheet_of(env, lot, READINGS_SHEET);
    assert_contains(readings, "<t>less than 2.4 mA</t>");
    /* A unit's own reading is the only such figure. */
    assert_null(strstr(strstr(readings, "2.399999") + 1, "2.399999"));
    json_t *answer = LCMQC_JSON(env, 0, "history", "capability", "logic-current");
    assert_json(answer, "rows.0.usl", "2.4");
    assert_json(answer, "rows.0.outside", "1");
    LCMQC_JSON(env, 0, "db", "verify");
    const char *article = first_article_env_open(env, model, "1");
    assert_json(FIRST_ARTICLE_SET(env, article, "5.2", "--value", "2.4"), "remark",
                "'piece 1: 2.4 mA is not less than 2.4 mA'");
    assert_contains(LCMQC(env, "spec", "diff", MODEL, model).out, "logic-current / below");
}

static void an_advisory_limit_is_remarked_on_and_fails_nothing(void **state)
{
    struct test_env *env = *state;
    const char *model = edited(
        env,
        WORDS("max: 195 mA,", "max: 195 mA, advisory: yes,", "{max: 13.5 mm}",
              "{max: 13.5 mm, advisory: yes}", "\nfacts:",
              "\nmeasurements: {module-depth: {class: major, sample: 2, required: yes}}\nfacts:"));
    const char *lot = env_open_lot(env, model, 2);
    json_t *unit = RECORD(env, 0, lot, "--looked", "--fault", "backlight-current:200mA");
    assert_json(unit, "not_tested", "[]");
    assert_contains(LCMQC(env, "unit", "show", lot, "1").out,
                    "is 200 mA: outside the sheet's figure for reference (65 to 195 mA)");
    RECORD(env, 0, lot, "--looked");
    LCMQC_JSON(env, 0, "lot", "measure", lot, "module-depth", "13.4", "14");
    assert_contains(LCMQC(env, "lot", "show", lot).out, "1 outside, any allowed");
    assert_json(LCMQC_JSON(env, 0, "lot", "close", lot), "verdict", "'accepted'");
    const char *report = report_of(env, lot);
    assert_contains(report, "14 (outside)");
    assert_contains(report, "reference");
    assert_lacks(report, "below the minimum");
    assert_contains(report, "No check was left out");
    assert_contains(sheet_of(env, lot, READINGS_SHEET), "65 to 195 mA, for reference only");
    assert_contains(sheet_of(env, lot, MEASUREMENTS_SHEET), "13.5 mm, for reference only");
    json_t *answer = LCMQC_JSON(env, 0, "history", "capability", "backlight-current");
    assert_json(answer, "rows.0.outside", "1");
    assert_contains(json_string_value(json_at(answer, "rows.0.note")), "for reference only");
    LCMQC_JSON(env, 0, "db", "verify");
    /* A dark backlight is a defect whatever its limit. */
    LCMQC_JSON(env, 1, "test", model, "--fixture", "sim", "--fault", "backlight-current:0mA");
}

static void the_feedback_sheet_passes_a_backlight_voltage_that_is_for_reference(void **state)
{
    struct test_env *env = *state;
    for (const char *const *model = WORDS(CHARACTER_MODEL, "WG12864A", "161G-BC-BW"); *model;
         model++) {
        json_t *line = FIRST_ARTICLE_SET(env, first_article_env_open(env, *model, "1"), "4.3",
                                         "--value", "4.5");
        assert_json(line, "result", "'pass'");
        assert_contains(json_get_text(line, "requirement"), "4 to 4.4 V, for reference only");
        assert_contains(json_get_text(line, "remark"), "which is no defect");
    }
    const char *article = first_article_env_open(env, MODEL, "1");
    assert_json(FIRST_ARTICLE_SET(env, article, "4.3", "--value", "4.7"), "result", "'ng'");
}

static void what_cannot_be_measured_is_never_asked_for(void **state)
{
    struct test_env *env = *state;
    const char *model = edited(
        env,
        WORDS("max: 2.4 mA,", "max: 2.4 mA, measurable: no,", "\nfacts:",
              "\nmeasurements: {logic-current: {class: major, sample: 2, required: yes}}\nfacts:"));
    assert_contains(LCMQC(env, "spec", "check", model).out, "so no lot asks for it");
    LCMQC_REFUSES(env, "has no reading", "test", model, "--fixture", "none", "--reading",
                  "logic-current=1mA");
    LCMQC_JSON(env, 0, "test", model, "--fixture", "none", "--reading", "supply=5V");
    const char *lot = env_open_lot(env, model, 2);
    for (int i = 0; i < 2; i++)
        assert_json(RECORD(env, 0, lot, "--looked", "--fault", "logic-current:3mA"), "not_tested",
                    "[]");
    assert_json(LCMQC_JSON(env, 0, "lot", "close", lot), "verdict", "'accepted'");
    assert_contains(report_of(env, lot),
                    "Logic current: at most 2.4 mA, not measurable on a finished module");
    const char *article = first_article_env_open(env, model, "1");
    json_t *line = first_article_env_item(LCMQC_JSON(env, 0, "sample", "show", article), "5.2");
    assert_json(line, "result", "'n/a'");
    assert_json(line, "remark", "'it cannot be measured on a finished module'");
}

static void a_level_follows_the_supply_that_was_read(void **state)
{
    struct test_env *env = *state;
    const char *model = edited(env, WORDS("max: 4.2 V, condition", "max: VDD - 0.8 V, condition"));
    LCMQC_JSON(env, 0, "test", model, "--fixture", "none", "--reading", "lcd-supply=4.2V");
    LCMQC_JSON(env, 1, "test", model, "--fixture", "none", "--reading", "lcd-supply=4.2V",
               "--reading", "supply=4.9V");
}

static void the_shipped_models_keep_to_their_sheets(void **state)
{
    struct test_env *env = *state;
    LCMQC_JSON(env, 1, "test", "WC0802B-SFYLYHC06", "--fixture", "none", "--reading",
               "lcd-supply=6.5V");
    LCMQC_JSON(env, 0, "test", "161G-BC-BW", "--fixture", "sim", "--fault", "logic-current:0.7mA");
    const char *lot = env_open_lot(env, "161G-BC-BW", 2);
    assert_contains(LCMQC(env, "lot", "inspect", lot, "--fixture", "sim").out,
                    "it bears 320 °C for 10 s at most");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(a_value_on_a_strict_bound_is_outside_everywhere),
        ENV_TEST(an_advisory_limit_is_remarked_on_and_fails_nothing),
        ENV_TEST(the_feedback_sheet_passes_a_backlight_voltage_that_is_for_reference),
        ENV_TEST(what_cannot_be_measured_is_never_asked_for),
        ENV_TEST(a_level_follows_the_supply_that_was_read),
        ENV_TEST(the_shipped_models_keep_to_their_sheets),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
