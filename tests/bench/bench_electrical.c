/* The automatic test in simulated time, at 2 µs a call to the pins. */
#include "tests/bench/measure.h"

#include "fixtures/logic/logic.h"
#include "fixtures/patterns/pattern.h"
#include "fixtures/protocol/protocol.h"
#include "fixtures/sim/sim.h"
#include "specs/specs.h"

#define LCDPROC_BYTE_US 240.0
/* The datasheet's waits in a reset by instruction, beyond the instructions' own time. */
#define RESET_WAITS_US (4100.0 + 100 - 2 * 37)

struct sim_setup {
    const struct spec *spec;
    struct sim_module *module;
    struct driver *driver;
};

static struct sim_setup sim_setup_new(struct arena *arena, const char *model)
{
    struct error err;
    struct sim_setup setup = {spec_load(arena, model, NULL, &err)};
    measure_need(setup.spec, &err);
    setup.module = sim_module_new(arena, setup.spec, 1);
    struct pins_wiring wiring = {module_lines(&setup.spec->module), true};
    setup.driver = driver_new(arena, setup.spec, sim_pins_new(arena, setup.module, wiring), &err);
    measure_need(setup.driver, &err);
    sim_module_power(setup.module, 0, true);
    driver_powered(setup.driver);
    return setup;
}

/* The calls that the recorded commands need with no polling at all: two for the enable, one for
 * the byte, and one each time the control lines or the bus's direction must change. */
static int64_t fewest_calls(const struct bus_event_list *events, int *resets)
{
    int64_t calls = 0;
    unsigned last = 0, enable = 0;
    int wakes = 0;
    LIST_EACH (event, events) {
        bool rose = event->levels & ~enable & LINES_ENABLE;
        enable = event->levels & LINES_ENABLE;
        unsigned control = event->levels & LINES_CONTROL;
        bool reading = control & LINE(SIGNAL_RW), data = control & LINE(SIGNAL_RS);
        if (!rose || (reading && !data))
            continue;
        calls += 3 + (control != last) + (reading && !(last & LINE(SIGNAL_RW)));
        last = control;
        wakes = !data && (event->levels & LINES_DATA) == 0x30 ? wakes + 1 : 0;
        *resets += wakes == 3;
    }
    return calls;
}

/* Pins that note each change of the lines on its way to the simulated ones. */
struct tap {
    struct pins_operations operations;
    const struct pins_operations *inner;
    struct bus_record record;
    const struct bus *bus;
};

static bool tap_enable(struct pins *pins, unsigned levels, struct error *err)
{
    struct tap *tap = (struct tap *)pins->operations;
    LIST_PUSH(tap->record.arena, &tap->record.events)->levels = tap->bus->levels;
    return tap->inner->enable(pins, levels, err);
}

static void bench_test(struct arena *arena, const char *model)
{
    struct error err;
    struct sim_setup setup = sim_setup_new(arena, model);
    struct pins *pins = setup.driver->bus.pins;
    struct tap tap = {*pins->operations, pins->operations, {arena}, &setup.driver->bus};
    tap.operations.enable = tap_enable;
    pins->operations = &tap.operations;
    struct test_run run = {0};
    enum logic_outcome outcome;
    measure_need(logic_test(arena, setup.driver, &run, &outcome, &err), &err);
    error_format(&err, ERROR_STATION, "a good %s did not pass cleanly", model);
    struct sim_counters counters = sim_module_counters(setup.module);
    measure_need(outcome == LOGIC_PASSED && !counters.violations, &err);

    const struct module *module = &setup.spec->module;
    int resets = 0;
    int64_t calls = fewest_calls(&tap.record.events, &resets);
    int64_t power_on = module->timing.power_on;
    if (module->family == FAMILY_HD44780 && power_on < HD44780_POWER_ON)
        power_on = HD44780_POWER_ON;
    double floor_us = (double)(power_on + counters.busy_time) / 1000 + resets * RESET_WAITS_US +
                      (double)calls * SIM_CALL_TIME / 1000;
    double time_us = (double)run.bus_time_us;
    /* Two slow controllers wait side by side, so the sum of their waits is no floor. */
    if (module_lines(module) & LINE(SIGNAL_E2)) {
        measure_print(arena_format(arena, "%s, whole test", setup.spec->id), time_us / 1000, "ms",
                      0, 350);
        return;
    }
    measure_print(arena_format(arena, "%s, whole test (baseline: floor)", setup.spec->id),
                  time_us / 1000, "ms", floor_us / 1000,
                  module->family == FAMILY_KS0108 ? 1000 : 350);
    measure_print(arena_format(arena, "%s, times the floor", setup.spec->id), time_us / floor_us,
                  "x", 0, 1.15);
}

static void bench_screen(struct arena *arena)
{
    static const struct spec_pattern map = {.kind = PATTERN_ADDRESS_MAP};
    struct error err;
    struct sim_setup setup = sim_setup_new(arena, "tests/fixtures/models/MADE-UP-20x4.yaml");
    measure_need(pattern_show(setup.driver, &map, &err), &err);
    int64_t start = setup.driver->bus.now, bytes = -sim_module_counters(setup.module).instructions;
    measure_need(pattern_show(setup.driver, &map, &err), &err);
    bytes += sim_module_counters(setup.module).instructions;
    double baseline = (double)bytes * LCDPROC_BYTE_US / 1000;
    measure_print("a 20x4 screen (baseline: 240 µs a byte)",
                  (double)(setup.driver->bus.now - start) / 1e6, "ms", baseline, baseline / 4);
}

int main(void)
{
    struct arena *arena = arena_new();
    measure_heading("Electrical test, in simulated time");
    struct text_list models = spec_ids(arena, NULL);
    LIST_EACH (model, &models)
        bench_test(arena, *model);
    bench_test(arena, "tests/fixtures/models/MADE-UP-40x4.yaml");
    bench_screen(arena);
    arena_free(arena);
    return 0;
}
