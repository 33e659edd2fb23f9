/* The whole `report` commands, beside `lot show`, which loads the same lot and draws nothing. */
#include "station/workflow/lot/unit.h"
#include "tests/bench/measure.h"

#include <stdlib.h>

enum { RUNS = 9, GOAL_MS = 200 };

/* Every unit has the same run of the simulated module; one in forty has a spot. */
static const char *inspect(struct arena *arena, struct station *station, const char *supplier,
                           int64_t size)
{
    struct error err;
    const struct spec *spec = station_spec(station, "WH1602C-YGH-CTK", &err);
    measure_need(spec, &err);
    struct lot *lot =
        lot_open(arena, station, spec, &(struct delivery){supplier, "A17", size}, &err);
    measure_need(lot, &err);
    struct fixture *fixture = fixture_open("sim", &err);
    measure_need(fixture && unit_prepare(station, lot, fixture, NULL, &err), &err);
    struct attempt attempt = {fixture_test(arena, fixture, &err)};
    measure_need(attempt.run, &err);
    while (lot->next_place) {
        struct unit_entry entry = {.attempts = {&attempt, 1, 1}};
        if (lot->next_place % 40 == 0)
            *LIST_PUSH(arena, &entry.findings) = finding_from_text(arena, "spot d=0.3");
        measure_need(unit_save(station, lot, &entry, &err), &err);
    }
    measure_need(lot_close(station, lot, &err), &err);
    fixture_close(fixture);
    return lot->id;
}

static void measure_document(const char *what, const char *kind, const char *id, const char *path,
                             double goal)
{
    struct cost show = measure_run(RUNS, WORDS(measure_program(), "lot", "show", id));
    struct cost cost = measure_run(RUNS, WORDS(measure_program(), "report", kind, id, "-o", path));
    measure_print(what, cost.ms, "ms", show.ms, goal);
    measure_print("  its peak memory", cost.mib, "MiB", show.mib, 0);
}

int main(void)
{
    struct arena *arena = arena_new();
    const char *folder = measure_folder(arena), *pdf = arena_format(arena, "%s/lot.pdf", folder);
    struct config config = {
        .db = arena_format(arena, "%s/lots.db", folder), .station = "bench", .data_folder = folder};
    setenv("LCMQC_DB", config.db, 1);
    struct station *station = station_new(&config, "Mei");

    measure_heading("A lot's documents (baseline: lot show)");
    measure_document("report of 80 units", "lot", inspect(arena, station, "Winstar", 500), pdf,
                     GOAL_MS);
    const char *id = inspect(arena, station, "華凌光電股份有限公司", 500);
    measure_document("report of 80 units, with a Chinese name", "lot", id, pdf, GOAL_MS);
    measure_document("its tag", "tag", id, pdf, 0);
    id = inspect(arena, station, "Winstar", 600000);
    measure_document("report of 1250 units", "lot", id, pdf, 0);
    measure_document("workbook of 1250 units", "lot", id,
                     arena_format(arena, "%s/lot.xlsx", folder), 0);
    station_free(station);
    arena_free(arena);
    return 0;
}
