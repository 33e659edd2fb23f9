#include "domain/first_article/values.h"

#include "base/values/limit_message.h"

#include <string.h>

enum { VALUES_TEXT_MAX = 200 };

struct limit line_limit(const struct spec *spec, const struct form_line *line, size_t index)
{
    const struct spec_limit *found = spec_limit_find(&spec->limits, line->measure.items[index]);
    return found ? found->limit : (struct limit){.dimension = line->dimension};
}

static bool is_toleranced(const struct limit *limit)
{
    bool complete = limit->has_min && limit->has_typical && limit->has_max;
    bool plain = !limit->min_excluded && !limit->max_excluded && limit->use == LIMIT_JUDGED;
    if (limit->dimension != DIMENSION_LENGTH || !complete || !plain)
        return false;
    return limit->typical - limit->min == limit->max - limit->typical;
}

static const struct message *requirement_of(struct arena *arena, const struct limit *limit,
                                            bool with_unit)
{
    if (is_toleranced(limit))
        return phrase_typed(arena,
                            arena_format(arena, "%s ±%s%s", decimal_text(arena, limit->typical),
                                         decimal_text(arena, limit->max - limit->typical),
                                         with_unit ? " mm" : ""));
    if (!limit_has_bounds(limit) && !limit->has_typical)
        return MESSAGE(arena, "not stated");
    return limit_message(arena, limit);
}

static const struct message *measured_requirement(struct arena *arena, const struct spec *spec,
                                                  const struct form_line *line)
{
    struct message_list parts = {0};
    bool stated = false;
    for (size_t i = 0; i < line->measure.count; i++) {
        struct limit limit = line_limit(spec, line, i);
        struct limit last = line_limit(spec, line, line->measure.count - 1);
        stated |= limit_has_bounds(&limit) || limit.has_typical;
        *LIST_PUSH(arena, &parts) =
            requirement_of(arena, &limit, i + 1 == line->measure.count || !is_toleranced(&last));
    }
    if (!stated)
        return NULL;
    const struct spec_limit *only =
        line->measure.count == 1 ? spec_limit_find(&spec->limits, line->measure.items[0]) : NULL;
    if (only && only->condition)
        return MESSAGE(arena, "{+limit} ({@condition})", "+limit",
                       phrase_value(arena, parts.items[0]), "@condition", only->condition);
    return phrases_join(arena, &parts, " × ");
}

const struct message *line_requirement(struct arena *arena, const struct spec *spec,
                                       const struct form_line *line)
{
    struct message_list parts = {0};
    phrases_add(arena, &parts, measured_requirement(arena, spec, line));
    LIST_EACH (id, &line->shows) {
        const struct spec_fact *fact = spec_fact_find(spec, *id);
        const struct spec_limit *limit = spec_limit_find(&spec->limits, *id);
        limit = limit ? limit : spec_limit_find(&spec->absolute_maximums, *id);
        if (fact || limit)
            *LIST_PUSH(arena, &parts) = fact ? message_plain(arena, fact->text)
                                             : requirement_of(arena, &limit->limit, true);
    }
    LIST_EACH (test, &spec->reliability)
        if (text_equal(test->id, line->reliability))
            phrases_add(arena, &parts, message_plain(arena, text_or(test->condition, test->title)));
    return phrases_join(arena, &parts, "; ");
}

/* Keeps empty parts, so that `85xx36` is refused. */
static struct text_list split_values(struct arena *arena, const char *text)
{
    static const char *const times[] = {"x", "X", "*", "×", "х", "Х"};
    static const char *const diameters[] = {"Ø", "ø", "⌀", "∅", "φ", "Φ", "Ф"};
    struct text_list parts = {0};
    for (const char *start = text, *at = text;; at++) {
        size_t skip = 0;
        for (size_t i = 0; i < COUNT_OF(times); i++)
            skip = text_starts(at, times[i]) ? strlen(times[i]) : skip;
        if (!skip && *at)
            continue;
        const char *part = text_trim(arena, arena_slice(arena, start, (size_t)(at - start)));
        for (size_t i = 0; i < COUNT_OF(diameters); i++)
            part += text_starts(part, diameters[i]) ? strlen(diameters[i]) : 0;
        text_list_add(arena, &parts, part);
        if (!*at)
            return parts;
        start = at + skip;
        at = start - 1;
    }
}

static const char *unit_of(const char *text)
{
    return text + strspn(text, "+-0123456789., ");
}

bool value_is_possible(decimal value, enum dimension dimension)
{
    if (value >= 0)
        return value || dimension != DIMENSION_LENGTH;
    return dimension == DIMENSION_VOLTAGE || dimension == DIMENSION_TEMPERATURE ||
           dimension == DIMENSION_ANGLE;
}

bool line_refuse(struct arena *arena, const struct form_line *line, enum error_kind kind,
                 struct message *why, struct error *err)
{
    message_add(arena, why, "line", line->id);
    message_add(arena, why, "@title", line->title);
    return error_say(err, kind, why);
}

static bool read_value(struct arena *arena, const char *text, enum dimension dimension,
                       decimal *value, struct error *err)
{
    /* A contrast ratio is often written 5:1. */
    if (dimension == DIMENSION_NUMBER && text_ends(text, ":1"))
        text = arena_slice(arena, text, strlen(text) - 2);
    if (!quantity_parse(text, dimension, value, err))
        return false;
    return value_is_possible(*value, dimension) ||
           error_say(err, ERROR_INPUT,
                     MESSAGE(arena, "\"{text}\" is not a possible {@dimension}", "text", text,
                             "@dimension", dimension_name(dimension)));
}

bool line_read_values(struct arena *arena, const struct spec *spec, const struct form_line *line,
                      const char *text, decimal values[LINE_VALUES_MAX], struct error *err)
{
    if (!line->measure.count)
        return line_refuse(
            arena, line, ERROR_INPUT,
            MESSAGE(arena, "{line} ({@title}) takes no value: answer it with pass or NG"), err);
    const char *shown = text_printable(arena, text_shorten(arena, text, 40));
    struct text_list parts =
        split_values(arena, text_normal(arena, text_shorten(arena, text, VALUES_TEXT_MAX)));
    if (parts.count != line->measure.count)
        return line_refuse(
            arena, line, ERROR_INPUT,
            MESSAGE(
                arena,
                line->measure.count > 1
                    ? "{line} ({@title}) takes {count} values with x between them, not \"{text}\""
                    : "{line} ({@title}) takes 1 value, not \"{text}\"",
                "count", text_number(arena, (int64_t)line->measure.count), "text", shown),
            err);
    const char *last_unit = unit_of(parts.items[parts.count - 1]);
    for (size_t i = 0; i < parts.count; i++) {
        const char *part = parts.items[i];
        if (!*unit_of(part) && *last_unit)
            part = arena_format(arena, "%s %s", part, last_unit);
        if (!read_value(arena, part, line_limit(spec, line, i).dimension, &values[i], err))
            return line_refuse(arena, line, ERROR_INPUT,
                               MESSAGE(arena, "{line} ({@title}), \"{text}\": {+why}", "text",
                                       shown, "+why",
                                       phrase_value(arena, error_message(arena, err))),
                               err);
    }
    return true;
}

void spread_add(struct spread *spread, decimal value, enum dimension dimension)
{
    *spread = (struct spread){true, dimension,
                              spread->any && spread->least < value ? spread->least : value,
                              spread->any && spread->most > value ? spread->most : value};
}

const char *spreads_text(struct arena *arena, const struct spread *spreads, size_t count)
{
    struct builder text = {.arena = arena};
    for (size_t i = 0; i < count; i++) {
        const struct spread *spread = &spreads[i];
        if (!spread->any)
            continue;
        /* A time picks the unit that suits it, so each keeps its own. */
        bool timed = spread->dimension == DIMENSION_TIME;
        bool shares_unit = !timed && i + 1 < count && spreads[i + 1].any &&
                           spreads[i + 1].dimension == spread->dimension;
        builder_add(&text, "%s", text.length ? " × " : "");
        if (spread->least != spread->most)
            builder_add(&text, "%s%s",
                        timed ? quantity_text(arena, spread->least, DIMENSION_TIME)
                              : decimal_text(arena, spread->least),
                        spread->least < 0 ? " to " : "–");
        builder_add(&text, "%s",
                    shares_unit ? decimal_text(arena, spread->most)
                                : quantity_text(arena, spread->most, spread->dimension));
    }
    return builder_text(&text);
}

const struct message *limit_excess(struct arena *arena, const struct limit *limit, decimal value)
{
    bool over = limit_is_over(limit, value);
    decimal bound = over ? limit->max : limit->min;
    if (value == bound)
        return MESSAGE(
            arena, over ? "{value} is not less than {bound}" : "{value} is not more than {bound}",
            "value", quantity_text(arena, value, limit->dimension), "bound",
            quantity_text(arena, bound, limit->dimension));
    return MESSAGE(arena,
                   over ? "{value} is {excess} over the maximum of {bound}"
                        : "{value} is {excess} under the minimum of {bound}",
                   "value", quantity_text(arena, value, limit->dimension), "excess",
                   quantity_text(arena, over ? value - bound : bound - value, limit->dimension),
                   "bound", quantity_text(arena, bound, limit->dimension));
}
