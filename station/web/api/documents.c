/* The PDFs and the lot's workbook. */
#include "station/workflow/first_article/documents.h"
#include "station/web/api/api.h"
#include "station/workflow/tags.h"

#include <string.h>

#define PAPER "paper language"

static struct document_options options_of(const struct request *request)
{
    return (struct document_options){request_text(request, "paper"),
                                     request_text(request, "language"),
                                     request_flag(request, "risk")};
}

/* Saved as "K7QFX-12-report.pdf". */
static bool reply_document(struct request *request, const char *id, struct bytes bytes)
{
    return reply_bytes(request, NULL, bytes) &&
           reply_name(request, arena_format(request->arena, "%s-%s", id,
                                            strrchr(request->route->path, '/') + 1));
}

static bool lot_document(struct request *request, enum document_kind kind, struct error *err)
{
    const struct document_options options = options_of(request);
    const struct lot *lot = request_lot(request, err);
    struct bytes pdf;
    return lot && documents_lot(request->arena, request->station, lot, kind, &options, &pdf, err) &&
           reply_document(request, lot->id, pdf);
}

static bool get_report(struct request *request, struct error *err)
{
    return lot_document(request, DOCUMENT_LOT_REPORT, err);
}

static bool get_nonconformance(struct request *request, struct error *err)
{
    return lot_document(request, DOCUMENT_NONCONFORMANCE, err);
}

static bool get_tag(struct request *request, struct error *err)
{
    struct tag_options options = {options_of(request), text_ends(request->route->path, ".zpl"),
                                  request_text(request, "dpi")};
    const struct lot *lot = request_lot(request, err);
    struct bytes file;
    return lot && request_count(request, "cartons", 1, lot->delivery.size, &options.cartons, err) &&
           request_count(request, "only", 1, lot->delivery.size, &options.only, err) &&
           tags_print(request->arena, request->station, lot, &options, &file, err) &&
           reply_document(request, lot->id, file);
}

static bool get_workbook(struct request *request, struct error *err)
{
    const struct lot *lot = request_lot(request, err);
    struct bytes xlsx;
    return lot &&
           documents_lot_workbook(request->arena, request->station, lot, WORKBOOK_FOR_US, &xlsx,
                                  err) &&
           reply_document(request, lot->id, xlsx);
}

static bool first_article_document(struct request *request, enum first_article_content content,
                                   struct error *err)
{
    const struct document_options options = options_of(request);
    const struct first_article *article = request_first_article(request, err);
    struct bytes pdf;
    return article &&
           documents_first_article(request->arena, request->station, article, content, &options,
                                   &pdf, err) &&
           reply_document(request, article->id, pdf);
}

static bool get_feedback(struct request *request, struct error *err)
{
    return first_article_document(
        request,
        request_flag(request, "readings") ? DOCUMENT_FEEDBACK_WITH_READINGS : DOCUMENT_FEEDBACK,
        err);
}

static bool get_qualification(struct request *request, struct error *err)
{
    return first_article_document(request, DOCUMENT_QUALIFICATION, err);
}

static bool get_blank_feedback(struct request *request, struct error *err)
{
    const struct document_options options = options_of(request);
    const struct spec *spec = request_spec(request, request->path_values.items[0], err);
    struct bytes pdf;
    return spec &&
           documents_blank_feedback(request->arena, request->station, spec, &options, &pdf, err) &&
           reply_document(request, spec->id, pdf);
}

const struct route document_routes[] = {
    {"GET", "/lots/{lot}/report.pdf", get_report, PAPER " risk?", .heavy = true},
    {"GET", "/lots/{lot}/nonconformance.pdf", get_nonconformance, PAPER, .heavy = true},
    {"GET", "/lots/{lot}/tag.pdf", get_tag, PAPER " cartons# only#", .heavy = true},
    {"GET", "/lots/{lot}/tag.zpl", get_tag, PAPER " cartons# only# dpi", .heavy = true},
    {"GET", "/lots/{lot}/results.xlsx", get_workbook, .heavy = true},
    {"GET", "/samples/{sample}/feedback.pdf", get_feedback, PAPER " readings?", .heavy = true},
    {"GET", "/samples/{sample}/qualification.pdf", get_qualification, PAPER, .heavy = true},
    {"GET", "/models/{model}/feedback.pdf", get_blank_feedback, PAPER, .heavy = true},
    {0}};
