/* A document's fonts: DejaVu Sans, and Droid Sans Fallback for what that lacks. */
#ifndef REPORTS_PDF_FONTS_H
#define REPORTS_PDF_FONTS_H

#include "reports/pdf/document.h"

#include <hpdf.h>

enum face_id { FACE_REGULAR, FACE_BOLD, FACE_FALLBACK, FACE_COUNT };
const char *face_path(struct arena *arena, enum face_id id);
/* What its widths are multiplied by. */
float face_narrowing(enum face_id id);
/* Fills err with the file and the package that has it, and returns false. */
bool face_is_unusable(struct arena *arena, enum face_id id, struct error *err);

struct fonts;

/* Whether all are installed; the error names the package that is not. */
bool fonts_check(struct error *err);
/* Each is read when it is first needed. */
struct fonts *fonts_new(struct arena *arena, HPDF_Doc pdf);

/* The text composed, and with each character that cannot be drawn spelt out as <U+0E01>. Line
 * breaks stay. The calls below take only such text. */
const char *fonts_drawable(struct arena *arena, struct fonts *fonts, const char *text);
/* Steps over one character, and gives its code. */
int32_t fonts_next(const char **text);
float fonts_advance(struct fonts *fonts, struct style style, int32_t code);
/* `x` and `baseline` are in the PDF's own coordinates. */
void fonts_show(struct fonts *fonts, HPDF_Page page, struct style style, float x, float baseline,
                const char *line);
/* Call once all text is drawn. */
void fonts_finish(struct fonts *fonts);

#endif
