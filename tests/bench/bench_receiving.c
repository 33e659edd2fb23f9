/* Opening a lot after a short and a long history, and importing long receiving lists. */
#include "station/workflow/lot/lot.h"
#include "station/workflow/lot/unit.h"
#include "tests/bench/measure.h"

#include <stdio.h>
#include <xlsxwriter.h>

enum { OPENINGS = 101 };

static struct lot *open_lot(struct arena *arena, struct station *station, int number, int64_t size)
{
    struct error err;
    const struct spec *spec = station_spec(station, "WG12864A", &err);
    struct delivery delivery = {"Winstar", "A1", size, .receipt = text_number(arena, number)};
    struct lot *lot = spec ? lot_open(arena, station, spec, &delivery, &err) : NULL;
    measure_need(lot, &err);
    return lot;
}

/* Accepted lots of one supplier and model. With one unit in each, the run of lots that is kept for
 * Table VIII is as long as it gets. */
static void make_history(struct station *station, int lots)
{
    struct error err;
    struct db *db = station_db(station, &err);
    struct fixture *fixture = db ? fixture_open("none", &err) : NULL;
    measure_need(fixture && db_begin(db, &err), &err);
    for (int number = 0; number < lots; number++) {
        struct arena *arena = arena_new();
        struct lot *lot = open_lot(arena, station, number, 1);
        struct unit_entry entry = {0};
        measure_need(unit_prepare(station, lot, fixture, NULL, &err), &err);
        const struct test_run *run = fixture_test(arena, fixture, &err);
        *LIST_PUSH(arena, &entry.attempts) = (struct attempt){run};
        measure_need(run && unit_save(station, lot, &entry, &err) && lot_close(station, lot, &err),
                     &err);
        arena_free(arena);
    }
    fixture_close(fixture);
    measure_need(db_end(db, true, &err), &err);
}

static double opening_ms(struct arena *arena, int earlier)
{
    struct config config = {.db = arena_format(arena, "%s/lots.db", measure_folder(arena)),
                            .station = "bench"};
    struct station *station = station_new(&config, "bench");
    make_history(station, earlier);
    double samples[OPENINGS];
    for (int i = 0; i < OPENINGS; i++) {
        double start = measure_now_ms();
        open_lot(arena, station, earlier + i, 500);
        samples[i] = measure_now_ms() - start;
    }
    station_free(station);
    return measure_quantile(samples, OPENINGS, 0.5);
}

static struct text_list row_of(struct arena *arena, int row)
{
    static const char *const models[] = {"WG12864A", "WH1602A-YGB-CP", "161G-BC-BW"};
    return text_split(arena,
                      row ? arena_format(arena, "GR-%d,%d/03/2026,Vendor %d,%s,L%06d,%d", row / 3,
                                         1 + row % 28, row % 40, models[row % 3], row,
                                         50 + row % 5000)
                          : "Receipt,Received,Vendor,Part No,Batch,Qty",
                      ",");
}

static const char *write_list(struct arena *arena, int rows, bool as_workbook)
{
    const char *folder = measure_folder(arena);
    const char *path = arena_format(arena, "%s/list.%s", folder, as_workbook ? "xlsx" : "csv");
    /* A child's peak memory is never reported below its parent's, so this must stay small. */
    lxw_workbook_options small = {.constant_memory = true, .tmpdir = (char *)folder};
    lxw_workbook *book = as_workbook ? workbook_new_opt(path, &small) : NULL;
    lxw_worksheet *sheet = book ? workbook_add_worksheet(book, NULL) : NULL;
    FILE *file = as_workbook ? NULL : fopen(path, "w");
    struct error err = {ERROR_STATION, "cannot write the list"};
    measure_need(sheet || file, &err);
    for (int row = 0; row <= rows; row++) {
        struct arena *scratch = arena_new();
        struct text_list cells = row_of(scratch, row);
        for (size_t i = 0; sheet && i < cells.count; i++)
            worksheet_write_string(sheet, row, i, cells.items[i], NULL);
        if (file)
            fprintf(file, "%s\n", text_join(scratch, &cells, ","));
        arena_free(scratch);
    }
    measure_need(file ? fclose(file) == 0 : workbook_close(book) == LXW_NO_ERROR, &err);
    return path;
}

static struct cost import_cost(const char *list)
{
    struct arena *arena = arena_new();
    const char *db = arena_format(arena, "%s.db", list);
    struct cost cost =
        measure_run(1, WORDS(measure_program(), "lot", "import", list, "--db", db, "--json"));
    arena_free(arena);
    return cost;
}

int main(void)
{
    struct arena *arena = arena_new();
    measure_heading("Importing a receiving list");
    const char *list = write_list(arena, 10000, false);
    struct cost text = import_cost(list), again = import_cost(list);
    struct cost book = import_cost(write_list(arena, 10000, true));
    struct cost large = import_cost(write_list(arena, 100000, false));
    measure_print("10,000 rows of CSV", text.ms, "ms", 0, 2000);
    measure_print("  peak memory", text.mib, "MiB", 0, 64);
    measure_print("the same list again, with nothing to open", again.ms, "ms", text.ms, 2000);
    measure_print("10,000 rows of XLSX", book.ms, "ms", text.ms, 2000);
    measure_print("  peak memory", book.mib, "MiB", text.mib, 64);
    measure_print("100,000 rows of CSV", large.ms, "ms", text.ms, 20000);
    measure_print("  peak memory", large.mib, "MiB", text.mib, 640);

    measure_heading("Opening a lot");
    double few = opening_ms(arena, 10);
    measure_print("after 10 closed lots of its supplier and model", few, "ms", 0, 0);
    measure_print("after 10,000", opening_ms(arena, 10000), "ms", few, 2 * few);
    arena_free(arena);
    return 0;
}
