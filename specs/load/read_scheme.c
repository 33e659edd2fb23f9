/* How lots are sampled: the scheme, the classes of defect, and typed measurements. */
#include "domain/sampling/standard.h"
#include "specs/load/load.h"

#include <inttypes.h>

enum { CLASSES_MAX = 4, RETESTS_MAX = 9, RETESTS_USUAL = 2, MEASURED_PIECES_MAX = 200 };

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
    node_problem(node, "unknown class \"%s\"%s", name, text_hint(arena, name, &known));
    return NULL;
}

static void read_table(struct arena *arena, struct defect_class *class, const struct node *table)
{
    NODE_EACH (row, node_list(table)) {
        const struct node *map = node_map(row, "from to sample accept");
        const struct node *sample = node_need(map, "sample");
        struct table_plan plan = {
            .lot_min = node_integer(node_need(map, "from"), 1, INT32_MAX, 1),
            .lot_max = node_integer(node_get(map, "to"), 1, INT32_MAX, 0),
            .sample_size = node_integer(sample, 1, INT32_MAX, 1),
            .accept = node_integer(node_need(map, "accept"), 0, INT32_MAX, 0),
        };
        int64_t before = class->table.count ? class->table.items[class->table.count - 1].lot_max
                                            : plan.lot_min - 1;
        if (plan.lot_max && plan.lot_min > plan.lot_max)
            node_problem(row, "\"from\" is above \"to\"");
        else if (plan.lot_min <= before || (class->table.count && !before))
            node_problem(row, "lots of %" PRId64 " overlap the row before", plan.lot_min);
        else if (plan.lot_min - 1 > before)
            node_problem(row, "the table leaves a gap: no row for lots of %" PRId64, before + 1);
        if (sample && plan.accept >= plan.sample_size)
            node_problem(row,
                         "\"accept\" must be less than \"sample\", or no lot is ever rejected");
        *LIST_PUSH(arena, &class->table) = plan;
    }
    if (table && table->kind == NODE_LIST && !table->count)
        node_problem(table, "has no rows");
}

static const char *read_standard_word(const struct node *node,
                                      const char *(*parse)(const char *, struct error *))
{
    struct error err;
    const char *text = node_text(node, NULL), *word = text ? parse(text, &err) : NULL;
    if (text && !word)
        node_error(node, &err);
    return word;
}

static void read_classes(struct arena *arena, struct scheme *scheme, const struct node *tree)
{
    const struct node *classes = node_map(node_need(tree, "classes"), NULL);
    if (classes && (!classes->count || classes->count > CLASSES_MAX))
        node_problem(classes, "give from 1 to %d classes", CLASSES_MAX);
    NODE_EACH (entry, classes) {
        const struct node *map = node_map(entry, "aql table");
        struct defect_class *class = LIST_PUSH(arena, &scheme->classes);
        spec_check_id(entry, entry->key);
        class->name = entry->key;
        const struct node *aql =
            scheme->kind == SCHEME_STANDARD ? node_need(map, "aql") : node_get(map, "aql");
        class->aql = read_standard_word(aql, aql_parse);
        if (aql_counts_defects(class->aql))
            node_problem(aql, "an AQL above 10 counts defects, but lots count defective units");
        if (scheme->kind == SCHEME_TABLE)
            read_table(arena, class, node_need(map, "table"));
        else if (node_get(map, "table"))
            node_problem(node_get(map, "table"), "needs \"scheme: table\" under \"sampling\"");
    }
}

static void read_measurements(struct arena *arena, struct spec *spec, const struct node *tree)
{
    NODE_EACH (entry, spec_section(tree, "measurements", NULL)) {
        const struct node *map = node_map(entry, "class sample accept required");
        const struct spec_limit *limit = spec_limit_find(&spec->limits, entry->key);
        struct spec_measurement measurement = {
            .limit = entry->key,
            .class = spec_read_class(spec, node_need(map, "class")),
            .sample_size = node_integer(node_need(map, "sample"), 1, MEASURED_PIECES_MAX, 1),
            .accept = node_integer(node_get(map, "accept"), 0, MEASURED_PIECES_MAX, 0),
            .required = node_flag(node_get(map, "required"), false),
        };
        if (!limit || !limit_binds(&limit->limit))
            node_problem(entry, "the spec has no limit of this id with a min or a max");
        if (measurement.accept >= measurement.sample_size)
            node_problem(entry, "\"accept\" must be less than \"sample\"");
        *LIST_PUSH(arena, &spec->scheme.measurements) = measurement;
    }
}

void spec_read_scheme(struct arena *arena, struct spec *spec, const struct node *tree)
{
    struct scheme *scheme = &spec->scheme;
    const struct node *map =
        spec_section(tree, "sampling", "scheme level double common-letter retests");
    scheme->kind = node_choice(node_get(map, "scheme"), "standard table every-unit", 0);
    scheme->level = text_or(read_standard_word(node_get(map, "level"), level_parse), "II");
    scheme->double_plans = node_flag(node_get(map, "double"), false);
    scheme->common_letter = node_flag(node_get(map, "common-letter"), false);
    scheme->retests = (int)node_integer(node_get(map, "retests"), 0, RETESTS_MAX, RETESTS_USUAL);
    read_classes(arena, scheme, tree);
    read_measurements(arena, spec, tree);
}
