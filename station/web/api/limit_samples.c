/* A model's limit samples. */
#include "station/workflow/limit_samples.h"

#include "db/journal/attachment.h"
#include "db/lot_specs.h"
#include "station/web/api/api.h"

static bool reply_samples(struct request *request, const struct spec *spec, struct error *err)
{
    json_t *json = limit_samples_json(request->arena, request->station, spec, err);
    return json && reply_json(request, json_incref(json));
}

static bool list_samples(struct request *request, struct error *err)
{
    const struct spec *spec = request_spec(request, request->path_values.items[0], err);
    return spec && reply_samples(request, spec, err);
}

/* A bench asks again and again, so the lot's units are not read. */
static bool list_for_lot(struct request *request, struct error *err)
{
    struct db *db = request_station(request, err) ? station_db(request->station, err) : NULL;
    const char *digest =
        db ? db_spec_of_lot(request->arena, db, request->path_values.items[0], err) : NULL;
    const struct spec *spec = digest ? station_stored_spec(request->station, digest, err) : NULL;
    return spec && reply_samples(request, spec, err);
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
    return limit_sample_attach(request->station, spec, &sample, err) &&
           reply_samples(request, spec, err);
}

static bool withdraw_sample(struct request *request, struct error *err)
{
    const struct spec *spec = request_spec(request, request->path_values.items[0], err);
    struct sample_choice choice = {request_text(request, "clause"), request_text(request, "photo"),
                                   request_flag(request, "unplaced")};
    return spec &&
           limit_sample_withdraw(request->station, spec, choice, request_text(request, "reason"),
                                 err) &&
           reply_samples(request, spec, err);
}

const struct route limit_sample_routes[] = {{"GET", "/models/{model}/limit-samples", list_samples},
                                            {"GET", "/lots/{lot}/limit-samples", list_for_lot},
                                            {"POST", "/models/{model}/limit-samples", attach_sample,
                                             "!clause !photo !signer !signed_on note" SIGNED},
                                            {"POST", "/models/{model}/limit-samples/withdraw",
                                             withdraw_sample,
                                             "!clause photo unplaced? !reason" SIGNED},
                                            {0}};
