/* The commands `label` and `label-layout`. */
#include "base/values/date.h"
#include "station/cli/command.h"
#include "station/cli/output.h"
#include "station/cli/receiving/scan_input.h"
#include "station/workflow/receiving/carton.h"
#include "station/workflow/receiving/labels/meaning.h"
#include "station/workflow/receiving/labels/taught.h"

#include <stdio.h>

/* Warns of a part that is no model's. */
static const char *model_of(struct parts *parts, const struct label *label)
{
    const struct spec *spec = NULL;
    struct error doubt;
    /* A label with only our part number is read without a database. */
    if (!label->part && !label->aliases.count)
        return NULL;
    const char *number = label->part ? label->part : label->aliases.items[0];
    if (!carton_model(parts, label, &spec, &doubt) ||
        (!spec && !parts_refuse(parts, number, NULL, &doubt)))
        print_warning(doubt.text);
    return spec ? spec->id : NULL;
}

static bool print_label(struct call *call, const struct label *label, const char *model)
{
    if (call->json) {
        json_t *json = label_to_json(label);
        json_put_text(json, "model", model);
        if (label->supplier)
            json_put_text(json, "supplier", label->supplier);
        return print_json(json);
    }
    const char *const rows[][2] = {
        {"Part", label->part},
        {"Model", model},
        {"Our part", label->our_part},
        {"Quantity", label->quantity ? text_number(call->arena, label->quantity) : NULL},
        {"Lot", label->lot},
        {"Date code", label->date_code},
        {"Order", label->order}};
    struct grid grid = {.arena = call->arena};
    if (label->supplier)
        GRID_ROW(&grid, "Taught for", label->supplier);
    for (size_t i = 0; i < COUNT_OF(rows); i++)
        GRID_ROW(&grid, rows[i][0], text_or(rows[i][1], "-"));
    LIST_EACH (field, &label->others)
        GRID_ROW(&grid, arena_format(call->arena, "Field %s", field->identifier), field->value);
    grid_print(&grid);
    return true;
}

static bool run_label(struct call *call, struct error *err)
{
    struct arena *arena = call->arena;
    struct parts *parts = parts_new(arena, call->station);
    struct label_list labels;
    if (!carton_read(arena, call->station, parts, scan_of(arena, call->arguments.items[0]),
                     call_option(call, "supplier"), &labels, err))
        return false;
    if (labels.count > 1)
        return label_refuse_several(arena, &labels, err);
    return print_label(call, labels.items, model_of(parts, labels.items));
}

static bool run_fields(struct call *call, struct error *err)
{
    struct label_layout layout = {0};
    if (!layout_fields(call->arena, scan_of(call->arena, call->arguments.items[0]),
                       call_option(call, "separator"), &layout.sample, err))
        return false;
    if (call->json)
        return print_json(layout_to_json(&layout));
    struct grid grid = {.arena = call->arena};
    GRID_ROW(&grid, "Field", "Value");
    LIST_EACH (field, &layout.sample.fields)
        GRID_ROW(&grid, field->identifier, field->value);
    grid_print(&grid);
    return true;
}

static bool run_teach(struct call *call, struct error *err)
{
    struct arena *arena = call->arena;
    struct text_list roles = text_split(arena, LAYOUT_ROLES, " "), pointed = {0};
    LIST_EACH (role, &roles) {
        struct text_list fields = call_options(call, *role);
        LIST_EACH (field, &fields)
            text_list_add_once(arena, &pointed, arena_format(arena, "%s=%s", *role, *field));
    }
    struct label_layout layout;
    struct label sample;
    return layout_make(arena, call_option(call, "supplier"),
                       scan_of(arena, call->arguments.items[0]), call_option(call, "separator"),
                       &pointed, &layout, &sample, err) &&
           taught_add(call->station, &layout, &sample, err) &&
           print_label(call, &sample, model_of(parts_new(arena, call->station), &sample));
}

static const char *roles_text(struct arena *arena, const struct label_layout *layout)
{
    struct text_list each = {0};
    LIST_EACH (pointed, &layout->roles)
        text_list_add(arena, &each,
                      arena_format(arena, "%s=%s (%s)", pointed->value, pointed->identifier,
                                   label_field_find(&layout->sample.fields, pointed->identifier)));
    return text_join(arena, &each, ", ");
}

static bool run_list(struct call *call, struct error *err)
{
    struct taught_list layouts;
    if (!taught_list(call->arena, call->station, &layouts, err))
        return false;
    if (call->json)
        return print_json(taught_to_json(call->arena, &layouts));
    struct grid grid = {.arena = call->arena};
    GRID_ROW(&grid, "Supplier", "Taught by", "When", "Fields");
    LIST_EACH (taught, &layouts)
        GRID_ROW(&grid, taught->layout.supplier, taught->by.name,
                 moment_text(call->arena, taught->by.at), roles_text(call->arena, &taught->layout));
    if (layouts.count)
        grid_print(&grid);
    else
        puts("No label is taught; see lcmqc label-layout teach --help.");
    return true;
}

static bool run_forget(struct call *call, struct error *err)
{
    return taught_forget(call->station, call->arguments.items[0], err) && run_list(call, err);
}

#define SEPARATOR_OPTION                                                                           \
    {                                                                                              \
        "separator", "TEXT", "what stands between the fields (default: the likeliest)"             \
    }

const struct command label_commands[] = {
    {.name = "label",
     .arguments = "TEXT",
     .summary = "Read a scanned carton label",
     .details =
         "It reads ISO/IEC 15434, GS1, LCSC's and TME's labels, JSON with plain keys, taught\n"
         "labels and a bare part number. With - for TEXT, the scan is read from standard input.",
     .example = "lcmqc label '[)><RS>06<GS>1PWG12864A<GS>Q100<GS>1TA2611<RS><EOT>'",
     .options = OPTIONS({"supplier", "S", "whose taught labels to use"}),
     .run = run_label},
    {.name = "label-layout fields",
     .arguments = "TEXT",
     .summary = "Show the fields of a supplier's own label, to teach it",
     .example = "lcmqc label-layout fields 'ACME;WG12864A;A2611;100'",
     .options = OPTIONS(SEPARATOR_OPTION),
     .run = run_fields},
    {.name = "label-layout teach",
     .arguments = "TEXT",
     .summary = "Teach a supplier's own label from a scan of one",
     .details = "F is a field's key or number, as `label-layout fields` shows it.",
     .example =
         "lcmqc label-layout teach 'ACME;WG12864A;A2611;100' --supplier Acme --part 2 --lot 3 "
         "--quantity 4",
     .options =
         OPTIONS({"supplier", "S", "whose label it is", OPTION_REQUIRED},
                 {"part", "F", "the maker's part number"}, {"our-part", "F", "our part number"},
                 {"quantity", "F", "the pieces in the carton"}, {"lot", "F", "the lot code"},
                 {"date-code", "F", "the date code"}, {"order", "F", "our order"},
                 {"package", "F", "an id that no other carton has"},
                 {"mark", "F", "a field that is the same on all its labels", OPTION_REPEATED},
                 SEPARATOR_OPTION),
     .run = run_teach},
    {.name = "label-layout list",
     .summary = "List the labels that were taught",
     .example = "lcmqc label-layout list",
     .run = run_list},
    {.name = "label-layout forget",
     .arguments = "SUPPLIER",
     .summary = "Forget the labels that were taught for a supplier",
     .example = "lcmqc label-layout forget Acme",
     .run = run_forget},
    {0}};
