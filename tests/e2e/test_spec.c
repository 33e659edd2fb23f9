/* The commands `spec` and `judge`. */
#include "tests/support/spec_env.h"

static void lists_and_shows_models(void **state)
{
    struct test_env *env = *state;
    env_file(env, "broken.yaml", "id: [");
    json_t *list = LCMQC_JSON(env, 0, "spec", "list", "--specs", env->folder);
    assert_json(list, "models.0.id", "'161G-BC-BW'");
    assert_contains(json_string_value(json_at(list, "models.1.error")), "not valid YAML");
    assert_contains(LCMQC(env, "spec", "list").out, "WG12864A           Winstar");
    json_t *spec = LCMQC_JSON(env, 0, "spec", "show", "wg12864a");
    assert_json(spec, "id", "'WG12864A'");
    assert_json(spec, "module.timing_ns.enable-high", "450");
    assert_non_null(json_at(spec, "assumptions.0.reason"));
    const char *shown = LCMQC(env, "spec", "show", "WG12864A").out;
    assert_contains(shown, "Logic current: at most 27 mA");
    assert_contains(shown, "CS1 low, CS2 high");
    assert_contains(shown, "0.10 to 0.20 mm: 2 allowed");
    LCMQC_REFUSES(env, "did you mean \"WG12864A\"", "spec", "show", "WG12864B", "--db",
                  env_path(env, "unmade.db"));
    assert_false(file_exists(env_path(env, "unmade.db")));
    LCMQC_REFUSES(env, "no folder of specs", "spec", "list", "--specs", env_path(env, "none"));
}

static void checks_with_file_and_line(void **state)
{
    struct test_env *env = *state;
    assert_json(LCMQC_JSON(env, 0, "spec", "check"), "problems", "[]");
    const char *path = spec_env_copy(env, "WG12864A", "vendor", "vender");
    json_t *checked = LCMQC_JSON(env, 2, "spec", "check", path, CHARACTER_MODEL);
    assert_string_equal(json_string_value(json_at(checked, "problems.0.file")), path);
    assert_json(checked, "problems.0.line", "3");
    LCMQC_REFUSES(env, "copy.yaml:3: vender: unknown key", "spec", "check", path);
    LCMQC_REFUSES(env, "copy.yaml:3: vender: unknown key", "judge", path);
    LCMQC_REFUSES(env, "unknown model", "spec", "check", "nothing");
    path = spec_env_copy(env, "WG12864A", ", max: 27 mA", "");
    assert_json(LCMQC_JSON(env, 0, "spec", "check", path), "problems.0.severity", "'warning'");
}

static void judges_with_the_verdict_as_exit_status(void **state)
{
    struct test_env *env = *state;
    json_t *passed = LCMQC_JSON(env, 0, "judge", "WH1602A-YGB-CP", "spot d=0.2", "spot d=0.2");
    assert_json(passed, "verdict", "'pass'");
    assert_json(passed, "class", "null");
    assert_json(passed, "not_tested", "['spacing (clause 4)']");
    json_t *failed = LCMQC_JSON(env, 1, "judge", CHARACTER_MODEL, "spot d=0.3", "clause 10.6");
    assert_json(failed, "class", "'major'");
    assert_json(failed, "violations.1.clause", "'3.1'");
    assert_contains(LCMQC(env, "judge", CHARACTER_MODEL, "spot d=0.3").out,
                    "FAIL (minor)\n  minor  clause 3.1  1 spot over 0.25 mm, 0 allowed\n");
    LCMQC_REFUSES(env, "finding \"spot\": the size is needed", "judge", CHARACTER_MODEL, "spot");
}

static void shows_what_changed_since_a_lot_was_opened(void **state)
{
    struct test_env *env = *state;
    const char *path = spec_env_copy(env, CHARACTER_MODEL, NULL, "# only a remark");
    const char *lot = json_get_text(
        LCMQC_JSON(env, 0, "lot", "open", path, "--supplier", "S", "--code", "C", "--size", "50"),
        "id");
    assert_json(LCMQC_JSON(env, 0, "spec", "diff", lot, CHARACTER_MODEL), "changes", "[]");
    spec_env_copy(env, CHARACTER_MODEL, "max: 1.5 mA, condition: at 5 V", "max: 1.6 mA");
    env_file(
        env, "winstar.yaml",
        spec_env_edit(env, spec_env_text(env, "criteria/winstar"), "      - each: z <= 2*t\n", ""));
    assert_json(LCMQC_JSON(env, 0, "spec", "diff", lot, path), "changes",
                "[{'place':'electrical / logic-current / max','before':'1.5 mA','after':'1.6 mA'},"
                "{'place':'electrical / logic-current / condition','before':'at 5 V','after':null},"
                "{'place':'kinds / chip / rules','before':'each: z <= 2*t','after':null},"
                "{'place':'kinds / corner-chip / rules','before':'each: z <= 2*t','after':null}]");
    struct output output = LCMQC(env, "spec", "diff", lot, path);
    assert_contains(output.out, "  - 1.5 mA\n  + 1.6 mA\n");
    assert_contains(output.err, "same version");
    assert_contains(LCMQC(env, "spec", "show", lot).out, "1 to 1.5 mA");
}

static void decodes_and_starts_a_new_part(void **state)
{
    struct test_env *env = *state;
    json_t *part = LCMQC_JSON(env, 0, "spec", "decode", "WH1602C-TQH", "--ordered", "WH1602C-YQH");
    assert_json(part, "unknown", "['Q']");
    assert_json(part, "difference", "'backlight is white, ordered yellow-green'");
    LCMQC_REFUSES(env, "no known scheme", "spec", "decode", "161G-BC-BW");
    json_t *made = LCMQC_JSON(env, 0, "spec", "new", "wh2004a-tmi-ct", "--specs", env->folder);
    assert_string_equal(json_get_text(made, "file"), env_path(env, "WH2004A-TMI-CT.yaml"));
    LCMQC_REFUSES(env, "must be filled in", "judge", "WH2004A-TMI-CT", "--specs", env->folder);
    LCMQC_REFUSES(env, "exists already", "spec", "new", "WH2004A-TMI-CT", "--specs", env->folder);
    LCMQC_REFUSES(env, "an id is", "spec", "new", "A*B", "--specs", env->folder);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(lists_and_shows_models),
        ENV_TEST(checks_with_file_and_line),
        ENV_TEST(judges_with_the_verdict_as_exit_status),
        ENV_TEST(shows_what_changed_since_a_lot_was_opened),
        ENV_TEST(decodes_and_starts_a_new_part),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
