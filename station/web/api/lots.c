/* A lot as a whole, up to its verdict and after. */
#include "domain/lot/steps.h"
#include "station/web/api/api.h"
#include "station/workflow/lot/resubmission.h"

struct lot *request_lot(struct request *request, struct error *err)
{
    struct lot *lot = request_station(request, err) ? lot_load(request->arena, request->station,
                                                               request->path_values.items[0], err)
                                                    : NULL;
    if (lot)
        request_speak_of_stored(request, lot->spec);
    return lot;
}

json_t *request_steps(const struct request *request, const struct lot *lot, const struct unit *unit)
{
    return steps_to_json(lot, unit, request->caller.role >= ROLE_ENGINEER);
}

json_t *request_lot_json(const struct request *request, const struct lot *lot)
{
    json_t *json = lot_to_json(lot, request->catalogue);
    request_put_model_words(request, json);
    if (request->caller.role >= ROLE_ENGINEER)
        json_object_set_new(json, "steps", request_steps(request, lot, NULL));
    return json;
}

bool reply_lot(struct request *request, const struct lot *lot)
{
    return lot && reply_json(request, request_lot_json(request, lot));
}

static bool has_column(const json_t *columns, const char *id)
{
    for (size_t i = 0; i < json_array_size(columns); i++)
        if (text_equal(json_get_text(json_array_get(columns, i), "id"), id))
            return true;
    return false;
}

/* Each check that has given a value, with the limit that it was first held to. */
static void put_readings(json_t *json, const struct lot *lot)
{
    json_t *columns = json_put_list(json, "readings");
    LIST_EACH (sheet, &lot->sheets)
        LIST_EACH (check, &(*sheet)->checks) {
            if (!check->has_value || has_column(columns, check->id))
                continue;
            json_t *column = json_pack("{ss}", "id", check->id);
            limit_put_json(column, &check->limit);
            json_array_append_new(columns, column);
        }
}

static bool get_lot(struct request *request, struct error *err)
{
    const struct lot *lot = request_lot(request, err);
    if (!lot)
        return false;
    json_t *json = json_keep(request->arena, request_lot_json(request, lot));
    put_readings(json, lot);
    return resubmissions_put_json(request->arena, request->station->db, lot, json, err) &&
           reply_json(request, json_incref(json));
}

bool request_pin(const struct request *request, struct lot *lot, const struct change_list *changes,
                 struct error *err)
{
    int64_t seen = -1;
    return request_count(request, "changes_seen", 0, INT32_MAX, &seen, err) &&
           (seen < 0 || lot_pin(lot, changes, seen, err));
}

/* The lot for a step, unless it has changed since the caller saw it. */
static struct lot *lot_as_seen(struct request *request, struct error *err)
{
    struct lot *lot = request_lot(request, err);
    return lot && request_pin(request, lot, &lot->changes, err) ? lot : NULL;
}

static bool close_lot(struct request *request, struct error *err)
{
    struct lot *lot = lot_as_seen(request, err);
    return lot && lot_close(request->station, lot, err) && reply_lot(request, lot);
}

/* The steps that take one text. */
static bool take_step(struct request *request, __typeof__(lot_cancel) *step, const char *field,
                      struct error *err)
{
    struct lot *lot = lot_as_seen(request, err);
    return lot && step(request->station, lot, request_text(request, field), err) &&
           reply_lot(request, lot);
}

static bool cancel(struct request *request, struct error *err)
{
    return take_step(request, lot_cancel, "reason", err);
}

static bool reopen(struct request *request, struct error *err)
{
    return take_step(request, lot_reopen, "reason", err);
}

static bool unskip(struct request *request, struct error *err)
{
    return take_step(request, lot_unskip, "reason", err);
}

static bool countersign(struct request *request, struct error *err)
{
    struct lot *lot = lot_as_seen(request, err);
    return lot &&
           lot_countersign(request->station, lot, request_text(request, "digest"),
                           request_text(request, "reason"), err) &&
           reply_lot(request, lot);
}

static bool record_reply(struct request *request, struct error *err)
{
    return take_step(request, nonconformance_reply, "reply", err);
}

static bool close_nonconformance(struct request *request, struct error *err)
{
    return take_step(request, nonconformance_close, "reason", err);
}

static bool add_finding(struct request *request, struct error *err)
{
    struct lot *lot = lot_as_seen(request, err);
    return lot &&
           lot_add_finding(request->station, lot, request_text(request, "clause"),
                           request_text(request, "note"), err) &&
           reply_lot(request, lot);
}

static bool withdraw_finding(struct request *request, struct error *err)
{
    struct lot *lot = lot_as_seen(request, err);
    return lot &&
           lot_withdraw_finding(request->station, lot, request_text(request, "clause"),
                                request_text(request, "reason"), err) &&
           reply_lot(request, lot);
}

static bool measure(struct request *request, struct error *err)
{
    struct lot *lot = lot_as_seen(request, err);
    struct text_list values = request_texts(request, "values");
    return lot &&
           lot_measure(request->station, lot, request_text(request, "measurement"), &values,
                       request_text(request, "replace"), err) &&
           reply_lot(request, lot);
}

static bool dispose(struct request *request, struct error *err)
{
    int64_t quantities[ACTION_COUNT] = {0};
    for (enum action action = 0; action < ACTION_COUNT; action++)
        if (!request_count(request, action_name(action), 0, LOT_SIZE_MAX, &quantities[action], err))
            return false;
    struct lot *lot = lot_as_seen(request, err);
    return lot &&
           lot_dispose(request->station, lot, quantities, request_text(request, "reason"), err) &&
           reply_lot(request, lot);
}

static bool record_sorting(struct request *request, struct error *err)
{
    int64_t good = 0, bad = 0;
    struct lot *lot = lot_as_seen(request, err);
    return lot && request_count(request, "good", 0, LOT_SIZE_MAX, &good, err) &&
           request_count(request, "bad", 0, LOT_SIZE_MAX, &bad, err) &&
           lot_record_sorting(request->station, lot, good, bad, err) && reply_lot(request, lot);
}

static bool open_nonconformance(struct request *request, struct error *err)
{
    int due = 0;
    struct lot *lot = lot_as_seen(request, err);
    return lot && request_day(request, "due", &due, err) &&
           nonconformance_open(request->station, lot, request_text(request, "owner"), due, err) &&
           reply_lot(request, lot);
}

const struct route lot_routes[] = {
    {"GET", "/lots/{lot}", get_lot},
    {"POST", "/lots/{lot}/close", close_lot, AS_SEEN},
    {"POST", "/lots/{lot}/cancel", cancel, "!reason" AS_SEEN SIGNED},
    {"POST", "/lots/{lot}/reopen", reopen, "!reason" AS_SEEN SIGNED},
    {"POST", "/lots/{lot}/unskip", unskip, "!reason" AS_SEEN SIGNED},
    {"POST", "/lots/{lot}/countersign", countersign, "!reason digest" AS_SEEN SIGNED},
    {"POST", "/lots/{lot}/findings", add_finding, "!clause note"},
    {"POST", "/lots/{lot}/findings/withdraw", withdraw_finding, "!clause !reason" AS_SEEN SIGNED},
    {"POST", "/lots/{lot}/measurements", measure, "!measurement values[] replace" AS_SEEN SIGNED},
    {"POST", "/lots/{lot}/disposition", dispose,
     "return# sort# rework# scrap# use-as-is# !reason" AS_SEEN SIGNED},
    {"POST", "/lots/{lot}/sorting", record_sorting, "!good# !bad#" AS_SEEN SIGNED},
    {"POST", "/lots/{lot}/nonconformance", open_nonconformance, "!owner !due" AS_SEEN SIGNED},
    {"POST", "/lots/{lot}/nonconformance/reply", record_reply, "!reply"},
    {"POST", "/lots/{lot}/nonconformance/close", close_nonconformance, "!reason" AS_SEEN SIGNED},
    {0}};
