/* The rules in words, for someone who reads a spec. */
#include "domain/judging/rules.h"

static const char *describe_band(struct arena *arena, const struct kind *kind,
                                 const struct band *band)
{
    struct builder text = {.arena = arena};
    if (!band->over && band->up_to == SIZE_UNBOUNDED)
        builder_add(&text, "any size: ");
    else
        builder_add(&text, "%s%s: ", message_text(arena, band_label(arena, band)),
                    kind->shape == SHAPE_ROUND ? "" : " wide");
    if (band->as)
        builder_add(&text, "counts as a %s", band->as->title);
    else if (band->allowed == ALLOWED_ANY)
        builder_add(&text, "not counted");
    else
        builder_add(&text, "%d allowed", band->allowed);
    if (band->longest)
        builder_add(&text, ", none over %s mm long", size_text(arena, band->longest));
    return builder_text(&text);
}

static const char *describe_rule(struct arena *arena, const struct kind *kind,
                                 const struct rule *rule)
{
    const char *text = rule->never
                           ? arena_format(arena, "never %s", kind_field_title(kind, rule->never))
                           : arena_format(arena, "%s <= %s%s", rule->left, rule->right,
                                          rule->together ? " for all together" : "");
    return rule->when ? arena_format(arena, "%s, where %s", text, rule->when) : text;
}

struct text_list criteria_kind_rules(struct arena *arena, const struct criteria *criteria,
                                     const char *name)
{
    const struct kind *kind = criteria_kind(criteria, name);
    struct text_list lines = {0};
    if (kind->table != kind)
        text_list_add(arena, &lines,
                      arena_format(arena, "judged and counted with the %s", kind->table->plural));
    LIST_EACH (band, &kind->bands)
        text_list_add(arena, &lines, describe_band(arena, kind, band));
    if (kind->total != ALLOWED_ANY)
        text_list_add(arena, &lines, arena_format(arena, "%d allowed in all", kind->total));
    LIST_EACH (rule, &kind->rules)
        text_list_add(arena, &lines, describe_rule(arena, kind, rule));
    return lines;
}

struct text_list criteria_unit_rules(struct arena *arena, const struct criteria *criteria)
{
    const struct group_rule *total = &criteria->total, *spacing = &criteria->spacing;
    struct text_list lines = {0};
    if (total->clause)
        text_list_add(arena, &lines,
                      arena_format(arena, "Clause %s: at most %d counted marks (%s)",
                                   total->clause->id, total->marks,
                                   text_join(arena, &total->kinds, ", ")));
    if (spacing->clause)
        text_list_add(arena, &lines,
                      arena_format(arena, "Clause %s: no %d %s within %s mm of each other (%s)",
                                   spacing->clause->id, spacing->marks,
                                   spacing->uncounted ? "marks of any size" : "counted marks",
                                   decimal_text(arena, spacing->within),
                                   text_join(arena, &spacing->kinds, ", ")));
    LIST_EACH (zone, &criteria->ignored_zones)
        text_list_add(arena, &lines,
                      arena_format(arena, "A mark with zone=%s is not counted", *zone));
    LIST_EACH (glass, &criteria->glass)
        text_list_add(arena, &lines,
                      arena_format(arena, "%s is the %s: %s", glass->key, glass->title,
                                   glass->value
                                       ? quantity_text(arena, glass->value, DIMENSION_LENGTH)
                                       : "given with the finding"));
    LIST_EACH (failure, &criteria->failures)
        text_list_add(arena, &lines,
                      arena_format(arena, "A test that fails on %s counts under clause %s",
                                   failure->name, failure->clause->id));
    return lines;
}
