/* Specs, and what of a lot's own spec the bench shows. */
#include "base/values/limit_message.h"
#include "domain/judging/describe.h"
#include "domain/judging/finding_json.h"
#include "domain/spec/family.h"
#include "domain/spec/json.h"
#include "station/web/api/api.h"
#include "station/workflow/specs/loading.h"

const struct spec *request_spec(struct request *request, const char *model, struct error *err)
{
    const struct spec *spec =
        request_station(request, err) ? station_spec(request->station, model, err) : NULL;
    request_speak_of(request, spec);
    return spec;
}

/* A broken file is listed with its mistake, and hides no other model. */
static bool list_models(struct request *request, struct error *err)
{
    struct text_list ids;
    if (!request_station(request, err) ||
        !station_model_ids(request->arena, request->station, &ids, err))
        return false;
    json_t *list = json_array();
    LIST_EACH (id, &ids) {
        struct arena *arena = arena_new();
        const struct spec *spec = station_read_spec(arena, request->station, *id, err);
        request_speak_of(request, spec);
        json_t *json = spec ? spec_summary_to_json(spec) : json_pack("{so}", "id", json_text(*id));
        if (spec)
            json_object_set_new(json, "description", request_term(request, spec->description));
        else
            json_object_set_new(json, "problem",
                                request_said(request, error_whole_message(arena, err)));
        json_array_append_new(list, json);
        arena_free(arena);
    }
    return reply_json(request, json_pack("{so}", "models", list));
}

static json_t *each_said(const struct request *request, struct message_list messages)
{
    json_t *list = json_array();
    LIST_EACH (message, &messages)
        json_array_append_new(list, request_said(request, *message));
    return list;
}

static void say_limits(const struct request *request, json_t *list,
                       const struct spec_limit_list *limits)
{
    for (size_t i = 0; i < limits->count; i++)
        json_object_set_new(
            json_array_get(list, i), "text",
            request_said(request, spec_limit_message(request->arena, &limits->items[i])));
}

/* The sentences that the program makes of a spec's figures. The spec's own texts stay as written.
 */
static void say_rules(const struct request *request, json_t *json, const struct spec *spec)
{
    say_limits(request, json_object_get(json, "limits"), &spec->limits);
    say_limits(request, json_object_get(json, "absolute_maximums"), &spec->absolute_maximums);
    say_limits(request, json_object_get(json, "substances"), &spec->substances);
    const struct finding_kind_list *kinds = criteria_kinds(spec->criteria);
    for (size_t i = 0; i < kinds->count; i++) {
        json_t *kind = json_array_get(json_object_get(json, "kinds"), i);
        json_object_set_new(kind, "rules",
                            each_said(request, describe_kind(request->arena, spec->criteria,
                                                             kinds->items[i].name)));
        json_t *sizes = json_put_list(kind, "sizes");
        LIST_EACH (field, &kinds->items[i].fields)
            if (!field->yes_no && !field->glass && !kinds->items[i].bands.count)
                json_array_append_new(sizes, json_pack("{ss so}", "key", field->key, "title",
                                                       request_term(request, field->title)));
    }
    json_object_set_new(json, "unit_rules",
                        each_said(request, describe_unit_rules(request->arena, spec)));
    request_put_model_words(request, json);
}

json_t *request_spec_json(struct request *request, const struct spec *spec)
{
    json_t *json = spec_to_json(spec);
    if (request->catalogue)
        say_rules(request, json, spec);
    return json;
}

static bool get_model(struct request *request, struct error *err)
{
    const struct spec *spec = request_spec(request, request->path_values.items[0], err);
    return spec && reply_json(request, request_spec_json(request, spec));
}

static json_t *bands_to_json(const struct request *request, const struct band_choice_list *bands)
{
    json_t *list = json_array();
    LIST_EACH (band, bands)
        json_array_append_new(
            list, json_pack("{so ss so}", "label", request_said(request, band->label), "values",
                            band->values, "sizes", finding_values_to_json(&band->sizes)));
    return list;
}

static json_t *kind_to_json(const struct request *request, const struct finding_kind *kind)
{
    json_t *json = json_pack("{ss so ss ss sb so ss? sb sb}", "name", kind->name, "title",
                             request_term(request, kind->title), "clause", kind->clause, "picture",
                             kind->picture, "unpowered", kind->unpowered, "bands",
                             bands_to_json(request, &kind->bands), "ignored_zone",
                             kind->ignored_zone, "by_power", kind->by_power, "lit", kind->lit);
    json_t *fields = json_put_list(json, "fields"), *zones = json_put_list(json, "zones");
    LIST_EACH (field, &kind->fields)
        json_array_append_new(fields, json_pack("{ss so sb sb sb}", "key", field->key, "title",
                                                request_term(request, field->title), "yes_no",
                                                field->yes_no, "glass", field->glass, "plain",
                                                field->plain));
    LIST_EACH (zone, &kind->zones)
        json_array_append_new(zones, json_pack("{ss so so}", "name", zone->name, "label",
                                               request_said(request, zone->label), "bands",
                                               bands_to_json(request, &zone->bands)));
    return json;
}

json_t *kinds_to_json(const struct request *request, const struct finding_kind_list *kinds)
{
    json_t *list = json_array();
    LIST_EACH (kind, kinds)
        json_array_append_new(list, kind_to_json(request, kind));
    return list;
}

/* In mm; 0 where the spec does not say. */
static json_t *glass_to_json(const struct spec *spec)
{
    const struct module *module = &spec->module;
    json_t *json = json_pack("{si si si si}", "columns", module->columns, "rows", module->rows,
                             "cell_width", module->cell_width, "cell_height", module->cell_height);
    const struct spec_limit *across = spec_limit_find(&spec->limits, "character-pitch-x");
    const struct spec_limit *down = spec_limit_find(&spec->limits, "character-pitch-y");
    const struct spec_fact *colour = spec_fact_find(spec, "backlight-colour");
    const struct {
        const char *key;
        decimal value;
    } sizes[] = {{"view_width", module->view_width},
                 {"view_height", module->view_height},
                 {"dot_width", module->dot_width},
                 {"dot_height", module->dot_height},
                 {"pitch_x", module->pitch_x},
                 {"pitch_y", module->pitch_y},
                 {"cell_pitch_x", across ? across->limit.typical : 0},
                 {"cell_pitch_y", down ? down->limit.typical : 0}};
    for (size_t i = 0; i < COUNT_OF(sizes); i++)
        json_object_set_new(json, sizes[i].key, decimal_to_json(sizes[i].value));
    json_put_text(json, "backlight", colour ? colour->text : NULL);
    json_put_flag(json, "negative", module->negative);
    json_put_flag(json, "driven", module_is_driven(module));
    json_put_int(json, "pins", (int64_t)module->pins.count);
    return json;
}

/* NULL for a backlight of one colour. */
static const char *colour_lit(const struct spec *spec, const struct spec_pattern *pattern)
{
    static const char *const names[COLOUR_COUNT] = {"red", "green", "blue"};
    if (pattern->colours)
        return names[__builtin_ctz(pattern->colours)];
    return spec->module.has_colours ? "all" : NULL;
}

static json_t *said_precautions(const struct request *request, const struct spec *spec)
{
    json_t *list = precautions_to_json(&spec->precautions);
    for (size_t i = 0; i < spec->precautions.count; i++) {
        const struct precaution *precaution = &spec->precautions.items[i];
        json_t *entry = json_array_get(list, i);
        json_object_set_new(entry, "text", request_term(request, precaution->text));
        json_object_set_new(entry, "short", request_term(request, precaution->brief));
    }
    return list;
}

json_t *criteria_to_json(const struct request *request, const struct spec *spec)
{
    json_t *clauses = json_array(), *patterns = json_array(), *conditions = json_array();
    LIST_EACH (clause, criteria_clauses(spec->criteria))
        json_array_append_new(
            clauses,
            json_pack("{ss ss ss? sb so so ss sb}", "id", clause->id, "class", clause->class,
                      "class_if_working", clause->class_if_working, "advisory", clause->advisory,
                      "title", request_term(request, clause->title), "text",
                      request_term(request, clause->text), "use", clause_use_name(clause->use),
                      "unpowered", clause->unpowered));
    LIST_EACH (pattern, &spec->patterns)
        json_array_append_new(patterns, json_pack("{ss ss? so so}", "id", pattern->id, "lit",
                                                  colour_lit(spec, pattern), "title",
                                                  request_term(request, pattern->title), "clauses",
                                                  json_texts(&pattern->clauses)));
    LIST_EACH (condition, &spec->inspection_conditions)
        json_array_append_new(conditions, request_term(request, *condition));
    return json_pack("{so so so so so so}", "glass", glass_to_json(spec), "clauses", clauses,
                     "kinds", kinds_to_json(request, criteria_kinds(spec->criteria)), "patterns",
                     patterns, "conditions", conditions, "precautions",
                     said_precautions(request, spec));
}

static bool get_criteria(struct request *request, struct error *err)
{
    const struct lot *lot = request_lot(request, err);
    const struct spec *spec = lot ? lot_spec(request->station, lot, err) : NULL;
    return spec && reply_json(request, criteria_to_json(request, spec)) && reply_compress(request);
}

const struct route model_routes[] = {{"GET", "/models", list_models},
                                     {"GET", "/models/{model}", get_model},
                                     {"GET", "/lots/{lot}/criteria", get_criteria},
                                     {0}};
