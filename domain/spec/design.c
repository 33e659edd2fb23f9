#include "domain/spec/design.h"

#include "domain/judging/rules.h"
#include "domain/spec/compare.h"
#include "domain/spec/family.h"

#include <string.h>

/* Keys under `module` that are compared below as they were read, where 3Ch is 0x3C and a default
 * may be stated; and those that say how to look at a module. Any other is a setting. */
#define READ_KEYS                                                                                  \
    "family controller interface font-rom columns rows row-addresses selects address backpack "    \
    "start-up contrast mounting backlight"
#define VIEWING_KEYS "image look-for oled"

static bool named_otherwise(struct arena *arena, const char *a, const char *b)
{
    return !text_alike(arena, text_or(a, ""), text_or(b, ""));
}

static bool controller_differs(struct arena *arena, const struct module *a, const struct module *b)
{
    return a->family != b->family || a->interface != b->interface || a->chips != b->chips ||
           named_otherwise(arena, a->controller, b->controller) ||
           named_otherwise(arena, a->font_rom, b->font_rom);
}

/* A model may keep the name "HD44780 or equivalent" and include another controller's times. What
 * worked at the earlier times also works at longer ones. */
static bool is_faster(const struct bus_timing *before, const struct bus_timing *after)
{
    for (size_t i = 0; i < BUS_TIMES; i++)
        if (bus_time(after, i) < bus_time(before, i))
            return true;
    return false;
}

static bool addresses_differ(const struct module *a, const struct module *b)
{
    if (a->columns != b->columns || a->rows != b->rows)
        return a->address != b->address;
    return a->address != b->address || a->segments.count != b->segments.count ||
           (a->segments.count && memcmp(a->segments.items, b->segments.items,
                                        a->segments.count * sizeof *a->segments.items) != 0);
}

static bool setup_differs(struct arena *arena, const struct module_setup *a,
                          const struct module_setup *b)
{
    const struct mounting *one = &a->mounting, *other = &b->mounting;
    bool mounted_alike = one->mirror_x == other->mirror_x && one->mirror_y == other->mirror_y &&
                         one->first_column == other->first_column &&
                         one->first_row == other->first_row;
    return !mounted_alike || a->contrast != b->contrast ||
           !text_equal(start_up_text(arena, &a->start_up), start_up_text(arena, &b->start_up));
}

/* Whether anything changed in a section, but for letter case and for the keys in `except`. */
static bool changed_under(struct arena *arena, const struct spec_change_list *changes,
                          const char *section, const char *except)
{
    struct text_list excepted = text_split(arena, except, " ");
    LIST_EACH (change, changes) {
        struct text_list path = text_split(arena, change->place, "/");
        bool is_excepted = path.count > 1 && text_list_find(&excepted, path.items[1]) >= 0;
        if (path.count && text_equal(path.items[0], section) && !is_excepted &&
            !text_alike(arena, change->before, change->after))
            return true;
    }
    return false;
}

/* Two straps, or two capacitors' pins, have one role and may still change places. */
static bool is_told_by_name(enum signal signal)
{
    return signal == SIGNAL_HIGH || signal == SIGNAL_LOW || signal == SIGNAL_CAPACITOR ||
           signal == SIGNAL_LEAVE;
}

static bool has_pin(struct arena *arena, const struct module *module,
                    const struct module_pin *wanted)
{
    LIST_EACH (pin, &module->pins)
        if (pin->number == wanted->number)
            return pin->signal == wanted->signal && pin->same_as == wanted->same_as &&
                   !(is_told_by_name(pin->signal) &&
                     named_otherwise(arena, pin->name, wanted->name));
    return false;
}

static bool selects_differ(const struct module *a, const struct module *b)
{
    return memcmp(a->selects, b->selects, sizeof a->selects) != 0 ||
           a->select_none != b->select_none;
}

static bool backpack_differs(const struct backpack *a, const struct backpack *b)
{
    return a->lines != b->lines || a->lit != b->lit ||
           memcmp(a->ports, b->ports, sizeof a->ports) != 0;
}

static bool pins_differ(struct arena *arena, const struct module *a, const struct module *b)
{
    LIST_EACH (pin, &a->pins)
        if (!has_pin(arena, b, pin))
            return true;
    return a->pins.count != b->pins.count || selects_differ(a, b) ||
           backpack_differs(&a->backpack, &b->backpack);
}

static bool is_dimension(const struct spec_limit *limit)
{
    return limit && text_equal(limit->group, "mechanical");
}

/* 85 ± 0.5 is 84.5 to 85.5, but a size without bounds has only its typical value. */
static bool sizes_differ(const struct limit *a, const struct limit *b)
{
    return !limits_judge_alike(a, b) ||
           (a->has_typical && b->has_typical && a->typical != b->typical);
}

static bool lacks_a_dimension(const struct spec *spec, const struct spec *of)
{
    LIST_EACH (limit, &of->limits) {
        const struct spec_limit *own = spec_limit_find(&spec->limits, limit->id);
        if (is_dimension(limit) && (!is_dimension(own) || sizes_differ(&limit->limit, &own->limit)))
            return true;
    }
    return false;
}

/* A first article measures none of these, so only another figure tells of another glass. */
static bool glass_differs(const struct criteria *a, const struct criteria *b)
{
    LIST_EACH (size, &a->glass) {
        const struct glass_dimension *other = criteria_glass(b, size->key);
        if (size->value && other && other->value && other->value != size->value)
            return true;
    }
    return false;
}

static bool dimensions_differ(const struct spec *a, const struct spec *b)
{
    return a->module.columns != b->module.columns || a->module.rows != b->module.rows ||
           lacks_a_dimension(a, b) || lacks_a_dimension(b, a) ||
           glass_differs(a->criteria, b->criteria);
}

struct message_list spec_design_changes(struct arena *arena, const struct spec *before,
                                        const struct spec *after)
{
    const struct module *a = &before->module, *b = &after->module;
    struct spec_change_list written = spec_requirement_changes(arena, before, after);
    struct message_list changes = {0};
    if (controller_differs(arena, a, b))
        *LIST_PUSH(arena, &changes) = MESSAGE(arena, "another controller");
    else if (is_faster(&a->timing, &b->timing))
        *LIST_PUSH(arena, &changes) = MESSAGE(arena, "a controller with shorter bus times");
    if (addresses_differ(a, b) || setup_differs(arena, &a->setup, &b->setup) ||
        changed_under(arena, &written, "module", READ_KEYS " " VIEWING_KEYS))
        *LIST_PUSH(arena, &changes) = MESSAGE(arena, "other settings of the controller");
    /* Nothing reads the pins of a module that is not driven. */
    bool unread_pins_differ = !module_is_driven(b) && (a->has_backlight != b->has_backlight ||
                                                       changed_under(arena, &written, "pins", ""));
    if (unread_pins_differ || pins_differ(arena, a, b))
        *LIST_PUSH(arena, &changes) = MESSAGE(arena, "other pins");
    if (dimensions_differ(before, after))
        *LIST_PUSH(arena, &changes) = MESSAGE(arena, "other dimensions");
    return changes;
}
