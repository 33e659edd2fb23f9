/* Receiving lists. */
#include "station/web/api/api.h"
#include "station/workflow/receiving/receiving_list.h"

/* Less than a file on the command line may have, as the server holds it in memory. */
enum { LIST_UPLOAD_MAX = 8 << 20 };

static bool import_list(struct request *request, struct error *err)
{
    const struct receiving_options options = {
        .table = {.encoding = request_text(request, "encoding"),
                  .sheet = request_text(request, "sheet"),
                  .date_order = request_text(request, "date_order"),
                  .columns = request_texts(request, "column"),
                  .decimal = request_text(request, "decimal")},
        .supplier = request_text(request, "supplier"),
        .skip_unknown = request_flag(request, "skip_unknown"),
        .dry_run = request_flag(request, "dry_run")};
    struct receiving receiving;
    return request_station(request, err) &&
           receiving_import(request->arena, request->station,
                            text_or(request_text(request, "name"), "the list"), request->body,
                            &options, &receiving, err) &&
           reply_json(request, receiving_to_json(request->arena, &receiving));
}

const struct route receiving_list_routes[] = {
    {"POST", "/receiving-lists", import_list,
     "name dry_run? skip_unknown? supplier date_order decimal column[] sheet encoding",
     LIST_UPLOAD_MAX, .heavy = true},
    {0}};
