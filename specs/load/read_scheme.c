/* How lots are sampled: the scheme, the classes of defect, and typed measurements. */
#include "domain/sampling/scheme.h"
#include "domain/sampling/standard.h"
#include "specs/load/file_rules.h"
#include "specs/load/load.h"

enum { RETESTS_USUAL = 2 };

const char *spec_read_class(const struct spec *spec, const struct node *node)
{
    const char *name = node_text(node, NULL);
    if (!name || scheme_class(&spec->scheme, name))
        return name;
    struct arena *arena = node->problems->arena;
    struct text_list known = scheme_class_names(arena, &spec->scheme);
    LIST_EACH (class, &known)
        if (text_alike(arena, *class, name))
            return *class;
    node_unusable(node, "unknown class \"%s\"{+%s}", name, text_hint_part(arena, name, &known));
    return NULL;
}

/* A sample of no pieces would accept a lot unseen. */
static int64_t read_sample_size(const struct node *node, int64_t most)
{
    return node_integer(node_usable_within(node, 1, INT32_MAX), 1, most, 1);
}

static void read_table(struct arena *arena, struct defect_class *class, const struct node *table)
{
    NODE_EACH (row, node_list(table)) {
        const struct node *map = node_map(row, "from to sample accept");
        const struct node *sample = node_essential(map, "sample");
        struct table_plan plan = {
            .lot_min = node_integer(node_essential(map, "from"), 1, INT32_MAX, 1),
            .lot_max = node_integer(node_get(map, "to"), 1, INT32_MAX, 0),
            .sample_size = read_sample_size(sample, INT32_MAX),
            .accept = node_integer(node_essential(map, "accept"), 0, INT32_MAX, 0),
        };
        rule_table_row(row, &plan, &class->table);
        *LIST_PUSH(arena, &class->table) = plan;
    }
    if (table && table->kind == NODE_LIST && !table->count)
        node_unusable(table, "has no rows");
}

static const char *read_standard_word(const struct node *node,
                                      const char *(*parse)(const char *, struct error *))
{
    struct error err;
    const char *text = node_text(node, NULL), *word = text ? parse(text, &err) : NULL;
    if (text && !word)
        node_unusable_error(node, &err);
    return word;
}

static enum standard read_standard(const struct scheme *scheme, const struct node *node)
{
    rule_standard(node, scheme);
    return node ? standard_of(read_standard_word(node, standard_parse)) : scheme->standard;
}

static void check_options(const struct scheme *scheme, const struct node *sampling)
{
    struct error err;
    if (!scheme_check_double(scheme, &err))
        node_unusable_error(node_get(sampling, "double"), &err);
    if (!scheme_check_limit_numbers(scheme, &err))
        node_unusable_error(node_get(sampling, "limit-numbers"), &err);
}

static void read_classes(struct arena *arena, struct scheme *scheme, const struct node *tree)
{
    const struct node *classes = node_map(node_essential(tree, "classes"), NULL);
    if (classes && !classes->count)
        node_unusable(classes, CLASSES_WANTED, CLASSES_MAX);
    rule_class_count(classes);
    NODE_EACH (entry, classes) {
        const struct node *map = node_map(entry, "aql standard table");
        struct defect_class *class = LIST_PUSH(arena, &scheme->classes);
        rule_id(entry, entry->key);
        class->name = entry->key;
        const struct node *aql =
            scheme->kind == SCHEME_STANDARD ? node_essential(map, "aql") : node_get(map, "aql");
        class->aql = read_standard_word(aql, class_aql_parse);
        class->own_standard = node_get(map, "standard") != NULL;
        class->standard = read_standard(scheme, node_get(map, "standard"));
        rule_aql(aql, class->aql);
        if (scheme->kind == SCHEME_TABLE)
            read_table(arena, class, node_essential(map, "table"));
        else if (node_get(map, "table"))
            node_unusable(node_get(map, "table"), "needs \"scheme: table\" under \"sampling\"");
    }
}

static void read_measurements(struct arena *arena, struct spec *spec, const struct node *tree)
{
    NODE_EACH (entry, spec_section(tree, "measurements", NULL)) {
        const struct node *map = node_map(entry, "class sample accept required");
        const struct spec_limit *limit = spec_limit_find(&spec->limits, entry->key);
        struct spec_measurement measurement = {
            .limit = entry->key,
            .class = spec_read_class(spec, node_essential(map, "class")),
            .sample_size = read_sample_size(node_essential(map, "sample"), MEASURED_PIECES_MAX),
            .accept = node_integer(node_get(map, "accept"), 0, MEASURED_PIECES_MAX, 0),
            .required = node_flag(node_get(map, "required"), false),
        };
        if (spec_cannot_measure(spec, entry->key)) {
            node_warning(entry, "cannot be measured on a finished module, so no lot asks for it");
            continue;
        }
        if (!limit || !limit_has_bounds(&limit->limit))
            node_unusable(entry, "the spec has no limit of this id with a min or a max");
        rule_measurement(entry, &measurement);
        *LIST_PUSH(arena, &spec->scheme.measurements) = measurement;
    }
}

void spec_read_scheme(struct arena *arena, struct spec *spec, const struct node *tree)
{
    struct scheme *scheme = &spec->scheme;
    const struct node *map = spec_section(
        tree, "sampling", "scheme standard level double common-letter limit-numbers retests");
    scheme->kind = node_choice(node_get(map, "scheme"), "standard table every-unit", 0);
    scheme->standard = read_standard(scheme, node_get(map, "standard"));
    scheme->no_limit_numbers = !node_flag(node_get(map, "limit-numbers"), true);
    scheme->level = text_or(read_standard_word(node_get(map, "level"), level_parse), "II");
    scheme->double_plans = node_flag(node_get(map, "double"), false);
    scheme->common_letter = node_flag(node_get(map, "common-letter"), false);
    const struct node *retests = node_usable_within(node_get(map, "retests"), 0, INT16_MAX);
    scheme->retests = (int)node_integer(retests, 0, RETESTS_MAX, RETESTS_USUAL);
    read_classes(arena, scheme, tree);
    check_options(scheme, map);
    read_measurements(arena, spec, tree);
}
