/* A scanned carton label. */
#include "station/workflow/receiving/label.h"
#include "tests/fuzz/fuzz.h"

static bool run(struct arena *arena, struct bytes input)
{
    struct error err = {0};
    struct label label;
    if (!fuzz_accepted(label_read(arena, input.data, &label, &err), &err))
        return false;
    const char *texts[] = {label.part, label.our_part, label.lot, label.date_code, label.order};
    for (size_t i = 0; i < COUNT_OF(texts); i++)
        FUZZ_REQUIRE(!texts[i] || text_equal(texts[i], text_printable(arena, texts[i])));
    FUZZ_REQUIRE(label.quantity >= 0 && json_keep(arena, label_to_json(&label)));
    return true;
}

const struct fuzz_target fuzz_target = {
    run, SEEDS("[)>\03606\0351PWG12864A\035P410-23\035Q100\0351T0024E10\0359D2611\035KPO-9\036\4",
               "]d1[)><RS>06<GS>1PWG12864A<GS>4LTW<GS>10D2611<RS><EOT>", "[)>~06|1PA|Q1,200|1TB~",
               "[)>␞06␝1PA␝Q5␞␄", "[)>\\x1e06\\x1d1PA\\x1d1TB\\x1e\\x04")};
