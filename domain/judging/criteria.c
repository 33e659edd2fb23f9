/* Looking things up in the criteria, and what a front offers for each kind of finding. */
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

const char *size_text(struct arena *arena, decimal size)
{
    const char *text = decimal_text(arena, size), *point = strchr(text, '.');
    return arena_format(arena, "%s%s", text, !point ? ".00" : point[2] ? "" : "0");
}

const struct message *band_label(struct arena *arena, const struct band *band)
{
    const char *low = size_text(arena, band->over), *high = size_text(arena, band->up_to);
    if (band->up_to == SIZE_UNBOUNDED)
        return MESSAGE(arena, "over {low} mm", "low", low);
    if (!band->over)
        return MESSAGE(arena, "up to {high} mm", "high", high);
    return MESSAGE(arena, "{low} to {high} mm", "low", low, "high", high);
}

const char *kind_field_title(const struct kind *kind, const char *key)
{
    LIST_EACH (field, &kind->fields)
        if (text_equal(field->key, key))
            return field->title;
    return key;
}

bool kind_uses(const struct kind *kind, const char *key)
{
    struct arena *arena = arena_new();
    bool used = false;
    LIST_EACH (rule, &kind->rules) {
        struct text_list names = formula_list_names(
            arena, arena_format(arena, "%s %s %s", text_or(rule->left, ""),
                                text_or(rule->right, ""), text_or(rule->when, "")));
        used = used || text_equal(rule->never, key) || text_list_find(&names, key) >= 0;
    }
    arena_free(arena);
    return used;
}

/* `length` is NULL for a band that takes any. */
static void add_choice(struct arena *arena, struct finding_kind *offer, const struct message *label,
                       struct finding_value size, const char *length)
{
    struct band_choice *choice = LIST_PUSH(arena, &offer->bands);
    choice->label = label;
    *LIST_PUSH(arena, &choice->sizes) = size;
    if (length)
        *LIST_PUSH(arena, &choice->sizes) = (struct finding_value){"len", length};
    choice->values = finding_values_write(arena, &choice->sizes);
}

static void offer_band(struct arena *arena, struct finding_kind *offer, const struct kind *kind,
                       const struct band *band)
{
    const char *low = size_text(arena, band->over), *high = size_text(arena, band->up_to);
    struct finding_value size = {
        kind->shape == SHAPE_ROUND ? "d" : "w",
        arena_format(arena, "%s..%s", low, band->up_to == SIZE_UNBOUNDED ? "" : high)};
    if (!band->longest) {
        add_choice(arena, offer, band_label(arena, band), size, NULL);
        return;
    }
    const char *length = size_text(arena, band->longest);
    const char *width = band->up_to == SIZE_UNBOUNDED ? arena_format(arena, ">%s", low)
                                                      : arena_format(arena, "%s–%s", low, high);
    add_choice(
        arena, offer,
        MESSAGE(arena, "{width} mm wide, up to {length} mm long", "width", width, "length", length),
        size, arena_format(arena, "0..%s", length));
    add_choice(
        arena, offer,
        MESSAGE(arena, "{width} mm wide, over {length} mm long", "width", width, "length", length),
        size, arena_format(arena, "%s..", length));
}

struct finding_kind kind_offer(struct arena *arena, const struct criteria *criteria,
                               const struct kind *kind)
{
    struct finding_kind offer = {kind->name, kind->title, kind->clause->id, kind->picture,
                                 kind->clause->unpowered};
    /* A line that counts as a spot must be measured, as both its sizes decide its band. */
    LIST_EACH (band, &kind->table->bands)
        if (!band->as)
            offer_band(arena, &offer, kind, band);
    LIST_EACH (field, &kind->fields)
        if (kind->shape != SHAPE_RULED || kind_uses(kind, field->key))
            *LIST_PUSH(arena, &offer.fields) = *field;
    LIST_EACH (dimension, &criteria->glass)
        if (!dimension->value && kind_uses(kind, dimension->key))
            *LIST_PUSH(arena, &offer.fields) =
                (struct finding_field){dimension->key, dimension->title, .glass = true};
    if (kind->shape != SHAPE_RULED && criteria->ignored_zones.count)
        offer.ignored_zone = criteria->ignored_zones.items[0];
    return offer;
}
