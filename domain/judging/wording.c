/* The words for sizes, bands and rules, which judging, offering and describing share. */
#include "domain/judging/rules.h"

#include <string.h>

const char *size_text(struct arena *arena, decimal size)
{
    const char *text = decimal_text(arena, size), *point = strchr(text, '.');
    return arena_format(arena, "%s%s", text, !point ? ".00" : point[2] ? "" : "0");
}

static const struct message *band_range(struct arena *arena, const struct band *band)
{
    const char *low = size_text(arena, band->over), *high = size_text(arena, band->up_to);
    if (band->up_to == SIZE_UNBOUNDED)
        return MESSAGE(arena, band->takes_low ? "{low} mm or more" : "over {low} mm", "low", low);
    if (band->leaves_high && !band->over)
        return MESSAGE(arena, "under {high} mm", "high", high);
    if (band->leaves_high)
        return MESSAGE(arena, "{low} to under {high} mm", "low", low, "high", high);
    if (!band->over)
        return MESSAGE(arena, "up to {high} mm", "high", high);
    return MESSAGE(arena, "{low} to {high} mm", "low", low, "high", high);
}

static const struct message *dots_range(struct arena *arena, const struct band *band)
{
    const char *count = text_number(arena, band->over / DECIMAL_ONE + 1);
    if (band->up_to != SIZE_UNBOUNDED)
        return band->over ? MESSAGE(arena, "{count} adjacent", "count", count)
                          : MESSAGE(arena, "single");
    return band->over ? MESSAGE(arena, "{count} or more adjacent", "count", count)
                      : MESSAGE(arena, "single or adjacent");
}

const struct message *band_label(struct arena *arena, const struct kind *kind,
                                 const struct band *band)
{
    if (kind->shape == SHAPE_DOTS)
        return dots_range(arena, band);
    if (kind->shape == SHAPE_ROUND)
        return band_range(arena, band);
    struct message *label = MESSAGE(arena, "{+part} wide");
    message_add_message(arena, label, "+part", band_range(arena, band));
    return label;
}

const struct message *said_of_zone(struct arena *arena, const char *zone,
                                   const struct message *part)
{
    if (!zone)
        return part;
    return MESSAGE(arena, "In zone {zone}: {+part}", "zone", zone, "+part",
                   message_value(arena, part));
}

const struct message *said_of_group(struct arena *arena, const struct group_rule *rule,
                                    const struct message *part)
{
    if (rule->power != POWER_EITHER)
        part = MESSAGE(arena,
                       rule->power == POWER_OFF ? "With the power off: {+part}"
                                                : "Seen only with the power on: {+part}",
                       "+part", message_value(arena, part));
    return said_of_zone(arena, text_or(text_join(arena, &rule->zones, ", "), NULL), part);
}

const char *spacing_untested_id(struct arena *arena, const struct group_rule *rule)
{
    return arena_format(arena, "%s (clause %s)", rule->circle ? "clusters" : "spacing",
                        rule->clause->id);
}

const char *question_untested_id(struct arena *arena, const struct kind *kind,
                                 const struct rule *rule)
{
    return arena_format(arena, "%s (clause %s)", rule->never, kind->clause->id);
}

struct untested_name_list criteria_untested_names(struct arena *arena,
                                                  const struct criteria *criteria)
{
    struct untested_name_list names = {0};
    LIST_EACH (rule, &criteria->spacings)
        *LIST_PUSH(arena, &names) =
            (struct untested_name){spacing_untested_id(arena, rule), rule->clause->title};
    LIST_EACH (kind, &criteria->kinds)
        LIST_EACH (rule, &kind->rules)
            if (rule->ask)
                *LIST_PUSH(arena, &names) = (struct untested_name){
                    question_untested_id(arena, kind, rule), kind_field_title(kind, rule->never)};
    return names;
}
