/* The rows of one sheet of an XLSX file, with each cell as the text that it stands for. */
#include "base/tables/workbook.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Cells that are empty but styled may reach a spreadsheet's own last column. */
enum { SHEET_WIDTH = 16384 };

struct worksheet {
    struct row_reader reader;
    const struct sheet *sheet;
    const struct workbook *book;
    const struct merged_range_list *merges;
    size_t next_merge;
    struct xml_part *part;
    struct row *row;
    int64_t number;
    bool row_ended;
    /* The cell being read. */
    size_t column;
    enum { VALUE_NUMBER, VALUE_SHARED, VALUE_TEXT } type;
    struct number_style style;
    bool has_formula, has_value, holds_string;
    struct builder value;
    struct rich_text rich;
};

/* "C7" is column 3. */
static size_t column_of(const char *reference)
{
    size_t column = 0;
    for (; *reference >= 'A' && *reference <= 'Z' && column <= SHEET_WIDTH; reference++)
        column = column * 26 + (size_t)(*reference - 'A' + 1);
    return column;
}

static void on_start(void *user, const char *name, const char **attributes)
{
    struct worksheet *sheet = user;
    const char *reference = text_or(xml_attribute(attributes, "r"), "");
    rich_text_start(&sheet->rich, name);
    if (text_equal(name, "row")) {
        int64_t number = strtoll(reference, NULL, 10);
        sheet->number = number > sheet->number ? number : sheet->number + 1;
        sheet->row->number = sheet->number;
        sheet->column = 0;
        const char *hidden = xml_attribute(attributes, "hidden");
        sheet->row->hidden = text_equal(hidden, "1") || text_equal(hidden, "true");
        if (sheet->number > TABLE_ROWS_MAX)
            xml_part_refuse(sheet->part, "there are more than the limit of 1048576 rows");
    } else if (text_equal(name, "c")) {
        const char *type = text_or(xml_attribute(attributes, "t"), "n");
        size_t style = strtoul(text_or(xml_attribute(attributes, "s"), "0"), NULL, 10);
        const struct number_style_list *styles = &sheet->book->styles;
        size_t column = column_of(reference);
        sheet->column = column > sheet->column ? column : sheet->column + 1;
        sheet->type = text_equal(type, "n")   ? VALUE_NUMBER
                      : text_equal(type, "s") ? VALUE_SHARED
                                              : VALUE_TEXT;
        sheet->style = style < styles->count ? styles->items[style] : (struct number_style){0};
        sheet->value = (struct builder){.arena = sheet->row->arena};
        sheet->has_formula = sheet->has_value = false;
        sheet->holds_string = text_equal(type, "str");
        if (sheet->column > SHEET_WIDTH)
            xml_part_refuse(sheet->part, "it is damaged (a row is wider than any sheet)");
    } else if (text_equal(name, "f")) {
        sheet->has_formula = true;
    } else if (text_equal(name, "is") || text_equal(name, "v")) {
        /* Some programs write a cell's value in both ways. */
        sheet->value = (struct builder){.arena = sheet->row->arena};
        sheet->has_value = true;
        if (*name == 'i' && sheet->type == VALUE_SHARED)
            sheet->type = VALUE_TEXT;
    }
}

static struct cell number_cell(const struct worksheet *sheet, const char *text)
{
    char *end;
    double number = strtod(text, &end);
    if (*end || !isfinite(number))
        return (struct cell){text, CELL_TEXT};
    return number_style_cell(sheet->row->arena, &sheet->style, number,
                             sheet->sheet->serial_of_1970);
}

static bool is_uncomputed(const struct worksheet *sheet, const char *text)
{
    if (!sheet->has_formula)
        return false;
    if (!*text)
        return !sheet->has_value || !sheet->holds_string;
    return sheet->book->uncalculated && text_equal(text, "0");
}

static void add_cell(struct worksheet *sheet)
{
    struct row *row = sheet->row;
    const struct workbook *book = sheet->book;
    const char *text = builder_text(&sheet->value);
    if (*text && sheet->type == VALUE_SHARED) {
        size_t index = strtoul(text, NULL, 10);
        if (index >= book->offsets.count) {
            xml_part_refuse(sheet->part, "it is damaged (a cell's text is missing)");
            return;
        }
        text = book->strings.text + book->offsets.items[index];
    }
    if (*text)
        text = text_trim(row->arena, text);
    bool uncomputed = is_uncomputed(sheet, text);
    if (!*text && !uncomputed)
        return;
    if (sheet->column > TABLE_COLUMNS_MAX) {
        xml_part_refuse(sheet->part, "there are more than the limit of 1024 columns");
        return;
    }
    struct cell *cell = row_reach(row, sheet->column - 1);
    if (uncomputed)
        *cell = (struct cell){"=?", CELL_UNCOMPUTED};
    else if (sheet->type == VALUE_NUMBER)
        *cell = number_cell(sheet, text);
    else
        *cell = (struct cell){text, CELL_TEXT};
}

static void on_end(void *user, const char *name, const char *text)
{
    struct worksheet *sheet = user;
    rich_text_end(&sheet->rich, sheet->part, text_equal(name, "v") ? "t" : name, text);
    if (text_equal(name, "c") && sheet->row->count < sheet->column) {
        add_cell(sheet);
    } else if (text_equal(name, "row")) {
        sheet->row_ended = true;
        xml_part_pause(sheet->part);
    }
}

static bool worksheet_next(struct row_reader *reader, struct row *row, bool *found,
                           struct error *err)
{
    struct worksheet *sheet = (struct worksheet *)reader;
    sheet->row = row;
    sheet->row_ended = false;
    sheet->value = (struct builder){.arena = row->arena};
    row->number = sheet->number + 1;
    bool ok = xml_part_run(sheet->part, err);
    *found = sheet->row_ended;
    merges_mark(sheet->merges, &sheet->next_merge, row);
    return ok;
}

struct merge_reader {
    struct workbook_sheet *file;
    struct xml_part *part;
};

static int row_of(const char *reference)
{
    long row = strtol(reference + strcspn(reference, "0123456789"), NULL, 10);
    return row < TABLE_ROWS_MAX ? (int)row : TABLE_ROWS_MAX;
}

static void on_merge(void *user, const char *name, const char **attributes)
{
    struct merge_reader *reader = user;
    const char *first = text_equal(name, "mergeCell") ? xml_attribute(attributes, "ref") : NULL;
    const char *colon = first ? strchr(first, ':') : NULL;
    if (!colon)
        return;
    if (reader->file->merges.count == TABLE_MERGES_MAX)
        xml_part_refuse(reader->part, "it has more than the limit of 1000000 merged ranges");
    *LIST_PUSH(reader->file->arena, &reader->file->merges) = (struct merged_range){
        row_of(first), row_of(colon), (int)column_of(first) - 1, (int)column_of(colon + 1) - 1};
}

/* A sheet lists its merged cells after its last row, so they take a reading of their own. */
static bool read_merges(struct workbook_sheet *file, const char *path, struct error *err)
{
    if (file->merges_read || !xml_part_mentions(file->book->zip, path, "mergeCell"))
        return file->merges_read = true;
    struct arena *arena = arena_new();
    struct merge_reader reader = {file};
    reader.part =
        xml_part_open(arena, file->book->zip, path, (struct xml_handlers){on_merge}, &reader, err);
    file->merges_read = reader.part && xml_part_run(reader.part, err);
    arena_free(arena);
    merges_sort(&file->merges);
    return file->merges_read;
}

struct row_reader *worksheet_open(struct arena *arena, const struct sheet *sheet, struct error *err)
{
    struct workbook_sheet *file = (struct workbook_sheet *)sheet->file;
    if (!read_merges(file, sheet->part, err))
        return NULL;
    struct worksheet *opened = ARENA_NEW(arena, struct worksheet);
    *opened = (struct worksheet){.reader = {worksheet_next},
                                 .sheet = sheet,
                                 .book = file->book,
                                 .merges = &file->merges,
                                 .rich.text = &opened->value};
    opened->part = xml_part_open(arena, opened->book->zip, sheet->part,
                                 (struct xml_handlers){on_start, on_end}, opened, err);
    return opened->part ? &opened->reader : NULL;
}
