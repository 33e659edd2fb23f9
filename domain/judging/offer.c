/* What a front offers for each kind of finding. The bands of a kind cover every size, and each is
 * judged as any size inside it would be. */
#include "domain/judging/rules.h"

enum { DOTS_OFFERED = 3 };

/* As a finding writes it: "0.10..0.20", "0.25..". */
static const char *range_value(struct arena *arena, const struct band *band)
{
    return arena_format(arena, "%s..%s", size_text(arena, band->over),
                        band->up_to == SIZE_UNBOUNDED ? "" : size_text(arena, band->up_to));
}

/* For a label that has two sizes to tell: "0.10–0.20", ">0.25". */
static const char *range_brief(struct arena *arena, const struct band *band)
{
    const char *low = size_text(arena, band->over);
    if (band->up_to == SIZE_UNBOUNDED)
        return arena_format(arena, "%s%s", band->takes_low ? "≥" : ">", low);
    return arena_format(arena, "%s–%s%s", low, band->leaves_high ? "<" : "",
                        size_text(arena, band->up_to));
}

static bool takes_any_size(const struct band *band)
{
    return !band->over && band->up_to == SIZE_UNBOUNDED;
}

/* One band of one kind, being turned into choices. */
struct offering {
    struct arena *arena;
    struct band_choice_list *choices;
    const struct band *band;
    const char *key; /* of the size that the band is about */
    const struct zone *zone;
};

/* `key` and `range` are a second size that narrows the band, or NULL. */
static void add_choice(const struct offering *offering, const struct message *label,
                       const char *key, const char *range)
{
    struct arena *arena = offering->arena;
    struct band_choice *choice = LIST_PUSH(arena, offering->choices);
    choice->label = label;
    *LIST_PUSH(arena, &choice->sizes) =
        (struct finding_value){offering->key, range_value(arena, offering->band)};
    if (key)
        *LIST_PUSH(arena, &choice->sizes) = (struct finding_value){key, range};
    choice->values = finding_values_write(arena, &choice->sizes);
}

static void offer_up_to_length(const struct offering *offering, decimal most)
{
    struct arena *arena = offering->arena;
    const char *length = size_text(arena, most);
    add_choice(offering,
               MESSAGE(arena,
                       offering->band->shorter ? "{width} mm wide, under {length} mm long"
                                               : "{width} mm wide, up to {length} mm long",
                       "width", range_brief(arena, offering->band), "length", length),
               "len", arena_format(arena, "0..%s", length));
}

static void offer_over_length(const struct offering *offering, decimal least)
{
    struct arena *arena = offering->arena;
    const char *length = size_text(arena, least);
    const struct message *label =
        takes_any_size(offering->band)
            ? MESSAGE(arena, "over {length} mm long", "length", length)
            : MESSAGE(arena, "{width} mm wide, over {length} mm long", "width",
                      range_brief(arena, offering->band), "length", length);
    if (offering->band->shorter)
        label = MESSAGE(arena, "{width} mm wide, {length} mm long or more", "width",
                        range_brief(arena, offering->band), "length", length);
    add_choice(offering, label, "len", arena_format(arena, "%s..", length));
}

static void offer_mean(const struct offering *offering, const struct band *round)
{
    struct arena *arena = offering->arena;
    const char *size = range_brief(arena, round);
    const struct message *label =
        takes_any_size(offering->band)
            ? MESSAGE(arena, "mean of length and width {size} mm", "size", size)
            : MESSAGE(arena, "{width} mm wide, mean of length and width {size} mm", "width",
                      range_brief(arena, offering->band), "size", size);
    add_choice(offering, label, LINE_MEAN, range_value(arena, round));
}

/* No ranges of length and width can follow the round kind's limits, which are on their mean. So the
 * mean is what is picked. Most such lines are so long that their width no longer matters, and for
 * those a choice by length comes first, to spare the arithmetic. */
static void offer_as_round(const struct offering *offering)
{
    const struct band_list *rounds = &kind_table(offering->band->as, offering->zone)->bands;
    if (!rounds->count)
        return;
    decimal narrowest = offering->band->over;
    decimal surely_largest = 2 * rounds->items[rounds->count - 1].over - narrowest;
    if (surely_largest > 0 && surely_largest < LENGTH_MAX)
        offer_over_length(offering, surely_largest);
    LIST_EACH (round, rounds)
        if (mean_is_possible(round->up_to, narrowest))
            offer_mean(offering, round);
}

static void offer_band(const struct offering *offering, const struct kind *kind)
{
    const struct band *band = offering->band;
    if (band->as) {
        offer_as_round(offering);
    } else if (band->longest) {
        offer_up_to_length(offering, band->longest);
        offer_over_length(offering, band->longest);
    } else {
        add_choice(offering, band_label(offering->arena, kind, band), NULL, NULL);
    }
}

/* A total counts each dot, so a larger group than the last that is offered has its number typed. */
static void offer_dots(struct arena *arena, struct band_choice_list *choices,
                       const struct kind *table)
{
    size_t most = table->bands.count > DOTS_OFFERED ? table->bands.count : DOTS_OFFERED;
    for (decimal dots = 1; dots <= (decimal)most; dots++) {
        struct band_choice *choice = LIST_PUSH(arena, choices);
        choice->label =
            band_label(arena, table, &(struct band){(dots - 1) * DECIMAL_ONE, dots * DECIMAL_ONE});
        *LIST_PUSH(arena, &choice->sizes) =
            (struct finding_value){DOTS_KEY, text_number(arena, dots)};
        choice->values = finding_values_write(arena, &choice->sizes);
    }
}

static struct band_choice_list offer_bands(struct arena *arena, const struct kind *kind,
                                           const struct zone *zone)
{
    struct band_choice_list choices = {0};
    const struct kind *table = kind_table(kind, zone);
    if (kind->shape == SHAPE_DOTS) {
        offer_dots(arena, &choices, table);
        return choices;
    }
    LIST_EACH (band, &table->bands)
        offer_band(
            &(struct offering){arena, &choices, band, kind->shape == SHAPE_ROUND ? "d" : "w", zone},
            kind);
    return choices;
}

static bool has_own_limits(const struct kind *kind, const struct zone *zone)
{
    LIST_EACH (band, &kind->table->bands)
        if (band->as && kind_table(band->as, zone) != band->as->table)
            return true;
    return kind_table(kind, zone) != kind->table;
}

static void offer_zones(struct arena *arena, const struct criteria *criteria,
                        const struct kind *kind, struct finding_kind *offer)
{
    LIST_EACH (zone, &criteria->zones) {
        if (zone == criteria->zones.items && !zone->ignored)
            continue;
        struct zone_choice *choice = LIST_PUSH(arena, &offer->zones);
        choice->name = zone->name;
        choice->label = MESSAGE(arena, "Zone {zone}", "zone", zone->name);
        if (zone->ignored && !offer->ignored_zone) {
            offer->ignored_zone = zone->name;
            choice->label = MESSAGE(arena, "Outside the viewing area");
        }
        if (zone->title)
            choice->label = message_plain(arena, zone->title);
        if (has_own_limits(kind, zone))
            choice->bands = offer_bands(arena, kind, zone);
    }
}

static bool any_by_power(const struct group_rule_list *rules, const struct kind *kind)
{
    LIST_EACH (rule, rules)
        if (rule->power != POWER_EITHER && text_list_find(&rule->kinds, kind->name) >= 0)
            return true;
    return false;
}

struct finding_kind kind_offer(struct arena *arena, const struct criteria *criteria,
                               const struct kind *kind)
{
    struct finding_kind offer = {kind->name,
                                 kind->title,
                                 kind->clause->id,
                                 kind->picture,
                                 kind->clause->unpowered,
                                 offer_bands(arena, kind, NULL)};
    offer.by_power =
        any_by_power(&criteria->spacings, kind) || any_by_power(&criteria->totals, kind);
    LIST_EACH (field, &kind->fields)
        if (kind->shape != SHAPE_RULED || kind_uses(kind, field->key))
            *LIST_PUSH(arena, &offer.fields) = *field;
    LIST_EACH (dimension, &criteria->glass)
        if (!dimension->value && kind_uses(kind, dimension->key))
            *LIST_PUSH(arena, &offer.fields) =
                (struct finding_field){dimension->key, dimension->title, .glass = true};
    if (kind->shape != SHAPE_RULED && !kind->board)
        offer_zones(arena, criteria, kind, &offer);
    return offer;
}
