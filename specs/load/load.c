/* Reads a spec's tree, section by section. */
#include "specs/load/load.h"

#include "domain/lot/claim.h"
#include "specs/load/file_rules.h"
#include "specs/load/variant.h"

static decimal read_span(const struct node *node)
{
    decimal span = node_quantity(node, DIMENSION_TIME, 0);
    if (span < 0)
        node_unusable(node, "a time cannot be negative");
    return span;
}

static void read_reliability(struct arena *arena, struct spec *spec, const struct node *tree)
{
    NODE_EACH (entry, spec_section(tree, "reliability", NULL)) {
        const struct node *map = node_map(entry, "title condition duration recovery operating");
        rule_id(entry, entry->key);
        *LIST_PUSH(arena, &spec->reliability) = (struct reliability_test){
            .id = entry->key,
            .title = spec_text(map, "title"),
            .condition = spec_text(map, "condition"),
            .duration = read_span(node_get(map, "duration")),
            .recovery = read_span(node_get(map, "recovery")),
            .operating = node_flag(node_get(map, "operating"), false),
        };
    }
}

static void read_precautions(struct arena *arena, struct spec *spec, const struct node *tree)
{
    NODE_EACH (entry, spec_section(tree, "precautions", NULL)) {
        const struct node *map = node_map(entry, "for text short"), *brief = node_get(map, "short");
        const char *text = spec_text(map, "text");
        rule_id(entry, entry->key);
        rule_precaution_brief(brief);
        *LIST_PUSH(arena, &spec->precautions) =
            (struct precaution){entry->key, text, node_text(brief, text),
                                node_choice(node_get(map, "for"), "handling soldering", 0)};
    }
}

static void read_assumptions(struct arena *arena, struct spec *spec, const struct node *tree)
{
    if (spec->variant_of)
        *LIST_PUSH(arena, &spec->assumptions) = (struct assumption){
            TERM("Figures that this variant does not state"), spec->variant_of,
            TERM("They are that model's, whose spec lists what was assumed about them.")};
    NODE_EACH (entry, node_list(node_get(tree, "assumptions"))) {
        const struct node *map = node_map(entry, "about value reason");
        *LIST_PUSH(arena, &spec->assumptions) = (struct assumption){
            spec_text(map, "about"), spec_text(map, "value"), spec_text(map, "reason")};
        if (assumption_is_placeholder(&spec->assumptions.items[spec->assumptions.count - 1]))
            node_warning(entry, "this spec has a template's placeholders: replace them from the "
                                "datasheet, and then delete this assumption");
    }
}

static struct spec *spec_read(const struct node *tree)
{
    struct arena *arena = tree->problems->arena;
    struct spec *spec = ARENA_NEW(arena, struct spec);
    spec->id = node_text(node_essential(tree, "id"), "");
    rule_id(node_get(tree, "id"), spec->id);
    spec->vendor = spec_text(tree, "vendor");
    spec->description = spec_text(tree, "description");
    spec->version = spec_text(tree, "version");
    spec->variant_of = node_text(node_get(tree, SPEC_VARIANT_OF), NULL);
    spec->part_numbers = node_texts(node_get(tree, "part-numbers"));
    spec->form = spec_text(tree, "form");
    rule_id(node_get(tree, "form"), spec->form);
    spec->inspection_conditions = node_texts(node_get(tree, "inspection-conditions"));
    spec->storage_conditions = node_texts(node_get(tree, "storage-conditions"));
    spec->max_age_months =
        (int)node_integer(node_get(tree, "max-age-months"), 1, AGE_MONTHS_MAX, 0);
    spec->claim_days = (int)node_integer(node_get(tree, "claim-days"), 1, CLAIM_DAYS_MAX, 0);
    spec->functional_claim_days =
        (int)node_integer(node_get(tree, "functional-claim-days"), 1, CLAIM_DAYS_MAX, 0);
    spec_read_limits(arena, spec, tree);
    spec_read_facts(arena, spec, tree);
    spec_read_module(arena, spec, tree);
    rule_backlight_minimum(spec, node_get(tree, "electrical"));
    spec_read_scheme(arena, spec, tree);
    spec_read_patterns(arena, spec, tree);
    spec_read_criteria(arena, spec, tree);
    rule_glass_fits(spec, node_get(tree, "glass"));
    read_reliability(arena, spec, tree);
    read_precautions(arena, spec, tree);
    read_assumptions(arena, spec, tree);
    spec_check_translations(spec, tree);
    return spec;
}

static void set_bundle(struct arena *arena, struct spec *spec, const char *bundle)
{
    spec->bundle = bundle;
    spec->digest = spec_bundle_digest(arena, bundle);
}

struct spec *spec_read_from(const struct spec_text *file, const struct spec_source *source,
                            bool thorough, struct problems *problems)
{
    size_t errors = problems->errors;
    const struct node *tree = spec_tree_load(file, source, problems);
    struct spec *spec = tree ? spec_read(tree) : NULL;
    if (!spec || problems->errors > errors)
        return NULL;
    if (thorough)
        spec_warn_of_unused_translations(tree);
    spec->path = file->text ? NULL : file->name;
    set_bundle(problems->arena, spec, spec_tree_to_bundle(problems->arena, tree));
    return spec;
}

static struct spec *read_file(const char *path, const char *folder, bool thorough,
                              struct problems *problems)
{
    return spec_read_from(&(struct spec_text){path}, &(struct spec_source){folder}, thorough,
                          problems);
}

struct spec *spec_load(struct arena *arena, const char *model, const char *folder,
                       struct error *err)
{
    struct problems problems = {.arena = arena};
    const char *path = spec_file_find(arena, model, folder, err);
    struct spec *spec = path ? read_file(path, folder, false, &problems) : NULL;
    return problems_clear(&problems, err) ? spec : NULL;
}

struct spec *spec_check(const char *model, const char *folder, struct problems *problems)
{
    struct error err;
    const char *path = spec_file_find(problems->arena, model, folder, &err);
    if (path)
        return read_file(path, folder, true, problems);
    problems_say(problems, model, 0, false, error_whole_message(problems->arena, &err));
    return NULL;
}

struct spec *spec_from_bundle(struct arena *arena, const char *bundle, struct error *err)
{
    struct problems problems = {.arena = arena, .stored = true};
    const struct node *tree = spec_tree_from_bundle(bundle, &problems);
    struct spec *spec = tree ? spec_read(tree) : NULL;
    if (!problems_clear(&problems, err) || !spec)
        return NULL;
    set_bundle(arena, spec, arena_text(arena, bundle));
    return spec;
}
