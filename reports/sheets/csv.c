/* CSV as RFC 4180 has it, with the byte order mark by which Excel knows UTF-8. */
#include "base/values/date.h"
#include "reports/sheets/writer.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>
#include <time.h>

struct csv {
    FILE *file;
    bool has_table;
};

static bool csv_close(void *state)
{
    struct csv *csv = state;
    if (!csv->file)
        return false;
    bool ok = !ferror(csv->file);
    ok = fclose(csv->file) == 0 && ok;
    csv->file = NULL;
    return ok;
}

static void csv_abandon(void *state)
{
    csv_close(state);
}

static void *csv_open(struct arena *arena, const char *path)
{
    struct csv *csv = ARENA_NEW(arena, struct csv);
    csv->file = fopen(path, "wbe");
    if (!csv->file)
        return NULL;
    arena_defer(arena, csv_abandon, csv);
    fputs("\xEF\xBB\xBF", csv->file);
    return csv;
}

/* The longest number that a spreadsheet shows in full in its general format. */
enum { SHOWN_WIDTH = 11 };

/* Whether it is a number such as `3.14`, which a spreadsheet shows exactly as it is written. */
static bool is_plain_decimal(const char *text)
{
    size_t length = strlen(text), whole = strspn(text, "0123456789");
    if (!whole || text[whole] != '.' || length > SHOWN_WIDTH)
        return false;
    size_t decimals = strspn(text + whole + 1, "0123456789");
    if (!decimals || whole + 1 + decimals != length)
        return false;
    bool leading_zero = whole > 1 && *text == '0';
    return !leading_zero && text[length - 1] != '0';
}

/* Whether a spreadsheet would run the text as a formula, or read it as a number or date that shows
 * differently: `00123`, `0024E10`, `3.10`, `1-2`, or more digits than it displays. Quotes do not
 * prevent either. */
static bool would_change(const char *text)
{
    text += strspn(text, " \n");
    size_t length = strlen(text), digits = strspn(text, "0123456789");
    if (*text && strchr("=+-@", *text))
        return true;
    if (digits == length)
        return length > SHOWN_WIDTH || (length > 1 && *text == '0');
    if (!digits && !(*text == '.' && isdigit((unsigned char)text[1])))
        return false;
    return !is_plain_decimal(text) && strspn(text, "0123456789.,/:%eE+-") == length;
}

static void write_text(FILE *file, const char *text)
{
    bool quoted = strpbrk(text, ",;\"\n") != NULL;
    if (quoted)
        putc('"', file);
    if (would_change(text))
        putc('\'', file);
    for (; *text; text++) {
        if (*text == '"')
            putc('"', file);
        putc(*text, file);
    }
    if (quoted)
        putc('"', file);
}

static void write_time(FILE *file, double seconds, const char *format)
{
    struct tm parts;
    char text[40];
    if (gmtime_r(&(time_t){(time_t)seconds}, &parts) && strftime(text, sizeof text, format, &parts))
        fputs(text, file);
}

static void csv_row(void *state, const struct sheet_cell *cells, size_t count)
{
    FILE *file = ((struct csv *)state)->file;
    for (size_t i = 0; i < count; i++) {
        if (i)
            putc(',', file);
        if (cells[i].kind == SHEET_TEXT)
            write_text(file, cells[i].text);
        else if (cells[i].kind == SHEET_DAY)
            write_time(file, cells[i].number * SECONDS_PER_DAY, "%Y-%m-%d");
        else if (cells[i].kind == SHEET_MOMENT)
            write_time(file, cells[i].number, "%Y-%m-%d %H:%M:%S");
        else if (cells[i].kind == SHEET_PERCENT)
            fprintf(file, "%.13g", 100 * cells[i].number);
        else if (cells[i].kind != SHEET_EMPTY)
            fprintf(file, "%.15g", cells[i].number);
    }
    fputs("\r\n", file);
}

static void csv_table(void *state, const char *name, const struct sheet_column *columns,
                      size_t count)
{
    (void)name;
    struct csv *csv = state;
    if (csv->has_table)
        fputs("\r\n", csv->file);
    csv->has_table = true;
    for (size_t i = 0; i < count; i++) {
        write_text(csv->file, columns[i].title);
        fputs(i + 1 < count ? "," : "\r\n", csv->file);
    }
}

const struct sheet_writer csv_writer = {csv_open, csv_table, csv_row, NULL, csv_close};
