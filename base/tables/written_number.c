#include "base/tables/written_number.h"

#include <ctype.h>
#include <string.h>
#include <utf8proc.h>

#define DIGITS "0123456789"

enum { NUMBER_TEXT_MAX = 80, WHOLE_DIGITS_MAX = 12 };

static void read_marks(struct written_number *number)
{
    const char *digits = number->digits, *first = strpbrk(digits, ".,"), *last = first;
    if (!first)
        return;
    for (const char *at = first; (at = strpbrk(at + 1, ".,"));)
        last = at;
    bool could_group =
        first - digits >= 1 && first - digits <= 3 && *digits != '0' && strlen(last + 1) == 3;
    if (first != last && *first == *last)
        number->decimal_mark = *last == '.' ? ',' : '.';
    else if (first == last && could_group)
        number->doubtful = *last;
    else
        number->decimal_mark = *last;
}

/* Folding would make one number of two lines, or of 500 and a footnote's raised 1. Only a single
 * space stands between thousands. */
static bool has_several_numbers(const char *text)
{
    for (const char *at = text; *at; at++) {
        if (!isdigit((unsigned char)*at))
            continue;
        size_t gap = strspn(at + 1, " \t\r\n");
        const char *next = at + 1 + gap;
        int32_t character = 0;
        utf8proc_iterate((const uint8_t *)next, -1, &character);
        bool is_apart = gap > 1 || (gap && at[1] != ' ');
        if ((is_apart && isdigit((unsigned char)*next)) ||
            utf8proc_category(character) == UTF8PROC_CATEGORY_NO)
            return true;
    }
    return false;
}

struct written_number written_number_read(struct arena *arena, struct cell cell)
{
    struct written_number number = {0};
    const char *text = text_or(cell.stored, text_or(cell.text, ""));
    if (*text && !text[strspn(text, DIGITS)] && !cell.suffix && !cell.parted)
        return (struct written_number){text};
    char *at = text_fold(arena, text_shorten(arena, text, NUMBER_TEXT_MAX)), *end = strchr(at, 0);
    if (*at == '(' && end[-1] == ')')
        end[-1] = 0, *at = '-';
    number.negative = *at == '-' || text_starts(at, "−");
    at += text_starts(at, "−") ? strlen("−") : number.negative || *at == '+';
    for (char *quote; (quote = strstr(at, "’"));)
        *quote = '\'', memmove(quote + 1, quote + 3, strlen(quote + 3) + 1);
    size_t length = strspn(at, DIGITS ".,' ");
    while (length && !isdigit((unsigned char)at[length - 1]))
        length--;
    if (!length || cell.kind == CELL_DATE)
        return number;
    number.digits = arena_slice(arena, at, length);
    number.several = cell.parted || has_several_numbers(text);
    at += length;
    if (*at == '-' && (!at[1] || at[1] == ' '))
        number.negative = true, at++;
    number.unit = text_or(text_trim(arena, cell.suffix ? text_fold(arena, cell.suffix) : at), NULL);
    if (text_starts(at, "e+") || text_starts(at, "e-"))
        number.digits = NULL;
    else if (cell.stored)
        number.decimal_mark = '.';
    else
        read_marks(&number);
    return number;
}

bool written_number_value(const struct written_number *number, char decimal_mark, decimal *value)
{
    const char *at = number->digits;
    size_t group = strspn(at, DIGITS), digits = 0;
    char separator = group && group <= 3 && *at != '0' && at[group] != decimal_mark ? at[group] : 0;
    int64_t whole = 0, fraction = 0;
    for (;;) {
        for (; group; group--, at++) {
            digits += whole || *at != '0';
            if (digits > WHOLE_DIGITS_MAX)
                return false;
            whole = whole * 10 + (*at - '0');
        }
        if (!separator || *at != separator || strspn(at + 1, DIGITS) != 3)
            break;
        at++;
        group = 3;
    }
    if (*at && *at == decimal_mark)
        for (int64_t place = DECIMAL_ONE; isdigit((unsigned char)*++at);) {
            place /= 10;
            if (!place && *at != '0')
                return false;
            fraction += place * (*at - '0');
        }
    *value = whole * DECIMAL_ONE + fraction;
    return !*at && !number->several;
}

decimal written_number_guess(struct arena *arena, struct cell cell)
{
    struct written_number number = written_number_read(arena, cell);
    decimal value;
    return number.digits && written_number_value(&number, number.decimal_mark, &value) ? value : 0;
}
