/* report week. */
#include "station/workflow/history/week.h"

#include "station/cli/command.h"
#include "station/cli/document_options.h"
#include "station/cli/output.h"

#include <inttypes.h>
#include <stdio.h>

static bool write_pdf(struct call *call, const struct week *week, const char *path,
                      struct error *err)
{
    if (!text_ends(path, ".pdf"))
        return error_set(err, ERROR_INPUT,
                         "the output file's name must end in .pdf, unlike %s; --json prints JSON",
                         path);
    const struct document_options options = {call_option(call, "paper"),
                                             call_option(call, "language")};
    struct bytes pdf;
    return week_document(call->arena, call->station, week, &options, &pdf, err) &&
           file_write(path, pdf.data, pdf.size, err);
}

static bool run_week(struct call *call, struct error *err)
{
    struct week week;
    if (!week_summarise(call->arena, call->station, call_option(call, "week"), &week, err))
        return false;
    const char *path = call_option(call, "output");
    if (!path && !call->json)
        path = arena_format(call->arena, "dock-%s.pdf", week.name);
    if (path && !write_pdf(call, &week, path, err))
        return false;
    if (call->json) {
        json_t *json = week_to_json(&week);
        json_put_text(json, "file", path);
        return print_json(json);
    }
    printf("Wrote %s (%s: %" PRId64 " received, %" PRId64 " accepted, %" PRId64 " rejected)\n",
           text_printable(call->arena, path), week.name, week.counts.received.lots,
           week.counts.accepted.lots, week.counts.rejected.lots);
    return true;
}

const struct command week_commands[] = {
    {"report week", "", "Write a week's summary of the whole dock, on one page",
     "A week runs from Monday to Sunday. With --json and no -o, it only prints the figures.",
     "lcmqc report week --week last-week -o week.pdf",
     OPTIONS({"week", "WEEK", "2026-W09, any of its days, or last-week (default: this-week)"},
             {"output", "FILE", "a .pdf file (default: dock-WEEK.pdf)"}, {PAPER_SIZE_OPTION},
             {DOCUMENT_LANGUAGE_OPTION}),
     run_week},
    {0}};
