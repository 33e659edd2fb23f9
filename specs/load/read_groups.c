/* The rules that hold across kinds of finding. A section is one rule, or several by name, or both:
 * so a model can change or omit one rule of those that it includes. */
#include "specs/load/file_rules.h"
#include "specs/load/read_criteria.h"

#define GROUP_KEYS "clause kinds zones lit "

static struct group_rule read_group(struct criteria *criteria, const struct node *map,
                                    bool takes_damage)
{
    const struct node *kinds = node_essential(map, "kinds"), *zones = node_get(map, "zones");
    const struct node *lit = node_get(map, "lit");
    struct clause *clause = criteria_read_clause(criteria, node_essential(map, "clause"));
    struct group_rule rule = {
        .clause = clause, .kinds = node_texts(kinds), .zones = node_texts(zones)};
    /* Nobody enters twenty specks one by one, so a cluster's clause stays open to the eye. */
    if (clause && !node_get(map, "circle"))
        clause->use = CLAUSE_MEASURED;
    if (lit)
        rule.power = node_flag(lit, false) ? POWER_ON_ONLY : POWER_OFF;
    LIST_EACH (name, &rule.kinds) {
        const struct kind *kind = criteria_kind(criteria, *name);
        if (!kind || kind->readings || (kind->shape == SHAPE_RULED && !takes_damage))
            node_unusable(kinds, "\"%s\" is not a kind with size bands", *name);
        else
            *name = kind->name;
    }
    LIST_EACH (name, &rule.zones) {
        const struct zone *zone = criteria_read_counted_zone(criteria, zones, *name);
        *name = zone ? zone->name : *name;
    }
    return rule;
}

static struct group_rule read_spacing(struct criteria *criteria, const struct node *map)
{
    struct group_rule rule = read_group(criteria, map, false);
    const struct node *circle = node_get(map, "circle"), *closer = node_get(map, "closer-than");
    if ((circle != NULL) + (closer != NULL) + (node_get(map, "within") != NULL) > 1)
        node_unusable(map, "give one of \"within\", \"closer-than\" and \"circle\"");
    rule.circle = circle != NULL;
    rule.strictly = closer != NULL;
    rule.within = spec_read_length(circle   ? circle
                                   : closer ? closer
                                            : node_essential(map, "within"),
                                   0);
    /* By their distances, the judge looks for pairs and triples only. */
    int most = circle ? FINDINGS_MAX : 3;
    const struct node *marks = node_usable_within(node_essential(map, "marks"), 2, most);
    rule.marks = (int)node_integer(marks, 2, most, 2);
    rule.uncounted = node_flag(node_get(map, "uncounted"), false);
    return rule;
}

static struct group_rule read_total(struct criteria *criteria, const struct node *map)
{
    struct group_rule rule = read_group(criteria, map, true);
    rule.marks = (int)node_integer(node_essential(map, "allowed"), 0, FINDINGS_MAX, 0);
    return rule;
}

struct section_reader {
    const char *name, *keys;
    struct group_rule (*read)(struct criteria *criteria, const struct node *map);
};

static void add_rule(struct arena *arena, struct group_rule_list *rules, struct group_rule rule,
                     const struct node *map, const char *name)
{
    if (!rule.clause)
        return;
    rule.name = name ? name : rule.clause->id;
    LIST_EACH (other, rules)
        if (text_alike(arena, other->name, rule.name))
            node_unusable(map, NAME_IS_TAKEN);
    *LIST_PUSH(arena, rules) = rule;
}

static struct group_rule_list read_section(struct arena *arena, struct criteria *criteria,
                                           const struct node *tree,
                                           const struct section_reader *reader)
{
    const struct node *section = spec_section(tree, reader->name, NULL);
    struct group_rule_list rules = {0};
    struct builder keys = {.arena = arena};
    bool has_own = false;
    builder_add(&keys, "%s", reader->keys);
    NODE_EACH (entry, section) {
        if (entry->kind == NODE_MAP)
            builder_add(&keys, " %s", entry->key);
        has_own = has_own || entry->kind != NODE_MAP;
    }
    if (has_own)
        add_rule(arena, &rules, reader->read(criteria, node_map(section, builder_text(&keys))),
                 section, NULL);
    NODE_EACH (entry, section) {
        if (entry->kind != NODE_MAP)
            continue;
        rule_id(entry, entry->key);
        add_rule(arena, &rules, reader->read(criteria, node_map(entry, reader->keys)), entry,
                 entry->key);
    }
    rule_group_count(section, rules.count);
    return rules;
}

void criteria_read_groups(struct arena *arena, struct criteria *criteria, const struct node *tree)
{
    static const struct section_reader spacing = {
        "spacing", GROUP_KEYS "marks within closer-than circle uncounted", read_spacing};
    static const struct section_reader total = {"total", GROUP_KEYS "allowed", read_total};
    criteria->spacings = read_section(arena, criteria, tree, &spacing);
    criteria->totals = read_section(arena, criteria, tree, &total);
}
