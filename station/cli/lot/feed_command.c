/* `lcmqc lot changes`. */
#include "station/cli/command.h"
#include "station/cli/output.h"
#include "station/workflow/erp/feed.h"

#include <stdio.h>

static void add_row(struct grid *grid, const json_t *change)
{
    struct arena *arena = grid->arena;
    const json_t *quantities = json_object_get(change, "quantities");
    int64_t released = json_get_int(quantities, "released"),
            held = json_get_int(quantities, "held");
    int64_t returned = json_get_int(quantities, "returned");
    int64_t other = json_get_int(change, "size") - released - held - returned;
    GRID_ROW(grid, json_get_text(change, "at"), json_get_text(change, "lot"),
             json_get_text(change, "receipt"), json_get_text(change, "standing"),
             text_number(arena, released), text_number(arena, held), text_number(arena, returned),
             text_number(arena, other), json_get_text(change, "verdict_text"));
}

static bool run_changes(struct call *call, struct error *err)
{
    int64_t limit = FEED_PAGE_USUAL;
    if (!call_count(call, "limit", 1, FEED_PAGE_MAX, &limit, err))
        return false;
    json_t *page = feed_page(call->arena, call->station, call_option(call, "after"), limit, err);
    if (!page)
        return false;
    if (call->json)
        return print_json(json_incref(page));
    struct grid grid = {.arena = call->arena, .align = "llllrrrrl"};
    GRID_ROW(&grid, "When", "Lot", "Receipt", "Standing", "Released", "Held", "Returned", "Other",
             "Verdict");
    JSON_EACH (change, page, "changes")
        add_row(&grid, change);
    if (grid.rows.count > 1)
        grid_print(&grid);
    else
        puts("No changes.");
    printf("%s --after %s\n", json_get_flag(page, "more") ? "There are more:" : "Next time:",
           json_get_text(page, "cursor"));
    return true;
}

const struct command feed_commands[] = {
    {"lot changes", NULL, "List each change of a lot's standing or quantities, for an ERP",
     "Oldest first. Each gives the lot's whole state, and the last line the cursor to go on from.",
     .example = "lcmqc lot changes --json",
     .options = OPTIONS({"after", "CURSOR", "only later changes; or start (the default), or now"},
                        {"limit", "N", "at most so many (default: 200)"}),
     .run = run_changes},
    {0}};
