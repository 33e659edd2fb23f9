/* Gives a lot its plans from the supplier's switching state, and counts the closed lot into it. */
#include "domain/sampling/scheme.h"
#include "station/workflow/supplier/ledger.h"

bool supplier_status_load(struct arena *arena, struct station *station, const char *model,
                          const char *supplier, struct supplier_status *status, struct error *err)
{
    struct db *db = station_db(station, err);
    *status = (struct supplier_status){.model = model, .supplier = supplier};
    return db && ledger_read(arena, db, ledger_subject(arena, model, supplier), status, err);
}

struct switching supplier_switching(const struct supplier_status *status, const char *class)
{
    LIST_EACH (known, &status->classes)
        if (text_equal(known->name, class))
            return known->switching;
    return (struct switching){0};
}

struct switching supplier_class_state(const struct supplier_status *status,
                                      const struct scheme *scheme, const struct defect_class *class)
{
    const struct switching stored = supplier_switching(status, class->name);
    const struct switch_rules rules = scheme_rules(scheme, class);
    return switching_under(&stored, &rules);
}

struct scheme supplier_scheme(struct arena *arena, const struct supplier_status *status,
                              const struct spec *spec)
{
    return terms_scheme(arena, &status->terms, spec);
}

static void explain(struct arena *arena, const struct supplier_status *status,
                    const struct scheme *scheme, const struct delivery *delivery,
                    struct class_plan *class)
{
    const struct defect_class *agreed = scheme_class(scheme, class->class);
    const struct switch_rules rules = scheme_rules(scheme, agreed);
    const struct switching state = supplier_class_state(status, scheme, agreed);
    if (scheme->kind == SCHEME_TABLE) {
        class->why = MESSAGE(arena, "the spec has its own sampling table");
    } else if (scheme->kind == SCHEME_EVERY_UNIT) {
        class->why = MESSAGE(arena, "the spec asks for every unit to be inspected");
    } else if (!rules_switch(&rules)) {
        class->why = switching_absent(arena, &rules);
    } else if (delivery->resubmits) {
        class->why = MESSAGE(arena, "it resubmits lot {lot}", "lot", delivery->resubmits);
        class->next = MESSAGE(arena, "a resubmitted lot does not change the severity of others");
    } else {
        class->why = switching_why(arena, &state);
        class->next = switching_next(arena, &state, &rules);
    }
}

bool supplier_plans_under(struct arena *arena, const struct supplier_status *status,
                          const struct spec *spec, const struct delivery *delivery,
                          struct class_plan_list *plans, struct error *err)
{
    struct scheme scheme = supplier_scheme(arena, status, spec);
    /* Terms are checked against the spec when they are set, but the spec can change later. */
    if (!scheme_check_double(&scheme, err))
        return error_set(
            err, ERROR_REFUSED,
            "the spec and our terms for %s together ask for double plans, which ISO 2859-1 and the "
            "c=0 table do not have here; an engineer must change the terms",
            status->supplier);
    enum severity *severities = arena_alloc(arena, scheme.classes.count, sizeof *severities);
    for (size_t i = 0; i < scheme.classes.count && scheme.kind == SCHEME_STANDARD; i++) {
        const char *class = scheme.classes.items[i].name;
        struct switching state = supplier_class_state(status, &scheme, &scheme.classes.items[i]);
        if (switching_discontinued(&state))
            return error_say(
                err, ERROR_REFUSED,
                MESSAGE(arena,
                        "inspection of {model} from {supplier} is discontinued, as 5 lots were "
                        "rejected for {@class} defects on tightened; an engineer must record "
                        "corrective action (lcmqc supplier resume)",
                        "model", spec->id, "supplier", status->supplier, "@class", class));
        severities[i] = delivery->resubmits ? SEVERITY_TIGHTENED : switching_severity(&state);
    }
    if (!scheme_plans(arena, &scheme, delivery->size, severities, plans, err))
        return false;
    LIST_EACH (class, plans)
        explain(arena, status, &scheme, delivery, class);
    *plans = plans_ranked(arena, plans);
    return true;
}

bool supplier_plans(struct arena *arena, struct station *station, const struct spec *spec,
                    const struct delivery *delivery, struct class_plan_list *plans,
                    struct error *err)
{
    struct supplier_status status;
    return supplier_status_load(arena, station, spec->id, delivery->supplier, &status, err) &&
           supplier_plans_under(arena, &status, spec, delivery, plans, err);
}

bool supplier_count_lot(struct station *station, const struct lot *lot, struct error *err)
{
    bool counted_before = lot->revision > 0;
    if (lot->delivery.resubmits || (lot->cancelled && !counted_before))
        return true;
    struct arena *arena = arena_new();
    struct supplier_status status;
    bool ok = ledger_lock(arena, station, lot->model, lot->delivery.supplier, &status, err) &&
              ledger_append(arena, station, &status, SUPPLIER_LOT_COUNTED, ledger_lot_body(lot),
                            counted_before, err);
    arena_free(arena);
    return ok;
}
