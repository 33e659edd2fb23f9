/* Lists and describes suppliers' switching states and terms. */
#include "base/values/date.h"
#include "db/lots.h"
#include "domain/sampling/standard.h"
#include "station/workflow/papers/shared_terms.h"
#include "station/workflow/supplier/ledger.h"
#include "station/workflow/supplier/namesakes.h"

static bool matches(struct arena *arena, const char *wanted, const char *text)
{
    return !wanted || text_alike(arena, wanted, text);
}

/* A copy whose classes are as they hold under the spec and the terms. */
static struct supplier_status
status_under(struct arena *arena, const struct supplier_status *status, const struct spec *spec)
{
    if (!spec)
        return *status;
    const struct scheme scheme = supplier_scheme(arena, status, spec);
    struct supplier_status present = *status;
    present.classes = (struct supplier_class_list){0};
    LIST_EACH (stored, &status->classes) {
        const struct defect_class *class = scheme_class(&scheme, stored->name);
        struct supplier_class *copy = LIST_PUSH(arena, &present.classes);
        *copy = *stored;
        if (class)
            copy->switching = supplier_class_state(status, &scheme, class);
    }
    return present;
}

static bool has_reduced_class(const struct supplier_status *status)
{
    LIST_EACH (class, &status->classes)
        if (switching_severity(&class->switching) == SEVERITY_REDUCED)
            return true;
    return false;
}

bool supplier_status_find(struct arena *arena, struct station *station, const char *model,
                          const char *supplier, struct supplier_status_list *statuses,
                          struct error *err)
{
    struct db *db = station_db(station, err);
    struct text_list subjects = {0};
    *statuses = (struct supplier_status_list){0};
    if (!db || !journal_subjects(arena, db, SUPPLIER_PREFIX, &subjects, err))
        return false;
    LIST_EACH (subject, &subjects) {
        struct supplier_status status = {.model = "", .supplier = ""};
        if (!ledger_read(arena, db, *subject, &status, err))
            return false;
        if (!matches(arena, model, status.model) || !matches(arena, supplier, status.supplier))
            continue;
        /* Only reduced inspection depends on the standard, so only that costs a spec's loading. */
        if (has_reduced_class(&status))
            status = status_under(arena, &status, station_spec_if_any(station, status.model));
        *LIST_PUSH(arena, statuses) = status;
    }
    return true;
}

const char *supplier_severity_name(const struct supplier_status *status)
{
    const struct switching *strictest = NULL;
    LIST_EACH (class, &status->classes)
        if (!strictest || switching_strictness(&class->switching) > switching_strictness(strictest))
            strictest = &class->switching;
    return strictest ? switching_name(strictest) : severity_name(SEVERITY_NORMAL);
}

/* Adds the steps that the class allows to `open`. */
static json_t *class_to_json(struct arena *arena, const struct switching *state,
                             const struct switch_rules *rules, const json_t *catalogue,
                             struct text_list *open)
{
    struct text_list names = text_split(arena, SUPPLIER_STEPS, " "), steps = {0};
    for (size_t step = 0; step < names.count; step++)
        if (switching_allows(state, (enum switch_step)step, rules)) {
            text_list_add(arena, &steps, names.items[step]);
            text_list_add_once(arena, open, names.items[step]);
        }
    const struct message *why = switching_why(arena, state),
                         *next = switching_next(arena, state, rules);
    bool cites = !text_equal(rules->aql, AQL_ZERO);
    return json_pack(
        "{ss ss? ss? sb so ss so so sb so}", "aql", rules->aql, "standard",
        cites ? standard_id(rules->standard) : NULL, "standard_title",
        cites ? standard_title(rules->standard) : NULL, "switches", rules_switch(rules), "score",
        switching_keeps_score(state, rules) ? json_integer(state->score) : json_null(), "severity",
        switching_name(state), "why", json_text(message_translate(arena, why, catalogue)), "next",
        json_text(message_translate(arena, next, catalogue)), "may_reduce",
        switching_allows(state, STEP_APPROVE_REDUCED, rules), "steps", json_texts(&steps));
}

json_t *supplier_status_to_json(struct arena *arena, const struct supplier_status *status,
                                const struct spec *spec, const json_t *catalogue)
{
    struct scheme scheme = spec ? supplier_scheme(arena, status, spec) : (struct scheme){0};
    bool switches = spec && scheme.kind == SCHEME_STANDARD;
    const char *terms = supplier_terms_text(arena, &status->terms);
    struct text_list steps = {0};
    json_t *classes = json_object();
    for (size_t i = 0; i < scheme.classes.count && switches; i++) {
        const struct defect_class *class = &scheme.classes.items[i];
        const struct switch_rules rules = scheme_rules(&scheme, class);
        const struct switching state = supplier_class_state(status, &scheme, class);
        json_object_set_new(classes, class->name,
                            class_to_json(arena, &state, &rules, catalogue, &steps));
    }
    /* Those on certificates and claims have a use under any way of sampling. */
    if (spec)
        text_list_add(arena, &steps, "terms");
    const struct supplier_status present = status_under(arena, status, spec);
    return json_pack("{ss so ss sb ss? sb ss? ss? so so}", "model", status->model, "supplier",
                     json_text(status->supplier), "severity", supplier_severity_name(&present),
                     "switches", switches, "level", switches ? scheme.level : NULL, "double",
                     scheme.double_plans, "terms", terms, "terms_said",
                     supplier_terms_translate(arena, &status->terms, catalogue), "classes", classes,
                     "steps", json_texts(&steps));
}

static void put_changes(struct arena *arena, json_t *json, const struct record_list *records,
                        const json_t *catalogue)
{
    json_t *changes = json_put_list(json, "changes");
    json_object_set_new(json, "terms_set", json_null());
    LIST_EACH (record, records) {
        const char *what = ledger_translate(arena, record, catalogue);
        if (!what)
            continue;
        json_t *change = json_pack("{ss ss? ss? ss}", "what", what, "reason",
                                   json_get_text(record->body, "reason"), "by", record->by.name,
                                   "at", moment_iso(arena, record->by.at));
        if (json_object_get(record->body, "terms"))
            json_object_set(json, "terms_set", change);
        json_array_append_new(changes, change);
    }
}

bool supplier_put_detail(struct arena *arena, struct station *station, json_t *json,
                         const struct supplier_status *status, const struct spec *spec,
                         const json_t *catalogue, struct error *err)
{
    struct record_list records = {0};
    struct lot_summary_list lots = {0};
    const char *namesake = NULL;
    struct db *db = station_db(station, err);
    if (!db ||
        !journal_read(arena, db, ledger_subject(arena, status->model, status->supplier), 0,
                      &records, err) ||
        !db_lot_list(arena, db, &(struct lot_filter){status->model, status->supplier, .limit = 1},
                     &lots, err) ||
        (!lots.count &&
         !supplier_find_namesake(arena, station, status->model, status->supplier, &namesake, err)))
        return false;
    struct text_list aqls = aqls_of_defectives(arena);
    const struct supplier_terms usual =
        spec ? terms_of_spec(arena, spec) : (struct supplier_terms){0};
    json_object_set_new(json, "own_terms", terms_to_view(&status->terms));
    json_object_set_new(json, "spec_terms", spec ? terms_to_view(&usual) : json_null());
    json_object_set_new(json, "standard_choices", standards_to_json(catalogue));
    json_object_set_new(json, "aql_choices", json_texts(&aqls));
    json_put_text(json, "terms_stamp", supplier_terms_stamp(arena, &status->terms));
    json_put_flag(json, "delivered", lots.count > 0);
    json_put_text(json, "namesake", namesake);
    put_changes(arena, json, &records, catalogue);
    return shared_terms_put(arena, db, status, catalogue, json, err);
}

bool supplier_changes(struct arena *arena, struct station *station,
                      const struct supplier_status *status, struct change_list *changes,
                      struct error *err)
{
    struct db *db = station_db(station, err);
    struct record_list records = {0};
    *changes = (struct change_list){0};
    if (!db || !journal_read(arena, db, ledger_subject(arena, status->model, status->supplier), 0,
                             &records, err))
        return false;
    LIST_EACH (record, &records) {
        const char *what = ledger_describe(arena, record);
        if (what)
            *LIST_PUSH(arena, changes) = (struct change){
                record->kind, what, json_get_text(record->body, "reason"), record->by};
    }
    return true;
}
