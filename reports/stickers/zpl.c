/* Stickers in ZPL II. Plain ASCII is set in the printer's own font. Any other line is sent as a
 * picture, since printers differ in the scripts that they have, and print a gap for the rest. */
#include "reports/pdf/canvas.h"
#include "reports/stickers/lettering.h"
#include "reports/stickers/sticker.h"

#include <math.h>
#include <string.h>

enum {
    PICTURE_BYTES_MAX = 99999, /* of one ^GF */
    CODE_MODULE_MAX = 10,      /* dots, the most that ^BQ takes */
    CODE_MODULES = 21,         /* a side of version 1, which holds any id */
    CODE_QUIET_ZONE = 4,
    CHARACTERS_PER_HYPHEN = 6,
    CODE_DROP = 10, /* a printer puts a QR code lower than asked, by the height that ^BY sets */
};

struct writer {
    struct builder out;
    struct lettering *lettering;
    float dots_per_point;
};

static int dots_of(const struct writer *writer, float points)
{
    return (int)lroundf(points * writer->dots_per_point);
}

/* Printers disagree on what a backslash is. Their font is narrower than the one that the line was
 * measured in, but for the hyphen, so a line with many of those would run off the label. */
static bool is_plain(const char *text)
{
    size_t length = 0, hyphens = 0;
    for (; text[length] >= ' ' && text[length] <= '~' && text[length] != '\\'; length++)
        hyphens += text[length] == '-';
    return !text[length] && hyphens * CHARACTERS_PER_HYPHEN <= length;
}

/* As ^FH reads it. A caret or tilde would start a command wherever it stood. */
static void add_escaped(struct builder *out, const char *text)
{
    for (const unsigned char *at = (const unsigned char *)text; *at; at++)
        builder_add(out, *at < ' ' || *at >= '~' || strchr("^_\\", *at) ? "_%02X" : "%c", *at);
}

static void write_plain(struct writer *writer, const struct imprint *imprint)
{
    int size = dots_of(writer, imprint->style.size);
    builder_add(&writer->out, "^FT%d,%d^A0N,%d,%d%s^FH^FD", dots_of(writer, imprint->box.x),
                dots_of(writer, imprint->box.y + canvas_baseline(imprint->style)), size, size,
                imprint->style.fade > 0 ? "^FR" : "");
    add_escaped(&writer->out, imprint->text);
    builder_add(&writer->out, "^FS\n");
}

/* A comma stands for the white that ends a row. */
static void add_row(struct builder *out, const uint8_t *row, int length)
{
    int used = length;
    while (used && !row[used - 1])
        used--;
    for (int i = 0; i < used; i++)
        builder_bytes(
            out, (char[]){"0123456789ABCDEF"[row[i] >> 4], "0123456789ABCDEF"[row[i] & 15]}, 2);
    if (used < length)
        builder_add(out, ",");
}

static void write_picture(struct writer *writer, const struct imprint *imprint)
{
    struct arena *scratch = arena_new();
    struct dots dots = {dots_of(writer, imprint->box.width) / 8 + 1,
                        dots_of(writer, canvas_line_height(imprint->style))};
    dots.bytes = arena_alloc(scratch, (size_t)dots.rows, (size_t)dots.row_bytes);
    lettering_draw(writer->lettering, imprint->text, imprint->style.size * writer->dots_per_point,
                   imprint->style.bold, dots_of(writer, canvas_baseline(imprint->style)), &dots);
    /* The comment lets the file be searched for what its pictures say. */
    builder_add(&writer->out, "^FX");
    add_escaped(&writer->out, imprint->text);
    builder_add(&writer->out, "^FS\n");
    int strip = PICTURE_BYTES_MAX / dots.row_bytes;
    for (int first = 0; first < dots.rows; first += strip) {
        int rows = dots.rows - first < strip ? dots.rows - first : strip;
        builder_add(&writer->out, "^FO%d,%d%s^GFA,%d,%d,%d,", dots_of(writer, imprint->box.x),
                    dots_of(writer, imprint->box.y) + first, imprint->style.fade > 0 ? "^FR" : "",
                    rows * dots.row_bytes, rows * dots.row_bytes, dots.row_bytes);
        for (int row = first; row < first + rows; row++)
            add_row(&writer->out, dots.bytes + (ptrdiff_t)row * dots.row_bytes, dots.row_bytes);
        builder_add(&writer->out, "^FS\n");
    }
    arena_free(scratch);
}

static void write_box(struct writer *writer, struct box box, float line)
{
    builder_add(&writer->out, "^FO%d,%d^GB%d,%d,%d^FS\n", dots_of(writer, box.x),
                dots_of(writer, box.y), dots_of(writer, box.width), dots_of(writer, box.height),
                dots_of(writer, line));
}

static void write_code(struct writer *writer, const struct imprint *imprint)
{
    int side = dots_of(writer, imprint->box.width);
    int module = side / (CODE_MODULES + 2 * CODE_QUIET_ZONE);
    module = module < CODE_MODULE_MAX ? module : CODE_MODULE_MAX;
    int margin = (side - module * CODE_MODULES) / 2;
    builder_add(&writer->out, "^BY2,3,%d^FO%d,%d^BQN,2,%d^FDQA,%s^FS\n", CODE_DROP,
                dots_of(writer, imprint->box.x) + margin,
                dots_of(writer, imprint->box.y) + margin - CODE_DROP, module, imprint->text);
}

static void write_imprint(struct writer *writer, const struct imprint *imprint)
{
    switch (imprint->kind) {
    case IMPRINT_TEXT:
        if (is_plain(imprint->text))
            write_plain(writer, imprint);
        else
            write_picture(writer, imprint);
        break;
    case IMPRINT_FILL:
        write_box(writer, imprint->box, fminf(imprint->box.width, imprint->box.height));
        break;
    case IMPRINT_FRAME:
        write_box(writer, imprint->box, IMPRINT_FRAME_WIDTH);
        break;
    case IMPRINT_CODE:
        write_code(writer, imprint);
        break;
    }
}

bool stickers_zpl(struct arena *arena, const struct sticker_list *stickers,
                  struct sticker_size size, int dots_per_mm, struct bytes *zpl, struct error *err)
{
    struct writer writer = {
        {.arena = arena}, lettering_new(arena, err), (float)dots_per_mm / POINTS_PER_MM};
    if (!writer.lettering)
        return false;
    LIST_EACH (sticker, stickers) {
        /* A printer keeps these from whatever it printed last. */
        builder_add(&writer.out, "^XA\n^CI28^LH0,0^LRN^PW%d^LL%d\n", dots_of(&writer, size.width),
                    dots_of(&writer, size.height));
        LIST_EACH (imprint, sticker)
            write_imprint(&writer, imprint);
        builder_add(&writer.out, "^XZ\n");
    }
    const char *text = builder_text(&writer.out);
    *zpl = (struct bytes){text, strlen(text)};
    return true;
}
