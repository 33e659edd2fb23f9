/* Stickers as the pages of a PDF. */
#include "reports/pdf/canvas.h"
#include "reports/stickers/sticker.h"

#include <math.h>

static void draw_mark(struct document *document, const struct mark *mark)
{
    struct box box = mark->box;
    switch (mark->kind) {
    case MARK_TEXT:
        box.width = INFINITY;
        canvas_text(document, mark->style, box, mark->text);
        break;
    case MARK_FILL:
        canvas_fill(document, 0, box);
        break;
    case MARK_FRAME:
        canvas_frame(document, PEN(MARK_FRAME_WIDTH),
                     (struct box){box.x + MARK_FRAME_WIDTH / 2, box.y + MARK_FRAME_WIDTH / 2,
                                  box.width - MARK_FRAME_WIDTH, box.height - MARK_FRAME_WIDTH});
        break;
    case MARK_CODE:
        canvas_qr_code(document, box, mark->text);
        break;
    }
}

void stickers_draw(struct document *document, const struct sticker_list *stickers)
{
    LIST_EACH (sticker, stickers) {
        if (sticker != stickers->items)
            document_new_page(document);
        LIST_EACH (mark, sticker)
            draw_mark(document, mark);
    }
}
