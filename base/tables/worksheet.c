/* The rows of one sheet of an XLSX file, with each cell as the text that it stands for. */
#include "base/tables/workbook.h"
#include "base/values/date.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Cells that are empty but styled may reach a spreadsheet's own last column. */
enum { SHEET_WIDTH = 16384 };

struct worksheet {
    struct row_reader reader;
    const struct sheet *sheet;
    const struct workbook *book;
    struct xml_part *part;
    struct row *row;
    int64_t number;
    bool row_ended;
    /* The cell being read. */
    size_t column;
    enum { VALUE_NUMBER, VALUE_SHARED, VALUE_TEXT } type;
    struct number_style style;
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
        if (sheet->column > SHEET_WIDTH)
            xml_part_refuse(sheet->part, "it is damaged (a row is wider than any sheet)");
    }
}

static struct cell number_cell(const struct worksheet *sheet, const char *text)
{
    struct arena *arena = sheet->row->arena;
    char *end;
    double number = strtod(text, &end), day = floor(number) - sheet->sheet->serial_of_1970;
    if (*end || !isfinite(number))
        return (struct cell){text, CELL_TEXT};
    if (sheet->style.date && day >= 0 && day < 84000)
        return (struct cell){day_text(arena, (int)day), CELL_DATE};
    if (sheet->style.scientific && fabs(number) >= 1e6)
        return (struct cell){arena_format(arena, "%.2E", number), CELL_NUMBER};
    /* A spreadsheet shows 15 digits, so its 8.199999999999999 is 8.2. */
    return (struct cell){arena_format(arena, "%0*.15G", sheet->style.padded_to, number),
                         CELL_NUMBER};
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
    if (!*text)
        return;
    if (sheet->column > TABLE_COLUMNS_MAX) {
        xml_part_refuse(sheet->part, "there are more than the limit of 1024 columns");
        return;
    }
    while (row->count + 1 < sheet->column)
        (void)LIST_PUSH(row->arena, row);
    struct cell cell =
        sheet->type == VALUE_NUMBER ? number_cell(sheet, text) : (struct cell){text, CELL_TEXT};
    *LIST_PUSH(row->arena, row) = cell;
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
    return ok;
}

struct row_reader *worksheet_open(struct arena *arena, const struct sheet *sheet, struct error *err)
{
    struct worksheet *opened = ARENA_NEW(arena, struct worksheet);
    *opened = (struct worksheet){.reader = {worksheet_next},
                                 .sheet = sheet,
                                 .book = sheet->file,
                                 .rich.text = &opened->value};
    opened->part = xml_part_open(arena, opened->book->zip, sheet->part,
                                 (struct xml_handlers){on_start, on_end}, opened, err);
    return opened->part ? &opened->reader : NULL;
}
