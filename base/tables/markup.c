/* The tables of a web page, or of an XML Spreadsheet 2003, which ERPs save under the name .xls.
 * Only the tags of rows and cells matter, and exports seldom close theirs, so this reads tag by tag
 * and builds no tree. libxml2 would, and would load ICU at each start of the program. */
#include "base/tables/rows.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <utf8proc.h>

struct tag {
    const char *name, *attributes, *end; /* `end` is past its ">" */
    size_t name_length;
    bool closing;
};

struct markup {
    struct row_reader reader;
    const char *at;
    int64_t number;
    int64_t taken_until[TABLE_COLUMNS_MAX]; /* the last row that a rowspan from above fills */
    /* The cell being read. */
    bool in_cell;
    size_t place, next_place;
    struct cell cell;
    struct builder text;
    bool after_tag;    /* nothing but spaces has come since a tag */
    struct tag hiding; /* the element that is not displayed, while hidden_depth is not 0 */
    int hidden_depth;
};

static const char *past(const char *at, const char *mark)
{
    const char *found = strcasestr(at, mark);
    return found ? found + strlen(mark) : strchr(at, 0);
}

/* `at` is at a "<". The name comes without a prefix such as "ss:". */
static struct tag read_tag(const char *at)
{
    if (text_starts(at, "<!--"))
        return (struct tag){at, at, past(at, "-->")};
    struct tag tag = {.closing = at[1] == '/'};
    tag.name = at + 1 + tag.closing;
    tag.attributes = tag.name + strcspn(tag.name, " \t\n/>");
    const char *colon = memchr(tag.name, ':', (size_t)(tag.attributes - tag.name));
    tag.name = colon ? colon + 1 : tag.name;
    tag.name_length = (size_t)(tag.attributes - tag.name);
    for (at = tag.attributes; *at && *at != '>'; at += *at != 0)
        if ((*at == '"' || *at == '\'') && at[-1] == '=')
            at = strchrnul(at + 1, *at);
    tag.end = at + (*at != 0);
    return tag;
}

static bool is_tag(const struct tag *tag, const char *name)
{
    return tag->name_length == strlen(name) && strncasecmp(tag->name, name, tag->name_length) == 0;
}

/* Where the value of an attribute such as "rowspan=" begins; "" when the tag has none. */
static const char *attribute(const struct tag *tag, const char *name)
{
    size_t length = strlen(name);
    for (const char *at = tag->attributes; at + length < tag->end; at++)
        if (strncasecmp(at, name, length) == 0 && !isalpha((unsigned char)at[-1]))
            return at + length + strspn(at + length, "\"' ");
    return "";
}

static int attribute_number(const struct tag *tag, const char *name)
{
    long number = strtol(attribute(tag, name), NULL, 10);
    return number < 0 ? 0 : number > TABLE_ROWS_MAX ? TABLE_ROWS_MAX + 1 : (int)number;
}

/* Adds the character that an entity stands for, or its bare "&"; gives what follows. */
static const char *add_entity(struct builder *text, const char *at)
{
    static const char *const named[][2] = {
        {"&amp;", "&"},   {"&lt;", "<"},   {"&gt;", ">"},    {"&quot;", "\""},  {"&apos;", "'"},
        {"&nbsp;", " "},  {"&nbsp", " "},  {"&ndash;", "–"}, {"&mdash;", "—"},  {"&minus;", "-"},
        {"&times;", "×"}, {"&auml;", "ä"}, {"&ouml;", "ö"},  {"&uuml;", "ü"},   {"&Auml;", "Ä"},
        {"&Ouml;", "Ö"},  {"&Uuml;", "Ü"}, {"&szlig;", "ß"}, {"&eacute;", "é"}, {"&thinsp;", " "}};
    for (size_t i = 0; i < COUNT_OF(named); i++)
        if (text_starts(at, named[i][0])) {
            builder_add(text, "%s", named[i][1]);
            return at + strlen(named[i][0]);
        }
    if (at[1] == '#') {
        bool hex = at[2] == 'x' || at[2] == 'X';
        char *end;
        long code = strtol(at + 2 + hex, &end, hex ? 16 : 10);
        uint8_t bytes[4];
        if (*end == ';' && code > 0 && code <= 0x10FFFF && utf8proc_codepoint_valid((int)code)) {
            builder_bytes(text, bytes, (size_t)utf8proc_encode_char((int)code, bytes));
            return end + 1;
        }
    }
    builder_bytes(text, at, 1);
    return at + 1;
}

static void add_space(struct builder *text)
{
    if (text->length && text->text[text->length - 1] != ' ')
        builder_bytes(text, " ", 1);
}

static bool ends_with_digit(const struct builder *text)
{
    size_t length = text->length;
    while (length && text->text[length - 1] == ' ')
        length--;
    return length && isdigit((unsigned char)text->text[length - 1]);
}

/* Reads up to the next tag. */
static bool read_text(struct markup *page, struct error *err)
{
    if (!page->in_cell || page->hidden_depth) {
        page->at = strchrnul(page->at + 1, '<');
        return true;
    }
    for (bool first = true; *page->at && (first || *page->at != '<');) {
        first = false;
        if (*page->at == '&') {
            page->at = add_entity(&page->text, page->at);
        } else if (isspace((unsigned char)*page->at)) {
            add_space(&page->text);
            page->at++;
        } else {
            page->cell.parted |= page->after_tag && isdigit((unsigned char)*page->at) &&
                                 ends_with_digit(&page->text);
            page->after_tag = false;
            builder_bytes(&page->text, page->at++, 1);
        }
        if (page->text.length > TABLE_CELL_MAX)
            return error_set(err, ERROR_INPUT, "a cell is longer than the limit of %d bytes",
                             TABLE_CELL_MAX);
    }
    return true;
}

static void end_cell(struct markup *page, struct row *row)
{
    if (!page->in_cell)
        return;
    page->in_cell = false;
    struct cell cell = page->cell;
    cell.text = text_or(text_trim(row->arena, builder_text(&page->text)), NULL);
    if (!cell.text && cell.kind == CELL_UNCOMPUTED)
        cell.text = "=?";
    if (!cell.text)
        return;
    char *end;
    double number = strtod(cell.text, &end);
    if (cell.kind == CELL_NUMBER && (*end || !isfinite(number)))
        cell.kind = CELL_TEXT;
    if (cell.kind == CELL_NUMBER)
        cell.text = cell.stored = arena_format(row->arena, "%.15G", number);
    *row_reach(row, page->place) = cell;
}

static bool begin_cell(struct markup *page, const struct tag *tag, struct row *row,
                       struct error *err)
{
    int index = attribute_number(tag, "Index=");
    int columns = attribute_number(tag, "colspan="), rows = attribute_number(tag, "rowspan=");
    size_t place = index ? (size_t)index - 1 : page->next_place;
    while (place < TABLE_COLUMNS_MAX && page->taken_until[place] >= row->number)
        place++;
    if (place >= TABLE_COLUMNS_MAX)
        return error_set(err, ERROR_INPUT, "there are more than the limit of %d columns",
                         TABLE_COLUMNS_MAX);
    page->cell =
        (struct cell){.kind = *attribute(tag, "Formula=") ? CELL_UNCOMPUTED : CELL_TEXT,
                      .across = columns ? columns - 1 : attribute_number(tag, "MergeAcross="),
                      .down = rows ? rows - 1 : attribute_number(tag, "MergeDown=")};
    page->place = place;
    page->next_place = place + 1 + (size_t)page->cell.across;
    for (; page->cell.down && place < page->next_place && place < TABLE_COLUMNS_MAX; place++)
        page->taken_until[place] = row->number + page->cell.down;
    page->text = (struct builder){.arena = row->arena};
    page->in_cell = true;
    page->hidden_depth = 0;
    return true;
}

static bool is_undisplayed(const struct tag *tag)
{
    return text_starts(attribute(tag, "display:"), "none") ||
           text_starts(attribute(tag, "visibility:"), "hidden");
}

/* A cell may hold what nobody sees, such as a key to sort by. */
static void follow_hiding(struct markup *page, const struct tag *tag)
{
    if (tag->end[-2] == '/' || is_tag(tag, "input") || is_tag(tag, "img") || is_tag(tag, "br"))
        return;
    if (!page->hidden_depth) {
        page->hiding = *tag;
        page->hidden_depth = !tag->closing && is_undisplayed(tag);
    } else if (tag->name_length == page->hiding.name_length &&
               strncasecmp(tag->name, page->hiding.name, tag->name_length) == 0) {
        page->hidden_depth += tag->closing ? -1 : 1;
    }
}

static void begin_row(struct markup *page, const struct tag *tag, struct row *row)
{
    int index = attribute_number(tag, "Index=");
    row->number = page->number = index > page->number ? index : page->number + 1;
    row->hidden = *attribute(tag, "Hidden=") == '1' || is_undisplayed(tag);
    page->next_place = 0;
}

/* A tag inside a row, other than one that ends it. */
static bool take_tag(struct markup *page, const struct tag *tag, struct row *row, struct error *err)
{
    if (is_tag(tag, "td") || is_tag(tag, "th") || is_tag(tag, "cell")) {
        end_cell(page, row);
        return tag->closing || begin_cell(page, tag, row, err);
    }
    page->after_tag = true;
    follow_hiding(page, tag);
    if (is_tag(tag, "data") && !tag->closing) {
        const char *type = attribute(tag, "Type=");
        page->cell.kind = text_starts(type, "Number")     ? CELL_NUMBER
                          : text_starts(type, "DateTime") ? CELL_DATE
                                                          : CELL_TEXT;
    }
    if (is_tag(tag, "comment") || (is_tag(tag, "table") && tag->closing))
        end_cell(page, row);
    if (page->in_cell && (is_tag(tag, "br") || is_tag(tag, "p") || is_tag(tag, "div")))
        add_space(&page->text);
    return true;
}

static bool at_tag(const char *at)
{
    return *at == '<' && (isalpha((unsigned char)at[1]) || (at[1] && strchr("/!?", at[1])));
}

static bool markup_next(struct row_reader *reader, struct row *row, bool *found, struct error *err)
{
    struct markup *page = (struct markup *)reader;
    row->number = page->number + 1;
    *found = false;
    while (*page->at) {
        if (!at_tag(page->at)) {
            if (!read_text(page, err))
                return false;
            continue;
        }
        struct tag tag = read_tag(page->at);
        bool row_tag = is_tag(&tag, "tr") || is_tag(&tag, "row");
        if ((row_tag && *found) || (is_tag(&tag, "worksheet") && tag.closing))
            break;
        page->at = tag.end;
        if (!tag.closing && (is_tag(&tag, "script") || is_tag(&tag, "style")))
            page->at = past(tag.end, is_tag(&tag, "style") ? "</style>" : "</script>");
        if (row_tag && !tag.closing) {
            begin_row(page, &tag, row);
            *found = true;
        } else if (*found && !take_tag(page, &tag, row, err)) {
            return false;
        }
    }
    end_cell(page, row);
    return true;
}

static struct row_reader *markup_open(struct arena *arena, const struct sheet *sheet,
                                      struct error *err)
{
    (void)err;
    struct markup *page = ARENA_NEW(arena, struct markup);
    page->reader.next = markup_next;
    page->at = sheet->file;
    return &page->reader;
}

/* A web page is one sheet, because exports put the header and the rows in tables of their own. */
bool markup_sheets(struct arena *arena, const char *text, struct sheet_list *sheets,
                   struct error *err)
{
    struct sheet whole = {markup_open, text, .serial_of_1970 = SERIAL_1900_SYSTEM};
    bool has_table = false;
    for (const char *at = text; (at = strchr(at, '<'));) {
        struct tag tag = at_tag(at) ? read_tag(at) : (struct tag){.end = at + 1};
        at = tag.end;
        has_table |= is_tag(&tag, "table");
        const char *name = is_tag(&tag, "worksheet") ? attribute(&tag, "Name=") : "";
        if (!*name)
            continue;
        if (sheets->count == SHEETS_MAX)
            return error_set(err, ERROR_INPUT, "it has more than the limit of 256 sheets");
        struct sheet *sheet = LIST_PUSH(arena, sheets);
        *sheet = whole;
        sheet->file = tag.end;
        sheet->name = arena_slice(arena, name, strcspn(name, "\"'>"));
    }
    if (!has_table)
        return error_set(err, ERROR_INPUT,
                         "it is a web page with no table in it; open it in a spreadsheet program "
                         "and save it as XLSX or CSV");
    if (!sheets->count)
        *LIST_PUSH(arena, sheets) = whole;
    return true;
}
