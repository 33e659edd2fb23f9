/* A lot as a whole, up to its verdict and after. */
#include "domain/lot/steps.h"
#include "station/web/api/api.h"

enum { LOTS_USUAL = 200, LOTS_MAX = 2000 };

struct lot *request_lot(struct request *request, struct error *err)
{
    return request_station(request, err)
               ? lot_load(request->arena, request->station, request->path_values.items[0], err)
               : NULL;
}

json_t *request_steps(const struct request *request, const struct lot *lot, const struct unit *unit)
{
    return steps_to_json(lot, unit, request->caller.role >= ROLE_ENGINEER);
}

json_t *request_lot_json(const struct request *request, const struct lot *lot)
{
    json_t *json = lot_to_json(lot, request->catalogue);
    if (request->caller.role >= ROLE_ENGINEER)
        json_object_set_new(json, "steps", request_steps(request, lot, NULL));
    return json;
}

bool reply_lot(struct request *request, const struct lot *lot)
{
    return lot && reply_json(request, request_lot_json(request, lot));
}

static bool list_lots(struct request *request, struct error *err)
{
    int state = text_choice("state", text_or(request_text(request, "state"), "all"),
                            "all open waiting", err);
    struct lot_filter filter = {.model = request_text(request, "model"),
                                .supplier = request_text(request, "supplier"),
                                .open_only = state == 1,
                                .waiting_only = state == 2,
                                .limit = LOTS_USUAL};
    struct lot_summary_list lots;
    if (state < 0 || !request_count(request, "last", 1, LOTS_MAX, &filter.limit, err) ||
        !request_station(request, err) ||
        !db_lot_list(request->arena, request->station->db, &filter, &lots, err))
        return false;
    json_t *list = json_array();
    LIST_EACH (lot, &lots)
        json_array_append_new(list, lot_summary_to_json(lot));
    return reply_json(request, json_pack("{so}", "lots", list));
}

static bool get_lot(struct request *request, struct error *err)
{
    return reply_lot(request, request_lot(request, err));
}

static bool close_lot(struct request *request, struct error *err)
{
    struct lot *lot = request_lot(request, err);
    return lot && lot_close(request->station, lot, err) && reply_lot(request, lot);
}

/* The steps that take one text. */
static bool take_step(struct request *request, __typeof__(lot_cancel) *step, const char *field,
                      struct error *err)
{
    struct lot *lot = request_lot(request, err);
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

static bool countersign(struct request *request, struct error *err)
{
    struct lot *lot = request_lot(request, err);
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
    struct lot *lot = request_lot(request, err);
    return lot &&
           lot_add_finding(request->station, lot, request_text(request, "clause"),
                           request_text(request, "note"), err) &&
           reply_lot(request, lot);
}

static bool withdraw_finding(struct request *request, struct error *err)
{
    struct lot *lot = request_lot(request, err);
    return lot &&
           lot_withdraw_finding(request->station, lot, request_text(request, "clause"),
                                request_text(request, "reason"), err) &&
           reply_lot(request, lot);
}

static bool measure(struct request *request, struct error *err)
{
    struct lot *lot = request_lot(request, err);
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
    struct lot *lot = request_lot(request, err);
    return lot &&
           lot_dispose(request->station, lot, quantities, request_text(request, "reason"), err) &&
           reply_lot(request, lot);
}

static bool record_sorting(struct request *request, struct error *err)
{
    int64_t good = 0, bad = 0;
    struct lot *lot = request_lot(request, err);
    return lot && request_count(request, "good", 0, LOT_SIZE_MAX, &good, err) &&
           request_count(request, "bad", 0, LOT_SIZE_MAX, &bad, err) &&
           lot_record_sorting(request->station, lot, good, bad, err) && reply_lot(request, lot);
}

static bool open_nonconformance(struct request *request, struct error *err)
{
    int due = 0;
    struct lot *lot = request_lot(request, err);
    return lot && request_day(request, "due", &due, err) &&
           nonconformance_open(request->station, lot, request_text(request, "owner"), due, err) &&
           reply_lot(request, lot);
}

static bool list_nonconformances(struct request *request, struct error *err)
{
    json_t *json = request_station(request, err)
                       ? nonconformances_to_json(request->arena, request->station,
                                                 request_flag(request, "all"), err)
                       : NULL;
    return json && reply_json(request, json_incref(json));
}

const struct route lot_routes[] = {
    {"GET", "/nonconformances", list_nonconformances, "all?"},
    {"GET", "/lots", list_lots, "state model supplier last#"},
    {"GET", "/lots/{lot}", get_lot},
    {"POST", "/lots/{lot}/close", close_lot},
    {"POST", "/lots/{lot}/cancel", cancel, "!reason" SIGNED},
    {"POST", "/lots/{lot}/reopen", reopen, "!reason" SIGNED},
    {"POST", "/lots/{lot}/countersign", countersign, "!reason digest" SIGNED},
    {"POST", "/lots/{lot}/findings", add_finding, "!clause note"},
    {"POST", "/lots/{lot}/findings/withdraw", withdraw_finding, "!clause !reason" SIGNED},
    {"POST", "/lots/{lot}/measurements", measure, "!measurement values[] replace" SIGNED},
    {"POST", "/lots/{lot}/disposition", dispose,
     "return# sort# rework# scrap# use-as-is# !reason" SIGNED},
    {"POST", "/lots/{lot}/sorting", record_sorting, "!good# !bad#" SIGNED},
    {"POST", "/lots/{lot}/nonconformance", open_nonconformance, "!owner !due" SIGNED},
    {"POST", "/lots/{lot}/nonconformance/reply", record_reply, "!reply"},
    {"POST", "/lots/{lot}/nonconformance/close", close_nonconformance, "!reason" SIGNED},
    {0}};
