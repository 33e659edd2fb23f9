#include "base/tables/heading.h"

#include <ctype.h>
#include <string.h>

enum { HEADER_TEXT_MAX = 200 };

static char *folded_header(struct arena *arena, const char *header)
{
    return text_fold(arena, text_shorten(arena, header, HEADER_TEXT_MAX));
}

static struct header_key key_of(struct arena *arena, const char *folded, bool loose)
{
    static const char *const numbers[] = {"number", "num", "nr", "no"};
    char *stem = arena_text(arena, folded), *out = stem;
    bool numbered = false, remark = false;
    for (const char *at = folded; *at; at++) {
        if (*at == '(' || *at == '[')
            remark = true;
        else if (*at == ')' || *at == ']')
            remark = false;
        numbered |= *at == '#';
        if ((isalnum((unsigned char)*at) || *at & 0x80) && !(loose && remark))
            *out++ = *at;
    }
    *out = 0;
    for (size_t i = 0; i < COUNT_OF(numbers) && !numbered; i++)
        if ((size_t)(out - stem) > strlen(numbers[i]) && text_ends(stem, numbers[i])) {
            *(out - strlen(numbers[i])) = 0;
            numbered = true;
        }
    return (struct header_key){stem, numbered, .loose = loose};
}

struct header_key header_key_of(struct arena *arena, const char *header)
{
    return key_of(arena, folded_header(arena, header), false);
}

struct speller {
    struct arena *arena;
    const struct table_words *words;
    struct heading heading;
};

static void spell(struct speller *speller, const char *folded, bool derived)
{
    for (int loose = 0; loose <= (strpbrk(folded, "([") != NULL); loose++) {
        struct header_key key = key_of(speller->arena, folded, loose);
        key.derived = derived;
        if (*key.stem)
            *LIST_PUSH(speller->arena, &speller->heading.spellings) = key;
    }
}

/* A unit of several pieces outweighs a word for single ones, as in "Qty (K) (pcs)". */
static bool note_unit(struct speller *speller, const char *folded)
{
    int64_t pieces = table_words_unit(speller->words, folded);
    if (pieces != UNIT_UNKNOWN && (pieces != 1 || !speller->heading.unit))
        speller->heading.unit = folded;
    return pieces != UNIT_UNKNOWN;
}

static void note_remarks(struct speller *speller, const char *folded)
{
    for (const char *at = folded; (at = strpbrk(at, "([")); at++) {
        const char *remark =
            text_trim(speller->arena, arena_slice(speller->arena, at + 1, strcspn(at + 1, ")]")));
        const char *colon = strchr(remark, ':');
        remark = colon ? text_trim(speller->arena, colon + 1) : remark;
        bool harmless = !*remark || table_words_has(speller->words, "group", remark) ||
                        table_words_has(speller->words, "no-unit", remark);
        if (!harmless && !note_unit(speller, remark))
            speller->heading.remark = remark;
    }
}

/* "Qty KPCS", "Qty in cartons" and "数量/千个". "Qty/Box" is no number of boxes. */
static void spell_without_unit(struct speller *speller, const char *folded)
{
    for (const char *at = folded; (at = strpbrk(at, " /_,-")); at++) {
        int64_t pieces = table_words_unit(speller->words, at + 1);
        if (pieces == UNIT_UNKNOWN || (pieces == UNIT_PACK && *at == '/'))
            continue;
        note_unit(speller, at + 1);
        struct header_key_list *spellings = &speller->heading.spellings;
        size_t first = spellings->count;
        spell(speller, arena_slice(speller->arena, folded, (size_t)(at - folded)), true);
        for (size_t i = first; i < spellings->count; i++)
            spellings->items[i].measured = true;
        return;
    }
}

/* "数量 Qty" says it twice. Both halves are tried, unless one only qualifies the other. */
static void spell_each_script(struct speller *speller, const char *folded)
{
    struct builder latin = {.arena = speller->arena}, other = {.arena = speller->arena};
    for (const char *at = folded; *at;) {
        size_t length = (unsigned char)*at >= 0xE3 && at[1] && at[2] ? 3 : 1;
        builder_bytes(length == 3 ? &other : &latin, at, length);
        at += length;
    }
    if (!other.length || !*key_of(speller->arena, builder_text(&latin), true).stem)
        return;
    const char *rest = text_trim(speller->arena, latin.text);
    if (!note_unit(speller, rest))
        spell(speller, rest, true);
    spell(speller, other.text, true);
}

static void spell_header(struct speller *speller, const char *folded)
{
    struct arena *arena = speller->arena;
    spell(speller, folded, false);
    const char *slash = strchr(folded, '/');
    const char *before = slash ? arena_slice(arena, folded, (size_t)(slash - folded)) : NULL;
    if (slash && table_words_has(speller->words, "group", text_trim(arena, before)))
        spell(speller, slash + 1, true);
    else if (slash)
        spell(speller, arena_format(arena, "%s per %s", before, slash + 1), true);
    if (!note_unit(speller, folded))
        spell_without_unit(speller, folded);
    if (!strpbrk(folded, "(["))
        spell_each_script(speller, folded);
    note_remarks(speller, folded);
}

static struct heading heading_of(struct arena *arena, const struct table_words *words,
                                 const char *text)
{
    struct speller speller = {arena, words};
    if (text) {
        speller.heading.text = arena_text(arena, text_shorten(arena, text, HEADER_TEXT_MAX));
        spell_header(&speller, folded_header(arena, text));
    }
    return speller.heading;
}

struct heading_list headings_of_row(struct arena *arena, const struct table_words *words,
                                    const struct row *row)
{
    struct heading_list headings = {0};
    LIST_EACH (cell, row)
        *LIST_PUSH(arena, &headings) = heading_of(arena, words, cell->text);
    return headings;
}

/* `upper_alone` says whether the upper header may name this column by itself. */
static struct heading joined_heading(struct arena *arena, const struct table_words *words,
                                     const char *upper, const char *lower, bool upper_alone)
{
    const char *above = folded_header(arena, upper), *below = folded_header(arena, lower);
    struct speller speller = {arena, words};
    speller.heading.text = arena_format(arena, "%s / %s", text_shorten(arena, upper, 100),
                                        text_shorten(arena, lower, 100));
    spell(&speller, arena_format(arena, "%s %s", above, below), false);
    spell(&speller, arena_format(arena, "%s %s", below, above), false);
    bool upper_first = upper_alone && table_words_unit(words, below) != UNIT_UNKNOWN;
    spell_header(&speller, upper_first ? above : below);
    if (upper_alone)
        spell_header(&speller, upper_first ? below : above);
    else
        note_remarks(&speller, above);
    return speller.heading;
}

static const char *own_text(const struct row *row, size_t place)
{
    struct cell cell = row_cell(row, (int)place);
    return cell.continued ? NULL : cell.text;
}

/* The columns under an upper header. A text file has lost its merges, so there it is those that
 * have only a lower header. */
static size_t group_width(const struct row *upper, const struct row *lower, size_t place,
                          bool has_merges)
{
    size_t width = 1;
    if (has_merges)
        return width + (size_t)row_cell(upper, (int)place).across;
    while (own_text(lower, place) && own_text(lower, place + width) &&
           !row_cell(upper, (int)(place + width)).text)
        width++;
    return width;
}

struct heading_list headings_of_rows(struct arena *arena, const struct table_words *words,
                                     const struct row *upper, const struct row *lower,
                                     bool upper_names)
{
    struct heading_list headings = {0};
    bool has_merges = false;
    LIST_EACH (cell, upper)
        has_merges |= cell->across > 0;
    const char *above = NULL;
    size_t group_start = 0, width = 0;
    for (size_t place = 0; place < upper->count || place < lower->count; place++) {
        if (row_cell(upper, (int)place).text || place >= group_start + width) {
            above = row_cell(upper, (int)place).text;
            group_start = place;
            width = above ? group_width(upper, lower, place, has_merges) : 1;
        }
        const char *below = own_text(lower, place);
        if (above && below)
            *LIST_PUSH(arena, &headings) =
                joined_heading(arena, words, above, below, upper_names && width == 1);
        else
            *LIST_PUSH(arena, &headings) =
                heading_of(arena, words, below || place != group_start ? below : above);
    }
    return headings;
}

const char *title_unit(struct arena *arena, const struct table_words *words, const char *title)
{
    struct speller speller = {arena, words};
    const char *folded = folded_header(arena, title), *colon = strrchr(folded, ':');
    note_remarks(&speller, folded);
    if (speller.heading.unit || !colon)
        return speller.heading.unit;
    struct text_list headers = table_words_headers(arena, words, "quantity", "unit");
    const char *label = text_trim(arena, arena_slice(arena, folded, (size_t)(colon - folded)));
    LIST_EACH (header, &headers)
        if (text_ends(label, *header))
            note_unit(&speller, text_trim(arena, colon + 1));
    return speller.heading.unit;
}
