/* What a label printer prints, as imprints at exact places, from which come both a PDF and ZPL. It
 * is black and white only, as such a printer is. A "label" elsewhere is one that is scanned. */
#ifndef REPORTS_STICKERS_STICKER_H
#define REPORTS_STICKERS_STICKER_H

#include "reports/pdf/document.h"

#define POINTS_PER_MM (72 / 25.4F)

struct sticker_size {
    float width, height; /* in points */
};
/* Reads "100x50", "100 x 50 mm" or "4x2in". Returns false and fills err for anything else, and for
 * a size that no label printer takes. */
bool sticker_size_read(const char *text, struct sticker_size *size, struct error *err);
/* Reads "203", "300" or "600", a print head's dots to the inch, as its dots to the millimetre. */
bool sticker_density_read(const char *dpi, int *dots_per_mm, struct error *err);

enum imprint_kind {
    IMPRINT_TEXT,  /* one line as canvas_wrap() gives it, from the box's top left */
    IMPRINT_FILL,  /* a black box */
    IMPRINT_FRAME, /* a thick line just inside the box */
    IMPRINT_CODE,  /* a QR code in a square box, quiet zone included; capitals, digits and dashes */
};
#define IMPRINT_FRAME_WIDTH 2.0F

struct imprint {
    enum imprint_kind kind;
    struct box box;
    const char *text;
    struct style style; /* its size and weight; a fade of 1 is white, on a fill */
};
LIST_OF(sticker, struct imprint);
LIST_OF(sticker_list, struct sticker);

/* Draws each on a page of its own, in a new document of their size. */
void stickers_draw(struct document *document, const struct sticker_list *stickers);

/* Gives a ZPL format for each, in the arena. Fails when the fonts cannot be read. */
bool stickers_zpl(struct arena *arena, const struct sticker_list *stickers,
                  struct sticker_size size, int dots_per_mm, struct bytes *zpl, struct error *err);

#endif
