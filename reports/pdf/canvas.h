/* Drawing at exact places on a document's current page, in points from its top left corner.
 * Shades go from 0 (black) to 1 (white). */
#ifndef REPORTS_PDF_CANVAS_H
#define REPORTS_PDF_CANVAS_H

#include "reports/pdf/document.h"

float canvas_text_width(struct document *document, struct style style, const char *text);
float canvas_line_height(struct style style);
/* How far below a line's top its letters stand. */
float canvas_baseline(struct style style);
/* The lines that text takes in a width; always at least one. */
struct text_list canvas_wrap(struct document *document, struct style style, float width,
                             const char *text);
float canvas_text_height(struct document *document, struct style style, float width,
                         const char *text);
/* Wraps and aligns in the box's width, from its top, and gives the height used. The box's height is
 * no limit: measure first. */
float canvas_text(struct document *document, struct style style, struct box box, const char *text);
/* One line in the box's width: in smaller type if need be, and past that cut with an ellipsis. Only
 * for labels that are given in full elsewhere. */
void canvas_label(struct document *document, struct style style, struct box box, const char *text);

struct point {
    float x, y;
};

struct pen {
    float width; /* 0 is a thin rule */
    float fade;
    bool dashed;
};
#define PEN(...) ((struct pen){__VA_ARGS__})

void canvas_line(struct document *document, struct pen pen, struct point from, struct point to);
void canvas_path(struct document *document, struct pen pen, const struct point *points,
                 size_t count);
void canvas_frame(struct document *document, struct pen pen, struct box box);
void canvas_fill(struct document *document, float fade, struct box box);
void canvas_disc(struct document *document, float fade, struct point centre, float radius);
/* A square as high as the box, at its left. */
void canvas_check_box(struct document *document, struct box box, bool ticked);
/* The tone's sign in a square box. */
void canvas_sign(struct document *document, enum tone tone, float fade, struct box box);
/* As large as fits, at the box's top left. Gives the part that it covers. */
struct box canvas_image(struct document *document, struct box box, const struct image *image);
/* Fills a square box, its quiet zone included. */
void canvas_qr_code(struct document *document, struct box box, const char *text);

#endif
