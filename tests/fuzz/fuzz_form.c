/* A vendor's feedback form. */
#include "domain/first_article/form.h"
#include "specs/specs.h"
#include "tests/fuzz/fuzz.h"

static bool run(struct arena *arena, struct bytes input)
{
    struct error err = {0};
    const struct form *form = form_parse(arena, "form.yaml", input.data, &err);
    if (form)
        form_line_of_check(form, "logic-current");
    return fuzz_accepted(form, &err);
}

const struct fuzz_target fuzz_target = {run, .seed_files = SEEDS("specs/forms/*.yaml")};
