/* The choice of a standard: in `plan`, in a spec and in a supplier's terms, and through real lots.
 */
#include "tests/support/env.h"
#include "tests/support/pdf.h"
#include "tests/support/workbook.h"

#define OURS "WG12864A", "--supplier", "Winstar"
#define SET(env, ...) LCMQC_JSON(env, 0, "supplier", "set", OURS, "--reason", "audit", __VA_ARGS__)
#define PLAN(size, aql, standard) "plan", "--lot-size", size, "--aql", aql, "--standard", standard

static const char *open_lot(struct test_env *env, const char *model, const char *size)
{
    return json_get_text(LCMQC_JSON(env, 0, "lot", "open", model, "--supplier", "Winstar", "--code",
                                    "A", "--size", size),
                         "id");
}

static void record(struct test_env *env, const char *lot, const char *class)
{
    if (class)
        LCMQC_JSON(env, 1, "unit", "record", lot, "--fixture", "none", "--looked", "--finding",
                   arena_format(env->arena, "other class=%s note=cracked", class));
    else
        LCMQC_JSON(env, 0, "unit", "record", lot, "--fixture", "none", "--looked");
}

static void accept_lots(struct test_env *env, int count)
{
    for (int i = 0; i < count; i++) {
        const char *lot = open_lot(env, "WG12864A", "1");
        record(env, lot, NULL);
        LCMQC_JSON(env, 0, "lot", "close", lot);
    }
}

static const char *report_of(struct test_env *env, const char *lot)
{
    const char *path = env_path(env, arena_format(env->arena, "%s.pdf", lot));
    LCMQC_JSON(env, 0, "report", "lot", lot, "-o", path);
    return pdf_words(env, path, 0);
}

static void plan_gives_each_standards_own_and_refuses_what_it_lacks(void **state)
{
    struct test_env *env = *state;
    assert_json(LCMQC_JSON(env, 0, PLAN("1000", "2.5", "GB/T 2828.1"), "--severity", "reduced"),
                "stages", "[{'sample_size': 32, 'accept': 3, 'reject': 4}]");
    assert_json(LCMQC_JSON(env, 0, PLAN("1000", "2.5", "z1.4"), "--severity", "reduced"), "reject",
                "5");
    assert_json(LCMQC_JSON(env, 0, PLAN("8", "10", "iso-2859-1"), "--severity", "tightened"),
                "sample_size", "2");
    assert_json(LCMQC_JSON(env, 0, PLAN("3", "2.5", "c=0")), "sample_size", "3");
    /* 0.98 to the power of 47. */
    assert_contains(LCMQC(env, PLAN("500", "0.65", "c0"), "--at-percent", "2").out, "38.69 %");
    LCMQC_REFUSES(env, "double plans of ISO 2859-1", PLAN("500", "1", "iso-2859-1"), "--double");
    LCMQC_REFUSES(env, "up to AQL 10", PLAN("500", "15", "iso-2859-1"));
    LCMQC_REFUSES(env, "c=0 table has no double", PLAN("500", "1", "c0"), "--double");
    LCMQC_REFUSES(env, "no tightened plans", PLAN("500", "1", "c0"), "--severity", "tightened");
    LCMQC_REFUSES(env, "unknown sampling standard", PLAN("500", "1", "mil-std-1916"));
}

static void a_begun_lot_keeps_its_standard_and_reports_cite_each(void **state)
{
    struct test_env *env = *state;
    const char *begun = open_lot(env, "WG12864A", "500"),
               *waiting = open_lot(env, "WG12864A", "500");
    record(env, begun, NULL);
    SET(env, "--standard", "iso-2859-1", "--standard", "major=c=0");
    LCMQC_REFUSES(env, "no double plans", "supplier", "set", OURS, "--reason", "r", "--sampling",
                  "double");
    LCMQC_REFUSES(env, "c=0 table has no switching", "supplier", "tighten", OURS, "--reason", "r",
                  "--class", "major");
    record(env, waiting, NULL);
    SET(env, "--clear");
    assert_json(LCMQC_JSON(env, 0, "lot", "show", begun), "classes.major.standard",
                "'mil-std-105e'");
    assert_json(LCMQC_JSON(env, 0, "lot", "show", waiting), "classes.major.sample_size", "47");
    assert_contains(report_of(env, begun), "Plans of MIL-STD-105E.");
    const char *mixed = report_of(env, waiting);
    assert_contains(mixed, "major defects is from the c=0 table.");
    assert_contains(mixed, "minor defects is from ISO 2859-1 (GB/T 2828.1).");
    assert_lacks(mixed, "Plans of MIL");
    /* The spec's assumptions name MIL-STD-105E. */
    assert_contains(mixed, "standards on page one were used");
    assert_lacks(report_of(env, begun), "standards on page one were used");

    const char *trace = LCMQC(env, "history", "trace", waiting).out;
    assert_contains(trace, "Standard\n");
    assert_contains(trace, "the c=0 table\n");
    assert_contains(trace, "ISO 2859-1 (GB/T 2828.1)\n");
    const char *book = env_path(env, "lot.xlsx");
    LCMQC_JSON(env, 0, "report", "lot", waiting, "-o", book);
    const char *plans = workbook_part(env, book, "xl/worksheets/sheet2.xml");
    assert_contains(plans, ">Standard<");
    assert_contains(plans, ">the c=0 table<");
    assert_contains(plans, ">ISO 2859-1 (GB/T 2828.1)<");
}

static void reduced_inspection_is_earned_by_the_standards_own_test(void **state)
{
    struct test_env *env = *state;
    LCMQC_REFUSES(env, "only under ANSI/ASQ Z1.4", "supplier", "set", OURS, "--reason", "r",
                  "--limit-numbers", "no");
    SET(env, "--standard", "iso-2859-1");
    accept_lots(env, 10);
    assert_json(LCMQC_JSON(env, 0, "supplier", "show", OURS), "classes.major.score", "20");
    LCMQC_REFUSES(env, "score is 20", "supplier", "reduce", OURS, "--reason", "r");
    assert_json(SET(env, "--standard", "z1.4"), "classes.major.may_reduce", "false");
    SET(env, "--limit-numbers", "no");
    assert_json(LCMQC_JSON(env, 0, "supplier", "reduce", OURS, "--reason", "r"), "severity",
                "'reduced'");
    SET(env, "--standard", "major=iso-2859-1");
    assert_contains(LCMQC(env, "supplier", "list").out, "major normal, minor reduced");
    const json_t *lot = LCMQC_JSON(env, 0, "lot", "show", open_lot(env, "WG12864A", "500"));
    assert_json(lot, "classes.major.severity", "'normal'");
    assert_json(lot, "classes.minor.severity", "'reduced'");
}

static const char *spec_with(struct test_env *env, const char *lines)
{
    return env_file(
        env, "OWN.yaml",
        arena_format(env->arena,
                     "format: 1\nid: OWN\nvariant-of: WG12864A\ndescription: ours\nversion: 1\n%s",
                     lines));
}

static void one_critical_defect_rejects_the_lot_even_in_a_second_sample(void **state)
{
    struct test_env *env = *state;
    const char *spec =
        spec_with(env, "sampling: {standard: z1.4, double: yes}\n"
                       "classes: {critical: {aql: 0}, major: {aql: 10}, minor: {aql: 10}}\n");
    const char *lot = open_lot(env, spec, "20");
    assert_json(LCMQC_JSON(env, 0, "lot", "show", lot), "classes.critical.sample_size", "3");
    record(env, lot, "minor");
    record(env, lot, NULL);
    record(env, lot, NULL);
    record(env, lot, "critical");
    assert_json(LCMQC_JSON(env, 1, "lot", "close", lot), "classes.critical.verdict", "'rejected'");
    assert_contains(report_of(env, lot), "One critical defect on any unit inspected rejects");
    LCMQC_REFUSES(env, "double plans of ISO 2859-1", "spec", "show",
                  spec_with(env, "sampling: {standard: iso-2859-1, double: yes}\n"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(plan_gives_each_standards_own_and_refuses_what_it_lacks),
        ENV_TEST(a_begun_lot_keeps_its_standard_and_reports_cite_each),
        ENV_TEST(reduced_inspection_is_earned_by_the_standards_own_test),
        ENV_TEST(one_critical_defect_rejects_the_lot_even_in_a_second_sample),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
