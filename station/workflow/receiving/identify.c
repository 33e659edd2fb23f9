#include "station/workflow/receiving/identify.h"

#include "specs/parts/part.h"
#include "station/workflow/receiving/label.h"
#include "station/workflow/receiving/parts.h"

struct dock {
    struct arena *arena;
    struct parts *parts;
    const struct spec *spec;
    struct delivery *delivery;
    int64_t labelled; /* units */
    size_t counted;   /* labels that gave a quantity */
};

static bool take_part(struct dock *dock, const char *number, struct error *err)
{
    const struct spec *named;
    /* The spec may be a file outside the station's folders, so it is asked first. */
    if (dock->spec && spec_names_part(dock->spec, number))
        return true;
    if (!parts_find_makers(dock->parts, number, &named, err))
        return false;
    if (!named || dock->spec)
        return parts_refuse(dock->parts, number, dock->spec, err);
    dock->spec = named;
    return true;
}

static bool take_text(struct dock *dock, const char *what, const char *scanned, const char **known,
                      struct error *err)
{
    if (scanned && *known && !text_alike(dock->arena, scanned, *known))
        return error_say(err, ERROR_INPUT,
                         MESSAGE(dock->arena, "the label's {@what} is {scanned}, not {known}",
                                 "@what", what, "scanned", scanned, "known",
                                 text_shorten(dock->arena, *known, TEXT_NAME_MAX)));
    *known = *known ? *known : scanned;
    return true;
}

static bool take_label(struct dock *dock, const char *scan, struct error *err)
{
    struct delivery *delivery = dock->delivery;
    struct label label;
    if (!label_read(dock->arena, scan, &label, err) ||
        (label.part && !take_part(dock, label.part, err)) ||
        !take_text(dock, TERM("lot code"), label.lot, &delivery->code, err) ||
        !take_text(dock, TERM("order"), label.order, &delivery->po, err) ||
        !take_text(dock, TERM("customer's part"), label.our_part, &delivery->our_part, err))
        return false;
    /* With no maker's number, the customer's is all that can show a wrong part. */
    const struct spec *makers = NULL;
    if (!label.part && label.our_part &&
        (!parts_find_makers(dock->parts, label.our_part, &makers, err) ||
         (makers && !take_part(dock, label.our_part, err))))
        return false;
    if (label.date_code)
        text_list_add_once(dock->arena, &delivery->date_codes, label.date_code);
    dock->labelled += label.quantity;
    dock->counted += label.quantity > 0;
    return true;
}

static bool take_our_part(struct dock *dock, const char *number, struct error *err)
{
    const struct spec *mapped;
    if (!parts_find_ours(dock->parts, number, &mapped, err))
        return false;
    if (mapped && dock->spec && !text_alike(dock->arena, mapped->id, dock->spec->id))
        return error_say(err, ERROR_INPUT,
                         MESSAGE(dock->arena, "our part {part} is {mapped}, not {model}", "part",
                                 number, "mapped", mapped->id, "model", dock->spec->id));
    dock->spec = dock->spec ? dock->spec : mapped;
    return dock->spec || parts_refuse(dock->parts, number, NULL, err);
}

static bool settle_size(struct dock *dock, size_t scans, struct error *err)
{
    struct delivery *delivery = dock->delivery;
    if (delivery->size && delivery->size < dock->labelled)
        return error_say(err, ERROR_INPUT,
                         MESSAGE(dock->arena,
                                 "the labels hold {labelled} units, more than the lot's {size}",
                                 "labelled", text_number(dock->arena, dock->labelled), "size",
                                 text_number(dock->arena, delivery->size)));
    if (delivery->size || dock->counted < scans)
        return true;
    if (scans == 1) {
        delivery->size = dock->labelled * (delivery->cartons ? delivery->cartons : 1);
    } else if (!delivery->cartons || delivery->cartons == (int64_t)scans) {
        delivery->size = dock->labelled;
        delivery->cartons = (int64_t)scans;
    }
    return true;
}

const struct spec *delivery_identify(struct arena *arena, struct station *station,
                                     const char *model, const struct text_list *scans,
                                     struct delivery *delivery, struct error *err)
{
    struct dock dock = {arena, parts_new(arena, station), .delivery = delivery};
    if (model && !(dock.spec = station_spec(station, model, err)))
        return NULL;
    LIST_EACH (scan, scans)
        if (!take_label(&dock, *scan, err))
            return NULL;
    if ((!text_empty(delivery->our_part) && !take_our_part(&dock, delivery->our_part, err)) ||
        !settle_size(&dock, scans->count, err))
        return NULL;
    if (!dock.spec)
        error_say(err, ERROR_INPUT,
                  MESSAGE(arena, "name the model, or give a label or our part number that does"));
    return dock.spec;
}
