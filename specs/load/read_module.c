/* What every module has: a family, an interface, bus timing and a glass. */
#include "domain/spec/family.h"
#include "specs/load/family_keys.h"
#include "specs/load/file_rules.h"
#include "specs/load/light.h"
#include "specs/load/load.h"

#include <strings.h>

static int64_t read_time(const struct node *node, decimal most)
{
    decimal time = node_quantity(node, DIMENSION_TIME, 0);
    /* The bench waits this long with the power on. */
    const decimal longest_wait = 10000 * DECIMAL_ONE;
    if (time < 0 || time > longest_wait)
        node_unusable(node, TIME_WANTED,
                      quantity_text(node->problems->arena, most, DIMENSION_TIME));
    else
        rule_bus_time(node, time, most);
    return time;
}

/* A serial interface has fewer times to state. */
static struct bus_timing read_timing(const struct node *node, bool parallel)
{
    const struct node *(*usual)(const struct node *, const char *) =
        parallel ? node_essential : node_get;
    const struct node *map =
        node_map(node, "cycle enable-high enable-low address-setup address-hold data-setup "
                       "data-hold data-delay power-on reset-low poll-delay");
    const decimal millisecond = DECIMAL_ONE, second = 1000 * millisecond;
    return (struct bus_timing){
        .cycle = read_time(node_essential(map, "cycle"), millisecond),
        .enable_high = read_time(usual(map, "enable-high"), millisecond),
        .enable_low = read_time(node_get(map, "enable-low"), millisecond),
        .address_setup = read_time(usual(map, "address-setup"), millisecond),
        .address_hold = read_time(usual(map, "address-hold"), millisecond),
        .data_setup = read_time(usual(map, "data-setup"), millisecond),
        .data_hold = read_time(usual(map, "data-hold"), millisecond),
        .data_delay = read_time(usual(map, "data-delay"), millisecond),
        .power_on = read_time(node_essential(map, "power-on"), 2 * second),
        .reset_low = read_time(node_get(map, "reset-low"), second),
        .poll_delay = read_time(node_get(map, "poll-delay"), millisecond),
    };
}

/* The voltage at which the datasheet states the backlight's current, or the current at which it
 * states the voltage. A fixture applies it, so it must be within the module's limits. */
static decimal read_drive(const struct spec *spec, const struct node *tree, const char *id,
                          const char *drive_id, enum dimension dimension)
{
    const struct node *entry = node_get(node_get(tree, "electrical"), id);
    const struct node *at = node_get(entry, "at");
    const struct spec_limit *range = spec_limit_find(&spec->limits, drive_id);
    const struct spec_limit *rating = spec_limit_find(&spec->absolute_maximums, drive_id);
    decimal drive = node_quantity(at, dimension, 0);
    /* An LED string with no resistor is fed a current, whose limits then need no voltage. */
    bool is_the_feed = dimension == DIMENSION_VOLTAGE &&
                       node_get(node_get(node_get(tree, "electrical"), drive_id), "at");
    if (entry && !at && !is_the_feed)
        node_warning(entry,
                     "without \"at\", what it is fed with, the reading may be only recorded");
    bool outside_range = range && !limit_holds(&range->limit, drive);
    bool outside_rating = rating && !limit_holds(&rating->limit, drive);
    if (at && drive && (drive < 0 || outside_range || outside_rating))
        node_unusable(at, "%s is outside the limits of %s", at->text, drive_id);
    return drive;
}

static decimal nominal(const struct spec *spec, const char *id)
{
    const struct spec_limit *limit = spec_limit_find(&spec->limits, id);
    return limit ? limit->limit.typical : 0;
}

/* NULL after a problem. */
static const struct family *read_family(struct arena *arena, const struct node *node)
{
    struct text_list names = {0};
    for (size_t i = 0; family_at(i); i++)
        text_list_add(arena, &names, family_at(i)->name);
    int found = node_choice(node, text_join(arena, &names, " "), -1);
    return found < 0 ? NULL : family_at(found);
}

static enum interface read_interface(struct arena *arena, const struct family *family,
                                     const struct node *node)
{
    struct text_list names = text_split(arena, family->interfaces, " ");
    const char *name = names.items[node_choice(node, family->interfaces, 0)];
    enum interface interface = 0;
    while (!text_equal(interface_name(interface), name))
        interface++;
    return interface;
}

bool spec_tree_is_driven(const struct node *tree)
{
    const struct node *name = node_get(node_get(tree, "module"), "family");
    for (size_t i = 0; name && name->kind == NODE_TEXT && family_at(i); i++)
        if (strcasecmp(name->text, family_at(i)->name) == 0)
            return !family_at(i)->by_hand;
    return true;
}

/* They may come from an included file, or be kept for the day that its family can be driven. */
static void warn_of_unused_sections(const struct node *tree)
{
    static const char *const sections[] = {"pins", "timing", "patterns"};
    for (size_t i = 0; i < COUNT_OF(sections); i++)
        if (node_get(tree, sections[i]))
            node_warning(node_get(tree, sections[i]),
                         "is not used, as the station does not drive this module");
}

static void read_undriven(struct arena *arena, struct spec *spec, const struct node *tree,
                          const struct node *map)
{
    struct module *module = &spec->module;
    module->controller = node_text(node_get(map, "controller"), TERM("not stated"));
    node_map(map, arena_format(arena, "family controller %s", module->family->keys));
    module->family->read(arena, module, map);
    rule_backlight_limits(spec, map);
    warn_of_unused_sections(tree);
}

void spec_read_module(struct arena *arena, struct spec *spec, const struct node *tree)
{
    struct module *module = &spec->module;
    const struct node *map = node_map(node_essential(tree, "module"), NULL);
    const struct family *family = read_family(arena, node_essential(map, "family"));
    bool driven = !family || !family->by_hand;
    if (family && driven)
        module->interface = read_interface(arena, family, node_get(map, "interface"));
    if (driven)
        module->timing = read_timing(node_essential(tree, "timing"),
                                     interface_lines(module->interface) & LINE(SIGNAL_DB7));
    module->backlight_test_voltage =
        read_drive(spec, tree, "backlight-current", "backlight-voltage", DIMENSION_VOLTAGE);
    module->backlight_test_current =
        read_drive(spec, tree, "backlight-voltage", "backlight-current", DIMENSION_CURRENT);
    module->view_width = nominal(spec, "view-width");
    module->view_height = nominal(spec, "view-height");
    module->dot_width = nominal(spec, "dot-width");
    module->dot_height = nominal(spec, "dot-height");
    module->pitch_x = nominal(spec, "dot-pitch-x");
    module->pitch_y = nominal(spec, "dot-pitch-y");
    rule_dot_pitch(module, node_get(tree, "mechanical"));
    if (!family)
        return;
    module->family = family;
    spec_read_image(spec, node_get(map, "image"));
    module->cell_width = module->cell_height = module->chips = 1;
    if (!driven) {
        read_undriven(arena, spec, tree, map);
        return;
    }
    module->controller = spec_text(map, "controller");
    rule_controller_name(module, node_get(map, "controller"));
    node_map(map, arena_format(arena, "family controller image interface %s", family->keys));
    family->read(arena, module, map);
    spec_read_pins(arena, spec, tree);
    module->select_none = module_has_selects(module);
    if (family->read_after_pins)
        family->read_after_pins(module, map);
}
