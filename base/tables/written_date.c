#include "base/tables/written_date.h"

#include "base/values/date.h"

#include <stdlib.h>
#include <string.h>

#define DIGITS "0123456789"

struct date_parts {
    int values[3];
    size_t digits[3]; /* 0 for a month's name */
    int count;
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

/* Whether nothing follows but a time, such as "T14:05:00Z" or " 2:05 PM". */
static bool ends_date(const char *at)
{
    at += text_starts(at, "日") ? strlen("日") : 0;
    at += strspn(at, ".,t ");
    size_t hour = strspn(at, DIGITS);
    return !*at || (hour >= 1 && hour <= 2 && at[hour] == ':');
}

static bool split(const char *at, struct date_parts *parts)
{
    static const char months[] = "january february march april may june july august september "
                                 "october november december ";
    while (*at && parts->count < 3) {
        size_t digits = strspn(at, DIGITS), letters = strspn(at, "abcdefghijklmnopqrstuvwxyz");
        int value =
            digits && digits <= 4 ? (int)strtol(at, NULL, 10) : name_place(months, at, letters);
        if (value || (digits && digits <= 4)) {
            parts->digits[parts->count] = digits;
            parts->values[parts->count++] = value;
            at += digits + letters;
        } else if (letters && is_filler(at, letters)) {
            at += letters;
        } else if (text_starts(at, "年") || text_starts(at, "月")) {
            at += strlen("年");
        } else if (!strchr("-/., '", *at++)) {
            return false;
        }
    }
    return parts->count == 3 && ends_date(at);
}

static bool day_in_order(const struct date_parts *parts, enum date_order order, int *day)
{
    static const struct {
        int year, month, day;
    } places[] = {[ORDER_DMY] = {2, 1, 0}, [ORDER_MDY] = {2, 0, 1}, [ORDER_YMD] = {0, 1, 2}};
    const size_t *digits = parts->digits;
    int year = places[order].year, month = places[order].month, date = places[order].day;
    bool short_year = digits[year] == 2;
    bool year_fits = short_year || digits[year] == 4;
    bool day_fits = digits[date] == 1 || digits[date] == 2;
    if (!year_fits || digits[month] > 2 || !day_fits)
        return false;
    /* Those who write a short year first write 26/03/04, never 26/3/4 or 26-Mar-04. */
    if (short_year && order == ORDER_YMD && (digits[month] != 2 || digits[date] != 2))
        return false;
    int century = !short_year ? 0 : parts->values[year] < 70 ? 2000 : 1900;
    return day_from_parts(century + parts->values[year], parts->values[month], parts->values[date],
                          day);
}

static struct written_date certain(int day)
{
    return (struct written_date){ORDERS_ALL, {day, day, day}};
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

    struct date_parts parts = {0};
    struct written_date date = {.dotted = text[digits] == '.'};
    if (!split(text, &parts))
        return date;
    for (int order = 0; order < ORDER_COUNT; order++)
        date.orders |= (unsigned)day_in_order(&parts, order, &date.days[order]) << order;
    bool plain = parts.digits[0] == 4 || !parts.digits[0] || !parts.digits[1];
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
