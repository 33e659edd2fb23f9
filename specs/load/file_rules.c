#include "specs/load/file_rules.h"

#include "domain/judging/fit.h"
#include "domain/judging/rules.h"
#include "domain/sampling/standard.h"

#include <inttypes.h>
#include <string.h>

void rule_id(const struct node *node, const char *word)
{
    size_t length =
        strspn(word, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789._+-#");
    if (node && (!length || word[length] || length > ID_LENGTH_MAX))
        node_problem(node, "an id is up to %d letters, digits and . _ + - #, with no spaces",
                     ID_LENGTH_MAX);
}

void rule_broken_rating(const struct node *entry, const struct error *excess)
{
    node_error(entry, excess);
}

void rule_logic_current(const struct spec *spec, const struct node *electrical)
{
    const struct spec_limit *current = spec_limit_find(&spec->limits, "logic-current");
    if (electrical && (!current || !current->limit.has_max))
        node_warning(electrical, "logic-current has no max, so no current is ever too high");
}

void rule_unit_slip(const struct node *entry, const struct limit *limit)
{
    enum { SLIP_RATIO = 100 };
    decimal usual = limit->has_typical ? limit->typical : limit->has_min ? limit->min : 0;
    bool is_current = limit->dimension == DIMENSION_CURRENT;
    bool high = limit->has_max && usual > 0 && limit->max / SLIP_RATIO >= usual;
    bool low = limit->has_min && limit->min > 0 && usual / SLIP_RATIO >= limit->min;
    if (is_current && (high || low))
        node_warning(
            entry, "%s is far from %s; check the units",
            quantity_text(entry->problems->arena, high ? limit->max : limit->min, limit->dimension),
            quantity_text(entry->problems->arena, usual, limit->dimension));
}

void rule_backlight_limits(const struct spec *spec, const struct node *module)
{
    bool has_limit = spec_limit_find(&spec->limits, "backlight-current") ||
                     spec_limit_find(&spec->limits, "backlight-voltage");
    if (has_limit && !spec->module.has_backlight)
        node_problem(module, "it has no backlight, but \"electrical\" has limits for one");
}

void rule_backlight_minimum(const struct spec *spec, const struct node *electrical)
{
    const struct module *module = &spec->module;
    /* A backpack feeds the backlight from the logic supply. */
    const char *id = module->backpack.lit ? "logic-current" : "backlight-current";
    const struct spec_limit *current = spec_limit_find(&spec->limits, id);
    bool has_leds = module->backpack.lit || (module->has_backlight && !module->has_lamp);
    bool has_floor = current && current->limit.has_min && current->limit.min > 0;
    if (!electrical || !has_leds || has_floor || spec_cannot_measure(spec, id))
        return;
    node_warning(node_get(electrical, id) ? node_get(electrical, id) : electrical,
                 "the backlight's current has no min, so one with most of its LEDs dead goes "
                 "unremarked");
}

void rule_precaution_brief(const struct node *brief)
{
    size_t characters = 0;
    for (const char *at = brief ? brief->text : ""; *at; at++)
        characters += (*at & 0xc0) != 0x80;
    if (characters > PRECAUTION_BRIEF_MAX)
        node_problem(brief, "a tag has room for %d characters", PRECAUTION_BRIEF_MAX);
}

void rule_bus_time(const struct node *node, decimal time, decimal most)
{
    if (time > most)
        node_problem(node, TIME_WANTED, quantity_text(node->problems->arena, most, DIMENSION_TIME));
}

void rule_dot_pitch(const struct module *module, const struct node *mechanical)
{
    bool too_wide = module->pitch_x && module->dot_width > module->pitch_x;
    bool too_high = module->pitch_y && module->dot_height > module->pitch_y;
    if (mechanical && (too_wide || too_high))
        node_warning(mechanical, "a dot is larger than its pitch");
}

void rule_pin_numbers(const struct node *pins, const bool *numbered, int last)
{
    while (last > 0 && !numbered[last])
        last--;
    for (int number = last; number > 0; number--)
        if (!numbered[number])
            node_problem(pins, "pin %d is missing; write NC for one that is not connected", number);
}

void rule_pattern_count(const struct node *patterns)
{
    if (patterns && patterns->count > PATTERNS_MAX)
        node_problem(patterns, PATTERNS_WANTED, PATTERNS_MAX);
}

static bool has_pattern(const struct spec *spec, enum pattern_kind kind)
{
    LIST_EACH (pattern, &spec->patterns)
        if (pattern->kind == kind)
            return true;
    return false;
}

void rule_every_dot_is_seen(const struct spec *spec, const struct node *patterns)
{
    bool on_and_off = has_pattern(spec, PATTERN_ALL_ON) && has_pattern(spec, PATTERN_ALL_OFF);
    bool checkerboards =
        has_pattern(spec, PATTERN_CHECKERBOARD) && has_pattern(spec, PATTERN_CHECKERBOARD_INVERSE);
    if (spec->patterns.count && !on_and_off && !checkerboards)
        node_warning(patterns,
                     "a dead dot may go unseen: keep all-on with all-off, or both checkerboards");
}

void rule_class_count(const struct node *classes)
{
    if (classes && classes->count > CLASSES_MAX)
        node_problem(classes, CLASSES_WANTED, CLASSES_MAX);
}

void rule_aql(const struct node *node, const char *aql)
{
    if (aql_counts_defects(aql))
        node_problem(node, "an AQL above 10 counts defects, but lots count defective units");
}

void rule_standard(const struct node *node, const struct scheme *scheme)
{
    if (node && scheme->kind != SCHEME_STANDARD)
        node_problem(node, "needs \"scheme: standard\" under \"sampling\"");
}

void rule_table_row(const struct node *row, const struct table_plan *plan,
                    const struct table_plan_list *rows_before)
{
    const struct table_plan *before =
        rows_before->count ? &rows_before->items[rows_before->count - 1] : NULL;
    bool follows_open_row = before && !before->lot_max;
    if (plan->lot_max && plan->lot_min > plan->lot_max)
        node_problem(row, "\"from\" is above \"to\"");
    else if (follows_open_row || (before && plan->lot_min <= before->lot_max))
        node_problem(row, "lots of %" PRId64 " overlap the row before", plan->lot_min);
    else if (before && plan->lot_min > before->lot_max + 1)
        node_problem(row, "the table leaves a gap: no row for lots of %" PRId64,
                     before->lot_max + 1);
    if (node_get(row, "sample") && plan->accept >= plan->sample_size)
        node_problem(row, "\"accept\" must be less than \"sample\", or no lot is ever rejected");
}

void rule_measurement(const struct node *entry, const struct spec_measurement *measurement)
{
    if (measurement->accept >= measurement->sample_size)
        node_problem(entry, "\"accept\" must be less than \"sample\"");
}

void rule_glass_fits(const struct spec *spec, const struct node *glass)
{
    LIST_EACH (term, &spec->criteria->glass) {
        const struct node *given = node_get(glass, term->key);
        struct error excess;
        if (given &&
            !glass_size_fits(given->problems->arena, spec, term->key, term->value, &excess))
            node_error(given, &excess);
    }
}

void rule_kind_count(const struct node *kinds)
{
    if (kinds && kinds->count > KINDS_MAX)
        node_problem(kinds, "more than %d kinds", KINDS_MAX);
}

/* The entry's key is none of the space-separated words, in any letter case. */
static void rule_not_reserved(const struct node *entry, const char *words)
{
    struct arena *arena = entry->problems->arena;
    struct text_list reserved = text_split(arena, words, " ");
    if (text_list_find(&reserved, text_fold(arena, entry->key)) >= 0)
        node_problem(entry, NAME_IS_TAKEN);
}

void rule_kind_name(const struct node *entry)
{
    rule_id(entry, entry->key);
    rule_not_reserved(entry, "clause spacing other");
}

void rule_kind_size(const struct node *kind, size_t rules, size_t fields)
{
    if (rules > RULES_MAX || fields > FIELDS_MAX)
        node_problem(kind, RULES_WANTED, RULES_MAX, FIELDS_MAX);
}

void rule_field_name(const struct node *entry, bool yes_no)
{
    /* In a formula, a hyphen in a size's name would be read as a minus. */
    const char *allowed =
        yes_no ? "abcdefghijklmnopqrstuvwxyz0123456789-" : "abcdefghijklmnopqrstuvwxyz0123456789";
    const char *key = entry->key;
    bool starts_with_letter = *key >= 'a' && *key <= 'z';
    if (!starts_with_letter || key[strspn(key, allowed)])
        node_problem(entry, "name it in small letters and digits");
    rule_not_reserved(entry, "at note zone");
}

void rule_band_counted_as(const struct node *band)
{
    if (node_get(band, "allowed") || node_get(band, "longest"))
        node_problem(node_get(band, "as"),
                     "the other kind's bands decide, so leave out \"allowed\" and \"longest\"");
    if (node_get(band, "shorter-than"))
        node_problem(node_get(band, "as"), "give either \"%s\" or \"%s\"", "as", "shorter-than");
}

void rule_milder_class(const struct scheme *scheme, const struct node *node,
                       const struct clause *clause)
{
    if (!clause->class || !clause->class_if_working)
        return;
    /* The classes are in order, the most serious first. */
    if (scheme_class(scheme, clause->class_if_working) <= scheme_class(scheme, clause->class))
        node_problem(node, "must be a milder class than \"%s\"", clause->class);
}

void rule_group_count(const struct node *section, size_t rules)
{
    if (rules > GROUP_RULES_MAX)
        node_problem(section, "more than %d entries", GROUP_RULES_MAX);
}
