/* A lot from its first unit to its verdict. */
#include "tests/support/lot_env.h"

#include <string.h>

static void accepts_a_lot_only_when_every_sample_is_complete(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 500);
    LCMQC_REFUSES(env, "0 of 80 units", "lot", "close", lot);
    json_t *unit = RECORD(env, 1, lot, "--looked", "--fault", "stuck-low:DB3");
    assert_json(unit, "number", "1");
    assert_json(unit, "class", "'major'");
    assert_json(unit, "violations.0.clause", "'1.3'");
    assert_json(RECORD(env, 1, lot, "--looked", "--finding", "spot d=0.3"), "class", "'minor'");
    env_fill_lot(env, lot, 77);
    assert_json(SHOW(env, lot), "verdict", "null");
    LCMQC_REFUSES(env, "79 of 80 units", "lot", "close", lot);

    unit = RECORD(env, 1, lot, "--looked", "--finding", "spot d=0.3");
    assert_json(unit, "counts_for", "['major']");
    LCMQC_REFUSES(env, "is complete with 80", "unit", "record", lot, "--fixture", "sim",
                  "--looked");
    json_t *closed = LCMQC_JSON(env, 0, "lot", "close", text_fold(env->arena, lot));
    assert_json(closed, "verdict_text", "'accepted'");
    assert_json(closed, "closed", "true");
    assert_json(closed, "classes.major.count", "1");
    assert_json(closed, "classes.minor.count", "1");
    assert_json(closed, "classes.minor.aql", "2.5");
    assert_json(closed, "classes.minor.sample_size", "50");
    assert_json(closed, "units_pulled", "1");
    assert_contains(LCMQC(env, "lot", "show", lot).out, "arrow leads from row H to row J");
    assert_json(closed, "code", "'0024E10'");
    LCMQC_REFUSES(env, "already closed", "lot", "close", lot);
    LCMQC_REFUSES(env, "is closed", "unit", "record", lot, "--fixture", "sim", "--looked");
    LCMQC_JSON(env, 0, "db", "verify");
}

static void rejects_as_soon_as_a_class_reaches_re(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, "WG12864A", 500);
    assert_json(RECORD(env, 1, lot, "--looked", "--fault", "absent"), "violations.0.clause",
                "'1.4'");
    assert_json(RECORD(env, 1, lot, "--looked", "--fault", "backlight-current:0mA"), "lot_verdict",
                "'rejected'");
    assert_json(RECORD(env, 0, lot, "--looked"), "number", "3");
    assert_json(LCMQC_JSON(env, 1, "lot", "close", lot), "standing", "'rejected'");
    assert_json(LCMQC_JSON(env, 0, "lot", "list", "--waiting"), "lots.0.verdict", "'rejected'");
    assert_json(LCMQC_JSON(env, 0, "lot", "list", "--open"), "lots", "[]");
}

static void a_double_plan_draws_its_second_sample(void **state)
{
    struct test_env *env = *state;
    LCMQC_JSON(env, 0, "supply", "set", CHARACTER_MODEL, "--supplier", "Winstar", "--sampling",
               "double", "--reason", "contract");
    /* Major is 50/0/2 and then 50/1/2; minor is 32/1/4 and then 32/4/5. */
    for (int rejected = 0; rejected <= 1; rejected++) {
        const char *lot = env_open_lot(env, CHARACTER_MODEL, 500);
        RECORD(env, 1, lot, "--looked", "--finding", "clause 1.1");
        env_fill_lot(env, lot, 49);
        json_t *shown = SHOW(env, lot);
        assert_json(shown, "units_needed", "100");
        assert_json(shown, "classes.minor.verdict", "'accepted'");
        LCMQC_REFUSES(env, "50 of 100 units", "lot", "close", lot);
        env_fill_lot(env, lot, 49);
        RECORD(env, 1, lot, "--looked", "--finding", rejected ? "clause 1.1" : "spot d=0.3");
        assert_json(LCMQC_JSON(env, rejected, "lot", "close", lot), "classes.major.count",
                    rejected ? "2" : "1");
    }
}

static void without_a_fixture_every_verdict_says_so(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 1);
    assert_contains(LCMQC(env, "unit", "record", lot, "--fixture", "none", "--looked").out,
                    "PASS, electrical test not done");
    assert_contains(LCMQC(env, "lot", "close", lot).out, "accepted, electrical test not done");
    assert_contains(LCMQC(env, "lot", "list").out, "accepted, electrical test not done");
    assert_json(SHOW(env, lot), "not_tested", "['electrical test']");
}

static void bad_input_changes_nothing(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 8);
    json_t *before = SHOW(env, lot);
    LCMQC_REFUSES(env, "--looked", "unit", "record", lot, "--fixture", "sim");
    LCMQC_REFUSES(env, "spot", "unit", "record", lot, "--fixture", "sim", "--looked", "--finding",
                  "spot");
    LCMQC_REFUSES(env, "melted", "unit", "record", lot, "--fixture", "sim", "--looked", "--fault",
                  "melted");
    LCMQC_REFUSES(env, "sim", "unit", "record", lot, "--fixture", "none", "--looked", "--fault",
                  "absent");
    LCMQC_REFUSES(env, "control character", "unit", "record", lot, "--fixture", "sim", "--looked",
                  "--serial", "a\x1B[2J");
    LCMQC_REFUSES(env, "no lot NOPE", "lot", "show", "nope");
    LCMQC_REFUSES(env, "the reason is empty", "lot", "cancel", lot, "--reason", " ");
    assert_true(json_equal(before, SHOW(env, lot)));
}

static void keeps_the_spec_it_was_opened_with(void **state)
{
    struct test_env *env = *state;
    struct bytes text;
    assert_ok(env, file_read(env->arena, "specs/models/" CHARACTER_MODEL ".yaml", 1 << 20, &text,
                             &env->err));
    char *stricter = arena_text(env->arena, text.data);
    strstr(stricter, "max: 1.5 mA")[7] = '3';
    const char *path = env_file(env, CHARACTER_MODEL ".yaml", stricter),
               *lot = env_open_lot(env, path, 8);
    env_file(env, CHARACTER_MODEL ".yaml", "broken: [");
    assert_json(RECORD(env, 1, lot, "--looked", "--fault", "logic-current:1.4mA"),
                "violations.0.clause", "'1.5'");
}

static void a_finding_on_the_whole_lot_rejects_it_without_defectives(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 500);
    LCMQC_REFUSES(env, "12.10 (Packaging", "lot", "finding", lot, "3.1");
    json_t *found = LCMQC_JSON(env, 0, "lot", "finding", lot, "12.10", "--note", "crushed");
    assert_json(found, "verdict", "'rejected'");
    assert_json(found, "classes.major.verdict", "'rejected'");
    assert_json(found, "classes.major.count", "0");
    assert_json(LCMQC_JSON(env, 0, "lot", "finding", lot, "12.10", "--withdraw", "other lot"),
                "verdict", "null");
    LCMQC_JSON(env, 0, "lot", "finding", lot, "1.7");
    LCMQC_JSON(env, 1, "lot", "close", lot);
    LCMQC_JSON(env, 0, "db", "verify");
}

static void a_typed_measurement_has_its_own_sample(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, "WC0802B-SFYLYHC06", 2);
    env_fill_lot(env, lot, 2);
    assert_json(SHOW(env, lot), "verdict_text", "'accepted, not tested: tab-strength'");
    LCMQC_REFUSES(env, "plain number", "lot", "measure", lot, "tab-strength", "5 mA");
    LCMQC_REFUSES(env, "not a possible", "lot", "measure", lot, "tab-strength", "--", "-700");
    LCMQC_REFUSES(env, "too many", "lot", "measure", lot, "tab-strength", "50", "50", "50");
    LCMQC_JSON(env, 0, "lot", "measure", lot, "tab-strength", "5000");
    LCMQC_REFUSES(env, "1 of 2 values", "lot", "close", lot);
    assert_json(LCMQC_JSON(env, 0, "lot", "measure", lot, "tab-strength", "0,01"), "verdict",
                "'rejected'");
    assert_json(LCMQC_JSON(env, 0, "lot", "measure", lot, "tab-strength", "5000", "5001",
                           "--replace", "mistyped"),
                "verdict_text", "'accepted'");
}

static void a_cancelled_lot_counts_nowhere(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 8);
    RECORD(env, 1, lot, "--looked", "--finding", "clause 1.1");
    assert_json(LCMQC_JSON(env, 0, "lot", "cancel", lot, "--reason", "wrong model"), "verdict",
                "null");
    LCMQC_REFUSES(env, "cancelled", "lot", "close", lot);
    assert_json(LCMQC_JSON(env, 0, "lot", "list"), "lots", "[]");
    assert_json(LCMQC_JSON(env, 0, "lot", "list", "--cancelled"), "lots.0.cancelled", "true");
}

static void eight_stations_never_share_a_number_or_overrun_the_sample(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 20);
    const char *script = "for s in 1 2 3 4 5 6 7 8; do (for u in 1 2 3; do LCMQC_STATION=s$((s / "
                         "2)) \"$0\" unit record \"$1\""
                         " --fixture sim --looked --serial $s-$u; done) & done | grep -o '^Unit "
                         "[0-9]*' | sort -u | wc -l";
    struct output output = env_run(env, NULL, WORDS("sh", "-c", script, env_program(), lot));
    assert_string_equal(output.out, "20\n");
    struct text_list refusals = text_split(env->arena, output.err, "\n");
    assert_int_equal(refusals.count, 4);
    LIST_EACH (refusal, &refusals)
        assert_contains(*refusal, "is complete with 20 units");
    assert_json(SHOW(env, lot), "units_done", "20");
    LCMQC_JSON(env, 0, "db", "verify");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(accepts_a_lot_only_when_every_sample_is_complete),
        ENV_TEST(rejects_as_soon_as_a_class_reaches_re),
        ENV_TEST(a_double_plan_draws_its_second_sample),
        ENV_TEST(without_a_fixture_every_verdict_says_so),
        ENV_TEST(bad_input_changes_nothing),
        ENV_TEST(keeps_the_spec_it_was_opened_with),
        ENV_TEST(a_finding_on_the_whole_lot_rejects_it_without_defectives),
        ENV_TEST(a_typed_measurement_has_its_own_sample),
        ENV_TEST(a_cancelled_lot_counts_nowhere),
        ENV_TEST(eight_stations_never_share_a_number_or_overrun_the_sample),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
