/* Rule expressions. Of `a < b` and `a >= b`, exactly one holds. */
#include "domain/judging/formula.h"
#include "tests/fuzz/fuzz.h"

/* Each name is worth a tenth for each letter that it is past "a". */
static bool look_up(const void *context, const char *name, decimal *value, struct error *err)
{
    (void)context;
    *value = (*name - 'a') * DECIMAL_ONE / 10;
    return !name[1] || error_set(err, ERROR_INPUT, "there is no %s", name);
}

static bool run(struct arena *arena, struct bytes input)
{
    static const struct formula_names names = {look_up, NULL};
    struct error err = {0};
    struct comparison sides;
    bool holds, below, not_below;
    formula_list_names(arena, input.data);
    fuzz_accepted(comparison_holds(arena, input.data, NULL, &holds, &err), &err);
    if (!fuzz_accepted(comparison_holds(arena, input.data, &names, &holds, &err), &err))
        return false;
    FUZZ_REQUIRE(comparison_split(arena, input.data, &sides, &err));
    const char *less = arena_format(arena, "%s<%s", sides.left, sides.right);
    const char *not_less = arena_format(arena, "%s>=%s", sides.left, sides.right);
    FUZZ_REQUIRE(comparison_holds(arena, less, &names, &below, &err));
    FUZZ_REQUIRE(comparison_holds(arena, not_less, &names, &not_below, &err));
    FUZZ_REQUIRE(below != not_below);
    return true;
}

const struct fuzz_target fuzz_target = {
    run, SEEDS("y <= k/3", "(x + y)/2 ≥ 0,25", "x*y - 1.5 < t/(8 - b)", "z > 999999 * 999999")};
