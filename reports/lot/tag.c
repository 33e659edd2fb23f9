/* The tag that goes on the pallet, to be read from across the store. */
#include "base/values/date.h"
#include "domain/lot/in_hand.h"
#include "reports/lot/sections/sections.h"
#include "reports/pdf/canvas.h"

#include <math.h>

enum { PANEL_HEIGHT = 170, SIGN_SIDE = 96, QR_SIDE = 170 };

#define STORAGE_TEMPERATURE "storage-temperature"

struct look {
    enum tone tone;
    const char *term;
};

static struct look look_of(const struct lot *lot)
{
    if (lot->standing == STANDING_REJECTED)
        return (struct look){TONE_BAD, TERM("REJECTED")};
    if (lot->standing != STANDING_RELEASED)
        return (struct look){TONE_OPEN, TERM("HOLD")};
    return (struct look){TONE_GOOD, TERM("ACCEPTED")};
}

static void draw_panel(const struct lot_content *content, struct look look)
{
    struct document *document = content->document;
    struct box box = document_take(document, PANEL_HEIGHT);
    float ink = look.tone == TONE_BAD ? 1 : 0;
    if (look.tone != TONE_GOOD)
        canvas_fill(document, look.tone == TONE_BAD ? 0 : 0.82F, box);
    canvas_frame(document, PEN(5), box);
    canvas_sign(
        document, look.tone, ink,
        (struct box){box.x + 16, box.y + (box.height - SIGN_SIDE) / 2, SIGN_SIDE, SIGN_SIDE});
    const char *translation = json_get_text(content->dossier->letterhead.catalogue, look.term);
    struct box text = {box.x + SIGN_SIDE + 24, box.y + (translation ? 14 : 38),
                       box.width - SIGN_SIDE - 44};
    canvas_label(document, STYLE(68, true, ink, ALIGN_CENTRE), text, look.term);
    text.y += 84;
    canvas_label(document, STYLE(38, true, ink, ALIGN_CENTRE), text, translation);
    document_space(document, 10);
}

static void draw_identity(const struct lot_content *content)
{
    struct arena *arena = content->arena;
    struct document *document = content->document;
    const struct lot *lot = content->lot;
    const struct field fields[] = {{TERM("Lot"), lot->id},
                                   {TERM("Model"), lot->model},
                                   {TERM("Quantity"), text_number(arena, lot->delivery.size)},
                                   {TERM("Supplier"), lot->delivery.supplier},
                                   {TERM("Supplier's lot"), lot->delivery.code}};
    struct box room = document_room(document);
    struct box text = {room.x, room.y + 8, room.width - QR_SIDE};
    for (size_t i = 0; i < COUNT_OF(fields); i++) {
        const char *value = wording_brief(arena, fields[i].value);
        float size = i == 0 ? 40 : 24;
        while (size > 12 && canvas_text_width(document, STYLE(size, true), value) > text.width)
            size -= 4;
        text.y += canvas_text(document, STYLE(9, .fade = 0.33F), text,
                              document_term(document, fields[i].term));
        text.y += canvas_text(document, STYLE(size, true), text, value) + 4;
    }
    canvas_qr_code(document, (struct box){text.x + text.width, room.y, QR_SIDE, QR_SIDE}, lot->id);
    document_space(document, fmaxf(text.y - room.y, QR_SIDE) + 4);
}

static void add_units(struct arena *arena, struct text_list *parts, const struct text_list *numbers,
                      const char *noun)
{
    if (numbers->count)
        text_list_add(arena, parts,
                      arena_format(arena, "%s of the sample (no. %s)",
                                   wording_count(arena, (int64_t)numbers->count, noun),
                                   wording_brief(arena, text_join(arena, numbers, ", "))));
}

/* An accepted lot may hold the sample's defective and damaged units, which must not reach the line.
 */
static const char *units_to_remove(struct arena *arena, const struct lot *lot)
{
    struct text_list defective = {0}, voided = {0}, parts = {0};
    if (lot->standing != STANDING_RELEASED)
        return NULL;
    LIST_EACH (unit, &lot->units)
        if (unit->voided && !lot_drew_again(lot, unit))
            text_list_add(arena, &voided, text_number(arena, unit->number));
        else if (!unit->voided && unit->judgment.violations.count)
            text_list_add(arena, &defective, text_number(arena, unit->number));
    LIST_EACH (entry, &lot->late)
        if (late_entry_adds_defective(lot, entry))
            text_list_add(arena, &defective,
                          entry->number ? text_number(arena, entry->number) : "unnumbered");
    add_units(arena, &parts, &defective, "defective unit");
    add_units(arena, &parts, &voided, "voided unit");
    return text_or(text_join(arena, &parts, "; "), NULL);
}

static void add_storage(const struct lot_content *content)
{
    const struct spec *spec = content->spec;
    const struct spec_limit *range = spec_limit_find(&spec->limits, STORAGE_TEMPERATURE);
    range = range ? range : spec_limit_find(&spec->absolute_maximums, STORAGE_TEMPERATURE);
    if (range || spec->storage_conditions.count)
        document_heading(content->document, TERM("Storage conditions"));
    LIST_EACH (condition, &spec->storage_conditions)
        document_bullet(content->document, *condition);
    if (range)
        document_bullet(content->document, arena_format(content->arena, "%s: %s", range->title,
                                                        limit_text(content->arena, &range->limit)));
}

static void add_details(const struct lot_content *content)
{
    struct arena *arena = content->arena;
    const struct lot *lot = content->lot;
    struct field_list fields = {0};
    field_add(arena, &fields, TERM("Verdict"), text_or(verdict_name(lot->verdict), "undecided"));
    field_add(arena, &fields, TERM("Closed"), signature_text(arena, &lot->closed_by));
    field_add(arena, &fields, TERM("Received"), day_text(arena, lot->delivery.day));
    DELIVERY_EACH (field)
        if (field->use == DELIVERY_ON_TAG)
            field_add(arena, &fields, field->title,
                      wording_brief(arena, delivery_text(arena, &lot->delivery, field)));
    field_add(arena, &fields, TERM("May be used"),
              lot->closed ? text_number(arena, lot->usable) : NULL);
    field_add(arena, &fields, TERM("Take out"), units_to_remove(arena, lot));
    field_add(arena, &fields, TERM("Nonconformance"),
              lot->nonconformance ? lot->nonconformance->number : NULL);
    document_fields(content->document, 2, fields.items, fields.count);
}

bool lot_tag_pdf(struct arena *arena, const struct lot_dossier *dossier, struct bytes *pdf,
                 struct error *err)
{
    const struct lot *lot = dossier->lot;
    struct lot_content content;
    if (lot->cancelled)
        return error_set(err, ERROR_REFUSED, "lot %s was cancelled, so it has no tag", lot->id);
    if (!lot_document_begin(&content, arena, dossier, TERM("Lot tag"), err))
        return false;
    struct document *document = content.document;
    draw_panel(&content, look_of(lot));
    document_styled(document, STYLE(12, true), section_verdict_detail(&content));
    draw_identity(&content);
    add_details(&content);
    if (lot->standing == STANDING_RELEASED)
        add_storage(&content);
    return document_finish(document, pdf, err);
}
