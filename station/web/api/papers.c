/* A lot's attachments, claims, the package for its supplier, and the week's summary. */
#include "base/images/image.h"
#include "db/journal/attachment.h"
#include "station/web/api/api.h"
#include "station/web/site.h"
#include "station/workflow/accounts/secret.h"
#include "station/workflow/history/week.h"
#include "station/workflow/papers/attachments.h"
#include "station/workflow/papers/claims.h"
#include "station/workflow/papers/package.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>

static bool attach(struct request *request, struct error *err)
{
    const struct new_attachment given = {request_text(request, "kind"),
                                         request_text(request, "name"),
                                         request_text(request, "note"), request->body};
    struct lot *lot = request_lot(request, err);
    return lot && lot_attach(request->station, lot, &given, err) && reply_lot(request, lot);
}

static bool get_attachment(struct request *request, struct error *err)
{
    const struct lot *lot = request_lot(request, err);
    const struct lot_attachment *attachment =
        lot ? lot_attachment_find(lot, request->path_values.items[1], err) : NULL;
    struct bytes bytes;
    return attachment &&
           attachment_get(request->arena, request->station->db, attachment->file, &bytes, err) &&
           reply_bytes(request, NULL, bytes) && reply_download(request, attachment->name);
}

static bool withdraw(struct request *request, struct error *err)
{
    struct lot *lot = request_lot(request, err);
    const struct lot_attachment *attachment =
        lot ? lot_attachment_find(lot, request->path_values.items[1], err) : NULL;
    return attachment &&
           lot_detach(request->station, lot, attachment->number, request_text(request, "reason"),
                      err) &&
           reply_lot(request, lot);
}

static bool record_claim(struct request *request, struct error *err)
{
    struct lot *lot = request_lot(request, err);
    return lot &&
           lot_claim(request->station, lot, request_flag(request, "waived"),
                     request_text(request, "reason"), err) &&
           reply_lot(request, lot);
}

static bool list_claims(struct request *request, struct error *err)
{
    int64_t within = CLAIM_WARNING_DAYS;
    if (!request_count(request, "within", 0, CLAIM_DAYS_MAX, &within, err) ||
        !request_station(request, err))
        return false;
    json_t *json =
        claims_to_json(request->arena, request->station, within, request->catalogue, err);
    return json && reply_json(request, json_incref(json));
}

static bool get_package(struct request *request, struct error *err)
{
    struct arena *arena = request->arena;
    const struct document_options options = {request_text(request, "paper"),
                                             request_text(request, "language")};
    const char *path =
        arena_format(arena, "%s/export-%.16s.zip", request->site->folder, secret_new_token(arena));
    const struct lot *lot = request_lot(request, err);
    if (!lot ||
        !package_write(arena, request->station, lot, &options, path, &(struct text_list){0}, err))
        return false;
    int file = open(path, O_RDONLY | O_CLOEXEC), cause = errno;
    remove(path);
    if (file < 0)
        return error_set(err, ERROR_STATION, "cannot read %s: %s", path, strerror(cause));
    request->reply.file = file;
    return reply_name(request, arena_format(arena, "%s-package.zip", lot->id));
}

static bool get_week(struct request *request, struct error *err)
{
    struct arena *arena = request->arena;
    struct week week;
    if (!request_station(request, err) ||
        !week_summarise(arena, request->station, request_text(request, "week"), &week, err))
        return false;
    if (!text_ends(request->route->path, ".pdf"))
        return reply_json(request, week_to_json(&week));
    const struct document_options options = {request_text(request, "paper"),
                                             request_text(request, "language")};
    struct bytes pdf;
    return week_document(arena, request->station, &week, &options, &pdf, err) &&
           reply_bytes(request, NULL, pdf) &&
           reply_name(request, arena_format(arena, "dock-%s.pdf", week.name));
}

const struct route paper_routes[] = {
    {"POST", "/lots/{lot}/attachments", attach, "!kind !name note", .upload_max = IMAGE_FILE_MAX,
     .heavy = true},
    {"GET", "/lots/{lot}/attachments/{number}", get_attachment, .heavy = true},
    {"POST", "/lots/{lot}/attachments/{number}/withdraw", withdraw, "!reason"},
    {"POST", "/lots/{lot}/claim", record_claim, "waived? !reason" SIGNED},
    {"GET", "/claims", list_claims, "within#"},
    {"GET", "/lots/{lot}/package.zip", get_package, "paper language", .heavy = true},
    {"GET", "/week", get_week, "week"},
    {"GET", "/week.pdf", get_week, "week paper language", .heavy = true},
    {0}};
