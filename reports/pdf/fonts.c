#include "reports/pdf/fonts.h"

#include "reports/pdf/embedding.h"

#include <hpdf_font.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

static const struct {
    const char *folder, *file, *package;
    float narrowing; /* DejaVu Sans is wide for tables; at 0.9 it is its own Condensed cut */
} sources[FACE_COUNT] = {
    {"dejavu", "DejaVuSans.ttf", "fonts-dejavu-core", 0.9F},
    {"dejavu", "DejaVuSans-Bold.ttf", "fonts-dejavu-core", 0.9F},
    {"droid", "DroidSansFallbackFull.ttf", "fonts-droid-fallback", 1},
};

struct face {
    bool tried;
    const char *name;
    HPDF_FontDef definition; /* NULL when it could not be read; the PDF then holds the error */
    HPDF_Font font;          /* costly to make, so made only to draw with */
    bool used[EMBEDDING_CODES];
};

struct fonts {
    struct arena *arena;
    HPDF_Doc pdf;
    struct face faces[FACE_COUNT];
};

const char *face_path(struct arena *arena, enum face_id id)
{
    const char *folder = getenv("LCMQC_FONTS");
    if (!text_empty(folder))
        return arena_format(arena, "%s/%s", folder, sources[id].file);
    return arena_format(arena, "/usr/share/fonts/truetype/%s/%s", sources[id].folder,
                        sources[id].file);
}

float face_narrowing(enum face_id id)
{
    return sources[id].narrowing;
}

bool face_is_unusable(struct arena *arena, enum face_id id, struct error *err)
{
    return error_set(err, ERROR_STATION,
                     "the font %s is missing or damaged: install the package %s",
                     face_path(arena, id), sources[id].package);
}

/* libharu crashes on a file too short to have a table directory. */
static bool is_truetype(const char *path)
{
    char head[12];
    FILE *file = fopen(path, "rbe");
    bool ok = file && fread(head, sizeof head, 1, file) == 1 && memcmp(head, "\0\1\0\0", 4) == 0;
    if (file)
        fclose(file);
    return ok;
}

bool fonts_check(struct error *err)
{
    struct arena *arena = arena_new();
    bool ok = true;
    for (int id = 0; ok && id < FACE_COUNT; id++)
        ok = is_truetype(face_path(arena, id)) || face_is_unusable(arena, id, err);
    arena_free(arena);
    return ok;
}

struct fonts *fonts_new(struct arena *arena, HPDF_Doc pdf)
{
    struct fonts *fonts = ARENA_NEW(arena, struct fonts);
    fonts->arena = arena;
    fonts->pdf = pdf;
    HPDF_UseUTFEncodings(pdf);
    return fonts;
}

/* 0 when the face has none. */
static unsigned glyph_of(struct fonts *fonts, enum face_id id, int32_t code)
{
    struct face *face = &fonts->faces[id];
    if (!face->tried) {
        face->tried = true;
        face->name = HPDF_LoadTTFontFromFile(fonts->pdf, face_path(fonts->arena, id), HPDF_TRUE);
        face->definition = face->name ? HPDF_GetFontDef(fonts->pdf, face->name) : NULL;
    }
    if (!face->definition || code >= 0xFFFF)
        return 0;
    return HPDF_TTFontDef_GetGlyphid(face->definition, code);
}

static enum face_id face_of(struct fonts *fonts, bool bold, int32_t code)
{
    if (bold && glyph_of(fonts, FACE_BOLD, code))
        return FACE_BOLD;
    return glyph_of(fonts, FACE_REGULAR, code) ? FACE_REGULAR : FACE_FALLBACK;
}

int32_t fonts_next(const char **text)
{
    int32_t code;
    utf8proc_ssize_t length = utf8proc_iterate((const uint8_t *)*text, -1, &code);
    *text += length > 0 ? length : 1;
    return length > 0 ? code : 0xFFFD;
}

/* Scripts written from right to left count as missing: drawn unshaped they would read backwards. */
static bool can_draw(struct fonts *fonts, int32_t code)
{
    int direction = utf8proc_get_property(code)->bidi_class;
    return direction != UTF8PROC_BIDI_CLASS_R && direction != UTF8PROC_BIDI_CLASS_AL &&
           glyph_of(fonts, face_of(fonts, false, code), code);
}

static void add_character(struct builder *out, int32_t code)
{
    uint8_t bytes[4];
    builder_bytes(out, bytes, utf8proc_encode_char(code, bytes));
}

const char *fonts_drawable(struct arena *arena, struct fonts *fonts, const char *text)
{
    text = text ? text : "";
    const char *scan = text;
    while (*scan >= ' ' && *scan <= '~')
        scan++;
    if (!*scan)
        return text;

    struct builder valid = {.arena = arena}, out = {.arena = arena};
    while (*text) {
        int32_t code = fonts_next(&text);
        if (code != '\r' && !utf8proc_get_property(code)->ignorable)
            add_character(&valid, code == '\t' ? ' ' : code);
    }
    char *composed = (char *)utf8proc_NFC((const uint8_t *)builder_text(&valid));
    for (text = composed ? composed : builder_text(&valid); *text;) {
        int32_t code = fonts_next(&text);
        if (code == '\n' || (code >= ' ' && can_draw(fonts, code)))
            add_character(&out, code);
        else
            builder_add(&out, "<U+%04X>", (unsigned)code);
    }
    free(composed);
    return builder_text(&out);
}

float fonts_advance(struct fonts *fonts, struct style style, int32_t code)
{
    enum face_id id = face_of(fonts, style.bold, code);
    unsigned glyph = glyph_of(fonts, id, code);
    if (!glyph)
        return 0;
    int thousandths = HPDF_TTFontDef_GetGidWidth(fonts->faces[id].definition, glyph);
    return thousandths * style.size * sources[id].narrowing / 1000;
}

static void show_run(struct fonts *fonts, HPDF_Page page, struct style style, enum face_id id,
                     const char *run)
{
    struct face *face = &fonts->faces[id];
    if (!face->font)
        face->font = HPDF_GetFont(fonts->pdf, face->name, "UTF-8");
    if (!face->font)
        return;
    bool thicken = style.bold && id != FACE_BOLD;
    if (thicken) {
        HPDF_Page_SetGrayStroke(page, style.fade);
        HPDF_Page_SetLineWidth(page, style.size / 36);
        HPDF_Page_SetTextRenderingMode(page, HPDF_FILL_THEN_STROKE);
    }
    HPDF_Page_SetFontAndSize(page, face->font, style.size);
    HPDF_Page_ShowText(page, run);
    if (thicken)
        HPDF_Page_SetTextRenderingMode(page, HPDF_FILL);
}

void fonts_show(struct fonts *fonts, HPDF_Page page, struct style style, float x, float baseline,
                const char *line)
{
    if (!*line)
        return;
    HPDF_Page_SetGrayFill(page, style.fade);
    HPDF_Page_BeginText(page);
    while (*line) {
        const char *end = line, *next = line;
        enum face_id id = face_of(fonts, style.bold, fonts_next(&next));
        if (!fonts->faces[id].definition)
            break;
        HPDF_Page_SetTextMatrix(page, sources[id].narrowing, 0, 0, 1, x, baseline);
        char run[256];
        for (next = line; *next; end = next) {
            int32_t code = fonts_next(&next);
            if (face_of(fonts, style.bold, code) != id || (size_t)(next - line) >= sizeof run)
                break;
            embedding_keep_glyph(fonts->faces[id].definition, glyph_of(fonts, id, code));
            fonts->faces[id].used[code % EMBEDDING_CODES] = true;
            x += fonts_advance(fonts, style, code);
        }
        memcpy(run, line, end - line);
        run[end - line] = 0;
        show_run(fonts, page, style, id, run);
        line = end;
    }
    HPDF_Page_EndText(page);
}

void fonts_finish(struct fonts *fonts)
{
    for (int id = 0; id < FACE_COUNT; id++)
        if (fonts->faces[id].font)
            embedding_describe(fonts->faces[id].font, fonts->faces[id].used);
}
