#include "station/workflow/receiving/identify.h"

#include "specs/parts/part.h"
#include "station/workflow/lot/lot.h"
#include "station/workflow/receiving/carton.h"
#include "station/workflow/receiving/master_packs.h"
#include "station/workflow/receiving/twins.h"

struct identifying {
    struct arena *arena;
    struct station *station;
    struct parts *parts;
    const struct spec *spec, *typed_spec;
    struct delivery *delivery;
    const char *typed_code, *typed_supplier;
    struct message_list *notes;
    struct label_list taken;
    size_t in_earlier_cartons; /* how many of `taken` */
    int64_t cartons, labelled; /* the latter in units */
    bool uncounted;            /* a label gave no quantity */
    const char *unknown_alias;
};

static bool take_part(struct identifying *so_far, const char *number, struct error *err)
{
    const struct spec *named;
    /* The spec may be a file outside the station's folders, so it is asked first. */
    if (so_far->spec && spec_names_part(so_far->spec, number))
        return true;
    if (!parts_find_makers(so_far->parts, number, &named, err))
        return false;
    /* With its # it may be another model's own number. */
    const char *unmarked = part_without_mark(so_far->arena, number);
    bool is_others = named && spec_names_part(named, number);
    if (so_far->spec && unmarked && !is_others && spec_names_part(so_far->spec, unmarked))
        return true;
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

static bool take_alias(struct identifying *so_far, const char *number, struct error *err)
{
    const struct spec *named;
    if (!parts_find(so_far->parts, number, &named, err))
        return false;
    if (!named) {
        so_far->unknown_alias = number;
        return true;
    }
    if (so_far->spec && !text_alike(so_far->arena, named->id, so_far->spec->id))
        return error_say(err, ERROR_INPUT,
                         MESSAGE(so_far->arena, "the label's {@what} is {scanned}, not {known}",
                                 "@what", TERM("model"), "scanned", named->id, "known",
                                 so_far->spec->id));
    so_far->spec = so_far->spec ? so_far->spec : named;
    return true;
}

static bool take_goods(struct identifying *so_far, const struct label *label, struct error *err)
{
    if (label->part && !take_part(so_far, label->part, err))
        return false;
    LIST_EACH (alias, &label->aliases)
        if (!take_alias(so_far, *alias, err))
            return false;
    /* With no maker's number, the customer's is all that can show a wrong part. */
    const struct spec *makers = NULL;
    return label->part || !label->our_part ||
           (parts_find_makers(so_far->parts, label->our_part, &makers, err) &&
            (!makers || take_part(so_far, label->our_part, err)));
}

/* Sets *again for a package that was counted before. */
static bool check_package(struct identifying *so_far, const struct label *label, bool *again,
                          struct error *err)
{
    bool differs = false;
    *again = false;
    for (size_t i = 0; label->package && i < so_far->in_earlier_cartons; i++) {
        const struct label *earlier = &so_far->taken.items[i];
        if (text_equal(earlier->package, label->package) &&
            earlier->is_master == label->is_master) {
            *again |= earlier->quantity == label->quantity;
            differs |= earlier->quantity != label->quantity;
        }
    }
    return *again || !differs ||
           error_say(err, ERROR_INPUT,
                     MESSAGE(so_far->arena, "package {package} was scanned with two quantities",
                             "package", text_shorten(so_far->arena, label->package, 60)));
}

static void note_once(struct identifying *so_far, const struct message *note)
{
    LIST_EACH (earlier, so_far->notes)
        if (text_equal(message_text(so_far->arena, *earlier), message_text(so_far->arena, note)))
            return;
    *LIST_PUSH(so_far->arena, so_far->notes) = note;
}

static bool take_label(struct identifying *so_far, const struct label *label, struct error *err)
{
    struct arena *arena = so_far->arena;
    struct delivery *delivery = so_far->delivery;
    bool again;
    if (!take_goods(so_far, label, err) ||
        !take_text(so_far, TERM("lot code"), label->lot, &delivery->code, err) ||
        !take_text(so_far, TERM("order"), label->order, &delivery->po, err) ||
        !take_text(so_far, TERM("customer's part"), label->our_part, &delivery->our_part, err) ||
        !check_package(so_far, label, &again, err))
        return false;
    if (label->date_code)
        text_list_add_once(arena, &delivery->date_codes, label->date_code);
    delivery->supplier = text_or(delivery->supplier, label->supplier);
    if (label->read_twice)
        note_once(so_far, MESSAGE(arena, "a scan held the same label twice, which counts once"));
    if (again) {
        note_once(so_far, MESSAGE(arena, "package {package} was scanned twice, and counts once",
                                  "package", text_shorten(arena, label->package, 60)));
        return true;
    }
    so_far->cartons += so_far->taken.count == so_far->in_earlier_cartons;
    *LIST_PUSH(arena, &so_far->taken) = *label;
    so_far->labelled += label->quantity;
    so_far->uncounted |= !label->quantity;
    return true;
}

static bool differ(struct arena *arena, const char *one, const char *other)
{
    return one && other && !text_alike(arena, one, other);
}

static bool is_mixed(struct arena *arena, const struct label_list *labels)
{
    LIST_EACH (one, labels)
        for (const struct label *other = labels->items; other < one; other++)
            if (differ(arena, one->lot, other->lot) || differ(arena, one->part, other->part) ||
                differ(arena, one->our_part, other->our_part))
                return true;
    return false;
}

/* Keeps, of a scan with several lots in it, the labels of the lot that was typed. */
static bool choose_lot(struct identifying *so_far, struct label_list *labels, struct error *err)
{
    struct arena *arena = so_far->arena;
    struct label_list chosen = {0};
    bool carton_begun = false;
    LIST_EACH (label, labels) {
        const struct spec *named;
        if (!carton_model(so_far->parts, label, &named, err))
            return false;
        const char *model = named ? named->id : text_or(label->part, label->our_part);
        carton_begun &= label->shares_carton;
        if (differ(arena, label->lot, so_far->typed_code) ||
            (so_far->typed_spec && differ(arena, model, so_far->typed_spec->id))) {
            note_once(so_far,
                      MESSAGE(arena,
                              "the scan also holds {part}, code {code}, which is not in "
                              "this lot",
                              "part", text_or(model, "?"), "code", text_or(label->lot, "?")));
            continue;
        }
        *LIST_PUSH(arena, &chosen) = *label;
        chosen.items[chosen.count - 1].shares_carton = carton_begun;
        carton_begun = true;
    }
    if (!chosen.count || is_mixed(arena, &chosen))
        return label_refuse_several(arena, labels, err);
    *labels = chosen;
    return true;
}

static bool take_scan(struct identifying *so_far, const char *scan, struct error *err)
{
    struct label_list labels;
    if (!carton_read(so_far->arena, so_far->station, so_far->parts, scan, so_far->typed_supplier,
                     &labels, err) ||
        (is_mixed(so_far->arena, &labels) && !choose_lot(so_far, &labels, err)))
        return false;
    master_packs_link(&labels);
    LIST_EACH (label, &labels) {
        if (!label->shares_carton)
            so_far->in_earlier_cartons = so_far->taken.count;
        if (!take_label(so_far, label, err))
            return false;
    }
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

static struct master_overlap discount_masters(struct identifying *so_far)
{
    struct arena *arena = so_far->arena;
    struct master_overlap overlap = master_packs_overlap(&so_far->taken);
    so_far->labelled -= overlap.units;
    so_far->cartons -= overlap.packages;
    if (overlap.units)
        note_once(so_far, MESSAGE(arena, "a master label was scanned with cartons inside it, whose "
                                         "units count once"));
    if (overlap.in_doubt)
        note_once(so_far, MESSAGE(arena, "a master label and other cartons were added up; if they "
                                         "are inside it, the lot is smaller"));
    return overlap;
}

static bool settle_size(struct identifying *so_far, struct error *err)
{
    struct delivery *delivery = so_far->delivery;
    struct master_overlap overlap = discount_masters(so_far);
    if (delivery->size && delivery->size < so_far->labelled)
        return error_say(err, ERROR_INPUT,
                         MESSAGE(so_far->arena,
                                 "the labels hold {labelled} units, more than the lot's {size}",
                                 "labelled", text_number(so_far->arena, so_far->labelled), "size",
                                 text_number(so_far->arena, delivery->size)));
    if (delivery->size || so_far->uncounted)
        return true;
    if (overlap.is_partial) {
        /* A number of cartons could be of masters or of what is in them. */
        delivery->size = delivery->cartons ? 0 : so_far->labelled;
    } else if (so_far->cartons == 1) {
        delivery->size = so_far->labelled * (delivery->cartons ? delivery->cartons : 1);
    } else if (!delivery->cartons || delivery->cartons == so_far->cartons) {
        delivery->size = so_far->labelled;
        delivery->cartons = so_far->cartons;
    }
    return true;
}

bool arrival_identify(struct arena *arena, struct station *station, const char *model,
                      const struct text_list *scans, struct arrival *arrival, struct error *err)
{
    struct delivery *delivery = &arrival->delivery;
    struct identifying so_far = {arena,
                                 station,
                                 parts_new(arena, station),
                                 .delivery = delivery,
                                 .typed_code = delivery->code,
                                 .typed_supplier = delivery->supplier,
                                 .notes = &arrival->notes};
    if (model && !(so_far.spec = so_far.typed_spec = station_spec(station, model, err)))
        return false;
    LIST_EACH (scan, scans)
        if (!take_scan(&so_far, *scan, err))
            return false;
    if ((!text_empty(delivery->our_part) && !take_our_part(&so_far, delivery->our_part, err)) ||
        !settle_size(&so_far, err))
        return false;
    arrival->spec = so_far.spec;
    if (!so_far.spec && so_far.unknown_alias)
        return parts_refuse(so_far.parts, so_far.unknown_alias, NULL, err);
    return so_far.spec ||
           error_say(
               err, ERROR_INPUT,
               MESSAGE(arena, "name the model, or give a label or our part number that does"));
}

static struct lot *open_locked(struct arena *arena, struct station *station,
                               const struct arrival *arrival, const struct text_list *other_than,
                               struct error *err)
{
    struct twin_list twins;
    struct lot_cautions cautions = {0};
    if (!twins_find(arena, twins_new(arena, station), arrival->spec->id, &arrival->delivery, &twins,
                    err))
        return NULL;
    LIST_EACH (twin, &twins) {
        if (other_than && text_list_find(other_than, twin->id) < 0) {
            error_from_message(err, ERROR_REFUSED, twin_warning(arena, twin));
            return NULL;
        }
        twin_caution(arena, twin, &cautions);
    }
    LIST_EACH (note, &arrival->notes)
        *LIST_PUSH(arena, &cautions.warnings) = *note;
    return lot_open_warned(arena, station, arrival->spec, &arrival->delivery, &cautions, err);
}

struct lot *arrival_open(struct arena *arena, struct station *station,
                         const struct arrival *arrival, const struct text_list *other_than,
                         struct error *err)
{
    struct db *db = station_db(station, err);
    if (!db || !db_begin(db, err))
        return NULL;
    /* Two benches that scan one delivery would each find that it has no lot. */
    struct lot *lot = db_lock(db, "receiving", err)
                          ? open_locked(arena, station, arrival, other_than, err)
                          : NULL;
    return db_end(db, lot != NULL, err) ? lot : NULL;
}
