#include "station/workflow/history/period.h"

#include "base/values/date.h"

#include <stdlib.h>
#include <string.h>

struct period period_week(int day)
{
    int monday = day - (day + 3) % 7;
    return (struct period){monday, monday + 6};
}

/* Months count from January of year 0. Those before 1970 are empty, and start where it does. */
static int month_start(int months)
{
    int day = 0;
    if (months >= 2200 * 12)
        return month_start(2200 * 12 - 1) + 31;
    return months >= 0 && day_from_parts(months / 12, months % 12 + 1, 1, &day) ? day : 0;
}

static struct period months_from(int first, int count)
{
    return (struct period){month_start(first), month_start(first + count) - 1};
}

static int month_of(int day)
{
    int year, month, day_of_month;
    day_to_parts(day, &year, &month, &day_of_month);
    return year * 12 + month - 1;
}

struct period period_month(int day, int offset)
{
    return months_from(month_of(day) + offset, 1);
}

const char *period_week_name(struct arena *arena, int day)
{
    int thursday = period_week(day).first + 3, year = month_of(thursday) / 12;
    return arena_format(arena, "%04d-W%02d", year, (thursday - month_start(year * 12)) / 7 + 1);
}

const char *period_month_name(struct arena *arena, int day)
{
    return arena_format(arena, "%04d-%02d", month_of(day) / 12, month_of(day) % 12 + 1);
}

static bool parse_named(const char *text, int today, struct period *period)
{
    int back = text_starts(text, "last");
    if ((!back && !text_starts(text, "this")) || (text[4] != '-' && text[4] != ' '))
        return false;
    const char *unit = text + 5;
    int months =
        text_equal(unit, "month") + 3 * text_equal(unit, "quarter") + 12 * text_equal(unit, "year");
    *period = months ? months_from((month_of(today) / months - back) * months, months)
                     : period_week(today - 7 * back);
    return months || text_equal(unit, "week");
}

static bool parse_recent(int count, const char *unit, int today, struct period *period)
{
    int days = text_equal(unit, "d") + 7 * text_equal(unit, "w");
    int months = text_equal(unit, "m") + 12 * text_equal(unit, "y");
    int before = today - count * days;
    if (months) {
        struct period month = period_month(today, -count * months);
        before = month.first + today - period_month(today, 0).first;
        before = before > month.last ? month.last : before;
    }
    *period = (struct period){before < 0 ? 0 : before + 1, today, true};
    return count > 0 && days + months > 0;
}

static bool parse_part_of_year(int year, const char *rest, struct period *period)
{
    *period = months_from(year * 12, 12);
    if (year < 1970 || year > 2199 || !*rest)
        return year >= 1970 && year <= 2199;
    rest += strchr("-/. ", *rest) != NULL;
    char letter = *rest == 'q' || *rest == 'w' ? *rest++ : 'm';
    size_t digits = strspn(rest, "0123456789");
    int number = digits <= 2 && !rest[digits] ? (int)strtol(rest, NULL, 10) : 0;
    int months = letter == 'q' ? 3 : 1, last = period->last;
    if (number < 1)
        return false;
    if (letter != 'w') {
        *period = months_from(year * 12 + (number - 1) * months, months);
        return number * months <= 12;
    }
    *period = period_week(period->first + 3 + (number - 1) * 7);
    return period->first + 3 <= last;
}

static bool parse_folded(const char *text, int today, struct period *period)
{
    size_t digits = strspn(text, "0123456789");
    int number = digits <= 4 ? (int)strtol(text, NULL, 10) : 0, day = today;
    if (text_equal(text, "today") || day_parse(text, &day, &(struct error){0})) {
        *period = (struct period){day, day};
        return true;
    }
    return parse_named(text, today, period) ||
           (digits > 0 && parse_recent(number, text + digits, today, period)) ||
           (digits == 4 && parse_part_of_year(number, text + digits, period));
}

bool period_parse(const char *text, int today, struct period *period, struct error *err)
{
    struct arena *arena = arena_new();
    bool ok = parse_folded(text_fold(arena, text), today, period) ||
              error_set(err, ERROR_INPUT,
                        "\"%s\" is not a date or a period such as 2026-03-04, 2026-03, 2026-Q3, "
                        "2026-W09, 2026, 90d or last-month",
                        text_shorten(arena, text, 40));
    arena_free(arena);
    return ok;
}

struct period period_before(struct period period)
{
    int first_year, first_month, first_day, last_year, last_month, last_day;
    day_to_parts(period.first, &first_year, &first_month, &first_day);
    day_to_parts(period.last, &last_year, &last_month, &last_day);
    bool is_whole_months = first_day == 1 && period.last == period_month(period.last, 0).last;
    int months = (last_year - first_year) * 12 + last_month - first_month + 1;
    int first = is_whole_months ? period_month(period.first, -months).first
                                : period.first - (period.last - period.first + 1);
    return (struct period){first > 0 ? first : 0, period.first - 1};
}
