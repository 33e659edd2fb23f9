#include "base/tables/table.h"

#include "base/message.h"
#include "base/tables/layout.h"
#include "base/tables/written_date.h"
#include "base/values/date.h"

#include <inttypes.h>
#include <string.h>
#include <strings.h>

/* A pass over the rows of data. */
struct cursor {
    struct row_reader *reader;
    struct row row;
};

struct table {
    const char *name;
    struct layout layout;
    struct cursor cursor;
    char decimal_mark; /* 0 when the user gave none */
    /* The orders that dates may be in: the user's, or those that fit every date of the file. */
    unsigned orders;
    bool orders_given, orders_known;
};

static void cursor_release(void *cursor)
{
    arena_free(((struct cursor *)cursor)->row.arena);
}

static bool cursor_open(struct arena *arena, const struct layout *layout, struct cursor *cursor,
                        struct error *err)
{
    arena_defer(arena, cursor_release, cursor);
    return (cursor->reader = layout->sheet->open(arena, layout->sheet, err));
}

static bool cursor_next(struct cursor *cursor, const struct layout *layout, bool *found,
                        struct error *err)
{
    do {
        arena_free(cursor->row.arena);
        cursor->row = (struct row){.arena = arena_new()};
        if (!cursor->reader->next(cursor->reader, &cursor->row, found, err))
            return false;
        if (*found && cursor->row.number > TABLE_ROWS_MAX)
            return error_set(err, ERROR_INPUT, "there are more than the limit of %d rows",
                             TABLE_ROWS_MAX);
    } while (*found && !layout_is_data(layout, &cursor->row));
    return true;
}

/* Puts the file's name before an error, which may begin with its row. */
static bool name_file(const char *name, struct error *err)
{
    if (!text_starts(err->text, "row "))
        return error_prefix(err, "%s", name);
    struct arena *arena = arena_new();
    struct message *named = message_plain(arena, "{name} {+cause}");
    message_add(arena, named, "name", name);
    message_add_message(arena, named, "+cause", error_whole_message(arena, err));
    error_from_message(err, err->kind, named);
    arena_free(arena);
    return false;
}

static bool find_sheets(struct arena *arena, const char *name, struct bytes bytes,
                        const char *encoding, struct sheet_list *sheets, struct error *err)
{
    if (bytes.size > TABLE_FILE_MAX)
        return error_set(err, ERROR_INPUT, "%s is larger than the limit of %d MiB", name,
                         TABLE_FILE_MAX >> 20);
    if (!bytes.size)
        return error_set(err, ERROR_INPUT, "%s is empty", name);
    if (text_starts(bytes.data, "PK\3\4"))
        return xlsx_sheets(arena, bytes, sheets, err) || name_file(name, err);
    if (text_starts(bytes.data, "\xD0\xCF\x11\xE0"))
        return error_set(err, ERROR_INPUT,
                         "%s is an old .xls workbook or has a password; save it as XLSX or CSV",
                         name);
    const char *text = file_decode(arena, name, bytes, encoding, err);
    if (!text && !encoding && !memchr(bytes.data, 0, bytes.size))
        return error_set(err, ERROR_INPUT,
                         "%s is not UTF-8 text; save it as CSV UTF-8, or name its encoding, as in "
                         "--encoding windows-1252, GBK or Big5",
                         name);
    if (text)
        *sheets = csv_sheets(arena, text);
    return text;
}

static bool take_options(struct table *table, const struct table_options *options,
                         struct error *err)
{
    if (options->date_order) {
        int order = text_choice("date order", options->date_order, "dmy mdy ymd", err);
        if (order < 0)
            return false;
        table->orders = 1U << order;
        table->orders_given = true;
    }
    if (options->decimal) {
        int mark = text_choice("decimal mark", options->decimal, "point comma", err);
        if (mark < 0)
            return false;
        table->decimal_mark = ".,"[mark];
    }
    return true;
}

struct table *table_open(struct arena *arena, const char *name, struct bytes bytes,
                         const struct table_column *columns, size_t count,
                         const struct table_options *options, struct error *err)
{
    static const struct table_options none;
    options = options ? options : &none;
    struct table *table = ARENA_NEW(arena, struct table);
    *table = (struct table){.name = arena_text(arena, name), .layout = {columns, count}};
    struct sheet_list sheets = {0};
    if (!take_options(table, options, err) ||
        !find_sheets(arena, name, bytes, options->encoding, &sheets, err))
        return NULL;
    if (layout_find(arena, &sheets, options, &table->layout, err) &&
        cursor_open(arena, &table->layout, &table->cursor, err))
        return table;
    name_file(name, err);
    return NULL;
}

bool table_blame(const struct table *table, struct error *err)
{
    return error_prefix(err, "%s row %" PRId64, table->name, table_row(table));
}

bool table_next(struct table *table, bool *found, struct error *err)
{
    const struct row *row = &table->cursor.row;
    if (!cursor_next(&table->cursor, &table->layout, found, err))
        return table_blame(table, err);
    /* A separator inside an unquoted cell has moved all that follows it into the wrong columns. */
    char separator = table->layout.sheet->separator;
    for (size_t i = table->layout.header.width; *found && separator && i < row->count; i++)
        if (row->items[i].text) {
            error_set(
                err, ERROR_INPUT,
                "it has more cells than the header; put quotes around a cell that holds \"%c\"",
                separator);
            return table_blame(table, err);
        }
    return true;
}

int64_t table_row(const struct table *table)
{
    return table->cursor.row.number;
}

const char *table_lone_text(const struct table *table)
{
    const char *lone = NULL;
    LIST_EACH (cell, &table->cursor.row) {
        if (cell->text && lone)
            return NULL;
        lone = lone ? lone : cell->text;
    }
    return lone;
}

struct arena *table_row_arena(const struct table *table)
{
    return table->cursor.row.arena;
}

const char *table_header(const struct table *table, size_t column)
{
    return layout_cell(&table->layout, &table->layout.header, column).text;
}

static struct cell cell_of(const struct table *table, size_t column)
{
    return layout_cell(&table->layout, &table->cursor.row, column);
}

const char *table_text(const struct table *table, size_t column)
{
    return cell_of(table, column).text;
}

static const char *column_title(const struct table *table, size_t column)
{
    return text_shorten(table_row_arena(table),
                        text_or(table_header(table, column), table->layout.columns[column].name),
                        60);
}

static bool refuse_cell(const struct table *table, size_t column, const char *why,
                        struct error *err)
{
    const char *text = table_text(table, column);
    if (text)
        error_set(err, ERROR_INPUT, "%s \"%s\" %s", column_title(table, column),
                  text_shorten(table_row_arena(table), text, 60), why);
    else
        error_set(err, ERROR_INPUT, "%s is empty", column_title(table, column));
    return table_blame(table, err);
}

static bool is_formula_error(const char *text)
{
    static const char *const errors[] = {"#N/A",   "#REF!", "#VALUE!", "#DIV/0!",
                                         "#NAME?", "#NUM!", "#NULL!",  "#SPILL!"};
    for (size_t i = 0; i < COUNT_OF(errors); i++)
        if (text_equal(text, errors[i]))
            return true;
    return text_starts(text, "####");
}

static bool is_scientific(const char *text)
{
    size_t mantissa = strspn(text, "0123456789.,");
    return mantissa && text_starts(text + mantissa, "E+") &&
           !text[mantissa + 2 + strspn(text + mantissa + 2, "0123456789")];
}

bool table_code(const struct table *table, size_t column, const char **code, struct error *err)
{
    struct cell cell = cell_of(table, column);
    *code = cell.text;
    if (cell.text && is_formula_error(cell.text))
        return refuse_cell(table, column, "is a spreadsheet's error, not a value", err);
    if (cell.text && (cell.kind == CELL_DATE || is_scientific(cell.text)))
        return refuse_cell(
            table, column,
            "was changed by a spreadsheet into a number or a date; format the column "
            "as text and enter it again",
            err);
    return true;
}

/* Strips a unit such as "pcs" from a count. Only pieces are counted, so it adds nothing. */
static char *without_unit(struct arena *arena, const char *text)
{
    static const char *const units[] = {"pcs",  "pc",    "pieces", "piece", "ea",
                                        "each", "units", "unit",   "stk",   "шт",
                                        "个",   "個",    "片",     "只",    "件"};
    char *bare = text_normal(arena, text_shorten(arena, text, 80));
    char *unit = bare + strspn(bare, "0123456789.,' ");
    for (size_t i = 0; i < COUNT_OF(units); i++) {
        size_t length = strlen(units[i]);
        if (strncasecmp(unit, units[i], length) == 0 && unit > bare &&
            (!unit[length] || text_equal(unit + length, ".")))
            *unit = 0;
    }
    return bare;
}

/* Once the decimal mark is known, rewrites a count in a form that count_parse() finds
 * unambiguous. */
static void settle_marks(char *text, char decimal_mark)
{
    char *fraction = strchr(text, decimal_mark);
    if (fraction && !fraction[1 + strspn(fraction + 1, "0 ")])
        *fraction = 0;
    for (char *at = text; *at; at++)
        if (*at == '.' || *at == ',')
            *at = *at == decimal_mark ? '.' : ',';
}

/* An unquoted 1,200 is two cells, which an empty last column hides from table_next(). */
static bool is_split_at_comma(const struct table *table, size_t column)
{
    const struct row *row = &table->cursor.row;
    size_t place = (size_t)table->layout.places[column];
    const char *next = place + 1 < row->count ? row->items[place + 1].text : NULL;
    bool has_extra_cell = row->width > table->layout.header.width;
    if (table->layout.sheet->separator != ',' || !has_extra_cell || !next)
        return false;
    bool three_digits_follow = strlen(next) == 3 && strspn(next, "0123456789") == 3;
    return three_digits_follow && strlen(row->items[place].text) <= 3;
}

bool table_count(const struct table *table, size_t column, int64_t least, int64_t most,
                 int64_t *count, struct error *err)
{
    struct cell cell = cell_of(table, column);
    if (!cell.text)
        return refuse_cell(table, column, NULL, err);
    if (is_split_at_comma(table, column))
        return refuse_cell(table, column,
                           "may be half of a number, as the row has more cells than the header; "
                           "put quotes around a number such as 1,200",
                           err);
    char *text = without_unit(table_row_arena(table), cell.text);
    const char *point = strchr(text, '.');
    bool written = cell.kind == CELL_TEXT;
    bool grouped = point && *text != '0' && point - text <= 3 &&
                   strspn(point + 1, "0123456789") == 3 && !is_scientific(text);
    if (written && table->decimal_mark)
        settle_marks(text, table->decimal_mark);
    else if (written && grouped && strpbrk(point + 1, ".,"))
        settle_marks(text, ',');
    else if (written && grouped)
        return refuse_cell(
            table, column,
            "may have a decimal point or a point between thousands; say which is the "
            "decimal mark with --decimal point or --decimal comma",
            err);
    return count_parse(column_title(table, column), text, least, most, count, err) ||
           table_blame(table, err);
}

static struct written_date date_of(const struct layout *layout, const struct row *row,
                                   size_t column)
{
    return written_date_read(row->arena, text_or(layout_cell(layout, row, column).text, ""),
                             layout->sheet->serial_of_1970);
}

/* Reads the file once more. A broken row ends that early, and is reported when it is reached. */
static unsigned orders_of_file(const struct layout *layout)
{
    struct arena *arena = arena_new();
    struct cursor *cursor = ARENA_NEW(arena, struct cursor);
    struct error ignored;
    unsigned orders = ORDERS_ALL;
    bool more = cursor_open(arena, layout, cursor, &ignored);
    while (more && cursor_next(cursor, layout, &more, &ignored) && more)
        for (size_t i = 0; i < layout->count; i++) {
            unsigned fitting =
                layout->columns[i].dates ? date_of(layout, &cursor->row, i).orders : 0;
            orders &= fitting ? fitting : ORDERS_ALL;
        }
    arena_free(arena);
    return orders;
}

bool table_day(struct table *table, size_t column, int *day, struct error *err)
{
    struct arena *arena = table_row_arena(table);
    struct written_date date = date_of(&table->layout, &table->cursor.row, column);
    if (!date.orders)
        return refuse_cell(table, column, "is not a date such as 2026-03-04", err);
    if (table->orders_given)
        return written_date_day(&date, table->orders, day) ||
               refuse_cell(table, column, "is not a date in the order that was given", err);
    if (written_date_day(&date, ORDERS_ALL, day))
        return true;
    if (!table->orders_known)
        table->orders = orders_of_file(&table->layout);
    table->orders_known = true;
    if (written_date_day(&date, table->orders, day) ||
        (date.dotted && written_date_day(&date, table->orders & ~(1U << ORDER_MDY), day)))
        return true;

    static const char *const names[] = {"dmy", "mdy", "ymd"};
    struct text_list readings = {0};
    for (int order = 0; order < ORDER_COUNT; order++)
        if (date.orders & 1U << order)
            text_list_add(arena, &readings,
                          arena_format(arena, "%s (--date-order %s)",
                                       day_text(arena, date.days[order]), names[order]));
    return refuse_cell(
        table, column,
        arena_format(arena, "is ambiguous: it may be %s", text_join(arena, &readings, " or ")),
        err);
}
