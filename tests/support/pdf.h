/* Reading a PDF file as its reader would: by its text and by its pixels. Pages count from 1. */
#ifndef TESTS_SUPPORT_PDF_H
#define TESTS_SUPPORT_PDF_H

#include "tests/support/env.h"

/* Also fails the test unless qpdf finds the file sound. */
int pdf_pages(struct test_env *env, const char *path);
/* One page, or all for 0, as laid out: a table's row is a line, with one space between words. */
const char *pdf_text(struct test_env *env, const char *path, int page);
/* The same in the order of drawing and on one line, so that a wrapped sentence reads whole. */
const char *pdf_words(struct test_env *env, const char *path, int page);

struct pixels {
    int width, height;
    const unsigned char *grey; /* row by row; 0 is black */
};
/* At 72 dots an inch, a pixel is a point. */
struct pixels pdf_pixels(struct test_env *env, const char *path, int page, int dots_per_inch);
/* The dark pixels in a rectangle, which may reach past the page. */
size_t pixels_ink(struct pixels pixels, int x, int y, int width, int height);

#endif
