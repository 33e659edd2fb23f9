/* An XLSX file's list of sheets, shared strings and number styles. */
#include "base/tables/workbook.h"

#include "base/json.h"

#include <stdlib.h>
#include <string.h>

enum { STRINGS_MAX = 1 << 22, STRING_BYTES_MAX = 64 << 20 };

struct loader {
    struct arena *arena;
    struct workbook *book;
    struct xml_part *part;
    struct sheet_list *sheets;
    json_t *targets; /* a part's path by the id of its relationship */
    json_t *formats; /* a number format's code by its id */
    const char *strings_path, *styles_path;
    bool from_1904, in_cell_styles;
    struct rich_text rich;
};

void rich_text_start(struct rich_text *rich, const char *name)
{
    rich->phonetic |= text_equal(name, "rPh");
}

void rich_text_end(struct rich_text *rich, struct xml_part *part, const char *name,
                   const char *text)
{
    rich->phonetic &= !text_equal(name, "rPh");
    if (rich->phonetic || !text_equal(name, "t"))
        return;
    /* XML cannot hold a carriage return, so spreadsheets spell it out. */
    for (const char *mark; (mark = strstr(text, "_x000D_")); text = mark + strlen("_x000D_"))
        builder_bytes(rich->text, text, (size_t)(mark - text));
    builder_bytes(rich->text, text, strlen(text));
    if (rich->text->length - rich->start > TABLE_CELL_MAX)
        xml_part_refuse(part, "a cell is longer than the limit of 32768 bytes");
}

static void relationship_start(void *user, const char *name, const char **attributes)
{
    struct loader *loader = user;
    const char *id = xml_attribute(attributes, "Id"), *type = xml_attribute(attributes, "Type");
    const char *target = xml_attribute(attributes, "Target");
    if (!text_equal(name, "Relationship") || !id || !type || !target)
        return;
    if (json_object_size(loader->targets) > 4 * (size_t)SHEETS_MAX)
        xml_part_refuse(loader->part, "it has more than the limit of 256 sheets");
    const char *path = *target == '/' ? arena_text(loader->arena, target + 1)
                                      : arena_format(loader->arena, "xl/%s", target);
    json_put_text(loader->targets, id, text_ends(type, "/worksheet") ? path : NULL);
    if (text_ends(type, "/sharedStrings"))
        loader->strings_path = path;
    if (text_ends(type, "/styles"))
        loader->styles_path = path;
}

static void workbook_start(void *user, const char *name, const char **attributes)
{
    struct loader *loader = user;
    if (text_equal(name, "workbookPr")) {
        const char *system = xml_attribute(attributes, "date1904");
        loader->from_1904 |= text_equal(system, "1") || text_equal(system, "true");
    }
    const char *calculate = xml_attribute(attributes, "fullCalcOnLoad");
    loader->book->uncalculated |= text_equal(calculate, "1") || text_equal(calculate, "true");
    const char *path = json_get_text(loader->targets, text_or(xml_attribute(attributes, "id"), ""));
    if (!text_equal(name, "sheet") || !path)
        return;
    if (loader->sheets->count == SHEETS_MAX)
        xml_part_refuse(loader->part, "it has more than the limit of 256 sheets");
    struct workbook_sheet *file = ARENA_NEW(loader->arena, struct workbook_sheet);
    *file = (struct workbook_sheet){loader->arena, loader->book};
    *LIST_PUSH(loader->arena, loader->sheets) = (struct sheet){
        .open = worksheet_open,
        .file = file,
        .name = arena_text(loader->arena, text_or(xml_attribute(attributes, "name"), "?")),
        .part = path,
        .hidden = !text_equal(text_or(xml_attribute(attributes, "state"), "visible"), "visible"),
        .serial_of_1970 = loader->from_1904 ? SERIAL_1904_SYSTEM : SERIAL_1900_SYSTEM};
}

static void strings_start(void *user, const char *name, const char **attributes)
{
    (void)attributes;
    rich_text_start(&((struct loader *)user)->rich, name);
}

static void strings_end(void *user, const char *name, const char *text)
{
    struct loader *loader = user;
    struct workbook *book = loader->book;
    rich_text_end(&loader->rich, loader->part, name, text);
    if (!text_equal(name, "si"))
        return;
    *LIST_PUSH(loader->arena, &book->offsets) = (uint32_t)loader->rich.start;
    builder_bytes(&book->strings, "", 1);
    loader->rich.start = book->strings.length;
    if (book->offsets.count > STRINGS_MAX || book->strings.length > STRING_BYTES_MAX)
        xml_part_refuse(loader->part, "its texts pass the limit of 4 million, or of 64 MiB");
}

static void styles_start(void *user, const char *name, const char **attributes)
{
    struct loader *loader = user;
    const char *id = text_or(xml_attribute(attributes, "numFmtId"), "0");
    loader->in_cell_styles |= text_equal(name, "cellXfs");
    if (text_equal(name, "numFmt") && !loader->book->styles.count)
        json_put_text(loader->formats, id, xml_attribute(attributes, "formatCode"));
    if (text_equal(name, "xf") && loader->in_cell_styles) {
        const char *code = json_get_text(loader->formats, id);
        *LIST_PUSH(loader->arena, &loader->book->styles) =
            number_style_of(loader->arena, strtol(id, NULL, 10), code);
    }
    if (loader->book->styles.count + json_object_size(loader->formats) > STYLES_MAX)
        xml_part_refuse(loader->part, "it has more than the limit of 65536 styles");
}

static void styles_end(void *user, const char *name, const char *text)
{
    (void)text;
    ((struct loader *)user)->in_cell_styles &= !text_equal(name, "cellXfs");
}

static bool load(struct loader *loader, const char *path, struct xml_handlers handlers,
                 struct error *err)
{
    if (!path)
        return true;
    loader->part = xml_part_open(loader->arena, loader->book->zip, path, handlers, loader, err);
    return loader->part && xml_part_run(loader->part, err);
}

static void release_zip(void *zip)
{
    zip_discard(zip);
}

bool xlsx_sheets(struct arena *arena, struct bytes bytes, struct sheet_list *sheets,
                 struct error *err)
{
    struct workbook *book = ARENA_NEW(arena, struct workbook);
    zip_source_t *source = zip_source_buffer_create(bytes.data, bytes.size, 0, NULL);
    book->zip = source ? zip_open_from_source(source, ZIP_RDONLY, NULL) : NULL;
    if (!book->zip) {
        zip_source_free(source);
        return error_set(err, ERROR_INPUT, "it is damaged or cut short");
    }
    arena_defer(arena, release_zip, book->zip);
    book->strings.arena = arena;
    struct loader loader = {.arena = arena,
                            .book = book,
                            .sheets = sheets,
                            .targets = json_keep(arena, json_object()),
                            .formats = json_keep(arena, json_object()),
                            .rich.text = &book->strings};
    return load(&loader, "xl/_rels/workbook.xml.rels", (struct xml_handlers){relationship_start},
                err) &&
           load(&loader, "xl/workbook.xml", (struct xml_handlers){workbook_start}, err) &&
           load(&loader, loader.styles_path, (struct xml_handlers){styles_start, styles_end},
                err) &&
           load(&loader, loader.strings_path, (struct xml_handlers){strings_start, strings_end},
                err);
}
