/* The tag that goes on the pallet, to be read from across the store. */
#include "reports/lot/tag.h"
#include "reports/pdf/canvas.h"

#include <math.h>

enum { PANEL_HEIGHT = 170, SIGN_SIDE = 96, QR_SIDE = 170 };

/* A word that is cut short could not be read from afar. */
static void draw_word(struct document *document, struct style style, struct box box,
                      const char *word)
{
    float width = word ? canvas_text_width(document, style, word) : 0;
    if (width > box.width) {
        float size = floorf(style.size * box.width / width);
        box.y += (style.size - size) / 2;
        style.size = size;
    }
    canvas_label(document, style, box, word);
}

static void draw_panel(const struct lot_content *content, struct tag_look look)
{
    struct document *document = content->document;
    struct box box = document_take(document, PANEL_HEIGHT);
    float ink = look.tone == TONE_BAD ? 1 : 0;
    if (look.tone != TONE_GOOD)
        canvas_fill(document, look.tone == TONE_BAD ? 0 : 0.82F, box);
    canvas_frame(document, PEN(5), box);
    const struct box sign = {box.x + 16, box.y + (box.height - SIGN_SIDE) / 2, SIGN_SIDE,
                             SIGN_SIDE};
    if (look.is_unseen)
        canvas_label(document, STYLE(SIGN_SIDE * 0.8F, true, ink, ALIGN_CENTRE), sign,
                     TAG_UNSEEN_SIGN);
    else
        canvas_sign(document, look.tone, ink, sign);
    const char *translation = json_get_text(content->dossier->letterhead.catalogue, look.term);
    struct box text = {box.x + SIGN_SIDE + 24, box.y + (translation ? 14 : 38),
                       box.width - SIGN_SIDE - 44};
    draw_word(document, STYLE(68, true, ink, ALIGN_CENTRE), text, look.term);
    text.y += 84;
    draw_word(document, STYLE(38, true, ink, ALIGN_CENTRE), text, translation);
    document_space(document, 10);
}

static void draw_identity(const struct lot_content *content, struct tag tag)
{
    struct arena *arena = content->arena;
    struct document *document = content->document;
    const struct lot *lot = content->lot;
    const struct field fields[] = {{TERM("Lot"), lot->id},
                                   {TERM("Model"), lot->model},
                                   {TERM("Quantity"), text_number(arena, tag.quantity)},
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

static void add_storage(const struct lot_content *content)
{
    struct text_list lines = tag_storage(content);
    if (lines.count)
        document_heading(content->document, TERM("Storage conditions"));
    LIST_EACH (line, &lines)
        document_bullet(content->document, *line);
}

static void add_details(const struct lot_content *content, struct tag tag)
{
    struct arena *arena = content->arena;
    const struct lot *lot = content->lot;
    struct field_list fields = {0};
    field_add(arena, &fields, TERM("Verdict"),
              document_term(content->document, wording_verdict_term(lot, lot->verdict)));
    field_add(arena, &fields, TERM("Closed"), signature_text(arena, &lot->closed_by));
    tag_add_references(content, &fields);
    if (tag.quantity < lot->delivery.size)
        field_add(arena, &fields, TERM("Units in the lot"), text_number(arena, lot->delivery.size));
    field_add(arena, &fields, TERM("May be used"), tag_usable(content, tag));
    struct field unfit = tag_unfit_units(content, tag);
    field_add(arena, &fields, unfit.term, unfit.value);
    const struct disposition *lapsed = lot_lapsed_disposition(lot);
    if (lapsed)
        field_add(arena, &fields, TERM("Before it was reopened"),
                  document_say(content->document, wording_disposition(arena, lapsed, GOODS_ALL)));
    field_add(arena, &fields, TERM("Nonconformance"),
              lot->nonconformance ? lot->nonconformance->number : NULL);
    document_fields(content->document, 2, fields.items, fields.count);
}

static void add_tag(const struct lot_content *content, struct tag tag)
{
    draw_panel(content, tag_look(content->lot, tag));
    document_styled(content->document, STYLE(12, true), tag_explanation(content, tag));
    draw_identity(content, tag);
    add_details(content, tag);
    if (tag.is_released)
        add_storage(content);
    const char *precautions = tag_precautions(content);
    if (precautions) {
        document_space(content->document, 4);
        document_paragraph(content->document, precautions);
    }
}

bool lot_tag_pdf(struct arena *arena, const struct lot_dossier *dossier, struct bytes *pdf,
                 struct error *err)
{
    struct lot_content content;
    if (!lot_document_begin(&content, arena, dossier, TERM("Lot tag"), err))
        return false;
    struct tag_list tags = tags_of_lot(arena, dossier->lot, TAGS_BY_USE);
    LIST_EACH (tag, &tags) {
        if (tag != tags.items)
            document_new_page(content.document);
        add_tag(&content, *tag);
    }
    return document_finish(content.document, pdf, err);
}
