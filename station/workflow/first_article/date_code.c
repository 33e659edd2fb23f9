#include "station/workflow/first_article/date_code.h"

#include "base/values/date.h"

#include <ctype.h>
#include <string.h>

/* The days that a code may stand for. */
struct span {
    int first, last;
};

static bool week_span(int year, int week, struct span *span)
{
    int fourth; /* of January, which is always in week 1 */
    if (week < 1 || week > 53 || !day_from_parts(year, 1, 4, &fourth))
        return false;
    int since_monday = (fourth + 3) % 7;
    span->first = fourth - since_monday + (week - 1) * 7;
    span->last = span->first + 6;
    return true;
}

static bool date_span(int year, int month_and_day, struct span *span)
{
    bool ok = day_from_parts(year, month_and_day / 100, month_and_day % 100, &span->first);
    span->last = span->first;
    return ok;
}

static bool code_span(const char *code, struct span *span)
{
    struct error not_a_date;
    if (isdigit((unsigned char)*code) && day_parse(code, &span->first, &not_a_date)) {
        span->last = span->first;
        return true;
    }
    int number = 0, digits = 0;
    for (const char *at = code; *at; at++) {
        if (isdigit((unsigned char)*at) && ++digits <= 8)
            number = number * 10 + (*at - '0');
        else if (!strchr("w-/. ", *at))
            return false;
    }
    if (digits == 4)
        return week_span(2000 + number / 100, number % 100, span);
    if (digits == 6 && number / 10000 == 20)
        return week_span(number / 100, number % 100, span);
    if (digits == 6)
        return date_span(2000 + number / 10000, number % 10000, span);
    return digits == 8 && date_span(number / 10000, number % 10000, span);
}

/* Calendar months, counting one that has only begun. */
static int months_begun(int from, int to)
{
    int year[2], month[2], day[2];
    day_to_parts(from, &year[0], &month[0], &day[0]);
    day_to_parts(to, &year[1], &month[1], &day[1]);
    return (year[1] - year[0]) * 12 + month[1] - month[0] + (day[1] > day[0]);
}

const struct message *date_code_warning(struct arena *arena, const struct spec *spec,
                                        const char *code, int day)
{
    struct span made = {0};
    if (!spec->max_age_months)
        return NULL;
    if (!code_span(text_fold(arena, code), &made))
        return MESSAGE(
            arena,
            "date code {code} is not a year and week such as 2614, so its age was not checked",
            "code", code);
    if (made.first > day)
        return MESSAGE(arena, "date code {code} ({date}) is later than the delivery", "code", code,
                       "date", day_text(arena, made.first));
    if (months_begun(made.last, day) > spec->max_age_months)
        return MESSAGE(
            arena,
            "date code {code} ({date}) is older than the limit of {months} {months|month|months}",
            "code", code, "date", day_text(arena, made.last), "months",
            text_number(arena, spec->max_age_months));
    return NULL;
}
