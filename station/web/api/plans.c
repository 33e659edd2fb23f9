/* Looking a sampling plan up. */
#include "station/web/api/api.h"
#include "station/workflow/plan_lookup.h"

static bool show_choices(struct request *request, struct error *err)
{
    (void)err;
    const struct text_list aqls = aqls_of_defectives(request->arena);
    return reply_json(request,
                      json_pack("{so so}", "standards", standards_to_json(request->catalogue),
                                "aqls", json_texts(&aqls)));
}

static bool show_plan(struct request *request, struct error *err)
{
    const char *percent = request_text(request, "at_percent");
    int sampling = text_choice("sampling", text_or(request_text(request, "sampling"), "single"),
                               "single double", err);
    if (sampling < 0)
        return false;
    struct plan_question question = {.aql = request_text(request, "aql"),
                                     .standard = request_text(request, "standard"),
                                     .level = request_text(request, "level"),
                                     .severity = request_text(request, "severity"),
                                     .double_plan = sampling == 1};
    struct plan_answer answer;
    if (!count_parse(TERM("the lot's size"), request_text(request, "lot_size"), 1, LOT_SIZE_MAX,
                     &question.lot_size, err) ||
        !plan_look_up(&question, &answer, err) ||
        (percent && !plan_read_percent(TERM("the percentage"), percent, &answer, err)))
        return false;
    const char *found = request_text(request, "found");
    if (found && !count_parse(TERM("the number of defectives"), found, 0,
                              answer.plan.stages[0].sample_size, &answer.found, err))
        return false;
    json_t *json = plan_answer_to_json(request->arena, &answer, request->catalogue);
    json_object_set_new(json, "curve", plan_curve_to_json(&answer));
    return reply_json(request, json);
}

const struct route plan_routes[] = {
    {"GET", "/plan", show_plan, "!lot_size !aql standard level severity sampling at_percent found"},
    {"GET", "/plan-choices", show_choices, ""},
    {0}};
