/* A lot's tags on a label printer. Type shrinks, and then references are left out, until a label
 * fits; a warning is shortened at most. */
#include "reports/lot/tag.h"
#include "reports/pdf/canvas.h"

#include <inttypes.h>
#include <math.h>

/* In points, on 100 x 50 mm. Other labels are in proportion. */
#define USUAL_WIDTH (100 * POINTS_PER_MM)
#define USUAL_HEIGHT (50 * POINTS_PER_MM)
enum { MARGIN = 7, BAND_HEIGHT = 28, CODE_SIDE = 68, ID_SIZE = 18, TYPE_MOST = 9 };
/* These do not shrink: at 203 dpi, less would not be read. */
enum { CODE_SIDE_LEAST = 38 };
#define TYPE_LEAST 5.5F
#define TYPE_STEP 0.5F
#define TYPE_LARGER 1.4F

struct line {
    const char *text;
    const char *brief; /* said in its place on a small label; NULL when it may be left out */
    bool is_bold, is_large;
};
LIST_OF(line_list, struct line);

struct layout {
    const struct lot_content *content;
    struct sticker_size size;
    float scale;
    struct sticker imprints;
    struct box room, code;
};

static void add_line(struct arena *arena, struct line_list *lines, struct line line)
{
    if (line.text)
        *LIST_PUSH(arena, lines) = line;
}

static const char *field_text(const struct lot_content *content, struct field field)
{
    if (!field.value)
        return NULL;
    const char *translation = json_get_text(content->dossier->letterhead.catalogue, field.term);
    return arena_format(content->arena, "%s%s%s: %s", field.term, translation ? " / " : "",
                        text_or(translation, ""), field.value);
}

static const char *quantity_line(const struct lot_content *content, struct tag tag, int64_t carton,
                                 int64_t cartons)
{
    struct arena *arena = content->arena;
    const char *count = text_number(arena, tag.quantity);
    if (cartons > 1)
        return DOCUMENT_SAY(content->document, "Carton {carton} of {cartons}; {count} in the lot",
                            "carton", text_number(arena, carton), "cartons",
                            text_number(arena, cartons), "count", count);
    if (tag.quantity == content->lot->delivery.size)
        return field_text(content, (struct field){TERM("Quantity"), count});
    return DOCUMENT_SAY(content->document, "{count} of the lot's {size}", "count", count, "size",
                        text_number(arena, content->lot->delivery.size));
}

static const char *brief_explanation(const struct lot_content *content, struct tag tag)
{
    struct text_list lines = {0};
    if (tag.parts)
        text_list_add(content->arena, &lines, document_say_sentence(content->document, tag.parts));
    if (content->lot->skipped && tag.is_released)
        text_list_add(content->arena, &lines,
                      DOCUMENT_SAY(content->document, "Released under skip-lot."));
    if (wording_verdict_with_gaps(content->arena, content->lot))
        text_list_add(content->arena, &lines,
                      DOCUMENT_SAY(content->document, "Not all was tested."));
    return lines.count ? text_join(content->arena, &lines, "\n") : NULL;
}

static const char *brief_unfit_units(const struct lot_content *content, struct tag tag)
{
    if (tag_is_without_concession(content->lot, tag))
        return DOCUMENT_SAY(content->document, "Take out unfit units: see report.");
    return DOCUMENT_SAY(content->document, "Has unfit units: see the report.");
}

static const char *fields_text(const struct lot_content *content, const struct field_list *fields)
{
    struct text_list texts = {0};
    LIST_EACH (field, fields)
        if (field->value)
            text_list_add(content->arena, &texts, field_text(content, *field));
    return text_join(content->arena, &texts, ";  ");
}

/* Most needed first. */
static struct line_list lines_of(const struct lot_content *content, struct tag tag,
                                 const char *quantity)
{
    struct arena *arena = content->arena;
    struct document *document = content->document;
    const struct lot *lot = content->lot;
    struct line_list lines = {0};
    add_line(arena, &lines, (struct line){lot->model, lot->model, true, true});
    add_line(arena, &lines, (struct line){quantity, quantity, true, true});
    if (lot->simulated || content->dossier->letterhead.simulated)
        add_line(
            arena, &lines,
            (struct line){document_term(document, TERM("SIMULATED: no real module was tested")),
                          document_term(document, TERM("SIMULATED")), true});
    add_line(arena, &lines,
             (struct line){field_text(content, tag_unfit_units(content, tag)),
                           brief_unfit_units(content, tag), true});
    add_line(arena, &lines,
             (struct line){tag_explanation(content, tag), brief_explanation(content, tag)});
    struct field_list origin = {0}, references = {0};
    field_add(arena, &origin, TERM("Supplier"), wording_brief(arena, lot->delivery.supplier));
    field_add(arena, &origin, TERM("Supplier's lot"), wording_brief(arena, lot->delivery.code));
    add_line(arena, &lines, (struct line){fields_text(content, &origin)});
    if (tag.is_released && lot->usable != tag.quantity)
        field_add(arena, &references, TERM("May be used"), tag_usable(content, tag));
    if (lot->revision)
        field_add(arena, &references, TERM("Revision"), text_number(arena, lot->revision));
    tag_add_references(content, &references);
    add_line(arena, &lines, (struct line){fields_text(content, &references)});
    add_line(arena, &lines, (struct line){tag_precautions(content)});
    struct text_list storage = tag.is_released ? tag_storage(content) : (struct text_list){0};
    LIST_EACH (condition, &storage)
        add_line(arena, &lines, (struct line){*condition});
    return lines;
}

static void add_imprint(struct layout *layout, struct imprint imprint)
{
    *LIST_PUSH(layout->content->arena, &layout->imprints) = imprint;
}

/* On one line, in smaller type if need be. */
static void add_headline(struct layout *layout, struct style style, struct box box,
                         const char *text)
{
    struct document *document = layout->content->document;
    style.size *= fminf(1, box.width / canvas_text_width(document, style, text));
    box.y += (box.height - canvas_line_height(style)) / 2;
    const char *line = canvas_wrap(document, style, INFINITY, text).items[0];
    add_imprint(layout, (struct imprint){IMPRINT_TEXT, box, line, style});
}

/* With no grey to print, the three are a tick on white, a pause sign on black beside white, and a
 * cross on black. */
static void add_band(struct layout *layout, struct tag_look look, struct box band)
{
    static const char *const signs[] = {[TONE_GOOD] = "✔", [TONE_BAD] = "✘", [TONE_OPEN] = "❚❚"};
    float side = band.height, gap = side * 0.2F;
    struct box sign = {band.x, band.y, side, side};
    add_imprint(layout,
                (struct imprint){look.tone == TONE_BAD ? IMPRINT_FILL : IMPRINT_FRAME, band});
    if (look.tone == TONE_OPEN)
        add_imprint(layout, (struct imprint){IMPRINT_FILL, sign});
    add_headline(layout, STYLE(side * 0.7F, true, look.tone != TONE_GOOD),
                 (struct box){sign.x + gap, sign.y, side - 2 * gap, side},
                 look.is_unseen ? TAG_UNSEEN_SIGN : signs[look.tone]);
    add_headline(layout, STYLE(side * 0.7F, true, look.tone == TONE_BAD),
                 (struct box){band.x + side + gap, band.y, band.width - side - 2 * gap, side},
                 document_term(layout->content->document, look.term));
}

static void add_head(struct layout *layout, struct tag tag)
{
    const struct lot *lot = layout->content->lot;
    float margin = MARGIN * layout->scale, width = layout->size.width - 2 * margin;
    struct box band = {margin, margin, width, BAND_HEIGHT * layout->scale};
    add_band(layout, tag_look(lot, tag), band);
    float top = band.y + band.height, side = fmaxf(CODE_SIDE * layout->scale, CODE_SIDE_LEAST);
    layout->code = (struct box){margin + width - side, top, side, side};
    add_imprint(layout, (struct imprint){IMPRINT_CODE, layout->code, lot->id});
    struct style style = {ID_SIZE * layout->scale, true};
    struct box id = {margin, top, width - side, canvas_line_height(style)};
    add_headline(layout, style, id, lot->id);
    top += id.height;
    layout->room = (struct box){margin, top, width, layout->size.height - margin - top};
}

/* Adds nothing, and returns false, when it does not fit. */
static bool add_paragraph(struct layout *layout, struct style style, const char *text)
{
    struct box *room = &layout->room;
    bool is_beside_code = room->y < layout->code.y + layout->code.height;
    float width = room->width - (is_beside_code ? layout->code.width : 0);
    float height = canvas_line_height(style) * 0.92F;
    struct text_list lines = canvas_wrap(layout->content->document, style, width, text);
    if (height * (float)lines.count > room->height)
        return false;
    LIST_EACH (line, &lines) {
        add_imprint(layout, (struct imprint){
                                IMPRINT_TEXT, {room->x, room->y, width, height}, *line, style});
        room->y += height;
        room->height -= height;
    }
    return true;
}

enum fitting { FIT_ALL, FIT_NEEDED, FIT_BRIEF };

/* Leaves the layout as it was when the lines do not fit. */
static bool add_lines(struct layout *layout, const struct line_list *lines, float size,
                      enum fitting fitting)
{
    struct box room = layout->room;
    size_t imprints = layout->imprints.count;
    LIST_EACH (line, lines) {
        const char *text = fitting == FIT_BRIEF && line->brief ? line->brief : line->text;
        bool is_needed = line->brief || fitting == FIT_ALL;
        float larger = line->is_large && fitting != FIT_BRIEF ? TYPE_LARGER : 1;
        if (!add_paragraph(layout, STYLE(size * larger, line->is_bold), text) && is_needed) {
            layout->room = room;
            layout->imprints.count = imprints;
            return false;
        }
    }
    return true;
}

static bool add_body(struct layout *layout, const struct line_list *lines)
{
    int steps = (int)((TYPE_MOST * layout->scale - TYPE_LEAST) / TYPE_STEP);
    for (int step = steps; step > 0; step--)
        if (add_lines(layout, lines, TYPE_LEAST + (float)step * TYPE_STEP, FIT_ALL))
            return true;
    return add_lines(layout, lines, TYPE_LEAST, FIT_NEEDED) ||
           add_lines(layout, lines, TYPE_LEAST, FIT_BRIEF);
}

static bool add_sticker(const struct lot_content *content, struct sticker_size size, struct tag tag,
                        const char *quantity, struct sticker_list *stickers, struct error *err)
{
    struct layout layout = {content, size,
                            fminf(size.width / USUAL_WIDTH, size.height / USUAL_HEIGHT)};
    struct line_list lines = lines_of(content, tag, quantity);
    add_head(&layout, tag);
    if (!add_body(&layout, &lines))
        return error_set(err, ERROR_INPUT,
                         "this label is too small for what the tag of lot %s must say: use a "
                         "larger one, or one language",
                         content->lot->id);
    *LIST_PUSH(content->arena, stickers) = layout.imprints;
    return true;
}

static bool lay_out(const struct lot_content *content, const struct tag_labels *labels,
                    struct sticker_list *stickers, struct error *err)
{
    const struct lot *lot = content->lot;
    struct tag_list tags = tags_of_lot(content->arena, lot, TAGS_BY_ACTION);
    bool is_split = tags.count > 1;
    if (is_split && labels->cartons > 1)
        return error_set(err, ERROR_INPUT,
                         "lot %s is split, so it has a label for each part, not for each carton",
                         lot->id);
    int64_t cartons = is_split ? 0 : labels->cartons ? labels->cartons : lot->delivery.cartons;
    int64_t count = cartons ? cartons : (int64_t)tags.count;
    if (labels->only > count)
        return error_set(err, ERROR_INPUT, "the labels of lot %s end with number %" PRId64, lot->id,
                         count);
    if (!labels->only && count > TAG_LABELS_MAX)
        return error_set(err, ERROR_INPUT,
                         "at most %d labels are printed at once: give fewer cartons",
                         TAG_LABELS_MAX);
    int64_t first = labels->only ? labels->only : 1, last = labels->only ? labels->only : count;
    for (int64_t number = first; number <= last; number++) {
        struct tag tag = tags.items[is_split ? number - 1 : 0];
        if (!add_sticker(content, labels->size, tag, quantity_line(content, tag, number, cartons),
                         stickers, err))
            return false;
    }
    return true;
}

bool lot_tag_labels(struct arena *arena, const struct lot_dossier *dossier,
                    const struct tag_labels *labels, struct bytes *file, struct error *err)
{
    /* ZPL needs the document too, to measure text and to pair the languages. */
    const struct document_setup setup = {TERM("Lot tag"), .bare_width = labels->size.width,
                                         .bare_height = labels->size.height};
    const struct lot_content content = {arena,
                                        document_new(arena, &dossier->letterhead, &setup, err),
                                        dossier, dossier->lot, dossier->spec};
    struct sticker_list stickers = {0};
    if (!content.document || !lay_out(&content, labels, &stickers, err))
        return false;
    if (labels->dots_per_mm)
        return stickers_zpl(arena, &stickers, labels->size, labels->dots_per_mm, file, err);
    stickers_draw(content.document, &stickers);
    return document_finish(content.document, file, err);
}
