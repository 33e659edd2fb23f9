/* The commands that ask about the past. */
#include "station/cli/command.h"
#include "station/cli/history/print.h"
#include "station/cli/output.h"
#include "station/workflow/history/history.h"

#include <stdio.h>
#include <string.h>

enum { TERMINAL_ROWS = 60, PROGRESS_EVERY = 10000 };

/* Counts a streamed table's rows on their way to the writer. */
struct counter {
    struct answer_table table;
    row_taker *take;
    void *taker;
    int64_t rows;
};

static bool count_row(void *taker, const struct answer_value *row, struct error *err)
{
    struct counter *counter = taker;
    if (++counter->rows % PROGRESS_EVERY == 0)
        print_progress(counter->rows, 0, "rows written");
    return counter->take(counter->taker, row, err);
}

static bool stream_counted(void *source, row_taker *take, void *taker, struct error *err)
{
    struct counter *counter = source;
    counter->take = take;
    counter->taker = taker;
    return answer_each_row(&counter->table, count_row, counter, err);
}

static bool write_file(struct call *call, struct answer *answer, const char *path,
                       struct error *err)
{
    struct answer_table *first = answer->tables.items[0];
    struct counter counter = {*first, .rows = (int64_t)first->rows.count};
    if (first->stream) {
        first->stream = stream_counted;
        first->source = &counter;
    }
    bool ok = history_export(
        call->station, answer, path,
        &(struct document_options){call_option(call, "paper"), call_option(call, "language")}, err);
    *first = counter.table;
    if (counter.rows >= PROGRESS_EVERY)
        print_progress(0, 0, NULL);
    if (!ok)
        return false;
    if (answer->empty)
        print_warning(text_printable(call->arena, answer->empty));
    if (!call->json) {
        printf("Wrote %s\n", path);
        return true;
    }
    json_t *json = answer_to_json(answer);
    json_put_text(json, "file", path);
    json_put_int(json, "rows_written", counter.rows);
    return print_json(json);
}

static bool is_for_front(const char *name)
{
    static const char *const names[] = {"db", "specs", "json", "output", "paper", "language"};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (text_equal(name, names[i]))
            return true;
    return false;
}

static bool ask(struct call *call, const char *question, struct error *err)
{
    struct arena *arena = call->arena;
    struct history_option_list options = {0};
    const char *path = call_option(call, "output");
    /* For a report or a trace, --operator is who asks, as it is everywhere else. */
    bool filtered = !text_equal(question, "supplier-report") && !text_equal(question, "trace");
    if (path ? text_ends(path, ".pdf") : !call->json)
        *LIST_PUSH(arena, &options) = (struct history_option){
            "limit", text_number(arena, path || !filtered ? HISTORY_PDF_ROWS_MAX : TERMINAL_ROWS)};
    LIST_EACH (option, &call->options) {
        bool flag = text_equal(option->name, "resubmitted");
        if (is_for_front(option->name) || (!filtered && text_equal(option->name, "operator")))
            continue;
        /* An unset variable in a script must not widen a question unseen. */
        if (!flag && text_empty(option->value))
            return error_set(err, ERROR_INPUT, "--%s is empty", option->name);
        *LIST_PUSH(arena, &options) =
            (struct history_option){option->name, flag ? "yes" : option->value};
    }
    if (call->arguments.count > 0)
        *LIST_PUSH(arena, &options) = (struct history_option){
            text_equal(question, "trace") ? "subject" : "measurement", call->arguments.items[0]};
    struct answer *answer = history_ask(arena, call->station, question, &options, err);
    if (!answer)
        return false;
    if (path)
        return write_file(call, answer, path, err);
    return call->json ? answer_print_json(answer, err) : answer_print(answer, err);
}

static bool run_question(struct call *call, struct error *err)
{
    return ask(call, strchr(call->command->name, ' ') + 1, err);
}

static bool run_supplier_report(struct call *call, struct error *err)
{
    return ask(call, "supplier-report", err);
}

// clang-format off
#define OUTPUT_OPTIONS                                                                             \
    {"output", "FILE", "write a .csv, .xlsx or .pdf file"},                                        \
    {"paper", "SIZE", "A4 or Letter"},                                                             \
    {"language", "L", "a second language for a PDF's labels"}

#define FILTER_OPTIONS                                                                             \
    {"model", "MODEL", "only this model"},                                                         \
    {"supplier", "S", "only this supplier"},                                                       \
    {"from", "WHEN", "received from: 2026-03-04, 2026-03, 2026-Q3, 2026-W09, 2026, 90d, 6m"},      \
    {"to", "WHEN", "received up to the end of this"},                                              \
    {"period", "WHEN", "both at once; also this-month, last-quarter and the like"},                \
    {"lot", "LOT", "only this lot"},                                                               \
    {"code", "C", "the supplier's lot code"},                                                      \
    {"date-code", "D", "lots with this date code"},                                                \
    {"revision", "R", "lots of this revision of their spec; also file, or a version such as v2"},  \
    {"serial", "S", "the unit with this serial, or its lot"},                                      \
    {"clause", "ID", "defects of this clause"},                                                    \
    {"kind", "K", "defects of this kind, such as spot"},                                           \
    {"class", "C", "defects of this class, such as major"},                                        \
    {"operator", "NAME", "here a filter: units that this person inspected"},                       \
    {"station", "NAME", "units inspected at this station"},                                        \
    {"fixture", "NAME", "units first tested on this fixture"},                                     \
    {"verdict", "V", "of lots: accepted, rejected, open; of units: pass, fail, held, voided"},     \
    {"source", "S", "inspected (here) or imported (from an old log)"},                             \
    {"resubmitted", NULL, "count resubmitted lots too"},                                           \
    {"limit", "N", "at most N rows; 0 for all (default: 60 on a terminal)"},                       \
    OUTPUT_OPTIONS
// clang-format on

const struct command history_commands[] = {
    {.name = "history pareto",
     .summary = "Rank the defects by the units that they spoiled",
     .example = "lcmqc history pareto --period this-quarter --supplier Winstar",
     .options =
         OPTIONS({"by", "WHAT", "clause (the default), defect (its kind) or pin"}, FILTER_OPTIONS),
     .run = run_question},
    {.name = "history suppliers",
     .summary = "Score the suppliers: lots accepted, defective ppm, severity, top defects",
     .example = "lcmqc history suppliers --from 1y -o scorecard.xlsx",
     .options = OPTIONS(
         {"by", "WHAT", "supplier (the default), or model for a row for each of their models"},
         FILTER_OPTIONS),
     .run = run_question},
    {.name = "history trend",
     .summary = "Chart the share of defective units over time (a p-chart)",
     .example = "lcmqc history trend --supplier Winstar --class major --by month",
     .options = OPTIONS({"by", "WHAT", "lot, week or month (default: the one that suits the span)"},
                        FILTER_OPTIONS),
     .run = run_question},
    {.name = "history capability",
     .arguments = "[MEASUREMENT]",
     .summary = "Show Cp, Cpk, Pp, Ppk and drift of the measurements",
     .details = "Naming a measurement adds its histogram and its mean in each lot.",
     .example = "lcmqc history capability backlight-current --model WG12864A --from 6m",
     .options = OPTIONS({"measurement", "ID", "the same as MEASUREMENT"}, FILTER_OPTIONS),
     .run = run_question},
    {.name = "history yield",
     .summary = "Show first-pass yield and retests, to find a worn socket",
     .example = "lcmqc history yield --from 30d",
     .options = OPTIONS({"by", "WHAT", "fixture, operator or station (default: the first two)"},
                        FILTER_OPTIONS),
     .run = run_question},
    {.name = "history map",
     .summary = "Show where on the glass the defects fall",
     .example = "lcmqc history map --supplier Winstar --from 6m -o map.pdf",
     .options = OPTIONS(FILTER_OPTIONS),
     .run = run_question},
    {.name = "history lots",
     .summary = "List past lots with their results",
     .example = "lcmqc history lots --verdict rejected --from 2026",
     .options = OPTIONS(FILTER_OPTIONS),
     .run = run_question},
    {.name = "history units",
     .summary = "List past units; files and JSON have their readings too",
     .example = "lcmqc history units --clause 3.1 --from 90d -o spots.xlsx",
     .options = OPTIONS(FILTER_OPTIONS),
     .run = run_question},
    {.name = "history trace",
     .arguments = "[SERIAL|LOT|CODE]",
     .summary = "Tell everything about one serial or lot, corrections included",
     .example = "lcmqc history trace SN000123",
     .options = OPTIONS({"serial", "S", "look for a serial only"},
                        {"lot", "LOT", "look for a lot's id only"},
                        {"code", "C", "look for a supplier's lot code only"}, OUTPUT_OPTIONS),
     .run = run_question},
    {.name = "report supplier",
     .summary = "Write a supplier's quality report for a month or any period, ready to send",
     .example = "lcmqc report supplier --supplier Winstar --month 2026-03 -o winstar.pdf",
     .options = OPTIONS(
         {"supplier", "S", "whom it is about", OPTION_REQUIRED},
         {"month", "MONTH", "such as 2026-03 or this-month (default: last-month)"},
         {"period", "WHEN", "another period: 2026-Q3, 2026-W09, 2026, last-quarter, 90d"},
         {"from", "WHEN", "or its first day, week, month or quarter"},
         {"to", "WHEN", "and its last (default: today)"}, {"model", "MODEL", "only this model"},
         {"revision", "R", "only lots of this revision of their spec"}, OUTPUT_OPTIONS),
     .run = run_supplier_report},
    {0}};
