#include "base/tables/written_date.h"

#include "base/values/date.h"

#include <stdlib.h>
#include <string.h>

#define DIGITS "0123456789"

/* Taiwan counts its years from 1912. */
enum { TAIWAN_YEAR_0 = 1911 };

static const char months[] = "january february march april may june july august september "
                             "october november december ";

struct date_parts {
    int values[3];
    size_t digits[3]; /* 0 for a month's name */
    int count;
    bool year_first; /* it says so, as in 26年3月16日 */
    bool taiwanese;  /* it begins with 民國 */
};

/* The place, from 1, of the name that begins with the word; 0 for none. */
static int name_place(const char *names, const char *word, size_t length)
{
    for (int place = 1; *names && length >= 3; place++, names = strchr(names, ' ') + 1)
        if (strncmp(names, word, length) == 0)
            return place;
    return 0;
}

static bool is_filler(const char *word, size_t length)
{
    return name_place("monday tuesday wednesday thursday friday saturday sunday ", word, length) ||
           (length == 2 && memmem("st nd rd th of", 14, word, 2));
}

/* Past the first of the space-separated words that the text begins with, if any. */
static const char *past_one_of(const char *at, const char *words)
{
    for (size_t length; (length = strcspn(words, " ")); words += length + (words[length] != 0))
        if (strncmp(at, words, length) == 0)
            return at + length;
    return at;
}

/* Whether nothing follows but a time, such as "T14:05:00Z", " 2:05 PM" or " 下午 02:05". */
static bool ends_date(const char *at)
{
    at = past_one_of(at, "日 号 號");
    at += strspn(at, ".,t (");
    const char *weekday = past_one_of(at, "星期 周 週");
    if (weekday > at)
        at = past_one_of(weekday, "一 二 三 四 五 六 日 天");
    at = past_one_of(at + strspn(at, ") "), "上午 下午 中午 晚上 早上 凌晨 am pm");
    at += strspn(at, " ");
    size_t hour = strspn(at, DIGITS);
    return !*at || (hour >= 1 && hour <= 2 && past_one_of(at + hour, ": 时 時 点 點") > at + hour);
}

static bool split(const char *at, struct date_parts *parts)
{
    const char *era_end = past_one_of(at, "民國 民国 中華民國");
    parts->taiwanese = era_end > at;
    for (at = era_end; *at && parts->count < 3;) {
        size_t digits = strspn(at, DIGITS), letters = 0;
        while (at[letters] >= 'a' && at[letters] <= 'z')
            letters++;
        int value =
            digits && digits <= 4 ? (int)strtol(at, NULL, 10) : name_place(months, at, letters);
        if (value || (digits && digits <= 4)) {
            parts->digits[parts->count] = digits;
            parts->values[parts->count++] = value;
            at += digits + letters;
        } else if (letters && is_filler(at, letters)) {
            at += letters;
        } else if (text_starts(at, "年") || text_starts(at, "月")) {
            parts->year_first |= parts->count == 1 && text_starts(at, "年");
            at += strlen("年");
        } else if (!strchr("-/., '", *at++)) {
            return false;
        }
    }
    return parts->count == 3 && ends_date(at);
}

/* From 2011 on. An earlier one looks like any short year. */
static bool is_taiwanese_year(const struct date_parts *parts)
{
    return parts->digits[0] >= 3 && parts->values[0] >= 100 && parts->values[0] < 200;
}

static bool day_in_order(const struct date_parts *parts, enum date_order order, int *day)
{
    static const struct {
        int year, month, day;
    } places[] = {[ORDER_DMY] = {2, 1, 0}, [ORDER_MDY] = {2, 0, 1}, [ORDER_YMD] = {0, 1, 2}};
    const size_t *digits = parts->digits;
    int year = places[order].year, month = places[order].month, date = places[order].day;
    bool taiwanese = order == ORDER_YMD && (parts->taiwanese || is_taiwanese_year(parts));
    bool short_year = digits[year] == 2 && !taiwanese;
    bool year_fits = short_year || taiwanese || digits[year] == 4;
    if ((parts->year_first || parts->taiwanese) && order != ORDER_YMD)
        return false;
    bool day_fits = digits[date] == 1 || digits[date] == 2;
    if (!year_fits || digits[month] > 2 || !day_fits)
        return false;
    /* Those who write a short year first write 26/03/04, never 26/3/4 or 26-Mar-04. */
    bool padded = digits[month] == 2 && digits[date] == 2;
    if (short_year && order == ORDER_YMD && !padded && !parts->year_first)
        return false;
    int century = !short_year ? 0 : parts->values[year] < 70 ? 2000 : 1900;
    if (taiwanese)
        century = TAIWAN_YEAR_0;
    return day_from_parts(century + parts->values[year], parts->values[month], parts->values[date],
                          day);
}

static struct written_date certain(int day)
{
    return (struct written_date){ORDERS_ALL, {day, day, day}, .plain = true};
}

struct written_date written_date_read(struct arena *arena, const char *text, int serial_of_1970)
{
    text = text_fold(arena, text_shorten(arena, text, 80));
    size_t digits = strspn(text, DIGITS);
    const char *rest = text + digits;
    int number = digits <= 8 ? (int)strtol(text, NULL, 10) : 0, day;
    if (*rest == '.' || *rest == ',')
        rest += 1 + strspn(rest + 1, DIGITS);
    if (digits == 5 && !*rest && number > serial_of_1970)
        return certain(number - serial_of_1970);
    if (digits == 8 && ends_date(rest) &&
        day_from_parts(number / 10000, number / 100 % 100, number % 100, &day))
        return certain(day);
    if (digits == 7 && *text == '1' && ends_date(rest) &&
        day_from_parts(TAIWAN_YEAR_0 + number / 10000, number / 100 % 100, number % 100, &day))
        return certain(day);

    struct date_parts parts = {0};
    struct written_date date = {.dotted = text[digits] == '.'};
    if (!split(text, &parts))
        return date;
    for (int order = 0; order < ORDER_COUNT; order++)
        date.orders |= (unsigned)day_in_order(&parts, order, &date.days[order]) << order;
    bool plain = parts.digits[0] >= 3 || parts.year_first || parts.taiwanese || !parts.digits[0] ||
                 !parts.digits[1];
    return plain && written_date_day(&date, ORDERS_ALL, &day) ? certain(day) : date;
}

bool written_date_day(const struct written_date *date, unsigned orders, int *day)
{
    bool found = false;
    for (int order = 0; order < ORDER_COUNT; order++) {
        if (!(date->orders & orders & 1U << order))
            continue;
        if (found && *day != date->days[order])
            return false;
        *day = date->days[order];
        found = true;
    }
    return found;
}

static bool is_short_number(const char *text)
{
    return strlen(text) <= 2 && !text[strspn(text, DIGITS)];
}

static bool is_short_month(const char *text)
{
    static const char german[] = "mrz mai okt dez ";
    return strlen(text) == 3 && (name_place(months, text, 3) || name_place(german, text, 3));
}

bool written_date_was_code(struct arena *arena, const char *text)
{
    if (strlen(text) > 20 || (!strpbrk(text, "-/. ") && !strstr(text, "月")))
        return false;
    if (strstr(text, "月"))
        return strspn(text, DIGITS) > 0;
    struct text_list parts = text_split(arena, text_fold(arena, text), "-. ");
    for (size_t month = 0; parts.count == 2 && month < 2; month++)
        if (is_short_month(parts.items[month]) && is_short_number(parts.items[1 - month]))
            return true;
    /* A code with a year of its own is written 2026-03-11 or 20260311, and stays so. */
    bool rewritten = strchr(text, '/') || (parts.count == 3 && is_short_month(parts.items[1]));
    return rewritten && written_date_read(arena, text, 0).orders;
}
