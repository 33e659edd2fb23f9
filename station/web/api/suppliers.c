/* How strictly each supplier's models are inspected, and the engineers' steps about it. */
#include "db/lots.h"
#include "station/web/api/api.h"
#include "station/web/api/paging.h"
#include "station/workflow/skip_lot/skip_lot.h"
#include "station/workflow/supplier/supplier.h"

static const char *searched_text(const struct request *request,
                                 const struct supplier_status *status)
{
    struct arena *arena = request->arena;
    const char *severity = supplier_severity_name(status);
    return arena_format(
        arena, "%s %s %s %s %s", status->supplier, status->model, severity,
        text_or(json_get_text(request->catalogue, severity), ""),
        text_or(supplier_terms_translate(arena, &status->terms, request->catalogue), ""));
}

/* A model whose spec is gone or broken still shows its supplier's severity. */
static bool list_suppliers(struct request *request, struct error *err)
{
    struct supplier_status_list statuses;
    struct paging paging;
    if (!paging_read(request, PAGING_ALL, &paging, err) || !request_station(request, err) ||
        !supplier_status_find(request->arena, request->station, request_text(request, "model"),
                              request_text(request, "supplier"), &statuses, err))
        return false;
    json_t *list = json_keep(request->arena, json_array());
    LIST_EACH (status, &statuses) {
        if (!paging_finds(request->arena, &paging, searched_text(request, status)) ||
            !paging_takes(&paging))
            continue;
        const struct spec *spec = station_spec(request->station, status->model, err);
        const json_t *catalogue = site_catalogue_for(request->site, request->catalogue, spec);
        const char *skipping;
        if (!skip_lot_name(request->arena, request->station, status->model, status->supplier,
                           &skipping, err))
            return false;
        json_t *json = supplier_status_to_json(request->arena, status, spec, catalogue);
        json_put_text(json, "skipping", skipping);
        json_array_append_new(list, json);
    }
    return reply_json(request,
                      json_pack("{sO sI}", "supplies", list, "total", (json_int_t)paging.total));
}

/* Also for a supplier who has delivered nothing yet. */
static bool show_supplier(struct request *request, struct error *err)
{
    struct arena *arena = request->arena;
    const char *model = request_text(request, "model");
    const char *name = text_field(arena, TERM("the supplier"), request_text(request, "supplier"),
                                  TEXT_NAME_MAX, err);
    struct db *db =
        name && request_station(request, err) ? station_db(request->station, err) : NULL;
    name = db ? db_supplier_name(arena, db, name, err) : NULL;
    if (!name)
        return false;
    struct error no_spec = {0};
    const struct spec *spec = request_spec(request, model, &no_spec);
    struct supplier_status status;
    if (!supplier_status_load(arena, request->station, spec ? spec->id : model, name, &status, err))
        return false;
    if (!spec && !status.classes.count && !supplier_terms_text(arena, &status.terms)) {
        *err = no_spec;
        return false;
    }
    json_t *json =
        json_keep(arena, supplier_status_to_json(arena, &status, spec, request->catalogue));
    return supplier_put_detail(arena, request->station, json, &status, spec, request->catalogue,
                               err) &&
           reply_json(request, json_incref(json));
}

static bool take_step(struct request *request, struct error *err)
{
    int step = text_choice("step", request_text(request, "step"), SUPPLIER_STEPS, err);
    const struct spec *spec =
        step >= 0 ? request_spec(request, request_text(request, "model"), err) : NULL;
    return spec &&
           supplier_take_step(request->station, spec, request_text(request, "supplier"),
                              (enum switch_step)step, request_text(request, "class"),
                              request_text(request, "reason"), err) &&
           list_suppliers(request, err);
}

/* False when a value is not a text. */
static bool read_class_terms(const struct request *request, const char *field,
                             struct class_term_list *terms)
{
    const char *class;
    json_t *value;
    json_object_foreach (json_object_get(request->fields, field), class, value) {
        if (!json_is_string(value))
            return false;
        *LIST_PUSH(request->arena, terms) = (struct class_term){class, json_string_value(value)};
    }
    return true;
}

static bool set_terms(struct request *request, struct error *err)
{
    struct supplier_terms terms = {.replacing = request_text(request, "replacing")};
    TERM_KIND_EACH (kind)
        term_set(&terms, kind, request_text(request, kind->name));
    if (!read_class_terms(request, "aql", &terms.aqls))
        return error_set(err, ERROR_INPUT, "an AQL is a text, such as \"0.40\"");
    if (!read_class_terms(request, "class_standard", &terms.standards))
        return error_set(err, ERROR_INPUT, "a standard is a text, such as \"c0\"");
    const struct spec *spec = request_spec(request, request_text(request, "model"), err);
    return spec &&
           supplier_set_terms(request->station, spec, request_text(request, "supplier"), &terms,
                              request_flag(request, "clear"), request_text(request, "reason"),
                              err) &&
           list_suppliers(request, err);
}

const struct route supplier_routes[] = {
    {"GET", "/supplies", list_suppliers, "model supplier" PAGED},
    {"GET", "/supplies/detail", show_supplier, "!model !supplier"},
    {"POST", "/supplies/steps", take_step, "!model !supplier !step class !reason" SIGNED},
    {"POST", "/supplies/terms", set_terms,
     "!model !supplier level sampling standard limit_numbers certificate claim_days "
     "functional_claim_days aql{} class_standard{} clear? "
     "replacing !reason" SIGNED},
    {0}};
