#include "domain/sampling/plan.h"

#include "base/message.h"
#include "base/values/quantity.h"

static const char *const severities[] = {TERM("normal"), TERM("tightened"), TERM("reduced")};

const char *severity_name(enum severity severity)
{
    return severities[severity];
}

bool plan_demands_zero(const struct plan *plan)
{
    return text_equal(plan->aql, AQL_ZERO) && plan->stages[0].accept == 0;
}

int64_t plans_first_sample(const struct class_plan_list *plans, int64_t lot_size)
{
    int64_t largest = 0;
    LIST_EACH (class, plans)
        if (class->plan.stages[0].sample_size > largest)
            largest = class->plan.stages[0].sample_size;
    return largest < lot_size ? largest : lot_size;
}

bool plan_has_standard(const struct plan *plan)
{
    return plan->letter || plan->standard == STANDARD_C0;
}

const char *plan_standard_title(const struct plan *plan)
{
    return plan_has_standard(plan) ? standard_title(plan->standard) : NULL;
}

static json_t *stage_to_json(const struct stage *stage)
{
    return json_pack("{sI sI sI}", "sample_size", (json_int_t)stage->sample_size, "accept",
                     (json_int_t)stage->accept, "reject", (json_int_t)stage->reject);
}

json_t *plan_to_json(const struct plan *plan)
{
    struct error err;
    decimal aql;
    bool has_aql = plan->aql && quantity_parse(plan->aql, DIMENSION_NUMBER, &aql, &err);
    json_t *json =
        json_pack("{so ss? ss? ss? ss}", "aql", has_aql ? decimal_to_json(aql) : json_null(),
                  "aql_text", plan->aql, "level", plan->level, "letter", plan->letter, "severity",
                  severity_name(plan->severity));
    json_object_set_new(json, "standard",
                        plan_has_standard(plan) ? json_text(standard_id(plan->standard))
                                                : json_null());
    json_object_update_new(json, stage_to_json(&plan->stages[0]));
    json_t *stages = json_array();
    for (int i = 0; i < plan->stage_count; i++)
        json_array_append_new(stages, stage_to_json(&plan->stages[i]));
    json_object_set_new(json, "stages", stages);
    return json;
}

struct plan plan_from_json(const json_t *json)
{
    struct plan plan = {.aql = json_get_text(json, "aql_text"),
                        .level = json_get_text(json, "level"),
                        .letter = json_get_text(json, "letter"),
                        .standard = standard_of(json_get_text(json, "standard")),
                        .severity =
                            json_get_choice(json, "severity", severities, COUNT_OF(severities))};
    JSON_EACH (stage, json, "stages")
        if (plan.stage_count < 2)
            plan.stages[plan.stage_count++] =
                (struct stage){json_get_int(stage, "sample_size"), json_get_int(stage, "accept"),
                               json_get_int(stage, "reject")};
    return plan;
}
