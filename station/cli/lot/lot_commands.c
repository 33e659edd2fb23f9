/* Commands about a lot as a whole, up to its verdict. */
#include "base/values/date.h"
#include "domain/lot/in_hand.h"
#include "station/cli/lot/print.h"
#include "station/cli/output.h"

#include <inttypes.h>
#include <stdio.h>

enum { PICKS_MAX = 100000 };

static bool run_show(struct call *call, struct error *err)
{
    const struct lot *lot = call_lot(call, err);
    return lot && lot_print(call, lot);
}

static const char *state_text(const struct lot_summary *lot)
{
    if (lot->standing == STANDING_CANCELLED)
        return "cancelled";
    return !lot->closed ? "open" : lot->standing == STANDING_HOLD ? "on hold" : "closed";
}

static bool run_list(struct call *call, struct error *err)
{
    struct arena *arena = call->arena;
    struct lot_filter filter = {.model = call_option(call, "model"),
                                .supplier = call_option(call, "supplier"),
                                .receipt = call_option(call, "receipt"),
                                .open_only = call_flag(call, "open"),
                                .waiting_only = call_flag(call, "waiting"),
                                .with_cancelled = call_flag(call, "cancelled")};
    struct lot_summary_list lots;
    if (!call_count(call, "last", 1, LOT_SIZE_MAX, &filter.limit, err) ||
        !lot_filter_take_standing(&filter, call_option(call, "standing"), err) ||
        !lot_list(arena, call->station, &filter, &lots, err))
        return false;
    if (call->json) {
        json_t *list = json_array();
        LIST_EACH (lot, &lots)
            json_array_append_new(list, lot_summary_to_json(lot));
        return print_json(json_pack("{so}", "lots", list));
    }
    struct grid grid = {.arena = arena, .align = "lllllrrll"};
    GRID_ROW(&grid, "Lot", "Date", "Model", "Supplier", "Code", "Size", "Units", "State",
             "Verdict");
    LIST_EACH (lot, &lots)
        GRID_ROW(&grid, lot->id, day_text(arena, lot->day), lot->model, lot->supplier, lot->code,
                 text_number(arena, lot->size),
                 arena_format(arena, "%" PRId64 "/%" PRId64, lot->units_done - lot->units_beyond,
                              lot->units_needed),
                 state_text(lot), lot->verdict || lot->closed ? lot->verdict_text : "");
    if (lots.count)
        grid_print(&grid);
    else
        puts("No lots.");
    return true;
}

static int64_t draw_of(const struct lot *lot, int64_t number)
{
    const struct unit *saved = lot_unit(lot, number);
    if (saved)
        return saved->draw;
    LIST_EACH (unit, &lot->in_hand)
        if (unit->number == number)
            return unit->draw;
    return number == lot->free_number ? lot_draw_for(lot, number, lot->free_place) : number;
}

static bool run_picks(struct call *call, struct error *err)
{
    const struct lot *lot = call_lot(call, err);
    if (!lot)
        return false;
    int64_t count = lot->units_needed + (int64_t)lot->units.count - lot->units_done;
    json_t *list = json_keep(call->arena, json_array());
    struct grid grid = {.arena = call->arena, .align = "rrrl"};
    GRID_ROW(&grid, "Unit", "Carton", "Position", "");
    for (int64_t number = 1; number <= count && number <= PICKS_MAX; number++) {
        int64_t draw = draw_of(lot, number);
        /* Which voided module comes after the next is not known yet. */
        if (draw > lot->delivery.size && !lot_unit(lot, number))
            continue;
        struct pick pick = lot_pick(lot, draw);
        json_array_append_new(list, json_pack("{sI so sI}", "number", (json_int_t)number, "carton",
                                              pick.carton ? json_integer(pick.carton) : json_null(),
                                              "position", (json_int_t)pick.position));
        GRID_ROW(&grid, text_number(call->arena, number),
                 pick.carton ? text_number(call->arena, pick.carton) : "-",
                 text_number(call->arena, pick.position), lot_unit(lot, number) ? "done" : "");
    }
    if (call->json)
        return print_json(json_pack("{ss sO}", "lot", lot->id, "picks", list));
    grid_print(&grid);
    return true;
}

static bool run_close(struct call *call, struct error *err)
{
    struct lot *lot = call_lot(call, err);
    if (!lot || !lot_close(call->station, lot, err))
        return false;
    call->failed = lot->verdict == VERDICT_REJECTED;
    return lot_print(call, lot);
}

static bool run_cancel(struct call *call, struct error *err)
{
    struct lot *lot = call_lot(call, err);
    return lot && lot_cancel(call->station, lot, call_option(call, "reason"), err) &&
           lot_print(call, lot);
}

static bool run_reopen(struct call *call, struct error *err)
{
    struct lot *lot = call_lot(call, err);
    return lot && lot_reopen(call->station, lot, call_option(call, "reason"), err) &&
           lot_print(call, lot);
}

static bool run_unskip(struct call *call, struct error *err)
{
    struct lot *lot = call_lot(call, err);
    return lot && lot_unskip(call->station, lot, call_option(call, "reason"), err) &&
           lot_print(call, lot);
}

static bool run_finding(struct call *call, struct error *err)
{
    struct lot *lot = call_lot(call, err);
    const char *clause = call->arguments.items[1], *withdraw = call_option(call, "withdraw");
    return lot &&
           (withdraw
                ? lot_withdraw_finding(call->station, lot, clause, withdraw, err)
                : lot_add_finding(call->station, lot, clause, call_option(call, "note"), err)) &&
           lot_print(call, lot);
}

static bool run_measure(struct call *call, struct error *err)
{
    struct lot *lot = call_lot(call, err);
    struct text_list values = call_rest(call, 2);
    return lot &&
           lot_measure(call->station, lot, call->arguments.items[1], &values,
                       call_option(call, "replace"), err) &&
           lot_print(call, lot);
}

#define REASON OPTIONS({"reason", "TEXT", "why; it is kept with your name", OPTION_REQUIRED})

const struct command lot_commands[] = {
    {"lot show", "LOT", "Show a lot's plans, progress and verdict",
     .example = "lcmqc lot show K7QFX-12", .run = run_show},
    {"lot list", "", "List lots, oldest first",
     .example = "lcmqc lot list --open --supplier Winstar",
     .options = OPTIONS(
         {"model", "MODEL", "only this model"}, {"supplier", "NAME", "only this supplier"},
         {"receipt", "R", "only the lots of this receipt"},
         {"standing", "S", "only lots that stand so, such as hold, released or not-inspected"},
         {"open", NULL, "only lots under inspection"},
         {"waiting", NULL, "those, and closed lots that wait for an engineer or for sorting"},
         {"cancelled", NULL, "cancelled lots too"}, {"last", "N", "only the newest N"}),
     .run = run_list},
    {"lot picks", "LOT", "List where to draw each unit of the sample",
     "The list is random, and fixed when the lot is opened. Positions count from the top tray.",
     .example = "lcmqc lot picks K7QFX-12", .run = run_picks},
    {"lot finding", "LOT CLAUSE", "Record a fault of the whole lot, such as its packaging",
     "It rejects the lot, and adds no defective units.",
     .example = "lcmqc lot finding K7QFX-12 12.10 --note \"two cartons are crushed\"",
     .options = OPTIONS({"note", "TEXT", "what was seen"},
                        {"withdraw", "REASON", "take the finding back"}),
     .run = run_finding},
    {"lot measure", "LOT MEASUREMENT [VALUE...]",
     "Type the values of a measurement that the spec asks for",
     "lot show lists the lot's measurements.",
     .example = "lcmqc lot measure K7QFX-12 tab-strength 720 690 740",
     .options = OPTIONS({"replace", "REASON", "these values replace those typed before"}),
     .run = run_measure},
    {"lot close", "LOT", "Decide a lot",
     "It is refused while the lot is undecided. Exits with 1 for a rejected lot.",
     .example = "lcmqc lot close K7QFX-12", .run = run_close},
    {"lot cancel", "LOT", "Withdraw a lot that was opened by mistake",
     "It counts nowhere. Once it has had a defect or a hold, this needs an engineer.",
     .example = "lcmqc lot cancel K7QFX-12 --reason \"wrong model\"", .options = REASON,
     .run = run_cancel},
    {"lot reopen", "LOT", "Reopen a closed lot to correct it (engineer)",
     "Its report then carries a revision.",
     .example = "lcmqc lot reopen K7QFX-12 --reason \"unit 7 was keyed wrongly\"",
     .options = REASON, .run = run_reopen},
    {"lot unskip", "LOT", "Take a skipped lot back for inspection",
     "Its goods are on hold again until it is accepted. Anybody may do this, but for a lot\n"
     "that has a disposition, which needs an engineer.",
     .example = "lcmqc lot unskip K7QFX-12 --reason \"the cartons are damp\"", .options = REASON,
     .run = run_unskip},
    {0}};
