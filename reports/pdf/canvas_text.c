/* Measuring, wrapping and placing text. */
#include "reports/pdf/page.h"

#include <math.h>
#include <string.h>

#define BASELINE 0.76F /* of a line's height */

static struct style sized(struct style style)
{
    style.size = style.size > 0 ? style.size : 9;
    return style;
}

static float line_width(struct document *document, struct style style, const char *line)
{
    float width = 0;
    while (*line)
        width += fonts_advance(document->fonts, style, fonts_next(&line));
    return width;
}

float canvas_text_width(struct document *document, struct style style, const char *text)
{
    float width = 0;
    struct text_list lines = canvas_wrap(document, style, INFINITY, text);
    LIST_EACH (line, &lines)
        width = fmaxf(width, line_width(document, sized(style), *line));
    return width;
}

float canvas_line_height(struct style style)
{
    return sized(style).size * 1.32F;
}

float canvas_baseline(struct style style)
{
    return canvas_line_height(style) * BASELINE;
}

static bool is_among(int32_t code, const char *characters)
{
    while (*characters)
        if (fonts_next(&characters) == code)
            return true;
    return false;
}

/* Chinese has no spaces, and breaks anywhere but after an opening mark or before a closing one. */
static bool may_break(int32_t before, int32_t after)
{
    bool is_place = after == ' ' || before == ' ' || before >= FIRST_CHINESE_CODE ||
                    after >= FIRST_CHINESE_CODE;
    return is_place && !is_among(after, ",)、。」』》】！），．：；？％”’…") &&
           !is_among(before, "(「『《【（“‘");
}

/* Where the line that starts here ends. It takes at least one character, however narrow. */
static const char *line_end(struct document *document, struct style style, float width,
                            const char *start)
{
    const char *at = start, *gap = NULL, *hyphen = NULL;
    for (int32_t before = 0; *at && *at != '\n';) {
        const char *next = at;
        int32_t code = fonts_next(&next);
        if (at > start && may_break(before, code))
            gap = at;
        else if (before == '-' || before == '/')
            hyphen = at;
        width -= fonts_advance(document->fonts, style, code);
        if (width < -0.01F && at > start)
            return gap ? gap : hyphen ? hyphen : at;
        before = code;
        at = next;
    }
    return at;
}

/* A paragraph as it is drawn: its languages side by side if they fit on one line. */
static const char *lay_out_languages(struct document *document, struct style style, float width,
                                     const char *paragraph)
{
    struct arena *arena = document->arena;
    struct text_list languages = {0};
    for (const char *gap; (gap = strstr(paragraph, LANGUAGE_GAP));) {
        const char *text = arena_slice(arena, paragraph, (size_t)(gap - paragraph));
        text_list_add(arena, &languages, fonts_drawable(arena, document->fonts, text));
        paragraph = gap + strlen(LANGUAGE_GAP);
    }
    const char *last = fonts_drawable(arena, document->fonts, paragraph);
    if (!languages.count)
        return last;
    text_list_add(arena, &languages, last);
    const char *beside = text_join(arena, &languages, " / ");
    bool fits = line_width(document, style, beside) <= width + 0.01F;
    return fits ? beside : text_join(arena, &languages, "\n");
}

static const char *drawable(struct document *document, struct style style, float width,
                            const char *text)
{
    struct arena *arena = document->arena;
    if (!text || !strstr(text, LANGUAGE_GAP))
        return fonts_drawable(arena, document->fonts, text);
    struct builder whole = {.arena = arena};
    while (*text) {
        size_t length = strcspn(text, "\n");
        const char *paragraph = arena_slice(arena, text, length);
        builder_add(&whole, "%s\n", lay_out_languages(document, style, width, paragraph));
        text += length + (text[length] != 0);
    }
    return builder_text(&whole);
}

struct text_list canvas_wrap(struct document *document, struct style style, float width,
                             const char *text)
{
    struct text_list lines = {0};
    text = drawable(document, sized(style), width, text);
    do {
        const char *end = line_end(document, sized(style), width, text);
        size_t length = end - text;
        while (length && text[length - 1] == ' ')
            length--;
        *LIST_PUSH(document->arena, &lines) = arena_slice(document->arena, text, length);
        text = end + strspn(end, " ");
        text += *text == '\n';
    } while (*text);
    return lines;
}

float canvas_text_height(struct document *document, struct style style, float width,
                         const char *text)
{
    return canvas_wrap(document, style, width, text).count * canvas_line_height(style);
}

struct block block_new(struct document *document, struct style style, float x, float width,
                       const char *text)
{
    return (struct block){x, width, sized(style), canvas_wrap(document, style, width, text)};
}

void block_draw(struct document *document, const struct block *block, size_t first, size_t end,
                float y, float line_height)
{
    for (size_t i = first; i < end && i < block->lines.count; i++) {
        const char *line = block->lines.items[i];
        float x = block->x, baseline = y + (i - first + BASELINE) * line_height;
        if (block->style.align != ALIGN_LEFT) {
            float spare = block->width - line_width(document, block->style, line);
            x += block->style.align == ALIGN_RIGHT ? spare : spare / 2;
        }
        fonts_show(document->fonts, document->page, block->style, x, document->height - baseline,
                   line);
    }
}

float canvas_text(struct document *document, struct style style, struct box box, const char *text)
{
    struct block block = block_new(document, style, box.x, box.width, text);
    block_draw(document, &block, 0, block.lines.count, box.y, canvas_line_height(style));
    return block.lines.count * canvas_line_height(style);
}

void canvas_label(struct document *document, struct style style, struct box box, const char *text)
{
    struct arena *arena = document->arena;
    struct text_list lines = canvas_wrap(document, style, INFINITY, text);
    const char *line = text_join(arena, &lines, " ");
    struct block block = {box.x, box.width, sized(style), {&line, 1, 1}};
    float width = line_width(document, block.style, line);
    if (width > box.width)
        block.style.size *= fmaxf(0.75F, box.width / width);
    if (width * 0.75F > box.width) {
        const char *end = line;
        float room = box.width - line_width(document, block.style, "…");
        for (const char *next = line;
             *next && (room -= fonts_advance(document->fonts, block.style, fonts_next(&next))) > 0;)
            end = next;
        line = arena_format(arena, "%.*s…", (int)(end - line), line);
    }
    block_draw(document, &block, 0, 1, box.y, canvas_line_height(style));
}
