/* `spec impact`: which past units a spec would have judged differently. */
#include "station/workflow/spec_editor/impact.h"
#include "base/values/date.h"
#include "station/cli/output.h"
#include "station/cli/spec/commands.h"

#include <inttypes.h>
#include <stdio.h>

static void print_group(struct arena *arena, const char *title, const struct impact_group *group,
                        bool judged)
{
    printf("%s: %" PRId64 "\n", title, group->count);
    struct grid grid = {.arena = arena, .indent = 2};
    LIST_EACH (row, &group->rows)
        GRID_ROW(&grid, row->lot, day_text(arena, row->day),
                 arena_format(arena, "%s %" PRId64, row->unit ? "unit" : "piece",
                              row->unit + row->piece),
                 judged ? arena_format(arena, "%s -> %s", text_or(row->was, "pass"),
                                       text_or(row->would, "pass"))
                        : text_or(row->was, "pass"),
                 message_text(arena, row->why));
    grid_print(&grid);
    if (group->count > IMPACT_ROWS_MAX)
        printf("  and %" PRId64 " more\n", group->count - IMPACT_ROWS_MAX);
}

static void print_impact(struct arena *arena, const struct impact *impact)
{
    if (!impact->lots_in_all) {
        printf("%s has no lots. To use another model's, add --model.\n", impact->model);
        return;
    }
    printf("%s: looked at %" PRId64 " of %" PRId64 " lots, back to %s. Units: %" PRId64
           ". Measured pieces: %" PRId64 ".\n",
           impact->model, impact->lots, impact->lots_in_all, day_text(arena, impact->since),
           impact->units, impact->pieces);
    if (impact->lots < impact->lots_in_all)
        printf("The time ran out; --seconds gives it longer.\n");
    print_group(arena, "Judged differently", &impact->different, true);
    print_group(arena, "Could not be judged", &impact->unjudged, false);
}

static bool run(struct call *call, struct error *err)
{
    int64_t seconds = IMPACT_SECONDS_USUAL;
    const char *other = call_option(call, "model");
    const struct spec *spec = model_or_lot(call, call->arguments.items[0], err);
    const struct spec *whose = spec && other ? station_spec(call->station, other, err) : spec;
    struct impact impact;
    if (!spec || !whose || !call_count(call, "seconds", 0, IMPACT_SECONDS_MAX, &seconds, err) ||
        !spec_impact(call->arena, call->station, spec, whose->id, seconds * 1000, &impact, err))
        return false;
    if (call->json)
        return print_json(impact_to_json(call->arena, &impact, NULL));
    print_impact(call->arena, &impact);
    return true;
}

const struct command spec_impact_commands[] = {
    {.name = "spec impact",
     .arguments = "MODEL",
     .summary = "Show which past units a spec would have judged differently",
     .details = "MODEL is usually a spec file, or MODEL@draft. The stored findings, readings and\n"
                "measurements are judged again, the newest lot first. Nothing is stored.",
     .example = "lcmqc spec impact ./WH1602C-YGH-CTK.yaml",
     .options = OPTIONS({"model", "MODEL", "take this model's units; default: those of its own id"},
                        {"seconds", "N", "begin no further lot after this long; default: 5"}),
     .run = run},
    {0},
};
