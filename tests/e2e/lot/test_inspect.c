/* `lot inspect`, with its keys as lines of input. */
#include "base/images/image.h"
#include "tests/support/lot_env.h"

static struct output inspect(struct test_env *env, const char *lot, const char *fixture,
                             const char *keys)
{
    return env_run(env, keys, WORDS(env_program(), "lot", "inspect", lot, "--fixture", fixture));
}

static void enters_defects_by_kind_and_size_and_resumes(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 8);
    struct output output = inspect(env, lot, "none", "SN-1\n\nd\n2\nm\n0.3\n0.3\n");
    assert_contains(output.out, "minor: inspect 5 units; accept with 0 or fewer");
    assert_contains(output.out, "It counts for: major, minor");
    assert_contains(output.out, "Unit 1 (SN-1): PASS, electrical test not done");
    assert_contains(output.out, "minor, clause 3.1");
    assert_json(SHOW(env, lot), "units_done", "1");

    output = inspect(env, lot, "none",
                     "u\nd\nc\n10.6\nu\nd\n2\nb\n\n\nx\nd\no\nsmells burnt\nmajor\n\n\nx\n");
    assert_contains(output.out, "entered: spot");
    assert_contains(output.out, "Unit 2: PASS");
    assert_contains(output.out, "is undecided");
    assert_contains(output.out, "Unit 3: FAIL (major)");
    assert_int_equal(output.status, 1);
    assert_json(SHOW(env, lot), "closed", "true");
    const char *pdf = env_path(env, "report.pdf");
    LCMQC_JSON(env, 0, "report", "lot", lot, "-o", pdf);
    assert_lacks(env_run(env, NULL, WORDS("pdftotext", pdf, "-")).out, "other Other");
}

static void a_wrong_key_for_yes_or_no_is_asked_for_again(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 8);
    struct output output = inspect(env, lot, "none", "d\n8\n1\n1\n0.5\n71\nY\n71\n1.1\n2\n");
    assert_contains(output.out, "Type yes or no");
    assert_contains(output.out, "minor, clause 6.2.2");
}

static void draws_the_glass_and_never_confirms_a_failure_with_enter(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 8);
    assert_contains(inspect(env, lot, "sim", "\nq\n").out, "Pattern 1 of");
    struct output output = inspect(env, lot, "sim", "f\nstuck-low:DB3\n\n\n\n\n");
    assert_contains(output.out, "DB3 (pin 10)");
    assert_json(SHOW(env, lot), "units_done", "0");
    assert_contains(inspect(env, lot, "sim", "c\n\n").out, "Unit 1: FAIL (major)");
}

static void a_failed_unit_keeps_its_place_until_it_is_stored(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 200);
    env_fill_lot(env, lot, 2);
    inspect(env, lot, "sim", "f\nabsent\n\n");
    LCMQC_REFUSES(env, "is not stored yet", "unit", "record", lot, "--fixture", "sim", "--looked",
                  "--fault", "absent");
    const char *const *elsewhere =
        WORDS(env_program(), "unit", "record", lot, "--fixture", "none", "--looked");
    /* 20 units count for major and 32 for minor, so the last place would not reject the lot. */
    for (int i = 0; i < 29; i++)
        assert_int_equal(env_run(env, NULL, elsewhere).status, 0);
    env_refused("unit confirm", env_run(env, NULL, elsewhere));
    LCMQC_REFUSES(env, "failed on fixture sim", "lot", "close", lot);
    assert_json(SHOW(env, lot), "units_waiting", "1");

    json_t *unit = env_json(env, 1,
                            WORDS("env", "LCMQC_STATION=office", env_program(), "--json", "unit",
                                  "confirm", lot, "--operator", "QE"));
    assert_json(unit, "number", "3");
    assert_json(unit, "place", "3");
    assert_json(unit, "by.station", "'office'");
    assert_lacks(json_compact(env->arena, json_at(unit, "attempts.0.by")), "office");
    assert_json(LCMQC_JSON(env, 1, "lot", "close", lot), "classes.major.count", "1");
    LCMQC_JSON(env, 0, "db", "verify");
}

static void the_last_place_is_finished_at_its_own_bench(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 1);
    LCMQC_REFUSES(env, "no failed unit", "unit", "confirm", lot);
    inspect(env, lot, "sim", "f\nopen:DB1\n\n");
    env_refused("is not stored yet", inspect(env, lot, "none", "\n"));
    assert_contains(inspect(env, lot, "sim", "\nr\nreseated\n\n\n\n\n\n\n\n\n\n\nx\n").out,
                    "Enter does not settle this");
    assert_json(SHOW(env, lot), "verdict_text", "'accepted'");
    assert_json(LCMQC_JSON(env, 0, "unit", "show", lot, "1"), "attempts.0.verdict", "'fail'");
}

static void a_word_answers_a_question_and_is_no_serial(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, "WC0802B-SFYLYHC06", 8);
    inspect(env, lot, "none", "d\nspot d=0.15\nd\nspot d=0.15\n\nyes\n\n");
    json_t *unit = LCMQC_JSON(env, 0, "unit", "show", lot, "1");
    assert_json(unit, "serial", "null");
    assert_json(unit, "verdict", "'fail'");
}

static void a_kill_loses_no_saved_unit(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 8);
    /* The keys stop in the middle of the third unit, and their pipe stays open. */
    const char *script = "mkfifo \"$2/keys\" \"$2/screen\"; \"$0\" lot inspect \"$1\" --fixture "
                         "none <\"$2/keys\" >\"$2/screen\" &"
                         " exec 3>\"$2/keys\" 4<\"$2/screen\"; printf '\\n\\nSN-3\\n' >&3; grep -q "
                         "'serial: SN-3' <&4; kill -9 $!; wait $!";
    assert_int_equal(
        env_run(env, NULL, WORDS("sh", "-c", script, env_program(), lot, env->folder)).status,
        128 + 9);
    assert_contains(inspect(env, lot, "none", "SN-3\n\n").out, "Unit 3 (SN-3): PASS");
}

static void a_mistyped_late_defect_can_be_entered_again(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 8);
    /* The lot is closed elsewhere while the first unit is in hand. */
    const char *script =
        "mkfifo \"$2/keys\" \"$2/screen\"; \"$0\" lot inspect \"$1\" --fixture none <\"$2/keys\""
        " >\"$2/screen\" & exec 3>\"$2/keys\" 4<\"$2/screen\"; grep -q 'd: defect' <&4;"
        " \"$0\" lot finding \"$1\" 12.10; \"$0\" lot close \"$1\";"
        " timeout 20 grep -q 'd: a defect found on unit 1' <&4 &&"
        " printf 'd\\no\\nbent\\nmajr\\nMajor\\n' >&3; exec 3>&-; cat <&4";
    struct output output =
        env_run(env, NULL, WORDS("sh", "-c", script, env_program(), lot, env->folder));
    assert_contains(output.out, "Type major or minor");
    assert_json(SHOW(env, lot), "waits_for", "'late-defect'");
}

static void each_unit_keeps_its_operator_over_a_change_of_shift(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 8);
    for (const char *const *name = WORDS("early", "late"); *name; name++)
        env_run(
            env, "\nq\n",
            WORDS(env_program(), "lot", "inspect", lot, "--fixture", "none", "--operator", *name));
    json_t *list = LCMQC_JSON(env, 0, "unit", "list", lot);
    assert_json(list, "units.0.by.name", "'early'");
    assert_json(list, "units.1.by.name", "'late'");
}

static void photos_and_allowed_marks_reach_the_report(void **state)
{
    struct test_env *env = *state;
    struct arena *arena = env->arena;
    struct image picture = {8, 8, arena_alloc(arena, 64, 3)};
    struct bytes jpeg;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 8), *photo = env_path(env, "mark.jpg"),
               *pdf = env_path(env, "report.pdf");
    assert_ok(env, image_encode(arena, &picture, &jpeg, &env->err) &&
                       file_write(photo, jpeg.data, jpeg.size, &env->err));
    LCMQC_REFUSES(env, "notes.txt", "unit", "record", lot, "--fixture", "sim", "--looked",
                  "--photo", photo, "--photo", env_file(env, "notes.txt", "no picture"));
    json_t *unit = RECORD(env, 0, lot, "--looked", "--finding", "spot d=0.15", "--photo", photo);
    assert_json(unit, "number", "1");
    assert_json(unit, "observations", "['1 spot of 0.10 to 0.20 mm, 2 allowed']");
    inspect(env, lot, "none", arena_format(arena, "p\nmissing.png\np\n%s\n\n", photo));
    assert_true(json_equal(json_at(LCMQC_JSON(env, 0, "unit", "show", lot, "2"), "photos"),
                           json_at(unit, "photos")));
    LCMQC_JSON(env, 0, "report", "lot", lot, "-o", pdf);
    const char *text = env_run(env, NULL, WORDS("pdftotext", pdf, "-")).out;
    assert_contains(text, "Allowed: 1 spot");
    assert_contains(text, "Photos");
    assert_contains(text, "Display memory (DDRAM)");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(enters_defects_by_kind_and_size_and_resumes),
        ENV_TEST(a_wrong_key_for_yes_or_no_is_asked_for_again),
        ENV_TEST(draws_the_glass_and_never_confirms_a_failure_with_enter),
        ENV_TEST(a_failed_unit_keeps_its_place_until_it_is_stored),
        ENV_TEST(the_last_place_is_finished_at_its_own_bench),
        ENV_TEST(a_word_answers_a_question_and_is_no_serial),
        ENV_TEST(a_kill_loses_no_saved_unit),
        ENV_TEST(a_mistyped_late_defect_can_be_entered_again),
        ENV_TEST(each_unit_keeps_its_operator_over_a_change_of_shift),
        ENV_TEST(photos_and_allowed_marks_reach_the_report),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
