#include "base/values/date.h"
#include "domain/first_article/lab_text.h"
#include "station/cli/first_article/first_article_cli.h"
#include "station/cli/fixture/driving.h"
#include "station/cli/fixture/options.h"
#include "station/cli/fixture/run_print.h"
#include "station/cli/lot/print.h"
#include "station/cli/output.h"
#include "station/cli/spec/revision_print.h"
#include "station/workflow/first_article/substances.h"
#include "station/workflow/specs/lots.h"

#include <inttypes.h>
#include <stdio.h>

struct first_article *call_first_article(struct call *call, struct error *err)
{
    return first_article_load(call->arena, call->station, call->arguments.items[0], err);
}

struct telling call_telling(const struct call *call)
{
    return (struct telling){call->arena, NULL, moment_now()};
}

bool call_test_request(struct call *call, const struct first_article *article,
                       struct test_request *request, struct error *err)
{
    *request = (struct test_request){.faults = call_options(call, "fault"),
                                     .reason = call_option(call, "reason"),
                                     .dead = call_flag(call, "dead")};
    /* The spec is read first, so that it outlives the fixture. */
    if (call_count(call, "piece", 1, PIECES_MAX, &request->piece, err) &&
        station_stored_spec(call->station, article->spec, err))
        request->fixture = call_fixture(call, err);
    return request->fixture != NULL;
}

/* Ends a command: JSON, or what `print` says of the evaluation. */
static bool present(struct call *call, const struct first_article *article,
                    void (*print)(struct arena *, const struct evaluation *), struct error *err)
{
    const struct evaluation *evaluation =
        first_article_evaluate(call->arena, call->station, article, err);
    const struct telling telling = call_telling(call);
    if (!evaluation)
        return false;
    if (call->json)
        print_json(evaluation_to_json(&telling, evaluation));
    else
        print(call->arena, evaluation);
    warnings_print(call->arena, &evaluation->warnings);
    return true;
}

static void print_opened(struct arena *arena, const struct evaluation *evaluation)
{
    const struct first_article *article = evaluation->article;
    printf("Opened sample %s: %s from %s, %s piece%s, %zu lines to answer.\n", article->id,
           article->model, article->supplier, text_number(arena, article->pieces),
           article->pieces > 1 ? "s" : "", evaluation->counts[ANSWER_OPEN]);
    if (article->pieces > 1)
        printf("Number the pieces 1 to %" PRId64 ".\n", article->pieces);
    printf("Next: lcmqc first-article walk %s --fixture F\n", article->id);
}

static bool run_open(struct call *call, struct error *err)
{
    int64_t pieces = 1;
    const struct spec *spec = call_count(call, "pieces", 1, PIECES_MAX, &pieces, err)
                                  ? station_spec(call->station, call->arguments.items[0], err)
                                  : NULL;
    struct message_list warnings = {0};
    spec = spec ? spec_in_force(call->arena, call->station, spec, &warnings, err) : NULL;
    print_notices(call->arena, &warnings);
    const struct first_article *article =
        spec ? first_article_open(call->arena, call->station, spec, call_option(call, "supplier"),
                                  pieces, err)
             : NULL;
    return article && present(call, article, print_opened, err);
}

static bool run_show(struct call *call, struct error *err)
{
    const struct first_article *article = call_first_article(call, err);
    return article && present(call, article, evaluation_print, err);
}

static bool run_list(struct call *call, struct error *err)
{
    struct first_article_list articles = {0};
    if (!first_article_load_all(call->arena, call->station, &articles, err))
        return false;
    if (call->json) {
        json_t *list = json_array();
        LIST_EACH (article, &articles)
            json_array_append_new(list, first_article_to_json(call->arena, *article));
        return print_json(json_pack("{so}", "samples", list));
    }
    struct grid grid = {.arena = call->arena};
    GRID_ROW(&grid, "Sample", "Opened", "Model", "Supplier", "Pieces", "State");
    LIST_EACH (article, &articles)
        GRID_ROW(&grid, (*article)->id, day_text(call->arena, moment_day((*article)->opened_by.at)),
                 (*article)->model, (*article)->supplier,
                 text_number(call->arena, (*article)->pieces), decision_text((*article)->decision));
    if (articles.count)
        grid_print(&grid);
    else
        puts("There are no samples yet.");
    return true;
}

static void print_station_lines(struct arena *arena, const struct evaluation *evaluation)
{
    LIST_EACH (answer, &evaluation->lines)
        if (answer->line->checks.count || answer->line->other_checks)
            line_print(arena, answer);
}

static bool run_test(struct call *call, struct error *err)
{
    struct test_request request = {0};
    struct first_article *article = call_first_article(call, err);
    bool ok = article && call_test_request(call, article, &request, err) &&
              first_article_test_run(call->station, article, &request, err) &&
              call_readings(call, request.fixture, request.run, err) &&
              first_article_test_store(call->station, article, &request, err);
    if (ok && test_run_is_empty(request.run)) {
        print_warning("the fixture none tests nothing, so nothing was filled in; give hand-held "
                      "readings with --reading");
    } else if (ok && !call->json) {
        printf("Piece %" PRId64 " of %" PRId64 ": ", request.piece, article->pieces);
        run_print_verdict(request.run);
    }
    call->failed = ok && test_run_failed(request.run);
    return ok && present(call, article, print_station_lines, err);
}

static bool run_set(struct call *call, struct error *err)
{
    static const char *const flags[] = {
        [ANSWER_PASS] = "pass", [ANSWER_NG] = "ng", [ANSWER_NA] = "na"};
    struct first_article_entry entry = {.item = call->arguments.items[1],
                                        .value = call_option(call, "value"),
                                        .clear = call_flag(call, "clear"),
                                        .remark = call_option(call, "remark"),
                                        .no_remark = call_flag(call, "no-remark")};
    int given = (entry.value != NULL) + entry.clear;
    for (enum line_result i = ANSWER_PASS; i < ANSWER_COUNT; i++)
        if (call_flag(call, flags[i])) {
            entry.answer = i;
            given++;
        }
    if (given > 1 || (!given && !entry.remark && !entry.no_remark))
        return error_set(err, ERROR_INPUT,
                         "sample set needs one of --value, --pass, --ng, --na and --clear, or a "
                         "--remark");
    struct first_article *article = call_first_article(call, err);
    if (!article || !call_count(call, "piece", 1, PIECES_MAX, &entry.piece, err) ||
        !first_article_set(call->station, article, &entry, err))
        return false;
    if (call->json)
        return present(call, article, NULL, err);
    const struct evaluation *evaluation =
        first_article_evaluate(call->arena, call->station, article, err);
    const struct line_answer *answer =
        evaluation ? evaluation_line(call->arena, evaluation, entry.item, err) : NULL;
    if (!answer)
        return false;
    line_print(call->arena, answer);
    warnings_print(call->arena, &evaluation->warnings);
    return true;
}

static bool call_lab_report(struct call *call, struct lab_report *report, struct error *err)
{
    struct text_list figures = call_rest(call, 1);
    const char *table = call_option(call, "table");
    *report = (struct lab_report){text_join(call->arena, &figures, " "), call_option(call, "lab"),
                                  call_option(call, "material"), call_option(call, "certificate")};
    if (report->file_name &&
        !file_read(call->arena, report->file_name, ATTACHMENT_MAX, &report->file, err))
        return false;
    struct bytes bytes;
    const char *text = table && file_read(call->arena, table, LAB_TEXT_MAX, &bytes, err)
                           ? file_decode(call->arena, table, bytes, NULL, err)
                           : NULL;
    if (text)
        report->text = arena_format(call->arena, "%s\n%s", report->text, text);
    return !table || text;
}

static bool run_rohs(struct call *call, struct error *err)
{
    struct lab_report report;
    struct lab_reading reading = {0};
    struct first_article *article = call_first_article(call, err);
    if (!article || !call_lab_report(call, &report, err) ||
        !lab_report_read(call->arena, call->station, article, &report, &reading, err) ||
        !first_article_assay(call->station, article, &report, err))
        return false;
    warnings_print(call->arena, &reading.left_out);
    return present(call, article, substances_print, err);
}

static bool run_withdraw(struct call *call, struct error *err)
{
    struct first_article *article = call_first_article(call, err);
    return article &&
           first_article_retract(call->station, article, call->arguments.items[1],
                                 call_option(call, "material"), call_option(call, "reason"), err) &&
           present(call, article, substances_print, err);
}

static bool run_close(struct call *call, struct error *err)
{
    int choice = text_choice("decision", call_option(call, "decision"),
                             "approved conditional rejected", err);
    struct first_article *article = choice >= 0 ? call_first_article(call, err) : NULL;
    call->failed = choice + DECISION_APPROVED == DECISION_REJECTED;
    return article &&
           first_article_close(call->station, article, choice + DECISION_APPROVED,
                               call_option(call, "summary"), err) &&
           present(call, article, progress_print, err);
}

static bool run_reopen(struct call *call, struct error *err)
{
    struct first_article *article = call_first_article(call, err);
    return article &&
           first_article_reopen(call->station, article, call_option(call, "reason"), err) &&
           present(call, article, progress_print, err);
}

const struct command first_article_commands[] = {
    {"first-article open", "MODEL", "Start a first-article evaluation",
     "It keeps the spec and the vendor's form as they are today.",
     "lcmqc first-article open WH1602C-YGH-CTK --supplier Winstar --pieces 3",
     OPTIONS({"supplier", "S", "who sent the pieces", OPTION_REQUIRED},
             {"pieces", "N", "how many there are (default 1)"}),
     run_open},
    {"first-article walk", "ID", "Walk through the tests and the open lines",
     "Every answer is stored at once: stop with q, and go on later.",
     "lcmqc first-article walk K7QF-S1 --fixture bench.yaml",
     OPTIONS({"fixture", "F", "a wiring file or sim; without it, the pieces are not tested"},
             FAULT_OPTION),
     first_article_walk},
    {"first-article test", "ID", "Test the next piece and fill in what that proves", NULL,
     "lcmqc first-article test K7QF-S1 --fixture sim",
     OPTIONS(FIXTURE_OPTION, FAULT_OPTION, {"piece", "N", "this piece instead of the next"},
             {"reason", "R", "why a piece is tested again"}, READING_OPTION, DEAD_OPTION),
     run_test},
    {"first-article set", "ID ITEM", "Answer a line of the form, or type an optical reading",
     "ITEM is a line such as 2.1, or an optical reading as `first-article show` lists them.\n"
     "A value is judged against the spec, and --pass cannot overrule it.",
     "lcmqc first-article set K7QF-S1 2.1 --value 85.2x36.1",
     OPTIONS({"value", "V", "what was measured, on the next piece without a value"},
             {"pass", NULL, "it is good"}, {"ng", NULL, "it is not good"},
             {"na", NULL, "it does not apply"},
             {"clear", NULL, "withdraw what was typed; the station's readings stay"},
             {"piece", "N", "for this piece only"}, {"remark", "R", "printed beside the line"},
             {"no-remark", NULL, "remove the remark"}),
     run_set},
    {"first-article rohs", "ID [FIGURE...]",
     "Judge a laboratory's figures and keep its certificate",
     "A FIGURE is as the laboratory wrote it: Pb=12, 'Cd = <2 mg/kg' or 'Hg N.D.'; with no unit, "
     "it is in ppm.",
     "lcmqc first-article rohs K7QF-S1 Pb=12 'Cd=<2' Hg=ND --certificate rohs.pdf",
     OPTIONS({"lab", "NAME", "who measured"},
             {"material", "M", "the part that the figures are for, such as solder"},
             {"table", "FILE", "a text file with the table of figures, copied from the report"},
             {"certificate", "FILE", "the laboratory's report, up to 10 MB"}),
     run_rohs},
    {"first-article withdraw-figure", "ID SUBSTANCE",
     "Take back a laboratory's figure that was entered by mistake", NULL,
     "lcmqc first-article withdraw-figure K7QF-S1 Pb --material soldr --reason misspelt",
     OPTIONS({"material", "M", "as it was entered"}, {"reason", "R", "why", OPTION_REQUIRED}),
     run_withdraw},
    {"first-article show", "ID", "Show every line with the spec's value and the reading", NULL,
     "lcmqc first-article show K7QF-S1", NULL, run_show},
    {"first-article list", NULL, "List the evaluations", NULL, "lcmqc first-article list", NULL,
     run_list},
    {"first-article close", "ID", "Decide an evaluation",
     "Approval is refused while a line is open or NG; approve with conditions instead.",
     "lcmqc first-article close K7QF-S1 --decision approved",
     OPTIONS({"decision", "D", "approved, conditional or rejected", OPTION_REQUIRED},
             {"summary", "TEXT", "the conditions or the reasons, for the vendor"}),
     run_close},
    {"first-article reopen", "ID", "Withdraw a decision, to go on with the evaluation", NULL,
     "lcmqc first-article reopen K7QF-S1 --reason 'new drawing received'",
     OPTIONS({"reason", "R", "why", OPTION_REQUIRED}), run_reopen},
    {0}};
