#include "station/workflow/receiving/identify.h"

#include "specs/parts/part.h"
#include "station/workflow/receiving/label.h"
#include "station/workflow/receiving/parts.h"

struct identifying {
    struct arena *arena;
    struct parts *parts;
    const struct spec *spec;
    struct delivery *delivery;
    int64_t labelled; /* units */
    size_t counted;   /* labels that gave a quantity */
};

static bool take_part(struct identifying *so_far, const char *number, struct error *err)
{
    const struct spec *named;
    /* The spec may be a file outside the station's folders, so it is asked first. */
    if (so_far->spec && spec_names_part(so_far->spec, number))
        return true;
    if (!parts_find_makers(so_far->parts, number, &named, err))
        return false;
    if (!named || so_far->spec)
        return parts_refuse(so_far->parts, number, so_far->spec, err);
    so_far->spec = named;
    return true;
}

static bool take_text(struct identifying *so_far, const char *what, const char *scanned,
                      const char **known, struct error *err)
{
    if (scanned && *known && !text_alike(so_far->arena, scanned, *known))
        return error_say(err, ERROR_INPUT,
                         MESSAGE(so_far->arena, "the label's {@what} is {scanned}, not {known}",
                                 "@what", what, "scanned", scanned, "known",
                                 text_shorten(so_far->arena, *known, TEXT_NAME_MAX)));
    *known = *known ? *known : scanned;
    return true;
}

static bool take_label(struct identifying *so_far, const char *scan, struct error *err)
{
    struct delivery *delivery = so_far->delivery;
    struct label label;
    if (!label_read(so_far->arena, scan, &label, err) ||
        (label.part && !take_part(so_far, label.part, err)) ||
        !take_text(so_far, TERM("lot code"), label.lot, &delivery->code, err) ||
        !take_text(so_far, TERM("order"), label.order, &delivery->po, err) ||
        !take_text(so_far, TERM("customer's part"), label.our_part, &delivery->our_part, err))
        return false;
    /* With no maker's number, the customer's is all that can show a wrong part. */
    const struct spec *makers = NULL;
    if (!label.part && label.our_part &&
        (!parts_find_makers(so_far->parts, label.our_part, &makers, err) ||
         (makers && !take_part(so_far, label.our_part, err))))
        return false;
    if (label.date_code)
        text_list_add_once(so_far->arena, &delivery->date_codes, label.date_code);
    so_far->labelled += label.quantity;
    so_far->counted += label.quantity > 0;
    return true;
}

static bool take_our_part(struct identifying *so_far, const char *number, struct error *err)
{
    const struct spec *mapped;
    if (!parts_find_ours(so_far->parts, number, &mapped, err))
        return false;
    if (mapped && so_far->spec && !text_alike(so_far->arena, mapped->id, so_far->spec->id))
        return error_say(err, ERROR_INPUT,
                         MESSAGE(so_far->arena, "our part {part} is {mapped}, not {model}", "part",
                                 number, "mapped", mapped->id, "model", so_far->spec->id));
    so_far->spec = so_far->spec ? so_far->spec : mapped;
    return so_far->spec || parts_refuse(so_far->parts, number, NULL, err);
}

static bool settle_size(struct identifying *so_far, size_t scans, struct error *err)
{
    struct delivery *delivery = so_far->delivery;
    if (delivery->size && delivery->size < so_far->labelled)
        return error_say(err, ERROR_INPUT,
                         MESSAGE(so_far->arena,
                                 "the labels hold {labelled} units, more than the lot's {size}",
                                 "labelled", text_number(so_far->arena, so_far->labelled), "size",
                                 text_number(so_far->arena, delivery->size)));
    if (delivery->size || so_far->counted < scans)
        return true;
    if (scans == 1) {
        delivery->size = so_far->labelled * (delivery->cartons ? delivery->cartons : 1);
    } else if (!delivery->cartons || delivery->cartons == (int64_t)scans) {
        delivery->size = so_far->labelled;
        delivery->cartons = (int64_t)scans;
    }
    return true;
}

const struct spec *delivery_identify(struct arena *arena, struct station *station,
                                     const char *model, const struct text_list *scans,
                                     struct delivery *delivery, struct error *err)
{
    struct identifying so_far = {arena, parts_new(arena, station), .delivery = delivery};
    if (model && !(so_far.spec = station_spec(station, model, err)))
        return NULL;
    LIST_EACH (scan, scans)
        if (!take_label(&so_far, *scan, err))
            return NULL;
    if ((!text_empty(delivery->our_part) && !take_our_part(&so_far, delivery->our_part, err)) ||
        !settle_size(&so_far, scans->count, err))
        return NULL;
    if (!so_far.spec)
        error_say(err, ERROR_INPUT,
                  MESSAGE(arena, "name the model, or give a label or our part number that does"));
    return so_far.spec;
}
