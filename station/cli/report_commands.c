/* report lot, report nonconformance and report tag. */
#include "station/cli/lot/print.h"
#include "station/cli/output.h"
#include "station/workflow/documents.h"

#include <stdio.h>

static bool make_document(struct call *call, const struct lot *lot, enum document_kind kind,
                          const char *path, struct bytes *bytes, struct error *err)
{
    struct document_options options = {call_option(call, "paper"), call_option(call, "language"),
                                       call_flag(call, "risk")};
    bool report = kind == DOCUMENT_LOT_REPORT;
    if (report && text_ends(path, ".xlsx"))
        return documents_lot_workbook(call->arena, call->station, lot, bytes, err);
    if (!text_ends(path, ".pdf"))
        return error_set(err, ERROR_INPUT, "the output file's name must end in .pdf%s, unlike %s",
                         report ? " or .xlsx" : "", path);
    return documents_lot(call->arena, call->station, lot, kind, &options, bytes, err);
}

static bool write_document(struct call *call, enum document_kind kind, const char *what,
                           struct error *err)
{
    struct lot *lot = call_lot(call, err);
    if (!lot)
        return false;
    const char *path = call_option(call, "output");
    if (!path)
        path = arena_format(call->arena, "%s-%s.pdf", lot->id, what);
    struct bytes bytes;
    if (!make_document(call, lot, kind, path, &bytes, err) ||
        !file_write(path, bytes.data, bytes.size, err))
        return false;
    if (call->json)
        return print_json(json_pack("{so ss si ss}", "file", json_text(path), "lot", lot->id,
                                    "revision", lot->revision, "digest",
                                    digest_text(call->arena, &lot->digest, LOT_DIGEST_DIGITS)));
    printf("Wrote %s (lot %s: %s)\n", text_printable(call->arena, path), lot->id,
           lot_verdict_text(call->arena, lot));
    return true;
}

static bool report_lot(struct call *call, struct error *err)
{
    return write_document(call, DOCUMENT_LOT_REPORT, "report", err);
}

static bool report_nonconformance(struct call *call, struct error *err)
{
    return write_document(call, DOCUMENT_NONCONFORMANCE, "nonconformance", err);
}

static bool report_tag(struct call *call, struct error *err)
{
    return write_document(call, DOCUMENT_TAG, "tag", err);
}

#define DOCUMENT_OPTIONS                                                                           \
    {"paper", "A4|Letter", "the paper's size (default: the station's setting, else A4)"},          \
    {                                                                                              \
        "language", "CODE", "repeat the headings in zh-Hans, zh-Hant or vi"                        \
    }

const struct command report_commands[] = {
    {"report lot", "LOT", "Write a lot's report as a PDF, or its results as a workbook",
     "Page one stands alone: the verdict, the lot, each class's plan and count, and the lines to\n"
     "sign. An open or cancelled lot is marked so on every page.",
     "lcmqc report lot K7QFX-12 -o report.pdf",
     OPTIONS({"output", "FILE", "a .pdf or .xlsx file (default: LOT-report.pdf)"},
             {"risk", NULL, "add each plan's acceptance curve, which is not for the supplier"},
             DOCUMENT_OPTIONS),
     report_lot},
    {"report nonconformance", "LOT", "Write a lot's nonconformance report, for its supplier",
     "It says what is wrong, with photos, and has room for the supplier's corrective action.",
     "lcmqc report nonconformance K7QFX-12 -o ncr.pdf",
     OPTIONS({"output", "FILE", "a .pdf file (default: LOT-nonconformance.pdf)"}, DOCUMENT_OPTIONS),
     report_nonconformance},
    {"report tag", "LOT", "Write the accepted, hold or rejected tag for a lot's goods",
     "The tag follows where the lot stands now. Its QR code holds the lot's id.",
     "lcmqc report tag K7QFX-12 -o tag.pdf",
     OPTIONS({"output", "FILE", "a .pdf file (default: LOT-tag.pdf)"}, DOCUMENT_OPTIONS),
     report_tag},
    {0}};
