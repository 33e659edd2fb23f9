#include "specs/load/variant.h"

#include "specs/load/bounds.h"
#include "specs/load/load.h"
#include "specs/load/node_edit.h"

#include <string.h>

enum cause {
    BY_SUPPLY = 1 << 0,
    BY_LEVELS = 1 << 1, /* the supply too, but not where the entry is written in terms of it */
    BY_LOWER_SUPPLY = 1 << 2,
    BY_BACKLIGHT = 1 << 3,
    BY_GLASS_MODE = 1 << 4,
    BY_GLASS_LOOK = 1 << 5,
    BY_VIEW = 1 << 6,
};

static const struct dependence {
    const char *section, *keys;
    unsigned causes;
    bool needed;
} dependences[] = {
    {"module", "image", BY_GLASS_MODE},
    {"timing",
     "cycle enable-high enable-low address-setup address-hold data-setup data-hold data-delay",
     BY_LOWER_SUPPLY, true},
    {"electrical", "logic-current negative-output", BY_SUPPLY, true},
    {"electrical", "lcd-supply", BY_GLASS_MODE, true},
    {"electrical", "backlight-current backlight-voltage", BY_BACKLIGHT, true},
    {"electrical", "input-high input-low output-high output-low", BY_LEVELS},
    {"absolute-maximum", "supply", BY_SUPPLY, true},
    {"absolute-maximum", "input-voltage", BY_LEVELS},
    {"absolute-maximum", "backlight-current backlight-voltage backlight-reverse-voltage",
     BY_BACKLIGHT},
    {"optical", "luminance wavelength", BY_BACKLIGHT},
    {"optical", "contrast-ratio", BY_GLASS_LOOK},
    {"optical", "view-angle-up view-angle-down", BY_GLASS_MODE | BY_VIEW},
    {"optical", "view-angle-left view-angle-right rise-time fall-time", BY_GLASS_MODE},
    {"facts", "backlight-life", BY_BACKLIGHT},
};

static const char *fact_of(const struct node *tree, const char *id)
{
    const struct node *fact = node_get(node_get(tree, "facts"), id);
    return fact ? fact->text : NULL;
}

struct variant_traits variant_traits_of(const struct node *tree)
{
    return (struct variant_traits){fact_of(tree, "backlight-colour"),
                                   fact_of(tree, "backlight-type"), fact_of(tree, "lcd-type"),
                                   fact_of(tree, "view-direction"), bounds_of_supply(tree).typical};
}

static bool differs(struct arena *arena, const char *ours, const char *theirs)
{
    return ours && !text_alike(arena, ours, text_or(theirs, ""));
}

/* "STN positive" of "STN positive, grey, transflective". */
static const char *glass_mode(struct arena *arena, const char *lcd_type)
{
    return lcd_type ? arena_slice(arena, lcd_type, strcspn(lcd_type, ",")) : NULL;
}

/* A backlight that is rated at the supply's voltage has a resistor to suit it, and one that needs
 * more than the new supply is not the one fitted. */
static bool backlight_follows_supply(const struct node *base, const struct limit *old_supply,
                                     decimal supply)
{
    const struct node *at =
        node_get(node_get(node_get(base, "electrical"), "backlight-current"), "at");
    decimal voltage = 0;
    if (!at || !quantity_parse(at->text, DIMENSION_VOLTAGE, &voltage, &(struct error){0}))
        return true;
    return voltage > supply || limit_holds(old_supply, voltage);
}

static unsigned causes_of(const struct node *base, const struct variant_traits *ours)
{
    struct arena *arena = base->problems->arena;
    const struct variant_traits theirs = variant_traits_of(base);
    const struct limit supply = bounds_of_supply(base);
    unsigned causes = 0;
    if (ours->supply && !limit_holds(&supply, ours->supply)) {
        causes |= BY_SUPPLY | BY_LEVELS;
        causes |= limit_is_under(&supply, ours->supply) ? BY_LOWER_SUPPLY : 0;
        causes |= backlight_follows_supply(base, &supply, ours->supply) ? BY_BACKLIGHT : 0;
    }
    if (ours->other_backlight || differs(arena, ours->backlight_colour, theirs.backlight_colour) ||
        differs(arena, ours->backlight_type, theirs.backlight_type))
        causes |= BY_BACKLIGHT;
    if (differs(arena, ours->lcd_type, theirs.lcd_type))
        causes |= BY_GLASS_LOOK;
    if (differs(arena, glass_mode(arena, ours->lcd_type), glass_mode(arena, theirs.lcd_type)))
        causes |= BY_GLASS_MODE;
    if (differs(arena, ours->view_direction, theirs.view_direction))
        causes |= BY_VIEW;
    return causes;
}

/* Whether each figure is a level, or is at or below ground. */
static bool holds_at_any_supply(const struct node *entry)
{
    if (entry->kind == NODE_TEXT)
        return level_is_written(entry->text);
    struct text_list keys = text_split(entry->problems->arena, BOUNDS_KEYS, " ");
    LIST_EACH (key, &keys) {
        const struct node *figure = node_get(entry, *key);
        decimal value = 1;
        if (!figure || level_is_written(figure->text))
            continue;
        if (!quantity_parse(figure->text, DIMENSION_VOLTAGE, &value, &(struct error){0}) ||
            value > 0)
            return false;
    }
    return true;
}

struct stale_list variant_stale_entries(const struct node *base,
                                        const struct variant_traits *traits)
{
    struct arena *arena = base->problems->arena;
    unsigned causes = causes_of(base, traits);
    struct stale_list stale = {0};
    for (const struct dependence *row = dependences; row < dependences + COUNT_OF(dependences);
         row++) {
        struct text_list keys = text_split(arena, row->causes & causes ? row->keys : "", " ");
        LIST_EACH (key, &keys) {
            const struct node *entry = node_get(node_get(base, row->section), *key);
            if (!entry || (row->causes == BY_LEVELS && holds_at_any_supply(entry)))
                continue;
            bool measured = node_get(node_get(base, "measurements"), *key) != NULL;
            *LIST_PUSH(arena, &stale) =
                (struct stale_entry){row->section, entry, row->needed || measured};
        }
    }
    return stale;
}

/* The copy of an entry shares its text and its children with the original. */
static struct node *copy_to_depth(const struct node *node, int depth)
{
    struct node *copy = ARENA_NEW(node->problems->arena, struct node), **end = &copy->first;
    *copy = *node;
    copy->next = NULL;
    for (const struct node *child = depth ? node->first : NULL; child; child = child->next) {
        *end = copy_to_depth(child, depth - 1);
        end = &(*end)->next;
    }
    return copy;
}

bool assumption_node_is_placeholder(const struct node *assumption)
{
    const struct node *value = node_get(assumption, "value");
    return value && assumption_is_placeholder(&(struct assumption){.value = value->text});
}

void assumptions_keep_placeholders(struct node *assumptions)
{
    NODE_EACH (entry, assumptions)
        if (!assumption_node_is_placeholder(entry))
            node_take_out(assumptions, entry);
}

const struct node *variant_start(struct node *tree)
{
    struct text_list own = text_split(tree->problems->arena, SPEC_MODEL_KEYS " include", " ");
    LIST_EACH (key, &own)
        node_take_out(tree, node_child(tree, *key));
    assumptions_keep_placeholders(node_child(tree, "assumptions"));
    return copy_to_depth(tree, 2);
}

static bool is_inherited(const struct node *entry, const struct node *original)
{
    return entry && entry->text == original->text && entry->first == original->first;
}

void variant_settle(struct node *tree, const struct node *base, const struct node *variant_of)
{
    struct arena *arena = tree->problems->arena;
    const struct variant_traits traits = variant_traits_of(tree);
    struct stale_list stale = variant_stale_entries(base, &traits);
    struct text_list needed = {0}, dropped = {0};
    LIST_EACH (each, &stale) {
        struct node *section = node_child(tree, each->section);
        const struct node *entry = node_child(section, each->entry->key);
        if (!is_inherited(entry, each->entry))
            continue;
        text_list_add(arena, each->needed ? &needed : &dropped,
                      arena_format(arena, "%s / %s", each->section, entry->key));
        if (!each->needed)
            node_take_out(section, entry);
    }
    if (needed.count)
        node_problem(variant_of,
                     "these figures of %s do not hold for this variant, so give its own: %s",
                     variant_of->text, text_join(arena, &needed, ", "));
    if (dropped.count)
        node_warning(variant_of,
                     "these figures of %s do not hold for this variant, and are left out; give its "
                     "own, or write omit: %s",
                     variant_of->text, text_join(arena, &dropped, ", "));
}
