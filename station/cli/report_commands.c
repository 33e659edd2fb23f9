/* report lot, report nonconformance and report tag. */
#include "station/cli/lot/print.h"
#include "station/cli/output.h"
#include "station/workflow/tags.h"

#include <stdio.h>

typedef bool maker(struct call *call, const struct lot *lot, const char *path, struct bytes *bytes,
                   struct error *err);

static struct document_options options_of(const struct call *call)
{
    return (struct document_options){call_option(call, "paper"), call_option(call, "language"),
                                     call_flag(call, "risk")};
}

static bool names_pdf(const char *path, const char *or_else, struct error *err)
{
    return text_ends(path, ".pdf") ||
           error_set(err, ERROR_INPUT, "the output file's name must end in .pdf%s, unlike %s",
                     or_else, path);
}

static bool make_report(struct call *call, const struct lot *lot, const char *path,
                        struct bytes *bytes, struct error *err)
{
    if (text_ends(path, ".xlsx"))
        return documents_lot_workbook(call->arena, call->station, lot, WORKBOOK_FOR_US, bytes, err);
    const struct document_options options = options_of(call);
    return names_pdf(path, " or .xlsx", err) &&
           documents_lot(call->arena, call->station, lot, DOCUMENT_LOT_REPORT, &options, bytes,
                         err);
}

static bool make_nonconformance(struct call *call, const struct lot *lot, const char *path,
                                struct bytes *bytes, struct error *err)
{
    const struct document_options options = options_of(call);
    return names_pdf(path, "", err) && documents_lot(call->arena, call->station, lot,
                                                     DOCUMENT_NONCONFORMANCE, &options, bytes, err);
}

static bool make_tag(struct call *call, const struct lot *lot, const char *path,
                     struct bytes *bytes, struct error *err)
{
    struct tag_options options = {options_of(call), text_ends(path, ".zpl"),
                                  call_option(call, "dpi")};
    return (options.is_zpl || names_pdf(path, " or .zpl", err)) &&
           call_count(call, "cartons", 1, lot->delivery.size, &options.cartons, err) &&
           call_count(call, "only", 1, lot->delivery.size, &options.only, err) &&
           tags_print(call->arena, call->station, lot, &options, bytes, err);
}

static bool write_document(struct call *call, maker *make, const char *what, struct error *err)
{
    struct lot *lot = call_lot(call, err);
    if (!lot)
        return false;
    const char *path = call_option(call, "output");
    if (!path)
        path = arena_format(call->arena, "%s-%s.pdf", lot->id, what);
    struct bytes bytes;
    if (!make(call, lot, path, &bytes, err) || !file_write(path, bytes.data, bytes.size, err))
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
    return write_document(call, make_report, "report", err);
}

static bool report_nonconformance(struct call *call, struct error *err)
{
    return write_document(call, make_nonconformance, "nonconformance", err);
}

static bool report_tag(struct call *call, struct error *err)
{
    return write_document(call, make_tag, "tag", err);
}

// clang-format off
#define LANGUAGE_OPTION {"language", "CODE", "repeat the headings in zh-Hans, zh-Hant or vi"}
#define DOCUMENT_OPTIONS                                                                           \
    {"paper", "A4|Letter", "the paper's size (default: the station's setting, else A4)"},          \
    LANGUAGE_OPTION
// clang-format on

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
     "The tag follows where the lot stands now. Its QR code holds the lot's id. On labels there "
     "is\n"
     "one for each carton, or for each part of a split lot.",
     "lcmqc report tag K7QFX-12 -o tag.zpl --paper 100x50",
     OPTIONS({"output", "FILE", "a .pdf or .zpl file (default: LOT-tag.pdf)"},
             {"paper", "SIZE", "A4, Letter, or a label's size such as 100x50 or 4x2in"},
             {"dpi", "203|300|600", "the label printer's resolution, for ZPL (default: 203)"},
             {"cartons", "N", "labels for so many cartons (default: the lot's)"},
             {"only", "N", "only that label, to print it again"}, LANGUAGE_OPTION),
     report_tag},
    {0}};
