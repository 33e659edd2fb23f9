#include "base/tables/number_style.h"

#include "base/values/date.h"

#include <math.h>
#include <string.h>
#include <strings.h>

enum { CODE_MAX = 255, DECIMALS_MAX = 15 };

struct format_reader {
    struct number_style style;
    struct builder mask, literal;
    bool in_fraction, has_digits, past_literal_point;
    int commas; /* since the last digit */
};

static const char *take_literal(struct format_reader *reader)
{
    struct arena *arena = reader->literal.arena;
    const char *literal = builder_text(&reader->literal);
    reader->literal = (struct builder){.arena = arena};
    return *text_trim(arena, literal) ? literal : NULL;
}

static void add_digit(struct format_reader *reader, char digit)
{
    const char *before = take_literal(reader);
    if (!reader->has_digits)
        reader->style.prefix = before;
    else if (before && !reader->in_fraction && !strpbrk(before, "0#"))
        builder_add(&reader->mask, "%s", before);
    reader->past_literal_point |= reader->has_digits && text_equal(before, ".");
    reader->style.after_point += reader->past_literal_point;
    reader->has_digits = true;
    reader->commas = 0;
    if (!reader->in_fraction)
        builder_bytes(&reader->mask, digit == '0' ? "0" : "#", 1);
    else if (reader->style.decimals + reader->style.optional_decimals < DECIMALS_MAX)
        ++*(digit == '0' ? &reader->style.decimals : &reader->style.optional_decimals);
}

static void end_digits(struct format_reader *reader)
{
    reader->style.thousands += reader->commas;
    reader->commas = 0;
}

/* Reads one element of a format, and gives what follows it. */
static const char *read_element(struct format_reader *reader, const char *at)
{
    if (*at == '"' || *at == '[') {
        const char *end = strchrnul(at + 1, *at == '[' ? ']' : '"');
        if (*at == '"')
            builder_bytes(&reader->literal, at + 1, (size_t)(end - at - 1));
        return end + (*end != 0);
    }
    if (strchr("\\!_*", *at) && at[1]) {
        size_t length = 1;
        while ((at[1 + length] & 0xC0) == 0x80)
            length++;
        if (*at == '\\' || *at == '!')
            builder_bytes(&reader->literal, at + 1, length);
        return at + 1 + length;
    }
    if (strncasecmp(at, "general", strlen("general")) == 0) {
        reader->style.prefix = take_literal(reader);
        reader->has_digits = true;
        return at + strlen("general");
    }
    if (*at == '.')
        end_digits(reader);
    if (strchr("dDyY", *at))
        reader->style.date = true;
    else if (strchr("eE", *at) && at[1] == '+')
        reader->style.scientific = true;
    else if (strchr("0#?", *at))
        add_digit(reader, *at);
    else if (*at == '.')
        reader->in_fraction = true;
    else if (*at == ',')
        reader->commas += reader->has_digits;
    else if (*at != '@')
        builder_bytes(&reader->literal, at, 1);
    return at + 1;
}

/* Only the format's first section is read, which is that of positive numbers. */
static struct number_style style_of_code(struct arena *arena, const char *code)
{
    struct format_reader reader = {.mask.arena = arena, .literal.arena = arena};
    if (!code[strspn(code, "0")] && strlen(code) <= 32)
        reader.style.padded_to = (int)strlen(code);
    for (const char *at = code; *at && *at != ';';)
        at = read_element(&reader, at);
    end_digits(&reader);
    reader.style.suffix = reader.has_digits ? take_literal(&reader) : NULL;
    reader.style.mask = reader.mask.length ? builder_text(&reader.mask) : NULL;
    return reader.style;
}

/* The ids are those that ECMA-376 part 1, 18.8.30 fixes, the East Asian dates included. */
struct number_style number_style_of(struct arena *arena, long id, const char *code)
{
    if (code)
        return style_of_code(arena, text_shorten(arena, code, CODE_MAX));
    bool western_date = (id >= 14 && id <= 17) || id == 22;
    bool east_asian_date = (id >= 27 && id <= 31) || id == 36 || (id >= 50 && id <= 58);
    bool whole = id == 1 || id == 3 || id == 37 || id == 38;
    bool two_decimals = id == 2 || id == 4 || id == 39 || id == 40;
    return (struct number_style){.date = western_date || east_asian_date,
                                 .scientific = id == 11 || id == 48,
                                 .mask = whole || two_decimals ? "0" : NULL,
                                 .decimals = two_decimals ? 2 : 0};
}

/* Fills the mask from the right, as a spreadsheet does; spare digits go before it. */
static const char *masked(struct arena *arena, const char *mask, const char *digits, size_t count)
{
    size_t room = strlen(mask) + count;
    char *out = (char *)arena_alloc(arena, room + 1, 1) + room;
    for (const char *at = strchr(mask, 0); at-- > mask;) {
        if (*at != '0' && *at != '#')
            *--out = *at;
        else if (count)
            *--out = digits[--count];
        else if (*at == '0')
            *--out = '0';
    }
    return memcpy(out - count, digits, count);
}

static const char *shown_digits(struct arena *arena, const struct number_style *style,
                                double number)
{
    int places = style->decimals + style->optional_decimals;
    double scale = pow(10, places);
    char *digits = arena_format(arena, "%.*f", places, round(number * scale) / scale);
    char *point = strchrnul(digits, '.'), *end = strchr(digits, 0);
    while (end > point + 1 + style->decimals && end[-1] == '0')
        *--end = 0;
    return arena_format(arena, "%s%s", masked(arena, style->mask, digits, (size_t)(point - digits)),
                        end > point + 1 ? point : "");
}

struct cell number_style_cell(struct arena *arena, const struct number_style *style, double number,
                              int serial_of_1970)
{
    double day = floor(number) - serial_of_1970;
    if (style->date && day >= 0 && day < 84000)
        return (struct cell){day_text(arena, (int)day), CELL_DATE};
    /* A spreadsheet keeps 15 digits, so its 8.199999999999999 is 8.2. */
    const char *stored = arena_format(arena, "%0*.15G", style->padded_to, number);
    struct cell cell = {stored, CELL_NUMBER, stored};
    if (style->scientific && fabs(number) >= 1e6)
        cell.text = arena_format(arena, "%.2E", number);
    if (style->date || style->scientific)
        return cell;
    if (style->mask && number >= 0 && number < 1e15)
        cell.text = shown_digits(arena, style, number / pow(1000, style->thousands));
    if (style->prefix || style->suffix)
        cell.text = text_trim(arena, arena_format(arena, "%s%s%s", text_or(style->prefix, ""),
                                                  cell.text, text_or(style->suffix, "")));
    cell.suffix = style->suffix;
    cell.shift = 3 * style->thousands + style->after_point;
    return cell;
}
