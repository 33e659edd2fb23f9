#include "specs/load/bounds.h"

#include <string.h>

/* `85 ± 0.5 mm`, `85 mm +/- 500 µm`, or a nominal value with the section's tolerance. */
static struct limit read_nominal(const struct node *entry, enum dimension dimension,
                                 decimal tolerance)
{
    static const char *const signs[] = {"±", "+/-", "+-"};
    struct arena *arena = entry->problems->arena;
    struct node nominal = *entry, spread = *entry;
    for (size_t i = 0; i < COUNT_OF(signs); i++) {
        const char *sign = strstr(nominal.text, signs[i]);
        if (!sign)
            continue;
        spread.text = text_trim(arena, sign + strlen(signs[i]));
        nominal.text =
            text_trim(arena, arena_slice(arena, nominal.text, (size_t)(sign - nominal.text)));
        if (!nominal.text[strspn(nominal.text, "0123456789.,+-")])
            nominal.text = arena_format(arena, "%s%s", nominal.text,
                                        spread.text + strspn(spread.text, "0123456789.,+-"));
        tolerance = node_quantity(&spread, dimension, 1);
        if (tolerance <= 0)
            node_unusable(entry, "a tolerance must be above zero");
    }
    decimal typical = node_quantity(&nominal, dimension, 0);
    return (struct limit){.dimension = dimension,
                          .has_min = tolerance > 0,
                          .has_typical = true,
                          .has_max = tolerance > 0,
                          .min = typical - tolerance,
                          .typical = typical,
                          .max = typical + tolerance};
}

enum side { SIDE_MIN, SIDE_MAX };

static const struct sign {
    const char *text;
    enum side side;
    bool excludes;
} comparisons[] = {{"<=", SIDE_MAX},      {"≤", SIDE_MAX},        {"≦", SIDE_MAX},
                   {"<", SIDE_MAX, true}, {"＜", SIDE_MAX, true}, {">=", SIDE_MIN},
                   {"≥", SIDE_MIN},       {"≧", SIDE_MIN},        {">", SIDE_MIN, true},
                   {"＞", SIDE_MIN, true}};

/* The sign that a text starts with, or NULL. */
static const struct sign *sign_of(const char *text)
{
    for (size_t i = 0; i < COUNT_OF(comparisons); i++)
        if (text_starts(text, comparisons[i].text))
            return &comparisons[i];
    return NULL;
}

static bool read_level(const struct node *node, const struct bounds_setting *setting,
                       struct level *level)
{
    struct error err;
    if (setting->dimension != DIMENSION_VOLTAGE || setting->supply <= 0)
        node_unusable(node, "only a voltage other than the supply can follow VDD, and the spec "
                            "must give the supply");
    else if (!level_read(node->text, level, &err))
        node_unusable_error(node, &err);
    else
        return true;
    *level = (struct level){0};
    return false;
}

static void read_bound(struct spec_limit *entry, const struct node *node, enum side side,
                       bool excluded, const struct bounds_setting *setting)
{
    struct node figure = *node;
    const struct sign *sign = sign_of(node->text);
    if (sign && (sign->side != side || (excluded && !sign->excludes))) {
        node_unusable(node, "the sign %s contradicts this key", sign->text);
        return;
    }
    if (sign)
        figure.text = text_trim(node->problems->arena, node->text + strlen(sign->text));
    excluded = excluded || (sign && sign->excludes);
    struct level level = {0};
    decimal value = 0;
    if (!level_is_written(figure.text))
        value = node_quantity(&figure, setting->dimension, INT64_MIN);
    else if (!read_level(&figure, setting, &level))
        return;
    if (value == INT64_MIN)
        return;
    struct limit *limit = &entry->limit;
    if (side == SIDE_MIN) {
        limit->has_min = true;
        limit->min = value;
        limit->min_excluded = excluded;
        entry->min_level = level;
    } else {
        limit->has_max = true;
        limit->max = value;
        limit->max_excluded = excluded;
        entry->max_level = level;
    }
    *limit = spec_limit_at(entry, setting->supply);
}

/* Whether the map has that side, rightly written or not. */
static bool read_side(struct spec_limit *entry, const struct node *map, enum side side,
                      const struct bounds_setting *setting)
{
    const struct node *inclusive = node_get(map, side == SIDE_MIN ? "min" : "max");
    const struct node *exclusive = node_get(map, side == SIDE_MIN ? "above" : "below");
    if (inclusive && exclusive)
        node_unusable(exclusive, "give this or \"%s\", not both", inclusive->key);
    else if (inclusive || exclusive)
        read_bound(entry, inclusive ? inclusive : exclusive, side, exclusive != NULL, setting);
    return inclusive || exclusive;
}

static void read_typical(struct limit *limit, const struct node *node,
                         const struct bounds_setting *setting)
{
    decimal value = node_quantity(node, setting->dimension, INT64_MIN);
    limit->has_typical = value != INT64_MIN;
    limit->typical = limit->has_typical ? value : 0;
}

static void check_order(const struct limit *limit, const struct node *entry)
{
    struct arena *arena = entry->problems->arena;
    bool has_both = limit->has_min && limit->has_max;
    if (has_both && limit->min > limit->max)
        node_problem(entry, "min %s is above max %s",
                     quantity_text(arena, limit->min, limit->dimension),
                     quantity_text(arena, limit->max, limit->dimension));
    else if (has_both && limit_least(limit) > limit_most(limit))
        node_problem(entry, "no value lies between these bounds");
    else if (limit->has_typical && !limit_holds(limit, limit->typical))
        node_problem(entry, "typical %s is outside the limit (%s)",
                     quantity_text(arena, limit->typical, limit->dimension),
                     limit_text(arena, limit));
}

void bounds_read(struct spec_limit *limit, const struct node *entry,
                 const struct bounds_setting *setting)
{
    limit->limit = (struct limit){.dimension = setting->dimension};
    const struct sign *sign = sign_of(entry->text);
    if (sign) {
        read_bound(limit, entry, sign->side, sign->excludes, setting);
        return;
    }
    if (entry->kind == NODE_TEXT) {
        limit->limit = read_nominal(entry, setting->dimension, setting->tolerance);
        return;
    }
    bool has_min = read_side(limit, entry, SIDE_MIN, setting);
    read_typical(&limit->limit, node_get(entry, "typical"), setting);
    bool has_max = read_side(limit, entry, SIDE_MAX, setting);
    check_order(&limit->limit, entry);
    if (!has_min && !has_max && !node_get(entry, "typical"))
        node_unusable(entry, "give a min, a typical or a max");
}

struct limit bounds_of_supply(const struct node *tree)
{
    const struct node *given = node_get(node_get(tree, "electrical"), "supply");
    if (!given)
        return (struct limit){DIMENSION_VOLTAGE};
    struct arena *arena = tree->problems->arena;
    struct problems unheard = {.arena = arena};
    struct node entry = *given, **end = &entry.first;
    entry.problems = &unheard;
    NODE_EACH (child, given) {
        *end = ARENA_NEW(arena, struct node);
        **end = *child;
        (*end)->problems = &unheard;
        end = &(*end)->next;
    }
    struct spec_limit supply = {0};
    bounds_read(&supply, &entry, &(struct bounds_setting){DIMENSION_VOLTAGE});
    struct limit *limit = &supply.limit;
    if (!limit->has_typical && limit->has_min && limit->has_max)
        limit->typical = (limit->min + limit->max) / 2;
    return *limit;
}
