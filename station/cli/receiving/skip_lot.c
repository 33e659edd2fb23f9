/* The commands `skip-lot ...`. */
#include "station/workflow/skip_lot/skip_lot.h"
#include "station/cli/command.h"
#include "station/cli/output.h"

#include <ctype.h>
#include <stdio.h>

static void print_sentence(const char *text)
{
    printf("  %c%s.\n", toupper((unsigned char)*text), text + 1);
}

static void print_words(const char *title, const json_t *part)
{
    printf("%s\n", title);
    JSON_EACH (text, part, "words")
        print_sentence(json_string_value(text));
}

static bool show(struct call *call, const struct skip_request *request, struct error *err)
{
    struct arena *arena = call->arena;
    json_t *view = skip_lot_view(arena, call->station, request, NULL, err);
    if (!view || call->json)
        return view && print_json(json_incref(view));
    print_words(arena_format(arena, "%s from %s: %s", json_get_text(view, "model"),
                             json_get_text(view, "supplier"),
                             text_or(json_get_text(view, "in_force"), "every lot is inspected")),
                view);
    puts("\nThe figures below are for this plan:");
    print_sentence(json_get_text(view, "plan_said"));
    print_words("\nWhat it saves:", json_object_get(view, "saving"));
    print_words("\nWhat it costs:", json_object_get(view, "cost"));
    struct grid grid = {.arena = arena, .indent = 2};
    JSON_EACH (change, view, "changes")
        GRID_ROW(&grid, arena_format(arena, "%.10s", json_get_text(change, "at")),
                 json_get_text(change, "by"), json_get_text(change, "what"),
                 json_get_text(change, "reason"));
    if (json_array_size(json_object_get(view, "changes"))) {
        puts("\nApprovals and endings:");
        grid_print(&grid);
    }
    return true;
}

static bool read_subject(struct call *call, struct skip_request *request, struct error *err)
{
    *request = (struct skip_request){station_spec(call->station, call->arguments.items[0], err),
                                     call_option(call, "supplier")};
    return request->spec != NULL;
}

static bool read_request(struct call *call, struct skip_request *request, struct error *err)
{
    struct skip_plan *plan = &request->plan;
    if (!read_subject(call, request, err))
        return false;
    request->dock_to_stock = call_flag(call, "dock-to-stock");
    request->allow_untested = call_flag(call, "allow-untested");
    return call_count(call, "after", SKIP_AFTER_MIN, SKIP_AFTER_MAX, &plan->after, err) &&
           call_count(call, "one-in", SKIP_ONE_IN_MIN, SKIP_ONE_IN_MAX, &plan->one_in, err) &&
           call_count(call, "gap-lots", 1, SKIP_GAP_LOTS_MAX, &plan->gap_lots, err) &&
           call_count(call, "gap-days", 1, SKIP_GAP_DAYS_MAX, &plan->gap_days, err);
}

static bool run_show(struct call *call, struct error *err)
{
    struct skip_request request;
    return read_request(call, &request, err) && show(call, &request, err);
}

static bool run_approve(struct call *call, struct error *err)
{
    struct skip_request request;
    return read_request(call, &request, err) &&
           skip_lot_approve(call->station, &request, call_option(call, "reason"), err) &&
           show(call, &request, err);
}

static bool run_end(struct call *call, struct error *err)
{
    struct skip_request request;
    return read_subject(call, &request, err) &&
           skip_lot_end(call->station, &request, call_option(call, "reason"), err) &&
           show(call, &request, err);
}

// clang-format off
#define SUPPLIER {"supplier", "S", "whose deliveries", OPTION_REQUIRED}
#define REASON {"reason", "R", "why, for the record", OPTION_REQUIRED}
#define PLAN                                                                                       \
    {"after", "N", "the accepted lots in a row that earn it (default: 10)"},                       \
    {"one-in", "N", "draw 1 lot in N for inspection (default: 4)"},                                \
    {"dock-to-stock", NULL, "in place of a fraction, draw one lot in each gap"},                  \
    {"gap-lots", "N", "the most skipped in a row (default: twice --one-in, or 20)"},               \
    {"gap-days", "N", "the most days since an accepted lot (default: 90)"},                        \
    {"allow-untested", NULL, "count lots that had tests left out"}
// clang-format on

const struct command skip_lot_commands[] = {
    {"skip-lot show", "MODEL", "Show whether lots are skipped, and what that saves and costs",
     "With a plan's options, it gives the figures for that plan and changes nothing.",
     .example = "lcmqc skip-lot show WG12864A --supplier Winstar --one-in 3",
     .options = OPTIONS(SUPPLIER, PLAN), .run = run_show},
    {"skip-lot approve", "MODEL", "Inspect only some of a supplier's lots (engineer)",
     "The others are released as not inspected. A rejection or a new spec revision ends it.",
     .example = "lcmqc skip-lot approve WG12864A --supplier Winstar --reason \"a good year\"",
     .options = OPTIONS(SUPPLIER, REASON, PLAN), .run = run_approve},
    {"skip-lot end", "MODEL", "Inspect every lot of a supplier again (engineer)",
     .example = "lcmqc skip-lot end WG12864A --supplier Winstar --reason \"new factory\"",
     .options = OPTIONS(SUPPLIER, REASON), .run = run_end},
    {0}};
