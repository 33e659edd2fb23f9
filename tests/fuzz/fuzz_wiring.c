/* A fixture's wiring file. It is read and compared with a model; nothing that it names is opened.
 */
#include "fixtures/wiring/wiring.h"
#include "specs/specs.h"
#include "tests/fuzz/fuzz.h"

static bool run(struct arena *arena, struct bytes input)
{
    static struct arena *lasting;
    static const struct spec *spec;
    struct error err = {0};
    if (!lasting) {
        lasting = arena_new();
        spec = spec_load(lasting, "WH1602C-YGH-CTK", NULL, &err);
    }
    FUZZ_REQUIRE(spec);
    const struct wiring *wiring = wiring_load(arena, fuzz_file(arena, "wiring.yaml", input), &err);
    if (wiring)
        fuzz_accepted(wiring_fits(wiring, spec, &err), &err);
    return fuzz_accepted(wiring, &err);
}

const struct fuzz_target fuzz_target = {
    run,
    SEEDS(
        "name: small\n"
        "socket: {1: VSS, 2: VDD, 3: V0, 4: RS, 5: RW, 6: E, 11: DB4, 12: DB5, 13: DB6, 14: DB7}\n"
        "gpio: {chip: a, level: 5 V, lines: {DB4: 0, DB5: 1, DB6: 2, DB7: 3, RS: 4, RW: 5, E: 6}}\n"
        "supply: {voltage: 5 V, switch: 12, trip: 40 mA}\n"
        "meters:\n"
        "  supply: {scpi: 'tcp://[::1]:5025', timeout: 1 s, range: 10 V, gain: 2}\n"
        "  logic-current: {scpi: /dev/ttyUSB0, baud: 9600, calibrated: 2026-01-05}\n"),
    SEEDS("fixtures/wiring/*.yaml")};
