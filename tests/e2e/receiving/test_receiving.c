#include "tests/support/env.h"

#define GS "\x1D"
#define LABEL(fields)                                                                              \
    "[)>\x1E"                                                                                      \
    "06" GS fields "\x1E\x04"
#define OPEN "lot", "open", "--supplier", "Winstar"

static const char carton[] =
    LABEL("1PWH1602A-YGB-CP" GS "Q000000100" GS "1T0024E10" GS "9D2611" GS "KPO-9");

static void label_reads_a_scan(void **state)
{
    struct test_env *env = *state;
    json_t *label = LCMQC_JSON(env, 0, "label", carton);
    assert_json(label, "model", "'WH1602A-YGB-CP'");
    assert_json(label, "quantity", "100");
    assert_json(label, "lot", "'0024E10'");
    struct output output = env_run(env, carton, WORDS(env_program(), "label", "-"));
    assert_contains(output.out, "Date code  2611");
    output = LCMQC(env, "label", LABEL("1PWH1602A-YGB-CT"));
    assert_int_equal(output.status, 0);
    assert_contains(output.err, "is not WH1602A-YGB-CP");
    LCMQC_REFUSES(env, "ambiguous", "label", "[)>061PWG12864AQ100");
}

static void labels_fill_in_a_lot(void **state)
{
    struct test_env *env = *state;
    json_t *lot = LCMQC_JSON(env, 0, OPEN, "--label", carton, "--cartons", "5");
    assert_json(lot, "model", "'WH1602A-YGB-CP'");
    assert_json(lot, "code", "'0024E10'");
    assert_json(lot, "size", "500");
    assert_json(lot, "po", "'PO-9'");
    lot = LCMQC_JSON(env, 0, OPEN, "--label", carton, "--label",
                     LABEL("Q40" GS "1T0024E10" GS "10D2612"));
    assert_json(lot, "size", "140");
    assert_json(lot, "cartons", "2");
    assert_json(lot, "date_codes", "['2611','2612']");
    assert_json(LCMQC_JSON(env, 0, OPEN, "wh1602a-ygb-cp", "--label", carton, "--size", "950"),
                "size", "950");
}

static void a_wrong_part_is_caught_at_the_dock(void **state)
{
    struct test_env *env = *state;
    LCMQC_REFUSES(env, "is not WG12864A", OPEN, "WG12864A", "--label", carton);
    LCMQC_REFUSES(env, "is not WH1602A-YGB-CP", OPEN, "--label",
                  LABEL("1PWH1602A-YGB" GS "Q9" GS "1TA"));
    LCMQC_REFUSES(env, "ordered yellow-green", OPEN, "--label",
                  LABEL("1PWH1602A-TGB-CP" GS "Q9" GS "1TA"));
    LCMQC_REFUSES(env, "unknown part NE555", OPEN, "--label", LABEL("1PNE555" GS "Q9" GS "1TA"));
    LCMQC_REFUSES(env, "keyboard layout", OPEN, "--label",
                  LABEL("1PWH1602AßZGBßCP" GS "Q9" GS "1TA"));
    LCMQC_REFUSES(env, "lot code is 0024E10, not A1", OPEN, "--label", carton, "--code", "A1");
    LCMQC_REFUSES(env, "more than the lot's 99", OPEN, "--label", carton, "--size", "99");
    LCMQC_REFUSES(env, "needs --size", OPEN, "--label", carton, "--label", carton, "--cartons",
                  "3");
    LCMQC_REFUSES(env, "needs --code", OPEN, "WG12864A", "--size", "9");
    LCMQC_REFUSES(env, "name the model", OPEN, "--code", "A", "--size", "9");
    assert_json(LCMQC_JSON(env, 0, "lot", "list"), "lots", "[]");
}

static void our_part_number_stands_for_the_model(void **state)
{
    struct test_env *env = *state;
    const char *ours = LABEL("P410-23" GS "Q9" GS "1TA");
    LCMQC_REFUSES(env, "unknown part 410-23", OPEN, "--label", ours);
    LCMQC_JSON(env, 0, "part", "map", "410-23", "WG12864A");
    assert_json(LCMQC_JSON(env, 0, OPEN, "--label", ours), "model", "'WG12864A'");
    LCMQC_REFUSES(env, "our part 410-23 is WG12864A, not WH1602A-YGB-CP", OPEN, "--label", carton,
                  "--our-part", "410-23");
}

static const char *warnings_of(struct test_env *env, const char *supplier, const char *option,
                               const char *value)
{
    struct output output = LCMQC(env, "lot", "open", "WG12864A", "--supplier", supplier, "--code",
                                 "A", "--size", "10", option, value);
    assert_int_equal(output.status, 0);
    return output.err;
}

static void likely_slips_are_warned_of(void **state)
{
    struct test_env *env = *state;
    const char *lot =
        json_get_text(LCMQC_JSON(env, 0, OPEN, "WG12864A", "--code", "A", "--size", "9"), "id");
    LCMQC_JSON(env, 0, "lot", "finding", lot, "12.10");
    LCMQC_JSON(env, 1, "lot", "close", lot);
    assert_contains(warnings_of(env, "WINSTAR Display Co., Ltd", "--po", "1"),
                    "does not share the history of \"Winstar\"");
    assert_contains(warnings_of(env, "Win-Star.", "--po", "1"), "is a new supplier");
    assert_lacks(warnings_of(env, "Wincom", "--po", "1"), "is a new supplier");
    assert_lacks(warnings_of(env, "WINSTAR ", "--po", "1"), "is a new supplier");
    assert_contains(warnings_of(env, "Winstar", "--date", "2162-03-04"), "is in the future");
}

static void an_old_date_code_is_flagged(void **state)
{
    struct test_env *env = *state;
    struct bytes shipped;
    assert_ok(env,
              file_read(env->arena, "specs/models/WG12864A.yaml", 1 << 20, &shipped, &env->err));
    const char *spec = env_file(env, "WG12864A.yaml",
                                arena_format(env->arena, "%smax-age-months: 12\n", shipped.data));
    struct output output = LCMQC(env, OPEN, spec, "--code", "A", "--size", "9", "--date",
                                 "2024-03-04", "--date-code", "2401", "--date-code", "2301");
    assert_contains(output.err, "date code 2301 (2023-01-08) is older than the limit of 12 months");
    assert_lacks(output.err, "2401");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(label_reads_a_scan),
        ENV_TEST(labels_fill_in_a_lot),
        ENV_TEST(a_wrong_part_is_caught_at_the_dock),
        ENV_TEST(our_part_number_stands_for_the_model),
        ENV_TEST(likely_slips_are_warned_of),
        ENV_TEST(an_old_date_code_is_flagged),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
