/* The commands `label` and `lot open`. */
#include "station/cli/command.h"
#include "station/cli/lot/print.h"
#include "station/cli/output.h"
#include "station/workflow/lot/lot.h"
#include "station/workflow/receiving/identify.h"
#include "station/workflow/receiving/label.h"
#include "station/workflow/receiving/parts.h"
#include "station/workflow/receiving/twins.h"

#include <stdio.h>
#include <string.h>
#include <unistd.h>

/* "-" stands for a scan on standard input. It may end with EOT and no Enter, and a terminal hands
 * over what came before that key without the key itself. */
static const char *scan_of(struct arena *arena, const char *given)
{
    if (!text_equal(given, "-"))
        return given;
    bool terminal = isatty(STDIN_FILENO);
    if (terminal)
        fputs("Scan the label: ", stderr);
    char *scan = arena_alloc(arena, LABEL_SIZE_MAX + 2, 1);
    size_t length = 0;
    for (ssize_t got; (got = read(STDIN_FILENO, scan + length, LABEL_SIZE_MAX + 1 - length)) > 0;) {
        length += (size_t)got;
        if (terminal || strpbrk(scan, "\4\n"))
            break;
    }
    if (terminal && !strchr(scan, '\n'))
        fputc('\n', stderr);
    return scan;
}

static bool run_label(struct call *call, struct error *err)
{
    struct label label;
    struct parts *parts = parts_new(call->arena, call->station);
    const struct spec *spec = NULL;
    struct error doubt;
    if (!label_read(call->arena, scan_of(call->arena, call->arguments.items[0]), &label, err))
        return false;
    if (label.part && !(parts_find_makers(parts, label.part, &spec, &doubt) &&
                        (spec || parts_refuse(parts, label.part, NULL, &doubt))))
        print_warning(doubt.text);
    if (call->json) {
        json_t *json = label_to_json(&label);
        json_put_text(json, "model", spec ? spec->id : NULL);
        return print_json(json);
    }
    const char *const rows[][2] = {
        {"Part", label.part},
        {"Model", spec ? spec->id : NULL},
        {"Our part", label.our_part},
        {"Quantity", label.quantity ? text_number(call->arena, label.quantity) : NULL},
        {"Lot", label.lot},
        {"Date code", label.date_code},
        {"Order", label.order}};
    struct grid grid = {.arena = call->arena};
    for (size_t i = 0; i < COUNT_OF(rows); i++)
        GRID_ROW(&grid, rows[i][0], text_or(rows[i][1], "-"));
    LIST_EACH (field, &label.others)
        GRID_ROW(&grid, arena_format(call->arena, "Field %s", field->identifier), field->value);
    grid_print(&grid);
    return true;
}

static bool read_field(struct call *call, const struct delivery_field *field,
                       struct delivery *delivery, struct error *err)
{
    void *member = delivery_member(delivery, field);
    if (field->type == DELIVERY_COUNT)
        return call_count(call, field->option, 1, LOT_SIZE_MAX, member, err);
    if (field->type == DELIVERY_DAY)
        return call_day(call, field->option, member, err);
    if (field->type == DELIVERY_TEXTS)
        *(struct text_list *)member = call_options(call, field->option);
    else
        *(const char **)member = call_option(call, field->option);
    return true;
}

static bool run_open(struct call *call, struct error *err)
{
    struct delivery delivery = {0};
    DELIVERY_EACH (field)
        if (!read_field(call, field, &delivery, err))
            return false;
    struct text_list scans = call_options(call, "label");
    LIST_EACH (scan, &scans)
        *scan = scan_of(call->arena, *scan);
    const char *model = call->arguments.count ? call->arguments.items[0] : NULL;
    const struct spec *spec =
        delivery_identify(call->arena, call->station, model, &scans, &delivery, err);
    if (!spec)
        return false;
    if (!delivery.code)
        return error_set(err, ERROR_INPUT, "lot open needs --code C: the supplier's lot code");
    if (!delivery.size)
        return error_set(err, ERROR_INPUT, "lot open needs --size N: the units in the lot");
    const struct lot *lot =
        twins_open_lot(call->arena, twins_new(call->arena, call->station), spec, &delivery, err);
    if (lot)
        lot_print(call, lot);
    return lot;
}

#define FIELD_OPTION(member, key, type, use, title, short_title, noun, option, value, help)        \
    {option, value, help,                                                                          \
     DELIVERY_##use == DELIVERY_REQUIRED ? OPTION_REQUIRED                                         \
     : DELIVERY_##type == DELIVERY_TEXTS ? OPTION_REPEATED                                         \
                                         : OPTION_OPTIONAL},

const struct command delivery_commands[] = {
    {.name = "label",
     .arguments = "TEXT",
     .summary = "Read a scanned carton label (ISO/IEC 15434)",
     .details = "With - for TEXT, the scan is read from standard input.",
     .example = "lcmqc label '[)><RS>06<GS>1PWG12864A<GS>Q100<GS>1TA2611<RS><EOT>'",
     .run = run_label},
    {.name = "lot open",
     .arguments = "[MODEL]",
     .summary = "Open a lot and plan its sample",
     .details =
         "A label fills in the model, code, size, order and date code, and is checked against\n"
         "what is typed. With one label and --cartons, each carton is taken to be full.",
     .example = "lcmqc lot open WG12864A --supplier Winstar --code A2611 --size 500",
     .options = OPTIONS(DELIVERY_FIELDS(FIELD_OPTION){
         "label", "TEXT", "a carton's scanned label, or - to scan now", OPTION_REPEATED}),
     .run = run_open},
    {0}};
