/* Opening a lot under skip-lot after a short and a long history. */
#include "station/workflow/lot/unit.h"
#include "station/workflow/skip_lot/skip_lot.h"
#include "tests/bench/measure.h"

enum { OPENINGS = 101, EARNING = 5 };

struct dock {
    struct station *station;
    struct fixture *fixture;
    struct skip_request request;
    int lots;
};

/* Opens a lot of one unit, and has it accepted unless it is skipped. Gives the opening's time. */
static double receive(struct dock *dock)
{
    struct arena *arena = arena_new();
    struct station *station = dock->station;
    struct error err;
    struct delivery delivery = {"Winstar", "A1", 1, .receipt = text_number(arena, dock->lots++)};
    double start = measure_now_ms();
    struct lot *lot = lot_open(arena, station, dock->request.spec, &delivery, &err);
    double took = measure_now_ms() - start;
    measure_need(lot, &err);
    if (!lot->skipped) {
        struct unit_entry entry = {0};
        measure_need(unit_prepare(station, lot, dock->fixture, NULL, &err), &err);
        const struct test_run *run = fixture_test(arena, dock->fixture, &err);
        *LIST_PUSH(arena, &entry.attempts) = (struct attempt){run};
        measure_need(run && unit_save(station, lot, &entry, &err) && lot_close(station, lot, &err),
                     &err);
    }
    arena_free(arena);
    return took;
}

struct times {
    double opening, showing;
};

static struct times times_after(struct arena *arena, int earlier)
{
    struct error err;
    struct config config = {.db = arena_format(arena, "%s/lots.db", measure_folder(arena)),
                            .station = "bench"};
    struct station *station = station_new(&config, "bench");
    struct dock dock = {
        station,
        fixture_open("none", &err),
        {station_spec(station, "WG12864A", &err), "Winstar", {EARNING}, .allow_untested = true}};
    measure_need(dock.fixture && dock.request.spec && station_db(station, &err) &&
                     db_begin(station->db, &err),
                 &err);
    while (dock.lots < earlier) {
        receive(&dock);
        if (dock.lots == EARNING)
            measure_need(skip_lot_approve(station, &dock.request, "earned", &err), &err);
    }
    measure_need(db_end(station->db, true, &err), &err);
    double samples[OPENINGS];
    for (int i = 0; i < OPENINGS; i++)
        samples[i] = receive(&dock);
    double start = measure_now_ms();
    measure_need(skip_lot_view(arena, station, &dock.request, NULL, &err), &err);
    struct times times = {.showing = measure_now_ms() - start};
    times.opening = measure_quantile(samples, OPENINGS, 0.5);
    fixture_close(dock.fixture);
    station_free(station);
    return times;
}

int main(void)
{
    struct arena *arena = arena_new();
    measure_heading("Skip-lot");
    struct times few = times_after(arena, 10), many = times_after(arena, 10000);
    measure_print("opening a lot after 10 of its supplier and model", few.opening, "ms", 0, 0);
    measure_print("after 10,000", many.opening, "ms", few.opening, 2 * few.opening);
    measure_print("what it saves and costs, after 10,000", many.showing, "ms", few.showing, 500);
    arena_free(arena);
    return 0;
}
