#include "base/message.h"
#include "base/values/date.h"
#include "tests/support/env.h"

#include <stdlib.h>
#include <string.h>
#include <time.h>

static const char *repeated(struct test_env *env, const char *text, int times)
{
    struct builder whole = {.arena = env->arena};
    while (times--)
        builder_bytes(&whole, text, strlen(text));
    return builder_text(&whole);
}

static void a_field_is_tidied_or_refused_by_name(void **state)
{
    struct test_env *env = *state;
    static const char *const refused[][2] = {{NULL, "the code is empty"},
                                             {" \u3000\uFEFF", "the code is empty"},
                                             {"caf\xE9", "the code is not valid UTF-8 text"},
                                             {"a\nb", "the code holds a control character"},
                                             {"a\xC2\x9Bz", "the code holds a control character"},
                                             {"abcdef", "the code is longer than 5 characters"}};
    for (size_t i = 0; i < COUNT_OF(refused); i++) {
        assert_null(text_field(env->arena, "the code", refused[i][0], 5, &env->err));
        assert_string_equal(env->err.text, refused[i][1]);
    }
    assert_string_equal(text_field(env->arena, "", "\u00A0光電e\u0301 ", 5, &env->err), "光電é");
    assert_string_equal(text_field(env->arena, "", "a\nb", TEXT_NOTE_MAX, &env->err), "a\nb");
    assert_null(text_field(env->arena, "", "a\033b", TEXT_NOTE_MAX, &env->err));
}

static void bad_bytes_never_reach_a_terminal_or_json(void **state)
{
    struct test_env *env = *state;
    assert_string_equal(text_printable(env->arena, "a\033[2J\n\xE5\x85"),
                        "a\uFFFD[2J \uFFFD\uFFFD");
    assert_string_equal(json_string_value(json_keep(env->arena, json_text("a\xFF"))), "a\uFFFD");
    assert_string_equal(text_fold(env->arena, " a\xFF  b"), "a\xFF b");
    assert_string_equal(text_shorten(env->arena, "光電", 4), "光...");
    assert_int_equal(text_width("光a\xFF"), 4);

    error_format(&env->err, ERROR_INPUT, "%s", repeated(env, "光", 1000));
    error_prefix(&env->err, "row %d", 7);
    assert_true(text_valid(env->err.text) && text_starts(env->err.text, "row 7: 光"));
    assert_true(text_ends(env->err.text, "光...") && env->err.kind == ERROR_INPUT);
}

/* Putting marks in order takes time that grows with the square of their number. */
static void a_heap_of_accents_is_left_as_it_is(void **state)
{
    struct test_env *env = *state;
    assert_string_equal(text_normal(env->arena, "e\u0302\u0323"), "ệ");
    assert_string_equal(text_normal(env->arena, repeated(env, "e\u0301", 99)),
                        repeated(env, "é", 99));
    for (const char *const *marks =
             WORDS("\u0301\u0323", "\u0301\u200D\u0323", "\u0F73", "\u0301\uFF9E");
         *marks; marks++) {
        const char *heap = repeated(env, *marks, 99);
        assert_string_equal(text_normal(env->arena, heap), heap);
    }
}

static void an_unknown_word_gets_the_nearest_or_the_list(void **state)
{
    struct test_env *env = *state;
    struct text_list known = text_split(env->arena, "major minor", " "), many = {0};
    assert_string_equal(text_hint(env->arena, "Majr", &known), " (did you mean \"major\"?)");
    assert_string_equal(text_hint(env->arena, "critical", &known), " (known: major, minor)");
    assert_string_equal(text_hint(env->arena, "any", &many), "");
    for (int i = 1; i < 20; i++)
        text_list_add(env->arena, &many, text_number(env->arena, i));
    assert_contains(text_hint(env->arena, repeated(env, "x", 500), &many), " 15, 16, ...)");
}

static void an_error_keeps_its_message_for_translating(void **state)
{
    struct test_env *env = *state;
    const char *key = "{count} of {@kind} {unknown}";
    json_t *catalogue =
        json_keep(env->arena, json_pack("{ss ss}", key, "{@kind}: {count}", "spot", "đốm"));
    error_say(&env->err, ERROR_REFUSED,
              message_new(env->arena, key, "count", "{@kind}", "@kind", "spot", NULL));
    assert_string_equal(env->err.text, "{@kind} of spot {unknown}");
    assert_string_equal(
        message_translate(env->arena, error_message(env->arena, &env->err), catalogue),
        "đốm: {@kind}");

    /* One too long to keep whole falls back on its English sentence. */
    error_say(&env->err, ERROR_REFUSED,
              message_new(env->arena, key, "count", repeated(env, "9", 2000), NULL));
    assert_string_equal(
        message_translate(env->arena, error_message(env->arena, &env->err), catalogue),
        env->err.text);
    assert_null(message_from_json(env->arena, json_null()));
}

static void days_are_real_and_local(void **state)
{
    struct test_env *env = *state;
    int day = 0;
    for (const char *const *text = WORDS("2026-02-29", "2026-13-01", "2026-03-00", "1969-12-31",
                                         "2200-01-01", "04.03.2026", "2026-03", "2026-03-04x", "");
         *text; text++) {
        assert_false(day_parse(*text, &day, &env->err));
        assert_contains(env->err.text, "is not a date such as");
    }
    assert_ok(env, day_parse(" 2024/2/29 ", &day, &env->err));
    assert_int_equal(day, 19782);

    setenv("TZ", "CST-8", 1);
    tzset();
    assert_string_equal(moment_iso(env->arena, day_begins(day)), "2024-02-28T16:00:00Z");
    assert_int_equal(moment_day(day_begins(day) - 1), day - 1);
    assert_string_equal(moment_text(env->arena, INT64_MAX / 2), "?");
}

int main(void)
{
    const struct CMUnitTest tests[] = {ENV_TEST(a_field_is_tidied_or_refused_by_name),
                                       ENV_TEST(bad_bytes_never_reach_a_terminal_or_json),
                                       ENV_TEST(a_heap_of_accents_is_left_as_it_is),
                                       ENV_TEST(an_unknown_word_gets_the_nearest_or_the_list),
                                       ENV_TEST(an_error_keeps_its_message_for_translating),
                                       ENV_TEST(days_are_real_and_local)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
