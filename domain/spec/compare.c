#include "domain/spec/compare.h"

#include "domain/judging/criteria.h"

#include <ctype.h>
#include <string.h>

static bool only_explains(const char *place)
{
    static const char *const sections[] = {"translations", "description", "version", "assumptions",
                                           "precautions"};
    size_t length = strcspn(place, " ");
    for (size_t i = 0; i < COUNT_OF(sections); i++)
        if (strlen(sections[i]) == length && strncmp(place, sections[i], length) == 0)
            return true;
    return false;
}

/* Without spaces, and without the zeros that end a fraction: "85.0 mm" is "85mm". */
static const char *plain_figure(struct arena *arena, const char *text)
{
    struct builder plain = {.arena = arena};
    for (const char *at = text; *at; at++) {
        bool fraction = *at == '.' && at > text && isdigit((unsigned char)at[-1]);
        size_t digits = fraction ? strspn(at + 1, "0123456789") : 0, kept = digits;
        while (kept && at[kept] == '0')
            kept--;
        if (digits)
            builder_bytes(&plain, at, kept ? kept + 1 : 0);
        else if (*at != ' ')
            builder_bytes(&plain, at, 1);
        at += digits;
    }
    return builder_text(&plain);
}

static bool is_place_of_figure(const char *place)
{
    return text_ends(place, " aql") || text_ends(place, " min") || text_ends(place, " max") ||
           text_ends(place, " typical");
}

/* Elsewhere a bare number or a clause's id is a name, so 1.10 is not 1.1, nor 1.10A 1.1A. */
static bool is_same_figure(struct arena *arena, const struct spec *after,
                           const struct spec_change *change)
{
    if (!change->before || !change->after)
        return false;
    bool bare = !change->before[strspn(change->before, "0123456789.")];
    bool is_name = bare || criteria_clause(after->criteria, change->after);
    return (is_place_of_figure(change->place) || !is_name) &&
           text_equal(plain_figure(arena, change->before), plain_figure(arena, change->after));
}

/* A model is the same one in any letter case. */
static bool is_same_id(struct arena *arena, const struct spec_change *change)
{
    bool names_model = text_equal(change->place, "id") || text_equal(change->place, "variant-of");
    return names_model && change->before && change->after &&
           text_alike(arena, change->before, change->after);
}

struct spec_change_list spec_requirement_changes(struct arena *arena, const struct spec *before,
                                                 const struct spec *after)
{
    struct spec_change_list kept = {0};
    if (text_equal(before->digest, after->digest))
        return kept;
    struct spec_change_list all = spec_diff(arena, before, after);
    LIST_EACH (change, &all)
        if (!only_explains(change->place) && !is_same_figure(arena, after, change) &&
            !is_same_id(arena, change))
            *LIST_PUSH(arena, &kept) = *change;
    return kept;
}

/* Stating what was left unsaid changes no design. */
static bool stated_otherwise(struct arena *arena, const char *a, const char *b)
{
    return !text_empty(a) && !text_empty(b) && !text_alike(arena, a, b);
}

static bool controller_differs(struct arena *arena, const struct module *a, const struct module *b)
{
    return a->family != b->family || a->interface != b->interface || a->chips != b->chips ||
           stated_otherwise(arena, a->controller, b->controller) ||
           stated_otherwise(arena, a->font_rom, b->font_rom);
}

static bool has_pin(const struct module *module, const struct module_pin *wanted)
{
    LIST_EACH (pin, &module->pins)
        if (pin->number == wanted->number)
            return pin->signal == wanted->signal;
    return false;
}

static bool pins_differ(const struct module *a, const struct module *b)
{
    LIST_EACH (pin, &a->pins)
        if (!has_pin(b, pin))
            return true;
    return a->pins.count && a->pins.count != b->pins.count;
}

static bool limits_differ(const struct limit *a, const struct limit *b)
{
    return a->has_min != b->has_min || a->has_max != b->has_max ||
           (a->has_min && a->min != b->min) || (a->has_max && a->max != b->max) ||
           (a->has_typical && b->has_typical && a->typical != b->typical);
}

static bool dimensions_differ(const struct spec *a, const struct spec *b)
{
    LIST_EACH (limit, &a->limits) {
        const struct spec_limit *other = spec_limit_find(&b->limits, limit->id);
        if (other && text_equal(limit->group, "mechanical") &&
            limits_differ(&limit->limit, &other->limit))
            return true;
    }
    return a->module.columns != b->module.columns || a->module.rows != b->module.rows;
}

struct message_list spec_design_changes(struct arena *arena, const struct spec *before,
                                        const struct spec *after)
{
    struct message_list changes = {0};
    if (controller_differs(arena, &before->module, &after->module))
        *LIST_PUSH(arena, &changes) = MESSAGE(arena, "another controller");
    if (pins_differ(&before->module, &after->module))
        *LIST_PUSH(arena, &changes) = MESSAGE(arena, "other pins");
    if (dimensions_differ(before, after))
        *LIST_PUSH(arena, &changes) = MESSAGE(arena, "other dimensions");
    return changes;
}
