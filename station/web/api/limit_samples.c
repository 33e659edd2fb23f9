/* A model's limit samples. */
#include "station/workflow/limit_samples.h"

#include "db/journal/attachment.h"
#include "station/web/api/api.h"

static bool list_samples(struct request *request, struct error *err)
{
    json_t *json = request_station(request, err)
                       ? limit_samples_json(request->arena, request->station,
                                            request->path_values.items[0], err)
                       : NULL;
    return json && reply_json(request, json_incref(json));
}

static bool attach_sample(struct request *request, struct error *err)
{
    const struct spec *spec = request_spec(request, request->path_values.items[0], err);
    struct limit_sample sample = {.clause = request_text(request, "clause"),
                                  .signer = request_text(request, "signer"),
                                  .signed_on = request_text(request, "signed_on"),
                                  .note = request_text(request, "note")};
    if (!spec || !attachment_get(request->arena, request->station->db,
                                 request_text(request, "photo"), &sample.photo, err))
        return false;
    if (!text_starts(sample.photo.data, "\xFF\xD8\xFF"))
        return error_set(err, ERROR_INPUT, "that attachment is not a photo");
    return limit_sample_attach(request->station, spec, &sample, err) && list_samples(request, err);
}

static bool withdraw_sample(struct request *request, struct error *err)
{
    return request_station(request, err) &&
           limit_sample_withdraw(request->station, request->path_values.items[0],
                                 request_text(request, "clause"), request_text(request, "reason"),
                                 err) &&
           list_samples(request, err);
}

const struct route limit_sample_routes[] = {
    {"GET", "/models/{model}/limit-samples", list_samples},
    {"POST", "/models/{model}/limit-samples", attach_sample,
     "!clause !photo !signer !signed_on note" SIGNED},
    {"POST", "/models/{model}/limit-samples/withdraw", withdraw_sample, "!clause !reason" SIGNED},
    {0}};
