/* A scanned carton label of ISO/IEC 15434. */
#include "tests/fuzz/fuzz.h"
#include "tests/fuzz/use_label.h"

static bool run(struct arena *arena, struct bytes input)
{
    return use_scan(arena, input.data);
}

const struct fuzz_target fuzz_target = {
    run, SEEDS("[)>\03606\0351PWG12864A\035P410-23\035Q100\0351T0024E10\0359D2611\035KPO-9\036\4",
               "]d1[)><RS>06<GS>1PWG12864A<GS>4LTW<GS>10D2611<RS><EOT>", "[)>~06|1PA|Q1,200|1TB~",
               "[)>␞06␝1PA␝Q5␞␄", "[)>\\x1e06\\x1d1PA\\x1d1TB\\x1e\\x04",
               "[)>~05|10X|376~06|1PA|Q6|3S1~06|1TN/T|Q4|16D20260304~\4[)>06|1PB")};
