#include "base/tables/cursor.h"

#include <ctype.h>
#include <string.h>

enum { TOTAL_LABEL_MAX = 200 };

static void drop_row(struct cursor *cursor)
{
    if (cursor->row.arena != cursor->head.arena)
        arena_free(cursor->row.arena);
    cursor->row = (struct row){0};
}

static void cursor_release(void *object)
{
    struct cursor *cursor = object;
    drop_row(cursor);
    arena_free(cursor->head.arena);
}

struct cursor *cursor_open(struct arena *arena, const struct layout *layout, struct error *err)
{
    struct cursor *cursor = ARENA_NEW(arena, struct cursor);
    cursor->layout = layout;
    arena_defer(arena, cursor_release, cursor);
    cursor->reader = sheet_read(arena, layout->sheet, err);
    return cursor->reader ? cursor : NULL;
}

static bool repeats(const struct layout *layout, const struct row *row, const struct row *header)
{
    bool any = false;
    for (size_t i = 0; i < layout->own_count; i++) {
        struct cell cell = layout_cell(layout, row, i);
        const char *title = layout_cell(layout, header, i).text;
        if (!cell.continued && (cell.text || title) && !text_equal(cell.text, title))
            return false;
        any |= cell.text != NULL;
    }
    return any;
}

/* Counts the row's own cells, and says whether it holds anything to read. */
static bool has_content(struct cursor *cursor)
{
    const struct layout *layout = cursor->layout;
    const struct row *row = &cursor->row;
    bool ruled = true;
    cursor->filled = 0;
    cursor->first = NULL;
    LIST_EACH (cell, row) {
        if (!cell->text || cell->continued)
            continue;
        cursor->filled++;
        cursor->first = text_or(cursor->first, cell->text);
        ruled = ruled && !cell->text[strspn(cell->text, "-=_*+:| ")];
    }
    return row->number > layout->last_header_row && !ruled &&
           !repeats(layout, row, &layout->header) && !repeats(layout, row, &layout->second_header);
}

/* "Total" and "Grand total" begin a total. "Winstar total" does only in a row with several gaps,
 * because a supplier may be called "Total Displays". A total has two cells, its label and its sum,
 * so a row that fills three or more required columns, with no gap, is data whatever it starts with.
 */
static bool is_total(const struct cursor *cursor)
{
    const struct layout *layout = cursor->layout;
    const char *label = cursor->first;
    size_t gaps = 0, required = 0;
    for (size_t i = 0; i < layout->own_count; i++) {
        bool needed = layout->columns[i].required && layout->placings[i].place != NO_PLACE;
        struct cell cell = layout_cell(layout, &cursor->row, i);
        required += needed;
        gaps += needed && (!cell.text || cell.continued);
    }
    if ((!gaps && required > 2) || strlen(label) > (gaps ? TOTAL_LABEL_MAX : 16) ||
        (!gaps && isdigit((unsigned char)*label)))
        return false;
    if (!label[strspn(label, "* ")]) /* SAP's mark */
        return gaps > 0;
    struct arena *arena = cursor->row.arena;
    struct text_list words = text_split(arena, text_fold(arena, label), " :.-*");
    bool grand = words.count == 2 && text_equal(words.items[0], "grand");
    /* Chinese labels are spaced out to fill their cell. */
    if (table_words_has(layout->words, "total", text_join(arena, &words, "")))
        return true;
    LIST_EACH (word, &words)
        if ((gaps > 1 || grand) && table_words_has(layout->words, "total", *word))
            return true;
    return false;
}

static bool is_ditto(const struct layout *layout, const char *text)
{
    return !isalnum((unsigned char)*text) && strlen(text) <= 6 &&
           table_words_has(layout->words, "ditto", text);
}

/* What a row says of its document. */
struct document_cells {
    size_t filled;        /* of those that every document has */
    bool marks_its_lines; /* the file has a number or a date, whose absence means something */
    bool same_number;     /* as the line before */
    bool has_line;        /* it fills a required text of its own, such as its part */
    bool has_own;         /* it fills anything that is not the document's */
};

static struct document_cells document_cells_of(const struct cursor *cursor)
{
    const struct layout *layout = cursor->layout;
    struct document_cells cells = {0};
    for (size_t i = 0; i < layout->own_count; i++) {
        const struct table_column *column = &layout->columns[i];
        if (layout->placings[i].place == NO_PLACE)
            continue;
        const char *text = layout_cell(layout, &cursor->row, i).text;
        bool is_number = column->holds == HOLDS_DOCUMENT;
        if (column->scope == OF_LINE) {
            cells.has_own |= text != NULL;
            cells.has_line |= text && column->required && column->holds == HOLDS_TEXT;
        } else if (column->scope == OF_DOCUMENT) {
            cells.filled += text && !is_ditto(layout, text);
            cells.marks_its_lines |= is_number || column->holds == HOLDS_DATE;
            cells.same_number |=
                is_number && text && text_equal(text, layout_cell(layout, &cursor->head, i).text);
        }
    }
    return cells;
}

static void inherit(struct cursor *cursor, bool all_blank, bool same_number)
{
    const struct layout *layout = cursor->layout;
    for (size_t i = 0; i < layout->own_count; i++) {
        enum column_scope scope = layout->columns[i].scope;
        struct cell above = layout_cell(layout, &cursor->head, i);
        if (scope == OF_LINE || !above.text)
            continue;
        const char *text = layout_cell(layout, &cursor->row, i).text;
        bool blank_inherits = all_blank || (same_number && scope == OF_DOCUMENT);
        if (text ? !is_ditto(layout, text) : !blank_inherits)
            continue;
        above.text = arena_text(cursor->row.arena, above.text);
        above.stored = arena_text(cursor->row.arena, above.stored);
        above.suffix = NULL;
        *row_reach(&cursor->row, (size_t)layout->placings[i].place) = above;
    }
}

static void follow_document(struct cursor *cursor)
{
    struct document_cells cells = document_cells_of(cursor);
    bool is_head = !cells.has_own && cells.filled > 1;
    if (!is_head && (!cells.has_line || cursor->filled < 2))
        return;
    cursor->role = is_head ? ROW_OF_DOCUMENT : ROW_OF_DATA;
    inherit(cursor, !cells.filled && cells.marks_its_lines, cells.same_number);
    arena_free(cursor->head.arena);
    cursor->head = cursor->row;
}

/* A count that is merged over several rows is counted in the first of them. */
static void drop_repeated_counts(struct cursor *cursor)
{
    const struct layout *layout = cursor->layout;
    for (size_t i = 0; i < layout->own_count; i++)
        if (layout->columns[i].holds == HOLDS_COUNT &&
            layout_cell(layout, &cursor->row, i).continued &&
            layout->placings[i].place !=
                (layout->quantity < 0 ? NO_PLACE : layout->placings[layout->quantity].place))
            cursor->row.items[layout->placings[i].place] = (struct cell){0};
}

bool cursor_next(struct cursor *cursor, bool *found, struct error *err)
{
    do {
        drop_row(cursor);
        cursor->row.arena = arena_new();
        if (!cursor->reader->next(cursor->reader, &cursor->row, found, err))
            return false;
        if (!*found)
            return true;
        if (cursor->row.number > TABLE_ROWS_MAX)
            return error_set(err, ERROR_INPUT, "there are more than the limit of %d rows",
                             TABLE_ROWS_MAX);
    } while (!has_content(cursor));
    drop_repeated_counts(cursor);
    cursor->role = is_total(cursor) ? ROW_OF_TOTALS : ROW_OF_DATA;
    if (cursor->role == ROW_OF_DATA)
        follow_document(cursor);
    return true;
}
