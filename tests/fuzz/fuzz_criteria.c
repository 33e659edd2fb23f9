/* A vendor's criteria, as a small model includes them. */
#include "specs/specs.h"
#include "tests/fuzz/use_spec.h"

#include <string.h>

static const char model[] =
    "format: 1\nid: FUZZ\nvendor: None\ndescription: 8x1 characters\nversion: 1\n"
    "include: [common/readings, controllers/hd44780, patterns/dots, patterns/font-japanese, own]\n"
    "module: {controller: HD44780, columns: 8, rows: 1, row-addresses: [00h]}\n"
    "pins: {1: VSS, 2: VDD, 3: V0, 4: RS, 5: RW, 6: E, 7: DB0, 8: DB1, 9: DB2, 10: DB3, 11: DB4,\n"
    "       12: DB5, 13: DB6, 14: DB7, 15: A, 16: K}\n"
    "electrical: {logic-current: {max: 2 mA}, backlight-current: {max: 150 mA, at: 4.2 V}}\n";

static bool run(struct arena *arena, struct bytes input)
{
    struct error err = {0};
    fuzz_file(arena, "own.yaml", input);
    const char *path = fuzz_file(arena, "model.yaml", (struct bytes){model, strlen(model)});
    const struct spec *spec = spec_load(arena, path, NULL, &err);
    if (spec)
        use_spec(arena, spec);
    return fuzz_accepted(spec, &err);
}

const struct fuzz_target fuzz_target = {run, .seed_files = SEEDS("specs/criteria/*.yaml")};
