/* CSV and other delimited text. Written by hand because libcsv either lets an unclosed quote
 * swallow the file, or refuses the inch mark in an unquoted `2.4" TFT`. */
#include "base/tables/rows.h"

#include <string.h>

struct csv {
    struct row_reader reader;
    const char *at;
    int64_t line;
    char ends[3]; /* of a cell: the separator and the line end */
};

static bool refuse_wide_row(struct error *err)
{
    return error_set(err, ERROR_INPUT, "there are more than the limit of %d columns",
                     TABLE_COLUMNS_MAX);
}

static const char *past_blanks(const struct csv *csv, const char *at)
{
    return at + strspn(at, csv->ends[0] == '\t' ? " " : " \t");
}

/* Reads from just after an opening quote. Gives false, with csv->at unmoved and no error, when the
 * quotes only surround the first words of a cell on one line, as in `"A" grade`. */
static bool read_quoted(struct csv *csv, const char *at, struct builder *text, struct error *err)
{
    int64_t lines = 0;
    for (; *at && (*at != '"' || at[1] == '"'); at += *at == '"' ? 2 : 1) {
        lines += *at == '\n';
        builder_bytes(text, at, 1);
        if (text->length > TABLE_CELL_MAX)
            return error_set(err, ERROR_INPUT,
                             "a quote is not closed within the limit of %d bytes for a cell",
                             TABLE_CELL_MAX);
    }
    const char *end = *at ? past_blanks(csv, at + 1) : at;
    if (*at && strchr(csv->ends, *end)) {
        csv->at = end;
        csv->line += lines;
        return true;
    }
    if (!*at || lines)
        error_set(err, ERROR_INPUT, "a quote is opened and never closed");
    return false;
}

static bool read_cell(struct csv *csv, struct row *row, size_t place, struct error *err)
{
    const char *start = past_blanks(csv, csv->at), *text;
    struct builder quoted = {.arena = row->arena};
    err->kind = ERROR_NONE;
    if (*start == '"' && read_quoted(csv, start + 1, &quoted, err)) {
        text = builder_text(&quoted);
    } else {
        size_t length = strcspn(start, csv->ends);
        if (err->kind != ERROR_NONE)
            return false;
        if (length > TABLE_CELL_MAX)
            return error_set(err, ERROR_INPUT, "a cell is longer than the limit of %d bytes",
                             TABLE_CELL_MAX);
        text = arena_slice(row->arena, start, length);
        csv->at = start + length;
    }
    /* ="0024E10" is how exports keep a spreadsheet from reading a code as a number. */
    size_t length = strlen(text);
    if (length >= 3 && text_starts(text, "=\"") && strchr(text + 2, '"') == text + length - 1)
        text = arena_slice(row->arena, text + 2, length - 3);
    if (place >= TABLE_COLUMNS_MAX)
        return refuse_wide_row(err);
    row_reach(row, place)->text = text_or(text_trim(row->arena, text), NULL);
    return true;
}

static bool csv_next(struct row_reader *reader, struct row *row, bool *found, struct error *err)
{
    struct csv *csv = (struct csv *)reader;
    row->number = ++csv->line;
    *found = *csv->at;
    size_t place = 0;
    for (; *found; place++) {
        if (!strchr(csv->ends, *csv->at) && !read_cell(csv, row, place, err))
            return false;
        if (!*csv->at || *csv->at++ == '\n')
            break;
    }
    row->width = place + 1;
    return true;
}

static struct row_reader *csv_open(struct arena *arena, const struct sheet *sheet,
                                   struct error *err)
{
    (void)err;
    struct csv *csv = ARENA_NEW(arena, struct csv);
    *csv = (struct csv){{csv_next}, sheet->file, 0, {sheet->separator, '\n'}};
    return &csv->reader;
}

struct sheet_list csv_sheets(struct arena *arena, const char *text)
{
    struct sheet_list sheets = {0};
    for (const char *separator = ",;\t|"; *separator; separator++)
        *LIST_PUSH(arena, &sheets) = (struct sheet){.open = csv_open,
                                                    .file = text,
                                                    .separator = *separator,
                                                    .serial_of_1970 = SERIAL_1900_SYSTEM};
    return sheets;
}
