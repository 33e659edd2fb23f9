/* Skip-lot and dock-to-stock for a supplier's model. */
#include "station/web/api/api.h"
#include "station/workflow/skip_lot/skip_lot.h"

static bool read_request(struct request *request, struct skip_request *asked, struct error *err)
{
    *asked = (struct skip_request){.supplier = request_text(request, "supplier"),
                                   .dock_to_stock = request_flag(request, "dock_to_stock"),
                                   .allow_untested = request_flag(request, "allow_untested")};
    struct skip_plan *plan = &asked->plan;
    if (!request_station(request, err))
        return false;
    asked->spec = request_spec(request, request_text(request, "model"), err);
    return asked->spec &&
           request_count(request, "after", SKIP_AFTER_MIN, SKIP_AFTER_MAX, &plan->after, err) &&
           request_count(request, "one_in", SKIP_ONE_IN_MIN, SKIP_ONE_IN_MAX, &plan->one_in, err) &&
           request_count(request, "gap_lots", 1, SKIP_GAP_LOTS_MAX, &plan->gap_lots, err) &&
           request_count(request, "gap_days", 1, SKIP_GAP_DAYS_MAX, &plan->gap_days, err);
}

static bool reply_view(struct request *request, const struct skip_request *asked, struct error *err)
{
    json_t *view = skip_lot_view(request->arena, request->station, asked, request->catalogue, err);
    return view && reply_json(request, json_incref(view));
}

static bool show(struct request *request, struct error *err)
{
    struct skip_request asked;
    return read_request(request, &asked, err) && reply_view(request, &asked, err);
}

static bool approve(struct request *request, struct error *err)
{
    struct skip_request asked;
    return read_request(request, &asked, err) &&
           skip_lot_approve(request->station, &asked, request_text(request, "reason"), err) &&
           reply_view(request, &asked, err);
}

static bool end(struct request *request, struct error *err)
{
    struct skip_request asked;
    return read_request(request, &asked, err) &&
           skip_lot_end(request->station, &asked, request_text(request, "reason"), err) &&
           reply_view(request, &asked, err);
}

#define PLAN " after# one_in# dock_to_stock? gap_lots# gap_days# allow_untested?"

const struct route skip_lot_routes[] = {
    {"GET", "/skip-lot", show, "!model !supplier" PLAN},
    {"POST", "/skip-lot/approve", approve, "!model !supplier" PLAN " !reason" SIGNED},
    {"POST", "/skip-lot/end", end, "!model !supplier !reason" SIGNED},
    {0}};
