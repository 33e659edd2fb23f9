/* Labels, new lots and our own part numbers. */
#include "base/values/date.h"
#include "station/web/api/api.h"
#include "station/workflow/receiving/identify.h"
#include "station/workflow/receiving/parts.h"
#include "station/workflow/receiving/twins.h"

static bool read_field(struct request *request, const struct delivery_field *field,
                       struct delivery *delivery, struct error *err)
{
    void *member = delivery_member(delivery, field);
    if (field->type == DELIVERY_COUNT)
        return request_count(request, field->key, 1, LOT_SIZE_MAX, member, err);
    if (field->type == DELIVERY_DAY)
        return request_day(request, field->key, member, err);
    if (field->type == DELIVERY_TEXTS)
        *(struct text_list *)member = request_texts(request, field->key);
    else
        *(const char **)member = request_text(request, field->key);
    return true;
}

static bool identify(struct request *request, struct arrival *arrival, struct error *err)
{
    *arrival = (struct arrival){0};
    DELIVERY_EACH (field)
        if (!read_field(request, field, &arrival->delivery, err))
            return false;
    struct text_list scans = request_texts(request, "labels");
    return request_station(request, err) &&
           arrival_identify(request->arena, request->station, request_text(request, "model"),
                            &scans, arrival, err);
}

static json_t *twin_to_json(const struct request *request, const struct twin *twin)
{
    return json_pack("{ss ss ss ss sI ss ss? so}", "id", twin->id, "kind",
                     twin_kind_name(twin->kind), "supplier", twin->supplier, "code", twin->code,
                     "size", (json_int_t)twin->size, "date", day_text(request->arena, twin->day),
                     "receipt", twin->receipt, "warning",
                     request_said(request, twin_warning(request->arena, twin)));
}

static bool describe_delivery(struct request *request, struct error *err)
{
    struct arena *arena = request->arena;
    struct arrival arrival;
    struct twin_list twins;
    if (!identify(request, &arrival, err) ||
        !twins_find(arena, twins_new(arena, request->station), arrival.spec->id, &arrival.delivery,
                    &twins, err))
        return false;
    json_t *json = json_pack("{ss}", "model", arrival.spec->id);
    delivery_put_json(json, &arrival.delivery);
    json_object_del(json, "date"); /* a label does not say when it came */
    json_t *notes = json_put_list(json, "notes"), *lots = json_put_list(json, "twins");
    LIST_EACH (note, &arrival.notes)
        json_array_append_new(notes, request_said(request, *note));
    LIST_EACH (twin, &twins)
        json_array_append_new(lots, twin_to_json(request, twin));
    return reply_json(request, json);
}

static bool open_lot(struct request *request, struct error *err)
{
    struct arrival arrival;
    if (!identify(request, &arrival, err))
        return false;
    if (!arrival.delivery.code || !arrival.delivery.size)
        return error_set(err, ERROR_INPUT, "\"%s\" is needed",
                         arrival.delivery.code ? "size" : "code");
    struct text_list other_than = request_texts(request, "other_than");
    return reply_lot(request,
                     arrival_open(request->arena, request->station, &arrival,
                                  request_flag(request, "refuse_twins") ? &other_than : NULL, err));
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

/* A delivery's field as struct route spells it. */
#define BEFORE_REQUIRED " !"
#define BEFORE_MAIN " "
#define BEFORE_REFERENCE " "
#define BEFORE_ON_TAG " "
#define AFTER_TEXT ""
#define AFTER_DAY ""
#define AFTER_COUNT "#"
#define AFTER_TEXTS "[]"
#define ROUTE_FIELD(member, key, type, use, ...) BEFORE_##use key AFTER_##type

const struct route receiving_routes[] = {
    {"POST", "/labels", describe_delivery, "!labels[] model cartons# supplier code"},
    {"POST", "/lots", open_lot,
     "model" DELIVERY_FIELDS(ROUTE_FIELD) " labels[] refuse_twins? other_than[]"},
    {"POST", "/deliveries", describe_delivery, "model" DELIVERY_FIELDS(ROUTE_FIELD) " labels[]"},
    {"GET", "/parts", list_parts},
    {"POST", "/parts", map_part, "!part model" SIGNED},
    {0}};
