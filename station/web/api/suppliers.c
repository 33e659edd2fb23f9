/* How strictly each supplier's models are inspected, and the engineers' steps about it. */
#include "station/web/api/api.h"
#include "station/workflow/supplier/supplier.h"

/* A model whose spec is gone or broken still shows its supplier's severity. */
static bool list_suppliers(struct request *request, struct error *err)
{
    struct supplier_status_list statuses;
    if (!request_station(request, err) ||
        !supplier_status_find(request->arena, request->station, request_text(request, "model"),
                              request_text(request, "supplier"), &statuses, err))
        return false;
    json_t *list = json_array();
    LIST_EACH (status, &statuses) {
        const struct spec *spec = station_spec(request->station, status->model, err);
        json_array_append_new(
            list,
            spec ? supplier_status_to_json(request->arena, status, spec, request->catalogue)
                 : json_pack("{ss ss ss s{}}", "model", status->model, "supplier", status->supplier,
                             "severity", supplier_severity_name(status), "classes"));
    }
    return reply_json(request, json_pack("{so}", "supplies", list));
}

static bool take_step(struct request *request, struct error *err)
{
    static const enum switch_step steps[] = {STEP_APPROVE_REDUCED, STEP_NORMAL, STEP_TIGHTEN,
                                             STEP_RESUME};
    int step =
        text_choice("step", request_text(request, "step"), "reduce normal tighten resume", err);
    const struct spec *spec =
        step >= 0 ? request_spec(request, request_text(request, "model"), err) : NULL;
    return spec &&
           supplier_take_step(request->station, spec, request_text(request, "supplier"),
                              steps[step], request_text(request, "class"),
                              request_text(request, "reason"), err) &&
           list_suppliers(request, err);
}

static bool set_terms(struct request *request, struct error *err)
{
    struct supplier_terms terms = {request_text(request, "level"),
                                   request_text(request, "sampling")};
    const char *class;
    json_t *aql;
    json_object_foreach (json_object_get(request->fields, "aql"), class, aql) {
        if (!json_is_string(aql))
            return error_set(err, ERROR_INPUT, "an AQL is a text, such as \"0.40\"");
        *LIST_PUSH(request->arena, &terms.aqls) = (struct class_aql){class, json_string_value(aql)};
    }
    const struct spec *spec = request_spec(request, request_text(request, "model"), err);
    return spec &&
           supplier_set_terms(request->station, spec, request_text(request, "supplier"), &terms,
                              request_flag(request, "clear"), request_text(request, "reason"),
                              err) &&
           list_suppliers(request, err);
}

const struct route supplier_routes[] = {
    {"GET", "/supplies", list_suppliers, "model supplier"},
    {"POST", "/supplies/steps", take_step, "!model !supplier !step class !reason" SIGNED},
    {"POST", "/supplies/terms", set_terms,
     "!model !supplier level sampling aql{} clear? !reason" SIGNED},
    {0}};
