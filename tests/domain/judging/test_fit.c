/* Sizes that the module has no room for. WG12864A is 93 x 70 x 13.6 mm, with 0.3 mm of tolerance.
 */
#include "domain/judging/fit.h"
#include "tests/support/spec_env.h"

static void what_cannot_fit_is_refused_but_can_still_be_judged(void **state)
{
    struct test_env *env = *state;
    const struct spec *spec = spec_env_load(env, "WG12864A");
    static const char *const cases[][2] = {
        {"chip x=3 y=0.1 z=0.1 a=780 t=1.1 k=1", "glass side length 780 mm cannot be right"},
        {"chip x=3 y=0.1 z=0.1 a=93.31 t=1.1 k=1", "has room for 93.3 mm"},
        {"chip x=3 y=0.1 z=0.1 a=93.3 t=13.6 k=1"},
        {"chip x=3 y=0.1 z=0.1 a=78 t=14 k=1", "glass thickness 14 mm"},
        {"chip x=3 y=0.1 z=0.1 a=78 t=1.1 k=120", "seal width 120 mm"},
        {"chip x=300 y=0.1 z=0.1 a=78 t=1.1 k=1", "length 300 mm"},
        {"spot d=200", "200 mm"},
        {"spot d=200um"},
        {"spot d=0.25.."},
        {"scratch len=110 w=0.01"},
        {"scratch len=120 w=0.01", "has room for 117 mm"},
        {"spot d=0.1 at=-3:70"},
        {"spot d=0.1 at=12:500", "position 500 mm"},
        {"clause 10.6 near=-200:5", "position -200 mm"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct finding finding = finding_from_text(env->arena, cases[i][0]);
        bool fits = findings_fit(env->arena, spec, &(struct finding_list){&finding, 1}, &env->err);
        assert_int_equal(fits, !cases[i][1]);
        if (!fits)
            assert_contains(env->err.text, cases[i][1]);
        assert_ok(env, spec_env_judge(env, spec, cases[i][0]));
    }
}

static void neither_judge_nor_a_spec_takes_such_glass(void **state)
{
    struct test_env *env = *state;
    LCMQC_REFUSES(env, "780 mm cannot be right", "judge", "WG12864A",
                  "chip x=20 y=0.1 z=0.1 a=780");
    LCMQC_REFUSES(env, "780 mm cannot be right", "spec", "show",
                  spec_env_copy(env, "WG12864A", NULL, "glass: {a: 780 mm}\n"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(what_cannot_fit_is_refused_but_can_still_be_judged),
        ENV_TEST(neither_judge_nor_a_spec_takes_such_glass),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
