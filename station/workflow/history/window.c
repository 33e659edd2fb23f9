#include "station/workflow/history/window.h"

#include "station/workflow/history/words.h"

#include <ctype.h>
#include <string.h>

struct window window_for(const struct window *window, size_t position)
{
    struct window own = *window;
    if ((int64_t)position != (window->table ? window->table : 1)) {
        own.table = own.offset = 0;
        own.words = (struct text_list){0};
    }
    return own;
}

static bool is_ascii(const char *text)
{
    while (*text && isascii((unsigned char)*text))
        text++;
    return !*text;
}

/* A search may go through a million rows, and few texts need folding. */
static bool has_word(struct arena *arena, const char *text, const char *word)
{
    return strcasestr(is_ascii(text) ? text : text_fold(arena, text), word) != NULL;
}

static bool row_has_word(struct arena *arena, const struct window *window,
                         const struct answer_table *table, const struct answer_value *row,
                         const char *word)
{
    bool is_figure = !word[strspn(word, "0123456789.:-%")];
    LIST_EACH (column, &table->columns) {
        struct answer_value value = *row++;
        if (column->extra || (column->kind != COLUMN_TEXT && !is_figure))
            continue;
        if (has_word(arena, answer_text(arena, column->kind, value), word))
            return true;
        const struct message *said = answer_cell_said(arena, column, value);
        if (said && has_word(arena, message_translate(arena, said, window->catalogue), word))
            return true;
    }
    return false;
}

bool window_finds(const struct window *window, const struct answer_table *table,
                  const struct answer_value *row)
{
    if (!window->words.count)
        return true;
    struct arena *arena = arena_new();
    bool found = true;
    LIST_EACH (word, &window->words)
        found = found && row_has_word(arena, window, table, row, *word);
    arena_free(arena);
    return found;
}

static size_t lesser(size_t one, size_t other)
{
    return one < other ? one : other;
}

static void cut_table(const struct window *window, struct answer_table *table)
{
    struct answer_row_list *rows = &table->rows;
    size_t found = 0;
    LIST_EACH (row, rows)
        if (window_finds(window, table, *row))
            rows->items[found++] = *row;
    size_t passed = lesser((size_t)window->offset, found), kept = found - passed;
    if (window->limit && (table->is_dated || table->is_ranked || window->table))
        kept = lesser(kept, (size_t)window->limit);
    if (kept)
        rows->items += table->is_dated ? found - passed - kept : passed;
    rows->count = rows->capacity = kept;
    table->total = (int64_t)found;
    table->is_cut = kept < found;
}

static void note_cut(const struct window *window, struct answer *answer,
                     const struct answer_table *table)
{
    struct arena *arena = answer->arena;
    const char *shown = text_number(arena, (int64_t)table->rows.count);
    const char *total = text_number(arena, table->total);
    bool newest = table->is_dated && !window->offset;
    struct message *said = MESSAGE(arena,
                                   newest ? "{+table}: only the newest {shown} of {total} rows are "
                                            "shown. A spreadsheet has them all."
                                          : "{+table}: only {shown} of {total} rows are shown.",
                                   "shown", shown, "total", total);
    const char *text = arena_format(arena, "%s: only %s%s of %s rows are shown (--limit).",
                                    table->title, newest ? "the newest " : "", shown, total);
    if (!table->total) {
        said =
            MESSAGE(arena, "Only the newest {shown} units are shown. A spreadsheet has them all.",
                    "shown", shown);
        text = arena_format(arena, "Only the newest %s units are shown (--limit).", shown);
    }
    say_within(arena, said, "+table", answer_table_said(table));
    answer_note_apart(answer, window->on_screen ? NULL : said, text);
}

void window_cut_tables(const struct window *window, struct answer *answer)
{
    for (size_t i = 0; i < answer->tables.count; i++) {
        struct answer_table *table = answer->tables.items[i];
        struct window own = window_for(window, i + 1);
        if (!table->stream && !table->is_cut)
            cut_table(&own, table);
        if (table->is_cut)
            note_cut(&own, answer, table);
    }
}
