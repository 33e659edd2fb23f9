/* Limits and facts. Their usual ids, with title and unit, are the tree's `terms`; any other id
 * must bring its own title, so that a mistyped one is caught. */
#include "specs/load/bounds.h"
#include "specs/load/file_rules.h"
#include "specs/load/load.h"

#define TOLERANCE "tolerance"

static const struct node *term_find(const struct node *tree, const struct node *entry,
                                    bool quantity)
{
    const struct node *terms = spec_section(tree, "terms", NULL),
                      *term = node_get(terms, entry->key);
    /* A fact of a model's own stays its own when its id becomes a usual one. */
    bool is_own_fact = !quantity && node_get(entry, "title");
    if (term && (node_get(term, "unit") != NULL) == quantity && !is_own_fact)
        return term;
    rule_id(entry, entry->key);
    if (node_get(entry, "title"))
        return entry;
    struct arena *arena = tree->problems->arena;
    struct text_list known = {0};
    NODE_EACH (other, terms)
        if ((node_get(other, "unit") != NULL) == quantity)
            text_list_add(arena, &known, other->key);
    node_unusable(entry,
                  quantity ? "unknown key; one of your own needs a title and a unit{+%s}"
                           : "unknown key; one of your own needs a title and a text{+%s}",
                  text_hint_part(arena, entry->key, &known));
    return NULL;
}

static bool drives_backlight(const char *id)
{
    return text_equal(id, "backlight-current") || text_equal(id, "backlight-voltage");
}

static enum limit_use read_use(const struct node *entry)
{
    if (!node_flag(node_get(entry, "measurable"), true))
        return LIMIT_UNMEASURABLE;
    return node_flag(node_get(entry, "advisory"), false) ? LIMIT_ADVISORY : LIMIT_JUDGED;
}

/* One section of limits, as it is being read. */
struct section {
    const char *name, *group;
    decimal supply;
    /* Ratings keep the power safe and substances are the law, so neither may be waived. */
    bool always_judged;
};

static void read_limit(struct spec_limit *limit, const struct node *entry, const struct node *term,
                       const struct section *section, decimal tolerance)
{
    const struct node *unit = node_essential(term, "unit");
    enum dimension dimension = DIMENSION_NUMBER;
    limit->id = entry->key;
    limit->title = node_text(node_get(entry, "title"), spec_text(term, "title"));
    if (!unit)
        return;
    if (!dimension_find(node_text(unit, ""), &dimension)) {
        node_unusable(unit, "unknown unit \"%s\"; use one such as mm, mA or V, or \"number\"",
                      unit->text);
        return;
    }
    bool is_supply = text_equal(entry->key, "supply");
    bool always_judged = section->always_judged || is_supply;
    const char *own_key = drives_backlight(entry->key) ? " at" : "";
    if (entry->kind != NODE_TEXT)
        node_map(entry, arena_format(entry->problems->arena, BOUNDS_KEYS " title condition%s%s",
                                     term == entry ? " unit" : own_key,
                                     always_judged ? "" : " advisory measurable"));
    bounds_read(limit, entry,
                &(struct bounds_setting){dimension, dimension == DIMENSION_LENGTH ? tolerance : 0,
                                         is_supply ? 0 : section->supply});
    rule_unit_slip(entry, &limit->limit);
    limit->limit.use = always_judged ? LIMIT_JUDGED : read_use(entry);
    limit->condition = node_text(node_get(entry, "condition"), NULL);
    if (!limit->condition && node_get(entry, "at"))
        limit->condition =
            arena_format(entry->problems->arena, "at %s", node_get(entry, "at")->text);
}

static void read_group(struct arena *arena, struct spec_limit_list *limits, const struct node *tree,
                       const struct section *how)
{
    const char *name = how->name, *group = how->group;
    const struct node *section = spec_section(tree, name, NULL);
    const struct node *given = text_equal(name, "mechanical") ? node_get(section, TOLERANCE) : NULL;
    decimal tolerance = node_quantity(given, DIMENSION_LENGTH, 0);
    if (tolerance < 0)
        node_unusable(given, "a tolerance must be above zero");
    NODE_EACH (entry, section) {
        const struct node *term = entry == given ? NULL : term_find(tree, entry, true);
        if (!term)
            continue;
        const struct spec_limit *earlier = spec_limit_find(limits, entry->key);
        if (earlier && earlier->group != group)
            node_unusable(entry, "is already given under \"%s\"", earlier->group);
        struct spec_limit *limit = LIST_PUSH(arena, limits);
        limit->group = group;
        read_limit(limit, entry, term, how, tolerance);
    }
}

/* Fills err when a figure of the limit is outside its absolute maximum rating. */
static bool within_rating(struct arena *arena, const struct spec_limit *limit,
                          const struct spec_limit *rating, struct error *err)
{
    const struct limit *own = &limit->limit, *most = &rating->limit;
    const struct {
        bool given;
        decimal shown, value;
    } figures[] = {{own->has_max, own->max, limit_most(own)},
                   {own->has_typical, own->typical, own->typical},
                   {own->has_min, own->min, limit_least(own)}};
    for (size_t i = 0; i < COUNT_OF(figures); i++) {
        decimal value = figures[i].value;
        if (!figures[i].given || limit_holds(most, value))
            continue;
        bool above = limit_is_over(most, value);
        return error_set(err, ERROR_INPUT,
                         above ? "%s is above the absolute maximum rating of %s"
                               : "%s is beyond the absolute maximum rating of %s",
                         quantity_text(arena, figures[i].shown, own->dimension),
                         quantity_text(arena, above ? most->max : most->min, most->dimension));
    }
    return true;
}

/* No fixture may switch on without these. */
static void check_supply(struct spec *spec, const struct node *tree)
{
    const struct node *supply = node_essential(node_essential(tree, "electrical"), "supply");
    const struct node *rating = node_essential(node_essential(tree, "absolute-maximum"), "supply");
    const struct spec_limit *most = spec_limit_find(&spec->absolute_maximums, "supply");
    bool is_signed = most && most->limit.has_max && !most->limit.has_typical;
    if (rating && !is_signed && !node_get(rating, "max") && !node_get(rating, "below"))
        node_unusable(rating, "give the rating as {max: 7 V}");
    LIST_EACH (entry, &spec->limits) {
        struct limit *limit = &entry->limit;
        if (!supply || !text_equal(entry->id, "supply"))
            continue;
        bool has_tolerance = supply->kind == NODE_TEXT && limit->has_min && limit->has_max;
        bool has_bounds = (node_get(supply, "min") || node_get(supply, "above")) &&
                          (node_get(supply, "max") || node_get(supply, "below"));
        if (!has_tolerance && !has_bounds)
            node_unusable(supply, "give both a min and a max");
        if (!limit->has_typical)
            limit->typical = (limit->min + limit->max) / 2;
        limit->has_typical = true;
    }
}

void spec_read_limits(struct arena *arena, struct spec *spec, const struct node *tree)
{
    static const char *const groups[] = {"electrical", "optical", "mechanical", "environment"};
    /* Levels need it, wherever it stands in its section. */
    decimal supply = bounds_of_supply(tree).typical;
    for (size_t i = 0; i < COUNT_OF(groups); i++)
        read_group(arena, &spec->limits, tree, &(struct section){groups[i], groups[i], supply});
    read_group(arena, &spec->absolute_maximums, tree,
               &(struct section){"absolute-maximum", "electrical", supply, true});
    read_group(arena, &spec->substances, tree,
               &(struct section){"substances", "environment", supply, true});
    LIST_EACH (limit, &spec->limits) {
        const struct spec_limit *rating = spec_limit_find(&spec->absolute_maximums, limit->id);
        const struct node *entry = node_get(node_get(tree, limit->group), limit->id);
        struct error excess;
        if (!rating || !entry || within_rating(arena, limit, rating, &excess))
            continue;
        /* The supply is what a fixture puts on the module, so an excess there would destroy it. */
        if (text_equal(limit->id, "supply"))
            node_unusable_error(entry, &excess);
        else
            rule_broken_rating(entry, &excess);
    }
    if (spec_tree_is_driven(tree))
        check_supply(spec, tree);
    rule_logic_current(spec, node_get(tree, "electrical"));
}

void spec_read_facts(struct arena *arena, struct spec *spec, const struct node *tree)
{
    NODE_EACH (entry, spec_section(tree, "facts", NULL)) {
        const struct node *term = term_find(tree, entry, false);
        if (!term)
            continue;
        const char *text =
            term == entry ? spec_text(node_map(entry, "title text"), "text") : node_text(entry, "");
        *LIST_PUSH(arena, &spec->facts) =
            (struct spec_fact){entry->key, spec_text(term, "title"), text};
    }
}
