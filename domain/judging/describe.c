/* The rules in words, for someone who reads a spec. */
#include "domain/judging/describe.h"

#include "domain/judging/rules.h"

/* A message whose key has the one message {+part}, and perhaps a {value}. */
static const struct message *around(struct arena *arena, const char *key,
                                    const struct message *part, const char *value)
{
    struct message *whole = message_plain(arena, key);
    message_add_message(arena, whole, "+part", part);
    message_add(arena, whole, "value", value);
    return whole;
}

static const struct message *band_outcome(struct arena *arena, const struct kind *kind,
                                          const struct band *band)
{
    if (band->as)
        return MESSAGE(arena, "counts as a {@kind}", "@kind", band->as->title);
    if (band->allowed == ALLOWED_ANY)
        return kind->shape == SHAPE_DOTS ? MESSAGE(arena, "counted only in the total")
                                         : MESSAGE(arena, "not counted");
    return MESSAGE(arena, "{count} allowed", "count", text_number(arena, band->allowed));
}

static const struct message *describe_band(struct arena *arena, const struct kind *kind,
                                           const struct band *band)
{
    const struct message *sizes = band_label(arena, kind, band),
                         *outcome = band_outcome(arena, kind, band);
    if (!band->over && band->up_to == SIZE_UNBOUNDED && kind->shape != SHAPE_DOTS)
        sizes = MESSAGE(arena, "any size");
    if (band->longest)
        outcome = around(arena,
                         band->shorter ? TERM("{+part}, each under {value} mm long")
                                       : TERM("{+part}, none over {value} mm long"),
                         outcome, size_text(arena, band->longest));
    struct message *line = MESSAGE(arena, "{+sizes}: {+outcome}");
    message_add_message(arena, line, "+sizes", sizes);
    message_add_message(arena, line, "+outcome", outcome);
    return line;
}

static const struct message *describe_rule(struct arena *arena, const struct kind *kind,
                                           const struct rule *rule)
{
    const struct message *said =
        rule->never ? MESSAGE(arena, "never {@what}", "@what", kind_field_title(kind, rule->never))
                    : message_verbatim(arena, arena_format(arena, "%s %s %s", rule->left,
                                                           rule->sign, rule->right));
    if (!rule->never && rule->together)
        said = around(arena, TERM("{+part} for all together"), said, NULL);
    return rule->when ? around(arena, TERM("{+part}, where {value}"), said, rule->when) : said;
}

struct message_list describe_kind(struct arena *arena, const struct criteria *criteria,
                                  const char *name)
{
    const struct kind *kind = criteria_kind(criteria, name);
    struct message_list lines = {0};
    if (kind->table != kind)
        *LIST_PUSH(arena, &lines) =
            MESSAGE(arena, "judged and counted with the {@kinds}", "@kinds", kind->table->plural);
    for (const struct kind *table = kind; table; table = table->next_zone) {
        LIST_EACH (band, &table->bands)
            *LIST_PUSH(arena, &lines) =
                said_of_zone(arena, table->zone, describe_band(arena, table, band));
        if (table->total != ALLOWED_ANY)
            *LIST_PUSH(arena, &lines) =
                said_of_zone(arena, table->zone,
                             MESSAGE(arena, "{count} allowed in all", "count",
                                     text_number(arena, table->total)));
    }
    if (kind->round_as)
        *LIST_PUSH(arena, &lines) =
            MESSAGE(arena, "a round one counts as a {@kind}", "@kind", kind->round_as->title);
    if (kind->board && criteria->zones.count)
        *LIST_PUSH(arena, &lines) = MESSAGE(arena, "on the board, so no zone excuses it");
    LIST_EACH (rule, &kind->rules)
        *LIST_PUSH(arena, &lines) = describe_rule(arena, kind, rule);
    return lines;
}

struct text_list criteria_kind_rules(struct arena *arena, const struct criteria *criteria,
                                     const char *name)
{
    struct message_list said = describe_kind(arena, criteria, name);
    struct text_list lines = {0};
    LIST_EACH (line, &said)
        text_list_add(arena, &lines, message_text(arena, *line));
    return lines;
}

static const char *spacing_key(const struct group_rule *rule)
{
    if (rule->circle)
        return rule->uncounted ? TERM("Clause {clause}: no {count} marks of any size in a circle "
                                      "of {within} mm ({+kinds})")
                               : TERM("Clause {clause}: no {count} counted marks in a circle of "
                                      "{within} mm ({+kinds})");
    if (rule->strictly)
        return rule->uncounted ? TERM("Clause {clause}: no {count} marks of any size less than "
                                      "{within} mm apart ({+kinds})")
                               : TERM("Clause {clause}: no {count} counted marks less than "
                                      "{within} mm apart ({+kinds})");
    return rule->uncounted ? TERM("Clause {clause}: no {count} marks of any size within {within} "
                                  "mm of each other ({+kinds})")
                           : TERM("Clause {clause}: no {count} counted marks within {within} mm of "
                                  "each other ({+kinds})");
}

/* `typed` names the kinds as a finding does, and not by their titles. */
static const struct message *describe_group(struct arena *arena, const struct criteria *criteria,
                                            const char *key, const struct group_rule *rule,
                                            bool typed)
{
    struct message_list kinds = {0};
    if (typed)
        *LIST_PUSH(arena, &kinds) = message_verbatim(arena, text_join(arena, &rule->kinds, ", "));
    else
        LIST_EACH (name, &rule->kinds)
            *LIST_PUSH(arena, &kinds) =
                message_plain(arena, criteria_kind(criteria, *name)->plural);
    return said_of_group(arena, rule,
                         MESSAGE(arena, key, "clause", rule->clause->id, "count",
                                 text_number(arena, rule->marks), "within",
                                 decimal_text(arena, rule->within), "+kinds",
                                 message_list_value(arena, &kinds)));
}

/* The rules over several kinds, and the clauses whose class is not the whole story. */
static struct message_list describe_shared(struct arena *arena, const struct criteria *criteria,
                                           bool typed)
{
    struct message_list lines = {0};
    LIST_EACH (rule, &criteria->totals)
        *LIST_PUSH(arena, &lines) = describe_group(
            arena, criteria, TERM("Clause {clause}: at most {count} counted marks ({+kinds})"),
            rule, typed);
    LIST_EACH (rule, &criteria->spacings)
        *LIST_PUSH(arena, &lines) = describe_group(arena, criteria, spacing_key(rule), rule, typed);
    LIST_EACH (clause, &criteria->clauses) {
        if (clause->advisory)
            *LIST_PUSH(arena, &lines) =
                MESSAGE(arena, "Clause {clause} is advisory: it is noted, and fails nothing",
                        "clause", clause->id);
        else if (clause->class_if_working)
            *LIST_PUSH(arena, &lines) =
                MESSAGE(arena, "Clause {clause} is {@class} once the electrical test has passed",
                        "clause", clause->id, "@class", clause->class_if_working);
    }
    if (criteria->border.zone)
        *LIST_PUSH(arena, &lines) =
            MESSAGE(arena, "A mark placed wholly outside the active area is in zone {zone}", "zone",
                    criteria->border.zone->name);
    return lines;
}

static const char *failure_title(const struct spec *spec, const char *name)
{
    static const char *const titles[][2] = {{"no-answer", TERM("No answer")},
                                            {"read-back", TERM("Reading back")},
                                            {"no-backlight", TERM("No backlight")}};
    for (size_t i = 0; i < COUNT_OF(titles); i++)
        if (text_equal(titles[i][0], name))
            return titles[i][1];
    const struct spec_limit *limit = spec_limit_find(&spec->limits, name);
    return limit ? limit->title : NULL;
}

struct message_list describe_unit_rules(struct arena *arena, const struct spec *spec)
{
    const struct criteria *criteria = spec->criteria;
    struct message_list lines = describe_shared(arena, criteria, false);
    LIST_EACH (zone, &criteria->zones)
        if (zone->ignored)
            *LIST_PUSH(arena, &lines) =
                MESSAGE(arena, "A mark in zone {@zone} is not counted", "@zone", zone->name);
    LIST_EACH (glass, &criteria->glass)
        *LIST_PUSH(arena, &lines) =
            MESSAGE(arena,
                    glass->value ? "{key} is the {@title}: {value}"
                                 : "{key} is the {@title}: given with the finding",
                    "key", glass->key, "@title", glass->title, "value",
                    quantity_text(arena, glass->value, DIMENSION_LENGTH));
    /* A reading that has no limit cannot fail. */
    LIST_EACH (failure, &criteria->failures)
        if (failure_title(spec, failure->name))
            *LIST_PUSH(arena, &lines) =
                MESSAGE(arena, "{@test}: a failure counts under clause {clause}", "@test",
                        failure_title(spec, failure->name), "clause", failure->clause->id);
    return lines;
}

struct text_list criteria_unit_rules(struct arena *arena, const struct criteria *criteria)
{
    struct message_list shared = describe_shared(arena, criteria, true);
    struct text_list lines = {0};
    LIST_EACH (line, &shared)
        text_list_add(arena, &lines, message_text(arena, *line));
    if (criteria_asks_power(criteria))
        text_list_add(arena, &lines, "A mark with lit=yes shows only with the power on");
    LIST_EACH (zone, &criteria->zones)
        if (zone->ignored)
            text_list_add(arena, &lines,
                          arena_format(arena, "A mark with zone=%s is not counted", zone->name));
    LIST_EACH (glass, &criteria->glass)
        text_list_add(arena, &lines,
                      arena_format(arena, "%s is the %s: %s", glass->key, glass->title,
                                   glass->value
                                       ? quantity_text(arena, glass->value, DIMENSION_LENGTH)
                                       : "given with the finding"));
    LIST_EACH (failure, &criteria->failures)
        text_list_add(arena, &lines,
                      arena_format(arena, "A test that fails on %s counts under clause %s",
                                   failure->name, failure->clause->id));
    return lines;
}
