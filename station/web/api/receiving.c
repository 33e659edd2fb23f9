/* Labels, new lots, receiving lists and our own part numbers. */
#include "station/web/api/api.h"
#include "station/workflow/receiving/identify.h"
#include "station/workflow/receiving/parts.h"
#include "station/workflow/receiving/receiving_list.h"

/* Less than a file on the command line may have, as the server holds it in memory. */
enum { LIST_UPLOAD_MAX = 8 << 20 };

static const struct spec *identify(struct request *request, struct delivery *delivery,
                                   struct error *err)
{
    struct text_list scans = request_texts(request, "labels");
    *delivery = (struct delivery){.supplier = request_text(request, "supplier"),
                                  .code = request_text(request, "code"),
                                  .receipt = request_text(request, "receipt"),
                                  .po = request_text(request, "po"),
                                  .our_part = request_text(request, "our_part"),
                                  .date_codes = request_texts(request, "date_codes"),
                                  .resubmits = request_text(request, "resubmits")};
    return request_count(request, TERM("size"), 1, LOT_SIZE_MAX, &delivery->size, err) &&
                   request_count(request, TERM("cartons"), 1, LOT_SIZE_MAX, &delivery->cartons,
                                 err) &&
                   request_day(request, "date", &delivery->day, err) &&
                   request_station(request, err)
               ? delivery_identify(request->arena, request->station, request_text(request, "model"),
                                   &scans, delivery, err)
               : NULL;
}

static bool read_labels(struct request *request, struct error *err)
{
    struct delivery delivery;
    const struct spec *spec = identify(request, &delivery, err);
    return spec &&
           reply_json(request,
                      json_pack("{ss so so so so so}", "model", spec->id, "code",
                                json_text(delivery.code), "size",
                                delivery.size ? json_integer(delivery.size) : json_null(), "po",
                                json_text(delivery.po), "our_part", json_text(delivery.our_part),
                                "date_codes", json_texts(&delivery.date_codes)));
}

static bool open_lot(struct request *request, struct error *err)
{
    struct delivery delivery;
    const struct spec *spec = identify(request, &delivery, err);
    if (spec && (!delivery.code || !delivery.size))
        return error_set(err, ERROR_INPUT, "\"%s\" is needed", delivery.code ? "size" : "code");
    return spec &&
           reply_lot(request, lot_open(request->arena, request->station, spec, &delivery, err));
}

static bool import_list(struct request *request, struct error *err)
{
    const struct receiving_options options = {
        .table = {.encoding = request_text(request, "encoding"),
                  .sheet = request_text(request, "sheet"),
                  .date_order = request_text(request, "date_order"),
                  .columns = request_texts(request, "column"),
                  .decimal = request_text(request, "decimal")},
        .supplier = request_text(request, "supplier"),
        .skip_unknown = request_flag(request, "skip_unknown"),
        .dry_run = request_flag(request, "dry_run")};
    struct receiving receiving;
    return request_station(request, err) &&
           receiving_import(request->arena, request->station,
                            text_or(request_text(request, "name"), "the list"), request->body,
                            &options, &receiving, err) &&
           reply_json(request, receiving_to_json(request->arena, &receiving));
}

static bool list_parts(struct request *request, struct error *err)
{
    struct part_mapping_list mappings;
    return request_station(request, err) &&
           parts_list(request->arena, request->station, &mappings, err) &&
           reply_json(request, parts_to_json(request->arena, &mappings));
}

static bool map_part(struct request *request, struct error *err)
{
    const char *model = request_text(request, "model");
    const struct spec *spec = NULL;
    return request_station(request, err) &&
           (!model || (spec = request_spec(request, model, err))) &&
           parts_map(request->station, request_text(request, "part"), spec, err) &&
           list_parts(request, err);
}

const struct route receiving_routes[] = {
    {"POST", "/labels", read_labels, "!labels[] model cartons#"},
    {"POST", "/lots", open_lot,
     "model !supplier code size# cartons# date receipt po our_part date_codes[] labels[] "
     "resubmits"},
    {"POST", "/receiving-lists", import_list,
     "name dry_run? skip_unknown? supplier date_order decimal column[] sheet encoding",
     LIST_UPLOAD_MAX, .heavy = true},
    {"GET", "/parts", list_parts},
    {"POST", "/parts", map_part, "!part model" SIGNED},
    {0}};
