/* Reads one value of a finding, as its key requires. */
#include "domain/judging/context.h"

#include <string.h>

/* `0.10..0.20`, `..0.10` or `0.25..` */
static bool read_range(struct finding_reader *reading, const char *text, const char *dots,
                       struct size *size)
{
    struct arena *arena = reading->arena;
    const char *low = text_trim(arena, arena_slice(arena, text, (size_t)(dots - text)));
    const char *high = text_trim(arena, dots + 2);
    *size = (struct size){0, SIZE_UNBOUNDED};
    if ((*low && !finding_length_parse(arena, low, 0, &size->low, reading->err)) ||
        (*high && !finding_length_parse(arena, high, 1, &size->high, reading->err)))
        return false;
    return (size->low < size->high && (*low || *high)) ||
           error_set(reading->err, ERROR_INPUT, "\"%s\" is not a band such as 0.10..0.20", text);
}

static bool read_size(struct finding_reader *reading, struct resolved_value *value)
{
    bool glass = criteria_glass(reading->spec->criteria, value->key);
    bool banded = !glass && reading->finding->kind->shape != SHAPE_RULED;
    const char *dots = strstr(value->text, "..");
    if (dots && banded)
        return read_range(reading, value->text, dots, &value->size);
    bool ok = finding_length_parse(reading->arena, value->text, glass || banded, &value->size.low,
                                   reading->err);
    value->size.high = value->size.low;
    return ok;
}

static bool read_flag(struct finding_reader *reading, struct resolved_value *value)
{
    int choice = text_choice(value->key, value->text, "no yes false true n y", reading->err);
    value->size.low = value->size.high = choice % 2;
    return choice >= 0;
}

static bool read_choice(struct finding_reader *reading, struct resolved_value *value,
                        const char *choices)
{
    value->size.low = text_choice(value->key, value->text, choices, reading->err);
    return value->size.low >= 0;
}

static bool read_plain(struct finding_reader *reading, struct resolved_value *value)
{
    decimal *number = &value->size.low;
    if (reading->finding->kind->shape == SHAPE_DOTS) {
        if (!count_parse(value->key, value->text, 1, DOTS_MAX, number, reading->err))
            return false;
        *number *= DECIMAL_ONE;
    } else if (!quantity_parse(value->text, DIMENSION_NUMBER, number, reading->err)) {
        return false;
    }
    value->size.high = *number;
    return *number > 0 ||
           error_set(reading->err, ERROR_INPUT, "the reading \"%s\" must be above 0", value->text);
}

static bool read_zone(struct finding_reader *reading, struct resolved_value *value)
{
    const struct zone_list *zones = &reading->spec->criteria->zones;
    struct text_list names = {0};
    LIST_EACH (zone, zones)
        text_list_add(reading->arena, &names, zone->name);
    if (!read_choice(reading, value, text_join(reading->arena, &names, " ")))
        return false;
    /* A name with a space in it is several choices. */
    size_t place = (size_t)value->size.low;
    reading->finding->zone = &zones->items[place < zones->count ? place : zones->count - 1];
    return true;
}

static bool read_answered(struct finding_reader *reading, struct resolved_value *value)
{
    const struct group_rule_list *rules = &reading->spec->criteria->spacings;
    struct text_list names = {0};
    LIST_EACH (rule, rules)
        text_list_add(reading->arena, &names, rule->name);
    if (!read_choice(reading, value, text_join(reading->arena, &names, " ")))
        return false;
    size_t place = (size_t)value->size.low;
    reading->finding->answered = place < rules->count ? &rules->items[place] : NULL;
    return true;
}

static bool read_class(struct finding_reader *reading, struct resolved_value *value)
{
    struct text_list names = scheme_class_names(reading->arena, &reading->spec->scheme);
    if (!read_choice(reading, value, text_join(reading->arena, &names, " ")))
        return false;
    reading->finding->class = names.items[value->size.low];
    return true;
}

bool finding_read_meaning(struct finding_reader *reading, struct resolved_value *value)
{
    const struct kind *kind = reading->finding->kind;
    if (!kind && text_equal(value->key, "class"))
        return read_class(reading, value);
    if (!kind)
        return text_equal(value->key, "rule") ? read_answered(reading, value)
                                              : read_flag(reading, value);
    if (text_equal(value->key, "zone"))
        return read_zone(reading, value);
    const struct finding_field *field = kind_field(kind, value->key);
    if (field && field->plain)
        return read_plain(reading, value);
    bool is_lit =
        !field && text_equal(value->key, "lit") && criteria_asks_power(reading->spec->criteria);
    if (!is_lit && !(field && field->yes_no))
        return read_size(reading, value);
    bool ok = read_flag(reading, value);
    reading->finding->lit = is_lit ? value->size.low > 0 : reading->finding->lit;
    return ok;
}
