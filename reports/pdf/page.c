/* A document's pages, with their heads and feet. */
#include "reports/pdf/page.h"

#include <math.h>

enum { MARGIN = 42, MARGIN_TOP = 32, MARGIN_BOTTOM = 26, PAGE_NUMBER_WIDTH = 70 };
#define FOOT_STYLE STYLE(7, .fade = FADE_LABEL)

void page_rule(struct document *document, struct pen pen, float y)
{
    canvas_line(document, pen, (struct point){MARGIN, y},
                (struct point){document->width - MARGIN, y});
}

static float draw_simulated_mark(struct document *document, struct box box)
{
    box.height = 14;
    canvas_frame(document, PEN(1, .dashed = true), box);
    canvas_label(document, STYLE(8, true, .align = ALIGN_CENTRE),
                 (struct box){box.x + 4, box.y + 1.7F, box.width - 8},
                 document_term(document, TERM("SIMULATED: no real module was tested")));
    return box.height + 6;
}

/* These two give the y of the rule under the head. */
static float draw_first_head(struct document *document, struct box box)
{
    const struct letterhead *letterhead = &document->letterhead;
    struct box left = box, right = box;
    if (letterhead->logo || !text_empty(letterhead->company)) {
        right.width = box.width * 0.34F;
        right.x = box.x + box.width - right.width;
        left.width -= right.width + 10;
    }
    if (letterhead->logo) {
        float aspect = (float)letterhead->logo->width / letterhead->logo->height;
        float width = fminf(right.width, 30 * aspect);
        struct box place = {right.x + right.width - width, right.y, width, 30};
        right.y += canvas_image(document, place, letterhead->logo).height + 2;
    } else {
        right.y += 7;
    }
    if (!text_empty(letterhead->company))
        right.y += canvas_text(document, STYLE(9, true, .align = ALIGN_RIGHT), right,
                               text_shorten(document->arena, letterhead->company, TEXT_NAME_MAX));
    const char *title = document_term(document, document->setup.term);
    float size = canvas_text_width(document, STYLE(18, true), title) > left.width ? 14 : 18;
    left.y += canvas_text(document, STYLE(size, true), left, title);
    if (document->setup.subject)
        left.y += canvas_text(document, STYLE(10, .fade = FADE_LABEL), left,
                              text_shorten(document->arena, document->setup.subject, 600));
    return fmaxf(left.y, right.y) + 5;
}

static float draw_running_head(struct document *document, struct box box)
{
    const char *title = document_term(document, document->setup.term);
    if (document->setup.subject)
        title = arena_format(document->arena, "%s · %s", title, document->setup.subject);
    struct style style = {8, .fade = FADE_LABEL};
    canvas_label(document, style, (struct box){box.x, box.y, box.width * 0.68F}, title);
    style.align = ALIGN_RIGHT;
    canvas_label(document, style, (struct box){box.x + box.width * 0.7F, box.y, box.width * 0.3F},
                 document->letterhead.company);
    return box.y + 14;
}

static struct box foot_box(struct document *document)
{
    struct box box = {MARGIN, 0, document->width - 2 * MARGIN - PAGE_NUMBER_WIDTH};
    box.height = canvas_text_height(document, FOOT_STYLE, box.width, document->setup.footer);
    box.y = document->height - MARGIN_BOTTOM - box.height;
    return box;
}

void document_new_page(struct document *document)
{
    /* After a fault libharu adds no page; drawing goes on over the last, which is never saved. */
    HPDF_Page page = HPDF_AddPage(document->pdf);
    document->page = page ? page : document->page;
    *LIST_PUSH(document->arena, &document->pages) = document->page;
    HPDF_Page_SetWidth(document->page, document->width);
    HPDF_Page_SetHeight(document->page, document->height);
    HPDF_Page_SetLineJoin(document->page, HPDF_ROUND_JOIN);
    if (document->is_bare) {
        document->y = 0;
        document->body = (struct box){0, 0, document->width, document->height};
        return;
    }

    struct box head = {MARGIN, MARGIN_TOP, document->width - 2 * MARGIN};
    if (document->letterhead.simulated)
        head.y += draw_simulated_mark(document, head);
    bool first = document->pages.count == 1;
    float rule = first ? draw_first_head(document, head) : draw_running_head(document, head);
    page_rule(document, first ? PEN(1.5F) : PEN(.fade = FADE_RULE), rule);
    document->y = rule + 10;
    document->body =
        (struct box){MARGIN, document->y, head.width, foot_box(document).y - 10 - document->y};
    if (document->repeat)
        document->repeat(document->table);
}

void pages_draw_feet(struct document *document)
{
    struct box foot = foot_box(document);
    struct box number = {foot.x + foot.width, foot.y, PAGE_NUMBER_WIDTH};
    const char *pages = text_number(document->arena, (int64_t)document->pages.count);
    for (size_t i = 0; i < document->pages.count; i++) {
        document->page = document->pages.items[i];
        page_rule(document, PEN(.fade = FADE_RULE), foot.y - 4);
        canvas_text(document, FOOT_STYLE, foot, document->setup.footer);
        const char *page = text_number(document->arena, (int64_t)i + 1);
        canvas_text(document, STYLE(7, .align = ALIGN_RIGHT), number,
                    DOCUMENT_SAY(document, "Page {page} of {pages}", "page", page, "pages", pages));
    }
}
