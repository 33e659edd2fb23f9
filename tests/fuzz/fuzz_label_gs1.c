/* GS1 element strings. */
#include "tests/fuzz/fuzz.h"
#include "tests/fuzz/use_label.h"

static bool run(struct arena *arena, struct bytes input)
{
    return use_scan(arena, input.data);
}

const struct fuzz_target fuzz_target = {
    run, SEEDS("(01)04012345678901(10)B7(37)250(240)A", "]C1010401234567890110B7\03537250\035241A",
               "]d2003401234500000000171126030431030001503050", "010401234567890110A2611")};
