/* A supplier's own label: read by its plain keys, and taught with its first field as the part. */
#include "station/workflow/receiving/labels/formats.h"
#include "station/workflow/receiving/labels/layout.h"
#include "tests/fuzz/fuzz.h"
#include "tests/fuzz/use_label.h"

static bool run(struct arena *arena, struct bytes input)
{
    struct error err = {0};
    struct own_fields split;
    if (!fuzz_accepted(layout_fields(arena, input.data, NULL, &split, &err), &err))
        return false;
    struct scan scan = scan_tidy(arena, input.data);
    struct label_list plain = {0};
    if (fuzz_accepted(plain_json_read(arena, &scan, &plain, &err), &err) && plain.count)
        use_label(arena, plain.items);

    struct text_list pointed = {0};
    text_list_add(arena, &pointed,
                  arena_format(arena, "part=%s", split.fields.items[0].identifier));
    struct label_layout layout;
    struct label sample, again;
    if (!fuzz_accepted(
            layout_make(arena, "Acme", input.data, NULL, &pointed, &layout, &sample, &err), &err))
        return false;
    use_label(arena, &sample);
    /* Once stored, a layout still reads its own sample. */
    struct label_layout stored = layout_from_json(arena, json_keep(arena, layout_to_json(&layout)));
    FUZZ_REQUIRE(layout_fit(arena, &stored, scan.text) != LAYOUT_MISFITS);
    FUZZ_REQUIRE(layout_read(arena, &stored, scan.text, &again, &err));
    FUZZ_REQUIRE(text_equal(again.part, sample.part));
    return true;
}

const struct fuzz_target fuzz_target = {
    run, SEEDS("A;ACME;;100", "PN:A|LOT=B|数量：5", "1PA||Q5||1TB",
               "{\"part\":\"A\",\"qty\":5,\"unit\":\"pcs\",\"lot\":26.10,\"x\":[{\"y\":null}]}")};
