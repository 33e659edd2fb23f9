#include "tests/fuzz/use_spec.h"

#include "domain/judging/criteria.h"
#include "domain/spec/json.h"
#include "specs/specs.h"

static bool judges(struct arena *arena, const struct spec *spec, const char *finding)
{
    struct error err = {0};
    struct text_list texts = {(const char *[]){finding, finding, finding}, 3};
    struct finding_list thrice = findings_from_texts(arena, &texts);
    return fuzz_accepted(criteria_judge(arena, spec, &thrice, NULL, &err), &err);
}

static void use_kind(struct arena *arena, const struct spec *spec, const struct finding_kind *kind)
{
    criteria_kind_rules(arena, spec->criteria, kind->name);
    /* Only a file's rules see to it that a kind's name can be typed in a finding. */
    bool from_file = spec->path != NULL;
    LIST_EACH (band, &kind->bands) {
        bool judged = judges(arena, spec, arena_format(arena, "%s %s", kind->name, band->values));
        FUZZ_REQUIRE(judged || !from_file);
    }
    struct builder measured = {.arena = arena};
    builder_add(&measured, "%s", kind->name);
    LIST_EACH (field, &kind->fields)
        builder_add(&measured, " %s=%s", field->key, field->yes_no ? "no" : "0.3");
    judges(arena, spec, builder_text(&measured));
}

void use_spec(struct arena *arena, const struct spec *spec)
{
    struct error err = {0};
    const struct spec *stored = spec_from_bundle(arena, spec->bundle, &err);
    FUZZ_REQUIRE(stored);
    FUZZ_REQUIRE(
        json_equal(json_keep(arena, spec_to_json(spec)), json_keep(arena, spec_to_json(stored))));
    criteria_unit_rules(arena, spec->criteria);
    LIST_EACH (kind, criteria_kinds(spec->criteria))
        use_kind(arena, spec, kind);
}
