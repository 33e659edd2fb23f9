/* The commands `lot import` and `part ...`. */
#include "base/values/date.h"
#include "station/cli/command.h"
#include "station/cli/output.h"
#include "station/cli/table_options.h"
#include "station/workflow/audit.h"
#include "station/workflow/receiving/parts.h"
#include "station/workflow/receiving/receiving_list.h"

#include <stdio.h>

enum { WARNINGS_SHOWN = 20 };

static void print_receiving(struct arena *arena, const struct receiving *receiving)
{
    size_t count = receiving->lots.count;
    printf("%s %zu lot%s%s\n", receiving->dry_run ? "Would open" : "Opened", count,
           count == 1 ? "" : "s", count ? ":" : ".");
    struct grid grid = {.arena = arena, .indent = 2, .align = "llllrrll"};
    GRID_ROW(&grid, "Lot", "Model", "Supplier", "Code", "Size", "Sample", "Date", "Receipt");
    LIST_EACH (lot, &receiving->lots)
        GRID_ROW(&grid, text_or(lot->id, "-"), lot->model, lot->supplier, lot->code,
                 text_number(arena, lot->size),
                 lot->skipped ? "not inspected" : text_number(arena, lot->units_needed),
                 day_text(arena, lot->day), lot->receipt);
    if (count)
        grid_print(&grid);
    print_passed_rows(arena, "Opened before", &receiving->repeated);
    print_passed_rows(arena, "Passed over", &receiving->passed_over);
    print_passed_rows(arena, "Skipped as other goods", &receiving->skipped);
    print_passed_rows(arena, "Taken as remarks", &receiving->remarks);
    print_reading(arena, receiving->reading);
    fflush(stdout);
    const struct message_list *warnings = &receiving->warnings;
    for (size_t i = 0; i < warnings->count && i < WARNINGS_SHOWN; i++)
        print_warning(message_text(arena, warnings->items[i]));
    if (warnings->count > WARNINGS_SHOWN)
        print_warning(arena_format(arena, "and %zu more, which --json gives",
                                   warnings->count - WARNINGS_SHOWN));
}

static bool run_import(struct call *call, struct error *err)
{
    const char *path = call->arguments.items[0];
    struct receiving_options options = {.table = call_table_options(call),
                                        .supplier = call_option(call, "supplier"),
                                        .equal_rows = call_option(call, "equal-rows"),
                                        .once = call_flag(call, "once"),
                                        .skip_unknown = call_flag(call, "skip-unknown"),
                                        .dry_run = call_flag(call, "dry-run")};
    struct bytes bytes;
    struct receiving receiving;
    if (!file_read(call->arena, path, TABLE_FILE_MAX, &bytes, err) ||
        (options.dry_run && !audit_db(call->station, err)) ||
        !receiving_import(call->arena, call->station, path, bytes, &options, &receiving, err))
        return false;
    if (call->json)
        return print_json(receiving_to_json(call->arena, &receiving));
    print_receiving(call->arena, &receiving);
    return true;
}

static bool run_part_list(struct call *call, struct error *err)
{
    struct part_mapping_list mappings;
    if (!parts_list(call->arena, call->station, &mappings, err))
        return false;
    if (call->json)
        return print_json(parts_to_json(call->arena, &mappings));
    struct grid grid = {.arena = call->arena};
    GRID_ROW(&grid, "Our part", "Model", "Mapped by", "When");
    LIST_EACH (mapping, &mappings)
        GRID_ROW(&grid, mapping->part, mapping->model, mapping->by.name,
                 moment_text(call->arena, mapping->by.at));
    if (mappings.count)
        grid_print(&grid);
    else
        puts("No part number is mapped; see lcmqc part map --help.");
    return true;
}

/* Forgets the number when no model follows it. */
static bool run_part_map(struct call *call, struct error *err)
{
    const char *part = call->arguments.items[0];
    const struct spec *spec = NULL;
    if (call->arguments.count > 1) {
        spec = station_spec(call->station, call->arguments.items[1], err);
        if (!spec)
            return false;
    }
    if (!parts_map(call->station, part, spec, err))
        return false;
    if (call->json)
        return print_json(json_pack("{ss ss?}", "part", part, "model", spec ? spec->id : NULL));
    printf("Our part %s is now %s.\n", part, spec ? spec->id : "forgotten");
    return true;
}

const struct command receiving_list_commands[] = {
    {.name = "lot import",
     .arguments = "FILE",
     .summary = "Open the lots of a receiving list (CSV, XLSX or XLS)",
     .details =
         "It needs columns for the part, supplier, lot code and quantity, under their usual\n"
         "names. All rows are taken or none, and a line that has its lot is not opened again.\n"
         "The manual's docs/lists.md has the headers and units, and how to add your own.",
     .example = "lcmqc lot import examples/receiving.csv --skip-unknown --dry-run",
     .options = OPTIONS({"dry-run", NULL, "show what would be opened, and change nothing"},
                        {"skip-unknown", NULL, "skip and list the rows for other goods"},
                        {"supplier", "S", "the supplier of rows that name none"},
                        {"equal-rows", "HOW", "add, or count once, rows that are alike in all"},
                        TABLE_OPTIONS("size=Menge")),
     .run = run_import},
    {.name = "part map",
     .arguments = "OUR-PART MODEL",
     .summary = "Say which model one of our own part numbers is",
     .example = "lcmqc part map 410-0023 WG12864A",
     .run = run_part_map},
    {.name = "part list",
     .summary = "List our own part numbers and their models",
     .example = "lcmqc part list",
     .run = run_part_list},
    {.name = "part forget",
     .arguments = "OUR-PART",
     .summary = "Forget one of our own part numbers",
     .example = "lcmqc part forget 410-0023",
     .run = run_part_map},
    {0}};
