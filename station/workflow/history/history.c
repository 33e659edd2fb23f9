#include "station/workflow/history/history.h"

#include "reports/history/answer_files.h"
#include "station/workflow/history/inquiry.h"

/* In the order of HISTORY_QUESTIONS. */
static const struct question_kind {
    bool (*ask)(struct inquiry *inquiry, struct error *err);
    const char *title;
    const char *by; /* what it can group by */
} questions[] = {
    {ask_pareto, TERM("Pareto of defects"), "clause defect kind pin"},
    {ask_lots, TERM("Lots")},
    {ask_units, TERM("Units")},
    {ask_suppliers, TERM("Supplier scorecard"), "supplier model"},
    {ask_trend, TERM("Trend of defective units"), "lot week month"},
    {ask_capability, TERM("Process capability")},
    {ask_yield, TERM("First-pass yield"), "fixture operator station"},
    {ask_trace, TERM("Trace")},
    {ask_supplier_report, TERM("Supplier quality report")},
};

static bool check_options(struct inquiry *inquiry, const struct question_kind *kind,
                          struct error *err)
{
    const char *stray = NULL;
    if (inquiry->by && !kind->by)
        stray = "by";
    if (inquiry->selection.filter.text[FILTER_MEASUREMENT] && kind->ask != ask_capability)
        stray = "measurement";
    if (inquiry->month && kind->ask != ask_supplier_report)
        stray = "month";
    if (inquiry->subject && kind->ask != ask_trace)
        stray = "subject";
    if (stray)
        return error_set(err, ERROR_INPUT, "the question %s takes no --%s",
                         inquiry->answer->question, stray);
    if (!inquiry->by)
        return true;
    int choice = text_choice("grouping", inquiry->by, kind->by, err);
    if (choice >= 0)
        inquiry->by = text_split(inquiry->arena, kind->by, " ").items[choice];
    return choice >= 0;
}

struct answer *history_ask(struct arena *arena, struct station *station, const char *question,
                           const struct history_option_list *options, struct error *err)
{
    int choice = text_choice("question", question, HISTORY_QUESTIONS, err);
    if (choice < 0)
        return NULL;
    struct answer *answer = ARENA_NEW(arena, struct answer);
    *answer = (struct answer){arena, text_split(arena, HISTORY_QUESTIONS, " ").items[choice],
                              questions[choice].title};
    struct inquiry *inquiry = ARENA_NEW(arena, struct inquiry);
    *inquiry = (struct inquiry){arena, station, answer, {arena}};
    if (!inquiry_read_options(inquiry, options, err) ||
        !check_options(inquiry, &questions[choice], err))
        return NULL;
    answer->scope = filter_text(arena, &inquiry->selection.filter);
    struct db *db = inquiry->selection.db = station_db(station, err);
    bool ok =
        db && db_begin_reading(db, err) &&
        db_end(db,
               db_is_simulated(db, &answer->simulated, err) && questions[choice].ask(inquiry, err),
               err);
    return ok ? answer : NULL;
}

bool history_export(struct station *station, const struct answer *answer, const char *path,
                    const struct document_options *options, struct error *err)
{
    if (text_ends(path, ".csv") || text_ends(path, ".xlsx"))
        return answer_write_sheet(answer, path, text_ends(path, ".csv") ? SHEET_CSV : SHEET_XLSX,
                                  err);
    if (!text_ends(path, ".pdf"))
        return error_set(err, ERROR_INPUT,
                         "the name of the output must end in .csv, .xlsx or .pdf");
    struct arena *arena = arena_new();
    struct letterhead letterhead;
    struct bytes pdf;
    bool ok = documents_letterhead(arena, station, options, &letterhead, err);
    letterhead.simulated = answer->simulated;
    ok = ok && answer_make_pdf(arena, answer, &letterhead, &pdf, err) &&
         file_write(path, pdf.data, pdf.size, err);
    arena_free(arena);
    return ok;
}
