/* The commands `list-layout ...`, for the choices that are remembered of lists and logs. */
#include "station/cli/command.h"
#include "station/cli/output.h"
#include "station/workflow/lists/layouts.h"

#include <stdio.h>

static void print_layout(struct arena *arena, const json_t *layout)
{
    static const char *const options[][2] = {{"encoding", "encoding"},
                                             {"date_order", "date-order"},
                                             {"decimal", "decimal"},
                                             {"columns", "column"},
                                             {"units", "unit"}};
    const json_t *choice = json_object_get(layout, "choice");
    struct text_list headers = json_get_texts(arena, layout, "headers");
    printf("%s  %s, by %s\n  %s\n", json_get_text(layout, "layout"),
           text_equal(json_get_text(layout, "for"), "log") ? "old logs" : "receiving lists",
           json_get_text(layout, "by"), text_join(arena, &headers, "; "));
    for (size_t i = 0; i < COUNT_OF(options); i++) {
        struct text_list values = json_get_texts(arena, choice, options[i][0]);
        if (json_get_text(choice, options[i][0]))
            text_list_add(arena, &values, json_get_text(choice, options[i][0]));
        LIST_EACH (value, &values)
            printf("  --%s %s\n", options[i][1], text_printable(arena, *value));
    }
}

static bool run_list(struct call *call, struct error *err)
{
    json_t *json = layouts_to_json(call->arena, call->station, err);
    if (!json || call->json)
        return json && print_json(json);
    json_keep(call->arena, json);
    JSON_EACH (layout, json, "layouts")
        print_layout(call->arena, layout);
    if (!json_array_size(json_object_get(json, "layouts")))
        puts("No choice is remembered for any layout.");
    return true;
}

static bool run_forget(struct call *call, struct error *err)
{
    const char *id = call->arguments.items[0];
    if (!layouts_forget(call->station, id, err))
        return false;
    if (call->json)
        return print_json(json_pack("{so}", "forgotten", json_text(id)));
    printf("Layout %s is forgotten.\n", id);
    return true;
}

const struct command list_layout_commands[] = {
    {.name = "list-layout list",
     .summary = "List the choices remembered for lists and logs",
     .example = "lcmqc list-layout list",
     .run = run_list},
    {.name = "list-layout forget",
     .arguments = "LAYOUT",
     .summary = "Forget the choices for one layout of headers",
     .example = "lcmqc list-layout forget 3f9a12c4",
     .run = run_forget},
    {0}};
