/* One supplier's month, to send to that supplier: it names no other, and none of our people. */
#include "station/workflow/history/inquiry.h"
#include "station/workflow/history/period.h"

#include "base/values/date.h"
#include "db/lots.h"

enum { TREND_MONTHS = 12 };

/* Asks another question into the same answer. */
static bool add_part(const struct inquiry *report, bool (*ask)(struct inquiry *, struct error *),
                     const char *by, int from, const char *title, struct error *err)
{
    struct answer part = {report->arena};
    struct inquiry inquiry = {
        report->arena, report->station,
        &part,         {report->arena, report->selection.db, report->selection.filter},
        .by = by,      .behind = report->behind};
    inquiry.selection.filter.from = from;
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

bool ask_supplier_report(struct inquiry *inquiry, struct error *err)
{
    struct arena *arena = inquiry->arena;
    struct history_filter *filter = &inquiry->selection.filter;
    const char *given = text_or(inquiry->month, "last-month");
    struct period month;
    if (!filter->text[FILTER_SUPPLIER])
        return error_set(err, ERROR_INPUT, "a supplier's report needs --supplier");
    if (filter->text[FILTER_FROM] || filter->text[FILTER_TO])
        return error_set(err, ERROR_INPUT, "a supplier's report takes --month in place of dates");
    if (!period_parse(given, moment_day(moment_now()), &month, err))
        return false;
    struct period whole = period_month(month.first, 0);
    if (month.first != whole.first || month.last != whole.last)
        return error_set(err, ERROR_INPUT, "\"%s\" is not a month such as 2026-03", given);
    const char *name = period_month_name(arena, month.first), *model = filter->text[FILTER_MODEL];
    const char *supplier =
        db_supplier_name(arena, inquiry->selection.db, filter->text[FILTER_SUPPLIER], err);
    if (!supplier)
        return false;
    filter->text[FILTER_FROM] = filter->text[FILTER_TO] = name;
    filter->from = month.first;
    filter->to = month.last;
    inquiry->answer->scope =
        arena_format(arena, "%s, %s%s%s", supplier, name, model ? ", " : "", text_or(model, ""));
    inquiry->answer->said.scope = message_verbatim(arena, inquiry->answer->scope);
    if (filter->text[FILTER_REVISION]) {
        const struct message *parts[] = {inquiry->answer->said.scope,
                                         filter_part_said(arena, filter, FILTER_REVISION)};
        inquiry->answer->said.scope =
            say_each(arena, &(struct message_list){parts, COUNT_OF(parts)});
        inquiry->answer->scope = message_text(arena, inquiry->answer->said.scope);
    }
    if (!add_part(inquiry, ask_suppliers, "supplier", month.first, TERM("The month"), err))
        return false;
    inquiry->answer->tables.items[0]->plot.kind = PLOT_NONE;
    inquiry->answer->tables.items[0]->summary = true;
    if (inquiry->answer->empty)
        return true;
    bool ok =
        add_part(inquiry, ask_pareto, "clause", month.first, TERM("Defects in the month"), err) &&
        add_part(inquiry, ask_trend, "month", period_month(month.first, 1 - TREND_MONTHS).first,
                 TERM("Defective units over twelve months"), err) &&
        add_part(inquiry, ask_lots, NULL, month.first, TERM("Lots received this month"), err);
    if (ok)
        inquiry->answer->tables.items[inquiry->answer->tables.count - 1]->plot.kind = PLOT_NONE;
    return ok;
}
