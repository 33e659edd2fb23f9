/* The spec editor. Each request brings the text that is being edited, and none stores anything. */
#include "base/files/node_value.h"
#include "base/files/node_write.h"
#include "domain/judging/finding_json.h"
#include "domain/judging/fit.h"
#include "domain/spec/family.h"
#include "fixtures/fixture.h"
#include "station/web/api/api.h"
#include "station/workflow/spec_editor/impact.h"
#include "station/workflow/spec_editor/reading.h"
#include "station/workflow/spec_editor/starting.h"

static bool admit(struct request *request, struct error *err)
{
    return request_station(request, err) &&
           station_require(request->station, ROLE_ENGINEER, TERM("draft a spec"), err);
}

/* An empty text is read too, as one that somebody has just cleared. */
static bool read_edited(struct request *request, struct edited *edited, struct error *err)
{
    if (!admit(request, err))
        return false;
    *edited = (struct edited){request->station, text_or(request_text(request, "yaml"), ""),
                              request_text(request, "shared")};
    return true;
}

static const struct spec *read_spec(struct request *request, struct error *err)
{
    struct edited edited;
    return read_edited(request, &edited, err)
               ? edited_spec(request->arena, &edited, request_text(request, "model"), err)
               : NULL;
}

static bool get_choices(struct request *request, struct error *err)
{
    json_t *json = admit(request, err) ? spec_choices(request->arena, request->station, err) : NULL;
    return json && reply_json(request, json);
}

static bool begin(struct request *request, struct error *err)
{
    struct spec_text made;
    int way = text_choice("value", request_text(request, "from"), START_WAYS, err);
    const struct start start = {
        way,
        request_text(request, "name"),
        request_text(request, "like"),
        {request_text(request, "supply"), request_text(request, "backlight")}};
    return way >= 0 && admit(request, err) &&
           spec_start(request->arena, request->station, &start, &made, err) &&
           reply_json(request, json_pack("{so so}", "name", json_text(made.name), "yaml",
                                         json_text(made.text)));
}

static bool read_text(struct request *request, struct error *err)
{
    struct arena *arena = request->arena;
    const json_t *values = json_object_get(request->fields, "values");
    struct edited edited;
    if (!read_edited(request, &edited, err))
        return false;
    if (json_is_object(values)) {
        const struct node *wanted = node_from_value(arena, values, err);
        edited.yaml = wanted ? node_rewrite(arena, edited.yaml, wanted, err) : NULL;
    }
    json_t *json = edited.yaml ? edited_read(arena, &edited, request->catalogue, err) : NULL;
    return json && reply_json(request, json) && reply_compress(request);
}

static bool list_users(struct request *request, struct error *err)
{
    struct edited edited;
    struct text_list models;
    return read_edited(request, &edited, err) &&
           edited_users(request->arena, &edited, &models, err) &&
           reply_json(request, json_pack("{so}", "models", json_texts(&models)));
}

static bool preview(struct request *request, struct error *err)
{
    struct arena *arena = request->arena;
    const struct spec *spec = read_spec(request, err);
    if (!spec)
        return false;
    struct text_list classes = scheme_class_names(arena, &spec->scheme);
    json_t *json = criteria_to_json(request, spec), *pictures = json_put_list(json, "pictures");
    json_object_set_new(json, "classes", json_texts(&classes));
    for (size_t i = 0; module_is_driven(&spec->module) && i < spec->patterns.count; i++) {
        const struct spec_pattern *pattern = &spec->patterns.items[i];
        json_array_append_new(
            pictures, json_pack("{so so}", "look_for", request_term(request, pattern->look_for),
                                "glass", dots_to_json(arena, pattern_glass(arena, spec, pattern))));
    }
    return reply_json(request, json) && reply_compress(request);
}

static bool judge(struct request *request, struct error *err)
{
    struct arena *arena = request->arena;
    const struct spec *spec = read_spec(request, err);
    struct finding_list findings = {0};
    if (!spec)
        return false;
    JSON_EACH (given, request->fields, "findings")
        if (!finding_from_json(arena, given, LIST_PUSH(arena, &findings), err))
            return false;
    const struct judgment *judgment = findings_fit(arena, spec, &findings, err)
                                          ? criteria_judge(arena, spec, &findings, NULL, err)
                                          : NULL;
    if (!judgment)
        return false;
    json_t *json = judgment_to_json(judgment, request->catalogue);
    json_t *list = json_put_list(json, "findings");
    LIST_EACH (finding, &findings)
        json_array_append_new(list, finding_to_json(finding));
    return reply_json(request, json);
}

static json_t *check_to_json(const struct request *request, const struct spec *spec,
                             const struct check *check)
{
    const struct spec_limit *entry = spec_limit_find(&spec->limits, check->id);
    const char *value = quantity_text(request->arena, check->value, check->limit.dimension);
    return json_pack("{ss so ss ss? so}", "id", check->id, "title",
                     request_term(request, entry ? entry->title : check_title(check->id)), "result",
                     result_name(check->result), "value", check->has_value ? value : NULL, "detail",
                     request_said(request, check->detail));
}

static bool simulate(struct request *request, struct error *err)
{
    struct arena *arena = request->arena;
    struct text_list faults = request_texts(request, "faults");
    const struct spec *spec = read_spec(request, err);
    struct fixture *fixture = spec ? fixture_open("sim", err) : NULL;
    bool seated =
        fixture && fixture_select(fixture, spec, err) && fixture_sim_seat(fixture, &faults, 1, err);
    const struct test_run *run = seated ? fixture_test(arena, fixture, err) : NULL;
    const struct judgment *judgment =
        run ? criteria_judge(arena, spec, &(struct finding_list){0}, run, err) : NULL;
    if (judgment) {
        json_t *json = json_pack("{ss? so}", "class", judgment_class(judgment), "diagnosis",
                                 request_said(request, run->diagnosis));
        json_t *checks = json_put_list(json, "checks");
        LIST_EACH (check, &run->checks)
            json_array_append_new(checks, check_to_json(request, spec, check));
        reply_json(request, json);
    }
    fixture_close(fixture);
    return judgment != NULL;
}

static bool judge_past(struct request *request, struct error *err)
{
    const struct spec *spec = read_spec(request, err);
    struct impact impact;
    return spec &&
           spec_impact(request->arena, request->station, spec,
                       text_or(request_text(request, "of"), spec->id),
                       (int64_t)IMPACT_SECONDS_USUAL * 1000, &impact, err) &&
           reply_json(request, impact_to_json(request->arena, &impact, request->catalogue));
}

#define TRIED "!yaml shared model"

const struct route spec_editor_routes[] = {
    {"GET", "/spec-editor/choices", get_choices},
    {"POST", "/spec-editor/start", begin, "!from !name like supply backlight"},
    {"POST", "/spec-editor/read", read_text, "yaml shared values{}", .long_json = true},
    {"POST", "/spec-editor/users", list_users, "!yaml !shared", .long_json = true},
    {"POST", "/spec-editor/preview", preview, TRIED, .long_json = true},
    {"POST", "/spec-editor/judge", judge, TRIED " findings[{}]", .long_json = true},
    {"POST", "/spec-editor/simulate", simulate, TRIED " faults[]", .long_json = true},
    {"POST", "/spec-editor/impact", judge_past, TRIED " of", .long_json = true, .heavy = true},
    {0}};
