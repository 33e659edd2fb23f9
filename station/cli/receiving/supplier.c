/* The commands `supplier ...`. */
#include "station/workflow/supplier/supplier.h"
#include "base/values/date.h"
#include "db/lots.h"
#include "station/cli/command.h"
#include "station/cli/output.h"
#include "station/workflow/papers/shared_terms.h"
#include "station/workflow/skip_lot/skip_lot.h"

#include <stdio.h>
#include <string.h>

static void print_class(const char *name, const json_t *class)
{
    printf("\n%s, AQL %s: %s\n", name, json_get_text(class, "aql"),
           json_get_text(class, "severity"));
    if (json_get_text(class, "standard_title"))
        printf("  by:   %s\n", json_get_text(class, "standard_title"));
    if (json_is_integer(json_object_get(class, "score")))
        printf("  switching score: %d\n", (int)json_get_int(class, "score"));
    printf("  why:  %s\n  next: %s\n", json_get_text(class, "why"), json_get_text(class, "next"));
}

static void print_supplier_status(struct arena *arena, const json_t *json,
                                  bool has_certificate_term, const struct change_list *changes)
{
    printf("%s from %s\n", json_get_text(json, "model"), json_get_text(json, "supplier"));
    if (json_get_flag(json, "switches"))
        printf("Level %s, %s sampling\n", json_get_text(json, "level"),
               json_get_flag(json, "double") ? "double" : "single");
    else
        puts("Its spec does not use the standard's plans, so nothing switches.");
    if (json_get_text(json, "terms"))
        printf("Our terms, in place of the spec's: %s\n", json_get_text(json, "terms"));
    if (!has_certificate_term && json_get_text(json, "certificate_shared"))
        printf("Also: %s\n", json_get_text(json, "certificate_shared"));
    const char *name;
    json_t *class;
    json_object_foreach (json_object_get(json, "classes"), name, class)
        print_class(name, class);
    struct grid grid = {.arena = arena, .indent = 2};
    LIST_EACH (change, changes)
        GRID_ROW(&grid, moment_text(arena, change->by.at), change->by.name, change->what,
                 change->reason);
    if (changes->count) {
        puts("\nEngineers' steps:");
        grid_print(&grid);
    }
}

static bool show(struct call *call, const struct spec *spec, struct error *err)
{
    struct arena *arena = call->arena;
    const char *supplier =
        text_field(arena, "the supplier", call_option(call, "supplier"), TEXT_NAME_MAX, err);
    struct supplier_status status;
    struct change_list changes;
    struct lot_summary_list lots = {0};
    struct lot_filter filter = {spec->id, supplier, .limit = 1};
    if (!supplier ||
        !supplier_status_load(arena, call->station, spec->id, supplier, &status, err) ||
        !supplier_changes(arena, call->station, &status, &changes, err) ||
        !db_lot_list(arena, call->station->db, &filter, &lots, err))
        return false;
    if (!lots.count)
        print_warning(arena_format(arena, "no lot of %s has come from %s; is the name right?",
                                   spec->id, supplier));
    json_t *json = json_keep(arena, supplier_status_to_json(arena, &status, spec, NULL));
    if (!shared_terms_put(arena, call->station->db, &status, NULL, json, err))
        return false;
    if (!call->json) {
        print_supplier_status(arena, json, status.terms.certificate != NULL, &changes);
        return true;
    }
    json_t *steps = json_array();
    LIST_EACH (change, &changes)
        json_array_append_new(steps, json_pack("{ss ss? ss ss}", "what", change->what, "reason",
                                               change->reason, "by", change->by.name, "at",
                                               moment_iso(arena, change->by.at)));
    json_object_set_new(json, "changes", steps);
    return print_json(json_incref(json));
}

static const struct spec *spec_of(struct call *call, struct error *err)
{
    return station_spec(call->station, call->arguments.items[0], err);
}

static bool run_show(struct call *call, struct error *err)
{
    const struct spec *spec = spec_of(call, err);
    return spec && show(call, spec, err);
}

static bool run_list(struct call *call, struct error *err)
{
    struct arena *arena = call->arena;
    struct supplier_status_list statuses;
    if (!supplier_status_find(arena, call->station, call_option(call, "model"),
                              call_option(call, "supplier"), &statuses, err))
        return false;
    json_t *list = json_keep(arena, json_array());
    struct grid grid = {.arena = arena};
    GRID_ROW(&grid, "Supplier", "Model", "Severity", "Our terms", "Skipping");
    LIST_EACH (status, &statuses) {
        const char *terms = supplier_terms_text(arena, &status->terms);
        const char *skipping;
        if (!skip_lot_name(arena, call->station, status->model, status->supplier, &skipping, err))
            return false;
        json_t *classes = json_object();
        struct text_list severities = {0};
        LIST_EACH (class, &status->classes) {
            const char *severity = switching_name(&class->switching);
            json_put_text(classes, class->name, severity);
            text_list_add(arena, &severities, arena_format(arena, "%s %s", class->name, severity));
        }
        json_array_append_new(list, json_pack("{ss ss ss so ss? ss?}", "supplier", status->supplier,
                                              "model", status->model, "severity",
                                              supplier_severity_name(status), "classes", classes,
                                              "terms", terms, "skipping", skipping));
        GRID_ROW(&grid, status->supplier, status->model,
                 text_or(text_join(arena, &severities, ", "), "normal"), terms, skipping);
    }
    if (call->json)
        return print_json(json_pack("{sO}", "supplies", list));
    if (statuses.count)
        grid_print(&grid);
    else
        puts("No such supplier has a closed lot yet; inspection starts on normal.");
    return true;
}

static bool take_step(struct call *call, enum switch_step step, struct error *err)
{
    const struct spec *spec = spec_of(call, err);
    return spec &&
           supplier_take_step(call->station, spec, call_option(call, "supplier"), step,
                              call_option(call, "class"), call_option(call, "reason"), err) &&
           show(call, spec, err);
}

static bool run_reduce(struct call *call, struct error *err)
{
    return take_step(call, STEP_APPROVE_REDUCED, err);
}

static bool run_normal(struct call *call, struct error *err)
{
    return take_step(call, STEP_NORMAL, err);
}

static bool run_tighten(struct call *call, struct error *err)
{
    return take_step(call, STEP_TIGHTEN, err);
}

static bool run_resume(struct call *call, struct error *err)
{
    return take_step(call, STEP_RESUME, err);
}

/* Whether the text is CLASS=VALUE. */
static bool add_class_term(struct arena *arena, const char *pair, struct class_term_list *terms)
{
    const char *equals = strchr(pair, '=');
    if (equals)
        class_term_set(arena, terms, arena_slice(arena, pair, (size_t)(equals - pair)), equals + 1);
    return equals != NULL;
}

static bool read_standards(struct call *call, struct supplier_terms *terms, struct error *err)
{
    struct text_list standards = call_options(call, "standard");
    LIST_EACH (text, &standards) {
        /* `c=0` is a standard's name, and not a class's term. */
        bool named = standard_parse(*text, &(struct error){0}) != NULL;
        if (!named && add_class_term(call->arena, *text, &terms->standards))
            continue;
        if (terms->standard)
            return error_set(err, ERROR_INPUT,
                             "--standard is given twice; for one class, write CLASS=S");
        terms->standard = *text;
    }
    return true;
}

static bool run_set(struct call *call, struct error *err)
{
    struct supplier_terms terms = {0};
    TERM_KIND_EACH (kind)
        if (kind->option)
            term_set(&terms, kind, call_option(call, kind->option));
    struct text_list aqls = call_options(call, "aql");
    LIST_EACH (pair, &aqls)
        if (!add_class_term(call->arena, *pair, &terms.aqls))
            return error_set(err, ERROR_INPUT,
                             "--aql takes CLASS=AQL, as in major=0.40, not \"%.40s\"", *pair);
    if (!read_standards(call, &terms, err))
        return false;
    const struct spec *spec = spec_of(call, err);
    return spec &&
           supplier_set_terms(call->station, spec, call_option(call, "supplier"), &terms,
                              call_flag(call, "clear"), call_option(call, "reason"), err) &&
           show(call, spec, err);
}

static const struct option_info step_options[] = {
    {"supplier", "S", "whose deliveries", OPTION_REQUIRED},
    {"reason", "R", "why, for the record", OPTION_REQUIRED},
    {"class", "C", "one class of defects (default: each that allows it)"},
    {0}};

const struct command supplier_commands[] = {
    {.name = "supplier list",
     .summary = "List how strictly each supplier's models are inspected",
     .example = "lcmqc supplier list --supplier Winstar",
     .options = OPTIONS({"supplier", "S", "only this supplier"}, {"model", "M", "only this model"}),
     .run = run_list},
    {.name = "supplier show",
     .arguments = "MODEL",
     .summary = "Show a supplier's severity, why, and what would change it",
     .example = "lcmqc supplier show WG12864A --supplier Winstar",
     .options = OPTIONS({"supplier", "S", "whose deliveries", OPTION_REQUIRED}),
     .run = run_show},
    {.name = "supplier set",
     .arguments = "MODEL",
     .summary = "Set our own standard, level or AQLs for one supplier, in place of the spec's",
     .example =
         "lcmqc supplier set WG12864A --supplier Winstar --aql major=0.40 --reason \"contract\"",
     .options = OPTIONS(
         {"supplier", "S", "whose deliveries", OPTION_REQUIRED},
         {"reason", "R", "why, for the record", OPTION_REQUIRED},
         {"level", "L", "I, II, III, or S-1 to S-4"},
         {"aql", "CLASS=AQL", "a class's AQL; 0 demands zero defects", OPTION_REPEATED},
         {"standard", "[CLASS=]S", "mil-std-105e, z1.4, iso-2859-1 or c0", OPTION_REPEATED},
         {"limit-numbers", "yes|no", "no drops Z1.4's limit numbers for reduced inspection"},
         {"sampling", "KIND", "single or double"},
         {"certificate", "yes|no",
          "yes holds lots of all their models for it; no exempts this one"},
         {"claim-days", "N", "days from receipt within which a claim must be made"},
         {"functional-claim-days", "N", "the same for units that fail the automatic test"},
         {"clear", NULL, "return to the spec's terms for all that is not given"}),
     .run = run_set},
    {.name = "supplier reduce",
     .arguments = "MODEL",
     .summary = "Approve reduced inspection for a supplier who qualifies",
     .example = "lcmqc supplier reduce WG12864A --supplier Winstar --reason \"steady production\"",
     .options = step_options,
     .run = run_reduce},
    {.name = "supplier normal",
     .arguments = "MODEL",
     .summary = "End reduced inspection",
     .example = "lcmqc supplier normal WG12864A --supplier Winstar --reason \"new factory\"",
     .options = step_options,
     .run = run_normal},
    {.name = "supplier tighten",
     .arguments = "MODEL",
     .summary = "Order tightened inspection without waiting for rejections",
     .example = "lcmqc supplier tighten WG12864A --supplier Winstar --reason \"field returns\"",
     .options = step_options,
     .run = run_tighten},
    {.name = "supplier resume",
     .arguments = "MODEL",
     .summary = "Record corrective action, and resume discontinued inspection on tightened",
     .example =
         "lcmqc supplier resume WG12864A --supplier Winstar --reason \"8D report 114 accepted\"",
     .options = step_options,
     .run = run_resume},
    {0}};
