/* Looking things up in the criteria. */
#include "domain/judging/formula.h"
#include "domain/judging/rules.h"

#include <string.h>
#include <strings.h>

const char *clause_use_name(enum clause_use use)
{
    static const char *const names[] = {"yes-no", "measured", "lot"};
    return names[use];
}

const struct clause_list *criteria_clauses(const struct criteria *criteria)
{
    return &criteria->clauses;
}

const struct finding_kind_list *criteria_kinds(const struct criteria *criteria)
{
    return &criteria->offers;
}

/* Sheets print 07 and people type 7. */
static const char *without_zeros(const char *id)
{
    return id + strspn(id, "0");
}

const struct clause *criteria_clause(const struct criteria *criteria, const char *id)
{
    LIST_EACH (clause, &criteria->clauses)
        if (id && strcasecmp(without_zeros(clause->id), without_zeros(id)) == 0)
            return clause;
    return NULL;
}

const struct kind *criteria_kind(const struct criteria *criteria, const char *name)
{
    LIST_EACH (kind, &criteria->kinds)
        if (strcasecmp(kind->name, name) == 0)
            return kind;
    return NULL;
}

const struct glass_dimension *criteria_glass(const struct criteria *criteria, const char *key)
{
    LIST_EACH (dimension, &criteria->glass)
        if (text_equal(dimension->key, key))
            return dimension;
    return NULL;
}

const struct zone *criteria_zone(const struct criteria *criteria, const char *name)
{
    LIST_EACH (zone, &criteria->zones)
        if (strcasecmp(zone->name, name) == 0)
            return zone;
    return NULL;
}

static bool any_by_power(const struct group_rule_list *rules)
{
    LIST_EACH (rule, rules)
        if (rule->power != POWER_EITHER)
            return true;
    return false;
}

bool criteria_asks_power(const struct criteria *criteria)
{
    return any_by_power(&criteria->spacings) || any_by_power(&criteria->totals);
}

const struct kind *kind_table(const struct kind *kind, const struct zone *zone)
{
    for (const struct kind *own = kind->table->next_zone; zone && own; own = own->next_zone)
        if (text_equal(own->zone, zone->name))
            return own;
    return kind->table;
}

const struct finding_field *kind_field(const struct kind *kind, const char *key)
{
    LIST_EACH (field, &kind->fields)
        if (text_equal(field->key, key))
            return field;
    return NULL;
}

const char *kind_field_title(const struct kind *kind, const char *key)
{
    const struct finding_field *field = kind_field(kind, key);
    return field ? field->title : key;
}

bool kind_uses(const struct kind *kind, const char *key)
{
    struct arena *arena = arena_new();
    bool used = kind->readings && kind_field(kind, key);
    LIST_EACH (rule, &kind->rules) {
        struct text_list names = formula_list_names(
            arena, arena_format(arena, "%s %s %s", text_or(rule->left, ""),
                                text_or(rule->right, ""), text_or(rule->when, "")));
        used = used || text_equal(rule->never, key) || text_list_find(&names, key) >= 0;
    }
    arena_free(arena);
    return used;
}
