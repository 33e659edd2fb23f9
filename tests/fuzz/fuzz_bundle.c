/* A stored spec, which no rule judges. One that reads must be safe to draw and to judge with. */
#include "fixtures/fixture.h"
#include "specs/specs.h"
#include "tests/fuzz/use_spec.h"

static bool run(struct arena *arena, struct bytes input)
{
    struct error err = {0};
    const struct spec *spec = spec_from_bundle(arena, input.data, &err);
    if (!fuzz_accepted(spec, &err))
        return false;
    use_spec(arena, spec);
    LIST_EACH (pattern, &spec->patterns)
        FUZZ_REQUIRE(pattern_glass(arena, spec, pattern));
    return true;
}

const struct fuzz_target fuzz_target = {run, .seed_files = SEEDS("tests/specs/load/stored-*.json")};
