#include "tests/fuzz/use_label.h"

#include "tests/fuzz/fuzz.h"

void use_label(struct arena *arena, const struct label *label)
{
    const char *texts[] = {label->part,      label->our_part, label->lot,
                           label->date_code, label->order,    label->package};
    for (size_t i = 0; i < COUNT_OF(texts); i++)
        FUZZ_REQUIRE(!texts[i] || text_equal(texts[i], text_printable(arena, texts[i])));
    FUZZ_REQUIRE(label->quantity >= 0 && json_keep(arena, label_to_json(label)));
}

bool use_scan(struct arena *arena, const char *scan)
{
    struct error err = {0};
    struct label_list labels = {0};
    bool read = label_read_standard(arena, scan, &labels, &err) &&
                (labels.count || label_refuse_unknown(arena, scan, &err));
    if (!fuzz_accepted(read, &err))
        return false;
    LIST_EACH (label, &labels)
        use_label(arena, label);
    fuzz_accepted(label_refuse_several(arena, &labels, &err), &err);
    return true;
}
