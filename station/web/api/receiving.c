/* Labels, new lots and our own part numbers. */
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

static const struct spec *identify(struct request *request, struct delivery *delivery,
                                   struct error *err)
{
    *delivery = (struct delivery){0};
    DELIVERY_EACH (field)
        if (!read_field(request, field, delivery, err))
            return NULL;
    if (!request_station(request, err))
        return NULL;
    struct text_list scans = request_texts(request, "labels");
    return delivery_identify(request->arena, request->station, request_text(request, "model"),
                             &scans, delivery, err);
}

static bool read_labels(struct request *request, struct error *err)
{
    struct delivery delivery;
    const struct spec *spec = identify(request, &delivery, err);
    if (!spec)
        return false;
    json_t *json = json_pack("{ss}", "model", spec->id);
    delivery_put_json(json, &delivery);
    json_object_del(json, "date"); /* a label does not say when it came */
    return reply_json(request, json);
}

static bool open_lot(struct request *request, struct error *err)
{
    struct delivery delivery;
    const struct spec *spec = identify(request, &delivery, err);
    if (spec && (!delivery.code || !delivery.size))
        return error_set(err, ERROR_INPUT, "\"%s\" is needed", delivery.code ? "size" : "code");
    struct twins *twins = twins_new(request->arena, request->station);
    return spec && reply_lot(request, twins_open_lot(request->arena, twins, spec, &delivery, err));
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
    {"POST", "/labels", read_labels, "!labels[] model cartons#"},
    {"POST", "/lots", open_lot, "model" DELIVERY_FIELDS(ROUTE_FIELD) " labels[]"},
    {"GET", "/parts", list_parts},
    {"POST", "/parts", map_part, "!part model" SIGNED},
    {0}};
