/* Findings, one on each line, on a model of each criteria set. Their order never matters. */
#include "domain/judging/criteria.h"
#include "specs/specs.h"
#include "tests/fuzz/fuzz.h"

static bool judges(struct arena *arena, const struct spec *spec,
                   const struct finding_list *findings)
{
    struct error err = {0};
    const struct judgment *forward = criteria_judge(arena, spec, findings, NULL, &err);
    if (!fuzz_accepted(forward, &err))
        return false;
    FUZZ_REQUIRE(json_keep(arena, judgment_to_json(forward, NULL)));
    struct finding_list reversed = {0};
    for (size_t i = findings->count; i--;)
        *LIST_PUSH(arena, &reversed) = findings->items[i];
    const struct judgment *backward = criteria_judge(arena, spec, &reversed, NULL, &err);
    FUZZ_REQUIRE(backward && text_equal(judgment_class(forward), judgment_class(backward)));
    FUZZ_REQUIRE(forward->violations.count == backward->violations.count);
    return true;
}

static bool run(struct arena *arena, struct bytes input)
{
    static const char *const models[] = {"WH1602C-YGH-CTK", "WH1602A-YGB-CP", "WC0802B-SFYLYHC06",
                                         "examples/EASTRISING-ERMC4004-1.yaml"};
    static const struct spec *specs[COUNT_OF(models)];
    static struct arena *lasting;
    lasting = lasting ? lasting : arena_new();
    struct text_list texts = text_split(arena, input.data, "\n");
    struct finding_list findings = findings_from_texts(arena, &texts);
    int accepted = 0;
    for (size_t i = 0; i < COUNT_OF(models); i++) {
        struct error err;
        specs[i] = specs[i] ? specs[i] : spec_load(lasting, models[i], NULL, &err);
        FUZZ_REQUIRE(specs[i]);
        accepted += judges(arena, specs[i], &findings);
    }
    return accepted > 0;
}

const struct fuzz_target fuzz_target = {
    run, SEEDS("spot d=0.2\nspot x=0.1 y=0.3\nspacing close=yes",
               "spot d=0.10..0.20\nspot d=0.25..", "line len=2 w=30um at=12:5\nspot d=0.15 at=13:5",
               "spot d=0.9 zone=B note=dust", "chip x=3 y=0.4 z=0.6 a=71.2 t=1.1 k=1.2",
               "spot d=0.2 lit=yes near=9:5\nfaint-line len=1 w=0.1\nspacing rule=powered close=no",
               "brightness r1=1 r2=2 r3=3 r4=4 r5=5", "clause 10.6", "bubble d=0,6",
               "other class=minor note=glue on the bezel")};
