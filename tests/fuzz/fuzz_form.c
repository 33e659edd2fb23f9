/* A vendor's feedback form. What passes as a file must also read once it is stored. */
#include "domain/first_article/form.h"
#include "specs/specs.h"
#include "tests/fuzz/fuzz.h"

static bool run(struct arena *arena, struct bytes input)
{
    struct error err = {0};
    const struct form *stored = form_parse(arena, "form.yaml", input.data, &err);
    if (fuzz_accepted(stored, &err))
        form_line_of_check(stored, "logic-current");
    err = (struct error){0};
    const struct form *form = form_check(arena, "form.yaml", input.data, &err);
    FUZZ_REQUIRE(stored || !form);
    return fuzz_accepted(form, &err);
}

const struct fuzz_target fuzz_target = {run, .seed_files = SEEDS("specs/forms/*.yaml")};
