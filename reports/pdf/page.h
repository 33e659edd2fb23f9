/* What the files of this folder share, and nobody else needs. */
#ifndef REPORTS_PDF_PAGE_H
#define REPORTS_PDF_PAGE_H

#include "reports/pdf/canvas.h"
#include "reports/pdf/fonts.h"

#define FADE_LABEL 0.33F
#define FADE_RULE 0.72F
#define FADE_PANEL 0.92F
/* Stands between English and its translation until the width is known. Unicode sets this code
 * aside for a program's own use. */
#define LANGUAGE_GAP "\xEF\xB7\x90"

enum { FIRST_CHINESE_CODE = 0x2E80 };

LIST_OF(page_list, HPDF_Page);

struct document {
    struct arena *arena;
    struct letterhead letterhead;
    struct document_setup setup;
    HPDF_Doc pdf;
    struct error fault; /* the first */
    struct fonts *fonts;
    struct page_list pages;
    HPDF_Page page;
    float width, height;
    bool is_bare;
    struct box body; /* of the current page, between its head and its foot */
    float y;
    /* These wait to learn whether what follows them fits on the page. */
    const char *heading, *subheading;
    /* Draws an open table's header at the top of each new page. */
    void (*repeat)(void *table);
    void *table;
};

/* Wrapped text in one column of a row. */
struct block {
    float x, width;
    struct style style;
    struct text_list lines;
};
struct block block_new(struct document *document, struct style style, float x, float width,
                       const char *text);
/* The height that has to be free to start a row: all of it, unless it is tall enough to split. */
float blocks_least_height(const struct document *document, const struct block *blocks, size_t count,
                          float padding);
/* Draws blocks side by side in the flow, with padding above and below. */
void blocks_flow(struct document *document, const struct block *blocks, size_t count,
                 float padding);
/* Lines from `first` up to `end`, with the first of them at y. */
void block_draw(struct document *document, const struct block *block, size_t first, size_t end,
                float y, float line_height);

void page_rule(struct document *document, struct pen pen, float y);
/* Call last, once the number of pages is known. */
void pages_draw_feet(struct document *document);

#endif
