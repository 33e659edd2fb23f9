/* Which edits of a spec ask for a new first article. */
#include "domain/spec/design.h"
#include "specs/specs.h"
#include "tests/support/spec_env.h"

#define LCD "models/" CHARACTER_MODEL
#define GRAPHIC "models/WG12864A"
#define BACKPACK "templates/hd44780-16x2-pcf8574"
#define OLED "templates/ssd1306-128x64-i2c"
#define CONTROLLER "another controller"
#define SETTINGS "other settings of the controller"
#define PINS "other pins"
#define DIMENSIONS "other dimensions"

static const struct spec *load(struct test_env *env, const char *text)
{
    return spec_env_load(env, env_file(env, "model.yaml", text));
}

static const char *changes_between(struct test_env *env, const char *before, const char *after)
{
    struct message_list changes =
        spec_design_changes(env->arena, load(env, before), load(env, after));
    struct text_list said = {0};
    LIST_EACH (change, &changes)
        text_list_add(env->arena, &said, message_text(env->arena, *change));
    return text_join(env->arena, &said, ", ");
}

/* `old` becomes `one` in one spec and `other` in another, and either may come first. */
static const struct {
    const char *file, *old, *one, *other, *said;
} edits[] = {
    {LCD, "  pin-pad: 1.8 mm\n", NULL, "", DIMENSIONS},
    {LCD, "frame-width", NULL, "frame-height", DIMENSIONS},
    {LCD, "max: 13.2 mm", NULL, "below: 13.2 mm", DIMENSIONS},
    {LCD, "max: 13.2 mm", NULL, "max: 13.2 mm, measurable: no", DIMENSIONS},
    {LCD, "tolerance: 0.3 mm", NULL, "tolerance: 0.4 mm", DIMENSIONS},
    {LCD, "typical: 0.55 mm", NULL, "typical: 0.54 mm", DIMENSIONS},
    {LCD, "columns: 16", NULL, "columns: 8", DIMENSIONS},
    {LCD, NULL, "glass: {t: 1.1 mm}", "glass: {t: 0.7 mm}", DIMENSIONS},
    {LCD, NULL, "", "glass: {t: 0.7 mm}", ""},
    {LCD, "85.0 ± 0.5 mm", NULL, "{min: 84.5 mm, max: 85500 µm}", ""},
    {LCD, "max: 1.5 mA", NULL, "max: 3 mA", ""},
    {LCD, "16: K", NULL, "16: K, 17: NC", PINS},
    {LCD, "16: K", "16: K, 17: VSS", "16: K, 17: {same-as: 1}", PINS},
    {LCD, "16: K", "16: K, 17: {role: LOW, name: FS}", "16: K, 17: {role: LOW, name: PSB}", PINS},
    {LCD, "1: VSS", NULL, "1: GND", ""},
    {GRAPHIC, "selects: active-high", NULL, "selects: active-low", PINS},
    {BACKPACK, "RS: P0, RW: P1", NULL, "RS: P1, RW: P0", PINS},
    {"templates/manual", NULL, "pins: {1: VSS, 2: VDD}", "pins: {1: VDD, 2: VSS}", PINS},
    {"templates/manual", "not stated", NULL, "ILI9341", CONTROLLER},
    {LCD, "patterns/font-cyrillic, ", NULL, "", CONTROLLER},
    {LCD, "st7066u", NULL, "splc780", "a controller with shorter bus times"},
    {LCD, "st7066u", NULL, "hd44780", "a controller with shorter bus times"},
    {LCD, "[00h, 40h]", NULL, "[40h, 00h]", SETTINGS},
    {LCD, "[00h, 40h]", NULL, "[0x00, 0x40]\n  interface: 6800", ""},
    {OLED, "address: 3Ch", NULL, "address: 3Dh", SETTINGS},
    {OLED, "address: 3Ch", NULL, "address: 0x3C", ""},
    {OLED, "D9h F1h", NULL, "D9h 22h", SETTINGS},
    {OLED, "contrast: 127", NULL, "contrast: 100", SETTINGS},
    {OLED, "mirror-x: yes", NULL, "mirror-x: no", SETTINGS},
    {OLED, "com-pins: alternative", NULL, "com-pins: sequential", SETTINGS},
    {OLED, "least-rise: 2 mA", NULL, "least-rise: 3 mA", ""},
};

static void a_change_counts_in_either_direction(void **state)
{
    struct test_env *env = *state;
    for (size_t i = 0; i < COUNT_OF(edits); i++) {
        const char *text = spec_env_text(env, edits[i].file), *old = edits[i].old;
        const char *one = spec_env_edit(env, text, old, edits[i].one ? edits[i].one : old);
        const char *other = spec_env_edit(env, text, old, edits[i].other);
        const char *forth = changes_between(env, one, other),
                   *back = changes_between(env, other, one);
        if (!text_equal(forth, edits[i].said) || !text_equal(back, edits[i].said))
            fail_msg("edit %zu, to \"%s\": \"%s\" and \"%s\"", i, edits[i].other, forth, back);
    }
}

/* Releases have lengthened the times of shipped models. */
static void longer_bus_times_keep_the_approval(void **state)
{
    struct test_env *env = *state;
    const char *text = spec_env_text(env, LCD);
    assert_string_equal(
        changes_between(env, text, spec_env_edit(env, text, NULL, "timing: {cycle: 2000 ns}")), "");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(a_change_counts_in_either_direction),
        ENV_TEST(longer_bus_times_keep_the_approval),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
