/* Stickers as the pages of a PDF. */
#include "reports/pdf/canvas.h"
#include "reports/stickers/sticker.h"

#include <math.h>

static void draw_imprint(struct document *document, const struct imprint *imprint)
{
    struct box box = imprint->box;
    switch (imprint->kind) {
    case IMPRINT_TEXT:
        box.width = INFINITY;
        canvas_text(document, imprint->style, box, imprint->text);
        break;
    case IMPRINT_FILL:
        canvas_fill(document, 0, box);
        break;
    case IMPRINT_FRAME:
        canvas_frame(document, PEN(IMPRINT_FRAME_WIDTH),
                     (struct box){box.x + IMPRINT_FRAME_WIDTH / 2, box.y + IMPRINT_FRAME_WIDTH / 2,
                                  box.width - IMPRINT_FRAME_WIDTH,
                                  box.height - IMPRINT_FRAME_WIDTH});
        break;
    case IMPRINT_CODE:
        canvas_qr_code(document, box, imprint->text);
        break;
    }
}

void stickers_draw(struct document *document, const struct sticker_list *stickers)
{
    LIST_EACH (sticker, stickers) {
        if (sticker != stickers->items)
            document_new_page(document);
        LIST_EACH (imprint, sticker)
            draw_imprint(document, imprint);
    }
}
