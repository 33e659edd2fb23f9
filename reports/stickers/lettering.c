#include "reports/stickers/lettering.h"

#include "reports/pdf/fonts.h"

#include <freetype/freetype.h>
#include <math.h>

/* FreeType counts sizes in 64ths of a dot, and scales in 65,536ths. */
enum { SIZE_ONE = 64, SCALE_ONE = 1 << 16, HALF_COVERED = 112 };

struct lettering {
    FT_Library library;
    FT_Face faces[FACE_COUNT];
};

static void release(void *library)
{
    FT_Done_FreeType(library);
}

struct lettering *lettering_new(struct arena *arena, struct error *err)
{
    struct lettering *lettering = ARENA_NEW(arena, struct lettering);
    if (FT_Init_FreeType(&lettering->library)) {
        error_format(err, ERROR_STATION, "the font library could not be started");
        return NULL;
    }
    arena_defer(arena, release, lettering->library);
    for (int id = 0; id < FACE_COUNT; id++) {
        if (FT_New_Face(lettering->library, face_path(arena, id), 0, &lettering->faces[id])) {
            face_is_unusable(arena, id, err);
            return NULL;
        }
        FT_Matrix narrowing = {.xx = lroundf(face_narrowing(id) * SCALE_ONE), .yy = SCALE_ONE};
        FT_Set_Transform(lettering->faces[id], &narrowing, NULL);
    }
    return lettering;
}

static FT_Face face_for(const struct lettering *lettering, bool bold, int32_t code)
{
    const FT_Face *faces = lettering->faces;
    if (bold && FT_Get_Char_Index(faces[FACE_BOLD], code))
        return faces[FACE_BOLD];
    return faces[FT_Get_Char_Index(faces[FACE_REGULAR], code) ? FACE_REGULAR : FACE_FALLBACK];
}

static void add_glyph(struct dots *dots, const FT_Bitmap *glyph, int left, int top)
{
    for (int row = 0; row < (int)glyph->rows; row++)
        for (int column = 0; column < (int)glyph->width; column++) {
            int x = left + column, y = top + row;
            bool is_inside = x >= 0 && x < dots->row_bytes * 8 && y >= 0 && y < dots->rows;
            if (is_inside && glyph->buffer[row * glyph->pitch + column] >= HALF_COVERED)
                dots->bytes[y * dots->row_bytes + x / 8] |= 0x80 >> (x % 8);
        }
}

void lettering_draw(struct lettering *lettering, const char *line, float size, bool bold,
                    int baseline, struct dots *dots)
{
    for (FT_Pos pen = 0; *line;) {
        int32_t code = fonts_next(&line);
        FT_Face face = face_for(lettering, bold, code);
        /* Light hinting puts level strokes on whole dots, where they cannot drop out, and leaves
         * the widths that the line was measured with. */
        if (FT_Set_Char_Size(face, 0, lroundf(size * SIZE_ONE), 0, 0) ||
            FT_Load_Char(face, code, FT_LOAD_RENDER | FT_LOAD_TARGET_LIGHT))
            continue;
        const FT_GlyphSlot glyph = face->glyph;
        int left = (int)((pen + SIZE_ONE / 2) / SIZE_ONE) + glyph->bitmap_left;
        add_glyph(dots, &glyph->bitmap, left, baseline - glyph->bitmap_top);
        pen += glyph->advance.x;
    }
}
