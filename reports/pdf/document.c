/* Starting a document, and finishing it as bytes. */
#include "reports/pdf/page.h"

static void note_fault(HPDF_STATUS status, HPDF_STATUS detail, void *owner)
{
    struct document *document = owner;
    if (!document->fault.kind)
        error_format(&document->fault, ERROR_STATION,
                     "the PDF could not be made (libharu error %04lX, detail %lu)",
                     (unsigned long)status, (unsigned long)detail);
}

static void release_pdf(void *owner)
{
    struct document *document = owner;
    HPDF_Free(document->pdf);
    document->pdf = NULL;
}

struct arena *document_arena(const struct document *document)
{
    return document->arena;
}

struct document *document_new(struct arena *arena, const struct letterhead *letterhead,
                              const struct document_setup *setup, struct error *err)
{
    if (!fonts_check(err))
        return NULL;
    struct document *document = ARENA_NEW(arena, struct document);
    *document = (struct document){.arena = arena, .letterhead = *letterhead, .setup = *setup};
    document->setup.footer = text_shorten(arena, text_or(setup->footer, ""), 600);
    document->pdf = HPDF_New(note_fault, document);
    if (!document->pdf) {
        error_format(err, ERROR_STATION, "the PDF library could not be started");
        return NULL;
    }
    arena_defer(arena, release_pdf, document);
    HPDF_SetCompressionMode(document->pdf, HPDF_COMP_ALL);
    HPDF_SetInfoAttr(document->pdf, HPDF_INFO_CREATOR, "lcmqc");
    HPDF_SetInfoAttr(document->pdf, HPDF_INFO_TITLE, text_or(setup->term, "lcmqc"));
    document->fonts = fonts_new(arena, document->pdf);

    float narrow = letterhead->letter_paper ? 612 : 595.276F;
    float wide = letterhead->letter_paper ? 792 : 841.89F;
    document->is_bare = setup->bare_width > 0;
    document->width = document->is_bare ? setup->bare_width : setup->landscape ? wide : narrow;
    document->height = document->is_bare ? setup->bare_height : setup->landscape ? narrow : wide;
    document_new_page(document);
    return document;
}

bool document_finish(struct document *document, struct bytes *bytes, struct error *err)
{
    document_space(document, 0);
    if (!document->is_bare)
        pages_draw_feet(document);
    fonts_finish(document->fonts);
    if (!document->fault.kind && HPDF_SaveToStream(document->pdf) == HPDF_OK) {
        HPDF_UINT32 size = HPDF_GetStreamSize(document->pdf);
        HPDF_BYTE *data = arena_alloc(document->arena, (size_t)size + 1, 1);
        HPDF_ReadFromStream(document->pdf, data, &size);
        *bytes = (struct bytes){(const char *)data, size};
    }
    release_pdf(document);
    if (document->fault.kind)
        *err = document->fault;
    return !document->fault.kind;
}
