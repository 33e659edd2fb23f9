/* The zones of the glass. */
#include "specs/load/read_criteria.h"

static void add_zones(struct arena *arena, struct criteria *criteria, const struct node *map,
                      const struct node *list, bool ignored)
{
    struct text_list names = node_texts(list);
    LIST_EACH (name, &names) {
        const char *title = node_text(node_get(node_get(map, "titles"), *name), NULL);
        *LIST_PUSH(arena, &criteria->zones) = (struct zone){*name, title, ignored};
    }
}

static const char *zone_hint(struct arena *arena, const struct criteria *criteria, const char *name)
{
    struct text_list known = {0};
    LIST_EACH (zone, &criteria->zones)
        text_list_add(arena, &known, zone->name);
    return text_hint_part(arena, name, &known);
}

/* A model may rename the zones of criteria that it includes. Losing a title or the border then
 * passes no more than before, so it is only a warning. */
static const struct zone *read_zone_if_any(const struct criteria *criteria, const struct node *node,
                                           const char *name)
{
    const struct zone *zone = criteria_zone(criteria, name);
    if (!zone)
        node_warning(node, "unknown zone \"%s\"{+%s}", name,
                     zone_hint(node->problems->arena, criteria, name));
    return zone;
}

const struct zone *criteria_read_counted_zone(const struct criteria *criteria,
                                              const struct node *node, const char *name)
{
    const struct zone *zone = criteria_zone(criteria, name);
    if (!zone)
        node_unusable(node, "unknown zone \"%s\"{+%s}", name,
                      zone_hint(node->problems->arena, criteria, name));
    else if (zone->ignored)
        node_unusable(node, "zone %s is ignored, so it can have no limits", zone->name);
    return zone && !zone->ignored ? zone : NULL;
}

static decimal typical(const struct spec *spec, const char *id)
{
    const struct spec_limit *entry = spec_limit_find(&spec->limits, id);
    return entry && entry->limit.typical <= LENGTH_MAX ? entry->limit.typical : 0;
}

/* A model that does not give both areas has every placed mark counted. */
static struct border read_border(const struct spec *spec, const struct criteria *criteria,
                                 const struct node *node)
{
    struct border border = {node ? read_zone_if_any(criteria, node, node_text(node, "")) : NULL,
                            typical(spec, "view-width"), typical(spec, "view-height"),
                            typical(spec, "active-width"), typical(spec, "active-height")};
    bool is_known = border.active_width > 0 && border.active_width <= border.view_width &&
                    border.active_height > 0 && border.active_height <= border.view_height;
    return is_known ? border : (struct border){0};
}

void criteria_read_zones(struct arena *arena, const struct spec *spec, struct criteria *criteria,
                         const struct node *tree)
{
    const struct node *map = spec_section(tree, "zones", "counted ignored titles border");
    const struct node *titles = node_map(node_get(map, "titles"), NULL);
    add_zones(arena, criteria, map, node_get(map, "counted"), false);
    add_zones(arena, criteria, map, node_get(map, "ignored"), true);
    NODE_EACH (title, titles)
        read_zone_if_any(criteria, title, title->key);
    criteria->border = read_border(spec, criteria, node_get(map, "border"));
}
