/* Commands for after the verdict. */
#include "base/values/date.h"
#include "station/cli/lot/print.h"
#include "station/cli/output.h"

#include <stdio.h>

static bool run_dispose(struct call *call, struct error *err)
{
    struct lot *lot = call_lot(call, err);
    if (!lot)
        return false;
    int64_t quantities[ACTION_COUNT] = {0};
    for (enum action action = 0; action < ACTION_COUNT; action++)
        if (text_equal(call_option(call, action_name(action)), "all"))
            quantities[action] = lot->delivery.size;
        else if (!call_count(call, action_name(action), 0, LOT_SIZE_MAX, &quantities[action], err))
            return false;
    return lot_dispose(call->station, lot, quantities, call_option(call, "reason"), err) &&
           lot_print(call, lot);
}

static bool run_sorted(struct call *call, struct error *err)
{
    int64_t good = 0, bad = 0;
    struct lot *lot = call_lot(call, err);
    return lot && call_count(call, "good", 0, LOT_SIZE_MAX, &good, err) &&
           call_count(call, "bad", 0, LOT_SIZE_MAX, &bad, err) &&
           lot_record_sorting(call->station, lot, good, bad, err) && lot_print(call, lot);
}

static bool run_open(struct call *call, struct error *err)
{
    int due = 0;
    struct lot *lot = call_lot(call, err);
    return lot && call_day(call, "due", &due, err) &&
           nonconformance_open(call->station, lot, call_option(call, "owner"), due, err) &&
           lot_print(call, lot);
}

static bool run_reply(struct call *call, struct error *err)
{
    struct lot *lot = call_lot(call, err);
    return lot && nonconformance_reply(call->station, lot, call->arguments.items[1], err) &&
           lot_print(call, lot);
}

static bool run_close(struct call *call, struct error *err)
{
    struct lot *lot = call_lot(call, err);
    return lot && nonconformance_close(call->station, lot, call_option(call, "reason"), err) &&
           lot_print(call, lot);
}

static bool run_list(struct call *call, struct error *err)
{
    json_t *json = nonconformances_to_json(call->arena, call->station, call_flag(call, "all"), err);
    if (!json || call->json)
        return json && print_json(json_incref(json));
    struct grid grid = {.arena = call->arena};
    GRID_ROW(&grid, "Number", "Model", "Supplier", "Owner", "Due", "State");
    JSON_EACH (row, json, "nonconformances")
        GRID_ROW(&grid, json_get_text(row, "number"), json_get_text(row, "model"),
                 json_get_text(row, "supplier"), json_get_text(row, "owner"),
                 json_get_text(row, "due"),
                 json_get_flag(row, "overdue") ? "OVERDUE" : json_get_text(row, "state"));
    if (grid.rows.count > 1)
        grid_print(&grid);
    else
        puts("No nonconformance is open.");
    return true;
}

static bool run_countersign(struct call *call, struct error *err)
{
    struct lot *lot = call_lot(call, err);
    if (!lot)
        return false;
    const char *seen = digest_text(call->arena, &lot->digest, LOT_DIGEST_DIGITS);
    return lot_countersign(call->station, lot, seen, call_option(call, "reason"), err) &&
           lot_print(call, lot);
}

const struct command review_commands[] = {
    {"lot countersign", "LOT", "Accept the corrections that a lot's release rests on (engineer)",
     "It also accepts defects that turned up too late to count. lot show lists both, as \"To "
     "sign\".",
     .example = "lcmqc lot countersign K7QFX-12 --reason \"saw unit 7; the spot is 0.15 mm\"",
     .options = OPTIONS({"reason", "TEXT", "why; it is kept with your name", OPTION_REQUIRED}),
     .run = run_countersign},
    {"lot dispose", "LOT", "Say what happens to a rejected or held lot (engineer)",
     "The quantities add up to the lot's size; one may be \"all\". The verdict stays as it is.",
     .example =
         "lcmqc lot dispose K7QFX-12 --return 300 --sort 200 --reason \"line needs 200 today\"",
     .options = OPTIONS(
         {"return", "N", "units sent back"}, {"sort", "N", "units to be inspected one by one"},
         {"rework", "N", "units to be repaired"}, {"scrap", "N", "units destroyed"},
         {"use-as-is", "N", "units used all the same"}, {"reason", "TEXT", "why", OPTION_REQUIRED}),
     .run = run_dispose},
    {"lot sorted", "LOT", "Record the outcome of sorting",
     "Raising the good count afterwards needs an engineer.",
     .example = "lcmqc lot sorted K7QFX-12 --good 188 --bad 12",
     .options = OPTIONS({"good", "N", "units found good", OPTION_REQUIRED},
                        {"bad", "N", "units found bad", OPTION_REQUIRED}),
     .run = run_sorted},
    {"nonconformance open", "LOT", "Raise a nonconformance with the supplier (engineer)",
     "Run it again to change the owner or the date.",
     .example = "lcmqc nonconformance open K7QFX-12 --owner \"Supplier quality\" --due 2027-01-15",
     .options = OPTIONS({"owner", "NAME", "who follows it up", OPTION_REQUIRED},
                        {"due", "DATE", "when the reply is due", OPTION_REQUIRED}),
     .run = run_open},
    {"nonconformance list", "", "List the open nonconformances, and mark the overdue ones",
     .example = "lcmqc nonconformance list", .options = OPTIONS({"all", NULL, "closed ones too"}),
     .run = run_list},
    {"nonconformance reply", "LOT TEXT", "Record the supplier's reply",
     .example = "lcmqc nonconformance reply K7QFX-12 \"solder stencil replaced\"",
     .run = run_reply},
    {"nonconformance close", "LOT", "Close a nonconformance (engineer)",
     .example = "lcmqc nonconformance close K7QFX-12 --reason \"next two lots were clean\"",
     .options = OPTIONS({"reason", "TEXT", "what settled it", OPTION_REQUIRED}), .run = run_close},
    {0}};
