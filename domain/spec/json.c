#include "domain/spec/json.h"

#include "domain/judging/criteria.h"
#include "domain/sampling/scheme.h"
#include "domain/spec/diff.h"
#include "domain/spec/family.h"

json_t *spec_summary_to_json(const struct spec *spec)
{
    return json_pack("{ss ss ss ss ss}", "id", spec->id, "vendor", spec->vendor, "description",
                     spec->description, "version", spec->version, "digest", spec->digest);
}

static json_t *module_to_json(const struct module *module)
{
    json_t *pins = json_array(), *segments = json_array(), *selects = json_array();
    json_t *timing = json_object();
    LIST_EACH (pin, &module->pins)
        json_array_append_new(pins,
                              json_pack("{si ss ss so}", "number", pin->number, "signal",
                                        signal_name(pin->signal), "name", pin_name(pin), "same_as",
                                        pin->same_as ? json_integer(pin->same_as) : json_null()));
    LIST_EACH (segment, &module->segments)
        json_array_append_new(segments,
                              json_pack("{si si si si si}", "row", segment->row, "column",
                                        segment->column, "length", segment->length, "address",
                                        segment->address, "controller", segment->controller));
    for (int chip = 0; module_has_selects(module) && chip < module->chips; chip++)
        json_array_append_new(selects, json_integer(module->selects[chip]));
    for (size_t i = 0; i < BUS_TIMES; i++)
        json_put_int(timing, bus_time_name(i), bus_time(&module->timing, i));
    return json_pack("{ss ss? ss ss? si si si so so so so}", "family", module->family->name,
                     "interface",
                     module_is_driven(module) ? interface_name(module->interface) : NULL,
                     "controller", module->controller, "font_rom", module->font_rom, "columns",
                     module->columns, "rows", module->rows, "chips", module->chips, "segments",
                     segments, "selects", selects, "pins", pins, "timing_ns", timing);
}

static void put_setup(struct arena *arena, json_t *json, const struct module_setup *setup)
{
    const struct mounting *mounting = &setup->mounting;
    if (setup->start_up.count)
        json_put_text(json, "start_up", start_up_text(arena, &setup->start_up));
    if (setup->has_contrast)
        json_put_int(json, "contrast", setup->contrast);
    if (setup->has_mounting)
        json_object_set_new(json, "mounting",
                            json_pack("{sb sb si si}", "mirror_x", mounting->mirror_x, "mirror_y",
                                      mounting->mirror_y, "first_column", mounting->first_column,
                                      "first_row", mounting->first_row));
    if (setup->glow.lit_percent)
        json_object_set_new(json, "oled",
                            json_pack("{si so so}", "lit_percent", setup->glow.lit_percent,
                                      "least_rise_ma", decimal_to_json(setup->glow.least_rise),
                                      "picture_time_ms",
                                      decimal_to_json(setup->glow.picture_time)));
}

/* The family's own keys as the spec writes them, so that they can be shown without knowing it. */
static void put_family_keys(struct arena *arena, json_t *json, const struct spec *spec)
{
    json_t *tree = json_keep(arena, json_loads(spec->bundle, 0, NULL));
    json_t *list = json_put_list(json, "keys"), *value = NULL;
    struct text_list shown =
        text_split(arena, "family controller interface columns rows font-rom image", " ");
    const char *key = NULL;
    json_object_foreach (json_object_get(tree, "module"), key, value)
        if (text_list_find(&shown, key) < 0)
            json_array_append_new(
                list, json_pack("{ss ss}", "key", key, "text", spec_value_text(arena, value)));
}

static json_t *limits_to_json(struct arena *arena, const struct spec_limit_list *limits)
{
    json_t *list = json_array();
    LIST_EACH (limit, limits) {
        json_t *json = json_pack("{ss ss ss ss? ss}", "id", limit->id, "title", limit->title,
                                 "group", limit->group, "condition", limit->condition, "text",
                                 message_text(arena, spec_limit_message(arena, limit)));
        limit_put_json(json, &limit->limit);
        if (limit->min_level.factor)
            json_put_text(json, "min_level", level_text(arena, limit->min_level));
        if (limit->max_level.factor)
            json_put_text(json, "max_level", level_text(arena, limit->max_level));
        json_array_append_new(list, json);
    }
    return list;
}

static json_t *class_to_json(const struct scheme *scheme, const struct defect_class *class)
{
    json_t *table = json_array();
    LIST_EACH (plan, &class->table)
        json_array_append_new(table,
                              json_pack("{sI so sI sI}", "from", (json_int_t)plan->lot_min, "to",
                                        plan->lot_max ? json_integer(plan->lot_max) : json_null(),
                                        "sample_size", (json_int_t)plan->sample_size, "accept",
                                        (json_int_t)plan->accept));
    bool cites = scheme_uses_standard(scheme, class);
    return json_pack("{ss ss? so ss? ss?}", "name", class->name, "aql", class->aql, "table", table,
                     "standard", cites ? standard_id(class->standard) : NULL, "standard_title",
                     cites ? standard_title(class->standard) : NULL);
}

static json_t *scheme_to_json(const struct scheme *scheme)
{
    static const char *const kinds[] = {"standard", "table", "every-unit"};
    json_t *classes = json_array(), *measurements = json_array();
    LIST_EACH (class, &scheme->classes)
        json_array_append_new(classes, class_to_json(scheme, class));
    LIST_EACH (measurement, &scheme->measurements)
        json_array_append_new(
            measurements,
            json_pack("{ss ss sI sI sb}", "limit", measurement->limit, "class", measurement->class,
                      "sample_size", (json_int_t)measurement->sample_size, "accept",
                      (json_int_t)measurement->accept, "required", measurement->required));
    return json_pack("{ss ss? sb ss sb sb si so so}", "scheme", kinds[scheme->kind], "standard",
                     scheme->kind == SCHEME_STANDARD ? standard_id(scheme->standard) : NULL,
                     "limit_numbers", !scheme->no_limit_numbers, "level", scheme->level, "double",
                     scheme->double_plans, "common_letter", scheme->common_letter, "retests",
                     scheme->retests, "classes", classes, "measurements", measurements);
}

static void put_criteria(struct arena *arena, json_t *json, const struct spec *spec)
{
    json_t *clauses = json_put_list(json, "clauses"), *kinds = json_put_list(json, "kinds");
    LIST_EACH (clause, criteria_clauses(spec->criteria))
        json_array_append_new(clauses, json_pack("{ss ss ss? ss ss? ss}", "id", clause->id, "class",
                                                 clause->class, "aql",
                                                 scheme_class(&spec->scheme, clause->class)->aql,
                                                 "title", clause->title, "text", clause->text,
                                                 "use", clause_use_name(clause->use)));
    LIST_EACH (kind, criteria_kinds(spec->criteria)) {
        struct text_list rules = criteria_kind_rules(arena, spec->criteria, kind->name), keys = {0};
        LIST_EACH (field, &kind->fields)
            text_list_add(arena, &keys, field->key);
        json_array_append_new(kinds, json_pack("{ss ss ss so so}", "name", kind->name, "title",
                                               kind->title, "clause", kind->clause, "keys",
                                               json_texts(&keys), "rules", json_texts(&rules)));
    }
    struct text_list rules = criteria_unit_rules(arena, spec->criteria);
    json_object_set_new(json, "unit_rules", json_texts(&rules));
}

json_t *precautions_to_json(const struct precaution_list *precautions)
{
    json_t *list = json_array();
    LIST_EACH (each, precautions)
        json_array_append_new(
            list, json_pack("{ss ss ss ss}", "id", each->id, "for",
                            each->topic == PRECAUTION_SOLDERING ? "soldering" : "handling", "text",
                            each->text, "short", each->brief));
    return list;
}

static void put_lists(json_t *json, const struct spec *spec)
{
    json_t *list = json_put_list(json, "facts");
    LIST_EACH (fact, &spec->facts)
        json_array_append_new(list, json_pack("{ss ss ss}", "id", fact->id, "title", fact->title,
                                              "text", fact->text));
    list = json_put_list(json, "patterns");
    LIST_EACH (pattern, &spec->patterns)
        json_array_append_new(list, json_pack("{ss ss ss so}", "id", pattern->id, "title",
                                              pattern->title, "look_for", pattern->look_for,
                                              "clauses", json_texts(&pattern->clauses)));
    list = json_put_list(json, "reliability");
    LIST_EACH (test, &spec->reliability)
        json_array_append_new(list, json_pack("{ss ss ss so so sb}", "id", test->id, "title",
                                              test->title, "condition", test->condition,
                                              "duration_ms", decimal_to_json(test->duration),
                                              "recovery_ms", decimal_to_json(test->recovery),
                                              "operating", test->operating));
    json_object_set_new(json, "precautions", precautions_to_json(&spec->precautions));
    list = json_put_list(json, "assumptions");
    LIST_EACH (assumption, &spec->assumptions)
        json_array_append_new(list, json_pack("{ss ss ss}", "about", assumption->about, "value",
                                              assumption->value, "reason", assumption->reason));
}

json_t *spec_to_json(const struct spec *spec)
{
    struct arena *arena = arena_new();
    json_t *json = spec_summary_to_json(spec);
    json_object_set_new(json, "part_numbers", json_texts(&spec->part_numbers));
    json_put_text(json, "variant_of", spec->variant_of);
    json_object_set_new(json, "module", module_to_json(&spec->module));
    put_setup(arena, json_object_get(json, "module"), &spec->module.setup);
    json_put_flag(json_object_get(json, "module"), "negative", spec->module.negative);
    put_family_keys(arena, json_object_get(json, "module"), spec);
    json_object_set_new(json, "limits", limits_to_json(arena, &spec->limits));
    json_object_set_new(json, "absolute_maximums", limits_to_json(arena, &spec->absolute_maximums));
    json_object_set_new(json, "substances", limits_to_json(arena, &spec->substances));
    json_object_set_new(json, "inspection_conditions", json_texts(&spec->inspection_conditions));
    json_object_set_new(json, "storage_conditions", json_texts(&spec->storage_conditions));
    json_object_set_new(json, "max_age_months",
                        spec->max_age_months ? json_integer(spec->max_age_months) : json_null());
    if (spec->claim_days)
        json_put_int(json, "claim_days", spec->claim_days);
    if (spec->functional_claim_days)
        json_put_int(json, "functional_claim_days", spec->functional_claim_days);
    json_put_text(json, "form", spec->form);
    json_object_set_new(json, "sampling", scheme_to_json(&spec->scheme));
    struct text_list ranking = scheme_class_names(arena, &spec->scheme);
    json_object_set_new(json, "ranking", json_texts(&ranking));
    put_criteria(arena, json, spec);
    put_lists(json, spec);
    arena_free(arena);
    return json;
}
