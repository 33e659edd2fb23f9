#include "base/values/random.h"
#include "station/workflow/receiving/label.h"
#include "tests/support/env.h"

#include <string.h>

#define GS "\x1D"
#define RS "\x1E"

static const char *scan_with(struct test_env *env, const char *header, const char *gs,
                             const char *trailer)
{
    struct text_list fields = text_split(
        env->arena, "P410-23 1PWG12864A 4K77 1K88 KPO-9 Q000000100 1T0024E10 10D2611 4LTW", " ");
    return arena_format(env->arena, "%s%s%s%s", header, gs, text_join(env->arena, &fields, gs),
                        trailer);
}

static void reads_a_label_however_the_scanner_sends_it(void **state)
{
    struct test_env *env = *state;
    static const char *const ways[][3] = {
        {"[)>" RS "06", GS, RS "\4"},
        {"[)>" RS "06", GS, GS RS "\4\r\n"},
        {"[)>" RS "06", GS, "\4"},
        {"[)>" RS "06", GS, "\n"},
        {"[)>06", GS, ""},
        {">[)>06", GS, RS},
        {"]d1[)>" RS "06", GS, RS "\4"},
        {"[)>\uF70C06", "\uF70B", "\uF70C\4"},
        {"[)>␞06", "␝", "␞␄"},
        {"[)><RS>06", "<GS>", "<RS><EOT>"},
        {"[)>{rs}06", "{gs}", "{rs}{eot}"},
        {"[)>^^06", "^]", "^^^D"},
        {"[)>\\x1e06", "\\x1d", "\\x1e\\x04"},
        {"[)>~06", "|", "~"},
        {"[)>" RS "05" GS "0112345678901231" RS "06", GS, RS "\4"},
    };
    for (size_t i = 0; i < COUNT_OF(ways); i++) {
        struct label label;
        const char *scan = scan_with(env, ways[i][0], ways[i][1], ways[i][2]);
        assert_ok(env, label_read(env->arena, scan, &label, &env->err));
        assert_json(json_keep(env->arena, json_pack("{so}", "l", label_to_json(&label))), "l",
                    "{'part':'WG12864A','our_part':'410-23','quantity':100,'lot':'0024E10',"
                    "'date_code':'2611','order':'PO-9','others':[{'identifier':'4K','value':'77'},"
                    "{'identifier':'1K','value':'88'},{'identifier':'4L','value':'TW'}]}");
    }
}

static void keeps_like_identifiers_apart(void **state)
{
    struct test_env *env = *state;
    struct label label;
    assert_ok(env,
              label_read(env->arena, "[)>06" GS "P1" GS "K" GS "4K2" GS "30P3" GS "7Q4" GS "9D2611",
                         &label, &env->err));
    assert_true(!label.part && !label.order && !label.quantity && !label.lot);
    assert_string_equal(label.our_part, "1");
    assert_string_equal(label.date_code, "2611");
}

static void refuses_what_it_would_have_to_guess(void **state)
{
    struct test_env *env = *state;
    static const char *const cases[][2] = {
        {"[)>061PWG12864AQ1001TA1", "separators are missing"},
        {"[)>" RS "061PWG12864AQ100" RS "\4", "separators are missing"},
        {"WG12864A", "not a carton label"},
        {"", "not a carton label"},
        {"ü=:" RS "06" GS "1PWG12864A", "keyboard layout"},
        {"^0/" RS "à-" GS "&PZG&é_-'Q", "keyboard layout"},
        {"[)>06" GS "1pwg12864a" GS "q100", "Caps Lock"},
        {"[)>06" GS "1PA" GS "1PB", "two different 1P"},
        {"[)>06" GS "1PA" GS "Q1O0", "quantity"},
        {"[)>06" GS "1PA" GS "Q99999999999999999999", "quantity"},
        {"[)>06" GS "1PA\x1B[2J", "1P field"},
    };
    struct label label;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_false(label_read(env->arena, cases[i][0], &label, &env->err));
        assert_contains(env->err.text, cases[i][1]);
    }
    assert_false(label_read(env->arena, arena_format(env->arena, "%9000s", ""), &label, &env->err));
    assert_contains(env->err.text, "limit");
}

static void a_damaged_scan_is_read_or_refused(void **state)
{
    struct test_env *env = *state;
    struct random random = {15434};
    const char *whole = scan_with(env, "[)>␞06", GS, RS "\4");
    for (int trial = 0; trial < 2000; trial++) {
        char *scan = arena_text(env->arena, whole);
        for (int i = 0; i < 3; i++)
            scan[random_below(&random, strlen(whole))] = (char)random_below(&random, 256);
        struct label label;
        if (label_read(env->arena, scan, &label, &env->err))
            assert_non_null(json_keep(env->arena, label_to_json(&label)));
        else
            assert_int_equal(env->err.kind, ERROR_INPUT);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(reads_a_label_however_the_scanner_sends_it),
        ENV_TEST(keeps_like_identifiers_apart),
        ENV_TEST(refuses_what_it_would_have_to_guess),
        ENV_TEST(a_damaged_scan_is_read_or_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
