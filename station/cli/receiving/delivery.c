/* The command `lot open`. */
#include "station/cli/command.h"
#include "station/cli/lot/print.h"
#include "station/cli/output.h"
#include "station/cli/receiving/scan_input.h"
#include "station/workflow/receiving/identify.h"
#include "station/workflow/specs/listing.h"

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

/* Whoever has just edited the file must learn that it no longer counts. */
static void say_if_outranked(struct call *call, const struct lot *lot)
{
    const struct revision_mark *own = revision_mark_find(&lot->spec_revisions, lot->model);
    const char *file = own ? controlled_file(call->arena, call->station, lot->model) : NULL;
    if (file)
        print_warning(message_text(call->arena, revision_outranks(call->arena, own, file)));
}

static bool run_open(struct call *call, struct error *err)
{
    struct arrival arrival = {0};
    DELIVERY_EACH (field)
        if (!read_field(call, field, &arrival.delivery, err))
            return false;
    struct text_list scans = call_options(call, "label");
    LIST_EACH (scan, &scans)
        *scan = scan_of(call->arena, *scan);
    const char *model = call->arguments.count ? call->arguments.items[0] : NULL;
    if (!arrival_identify(call->arena, call->station, model, &scans, &arrival, err))
        return false;
    if (!arrival.delivery.code)
        return error_set(err, ERROR_INPUT, "lot open needs --code C: the supplier's lot code");
    if (!arrival.delivery.size)
        return error_set(err, ERROR_INPUT, "lot open needs --size N: the units in the lot");
    const struct lot *lot = arrival_open(call->arena, call->station, &arrival, NULL, err);
    if (!lot)
        return false;
    lot_print(call, lot);
    if (!arrival.spec->path)
        say_if_outranked(call, lot);
    return true;
}

#define FIELD_OPTION(member, key, type, use, title, short_title, noun, option, value, help)        \
    {option, value, help,                                                                          \
     DELIVERY_##use == DELIVERY_REQUIRED ? OPTION_REQUIRED                                         \
     : DELIVERY_##type == DELIVERY_TEXTS ? OPTION_REPEATED                                         \
                                         : OPTION_OPTIONAL},

const struct command delivery_commands[] = {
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
