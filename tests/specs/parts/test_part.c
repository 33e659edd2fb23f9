#include "specs/parts/part.h"
#include "specs/specs.h"
#include "tests/support/spec_env.h"

#include <string.h>

static const char *decoded(struct test_env *env, const char *number)
{
    const struct part *part = part_decode(env->arena, env->folder, number, &env->err);
    struct builder text = {.arena = env->arena};
    assert_ok(env, part);
    LIST_EACH (field, &part->fields)
        builder_add(&text, "%s=%s;", field->code, text_or(field->meaning, "?"));
    return builder_text(&text);
}

static void explains_each_field_and_guesses_none(void **state)
{
    struct test_env *env = *state;
    assert_string_equal(decoded(env, " wh1602c-ygh-ctk "),
                        "W=Winstar;H=character;1602=16x2;C=C;Y=yellow-green, LED;"
                        "G=STN positive, grey;H=transflective, wide, 6 o'clock;"
                        "CT=English and Cyrillic font (CT);K=backlight of 20 LED dice;");
    assert_string_equal(decoded(env, "WG12864A"), "W=Winstar;G=graphic;12864=128x64;A=A;");
    assert_contains(decoded(env, "WH1602C-QGH-CT"), "Q=?;G=STN");
    assert_contains(decoded(env, "WH9999A"), "9999=?");
    assert_contains(decoded(env, "WH1602C-YGH-CT#010"), "(CT);#010=?");
    assert_contains(decoded(env, "WH1602C-YGH-CT-9"), "(CT);9=?");
    /* E and T mean something on graphic modules only. */
    assert_contains(decoded(env, "WH1602C-YGH-ET"), "ET=?");
    assert_contains(decoded(env, "WG12864A-YGH-ET"), "E=edge backlight;T=");
    assert_null(part_decode(env->arena, NULL, "WC0802B-SFYLYHC06", &env->err));
    assert_int_equal(env->err.kind, ERROR_NOT_FOUND);
    assert_null(part_decode(env->arena, NULL, "ЦР1602С", &env->err));
    assert_int_equal(env->err.kind, ERROR_INPUT);
}

static void another_vendor_is_a_file(void **state)
{
    struct test_env *env = *state;
    assert_ok(env, file_make_folders(env_path(env, "part-numbers"), &env->err));
    const char *scheme = "format: 1\nvendor: Acme\nfields:\n  - {name: brand, codes: {AC: Acme}}\n"
                         "  - {name: size, takes: digits}\n"
                         "  - {name: light, new-group: yes, codes: {B: blue, BW: white}}\n";
    env_file(env, "part-numbers/acme.yaml", scheme);
    assert_string_equal(decoded(env, "AC204 BW"), "AC=Acme;204=204;BW=white;");
    env_file(env, "part-numbers/acme.yaml", spec_env_edit(env, scheme, "takes", "tkaes"));
    assert_null(part_decode(env->arena, env->folder, "AC204", &env->err));
    assert_contains(env->err.text, "acme.yaml:5: tkaes: unknown key");
}

static void says_how_a_part_differs(void **state)
{
    static const char *const cases[][2] = {
        {"WH1602C-TGH-CTK", "backlight is white, ordered yellow-green"},
        {"WH1602C-YGK-CTK", "viewing direction is 12 o'clock, ordered 6 o'clock"},
        {"WH1602A-YGB-CTK", "series is A, ordered C; temperature range is normal, ordered wide"},
        {"WH1602C-QGH-CTK", "backlight is unknown code Q, ordered yellow-green"},
        {"WH1602C-YGH", "special code is not given, ordered English and Cyrillic font (CT) + "
                        "backlight of 20 LED dice"},
        {"wh1602c-ygh-ctk", ""},
        {"161G-BC-BW", ""},
    };
    struct test_env *env = *state;
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_string_equal(message_text(env->arena, part_difference(env->arena, NULL,
                                                                     CHARACTER_MODEL, cases[i][0])),
                            cases[i][1]);
    const struct spec *spec = spec_env_load(env, "161G-BC-BW");
    assert_true(spec_names_part(spec, "161g bc bw"));
    assert_false(spec_names_part(spec, "161G-BC"));
}

static void a_draft_is_unusable_until_every_blank_is_filled(void **state)
{
    static const char *const cases[][2] = {{"WH1602A-TMI-CT", "WH1602A-YGB-CP"},
                                           {"WH2004A-YGH-CT", CHARACTER_MODEL},
                                           {"WG19264A-YGH", "WG12864A"},
                                           {"162C BC BW", "161G-BC-BW"},
                                           {"WC1602A", "WC0802B-SFYLYHC06"}};
    struct test_env *env = *state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct spec_draft draft;
        assert_ok(env, spec_draft(env->arena, NULL, cases[i][0], NULL, &draft, &env->err));
        assert_string_equal(draft.like, cases[i][1]);
        assert_int_equal(strstr(draft.text, "pins: FILL IN") != NULL, i > 0);
        const char *text = draft.text;
        for (int blank = 0; blank < draft.blanks; blank++) {
            assert_null(spec_load(env->arena, env_file(env, "new.yaml", text), NULL, &env->err));
            assert_contains(env->err.text, "must be filled in");
            text = spec_env_edit(env, text, "FILL IN  # ", "");
        }
        const struct spec *spec = spec_env_load(env, env_file(env, "new.yaml", text));
        assert_string_equal(spec->id, draft.id);
        assert_string_equal(spec_fact_find(spec, "backlight-colour")->text,
                            i ? "yellow-green" : "white");
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(explains_each_field_and_guesses_none),
        ENV_TEST(another_vendor_is_a_file),
        ENV_TEST(says_how_a_part_differs),
        ENV_TEST(a_draft_is_unusable_until_every_blank_is_filled),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
