#include "base/tables/layout.h"

#include <ctype.h>
#include <inttypes.h>
#include <limits.h>
#include <string.h>

/* A header reduced for comparison: "Part No." becomes the stem "part" with `numbered` set. */
struct key {
    const char *stem;
    bool numbered;
};
LIST_OF(key_list, struct key);

enum { NO_MATCH = INT_MAX, HEADER_TEXT_MAX = 200 };

static struct key key_of(struct arena *arena, const char *header, bool with_remarks)
{
    static const char *const numbers[] = {"number", "num", "nr", "no"};
    char *stem = text_fold(arena, text_shorten(arena, header, HEADER_TEXT_MAX)), *out = stem;
    bool numbered = false, remark = false;
    for (const char *at = stem; *at; at++) {
        if (*at == '(' || *at == '[')
            remark = true;
        else if (*at == ')' || *at == ']')
            remark = false;
        numbered |= *at == '#';
        if ((isalnum((unsigned char)*at) || *at & 0x80) && (with_remarks || !remark))
            *out++ = *at;
    }
    *out = 0;
    for (size_t i = 0; i < COUNT_OF(numbers) && !numbered; i++)
        if ((size_t)(out - stem) > strlen(numbers[i]) && text_ends(stem, numbers[i])) {
            *(out - strlen(numbers[i])) = 0;
            numbered = true;
        }
    return (struct key){stem, numbered};
}

/* How well a header matches a column; lower is better. A header earlier in the column's list wins,
 * and then the closer spelling. */
static int rank_of(const struct key_list *wanted, const struct key spellings[2])
{
    for (size_t i = 0; i < wanted->count; i++)
        for (int loose = 0; loose < 2; loose++)
            if (text_equal(wanted->items[i].stem, spellings[loose].stem))
                return 4 * (int)i + 2 * loose +
                       (wanted->items[i].numbered != spellings[loose].numbered);
    return NO_MATCH;
}

struct search {
    struct arena *arena;
    const struct layout *wanted;
    struct key_list *keys; /* for each column */
    const char **named;    /* the header that the user gave for a column, or NULL */
};

struct match {
    struct layout layout;
    size_t found, missing;
    const char *doubt; /* two headers that fit one column equally */
    int *ranks;
};

static bool name_columns(struct search *search, const struct text_list *given, struct error *err)
{
    struct text_list names = {0};
    for (size_t i = 0; i < search->wanted->count; i++)
        text_list_add(search->arena, &names, search->wanted->columns[i].name);
    LIST_EACH (pair, given) {
        const char *equals = strchr(*pair, '=');
        if (!equals || !equals[1])
            return error_set(err, ERROR_INPUT, "--column takes NAME=HEADER, not \"%.60s\"", *pair);
        const char *name = arena_slice(search->arena, *pair, (size_t)(equals - *pair));
        int column = text_list_find(&names, text_fold(search->arena, name));
        if (column < 0)
            return error_set(err, ERROR_INPUT, "--column: unknown column \"%.60s\"%s", name,
                             text_hint(search->arena, name, &names));
        search->named[column] = equals + 1;
    }
    return true;
}

static struct match match_row(const struct search *search, const struct row *row)
{
    struct arena *arena = row->arena;
    size_t count = search->wanted->count;
    struct match match = {*search->wanted, .ranks = arena_alloc(arena, count, sizeof(int))};
    int *places = arena_alloc(arena, count, sizeof(int));
    const char **rivals = arena_alloc(arena, count, sizeof *rivals);
    for (size_t column = 0; column < count; column++)
        places[column] = -1, match.ranks[column] = NO_MATCH;
    for (size_t place = 0; place < row->count; place++) {
        const char *text = row->items[place].text;
        if (!text)
            continue;
        struct key spellings[] = {key_of(arena, text, true), key_of(arena, text, false)};
        for (size_t column = 0; column < count; column++) {
            int rank = rank_of(&search->keys[column], spellings);
            if (rank == match.ranks[column] && rank != NO_MATCH)
                rivals[column] = text;
            if (rank < match.ranks[column])
                places[column] = (int)place, match.ranks[column] = rank, rivals[column] = NULL;
        }
    }
    for (size_t column = 0; column < count; column++) {
        const struct table_column *wanted = &search->wanted->columns[column];
        match.found += places[column] >= 0;
        match.missing += places[column] < 0 && (wanted->required || search->named[column]);
        if (rivals[column])
            match.doubt = arena_format(
                arena,
                "both \"%.60s\" and \"%.60s\" could be the %s column; rename one, or choose "
                "with --column %s=HEADER",
                row->items[places[column]].text, rivals[column], wanted->name, wanted->name);
    }
    match.layout.header = *row;
    match.layout.places = places;
    return match;
}

static bool is_header(const struct match *match)
{
    return match->found > 0 && !match->missing;
}

static bool is_better(const struct match *match, const struct match *other)
{
    return is_header(match) != is_header(other) ? is_header(match) : match->found > other->found;
}

/* Gives the header, or else the row that comes nearest. */
static bool search_sheet(const struct search *search, const struct sheet *sheet, struct match *best,
                         struct error *err)
{
    struct arena *reading = arena_new();
    struct row_reader *reader = sheet->open(reading, sheet, err);
    bool ok = reader, more = true;
    for (int rows = 0; ok && more && rows < TABLE_HEADER_WITHIN && !is_header(best); rows++) {
        struct row row = {.arena = arena_new()};
        ok = reader->next(reader, &row, &more, err);
        if (!ok)
            error_prefix(err, "row %" PRId64, row.number);
        struct match match = {0};
        if (ok && more)
            match = match_row(search, &row);
        if (is_better(&match, best)) {
            *best = match;
            best->layout.sheet = sheet;
            arena_adopt(search->arena, row.arena);
        } else {
            arena_free(row.arena);
        }
    }
    arena_free(reading);
    return ok;
}

static bool refuse_headless(const struct search *search, const struct match *best,
                            struct error *err)
{
    struct text_list missing = {0};
    const char *example = NULL;
    for (size_t i = 0; i < search->wanted->count; i++) {
        const struct table_column *column = &search->wanted->columns[i];
        if ((!column->required && !search->named[i]) ||
            (best->found && best->layout.places[i] >= 0))
            continue;
        example = example ? example : column->name;
        text_list_add(search->arena, &missing,
                      search->named[i] ? arena_format(search->arena, "%s (\"%.60s\")", column->name,
                                                      search->named[i])
                                       : column->name);
    }
    const char *names = text_join(search->arena, &missing, ", ");
    if (!best->found)
        return error_set(
            err, ERROR_INPUT,
            "no row is a header that names the columns %s; it must be in the first %d rows", names,
            TABLE_HEADER_WITHIN);
    return error_set(err, ERROR_INPUT,
                     "row %" PRId64
                     ": the header has no column for %s; if it goes by another name, "
                     "give --column %s=HEADER",
                     best->layout.header.number, names, example);
}

static bool search_sheets(const struct search *search, const struct sheet_list *sheets,
                          const char *only, struct match *best, struct error *err)
{
    struct arena *arena = search->arena;
    struct text_list names = {0}, with_header = {0};
    struct error failure = {ERROR_NONE};
    bool searched = false;
    LIST_EACH (sheet, sheets) {
        struct match match = {0};
        if (sheet->name) {
            text_list_add(arena, &names, sheet->name);
            if (only ? !text_alike(arena, only, sheet->name) : sheet->hidden)
                continue;
        }
        searched = true;
        /* A text that fails to parse with one separator may parse with another. */
        if (!search_sheet(search, sheet, &match, &failure) && sheet->name)
            return error_set(err, failure.kind, "sheet \"%.60s\": %s", sheet->name, failure.text);
        if (is_header(&match) && sheet->name)
            text_list_add(arena, &with_header, sheet->name);
        if (is_better(&match, best))
            *best = match;
        if (failure.kind != ERROR_NONE)
            *err = failure;
    }
    if (only && !searched)
        return error_set(err, ERROR_INPUT, "it has no sheet \"%.60s\"%s", only,
                         text_hint(arena, only, &names));
    if (with_header.count > 1)
        return error_set(err, ERROR_INPUT,
                         "more than one sheet has such a table (%s); choose with --sheet",
                         text_shorten(arena, text_join(arena, &with_header, ", "), 300));
    return best->found || err->kind == ERROR_NONE;
}

bool layout_find(struct arena *arena, const struct sheet_list *sheets,
                 const struct table_options *options, struct layout *layout, struct error *err)
{
    struct search search = {arena, layout, arena_alloc(arena, layout->count, sizeof *search.keys),
                            arena_alloc(arena, layout->count, sizeof *search.named)};
    if (!name_columns(&search, &options->columns, err))
        return false;
    for (size_t i = 0; i < layout->count; i++) {
        struct text_list headers =
            text_split(arena, text_or(search.named[i], layout->columns[i].headers), "|");
        LIST_EACH (header, &headers)
            *LIST_PUSH(arena, &search.keys[i]) = key_of(arena, *header, true);
    }
    struct match best = {0};
    err->kind = ERROR_NONE;
    if (!search_sheets(&search, sheets, options->sheet, &best, err))
        return false;
    if (!is_header(&best))
        return refuse_headless(&search, &best, err);
    if (best.doubt)
        return error_set(err, ERROR_INPUT, "row %" PRId64 ": %s", best.layout.header.number,
                         best.doubt);
    *layout = best.layout;
    return true;
}

struct cell layout_cell(const struct layout *layout, const struct row *row, size_t column)
{
    int place = layout->places[column];
    return place >= 0 && (size_t)place < row->count ? row->items[place] : (struct cell){0};
}

static bool is_total_word(const char *word)
{
    static const char *const words[] = {"total",  "totals", "subtotal", "sum",   "summe",
                                        "gesamt", "合计",   "合計",     "总计",  "總計",
                                        "小计",   "小計",   "итого",    "всего", "tổng"};
    for (size_t i = 0; i < COUNT_OF(words); i++)
        if (text_equal(word, words[i]))
            return true;
    return false;
}

/* Whether a row whose first cell is `text` is a total; `gaps` counts its empty required cells.
 * "Total" and "Grand total" are. "Winstar total" is only in a row with several gaps, because a
 * supplier may be called "Total Displays". */
static bool is_total(struct arena *arena, const char *text, size_t gaps)
{
    if (strlen(text) > (gaps ? HEADER_TEXT_MAX : 16) || (!gaps && isdigit((unsigned char)*text)))
        return false;
    struct text_list words = text_split(arena, text_fold(arena, text), " :.-*");
    bool stands_alone = words.count == 1;
    bool grand = words.count == 2 && text_equal(words.items[0], "grand");
    if (gaps <= 1 && !stands_alone && !grand)
        return false;
    LIST_EACH (word, &words)
        if (is_total_word(*word))
            return true;
    return false;
}

bool layout_is_data(const struct layout *layout, const struct row *row)
{
    if (row->number <= layout->header.number)
        return false;
    const char *first = NULL;
    bool ruled = true, repeated = true;
    size_t gaps = 0, required = 0;
    LIST_EACH (cell, row) {
        first = first ? first : cell->text;
        ruled &= !cell->text || !cell->text[strspn(cell->text, "-=_*+:| ")];
    }
    for (size_t i = 0; i < layout->count; i++) {
        const char *text = layout_cell(layout, row, i).text;
        required += layout->columns[i].required;
        gaps += layout->columns[i].required && !text;
        repeated &=
            text_equal(text, layout_cell(layout, &layout->header, i).text) || layout->places[i] < 0;
    }
    if (!first || ruled || repeated)
        return false;
    /* A total has two cells, its label and its sum. A row that fills three or more required
     * columns, with no gap, is data whatever it starts with. */
    bool complete = !gaps && required > 2;
    return complete || !is_total(row->arena, first, gaps);
}
