/* Every way of writing a limit, and what the socket makes of levels. */
#include "fixtures/wiring/wiring.h"
#include "specs/specs.h"
#include "tests/support/board_wiring.h"
#include "tests/support/spec_env.h"

#define MODEL "WH1602A-YGB-CP"
#define VOLTS(tenths) ((tenths)*DECIMAL_ONE / 10)

/* The model with one more line in a section; NULL when that is refused. */
static const struct spec *with(struct test_env *env, const char *section, const char *line)
{
    const char *heading = arena_format(env->arena, "\n%s:\n", section);
    const char *path =
        spec_env_copy(env, MODEL, heading, arena_format(env->arena, "%s  %s\n", heading, line));
    return spec_load(env->arena, path, NULL, &env->err);
}

static const struct spec_limit *input_high(struct test_env *env, const char *figures)
{
    const struct spec *spec =
        with(env, "electrical", arena_format(env->arena, "input-high: %s", figures));
    assert_ok(env, spec);
    spec = spec_from_bundle(env->arena, spec->bundle, &env->err);
    assert_ok(env, spec);
    return spec_limit_find(&spec->limits, "input-high");
}

static void each_form_admits_the_values_that_it_says(void **state)
{
    struct test_env *env = *state;
    static const struct {
        const char *written, *said;
        decimal inside, outside;
    } cases[] = {
        {"{max: 4 V}", "at most 4 V", VOLTS(40), VOLTS(40) + 1},
        {"{below: 4 V}", "less than 4 V", VOLTS(40) - 1, VOLTS(40)},
        {"{max: < 4 V}", "less than 4 V", VOLTS(40) - 1, VOLTS(40)},
        {"<4V", "less than 4 V", VOLTS(40) - 1, VOLTS(40)},
        {"≥ 4 V", "at least 4 V", VOLTS(40), VOLTS(40) - 1},
        {"{above: 2 V, max: 4 V}", "more than 2 and at most 4 V", VOLTS(20) + 1, VOLTS(20)},
        {"{min: VDD - 1 V}", "at least VDD - 1 V", VOLTS(40), VOLTS(40) - 1},
        {"{min: Vcc−2.2, max: VDD}", "VDD - 2.2 V to VDD", VOLTS(28), VOLTS(28) - 1},
        {"{min: 0.9 VDD}", "at least 0.9 VDD", VOLTS(45), VOLTS(45) - 1},
        {"{below: 0.7 x VDD + 300 mV}", "less than 0.7 VDD + 0.3 V", VOLTS(38) - 1, VOLTS(38)},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const struct spec_limit *entry = input_high(env, cases[i].written);
        assert_string_equal(message_text(env->arena, spec_limit_message(env->arena, entry)),
                            cases[i].said);
        assert_false(limit_fails(&entry->limit, cases[i].inside));
        assert_true(limit_fails(&entry->limit, cases[i].outside));
    }
}

static void a_level_between_two_millionths_is_judged_exactly(void **state)
{
    struct test_env *env = *state;
    /* 0.7 x 3.300001 V is 2.3100007 V. */
    const decimal supply = VOLTS(33) + 1, under = 2310000;
    for (const char *const *key = WORDS("min", "above", "max", "below"); *key; key++) {
        struct limit limit =
            spec_limit_at(input_high(env, arena_format(env->arena, "{%s: 0.7 VDD}", *key)), supply);
        assert_int_equal(limit_holds(&limit, under), limit.has_max);
        assert_int_equal(limit_holds(&limit, under + 1), limit.has_min);
    }
}

static void limits_that_make_no_sense_are_refused(void **state)
{
    struct test_env *env = *state;
    static const char *const cases[][3] = {
        {"electrical", "input-high: {max: 4 V, below: 4 V}", "not both"},
        {"electrical", "input-high: {min: < 4 V}", "contradicts"},
        {"electrical", "input-high: {above: 4 V, max: 4 V}", "no value lies between"},
        {"electrical", "input-high: {typical: 4 V, below: 4 V}", "typical 4 V is outside"},
        {"electrical", "input-high: {min: VDD / 2}", "is no level"},
        {"electrical", "input-high: {min: 1 V - VDD}", "is no level"},
        {"electrical", "supply: {min: 0.9 VDD, max: 5.5 V}", "other than the supply"},
        {"electrical", "supply: {min: 4.5 V, max: 5.5 V, advisory: yes}", "advisory"},
        {"electrical", "supply: < 5.5 V", "both a min and a max"},
        {"mechanical", "pin-pad: {max: VDD}", "only a voltage"},
        {"absolute-maximum", "input-voltage: {max: 6 V, measurable: no}", "measurable"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_null(with(env, cases[i][0], cases[i][1]));
        assert_contains(env->err.text, cases[i][2]);
    }
}

static const struct wiring *wired(struct test_env *env, const char *path)
{
    const struct wiring *wiring = wiring_load(env->arena, path, &env->err);
    assert_ok(env, wiring);
    return wiring;
}

static void the_socket_takes_levels_at_its_own_supply(void **state)
{
    struct test_env *env = *state;
    const struct spec *spec = with(env, "absolute-maximum", "input-voltage: {max: VDD + 0.1 V}");
    const char *path = BOARD_WIRING(env, DIRECT_AT_5_VOLTS, "voltage: 5 V", "voltage: 4.9 V");
    assert_ok(env, wiring_fits(wired(env, path), spec, &env->err));
    path = BOARD_WIRING(env, DIRECT_AT_5_VOLTS, "voltage: 5 V", "voltage: 4.8 V");
    assert_false(wiring_fits(wired(env, path), spec, &env->err));
    assert_contains(env->err.text, "would get 5 V, and at a supply of 4.8 V their limit is 4.9 V");
    path = BOARD_WIRING(env, "voltage: 5 V", "voltage: 4.8 V");
    assert_ok(env, wiring_fits(wired(env, path), spec, &env->err));

    spec = with(env, "electrical", "input-high: {min: 0.7 VDD}");
    path = BOARD_WIRING(env, WRITE_ONLY);
    assert_contains(
        message_text(env->arena, wiring_level_doubt(env->arena, wired(env, path), spec)),
        "starts at 3.5 V");
    path = BOARD_WIRING(env, WRITE_ONLY, "voltage: 5 V", "voltage: 4.7 V");
    assert_null(wiring_level_doubt(env->arena, wired(env, path), spec));
}

static void an_advisory_limit_still_protects_the_backlight(void **state)
{
    struct test_env *env = *state;
    const char *model = spec_env_copy(env, MODEL, "max: 4.6 V,", "max: 4.6 V, advisory: yes,");
    const char *path = BOARD_WIRING(env, "voltage: 4.2 V", "voltage: 5 V");
    assert_false(wiring_fits(wired(env, path), spec_env_load(env, model), &env->err));
    assert_contains(env->err.text, "would be 5 V, outside its limit (at most 4.6 V)");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(each_form_admits_the_values_that_it_says),
        ENV_TEST(a_level_between_two_millionths_is_judged_exactly),
        ENV_TEST(limits_that_make_no_sense_are_refused),
        ENV_TEST(the_socket_takes_levels_at_its_own_supply),
        ENV_TEST(an_advisory_limit_still_protects_the_backlight),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
