/* One supplier's month or other period, to send to that supplier: it names no other, and none of
 * our people. */
#include "station/workflow/history/inquiry.h"
#include "station/workflow/history/period.h"

#include "base/values/date.h"
#include "db/lots.h"

enum { TREND_MONTHS = 12 };

/* Asks another question into the same answer. */
static bool add_part(const struct inquiry *report, bool (*ask)(struct inquiry *, struct error *),
                     const char *by, struct period days, const char *title, struct error *err)
{
    struct answer part = {report->arena};
    struct inquiry inquiry = {
        report->arena, report->station,
        &part,         {report->arena, report->selection.db, report->selection.filter},
        .by = by,      .behind = report->behind};
    inquiry.selection.filter.from = days.first;
    inquiry.selection.filter.to = days.last;
    if (!ask(&inquiry, err))
        return false;
    part.tables.items[0]->title = title;
    *LIST_PUSH(report->arena, &report->answer->tables) = part.tables.items[0];
    if (ask == ask_suppliers) {
        report->answer->said.models = part.said.models;
        report->answer->empty = part.empty;
        report->answer->said.empty = part.said.empty;
    }
    if (ask == ask_lots || part.empty)
        return true;
    LIST_EACH (note, &part.said.notes)
        if (!text_starts((*note)->key, "Imported"))
            answer_note(report->answer, *note);
    return true;
}

/* Its figures are there to compare with, so it adds no note and leads to no list of units. */
static bool add_period_before(const struct inquiry *report, struct period days, struct error *err)
{
    struct arena *arena = report->arena;
    const struct period before = period_before(days);
    struct answer own = {arena};
    struct inquiry inquiry = *report;
    inquiry.answer = &own;
    inquiry.behind = NULL;
    if (!add_part(&inquiry, ask_suppliers, "supplier", before, NULL, err))
        return false;
    struct answer_table *table = own.tables.items[0];
    if (!table->rows.count)
        return true;
    table->key = "period_before";
    table->said = MESSAGE(arena, "The period before: {from} to {to}", "from",
                          day_text(arena, before.first), "to", day_text(arena, before.last));
    table->title = message_text(arena, table->said);
    table->plot.kind = PLOT_NONE;
    table->summary = true;
    for (size_t i = 0; i < table->columns.count; i++)
        table->rows.items[0][i].behind = NULL;
    /* The severity is today's, and would be misread as that period's. */
    table->rows.items[0][answer_column(table, "severity")] = VALUE_TEXT(NULL);
    *LIST_PUSH(arena, &report->answer->tables) = table;
    return true;
}

static bool is_month(struct period days)
{
    const struct period whole = period_month(days.first, 0);
    return days.first == whole.first && days.last == whole.last;
}

static bool read_period(const struct inquiry *inquiry, struct period *days, struct error *err)
{
    const struct history_filter *filter = &inquiry->selection.filter;
    int today = moment_day(moment_now());
    if (!filter->text[FILTER_FROM] && !filter->text[FILTER_TO]) {
        const char *given = text_or(inquiry->month, "last-month");
        return period_parse(given, today, days, err) &&
               (is_month(*days) ||
                error_set(err, ERROR_INPUT, "\"%s\" is not a month such as 2026-03", given));
    }
    if (inquiry->month)
        return error_say(
            err, ERROR_INPUT,
            MESSAGE(inquiry->arena, "give either a month or another period, not both"));
    if (!filter->text[FILTER_FROM])
        return error_say(
            err, ERROR_INPUT,
            MESSAGE(inquiry->arena, "a supplier's report needs the period's first day"));
    int open_end = filter->from > today ? filter->from : today;
    *days = (struct period){filter->from, filter->text[FILTER_TO] ? filter->to : open_end};
    return true;
}

static void set_scope(struct inquiry *inquiry, const char *supplier, struct period days)
{
    struct arena *arena = inquiry->arena;
    struct answer *answer = inquiry->answer;
    struct history_filter *filter = &inquiry->selection.filter;
    const char *model = filter->text[FILTER_MODEL], *name = period_month_name(arena, days.first);
    filter->text[FILTER_FROM] = filter->text[FILTER_TO] = name;
    if (!is_month(days)) {
        filter->text[FILTER_FROM] = day_text(arena, days.first);
        filter->text[FILTER_TO] = day_text(arena, days.last);
        name = arena_format(arena, "%s – %s", filter->text[FILTER_FROM], filter->text[FILTER_TO]);
    }
    filter->from = days.first;
    filter->to = days.last;
    answer->scope =
        arena_format(arena, "%s, %s%s%s", supplier, name, model ? ", " : "", text_or(model, ""));
    answer->said.scope = message_verbatim(arena, answer->scope);
    if (!filter->text[FILTER_REVISION])
        return;
    const struct message *parts[] = {answer->said.scope,
                                     filter_part_said(arena, filter, FILTER_REVISION)};
    answer->said.scope = say_each(arena, &(struct message_list){parts, COUNT_OF(parts)});
    answer->scope = message_text(arena, answer->said.scope);
}

static bool add_details(struct inquiry *inquiry, struct period days, struct error *err)
{
    struct period trend = {period_month(days.last, 1 - TREND_MONTHS).first, days.last};
    bool is_longer = days.first < trend.first, month = is_month(days);
    if (is_longer)
        trend.first = days.first;
    if (!add_part(inquiry, ask_pareto, "clause", days,
                  month ? TERM("Defects in the month") : TERM("Defects in the period"), err) ||
        !add_part(inquiry, ask_trend, "month", trend,
                  is_longer ? TERM("Defective units by month")
                            : TERM("Defective units over twelve months"),
                  err) ||
        !add_part(inquiry, ask_lots, NULL, days,
                  month ? TERM("Lots received this month") : TERM("Lots received in the period"),
                  err))
        return false;
    inquiry->answer->tables.items[inquiry->answer->tables.count - 1]->plot.kind = PLOT_NONE;
    return add_period_before(inquiry, days, err);
}

bool ask_supplier_report(struct inquiry *inquiry, struct error *err)
{
    const char *supplier = inquiry->selection.filter.text[FILTER_SUPPLIER];
    struct period days = {0};
    if (!supplier)
        return error_set(err, ERROR_INPUT, "a supplier's report needs --supplier");
    if (!read_period(inquiry, &days, err))
        return false;
    supplier = db_supplier_name(inquiry->arena, inquiry->selection.db, supplier, err);
    if (!supplier)
        return false;
    set_scope(inquiry, supplier, days);
    if (!add_part(inquiry, ask_suppliers, "supplier", days,
                  is_month(days) ? TERM("The month") : TERM("The period"), err))
        return false;
    inquiry->answer->tables.items[0]->plot.kind = PLOT_NONE;
    inquiry->answer->tables.items[0]->summary = true;
    return inquiry->answer->empty || add_details(inquiry, days, err);
}
