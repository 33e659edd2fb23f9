/* A PDF that flows from page to page: headings, paragraphs, fields and signature lines. Tables are
 * in table.h, charts in chart.h, and drawing at exact places in canvas.h.
 *
 * No call but the first and the last can fail: a fault on the way is kept for document_finish().
 * Any text may be NULL or invalid UTF-8. Parameters named `term` are English literals wrapped in
 * TERM(), and get their translation beside them when the letterhead has a language. The same calls
 * give the same bytes. */
#ifndef REPORTS_PDF_DOCUMENT_H
#define REPORTS_PDF_DOCUMENT_H

#include "base/files/file.h"
#include "base/images/image.h"
#include "base/message.h"

/* What all documents of one station have in common. Zeroed, it is plain A4 in English. */
struct letterhead {
    const char *company;
    const struct image *logo;
    bool letter_paper;
    const json_t *catalogue;
    bool simulated; /* every page says that its results are simulated */
};

struct document_setup {
    const char *term;    /* the title, large on the first page and small on the others */
    const char *subject; /* under the title: "Lot K7QF-12" */
    const char *footer;  /* beside "Page x of y" */
    bool landscape;
    /* When given, in points, the pages have this size, and no margin, head or foot. */
    float bare_width, bare_height;
};

struct document;

/* The document lives in the arena. Fails when the fonts are not installed. */
struct document *document_new(struct arena *arena, const struct letterhead *letterhead,
                              const struct document_setup *setup, struct error *err);
/* Numbers the pages and gives the file's bytes, in the arena. Nothing may be added afterwards. */
bool document_finish(struct document *document, struct bytes *bytes, struct error *err);

struct arena *document_arena(const struct document *document);

/* These give English with its translation, or alone when it has none. The result is for drawing
 * only, and goes wherever a text or a term does: a paragraph, a cell, a caption, a heading. It is
 * drawn as "Verdict / 判定" where that fits on one line, and otherwise with the translation under
 * the English. Put a line break between two results, and never one inside a message:
 *     document_heading(document, DOCUMENT_SAY(document, "Unit {unit}", "unit", number));
 *     PDF_ROW(table, number, document_term(document, kind), document_say(document, reason)); */
const char *document_term(const struct document *document, const char *term);
const char *document_say(const struct document *document, const struct message *message);
/* With a capital and a full stop in each language; "" for NULL. */
const char *document_say_sentence(const struct document *document, const struct message *message);
/* Each message starts a line, with a capital. */
const char *document_say_each(const struct document *document, const struct message_list *messages);
/* Takes what MESSAGE() does, and its key is found in the same way. */
#define DOCUMENT_SAY(document, ...)                                                                \
    document_say((document), MESSAGE(document_arena(document), __VA_ARGS__))

enum align { ALIGN_LEFT, ALIGN_RIGHT, ALIGN_CENTRE };

/* Zeroed, it is body text: 9 points, black, left. */
struct style {
    float size;
    bool bold;
    float fade; /* 0 is black and 1 is white */
    enum align align;
};
#define STYLE(...) ((struct style){__VA_ARGS__})

/* Headings stay with the first lines that follow them. */
void document_heading(struct document *document, const char *term);
void document_subheading(struct document *document, const char *term);
/* Wraps between words, or between characters where it must; a line break starts a new line. */
void document_paragraph(struct document *document, const char *text);
/* Small and grey. */
void document_note(struct document *document, const char *text);
void document_styled(struct document *document, struct style style, const char *text);
void document_bullet(struct document *document, const char *text);

struct field {
    const char *term, *value;
};
/* Labels with values, in so many columns, filled row by row. A field with no value is left out:
 *     DOCUMENT_FIELDS(document, 2, {TERM("Model"), model}, {TERM("Supplier"), supplier}); */
#define DOCUMENT_FIELDS(document, columns, ...)                                                    \
    document_fields((document), (columns), (const struct field[]){__VA_ARGS__},                    \
                    sizeof((const struct field[]){__VA_ARGS__}) / sizeof(struct field))
void document_fields(struct document *document, int columns, const struct field *fields,
                     size_t count);

struct choice {
    const char *term;
    bool ticked;
};
/* Check boxes with their labels, side by side. */
void document_choices(struct document *document, const struct choice *choices, size_t count);
/* Empty lines for signature and date, side by side, one for each term. */
void document_signatures(struct document *document, const char *const *terms, size_t count);
/* A labelled frame with so many ruled lines, to write in by hand. */
void document_blank(struct document *document, const char *term, int lines);

/* Told apart by shape and shade, never by colour alone: a tick, a cross on black, a pause sign on
 * grey. */
enum tone { TONE_GOOD, TONE_BAD, TONE_OPEN };
/* A verdict in large capitals, with a sentence under it. */
void document_banner(struct document *document, enum tone tone, const char *term,
                     const char *detail);

struct picture {
    const struct image *image; /* NULL leaves an empty frame */
    const char *caption;
};
/* Pictures with captions, so many to a row. */
void document_pictures(struct document *document, int columns, const struct picture *pictures,
                       size_t count);

/* In points from the page's top left corner. */
struct box {
    float x, y, width, height;
};

void document_new_page(struct document *document);
void document_space(struct document *document, float height);
/* What is left of this page, for drawing in with canvas.h; document_space() then steps over it. */
struct box document_room(struct document *document);
/* Starts a new page unless this much height is left. */
void document_keep(struct document *document, float height);
/* A strip of the page's width, on a new page if need be; the flow goes on below it. */
struct box document_take(struct document *document, float height);
/* One of `count` equal parts of a box, side by side with a gap between them. */
struct box box_column(struct box box, int index, int count);

#endif
